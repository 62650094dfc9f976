// Every `ts` block in the documentation is a module that compiles and runs. Where `console.log(…); // text` says what it
// prints, it must print that.
import fs from 'node:fs';
import path from 'node:path';
import { format } from 'node:util';
import { SecretKeySpec, Security } from 'jca-ts';
import { cipherContract } from 'jca-ts/testing';
import { translate } from 'jca-ts/translate';
import ts from 'typescript';
import { RECORDED, blocksOf, load, recipes, run } from './java/recipes.mjs';

const pages = ['.', 'docs'].flatMap((folder) =>
  fs.readdirSync(folder).flatMap((file) => (file.endsWith('.md') ? path.join(folder, file) : [])),
);
const withRunner = (block) => `const tests: (() => unknown)[] = [];
const test = (_name: string, check: () => unknown) => tests.push(check);
${block}
for (const check of tests) await check();`;

const examples = pages.flatMap((page) =>
  blocksOf(fs.readFileSync(page, 'utf8'), 'ts').map((block, i, blocks) => ({
    name: `${page}-${i + 1}`,
    // A block that uses the contract suite tests the block before it.
    source: block.includes("'jca-ts/testing'") ? (blocks[i - 1] ?? '') + withRunner(block) : block,
  })),
);

const installed = Security.getProviders();
afterEach(() => {
  for (const provider of Security.getProviders()) Security.removeProvider(provider.getName());
  for (const provider of installed) Security.addProvider(provider);
  Security.setProperty('jdk.crypto.disabledAlgorithms', '');
  Security.setProperty('jca.javaVersion', '17');
});

async function printedBy(source, importing = require) {
  const lines: string[] = [];
  await run(source, importing, { ...console, log: (...values) => lines.push(format(...values)) });
  return lines;
}

test.each(examples)('$name runs, and prints what its comments say', async ({ source }) => {
  const promised = [...source.matchAll(/console\.log\(.*\);(?: \/\/ (.*))?$/gm)].map(([, text]) => text);
  expect(await printedBy(source)).toEqual(promised.map((text) => text ?? expect.any(String)));
});

test('the README shows the translation of its Java file, and calls it', async () => {
  const readme = fs.readFileSync('README.md', 'utf8');
  const { files } = await translate([{ path: 'AesUtil.java', text: fs.readFileSync('examples/AesUtil.java', 'utf8') }]);
  expect(blocksOf(readme, 'ts')[0]).toBe(files[0].code);

  const translated = await run(files[0].code, require);
  const [call] = blocksOf(readme, 'js');
  expect(await printedBy(call, (name) => name === './src/AesUtil.js' && translated)).toEqual(['hello']);
});

test("the README's provider keeps the contract", async () => {
  const { source } = examples.find(({ source }) => source.includes('class XorSpi'))!;
  await printedBy(source);
  const key = new SecretKeySpec(Uint8Array.of(1), 'XOR');
  for (const check of cipherContract({ transformation: 'XOR', provider: 'Acme', key })) check.run();
});

test('the examples compile under --strict', () => {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const options = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, process.cwd()).options,
    rootDir: process.cwd(),
    moduleDetection: ts.ModuleDetectionKind.Force,
    paths: { 'jca-ts': [path.resolve('src/index.ts')], 'jca-ts/*': [path.resolve('src/*.ts')] },
  };
  const files = new Map(examples.map(({ name, source }) => [path.resolve(`${name}.ts`), source]));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(path.resolve(file)) ?? ts.sys.readFile(file);
  const roots = [...files.keys(), ...ts.sys.readDirectory('examples/recipes', ['.ts'])];
  const program = ts.createProgram(roots, options, host);
  const faults = roots
    .map((file) => program.getSourceFile(file)!)
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  expect(ts.formatDiagnostics(faults, host)).toBe('');
});

describe.each(recipes())('the recipe $title', (recipe) => {
  const javaWrote = JSON.parse(fs.readFileSync(RECORDED, 'utf8'))[recipe.title];

  test.each(recipe.sources.map((source, i) => [i + 1, source]))('agrees with Java in block %d', async (_, source) => {
    const side = await load(recipe, source, require);
    if (!recipe.read) return expect(await side.write()).toBe(javaWrote);
    expect(await side.read(javaWrote)).toBe(recipe.expected);
    expect(await side.read(await side.write())).toBe(recipe.expected);
  });
});
