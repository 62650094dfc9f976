import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { writeOutput } from '../../src/cli/output-file.js';
import { sample, toHex } from '../support.js';
import { COMMAND, jcaTs, scratchFolder } from './run.js';

const folder = scratchFolder();
const env = { KEY: toHex(sample(16)) };
const run = (line) => jcaTs(`${line} --key-env KEY`, { env, cwd: folder.path });

test('replaces its own input through a link, and keeps the mode', () => {
  fs.writeFileSync(folder.file('data'), sample(200_000), { mode: 0o640 });
  fs.symlinkSync('data', folder.file('link'));
  run('encrypt AES -i data -o link');
  expect(fs.statSync(folder.file('data'))).toMatchObject({ size: 200_016, mode: 0o100640 });
  run('decrypt AES -i data -o data');
  expect(toHex(fs.readFileSync(folder.file('link')))).toBe(toHex(sample(200_000)));
  expect(folder.names()).toEqual(['data', 'link']);
});

test('a failure makes no file, and leaves an existing one whole', () => {
  fs.writeFileSync(folder.file('cut'), sample(200_001));
  fs.writeFileSync(folder.file('old'), 'precious');
  expect([run('decrypt AES -i cut -o new').status, run('decrypt AES -i cut -o old').status]).toEqual([1, 1]);
  expect(fs.readFileSync(folder.file('old'), 'utf8')).toBe('precious');
  expect(folder.names()).toEqual(['cut', 'old']);
});

test.each(['SIGINT', 'SIGTERM'] as const)('%s leaves an existing file whole, and no draft', async (signal) => {
  fs.writeFileSync(folder.file('old'), 'precious');
  const args = [COMMAND, ...'encrypt AES --key-env KEY -o old'.split(' ')];
  const child = spawn(process.execPath, args, { env, cwd: folder.path });
  const exit = once(child, 'exit');
  child.stdin.write(sample(1000));
  while (folder.names().length < 2 && child.exitCode === null) await setTimeout(10);
  child.kill(signal);
  expect(await exit).toEqual([null, signal]);
  expect(fs.readFileSync(folder.file('old'), 'utf8')).toBe('precious');
  expect(folder.names()).toEqual(['old']);
});

const textOf = (name) => fs.readFileSync(folder.file(name), 'utf8');
const write = (name, text) => writeOutput(folder.file(name), Readable.from([text]));

test('appends to a descriptor that the shell opened, and leaves a pipe and a device what they are', () => {
  const script = `
    seal() { "${process.execPath}" "${COMMAND}" encrypt AES --key-env KEY --out-format hex -i /dev/null -o "$1"; }
    echo first > log; ln -s /dev/stdout link; mkfifo pipe
    seal /dev/stdout >> log; seal link >> log
    { seal /dev/fd/3; echo last >&3; } 3> third
    cat pipe > piped & seal pipe; wait
    seal /dev/null`;
  execFileSync('sh', ['-ec', script], { cwd: folder.path, env: { ...process.env, ...env }, stdio: 'pipe' });
  const sealed = textOf('piped');
  expect(sealed).toMatch(/^[\da-f]{32}\n$/);
  expect([textOf('log'), textOf('third')]).toEqual([`first\n${sealed}${sealed}`, `${sealed}last\n`]);
  expect([fs.statSync(folder.file('pipe')).isFIFO(), fs.statSync('/dev/null').isCharacterDevice()]).toEqual([
    true,
    true,
  ]);
  expect(folder.names()).toEqual(['link', 'log', 'pipe', 'piped', 'third']);
});

test('follows dangling links as the system does, and refuses a circle', async () => {
  fs.mkdirSync(folder.file('deep/down'), { recursive: true });
  const links = { down: 'deep/down', first: 'second', second: 'down/../new', circle: 'circle' };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, folder.file(name));
  await write('first', 'content');
  expect([textOf('deep/new'), fs.readlinkSync(folder.file('first'))]).toEqual(['content', 'second']);
  await expect(write('circle', 'content')).rejects.toThrow('ELOOP');
  await expect(write('deep/new/', 'other')).rejects.toThrow('names a folder');
});

describe('an existing file', () => {
  const fail = (code) => () => {
    throw Object.assign(new Error(code), { code });
  };
  beforeEach(() => fs.writeFileSync(folder.file('old'), 'precious', { mode: 0o640 }));
  afterEach(() => jest.restoreAllMocks());

  test('keeps its owner and group', async () => {
    // Only root can give a file away. Others have at least their own groups.
    const [uid, gid] = process.getuid() === 0 ? [12345, 23456] : [process.getuid(), process.getgroups().at(-1)];
    fs.chownSync(folder.file('old'), uid, gid);
    await write('old', 'new');
    expect(fs.statSync(folder.file('old'))).toMatchObject({ uid, gid, mode: 0o100640, size: 3 });
  });

  test.each([
    ['fchownSync', 'EPERM', 'short'],
    ['renameSync', 'EBUSY', 'longer than it was'],
  ] as const)('is filled in place if %s meets %s', async (call, code, text) => {
    const { ino } = fs.statSync(folder.file('old'));
    jest.spyOn(fs, call).mockImplementation(fail(code));
    await write('old', text);
    expect([textOf('old'), fs.statSync(folder.file('old')).ino, folder.names()]).toEqual([text, ino, ['old']]);
  });

  test('stays whole if the disk fills while it is filled in place', async () => {
    const { writeSync } = fs;
    jest.spyOn(fs, 'fchownSync').mockImplementation(() => {
      const writeUpToTen = (fd, bytes, offset, _, at) =>
        at < 10 ? writeSync(fd, bytes, offset, 1, at) : fail('ENOSPC')();
      jest.spyOn(fs, 'writeSync').mockImplementation(writeUpToTen as never);
      fail('EPERM')();
    });
    await expect(write('old', 'longer than it was')).rejects.toThrow('ENOSPC');
    expect([textOf('old'), folder.names()]).toEqual(['precious', ['old']]);
  });

  test('parts from its hard links with a warning, as empty input has one', () => {
    fs.linkSync(folder.file('old'), folder.file('twin'));
    const { status, stderr } = run('decrypt AES -o old');
    expect([status, textOf('old'), textOf('twin')]).toEqual([0, '', 'precious']);
    expect(stderr).toMatch(/input is empty.*hard links/s);
  });
});
