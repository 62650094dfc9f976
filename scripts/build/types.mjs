// One set of types for `import` and `require`, which TypeScript reads from 5.0 on.
import fs from 'node:fs';
import ts from 'typescript';
import { allEntryPoints } from '../entry-points.mjs';
import { edited, replacing } from './edit.mjs';

/** `Symbol.dispose` has a `lib` from 5.2 on. This declaration merges with that one, and with Node's. */
const DISPOSE = 'declare global {\n  interface SymbolConstructor {\n    readonly dispose: unique symbol;\n  }\n}\n';

/** `Uint8Array<ArrayBuffer>` from 5.7 on, and `Uint8Array` in the versions where that takes no argument. */
const OWN_BYTES = 'type OwnBytes = ReturnType<typeof Uint8Array.of>;\n';

/** The name of the typed array, in a type such as `Int32Array<ArrayBuffer>`. */
const arrayOverOwnBuffer = (node) =>
  ts.isTypeReferenceNode(node) &&
  node.typeArguments?.[0].getText() === 'ArrayBuffer' &&
  globalThis[node.typeName.getText()]?.BYTES_PER_ELEMENT &&
  node.typeName.getText();

const isUnexported = (node) =>
  ts.isSourceFile(node.parent) &&
  (ts.isDeclarationStatement(node) || ts.isVariableStatement(node)) &&
  !ts.isImportDeclaration(node) &&
  !node.getText().startsWith('export');

function forOlderCompilersIn({ fileName, code, isEntry }) {
  const endings = new Set();
  const body = edited(fileName, code, (node) => {
    if (ts.isSourceFile(node)) {
      const comments = node.statements.flatMap(({ pos }) => ts.getLeadingCommentRanges(code, pos) ?? []);
      return comments.filter(({ pos }) => code.startsWith('/// <reference lib=', pos));
    }
    const array = arrayOverOwnBuffer(node);
    if (array === 'Uint8Array') {
      endings.add(OWN_BYTES);
      return [replacing(node, 'OwnBytes')];
    }
    if (array) return [replacing(node, `ReturnType<typeof ${array}.of>`)];
    if (ts.isTypeQueryNode(node) && node.getText() === 'typeof Symbol.dispose') endings.add(DISPOSE);
    // 5.0 can name a re-exported type in a user's own declarations only if it is declared with `export`.
    return !isEntry && isUnexported(node) ? [{ pos: node.getStart(), end: node.getStart(), text: 'export ' }] : [];
  });
  return body + [...endings].join('');
}

export const forOlderCompilers = {
  name: 'for-older-compilers',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) chunk.code = forOlderCompilersIn(chunk);
  },
};

/** The types are CommonJS, which either format may import. A copy for each would make two of every class. */
export function writeTypesForImport() {
  fs.mkdirSync('dist/types');
  for (const { name } of allEntryPoints) {
    fs.writeFileSync(`dist/types/${name}.d.ts`, `export * from '../cjs/types/${name}.js';\n`);
  }
}
