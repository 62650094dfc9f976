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

/** The `name` of each file in src/ that is an entry point, the `specifier` that imports it, and an `identifier` for it. */
export const entryPoints = ['index', ...SUBPATHS].map((name) => ({
  name,
  specifier: name === 'index' ? 'jca-ts' : `jca-ts/${name}`,
  identifier: name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
}));

/** Those that need nothing of Node. */
export const portableEntryPoints = entryPoints.filter(({ name }) => name !== 'node');
