import { ArithmeticException, IllegalArgumentException, NumberFormatException } from 'jca-ts';
import { bitLength, mod, modInverse, modPow, newBigInteger, toByteArray } from 'jca-ts/util';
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

test('the arithmetic is that of BigInteger', () => {
  expect([0n, -1n, 255n, 256n, -256n, -257n].map(bitLength)).toEqual([0, 0, 8, 9, 8, 9]);
  expect([mod(-7n, 5n), mod(-10n, 5n), modInverse(-3n, 7n), modInverse(4n, 1n)]).toEqual([3n, 0n, 2n, 0n]);
  expect([modPow(-2n, 3n, 7n), modPow(3n, -2n, 7n), modPow(0n, 0n, 7n), modPow(5n, 0n, 1n)]).toEqual([6n, 4n, 1n, 0n]);
  const prime = 2n ** 521n - 1n;
  expect(modPow(3n, prime - 2n, prime)).toBe(modInverse(3n, prime));
  for (const refused of [
    () => mod(1n, 0n),
    () => modPow(1n, 1n, -7n),
    () => modInverse(2n, 4n),
    () => modPow(2n, -1n, 4n),
  ]) {
    expect(refused).toThrow(ArithmeticException);
  }
});
