// Fails if the public surface of the built package is not the one in api/jca-ts.api.md. `--write` updates that file.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { allEntryPoints } from './entry-points.mjs';

const SCRATCH = fs.mkdtempSync(path.join(os.tmpdir(), 'api-report-'));
const ROOT = path.resolve('dist/declarations/all-entry-points.d.ts');

// API Extractor reads one module. With each entry point as a namespace of it, a shared class is listed only once.
const namespaces = allEntryPoints.map(
  ({ name, identifier }) => `import * as ${identifier} from './${name}.js';\nexport { ${identifier} };\n`,
);
fs.writeFileSync(ROOT, namespaces.join(''));
process.on('exit', () => [ROOT, SCRATCH].forEach((each) => fs.rmSync(each, { recursive: true })));

const config = ExtractorConfig.prepare({
  packageJsonFullPath: path.resolve('package.json'),
  configObject: {
    projectFolder: path.resolve('.'),
    mainEntryPointFilePath: ROOT,
    newlineKind: 'lf',
    compiler: {
      overrideTsconfig: { files: [ROOT], compilerOptions: { module: 'node16', target: 'esnext', types: ['node'] } },
    },
    apiReport: { enabled: true, reportFolder: 'api', reportTempFolder: SCRATCH, includeForgottenExports: true },
    // Doc comments and unexported names are the business of `npm run docs`.
    messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
  },
});

const write = process.argv.includes('--write');
const { succeeded, apiReportChanged } = Extractor.invoke(config, {
  localBuild: write,
  printApiReportDiff: !write,
});
if (apiReportChanged && !write) console.error('If the change is meant, run `npm run api -- --write` and commit it.');
process.exitCode = succeeded ? 0 : 1;
