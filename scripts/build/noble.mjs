// @noble's packages are dependencies, and ES modules only. Each build reaches them in its own way.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const NOBLE = /^@noble\//;

/** The names that the source imports from each module, on either platform. */
const imported = new Map();

function noteImports(code, file) {
  for (const [, clause, id] of code.matchAll(/^(?:import|export) (.*) from '(@noble\/.*)';$/gm)) {
    if (!/^\{.*\}$/.test(clause)) this.error(`${file} must import from ${id} by name`);
    imported.set(id, new Set([...(imported.get(id) ?? []), ...clause.match(/(?<=[{,] )[\w$]+/g)]));
  }
}

/** What stands for a module: `curves_nist` for `@noble/curves/nist.js`. */
const objectOf = (id) => id.replace(/^@noble\/|\.js$/g, '').replace(/\W/g, '_');

const forEachModule = (textOf) =>
  [...imported.keys()]
    .sort()
    .map((id) => `${textOf(id, [...imported.get(id)].sort())}\n`)
    .join('');

/** Exports an object for each module, which calls the function `load` only when a member is read. */
const loadedAtNeed = (load) =>
  forEachModule((id, names) => {
    const getters = names.map((name) => `  get ${name}() { return ${load}('${id}').${name}; },\n`);
    return `export const ${objectOf(id)} = {\n${getters.join('')}};`;
  });

/** Exports the same objects, from plain imports. */
const loadedAtOnce = () =>
  forEachModule((id, names) => {
    const object = objectOf(id);
    const pairs = (between) => names.map((name) => `${name}${between}${object}_${name}`).join(', ');
    return `import { ${pairs(' as ')} } from '${id}';\nexport const ${object} = { ${pairs(': ')} };`;
  });

/** Comments with the licences, for each file that holds a copy of the code. */
export const licences = Object.keys(JSON.parse(fs.readFileSync('package.json', 'utf8')).dependencies)
  .map((name) => {
    const read = (file) => fs.readFileSync(`node_modules/${name}/${file}`, 'utf8').trim();
    return `/*! ${name} ${JSON.parse(read('package.json')).version}\n\n${read('LICENSE')}\n*/\n`;
  })
  .join('');

/** For browsers, the imports stay as they are written. */
export const importNoble = {
  name: 'import-noble',
  transform: noteImports,
  resolveId: (id) => (NOBLE.test(id) ? false : null),
};

const LOAD = `const modules = {};
const load = (id) => (modules[id] ??= process.getBuiltinModule('node:module').createRequire(import.meta.url)(id));
`;

/**
 * Importing the curves would double the time that Node takes to start, and most programs never use them. So for Node,
 * `p256` becomes `curves_nist.p256`, with `curves_nist` from `#noble`, which package.json maps to one of two files. Node
 * itself, known by its `node-addons` condition, gets the one that loads at need. All else gets plain imports, which any
 * bundler can follow.
 */
export const deferNoble = {
  name: 'defer-noble',
  transform: noteImports,
  resolveId(id) {
    if (id === '#noble') return false;
    return NOBLE.test(id) ? { id: `\0${id}`, syntheticNamedExports: true } : null;
  },
  load: (id) => (NOBLE.test(id.slice(1)) ? `export { ${objectOf(id.slice(1))} as default } from '#noble';` : null),
  writeBundle({ format }) {
    if (format !== 'es') return;
    fs.writeFileSync('dist/node/internal/noble-deferred.js', LOAD + loadedAtNeed('load'));
    // The first line is for hosts that copy only the files that a server is seen to import.
    fs.writeFileSync('dist/node/internal/noble.js', `export {} from './noble-deferred.js';\n${loadedAtOnce()}`);
  },
};

const COPY = 'cjs/noble.js';

/** What cannot `require` our ES modules cannot require @noble's either, so the CommonJS builds share a copy. */
export const requireCopyOfNoble = {
  name: 'require-copy-of-noble',
  renderChunk(code, { fileName }) {
    const copy = `require('${path.posix.relative(path.posix.dirname(fileName), COPY)}')`;
    return code
      .replaceAll("require('#noble')", copy)
      .replace(/require\('(@noble\/.*?)'\)/g, (_, id) => `${copy}.${objectOf(id)}`);
  },
};

/**
 * Cuts each module down to the names that we import. Jest and Metro drop no unused code, and some of it calls
 * TextEncoder as it loads, which jsdom and Hermes lack.
 */
const usedNamesOnly = {
  name: 'used-names-only',
  setup(plugin) {
    plugin.onResolve({ filter: NOBLE }, ({ path, kind }) =>
      kind === 'require-call' ? { path, namespace: 'used' } : null,
    );
    plugin.onLoad({ filter: NOBLE, namespace: 'used' }, ({ path: id }) => ({
      contents: `export { ${[...imported.get(id)]} } from '${id}';`,
      resolveDir: '.',
    }));
  },
};

export const writeCopyOfNoble = () =>
  build({
    stdin: { contents: loadedAtNeed('require'), resolveDir: '.' },
    outfile: `dist/${COPY}`,
    plugins: [usedNamesOnly],
    bundle: true,
    format: 'cjs',
    minify: true,
    legalComments: 'none',
    footer: { js: licences },
  });
