// The runtimes that are neither a browser nor like Node: workerd, QuickJS, Postman and Hermes. Each gives a report.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import postman from 'postman-sandbox';
import { byEsbuild, onlyFileIn } from './bundlers.mjs';
import { TIME_LIMIT, emptyFolder, exampleIn, here, run, tool, writeFiles } from './project.mjs';

/** A Worker that listens on no socket and may reach no address. */
const WORKERD_CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  (name = "internet", network = (allow = [])),
  (name = "suite", worker = (
    modules = [(name = "suite.mjs", esModule = embed "stdin.mjs")],
    compatibilityDate = "2025-09-01",
    compatibilityFlags = ["nodejs_compat"],
  )),
]);`;

/** Bundled for Node with the `workerd` condition, as frameworks do it. `warm` adds the lines that the manual advises. */
export async function inWorkerd(project, { warm }) {
  const contents = `import { runSuite } from './suite.mjs';
    ${warm ? exampleIn('docs/runtimes.md', 'top level') : ''}
    export default { test: async () => console.log(JSON.stringify(await runSuite())) };`;
  const stdin = { contents, resolveDir: project, loader: 'ts' };
  const folder = await byEsbuild({ stdin, format: 'esm', platform: 'node', conditions: ['workerd'] });
  writeFiles(folder, { 'config.capnp': WORKERD_CONFIG });
  return JSON.parse(await run(folder, tool('.bin/workerd'), 'test', 'config.capnp'));
}

export async function inQuickJs(project) {
  const folder = await byEsbuild({
    entryPoints: [path.join(project, 'interpreter.mjs')],
    platform: 'neutral',
    format: 'iife',
  });
  return JSON.parse(await run(folder, process.execPath, here('quickjs.mjs'), onlyFileIn(folder)));
}

/** Postman bundles a package for browsers, and a script takes it with `pm.require`. */
export async function inPostman(project) {
  const folder = await byEsbuild({ entryPoints: [path.join(project, 'suite.mjs')], format: 'cjs' });
  const resolvedPackages = { 'npm:suite': { data: fs.readFileSync(onlyFileIn(folder), 'utf8') } };
  const sandbox = await promisify(postman.createContext)({ timeout: TIME_LIMIT });
  try {
    let report;
    sandbox.on('console', (_cursor, _level, text) => (report = text));
    // The sandbox ends a script that has no timer running, even while it waits for WebCrypto.
    const script = `const timer = setInterval(() => {}, 1000);
      console.log(JSON.stringify(await pm.require('npm:suite').runSuite().finally(() => clearInterval(timer))));`;
    await promisify(sandbox.execute).call(sandbox, script, { resolvedPackages });
    return JSON.parse(report);
  } finally {
    sandbox.dispose();
  }
}

/** How Metro may be told to resolve packages. */
const METRO_RESOLVERS = [
  { unstable_enablePackageExports: false },
  { unstable_enablePackageExports: true },
  {
    unstable_enablePackageExports: true,
    unstable_conditionNames: ['react-native'],
    resolverMainFields: ['react-native', 'browser', 'main'],
  },
];

/** Bundled as React Native does it. Every way of resolving must give the same bundle, so one run stands for all. */
export async function inHermes(project) {
  const folder = emptyFolder();
  const bundles = new Set();
  for (const resolver of METRO_RESOLVERS) {
    await run(folder, process.execPath, here('metro.mjs'), path.join(project, 'native.mjs'), JSON.stringify(resolver));
    bundles.add(fs.readFileSync(path.join(folder, 'bundle.js'), 'utf8'));
  }
  assert.equal(bundles.size, 1, "The bundle depends on Metro's settings");
  const hermes = tool(`hermes-engine-cli/${process.platform === 'darwin' ? 'osx' : 'linux64'}-bin/hermes`);
  return JSON.parse(await run(folder, hermes, '-w', 'bundle.js'));
}
