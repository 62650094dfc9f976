// Installs what is missing, and builds dist/ if it is missing or older than what it is built from. The workspace tools/
// is a third of the install, so it is left out until a command asks for it with `--tools`.
import { execSync } from 'node:child_process';
import fs from 'node:fs';

const SOURCES = [
  ...['src', 'assembly', 'package.json', 'rollup.config.mjs', 'tsconfig.json'],
  ...['scripts/build', 'scripts/build-kernels.mjs', 'scripts/build-parser.mjs', 'scripts/entry-points.mjs'],
];
const WRITTEN_LAST = 'dist/cjs/package.json';

function lastChange(path) {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  const children = stats?.isDirectory() ? fs.readdirSync(path) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...children.map((name) => lastChange(`${path}/${name}`)));
}

const run = (command) => execSync(command, { stdio: 'inherit' });

/** Whether a package that the manifest in `folder` names is not installed. */
function lacksPackages(folder) {
  const { dependencies, devDependencies } = JSON.parse(fs.readFileSync(`${folder}/package.json`, 'utf8'));
  return Object.keys({ ...dependencies, ...devDependencies }).some((name) => !fs.existsSync(`node_modules/${name}`));
}

// `npm run -s` would also silence the reason why an install fails.
const INSTALL = '--include=dev --ignore-scripts --loglevel=warn';
if (lacksPackages('.')) run(`npm ci --workspaces=false ${INSTALL}`);
if (process.argv.includes('--tools') && lacksPackages('tools')) run(`npm install --no-save ${INSTALL}`);
if (SOURCES.some((path) => lastChange(path) > lastChange(WRITTEN_LAST))) run('npm run build');
