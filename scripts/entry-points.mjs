const SUBPATHS = [
  'core',
  'bc',
  'lightweight',
  'asn1',
  'android',
  'util',
  'commons-codec',
  'post-quantum',
  'webcrypto',
  'node',
  'testing',
];

/** The `name` of a file in src/ that is an entry point, the `specifier` that imports it, and an `identifier` for it. */
const entryPoint = (name) => ({
  name,
  specifier: name === 'index' ? 'jca-ts' : `jca-ts/${name}`,
  identifier: name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
});

/** The library's entry points. */
export const entryPoints = ['index', ...SUBPATHS].map(entryPoint);

/** These and the translator, which is built apart. */
export const allEntryPoints = [...entryPoints, entryPoint('translate')];

/** Those that need nothing of Node. */
export const portableEntryPoints = entryPoints.filter(({ name }) => name !== 'node');
