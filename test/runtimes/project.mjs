// Sets up projects outside the checkout that depend on the package, as a user's would, and runs programs in them.
import { execFile, execSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { transformSync } from 'esbuild';
import { blocksOf } from '../java/recipes.mjs';

export const here = (file) => fileURLToPath(new URL(file, import.meta.url));

/** A file of one of the runtimes and tools that package.json, in this folder, lists. */
export const tool = (file) => here(`node_modules/${file}`);

const [wanted, installed] = [here('package-lock.json'), tool('.installed-lock.json')];
if (!fs.existsSync(installed) || !fs.readFileSync(installed).equals(fs.readFileSync(wanted))) {
  execSync('npm ci --loglevel=error', { cwd: here('.'), stdio: 'inherit' });
  fs.copyFileSync(wanted, installed);
}

/** A new folder in `parent`, which goes when the process ends. */
export function scratchIn(parent) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(parent, 'scratch-')));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

const scratch = scratchIn(os.tmpdir());

/** A new folder, from which no package can be reached. */
export const emptyFolder = () => fs.mkdtempSync(path.join(scratch, 'folder-'));

/** Generous, for a machine that is busy with other work. */
export const TIME_LIMIT = 600_000;

/** The tools must not call home, or leave caches behind. */
export const env = {
  ...process.env,
  DO_NOT_TRACK: '1',
  DENO_DIR: emptyFolder(),
  DENO_NO_UPDATE_CHECK: '1',
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  NEXT_TELEMETRY_DISABLED: '1',
};

/** Runs a command in a folder and gives what it printed. If it fails, the error tells that too. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, timeout: TIME_LIMIT })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

/** Packs a package as it stands, by default this one, and gives the archive's path. */
export async function pack(folder = '.') {
  const name = await run(folder, 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', scratch);
  return path.join(scratch, name.trim());
}

/** The first `ts` block of a page that holds `text`. */
export const exampleIn = (page, text = '') =>
  blocksOf(fs.readFileSync(page, 'utf8'), 'ts').find((block) => block.includes(text));

/** The README's example of `Cipher` by hand. */
export const CIPHER_EXAMPLE = exampleIn('README.md', 'KeyGenerator');

/** That example as a module, which exports a function that runs it and gives what it prints. */
function readmeModule() {
  const { code } = transformSync(CIPHER_EXAMPLE, { loader: 'ts' });
  const IMPORT = /^import .*\n/gm;
  const statements = code.replace(IMPORT, '').replace('console.log(', 'return (');
  return `${code.match(IMPORT).join('')}export function readmeExample() {\n${statements}}\n`;
}

/** Makes a project with the package installed from `source` and a copy of suite/, and gives its folder. */
export async function projectWith(source) {
  const folder = emptyFolder();
  fs.cpSync(here('suite'), folder, { recursive: true });
  writeFiles(folder, { 'package.json': '{}', 'readme.mjs': readmeModule() });
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error', source);
  return folder;
}
