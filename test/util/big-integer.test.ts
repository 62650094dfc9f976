import { IllegalArgumentException, NumberFormatException } from 'jca-ts';
import { newBigInteger, toByteArray } from 'jca-ts/util';
import { fromHex } from '../support.js';

// OpenJDK 17's answers.
test.each([
  [0n, '00'],
  [-1n, 'ff'],
  [127n, '7f'],
  [128n, '0080'],
  [-128n, '80'],
  [-129n, 'ff7f'],
  [2n ** 64n, '010000000000000000'],
])('%d is %s', (value, hex) => {
  expect(toByteArray(value)).toStrictEqual(fromHex(hex));
  expect(newBigInteger(fromHex(hex))).toBe(value);
});

test('a magnitude takes its sign from signum', () => {
  expect([1, -1].map((signum) => newBigInteger(signum, Int8Array.of(-1)))).toEqual([255n, -255n]);
  expect(newBigInteger(0, new Uint8Array(0))).toBe(0n);
});

test('what is not a number is refused', () => {
  expect(() => newBigInteger(new Uint8Array(0))).toThrow(NumberFormatException);
  expect(() => newBigInteger(0, fromHex('01'))).toThrow(NumberFormatException);
  expect(() => newBigInteger(2, fromHex('01'))).toThrow(NumberFormatException);
  expect(() => toByteArray(1 as never)).toThrow(IllegalArgumentException);
});
