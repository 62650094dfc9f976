// In a process of its own, because Jest would not survive the extensions. `test:runtimes` runs more under them.
import { execFileSync } from 'node:child_process';

test('the ciphers keep their contract where the built-in prototypes have been extended', () => {
  const passed = execFileSync(process.execPath, [`${__dirname}/extended-built-ins.mjs`], { encoding: 'utf8' });
  expect(Number(passed)).toBeGreaterThan(50);
});
