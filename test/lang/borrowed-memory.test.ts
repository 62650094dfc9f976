import { lendingCopy } from '../../src/lang/bytes.js';
import { withScratch } from '../../src/lang/scratch.js';
import { sample } from '../support.js';

const isZero = (bytes: Uint8Array) => !bytes.some(Boolean);

test('long copies that are lent together stay apart, and each is wiped', async () => {
  const lent: Uint8Array[] = [];
  const lend = (length, seed) =>
    lendingCopy(sample(length, seed), async (copy) => {
      lent.push(copy);
      await new Promise(setImmediate);
      return Buffer.compare(copy, sample(length, seed));
    });
  expect(await lend(400_000, 0)).toBe(0);
  expect(await Promise.all([lend(300_000, 1), lend(300_000, 2), lend(500_000, 3)])).toEqual([0, 0, 0]);
  expect(lent.every(isZero)).toBe(true);
});

test('a copy that its borrower transfers is not lent again', async () => {
  await lendingCopy(sample(600_000), async ({ buffer }) => structuredClone(buffer, { transfer: [buffer] }));
  expect(await lendingCopy(sample(600_000), async (copy) => Buffer.compare(copy, sample(600_000)))).toBe(0);
});

test.each([0, 80, 5000, 100_000])(
  'scratch space of %i bytes is lent once at a time, and wiped after a failure',
  (length) => {
    let seen;
    const fail = (outer) => {
      seen = outer.fill(1);
      withScratch(length, (inner) => expect([inner.length, isZero(inner)]).toEqual([length, true]));
      expect(outer.every(Boolean)).toBe(true);
      throw new RangeError();
    };
    expect(() => withScratch(length, fail)).toThrow(RangeError);
    expect(isZero(seen)).toBe(true);
  },
);
