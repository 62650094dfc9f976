// Writes a run's results between the markers of docs/performance.md and bench/README.md, and the charts.
import fs from 'node:fs';
import os from 'node:os';
import { format, resolveConfig } from 'prettier';
import { chart } from './chart.mjs';
import { javaVersion } from './hosts/processes.mjs';
import { goalTables, lossTable } from './tables.mjs';

const PAGE = new URL('../docs/performance.md', import.meta.url);
const GOALS = new URL('README.md', import.meta.url);

/** The versions of a manifest's dependencies, from its lock file. */
function versionsIn(lockFile) {
  const { packages } = JSON.parse(fs.readFileSync(new URL(lockFile, import.meta.url)));
  const peers = Object.keys(packages[''].dependencies).filter((name) => !/playwright|post-quantum/.test(name));
  return peers.map((name) => `${name} ${packages[`node_modules/${name}`].version}`);
}

function hardware(chromiumVersion) {
  const software = [
    `Node ${process.versions.node} with OpenSSL ${process.versions.openssl}`,
    chromiumVersion && `Chromium ${chromiumVersion}`,
    javaVersion,
    ...['../package-lock.json', 'package-lock.json'].flatMap(versionsIn),
  ];
  const machine = `${os.cpus()[0].model.trim()}, ${os.availableParallelism()} cores, ${os.type()} ${os.arch()}`;
  return `${machine}. ${software.filter(Boolean).join(', ')}.`;
}

async function fillIn(file, sections) {
  const page = fs
    .readFileSync(file, 'utf8')
    .replace(
      /(<!-- bench:(\w+) -->).*?(<!-- \/bench -->)/gs,
      (_, open, name, close) => `${open}\n\n${sections[name]}\n\n${close}`,
    );
  fs.writeFileSync(file, await format(page, { ...(await resolveConfig(file)), parser: 'markdown' }));
}

/** Rewrites the manual's figures and charts, and the goals beside the benchmark. */
export async function writeReport(points, chromiumVersion) {
  const results = goalTables(points, ['Goal', 'Result']);
  await fillIn(PAGE, { results, losses: lossTable(points), hardware: hardware(chromiumVersion) });
  await fillIn(GOALS, { goals: goalTables(points, ['jca-ts']) });
  for (const runtime of new Set(points.map(({ row }) => row.runtime))) {
    fs.writeFileSync(new URL(`performance-${runtime.toLowerCase()}.svg`, PAGE), chart(runtime, points));
  }
}
