// Measures the built package beside its peers. docs/performance.md gives the method.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { METRICS, showSize, valueOf } from './metrics.mjs';
import { goalTables } from './tables.mjs';

const USAGE = `Usage: npm run bench [-- [--only <text>]... [--quick] | --write]
  --only <text>  run the rows whose title holds the text, in any case: "gcm", "on Chromium"
  --quick        measure for a quarter of the time, for rough figures
  --write        run every row, and rewrite the figures and charts of docs/performance.md, and the goals in bench/README.md`;
const OPTIONS = { only: { type: 'string', multiple: true }, quick: { type: 'boolean' }, write: { type: 'boolean' } };

const titleOf = (row) => `${row.name}, on ${row.runtime}`;
const modified = (path) => fs.statSync(new URL(path, import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function fail(message) {
  console.error(message);
  process.exit(2);
}

function readOptions() {
  try {
    return parseArgs({ options: OPTIONS }).values;
  } catch (error) {
    return fail(`${error.message}\n${USAGE}`);
  }
}

function print(point) {
  const { row, size, figures } = point;
  const { show, showValue } = METRICS[row.metric];
  const columns = Object.entries(figures).map(([name, figure]) => {
    const comparison = name === 'jca-ts' ? '' : ` (${showValue(valueOf(point, name))})`;
    return `${name} ${show(figure, size)}${comparison}`.padEnd(name.length + (comparison ? 21 : 12));
  });
  console.log([(row.metric === 'throughput' ? showSize(size) : '').padStart(17), ...columns].join('  ').trimEnd());
}

const { only, quick, write } = readOptions();
if (!modified('../dist/node/index.js')) fail('The package is not built. Run npm run build first');
const { ROWS } = await import('./rows.mjs');
const rows = ROWS.filter(
  (row) => only?.some((text) => titleOf(row).toLowerCase().includes(text.toLowerCase())) ?? true,
);
if (write && (only || quick)) fail(USAGE);
if (rows.length === 0) fail(`No row holds "${only.join('" or "')}". The rows are:\n${ROWS.map(titleOf).join('\n')}`);
if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  execSync('npm ci', { cwd: new URL('.', import.meta.url), stdio: 'inherit' });
}

// These need what was just installed.
const { closeChromium } = await import('./hosts/chromium.mjs');
const { measure } = await import('./measure.mjs');
const { writeReport } = await import('./report.mjs');

const points = [];
for (const row of rows) {
  console.log(titleOf(row));
  try {
    const measured = await measure(row, { pace: quick ? 0.25 : 1, warn: (message) => console.warn(`  ${message}`) });
    measured.forEach(print);
    points.push(...measured);
  } catch (error) {
    console.error(`  ${error.message}`);
    process.exitCode = 1;
  }
}
const chromiumVersion = await closeChromium();

console.log(`\n${goalTables(points)}`);
if (process.exitCode) console.error(`Some rows failed${write ? ', so nothing was written' : ''}`);
else if (write) await writeReport(points, chromiumVersion);
