// The properties and the parsers with more inputs, then call sequences and random Java programs on the live JVM, under fresh
// seeds: `long-run.mjs [--runs 10] [--seed n]`.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '10' }, seed: { type: 'string', default: `${randomInt(1e9)}` } },
});
const { runs, seed } = values;
if (!/^[1-9]\d*$/.test(runs) || !/^\d+$/.test(seed)) throw new Error('--runs and --seed take whole numbers');
console.log(`To repeat this run: --runs ${runs} --seed ${seed}`);

const SCALED = ['trust/properties', 'trust/parsers', 'read-keys', 'certificate-factory', 'key-store/readers'];
const env = { ...process.env, TRUST_RUNS: runs, TRUST_SEED: seed };
const commands = [
  ['node_modules/jest/bin/jest.js', ...SCALED, '--runInBand', `--testTimeout=${60_000 * runs}`],
  ['test/java/compare.mjs', 'sequences', '--seed', seed],
  ['test/translate/compare.mjs', '--random', `${5 * runs}`, '--seed', seed],
];
const results = commands.map((args) => spawnSync(process.execPath, args, { env, stdio: 'inherit' }));
process.exit(results.every(({ status }) => status === 0) ? 0 : 1);
