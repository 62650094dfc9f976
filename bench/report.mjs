// Writes a run's results between the markers of docs/performance.md.
import fs from 'node:fs';
import os from 'node:os';
import { format, resolveConfig } from 'prettier';
import { chart } from './chart.mjs';
import { javaVersion } from './hosts/processes.mjs';

const PAGE = new URL('../docs/performance.md', import.meta.url);
const PEERS = ['@noble/ciphers', 'libsodium-wrappers', 'sodium-native', 'crypto-js', 'node-forge'];

function table(head, lines) {
  return [head, head.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const HEAD = ['Work', 'Runtime', 'jca-ts', 'Against', 'Its figure', 'jca-ts to it'];
const cells = ({ row, peer, text }) => [row.name, row.runtime, text.ours, peer, text.theirs, text.value];

function hardware(chromiumVersion) {
  const { packages } = JSON.parse(fs.readFileSync(new URL('package-lock.json', import.meta.url)));
  const software = [
    `Node ${process.versions.node} with OpenSSL ${process.versions.openssl}`,
    chromiumVersion && `Chromium ${chromiumVersion}`,
    javaVersion,
    ...PEERS.map((name) => `${name} ${packages[`node_modules/${name}`].version}`),
  ];
  const machine = `${os.cpus()[0].model.trim()}, ${os.availableParallelism()} cores, ${os.type()} ${os.arch()}`;
  return `${machine}. ${software.filter(Boolean).join(', ')}.`;
}

/** Rewrites the page's tables and hardware line, and the chart beside it. */
export async function writeReport(comparisons, chromiumVersion) {
  const goals = comparisons.filter(({ goal }) => goal !== undefined);
  const sections = {
    chart: '![The speed of jca-ts against each peer, with the goals](performance.svg)',
    goals: table(
      [...HEAD, 'Goal', 'Result'],
      goals.map((line) => [...cells(line), line.text.goal, line.text.verdict]),
    ),
    others: table(HEAD, comparisons.filter(({ goal }) => goal === undefined).map(cells)),
    hardware: hardware(chromiumVersion),
  };
  const page = fs
    .readFileSync(PAGE, 'utf8')
    .replace(
      /(<!-- bench:(\w+) -->).*?(<!-- \/bench -->)/gs,
      (_, open, name, close) => `${open}\n\n${sections[name]}\n\n${close}`,
    );
  fs.writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), parser: 'markdown' }));
  fs.writeFileSync(new URL('performance.svg', PAGE), chart(goals.filter(({ isSpeed, value }) => isSpeed && value)));
}
