// "Builds" in docs/architecture.md says who gets which folder of dist/.
import fs from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import {
  chunkPerFamily,
  forPlatform,
  installsInIndex,
  moduleSideEffects,
  oneSharedChunk,
  sourceOf,
} from './scripts/build/modules.mjs';
import { nodeVersionCheck } from './scripts/build/node-version.mjs';
import {
  COPIED,
  IMPORTED_IN_BROWSERS,
  nobleApart,
  nobleFrom,
  writeNoble,
  writeNobleForBrowsers,
} from './scripts/build/noble.mjs';
import { writeSingleFile } from './scripts/build/single-file.mjs';
import { forOlderCompilers, writeTypesForImport } from './scripts/build/types.mjs';
import { entryPoints } from './scripts/entry-points.mjs';

const LIBRARY = entryPoints.map(({ name }) => name);

// Checking types is the business of `npm run typecheck`. For any older target, TypeScript follows some classes that have
// private methods with an assignment, and bundlers then keep them whether or not they are used.
const compile = typescript({
  compilerOptions: {
    noCheck: true,
    target: 'ESNext',
    outDir: 'dist',
    declaration: true,
    declarationDir: 'dist/declarations',
  },
});

/** Gives a later build what the first one compiled. */
const compiled = { name: 'compiled', load: compile.load };

/** `exports` in package.json opens the files at the top of a build's folder, and shuts internal/. */
const into = (folder, options) => ({
  dir: 'dist',
  entryFileNames: `${folder}/[name].js`,
  chunkFileNames: `${folder}/internal/[name].js`,
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  generatedCode: 'es2015',
  ...options,
});

const withoutCommand = { name: 'without-command', generateBundle: (_, bundle) => delete bundle['cjs/node/cli.js'] };

const commonJs = (platform) =>
  into(`cjs/${platform}`, {
    format: 'cjs',
    esModule: true,
    manualChunks: oneSharedChunk,
    plugins: [nobleFrom(COPIED), withoutCommand],
  });

const node = {
  input: [...LIBRARY, 'cli'].map(sourceOf),
  output: [into('node', { manualChunks: oneSharedChunk }), commonJs('node')],
  external: /^node:/,
  treeshake: { moduleSideEffects },
  plugins: [
    { name: 'empty-dist', buildStart: () => fs.rmSync('dist', { recursive: true, force: true }) },
    nodeVersionCheck,
    nobleApart,
    forPlatform('node'),
    compile,
    installsInIndex,
  ],
};

const singleFile = {
  name: 'single-file',
  async writeBundle(_, bundle) {
    writeNobleForBrowsers();
    await writeSingleFile(bundle);
  },
};

const browser = {
  input: LIBRARY.map(sourceOf),
  output: [into('browser', { plugins: [nobleFrom(IMPORTED_IN_BROWSERS), singleFile] }), commonJs('browser')],
  external: /^node:/,
  treeshake: { moduleSideEffects },
  plugins: [nobleApart, forPlatform('browser'), compiled, chunkPerFamily, installsInIndex],
};

async function finish() {
  writeTypesForImport();
  await writeNoble();
  // Node and TypeScript take a file's format from the nearest package.json.
  fs.writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs' }));
}

const types = {
  input: Object.fromEntries(LIBRARY.map((name) => [name, `dist/declarations/${name}.d.ts`])),
  output: { dir: 'dist/cjs/types', chunkFileNames: 'internal/[name].ts' },
  external: /^node:/,
  // Base classes such as `Destroyable` are left unexported on purpose.
  onwarn: (warning, warn) => warning.message.includes('private shared type') || warn(warning),
  plugins: [dts(), forOlderCompilers, { name: 'finish', writeBundle: finish }],
};

export default [node, browser, types];
