// The playground as one file. All its code is inside it, so its policy can forbid every request.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { build } from 'esbuild';
import { portableEntryPoints } from '../entry-points.mjs';
import { licenceComments, prettierLicences } from './licences.mjs';

const SOURCE = 'src/playground';

/** Bundles for a browser, with the licence of each package that went in. */
async function bundle(input) {
  const options = {
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    target: 'es2022',
    legalComments: 'inline',
  };
  const { outputFiles, metafile } = await build({ ...input, ...options });
  const names = Object.keys(metafile.inputs).flatMap(
    (file) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? [],
  );
  const licences = [...new Set(names)].map((name) =>
    name === 'prettier' ? prettierLicences() : licenceComments([name]),
  );
  return outputFiles[0].text + licences.join('');
}

const RUN_WORKER = `import { serve } from './run-worker.ts';
${portableEntryPoints.map(({ name, identifier }) => `import * as ${identifier} from '../${name}.ts';`).join('\n')}
serve({ ${portableEntryPoints.map(({ specifier, identifier }) => `'${specifier}': ${identifier}`).join(', ')} });`;

const asData = (id, code) =>
  `<script type="application/json" id="${id}">${JSON.stringify(code).replace(/<(?=[!/])/g, '\\u003c')}</script>`;

const policyFor = (script) => [
  "default-src 'none'",
  // Workers and translated modules come from blobs, and inherit this policy.
  `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}' blob: 'wasm-unsafe-eval'`,
  'worker-src blob:',
  // CodeMirror writes its own styles, with pictures in them.
  "style-src 'unsafe-inline'",
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
];

/** Makes dist/playground/. */
export async function writePlayground() {
  const [script, translateWorker, runWorker] = await Promise.all([
    bundle({ entryPoints: [`${SOURCE}/page.ts`] }),
    bundle({ entryPoints: [`${SOURCE}/translate-worker.ts`] }),
    bundle({ stdin: { contents: RUN_WORKER, resolveDir: SOURCE } }),
  ]);
  const parts = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policyFor(script).join('; ')}" />`,
    style: `<style>${fs.readFileSync(`${SOURCE}/style.css`, 'utf8')}</style>`,
    scripts: `${asData('translate-worker', translateWorker)}${asData('run-worker', runWorker)}<script>${script}</script>`,
  };
  const page = fs.readFileSync(`${SOURCE}/index.html`, 'utf8').replace(/<!-- (\w+) -->/g, (_, name) => parts[name]);
  fs.mkdirSync('dist/playground', { recursive: true });
  fs.writeFileSync('dist/playground/index.html', page);
}
