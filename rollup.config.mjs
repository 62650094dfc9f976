import fs from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { entryPoints } from './scripts/entry-points.mjs';

const LIBRARY = entryPoints.map(({ name }) => `src/${name}.ts`);

/** Where the files of one output go, inside dist/. */
const into = (folder, options) => ({
  dir: 'dist',
  // npm leaves folders named node_modules out of a package.
  entryFileNames: ({ name }) => `${folder}/${name.replace(/.*node_modules\//, 'vendor/')}.js`,
  chunkFileNames: `${folder}/shared-[hash].js`,
  generatedCode: 'es2015',
  ...options,
});

/** Node starts sooner with few files to open, so all that `jca-ts` itself needs is one chunk. */
const FEW_FILES = { manualChunks: { shared: ['src/api.ts', 'src/families.ts', 'src/builtin/family.ts'] } };

/** A bundler drops unused code most surely when it can drop whole files. */
const EVERY_FILE = { preserveModules: true, preserveModulesRoot: 'src' };

const commonJs = (platform) => into(`cjs/${platform}`, { ...FEW_FILES, format: 'cjs', esModule: true });

/** Compiles the source, with `#platform/*` standing for `platform`'s files. */
const build = (platform, { input = LIBRARY, output, compilerOptions, plugin }) => ({
  input,
  output,
  external: /^node:/,
  plugins: [
    nodeResolve({ exportConditions: [platform], extensions: ['.ts', '.js'] }),
    // Checking types is the business of `npm run typecheck`.
    typescript({
      compilerOptions: { noCheck: true, outDir: 'dist', customConditions: [platform], ...compilerOptions },
    }),
    plugin,
  ],
});

const emptyDist = {
  name: 'empty-dist',
  buildStart: () => fs.rmSync('dist', { recursive: true, force: true }),
};

/** Node and TypeScript take a file's format from the nearest package.json, so CommonJS needs its own, and its own types. */
const finishDist = {
  name: 'finish-dist',
  writeBundle({ format }) {
    if (format !== 'cjs') return;
    for (const command of ['cli', 'cli.d.ts']) fs.rmSync(`dist/types/${command}`, { recursive: true, force: true });
    fs.copyFileSync('node_modules/@noble/hashes/LICENSE', 'dist/LICENSE-noble-hashes');
    fs.cpSync('dist/types', 'dist/cjs/types', { recursive: true });
    fs.writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects: ['./*/index.js'] }));
  },
};

export default [
  build('node', { input: [...LIBRARY, 'src/cli.ts'], output: into('node', FEW_FILES), plugin: emptyDist }),
  build('node', { output: commonJs('node'), compilerOptions: { declaration: true, declarationDir: 'dist/types' } }),
  build('browser', {
    output: [into('browser', EVERY_FILE), commonJs('browser')],
    plugin: finishDist,
  }),
];
