// Measures the built package beside its peers. docs/performance.md gives the method.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { comparisons } from './metrics.mjs';
import { ROWS } from './rows.mjs';

const USAGE = `Usage: npm run bench [-- --only <text> | --write]
  --only <text>  run the rows whose title holds the text, in any case: "gcm", "on Chromium"
  --write        run every row, and rewrite the figures in docs/performance.md`;

const titleOf = (row) => `${row.name}, on ${row.runtime}`;
const modified = (path) => fs.statSync(new URL(path, import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function fail(message) {
  console.error(message);
  process.exit(2);
}

function readOptions() {
  try {
    return parseArgs({ options: { only: { type: 'string', default: '' }, write: { type: 'boolean' } } }).values;
  } catch (error) {
    return fail(`${error.message}\n${USAGE}`);
  }
}

function print({ peer, text: { ours, theirs, value, goal, verdict } }) {
  const columns = [ours.padStart(13), peer.padEnd(18), theirs.padStart(12), value.padStart(14), goal, verdict];
  console.log(columns.join('  ').trimEnd());
}

const { only, write } = readOptions();
const rows = ROWS.filter((row) => titleOf(row).toLowerCase().includes(only.toLowerCase()));
if (only && write) fail(USAGE);
if (rows.length === 0) fail(`No row holds "${only}". The rows are:\n${ROWS.map(titleOf).join('\n')}`);
if (!modified('../dist/node/index.js')) fail('The package is not built. Run npm run build first');
if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  execSync('npm ci', { cwd: new URL('.', import.meta.url), stdio: 'inherit' });
}

// These need what was just installed.
const { closeChromium } = await import('./hosts/chromium.mjs');
const { measure } = await import('./measure.mjs');
const { writeReport } = await import('./report.mjs');

const results = [];
for (const row of rows) {
  console.log(titleOf(row));
  try {
    const lines = comparisons({ row, figures: await measure(row, (message) => console.warn(`  ${message}`)) });
    lines.forEach(print);
    results.push(...lines);
  } catch (error) {
    console.error(`  ${error.message}`);
    process.exitCode = 1;
  }
}
const chromiumVersion = await closeChromium();

const judged = results.filter(({ met }) => met !== undefined);
console.log(`${judged.filter(({ met }) => met).length} of ${judged.length} measured goals met`);
if (process.exitCode) console.error(`Some rows failed${write ? ', so nothing was written' : ''}`);
else if (write) await writeReport(results, chromiumVersion);
