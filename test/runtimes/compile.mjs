// `compile.mjs compiler` checks the project in the current folder, and the package's types, under each way of resolving.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const ts = createRequire(import.meta.url)(process.argv[2]);

const RESOLUTIONS = [
  [['typed.ts'], { moduleResolution: 'node10', module: 'commonjs' }],
  [['typed.cts', 'typed.mts'], { moduleResolution: 'node16', module: 'node16' }],
  [['typed.ts'], { moduleResolution: 'bundler', module: 'esnext' }],
];

/** The types of jca-ts/node need those of Node, which the others must do without. */
const WITH_NODE = {
  types: ['node'],
  typeRoots: [fileURLToPath(new URL('../../node_modules/@types', import.meta.url))],
};

const COMMON = { strict: true, declaration: true, target: 'es2021', types: [] };
if (parseInt(ts.version) >= 6) COMMON.ignoreDeprecations = '6.0';

const libraries = new Map();
const isOurs = ({ fileName }) => ts.sys.resolvePath(fileName).startsWith(process.cwd());

function check(files, settings) {
  const { options } = ts.convertCompilerOptionsFromJson({ ...COMMON, ...settings }, process.cwd());
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (fileName, ...rest) => {
    if (isOurs({ fileName })) return getSourceFile(fileName, ...rest);
    if (!libraries.has(fileName)) libraries.set(fileName, getSourceFile(fileName, ...rest));
    return libraries.get(fileName);
  };
  const program = ts.createProgram(files, options, host);
  const faults = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file));
  if (faults.length > 0) throw new Error(`${settings.moduleResolution}:\n${ts.formatDiagnostics(faults, host)}`);
}

for (const [files, settings] of RESOLUTIONS) {
  check(files, settings);
  check(['typed-node.ts'], { ...settings, ...WITH_NODE });
}
