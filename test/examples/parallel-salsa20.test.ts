// Worker threads load the built package, so the example runs in a process of its own.
import { execFileSync } from 'node:child_process';

const { lengths, shared, refusals } = JSON.parse(
  execFileSync(process.execPath, [`${__dirname}/parallel-salsa20.mjs`], { encoding: 'utf8' }),
);

test('three threads give the bytes of one engine, for messages that run at the same time', () => {
  expect(lengths).toEqual({ 0: true, 1: true, 64: true, 129: true, 1000: true, 300_001: true });
});

test('the bytes around a message stay as they are', () => {
  expect(shared).toEqual([0, 0]);
});

test('a wrong key, unshared memory and a closed pool are refused', () => {
  expect(refusals).toEqual(['IllegalArgumentException', 'TypeError', 'Error']);
});
