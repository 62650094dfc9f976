// Installs the tools if they are missing, and builds dist/ if it is missing or older than what it is built from.
import { execSync } from 'node:child_process';
import fs from 'node:fs';

const SOURCES = ['src', 'assembly', 'scripts/build-kernels.mjs', 'package.json', 'rollup.config.mjs', 'tsconfig.json'];
const WRITTEN_LAST = 'dist/cjs/package.json';

function lastChange(path) {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  const children = stats?.isDirectory() ? fs.readdirSync(path) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...children.map((name) => lastChange(`${path}/${name}`)));
}

const run = (command) => execSync(command, { stdio: 'inherit' });

if (!fs.existsSync('node_modules/rollup')) run('npm ci --include=dev --ignore-scripts');
if (SOURCES.some((path) => lastChange(path) > lastChange(WRITTEN_LAST))) run('npm run build');
