// The Java programs in programs/, and their translations by the built command. A name that ends in -21 needs that release.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const ROOT = 'test/translate/programs';

const node = (args, options) => spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1 << 28, ...options });

export const programs = () =>
  fs
    .readdirSync(ROOT)
    .map((name) => ({ name, folder: path.join(ROOT, name), since: Number(/-(2\d)$/.exec(name)?.[1] ?? 17) }));

/** What Java printed, as `compare.mjs --record` found it. */
export const recorded = ({ folder }) => fs.readFileSync(path.join(folder, 'output.txt'), 'utf8');
export const record = ({ folder }, output) => fs.writeFileSync(path.join(folder, 'output.txt'), output);

/** Translates a program into a project that has this package installed. Gives the obstacles, if there are any. */
export function translateInto(project, { name, folder }, ...options) {
  if (!fs.existsSync(path.join(project, 'node_modules'))) {
    fs.mkdirSync(path.join(project, 'node_modules'), { recursive: true });
    fs.symlinkSync(path.resolve('.'), path.join(project, 'node_modules/jca-ts'), 'junction');
    fs.writeFileSync(path.join(project, 'package.json'), '{ "type": "module" }');
  }
  const { status, stderr } = node([
    'dist/node/cli.js',
    'translate',
    folder,
    '--out',
    path.join(project, name),
    '--force',
    ...options,
  ]);
  return status === 0 ? undefined : stderr;
}

/** What the translated `main` prints, and then its error if it fails. */
export function runTranslated(project, { name }) {
  const main = "import { Main } from './Main.js'; Main.main([]);";
  const { status, stdout, stderr } = node(['--input-type=module', '-e', main], { cwd: path.join(project, name) });
  return status === 0 ? stdout : stdout + stderr.trim().replaceAll('\n', ' ').slice(0, 600);
}

export function firstDifference(java, here) {
  const [expected, actual] = [java.split('\n'), here.split('\n')];
  const at = [...expected, undefined].findIndex((line, i) => line !== actual[i]);
  return at < 0 ? undefined : `line ${at + 1} differs\n  Java  ${expected[at]}\n  here  ${actual[at]}`;
}
