import { allEntryPoints } from './scripts/entry-points.mjs';

/** @type {Partial<import('typedoc').TypeDocOptions>} */
export default {
  entryPoints: allEntryPoints.map(({ name }) => `src/${name}.ts`),
  out: 'reference',
  plugin: ['./scripts/typedoc-nested-classes.mjs'],
  readme: 'none',
  disableSources: true,
  excludeInternal: true,
  excludeExternals: true,
  skipErrorChecking: true,
  validation: { notDocumented: true, notExported: true, invalidLink: true },
  // Base classes and helper types, which would be promises for good if they were exported.
  intentionallyNotExported: [
    ...[
      'NotBytes',
      'src/io/charsets.ts:Charset',
      'NumberBox',
      'BoxedBigInteger',
      'AbstractStringBuilder',
      'Primitives',
      'ClassOf',
    ],
    ...['AbstractList', 'AbstractMap', 'AbstractSet', 'Node', 'Pipeline', 'Flow', 'Iteration', 'Collecting'],
    ...['JAVA_LEVELS', 'LogLine', 'Unit'],
  ],
  // TypeDoc's default, but a getter's comment serves its setter too.
  requiredToBeDocumented: [
    'Variable',
    'Function',
    'Class',
    'Interface',
    'Property',
    'Method',
    'GetSignature',
    'TypeAlias',
  ],
  treatWarningsAsErrors: true,
};
