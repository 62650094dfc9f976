// Checks that docs/algorithms.md says what the registry holds, and docs/java-versions.md what the table of releases holds.
// With `--write`, makes it so.
import fs from 'node:fs';
import { Security } from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { register } from 'jca-ts/core';
import * as postQuantum from 'jca-ts/post-quantum';
import ts from 'typescript';

const code = (name) => `\`${name}\``;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
const isName = (name) => !/^(OID\.)?\d+\./.test(name);

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

const nameOfProvider = (service) => service.getProvider().getName();
const byName = new Intl.Collator('en', { numeric: true }).compare;

/** Where a family of names varies: in its digests, its sizes or its modes. */
const VARIABLE_PARTS = [
  /(?<=^AES_\d+\/)\w+/,
  /(?<=AES_|RC\d_|And|ML-...-)\d+(?=$|\/|Bit)/,
  /BLAKE2[BS]-\d+|SHAKE\d+(-\d+)?|SHA3-\d+|SHA-?512[/(]\d+\)?|SHA-?\d*|KECCAK-?\d+|RIPEMD-?\d+|MD\d|SM3/i,
];

/** Joins the names that differ in one part alone, as in `Hmac{MD5, SHA1}`. */
function abbreviated(names) {
  const cutAt = (part) => (name) => {
    const match = part.exec(name);
    const isWhole = !match || match[0] === name;
    return isWhole ? [name] : [name.slice(0, match.index), match[0], name.slice(match.index + match[0].length)];
  };
  const join = (group) => {
    const [before, , after] = group[0];
    return group.length === 1 ? group[0].join('') : `${before}{${group.map(([, part]) => part).join(', ')}}${after}`;
  };
  const joinAt = (list, part) => groupBy(list.map(cutAt(part)), ([before, , after]) => `${before} ${after}`).map(join);
  return VARIABLE_PARTS.reduce(joinAt, names);
}

/** An item for each provider, with the names of its services. */
function namesList(services, isOptional) {
  const labelOf = (service) => nameOfProvider(service) + (isOptional(service) ? ' †' : '');
  const namesOf = (group) => abbreviated(group.map((each) => each.getAlgorithm()).sort(byName));
  return groupBy(services, labelOf)
    .map((group) => `- **${labelOf(group[0])}:** ${namesOf(group).map(code).join(', ')}`)
    .join('\n');
}

/** Ciphers that take a mode and a padding, grouped by which they take. `CFB8` to `CFB128` become `CFBn`. */
function choicesTable(ciphers) {
  const listed = (service, attribute) =>
    [...new Set((service.getAttribute(attribute) ?? '').replace(/([CO]FB)\d+/g, '$1n').split('|'))].join(', ');
  const choicesOf = (service) => [listed(service, 'SupportedModes'), listed(service, 'SupportedPaddings')];
  const open = ciphers.filter((each) => each.getAttribute('SupportedModes'));
  return table(
    ['Ciphers', 'Modes', 'Paddings'],
    groupBy(open, (each) => `${nameOfProvider(each)} ${choicesOf(each)}`).map((group) => [
      `**${nameOfProvider(group[0])}:** ${group
        .map((each) => each.getAlgorithm())
        .sort(byName)
        .join(', ')}`,
      ...choicesOf(group[0]),
    ]),
  );
}

function algorithmsPage() {
  const servicesOf = (providers) => providers.flatMap((provider) => [...provider.getServices()]);
  const installed = new Set(servicesOf(Security.getProviders()));
  register(...Object.values(postQuantum));
  const bc = new BouncyCastleProvider();
  const isOptional = (service) => !installed.has(service) && service.getProvider() !== bc;
  const services = servicesOf([...Security.getProviders(), bc]).filter((each) => isName(each.getAlgorithm()));
  const ofType = (type) => services.filter((each) => each.getType() === type);
  const types = [...new Set(services.map((each) => each.getType()))].sort();
  return `<!-- scripts/algorithms.mjs writes this page from the registry. -->

# Algorithms

These are the names that \`getInstance\` takes, in any letter case. \`Hmac{MD5, SHA1}\` stands for \`HmacMD5\` and \`HmacSHA1\`.
Java's aliases and object identifiers work too, and \`npx jca-ts list\` shows them all. \`BC\` needs \`Security.addProvider\`,
and † marks what needs [\`jca-ts/post-quantum\`](java-versions.md#ml-kem-and-ml-dsa).

${types.map((type) => `## ${type}\n\n${namesList(ofType(type), isOptional)}`).join('\n\n')}

## Modes and paddings

These ciphers are also named as \`cipher/mode/padding\`. In \`CFBn\` and \`OFBn\`, n is a multiple of 8 up to the block size in bits.

${choicesTable(ofType('Cipher'))}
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
