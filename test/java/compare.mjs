// Compares the built package with a live JVM: `compare.mjs [group…] [--seed text] [--only text]`. `--steps` prints
// Java's steps, and `--record` saves its answers. `REFEREE=25 JDK_BIN=<the folder of its java>` chooses a release.
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { REFEREE, startJvm } from './jvm.mjs';
import { digest, isRefereedBy, listSteps, observe } from './observe.mjs';
import { follow, ours } from './ours.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    record: { type: 'boolean' },
    steps: { type: 'boolean' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
  },
});
const everyGroup = fs.readdirSync(new URL('cases', import.meta.url)).map((file) => file.replace('.mjs', ''));
const java = startJvm();
follow(REFEREE);

/** A later release's file holds only the answers that are not 17's. */
function record(group, cases) {
  const lines = cases.map((each) => `${digest(observe(each, '1', java))} ${each.id}\n`);
  const base = new URL(`answers/${group}.txt`, import.meta.url);
  if (REFEREE === 17) return fs.writeFileSync(base, lines.join(''));
  const known = new Set(fs.readFileSync(base, 'utf8').split(/(?<=\n)/));
  const differing = lines.filter((line) => !known.has(line));
  const file = new URL(`answers/${group}.${REFEREE}.txt`, import.meta.url);
  if (differing.length > 0) fs.writeFileSync(file, differing.join(''));
  else fs.rmSync(file, { force: true });
}

function agrees(testCase) {
  const expected = observe(testCase, values.seed, java);
  if (values.steps) console.log(`${testCase.id}\n${listSteps(expected)}`);
  const pairs = testCase.crosses
    ? [
        [ours, java],
        [java, ours],
      ]
    : [[ours, ours]];
  const wrong = pairs
    .map((pair) => observe(testCase, values.seed, ...pair))
    .find((seen) => digest(seen) !== digest(expected));
  if (!wrong) return true;
  const step = [...expected, undefined].findIndex((line, i) => line !== wrong[i]);
  console.log(`${testCase.id}\n  Java  ${expected[step]?.slice(0, 150)}\n  here  ${wrong[step]?.slice(0, 150)}`);
  return false;
}

const outcomes = [];
for (const group of positionals.length > 0 ? positionals : everyGroup) {
  const cases = [...(await import(`./cases/${group}.mjs`)).default()].filter((each) => isRefereedBy(REFEREE, each));
  if (values.record) record(group, cases);
  else outcomes.push(...cases.filter(({ id }) => id.includes(values.only)).map(agrees));
}
if (values.record) process.exit(0);

const passed = outcomes.filter(Boolean).length;
console.log(`java: ${passed} passed, ${outcomes.length - passed} failed`);
process.exit(passed > 0 && passed === outcomes.length ? 0 : 1);
