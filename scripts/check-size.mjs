// Bundles the built package as applications would, and fails past a limit. `--files` lists each file's bytes.
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { allEntryPoints, portableEntryPoints } from './entry-points.mjs';

/** What each application imports, and the most that it may weigh minified and gzipped, in units of 1000 bytes. */
const APPLICATIONS = {
  'jca-ts/core with AES': {
    limit: 32,
    source: `import { aes, register } from 'jca-ts/core';
      export { Cipher, GCMParameterSpec, IvParameterSpec, SecretKeySpec } from 'jca-ts/core';
      register(aes);`,
  },
  Salsa20Engine: {
    limit: 8,
    source: `export { KeyParameter, ParametersWithIV, Salsa20Engine } from 'jca-ts/lightweight';`,
  },
  'jca-ts/translate': { limit: 600, source: `export * from 'jca-ts/translate';` },
  'all of jca-ts': { limit: 170, source: `export * from 'jca-ts';` },
};

/** Parts of the paths of files that only the BC provider and the lightweight API need. */
const BC_ONLY = [
  ...['builtin/bc/', 'src/asn1/', 'buffered/cts', 'salsa20', 'aead/ccm', 'aead/eax', 'aead/ocb', 'aead/gcm-siv'],
  ...['aria', 'camellia', 'cast5', 'idea', 'seed', 'serpent', 'sm4', 'twofish', 'xtea'].map((name) => `block/${name}`),
];

function bundle(contents, alias) {
  const options = { bundle: true, minify: true, format: 'esm', write: false, metafile: true, alias };
  const { outputFiles, metafile } = buildSync({ stdin: { contents, resolveDir: '.' }, ...options });
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .map(([path, { bytesInOutput }]) => ({ path, bytes: bytesInOutput }))
    .filter(({ bytes }) => bytes > 0);
  return { size: gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000, files };
}

const SOURCES = Object.fromEntries(allEntryPoints.map(({ name, specifier }) => [specifier, `./src/${name}.ts`]));

/** The built chunks no longer tell which module a byte came from, so this bundles the source. */
const filesOf = (contents) => bundle(contents, SOURCES).files;

/** Prints the minified bytes in each group of files, the largest first. */
function list(files, groupOf) {
  const groups = new Map();
  for (const { path, bytes } of files) groups.set(groupOf(path), bytes + (groups.get(groupOf(path)) ?? 0));
  for (const [group, bytes] of [...groups].sort((a, b) => b[1] - a[1])) console.log(String(bytes).padStart(8), group);
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

const holds = (files, part) => files.some(({ path }) => path.includes(part));
const bc = filesOf(`export * from 'jca-ts/bc';`);
for (const part of BC_ONLY) if (!holds(bc, part)) fail(`No file of jca-ts/bc matches '${part}': update BC_ONLY`);

for (const [name, { limit, source }] of Object.entries(APPLICATIONS)) {
  const { size } = bundle(source);
  console.log(`${name.padEnd(22)} ${size.toFixed(1).padStart(5)} KB of ${limit}`);
  if (size > limit) fail(`${name} is over its limit of ${limit} KB`);
  if (process.argv.includes('--files')) list(filesOf(source), (path) => path);
  else if (size > limit) list(filesOf(source), dirname);
}

const whole = filesOf(APPLICATIONS['all of jca-ts'].source);
for (const part of BC_ONLY) if (holds(whole, part)) fail(`jca-ts holds code that only BC needs: ${part}`);

const library = portableEntryPoints.map(
  ({ identifier, specifier }) => `export * as ${identifier} from '${specifier}';`,
);
if (holds(filesOf(library.join('')), 'src/translate')) fail('The library holds code of the translator');
