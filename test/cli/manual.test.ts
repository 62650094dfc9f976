import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { COMMAND, scratchFolder } from './run.js';

const folder = scratchFolder();

test('the examples in docs/command-line.md run', () => {
  const [, script] = /```sh\n(.*?)```/s.exec(fs.readFileSync('docs/command-line.md', 'utf8'));
  fs.copyFileSync('test/fixtures/stores/keytool.p12', folder.file('keytool.p12'));
  const lines = script.replaceAll('npx jca-ts', `"${process.execPath}" "${COMMAND}"`);
  const output = execFileSync('sh', ['-ec', lines], { cwd: folder.path, encoding: 'utf8', stdio: 'pipe' });
  expect(output).toMatch(/MGF1 with SHA-1.*\nCertain: .*--iterations 1000 .*\nhello\nhello\n$/s);
});
