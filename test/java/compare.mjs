// Compares the built package with a live JVM: `compare.mjs [--seed text]`. With `--record`, saves Java's answers.
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import * as ours from 'jca-ts';
import { startJvm } from './jvm.mjs';
import { digest, groups, observe } from './observe.mjs';

const { values } = parseArgs({ options: { record: { type: 'boolean' }, seed: { type: 'string', default: '1' } } });
const java = startJvm().J;
const cases = Object.values(groups).flatMap((group) => [...group()]);

if (values.record) {
  const lines = cases.map((each) => `${digest(observe(each, '1', java))} ${each.id}\n`);
  fs.writeFileSync(new URL('answers.txt', import.meta.url), lines.join(''));
  process.exit(0);
}

let failed = 0;
for (const each of cases) {
  const expected = observe(each, values.seed, java);
  const pairs = each.crosses
    ? [
        [ours, java],
        [java, ours],
      ]
    : [[ours, ours]];
  const wrong = pairs
    .map((pair) => observe(each, values.seed, ...pair))
    .find((seen) => digest(seen) !== digest(expected));
  if (!wrong) continue;
  failed++;
  const step = [...expected, undefined].findIndex((line, i) => line !== wrong[i]);
  console.log(`${each.id}\n  Java  ${expected[step]?.slice(0, 150)}\n  here  ${wrong[step]?.slice(0, 150)}`);
}
console.log(`java: ${cases.length - failed} passed, ${failed} failed`);
process.exit(failed > 0 ? 1 : 0);
