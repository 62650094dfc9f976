import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { main } from '../../src/cli/main.js';

export const COMMAND = path.resolve('dist/node/cli.js');

/** Runs the built command. */
export function jcaTs(line: string | string[], { input = '' as string | Uint8Array, env = {}, cwd = '.' } = {}) {
  const args = typeof line === 'string' ? line.split(' ').filter(Boolean) : line;
  const result = spawnSync(process.execPath, [COMMAND, ...args], { input, cwd, env: { ...process.env, ...env } });
  const bytes = new Uint8Array(result.stdout);
  return { status: result.status, bytes, stdout: `${result.stdout}`, stderr: `${result.stderr}` };
}

/** What `action` gives and writes, with these variables set. */
export async function captured<Result>(env: Record<string, string>, action: () => Promise<Result>) {
  const [stdout, stderr]: Uint8Array[][] = [[], []];
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    jest.spyOn(process[name], 'write').mockImplementation((chunk) => {
      (name === 'stdout' ? stdout : stderr).push(Buffer.from(chunk));
      return true;
    }),
  );
  Object.assign(process.env, env);
  try {
    return { status: await action(), stdout: `${Buffer.concat(stdout)}`, stderr: `${Buffer.concat(stderr)}` };
  } finally {
    for (const spy of spies) spy.mockRestore();
    for (const name of Object.keys(env)) delete process.env[name];
  }
}

/** Runs the command's source in this process, which is quicker. The input must be a file. */
export const inProcess = (line: string, env = {}) => captured(env, () => main(line.split(' ').filter(Boolean)));

/** A new folder for each test. */
export function scratchFolder() {
  const folder = {
    path: '',
    file: (name) => path.join(folder.path, name),
    /** Writes a file, and gives its path. */
    save: (name, content) => (fs.writeFileSync(folder.file(name), content), folder.file(name)),
    names: () => fs.readdirSync(folder.path).sort(),
  };
  beforeEach(() => (folder.path = fs.mkdtempSync(path.join(os.tmpdir(), 'jca-ts-'))));
  afterEach(() => fs.rmSync(folder.path, { recursive: true }));
  return folder;
}
