// One set of types for `import` and `require`, which TypeScript reads from 5.0 on.
import fs from 'node:fs';
import { entryPoints } from '../entry-points.mjs';

/** `Symbol.dispose` has a `lib` from 5.2 on. This declaration merges with that one, and with Node's. */
const DISPOSE = 'declare global {\n  interface SymbolConstructor {\n    readonly dispose: unique symbol;\n  }\n}\n';

/** `Uint8Array<ArrayBuffer>` from 5.7 on, and `Uint8Array` in the versions where that takes no argument. */
const OWN_BYTES = 'type OwnBytes = ReturnType<typeof Uint8Array.of>;\n';

export const forOlderCompilers = {
  name: 'for-older-compilers',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      chunk.code = chunk.code
        .replace(/^\/\/\/ <reference lib=.*\n/gm, '')
        .replaceAll('Uint8Array<ArrayBuffer>', 'OwnBytes');
      // 5.0 can name a re-exported type in a user's own declarations only if it is declared with `export`.
      if (!chunk.isEntry) chunk.code = chunk.code.replace(/^(?=declare |interface |type )/gm, 'export ');
      if (chunk.code.includes('OwnBytes')) chunk.code += OWN_BYTES;
      if (chunk.code.includes('typeof Symbol.dispose')) chunk.code += DISPOSE;
    }
  },
};

/** The types are CommonJS, which either format may import. A copy for each would make two of every class. */
export function writeTypesForImport() {
  fs.mkdirSync('dist/types');
  for (const { name } of entryPoints) {
    fs.writeFileSync(`dist/types/${name}.d.ts`, `export * from '../cjs/types/${name}.js';\n`);
  }
}
