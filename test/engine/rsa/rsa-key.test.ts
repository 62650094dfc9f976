import { checkPrimeSync, constants, privateDecrypt, publicEncrypt } from 'node:crypto';
import fc from 'fast-check';
import { nativeRsa, nativeRsaKey } from '../../../src/backend/node/rsa.js';
import { passesMillerRabin, plainRsaKey } from '../../../src/backend/plain/rsa-keygen.js';
import { runNow } from '../../../src/lang/steps.js';
import { DataLengthException } from '../../../src/engine/exceptions.js';
import { RsaKey } from '../../../src/engine/rsa/rsa-key.js';
import { bitLength, fromUnsignedBytes, toBytes } from '../../../src/lang/bigint.js';
import { IllegalStateException } from '../../../src/lang/exceptions.js';
import { gcd, modInverse, modPow } from '../../../src/lang/modular.js';
import { platformRandom } from '../../../src/lang/random.js';
import { onEveryBackend, sample, toHex } from '../../support.js';
import { fixture } from './support.js';

const { n, e, d, crt, publicKey, privateKey } = fixture(1025);
const privateNumbers = { n, exponent: d, isPrivate: true, crt };
const raw = (key) => ({ key, padding: constants.RSA_NO_PADDING });

onEveryBackend(() => {
  test('agrees with OpenSSL, through more than one blinding', () => {
    const [forward, backward] = [new RsaKey({ n, exponent: e, isPrivate: false }), new RsaKey(privateNumbers)];
    const drawn = Array.from({ length: 35 }, (_, i) => fromUnsignedBytes(sample(129, i)) % n);
    for (const block of [0n, 1n, crt.p, n - 1n, ...drawn].map((value) => toBytes(value, 129))) {
      expect(toHex(forward.apply(block))).toBe(toHex(publicEncrypt(raw(publicKey), block)));
      expect(toHex(backward.apply(block))).toBe(toHex(privateDecrypt(raw(privateKey), block)));
    }
  });

  test('gives one result with the primes, with them swapped, and without them', () => {
    const swapped = { e, p: crt.q, q: crt.p, dP: crt.dQ, dQ: crt.dP, qInv: modInverse(crt.p, crt.q)! };
    const results = [crt, swapped, undefined, { ...crt, e: 0n }].map((its) =>
      toHex(new RsaKey({ ...privateNumbers, crt: its }).apply(sample(100))),
    );
    expect(new Set(results).size).toBe(1);
  });

  test('takes just the numbers below the modulus, whatever their length', () => {
    const key = new RsaKey({ n, exponent: 1n, isPrivate: false });
    expect(toHex(key.apply(toBytes(n - 1n, 140)))).toBe(toHex(toBytes(n - 1n, 129)));
    for (const input of [toBytes(n, 129), toBytes(1n << 1100n, 140)]) {
      expect(() => key.apply(input)).toThrow(DataLengthException);
    }
  });

  test.each(['e', 'p', 'q', 'dP', 'dQ', 'qInv'])('releases no result if %s is wrong', (name) => {
    const key = new RsaKey({ ...privateNumbers, crt: { ...crt, [name]: crt[name] + 2n } });
    expect(() => key.apply(sample(100))).toThrow(IllegalStateException);
  });

  test('works with keys that OpenSSL refuses', () => {
    for (const [modulus, exponent] of [
      [2n * n, e],
      [n ** 4n, 2n ** 65n + 1n],
    ]) {
      const result = new RsaKey({ n: modulus, exponent, isPrivate: false }).apply(Uint8Array.of(7));
      expect(fromUnsignedBytes(result)).toBe(modPow(7n, exponent, modulus));
    }
  });
});

test('OpenSSL takes an ordinary key, so the fallback is not all that runs', () => {
  expect(fromUnsignedBytes(nativeRsa(privateNumbers)!(toBytes(1n, 129)))).toBe(1n);
});

test('every number is limited to 16,384 bits', () => {
  const most = (1n << 16384n) - 1n;
  expect(new RsaKey({ n: most, exponent: e, isPrivate: false }).bits).toBe(16384);
  for (const change of [{ n: most + 2n }, { exponent: most + 2n }, { crt: { ...crt, dP: most + 2n } }]) {
    expect(() => new RsaKey({ ...privateNumbers, ...change })).toThrow(/16384 bits/);
  }
});

test('modular arithmetic keeps its laws', () => {
  const big = fc.bigInt(2n, 1n << 200n);
  fc.assert(
    fc.property(big, big, big, fc.bigInt(0n, 40n), (base, exponent, modulus, small) => {
      expect(modPow(base, small, modulus)).toBe(base ** small % modulus);
      expect(modPow(base, exponent + small, modulus)).toBe((modPow(base, exponent, modulus) * base ** small) % modulus);
      const inverse = modInverse(base, modulus);
      expect(inverse && (inverse * base) % modulus).toBe(gcd(base, modulus) === 1n ? 1n : undefined);
    }),
    { seed: 1 },
  );
});

describe.each([
  ['OpenSSL', nativeRsaKey],
  ['bigint', (bits, exponent) => runNow(plainRsaKey(bits, exponent, platformRandom))],
])('key generation by %s', (_, generate) => {
  test.each([
    [512, 3n],
    [777, 65537n],
  ])('makes a sound key of %i bits', (bits, exponent) => {
    const key = generate(bits, exponent)!;
    const { p, q, dP, dQ, qInv } = key.crt!;
    expect([bitLength(key.n), p * q, checkPrimeSync(p), checkPrimeSync(q)]).toEqual([bits, key.n, true, true]);
    expect([(exponent * dP) % (p - 1n), (exponent * dQ) % (q - 1n), (q * qInv) % p]).toEqual([1n, 1n, 1n]);
    expect([key.exponent % (p - 1n), key.exponent % (q - 1n)]).toEqual([dP, dQ]);
  });
});

test('Miller-Rabin sees through Carmichael numbers and strong pseudoprimes', () => {
  const verdicts = [561n, 41041n, 2047n, 3215031751n, 65537n, 2n ** 61n - 1n].map((value) =>
    runNow(passesMillerRabin(value, bitLength(value), platformRandom)),
  );
  expect(verdicts).toEqual([false, false, false, false, true, true]);
});

test('key generation ends when the random source is stuck', () => {
  expect(() => runNow(plainRsaKey(128, 65537n, { nextBytes: (bytes) => void bytes.fill(7) }))).toThrow(
    /repeats itself/,
  );
});
