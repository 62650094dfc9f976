// Measures how many spoiled translations `jca-ts check` catches, and fails unless that is all, with no false alarm.
// Usage: node test/check/spoiled.mjs PROGRAMS [--only TEXT] [--each NUMBER]
// PROGRAMS has a folder of Java for each program. `Main.java` is withheld, so that the check must find its own inputs.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { jar, scratchFolder } from '../java/jvm.mjs';
import { SPOILS } from './spoils.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: '' }, each: { type: 'string', default: '2' } },
});
const [root] = positionals;
if (!root) throw new Error('Name the folder of programs');

const JARS = ['bcprov', 'commons-codec', 'commons-lang3'].map(jar);
const scratch = scratchFolder();

const jcaTs = (...args) => spawnSync(process.execPath, ['dist/node/cli.js', ...args], { encoding: 'utf8' });
const filesIn = (folder, ending) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending) && name !== 'Main.java')
    .sort()
    .map((name) => path.join(folder, name));

/** The methods that differ. */
function differing({ sources, out }) {
  const { stdout, stderr } = jcaTs(
    'check',
    ...sources,
    '--against',
    out,
    '--class-path',
    JARS.join(path.delimiter),
    '--json',
  );
  if (!stdout) throw new Error(`${out}: ${stderr}`);
  return JSON.parse(stdout).methods.filter(({ verdict }) => verdict === 'differs');
}

const programs = fs.readdirSync(root).flatMap((name) => {
  const program = { name, sources: filesIn(path.join(root, name), '.java'), out: path.join(scratch, name) };
  const { status, stderr } = jcaTs('translate', ...program.sources, '--js', '--out', program.out);
  if (status !== 0) console.log(`left out     ${name}, which is not translated: ${stderr.split('\n')[0]}`);
  return status === 0 ? [program] : [];
});

let alarms = 0;
for (const program of values.only ? [] : programs) {
  const found = differing(program);
  alarms += found.length;
  for (const each of found) console.log(`FALSE ALARM ${program.name}: ${JSON.stringify(each)}`);
}

let [kinds, tried, caught] = [0, 0, 0];
for (const [kind, pattern, replacement] of SPOILS.filter(([name]) => new RegExp(values.only).test(name))) {
  const sites = programs.flatMap((program) => {
    const file = filesIn(program.out, '.js').find((each) => pattern.test(fs.readFileSync(each, 'utf8')));
    return file ? [{ program, file }] : [];
  });
  if (sites.length > 0) kinds++;
  else console.log(`no site      ${kind}`);
  for (const { program, file } of sites.slice(0, Number(values.each))) {
    const code = fs.readFileSync(file, 'utf8');
    fs.writeFileSync(file, `import * as util from 'jca-ts/util';\n${code.replace(pattern, replacement)}`);
    const [found] = differing(program);
    fs.writeFileSync(file, code);
    tried++;
    caught += Number(!!found);
    console.log(
      `${found ? 'caught' : 'MISSED'}       ${kind}, in ${program.name}${found ? `: ${found.input.slice(0, 100)}` : ''}`,
    );
  }
}
console.log(`Caught ${caught} of ${tried} spoiled translations, of ${kinds} kinds. False alarms: ${alarms}`);
process.exitCode = caught === tried && alarms === 0 && (kinds >= 20 || values.only) ? 0 : 1;
