// Checks that docs/algorithms.md says what the registry holds, and docs/java-versions.md what the table of releases holds.
// With `--write`, makes it so.
import fs from 'node:fs';
import { Security } from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { register } from 'jca-ts/core';
import * as postQuantum from 'jca-ts/post-quantum';
import ts from 'typescript';

/** A list that is longer than this goes on in the next row. */
const CELL_WIDTH = 90;

const code = (name) => `\`${name}\``;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const isName = (name) => !/^(OID\.)?\d+\./.test(name);
const sortKey = (service) => service.getAlgorithm().toUpperCase();

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

/** Rows that set lists side by side, each in cells of a width that the eye takes in. */
function rowsOf(...lists) {
  const columns = lists.map((list) =>
    list.reduce((cells, item) => {
      const joined = `${cells.at(-1)}, ${item}`;
      return cells.length > 0 && joined.length <= CELL_WIDTH ? cells.with(-1, joined) : [...cells, item];
    }, []),
  );
  const height = Math.max(...columns.map((cells) => cells.length));
  return Array.from({ length: height }, (_, i) => columns.map((cells) => cells[i] ?? ''));
}

/** A row for each name. Providers share it if they have the same aliases. */
function namesTable(services, isOptional) {
  const aliasesOf = (service) => service.getAliases().filter(isName).map(code);
  const providerOf = (service) => service.getProvider().getName() + (isOptional(service) ? ' †' : '');
  const groups = groupBy(services, (each) => `${sortKey(each)} ${aliasesOf(each)}`.toUpperCase());
  return table(
    ['Name', 'Provider', 'Aliases'],
    groups.flatMap((group) => rowsOf([code(group[0].getAlgorithm())], group.map(providerOf), aliasesOf(group[0]))),
  );
}

/** Ciphers that take a mode and a padding, grouped by which they take. `CFB8` to `CFB128` become `CFBn`. */
function choicesTables(ciphers) {
  const listed = (service, attribute) => [
    ...new Set((service.getAttribute(attribute) ?? '').replace(/([CO]FB)\d+/g, '$1n').split('|')),
  ];
  const choicesOf = (service) => [listed(service, 'SupportedModes'), listed(service, 'SupportedPaddings')];
  const open = ciphers.filter((each) => each.getAttribute('SupportedModes'));
  return groupBy(open, (each) => `${each.getProvider().getName()} ${choicesOf(each)}`).flatMap((group) => [
    `### ${group[0].getProvider().getName()}: ${group.map((each) => each.getAlgorithm()).join(', ')}`,
    table(['Modes', 'Paddings'], rowsOf(...choicesOf(group[0]))),
  ]);
}

function algorithmsPage() {
  const servicesOf = (providers) => providers.flatMap((provider) => [...provider.getServices()]);
  const installed = new Set(servicesOf(Security.getProviders()));
  register(...Object.values(postQuantum));
  const bc = new BouncyCastleProvider();
  const isOptional = (service) => !installed.has(service) && service.getProvider() !== bc;
  const services = servicesOf([...Security.getProviders(), bc])
    .filter((each) => isName(each.getAlgorithm()))
    .sort((a, b) => Number(sortKey(a) > sortKey(b)) - Number(sortKey(a) < sortKey(b)));
  const ofType = (type) => services.filter((each) => each.getType() === type);
  const types = [...new Set(services.map((each) => each.getType()))].sort();
  const titles = [...types, 'Modes and paddings'];
  return `# Algorithms

Every name that \`getInstance\` takes, by class and then in alphabetical order. Names match in any letter case, and most
algorithms also answer to their object identifiers, which \`npx jca-ts list\` shows. \`BC\` needs \`Security.addProvider\`, and
those marked † need [\`jca-ts/post-quantum\`](java-versions.md#ml-kem-and-ml-dsa). \`npm run algorithms -- --write\` makes this
page from the registry.

${titles.map((title) => `- [${title}](#${title.toLowerCase().replaceAll(' ', '-')})`).join('\n')}

${types.map((type) => `## ${type}\n\n${namesTable(ofType(type), isOptional)}`).join('\n\n')}

## Modes and paddings

These ciphers are also named as \`cipher/mode/padding\`. In \`CFBn\` and \`OFBn\`, n is a multiple of 8 up to the block size in bits.

${choicesTables(ofType('Cipher')).join('\n\n')}
`;
}

/** The sentences are the comments on the rows, so the table is read from the source. */
function releasesTable() {
  const text = fs.readFileSync(new URL('../src/provider/releases.ts', import.meta.url), 'utf8');
  const { statements } = ts.createSourceFile('releases.ts', text, ts.ScriptTarget.Latest, true);
  const declarations = statements.flatMap((statement) => statement.declarationList?.declarations ?? []);
  const valueOf = (name) => declarations.find((each) => each.name.text === name).initializer;
  const cellsOf = (array) => array.elements.map((each) => each.text ?? (each.getText() === 'true' ? 'yes' : 'no'));
  const sentenceOf = (row) => ts.getJSDocCommentsAndTags(row)[0].comment.replace(/\s+/g, ' ').replace(/\.$/, '');
  // Inside `satisfies` and `as const`.
  const rows = valueOf('DIFFERENCES').expression.expression.properties;
  return table(
    ['What differs', ...cellsOf(valueOf('RELEASES'))],
    rows.map((row) => [sentenceOf(row), ...cellsOf(row.initializer)]),
  );
}

function keepCurrent(name, make) {
  const file = new URL(`../docs/${name}`, import.meta.url);
  const present = fs.readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  const page = make(present);
  if (process.argv.includes('--write')) fs.writeFileSync(file, page);
  else if (page !== present) {
    console.error(`docs/${name} is out of date. Run: npm run algorithms -- --write`);
    process.exitCode = 1;
  }
}

keepCurrent('algorithms.md', algorithmsPage);
keepCurrent('java-versions.md', (page) => {
  const [before, , after] = page.split(/(?<=<!-- prettier-ignore-start -->\n)|(?=\n<!-- prettier-ignore-end -->)/);
  return before + releasesTable() + after;
});
