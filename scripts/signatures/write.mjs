// Writes the signatures of every class that has a row in the translator's tables. `--check` only compares.
import { everydayClasses } from './everyday.mjs';
import { askJava, deliver, importLibrary } from './tools.mjs';

const { rowClassNames, HAND_WRITTEN } = await importLibrary(['table', 'signatures/hand-written']);

const namedByHand = Object.values(HAND_WRITTEN).flatMap((text) => text.match(/\b(?:[a-z]\w*\.)+[A-Z][\w.]*\w/g) ?? []);
const wanted = [...everydayClasses, ...rowClassNames(), ...namedByHand].filter((name) => !(name in HAND_WRITTEN));
const found = askJava(wanted);

const unknown = rowClassNames().filter((name) => !found.has(name) && !(name in HAND_WRITTEN));
if (unknown.length > 0) {
  console.error(`Neither the jars nor signatures/hand-written.ts have ${unknown.join(', ')}.`);
  process.exitCode = 1;
}

const entries = [...found].map(([name, text]) => `'${name}': \`${text.replace(/[\\`]|\$\{/g, '\\$&')}\`,\n`);
deliver(
  'src/translate/library/signatures/generated.ts',
  `// Written by scripts/signatures/write.mjs, from JDK 25 and Debian's jars. notation.ts explains the lines.

/** Signatures by the qualified name of their class. */
export const GENERATED: Readonly<Record<string, string>> = {
${entries.join('\n')}};
`,
);
