// Copies the Java parser into the source as one module: tree-sitter's runtime, the two binaries, and their licences.
import fs from 'node:fs';
import { build } from 'esbuild';
import { licenceComments } from './build/licences.mjs';

const TARGET = 'src/translate/parse/generated';

/** The runtime is handed its binaries, so it loses its ways to find them. It then runs the same on every platform. */
const withoutPlatform = {
  name: 'without-platform',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(module|fs\/promises)$/ }, ({ path }) => ({ path, namespace: 'empty' }));
    onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: 'export {};' }));
  },
};
const ABSENT = ['process', 'globalThis.process', 'window', 'WorkerGlobalScope', 'import.meta.url', 'fetch', 'eval'];

const { outputFiles } = await build({
  stdin: { contents: "export { Language, Parser } from 'web-tree-sitter';", resolveDir: '.' },
  bundle: true,
  write: false,
  format: 'iife',
  globalName: 'runtime',
  target: 'es2022',
  minify: true,
  define: Object.fromEntries(ABSENT.map((name) => [name, 'undefined'])),
  plugins: [withoutPlatform],
});

const base64 = (name) => fs.readFileSync(`node_modules/${name}/${name}.wasm`, 'base64');

const text = `// @ts-nocheck
import type * as TreeSitter from 'web-tree-sitter';
export function loadRuntime(): Pick<typeof TreeSitter, 'Language' | 'Parser'> {
${licenceComments(['web-tree-sitter', 'tree-sitter-java'])}${outputFiles[0].text}return runtime;
}
export const runtimeBinary: string = '${base64('web-tree-sitter')}';
export const grammarBinary: string = '${base64('tree-sitter-java')}';
`;

// A module that stays the same keeps its date, which spares the steps that follow.
const file = `${TARGET}/tree-sitter.ts`;
fs.mkdirSync(TARGET, { recursive: true });
if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text) fs.writeFileSync(file, text);
