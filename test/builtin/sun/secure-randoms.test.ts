import { SecureRandom } from 'jca-ts';
import { sample } from '../../support.js';

const seeded = (random) => (random.setSeed(sample(8)), random);

test.each([
  ['made with a seed', () => new SecureRandom(sample(8))],
  ['the default, seeded', () => seeded(new SecureRandom())],
  ['NativePRNG, seeded', () => seeded(SecureRandom.getInstance('NativePRNG'))],
  ['DRBG, seeded', () => seeded(SecureRandom.getInstance('DRBG'))],
  ['SHA1PRNG, unseeded', () => SecureRandom.getInstance('SHA1PRNG')],
  [
    'SHA1PRNG, seeded after its first output',
    () => {
      const random = SecureRandom.getInstance('SHA1PRNG');
      random.nextBoolean();
      return seeded(random);
    },
  ],
])('%s, does not repeat', (_, create) => expect(create().nextLong()).not.toBe(create().nextLong()));

test('a seeded SHA1PRNG still draws seeds from the platform', () => {
  const seed = () => seeded(SecureRandom.getInstance('SHA1PRNG')).generateSeed(16);
  expect(seed()).not.toEqual(seed());
});
