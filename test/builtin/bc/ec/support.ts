import * as J from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';

export const bc = new BouncyCastleProvider();

export function seeded() {
  const random = J.SecureRandom.getInstance('SHA1PRNG');
  random.setSeed(1);
  return random;
}

/** A repeatable pair. A text for `setting` is the name of a curve. */
export function pairOf(algorithm: string, setting) {
  const generator = J.KeyPairGenerator.getInstance(algorithm, bc);
  generator.initialize(typeof setting === 'string' ? new J.ECGenParameterSpec(setting) : setting, seeded());
  return generator.generateKeyPair();
}
