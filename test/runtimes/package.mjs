// Checks the packed package: its manifest, its types, and how Node loads it. `package.mjs pattern` keeps to some checks.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { allEntryPoints, portableEntryPoints } from '../../scripts/entry-points.mjs';
import { blocksOf } from '../java/recipes.mjs';
import { judge, runChecks } from './checks.mjs';
import { deadLinksIn } from './links.mjs';
import { CIPHER_EXAMPLE, emptyFolder, here, pack, projectWith, run, tool, writeFiles } from './project.mjs';

const archive = await pack();
const project = await projectWith(archive);
const installed = path.join(project, 'node_modules/jca-ts');
const specifiers = allEntryPoints.map(({ specifier }) => specifier);

const evaluate = (folder, source, ...flags) => run(folder, process.execPath, ...flags, '--eval', source);

const REPORT = `import('./with-bc.mjs').then(async ({ report }) => console.log(JSON.stringify(await report())));`;

const BOTH_WAYS = `for (const specifier of ${JSON.stringify(specifiers)}) {
  import(specifier).then((imported) => assert.deepStrictEqual({ ...require(specifier) }, { ...imported }));
}
assert.equal(require('jca-ts').Security, require('jca-ts/core').Security);`;

async function loadsBothWays(folder, ...flags) {
  await evaluate(folder, BOTH_WAYS, ...flags);
  return judge(JSON.parse(await evaluate(folder, REPORT, ...flags)));
}

/** A copy of the project that lacks some files. */
function without(pattern) {
  const folder = emptyFolder();
  fs.cpSync(project, folder, { recursive: true, filter: (file) => !pattern.test(file) });
  return folder;
}

const namespaces = (entries) =>
  entries.map(({ identifier, specifier }) => `export * as ${identifier} from '${specifier}';\n`).join('');

const TYPED = `${CIPHER_EXAMPLE}${namespaces(portableEntryPoints)}
export const inferred = { cipher, key, sealed };
export const hashed = crypto.subtle.digest('SHA-256', sealed);
// @ts-expect-error: it would be no error if the type of a result had become \`any\`.
export const text: string = sealed;`;

writeFiles(project, {
  'typed.ts': TYPED,
  'typed.cts': TYPED,
  'typed.mts': `${TYPED}\nimport * as required from './typed.cjs';\nexport const oneClass: Cipher = required.inferred.cipher;`,
  'typed-node.ts': namespaces(allEntryPoints),
});

const compilesWith = (compiler) => async () =>
  void (await run(project, process.execPath, here('compile.mjs'), compiler));

async function refusedOn(version, source) {
  const loading = run(project, tool(`node-${version}/bin/node`), '--eval', source);
  await assert.rejects(loading, new RegExp(`needs Node 20.19 .* this is Node ${version}\\.`));
}

await runChecks({
  'installs from git': async () => loadsBothWays(await projectWith(`git+${pathToFileURL('.')}`)),
  'TypeScript 5.0': compilesWith('typescript-5.0'),
  'TypeScript 5.6': compilesWith('typescript-5.6'),
  'TypeScript 5.7': compilesWith('typescript-5.7'),
  "the project's TypeScript": compilesWith(path.resolve('node_modules/typescript')),
  publint: async () => void (await run('.', tool('.bin/publint'), '--strict', archive)),
  attw: async () => void (await run('.', tool('.bin/attw'), archive, '--entrypoints', ...specifiers)),
  'import and require are one': () => loadsBothWays(project),
  "import and require are one in browsers' build": () => loadsBothWays(project, '--conditions=browser'),

  async 'require works where it cannot load ES modules'() {
    const names = `console.log(${JSON.stringify(specifiers)}.map((each) => Object.keys(require(each)).sort()).join())`;
    assert.equal(await evaluate(project, names, '--no-experimental-require-module'), await evaluate(project, names));
  },

  'Node 22.2 is named': () => refusedOn('22.2', `import('jca-ts')`),
  'Node 22.11 is named': () => refusedOn('22.11', `require('jca-ts/bc'); import('jca-ts')`),

  async 'Node loads @noble only at need, and then the installed one'() {
    const loaded = `console.log(Object.keys(require.cache).filter((file) => /noble/.test(file)).join())`;
    const first = `${BOTH_WAYS} import('./readme.mjs').then((readme) => readme.readmeExample());`;
    await evaluate(without(/@noble|cjs.noble/), first);
    const signing = `import('./with-bc.mjs').then(({ report }) => report()).then(() => ${loaded})`;
    assert.match(await evaluate(project, signing), /^[^,]*@noble.curves.ed25519\.js(,[^,]*@noble[^,]*)*\n$/);
  },

  "without @noble, Node takes the package's copy": async () =>
    judge(JSON.parse(await evaluate(without(/@noble/), REPORT))),

  async 'with neither, the error names what is missing'() {
    assert.match(await evaluate(without(/@noble|cjs.noble/), REPORT), /jca-ts cannot load @noble\/curves\/ed25519/);
  },

  async 'nothing else can be imported'() {
    for (const subpath of ['cli', 'internal/shared']) {
      await assert.rejects(evaluate(project, `import('jca-ts/${subpath}')`), /ERR_PACKAGE_PATH_NOT_EXPORTED/);
    }
  },

  async 'the command runs'() {
    assert.match(await run(project, 'node_modules/.bin/jca-ts', 'explain', 'AES'), /SunJCE/);
  },

  "the manual's links work": () => assert.deepEqual(deadLinksIn(installed), []),

  async "the README's command translates its example, and its call runs"() {
    const [readme, folder] = [fs.readFileSync('README.md', 'utf8'), await projectWith(archive)];
    writeFiles(folder, { 'package.json': '{ "type": "module" }', 'call.js': blocksOf(readme, 'js')[0] });
    await run(folder, 'sh', '-c', /^npx jca-ts translate .*/m.exec(readme)[0].replace('npx', 'npx --no'));
    assert.equal(await run(folder, process.execPath, 'call.js'), 'hello\n');
  },

  async 'the translator and the library each run without the other'() {
    const translating = `import('jca-ts/translate')
      .then(({ translate }) => translate([{ path: 'A.java', text: 'class A {}' }]))
      .then(({ files }) => console.log(files[0].code))`;
    assert.match(await evaluate(without(/@noble|dist.(cjs.)?(node|browser)/), translating), /class A/);
    judge(JSON.parse(await evaluate(without(/dist.(cjs.)?translate/), REPORT)));
  },

  async 'the command translates without the library'() {
    const folder = without(/@noble|internal.shared/);
    writeFiles(folder, { 'A.java': 'class A {}' });
    const command = 'node_modules/jca-ts/dist/node/cli.js';
    assert.match(await run(folder, process.execPath, command, 'translate', 'A.java'), /class A/);
  },

  // Node would run a browser build that reached for node:crypto, so most tests could not notice.
  "browsers' builds ask nothing of Node"() {
    const files = fs.readdirSync(installed, { recursive: true }).filter((file) => /(browser|cdn)\/.*\.js$/.test(file));
    const asking = files.filter((file) =>
      /getBuiltinModule|['"]node:/.test(fs.readFileSync(path.join(installed, file))),
    );
    assert.deepEqual(asking.sort(), ['dist/browser/node.js', 'dist/cjs/browser/node.js']);
  },

  "@noble's code comes with its licences"() {
    for (const file of ['dist/cjs/noble.js', 'dist/cdn/index.js']) {
      const notices = fs
        .readFileSync(path.join(installed, file), 'utf8')
        .match(/\/\*! @noble[^]*?Permission is hereby/g);
      assert.equal(notices.length, fs.readdirSync(path.join(project, 'node_modules/@noble')).length);
    }
  },

  'the translator and the playground come with the licences of what is built into them'() {
    const inTranslator = ['web-tree-sitter', 'tree-sitter-java', 'prettier'];
    const copies = {
      'translate/load.js': inTranslator,
      'cjs/translate/load.js': inTranslator,
      'playground/index.html': [...inTranslator, '@codemirror/view', '@lezer/java', '@noble/curves'],
    };
    for (const [file, names] of Object.entries(copies)) {
      const text = fs.readFileSync(path.join(installed, 'dist', file), 'utf8');
      for (const name of names) assert.ok(text.includes(`/*! ${name} `), `${file} lacks the licence of ${name}`);
    }
  },

  'the browser field lists every entry point'() {
    const { browser } = JSON.parse(fs.readFileSync(path.join(installed, 'package.json'), 'utf8'));
    for (const { name, specifier } of portableEntryPoints) {
      assert.equal(browser[`./${specifier.slice('jca-ts/'.length)}`], `./dist/cjs/browser/${name}.js`);
    }
  },
});
