// What the JVM's bridge cannot carry. The rest is in java/cases/helpers.mjs.
import { ByteArrayInputStream, ByteArrayOutputStream, DataInputStream, DataOutputStream } from 'jca-ts';
import { expectTypedErrors, mutationsOf } from '../mutations.js';
import { fromHex, toHex } from '../support.js';

test.each([
  ['Float', -1.5, 'bfc00000'],
  ['Float', NaN, '7fc00000'],
  ['Double', 0.1, '3fb999999999999a'],
  ['Double', -0, '8000000000000000'],
  ['Char', '€', '20ac'],
  ['Long', -(2n ** 63n) + 1n, '8000000000000001'],
])('a %s of %s is %s', (type, value, hex) => {
  const sink = new ByteArrayOutputStream();
  new DataOutputStream(sink)[`write${type}`](value);
  expect(toHex(sink.toByteArray())).toBe(hex);
  expect(new DataInputStream(new ByteArrayInputStream(fromHex(hex)))[`read${type}`]()).toBe(value);
});

test('damaged text gives a result or a typed error', () => {
  const originals = [fromHex('0008 41 c080 c3a9 e282ac')];
  expectTypedErrors(mutationsOf(originals), 200, (bytes) =>
    new DataInputStream(new ByteArrayInputStream(bytes)).readUTF(),
  );
});
