import { pbkdf2Sync } from 'node:crypto';
import { findDigest } from '../../../src/builtin/shared/digest/algorithms.js';
import { bytesToKey, pbkdf1, pbkdf2, pkcs12, pkcs12MacKey } from '../../../src/engine/derivation/functions.js';
import { runLater } from '../../../src/lang/steps.js';
import { onEveryBackend, sample, toHex } from '../../support.js';

const NAMES = ['SHA-1', 'SHA-224', 'SHA-256', 'SHA-384', 'SHA-512', 'SHA-512/224', 'SHA-512/256', 'SHA3-256', 'MD5'];
const digest = (name) => findDigest(name)!.create();

onEveryBackend(() => {
  describe.each(NAMES)('PBKDF2 over %s', (name) => {
    function check(password, salt, iterations, size) {
      const expected = pbkdf2Sync(password, salt, iterations, size, name);
      expect(toHex(pbkdf2(digest(name), { password, salt, iterations }, size, 0).key)).toBe(toHex(expected));
    }

    test('agrees with OpenSSL around each block size, and leaves the password alone', () => {
      for (const passwordSize of [0, 63, 64, 65, 127, 128, 129]) {
        const password = sample(passwordSize);
        for (const size of [1, 20, 64, 65, 200]) check(password, sample(size - 1, 1), 3, size);
        expect(password).toEqual(sample(passwordSize));
      }
      expect(pbkdf2(digest(name), { password: sample(9), salt: sample(8), iterations: 3 }, 0, 0).key).toHaveLength(0);
    });

    test('agrees with OpenSSL over more than one step', () => check(sample(9), sample(8), 1026, 16));
  });
});

test.each(Object.entries({ pbkdf1, pbkdf2, pkcs12, pkcs12MacKey, bytesToKey }))(
  '%s gives the same later as now',
  async (_, derivation) => {
    const input = { password: sample(9), salt: sample(8), iterations: 2100 };
    const later = await runLater(derivation.steps(digest('SHA-1'), input, 12, 8));
    expect(later).toEqual(derivation(digest('SHA-1'), input, 12, 8));
  },
);

test.each(Object.entries({ pbkdf1, pbkdf2, pkcs12 }))('%s pauses often when nothing takes it over', (_, derivation) => {
  // Iterating answers each job with nothing.
  const steps = derivation.steps(digest('SHA-1'), { password: sample(9), salt: sample(8), iterations: 10_000 }, 8, 0);
  expect([...steps].length).toBeGreaterThan(9);
});
