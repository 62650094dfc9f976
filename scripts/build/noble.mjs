// The source reaches @noble through one module, which is kept out of the chunks and written in three forms:
//   imported   as it stands, for browsers and for bundlers
//   deferred   for Node, which loads each of @noble's modules at its first use
//   copied     the same with @noble's code inside, for loaders that cannot `require` an ES module
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { edited, parse, replacing } from './edit.mjs';
import { licenceComments } from './licences.mjs';

const SOURCE = path.resolve('src/backend/noble.ts');

/** What the chunks import in its place. For Node's ES modules, package.json picks the form. */
const SPECIFIER = '#noble';

/** Where two of the forms go in dist/. */
export const IMPORTED_IN_BROWSERS = 'browser/internal/noble.js';
export const COPIED = 'cjs/noble.js';

const imported = ts.transpile(fs.readFileSync(SOURCE, 'utf8'), { target: 'ESNext', removeComments: true });

/** For each export, its `name`, and the `id` of the module whose `member` it gives. */
function readExports() {
  const { statements } = parse('noble.js', imported);
  const imports = statements.filter(ts.isImportDeclaration);
  return statements
    .filter((statement) => !imports.includes(statement))
    .map((statement) => {
      const { name, initializer } = statement.declarationList?.declarations[0] ?? {};
      const { expression: namespace, name: member } = initializer?.body ?? {};
      const from = member && imports.find((each) => each.importClause.namedBindings.name?.text === namespace.text);
      if (from) return { name: name.text, id: from.moduleSpecifier.text, member: member.text };
      throw new Error(`${SOURCE} may hold only \`export const name = () => module.member\`: ${statement.getText()}`);
    });
}

const exported = readExports();
const ids = [...new Set(exported.map(({ id }) => id))];

/** The same exports over a function `load`, which gives a module by its id. */
const overLoad = exported.map(({ name, id, member }) => `export const ${name} = () => load('${id}').${member};\n`);

/** Comments with the licences, for each file that holds a copy of the code. */
export const licences = licenceComments(Object.keys(JSON.parse(fs.readFileSync('package.json', 'utf8')).dependencies));

/** Keeps the module out of the chunks, and fails the build if another imports @noble. */
export const nobleApart = {
  name: 'noble-apart',
  async resolveId(id, importer) {
    if (id.startsWith('@noble/')) this.error(`${importer} must reach ${id} through ${SOURCE}`);
    const isSource = id.endsWith('/noble.js') && (await this.resolve(id, importer)).id === SOURCE;
    return isSource ? { id: SPECIFIER, external: true } : null;
  },
};

/** Points the chunks of one output at a form. */
export const nobleFrom = (file) => ({
  name: 'noble-from',
  renderChunk(code, { fileName, imports }) {
    if (!imports.includes(SPECIFIER)) return null;
    const relative = path.posix.relative(path.posix.dirname(fileName), file);
    const literal = `'${relative.startsWith('.') ? '' : './'}${relative}'`;
    const isSpecifier = (node) => ts.isStringLiteral(node) && node.text === SPECIFIER;
    return edited(fileName, code, (node) => (isSpecifier(node) ? [replacing(node, literal)] : []));
  },
});

/** Writes the imported form for browsers. */
export const writeNobleForBrowsers = () => fs.writeFileSync(`dist/${IMPORTED_IN_BROWSERS}`, imported);

/**
 * Cuts each module down to the members that we use. Jest and Metro drop no unused code, and some of it calls
 * TextEncoder as it loads, which jsdom and Hermes lack.
 */
const usedMembersOnly = {
  name: 'used-members-only',
  setup(plugin) {
    plugin.onResolve({ filter: /^@noble\// }, ({ path, kind }) =>
      kind === 'require-call' ? { path, namespace: 'used' } : null,
    );
    plugin.onLoad({ filter: /./, namespace: 'used' }, ({ path }) => ({
      contents: `export { ${exported.filter(({ id }) => id === path).map(({ member }) => member)} } from '${path}';`,
      resolveDir: '.',
    }));
  },
};

/** Writes the forms for Node and for CommonJS. */
export async function writeNoble() {
  const loader = fs.readFileSync(new URL('noble-loader.js', import.meta.url), 'utf8');
  fs.writeFileSync('dist/node/internal/noble-deferred.js', loader + overLoad.join(''));
  // The first line is for hosts that copy only the files that a server is seen to import.
  fs.writeFileSync('dist/node/internal/noble.js', `export {} from './noble-deferred.js';\n${imported}`);
  const loaders = ids.map((id) => `'${id}': () => require('${id}')`);
  const contents = `const loaders = { ${loaders} };\nexport const load = (id) => loaders[id]();\n${overLoad.join('')}`;
  await build({
    stdin: { contents, resolveDir: '.' },
    outfile: `dist/${COPIED}`,
    plugins: [usedMembersOnly],
    bundle: true,
    format: 'cjs',
    minify: true,
    legalComments: 'none',
    footer: { js: licences },
  });
}
