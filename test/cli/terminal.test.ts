import { spawnSync } from 'node:child_process';
import { COMMAND, scratchFolder } from './run.js';

const folder = scratchFolder();
const hasScript = /util-linux/.test(`${spawnSync('script', ['--version']).stdout}`);

/** Runs a command line with a terminal for its output. */
function onTerminal(line) {
  const command = `"${process.execPath}" "${COMMAND}" ${line} --key-env KEY`;
  const env = { ...process.env, KEY: 'MySuperSecretKey' };
  return spawnSync('script', ['-qec', command, '/dev/null'], { cwd: folder.path, env, encoding: 'latin1' });
}

(hasScript ? test : test.skip)('a terminal gets Base64 or text, and never other bytes', () => {
  const sealed = (plain) => {
    folder.save('plain', plain);
    const { stdout } = onTerminal('encrypt AES -i plain');
    expect(stdout).toContain('--in-format base64');
    return folder.save('sealed', stdout.trim().split('\n').at(-1));
  };
  expect(onTerminal(`decrypt AES --in-format base64 -i ${sealed('hello')}`).stdout).toMatch(/\nhello$/);
  const line = `decrypt AES --in-format base64 -i ${sealed('\x1b[2J')}`;
  for (const { status, stdout } of [onTerminal(line), onTerminal(`${line} -o /dev/stdout`)]) {
    expect([status, stdout]).toEqual([1, expect.stringContaining('--out-format hex')]);
    expect(stdout).not.toContain('\x1b[2J');
  }
  expect(onTerminal(`${line} --out-format hex`).stdout).toContain('1b5b324a');
});
