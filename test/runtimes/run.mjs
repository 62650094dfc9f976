// Runs the suite on the packed package in every runtime. `run.mjs pattern` keeps to those whose name matches.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { portableEntryPoints } from '../../scripts/entry-points.mjs';
import { judge, runChecks } from './checks.mjs';
import { emptyFolder, pack, projectWith, run, tool, writeFiles } from './project.mjs';

const archive = await pack();
const project = await projectWith(archive);

// These import tools that project.mjs may only now have installed.
const { chromium, firefox, inBrowser } = await import('./browsers.mjs');
const { onlyFileIn, pageBundlers, serverBundlers } = await import('./bundlers.mjs');
const { inHermes, inPostman, inQuickJs, inWorkerd } = await import('./engines.mjs');
const { inNext } = await import('./next.mjs');

const STRICT_POLICY = { 'Content-Security-Policy': "default-src 'self'" };

/** What a bundler keeps depends on what a program imports, so servers are tried both ways. */
const SERVERS = ['without-bc', 'with-bc'];

const EXTENSIONS = new URL('../trust/extend-built-ins.mjs', import.meta.url).href;

const node = (version) => tool(`${version}/bin/node`);

const inProcess =
  (command, ...args) =>
  async () =>
    judge(JSON.parse(await run(emptyFolder(), command, ...args, path.join(project, 'process.mjs'))));

/** The project has no Jest configuration, and its test reaches the package by `require`. */
async function inJest(environment) {
  const [source, outfile] = ['jest.mjs', `${environment}.test.js`].map((file) => path.join(project, file));
  await build({ entryPoints: [source], outfile, bundle: true, packages: 'external', format: 'cjs' });
  const args = [tool('jest/bin/jest.js'), '--env', environment, '--cacheDirectory', emptyFolder(), outfile];
  return judge(JSON.parse(await run(project, process.execPath, ...args)));
}

/** Each bundle runs alone in its folder, with no package in reach. */
async function inServerBundle(bundle) {
  const summaries = [];
  for (const name of SERVERS) {
    const entry = path.join(project, `print-${name}.mjs`);
    const folder = await bundle(entry);
    summaries.push(judge(JSON.parse(await run(folder, process.execPath, onlyFileIn(folder)))));
  }
  return summaries.join('; ');
}

/** Yarn takes every package from an archive at hand, so it needs no registry. */
async function underPlugAndPlay() {
  const folder = emptyFolder();
  fs.cpSync(project, folder, { recursive: true, filter: (file) => !/node_modules|package-lock/.test(file) });
  const resolutions = {};
  for (const name of fs.readdirSync(path.join(project, 'node_modules/@noble'))) {
    resolutions[`@noble/${name}`] = `file:${await pack(path.join(project, 'node_modules/@noble', name))}`;
  }
  writeFiles(folder, {
    'package.json': JSON.stringify({ type: 'module', dependencies: { 'jca-ts': `file:${archive}` }, resolutions }),
    '.yarnrc.yml': `{ enableNetwork: false, enableTelemetry: false, enableImmutableInstalls: false, globalFolder: .yarn }`,
    'yarn.lock': '',
  });
  await run(folder, process.execPath, tool('@yarnpkg/cli-dist/bin/yarn.js'), 'install');
  const hooks = ['--require', './.pnp.cjs', '--experimental-loader', './.pnp.loader.mjs'];
  return judge(JSON.parse(await run(folder, node('node-20.19'), ...hooks, 'process.mjs')));
}

const sites = {};
const bundled = (browser, bundler, page, headers) => async () =>
  judge(
    await inBrowser(browser, await (sites[bundler] ??= pageBundlers[bundler](project)), page, headers),
    headers ? 'forbidden' : 'used',
  );

const CDN = '/node_modules/jca-ts/dist/cdn';
const imports = Object.fromEntries(portableEntryPoints.map(({ name, specifier }) => [specifier, `${CDN}/${name}.js`]));

async function withNoBundler(browser) {
  const { served, ...report } = await inBrowser(browser, project, 'no-bundler.html');
  assert.deepEqual(
    served.filter((url) => url.includes('node_modules') && !Object.values(imports).includes(url)),
    [],
  );
  return judge(report);
}

writeFiles(project, {
  'no-bundler.html': `<!doctype html>
    <script type="importmap">${JSON.stringify({ imports })}</script>
    <script type="module" src="page.mjs"></script>`,
  ...Object.fromEntries(
    SERVERS.map((name) => [
      `print-${name}.mjs`,
      `import { report } from './${name}.mjs'; report().then((each) => console.log(JSON.stringify(each)));`,
    ]),
  ),
});

// The slowest come first, so that the cores finish together.
await runChecks({
  'Hermes, by Metro': async () => judge(await inHermes(project), 'forbidden'),
  QuickJS: async () => judge(await inQuickJs(project), 'forbidden'),
  async 'Next.js routes'() {
    const reports = await inNext(project, { 'without-bc': 'nodejs', 'with-bc': 'nodejs', edge: 'edge' });
    return reports.map((report) => judge(report)).join('; ');
  },
  Postman: async () => judge(await inPostman(project), 'forbidden'),
  "Yarn's Plug'n'Play on Node 20.19.0": underPlugAndPlay,
  'workerd, warmed': async () => judge(await inWorkerd(project, { warm: true })),
  workerd: async () => judge(await inWorkerd(project, { warm: false }), 'forbidden'),
  'Firefox page, by Vite': bundled(firefox, 'Vite', 'index.html'),
  'Firefox page, with no bundler': () => withNoBundler(firefox),
  'Chromium page, with no bundler': () => withNoBundler(chromium),
  ...Object.fromEntries([
    ...Object.keys(pageBundlers).flatMap((name) => [
      [`Chromium page, by ${name}`, bundled(chromium, name, 'index.html')],
      [`Chromium worker, by ${name}`, bundled(chromium, name, 'index.html?worker')],
      [`Chromium page with a strict policy, by ${name}`, bundled(chromium, name, 'index.html', STRICT_POLICY)],
    ]),
    ...Object.entries(serverBundlers).map(([name, bundle]) => [`A server, by ${name}`, () => inServerBundle(bundle)]),
  ]),
  Jest: () => inJest('node'),
  'Jest with jsdom': () => inJest('jsdom'),
  'Node 20.19.0': inProcess(node('node-20.19')),
  'Node 22.12.0': inProcess(node('node-22.12')),
  'The newest Node': inProcess(node('node')),
  'Node with extended built-ins': inProcess(process.execPath, '--import', EXTENSIONS),
  "Browsers' build with extended built-ins": inProcess(
    process.execPath,
    '--import',
    EXTENSIONS,
    '--conditions=browser',
  ),
  Bun: inProcess(tool('.bin/bun'), '--no-install'),
  Deno: inProcess(tool('.bin/deno'), 'run', `--allow-read=.,${project}`, '--allow-write=.'),
});
