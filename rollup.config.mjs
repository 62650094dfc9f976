// scripts/build/README.md says who gets which folder of dist/.
import fs from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import {
  chunkPerFamily,
  forPlatform,
  installsInIndex,
  leanIndex,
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
import { writePlayground } from './scripts/build/playground.mjs';
import { writeSingleFile } from './scripts/build/single-file.mjs';
import { TRANSLATOR, translatorApart, withLineBreaker } from './scripts/build/translator.mjs';
import { forOlderCompilers, writeTypesForImport } from './scripts/build/types.mjs';
import { allEntryPoints, entryPoints } from './scripts/entry-points.mjs';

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

/** The command is only an ES module, so CommonJS keeps just the files that the library's entry points lead to. */
const withoutCommand = {
  name: 'without-command',
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
    const kept = new Set(chunks.filter(({ isEntry, name }) => isEntry && name !== 'cli'));
    for (const { imports, dynamicImports } of kept) {
      for (const file of [...imports, ...dynamicImports]) if (bundle[file]) kept.add(bundle[file]);
    }
    for (const chunk of chunks) if (!kept.has(chunk)) delete bundle[chunk.fileName];
  },
};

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
    translatorApart,
    forPlatform('node'),
    compile,
    installsInIndex,
    leanIndex,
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
  plugins: [nobleApart, forPlatform('browser'), compiled, chunkPerFamily, installsInIndex, leanIndex],
};

const translator = {
  input: TRANSLATOR,
  output: [into('translate'), into('cjs/translate', { format: 'cjs', esModule: true })],
  treeshake: { moduleSideEffects },
  plugins: [withLineBreaker, forPlatform('browser'), compiled],
};

async function finish() {
  writeTypesForImport();
  await Promise.all([writeNoble(), writePlayground()]);
  // Node and TypeScript take a file's format from the nearest package.json.
  fs.writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs' }));
}

const types = {
  input: Object.fromEntries(allEntryPoints.map(({ name }) => [name, `dist/declarations/${name}.d.ts`])),
  output: { dir: 'dist/cjs/types', chunkFileNames: 'internal/[name].ts' },
  external: /^node:/,
  // Base classes such as `Destroyable` are left unexported on purpose.
  onwarn: (warning, warn) => warning.message.includes('private shared type') || warn(warning),
  plugins: [dts(), forOlderCompilers, { name: 'finish', writeBundle: finish }],
};

export default [node, browser, translator, types];
