// Runs Java programs on a JVM, and translated on Node after `tsc --strict`. Both must print the same.
//   compare.mjs [TEXT] [--record] [--keep DIR]   the programs beside this file whose name holds TEXT
//   compare.mjs --random COUNT [--seed N]        that many random programs
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { REFEREE, jar, javaTool, scratchFolder } from '../java/jvm.mjs';
import { firstDifference, programs, record, translateInto, runTranslated } from './programs.mjs';
import { randomProgram } from './random-program.mjs';

const METHODS_IN_A_RANDOM_PROGRAM = 60;
const LIBRARIES = ['bcprov', 'bcpkix', 'bcutil', 'commons-codec', 'commons-lang3', 'slf4j-api'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    random: { type: 'string' },
    seed: { type: 'string', default: '1' },
    record: { type: 'boolean' },
    keep: { type: 'string' },
  },
});
const run = (command, args, options) => spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 28, ...options });
const project = values.keep ?? scratchFolder();

function randomPrograms() {
  return Array.from({ length: Number(values.random) }, (_, i) => {
    const seed = Number(values.seed) + i;
    const folder = path.join(project, 'java', `seed-${seed}`);
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, 'Main.java'), randomProgram(seed, METHODS_IN_A_RANDOM_PROGRAM));
    return { name: `seed-${seed}`, folder };
  });
}

function onJava({ folder }) {
  const classes = scratchFolder();
  const classPath = ['-cp', [classes, ...LIBRARIES.map(jar)].join(path.delimiter)];
  const quick = '-XX:TieredStopAtLevel=1';
  const built = run(javaTool('java'), [
    quick,
    '-m',
    'jdk.compiler/com.sun.tools.javac.Main',
    '-encoding',
    'UTF-8',
    ...classPath,
    '-d',
    classes,
    '-sourcepath',
    folder,
    `${folder}/Main.java`,
  ]);
  const ran =
    built.status === 0
      ? run(javaTool('java'), [quick, '-Dfile.encoding=UTF-8', '-Dstdout.encoding=UTF-8', ...classPath, 'Main'])
      : built;
  if (ran.status !== 0) throw new Error(`${folder} fails on Java: ${ran.stderr}`);
  return ran.stdout;
}

const chosen = values.random
  ? randomPrograms()
  : programs().filter(({ name, since }) => name.includes(positionals[0] ?? '') && since <= REFEREE);
const refusals = chosen.map((program) => translateInto(project, program));
const compilerOptions = {
  strict: true,
  module: 'nodenext',
  target: 'es2022',
  lib: ['esnext'],
  types: [],
  skipLibCheck: true,
};
fs.writeFileSync(
  path.join(project, 'tsconfig.json'),
  JSON.stringify({ compilerOptions, include: chosen.map(({ name }) => name) }),
);
const complaints = run(process.execPath, [path.resolve('node_modules/typescript/bin/tsc')], { cwd: project })
  .stdout.split('\n')
  .filter((line) => / error TS/.test(line));

const faults = chosen.flatMap((program, i) => {
  const expected = onJava(program);
  if (values.record) record(program, expected);
  const own = complaints.filter((line) => line.startsWith(`${program.name}/`));
  const found = [
    refusals[i],
    ...own.slice(0, 10),
    refusals[i] ? undefined : firstDifference(expected, runTranslated(project, program)),
  ].filter(Boolean);
  return found.length > 0 ? [`${program.name}:\n${found.join('\n')}`] : [];
});
const unplaced = complaints.filter((line) => !chosen.some(({ name }) => line.startsWith(`${name}/`)));
for (const fault of [...faults, ...unplaced]) console.log(fault);
console.log(`translation: ${chosen.length - faults.length} passed, ${faults.length} failed`);
process.exit(faults.length + unplaced.length > 0 || chosen.length === 0 ? 1 : 0);
