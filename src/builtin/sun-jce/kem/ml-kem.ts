import * as noble from '../../../backend/noble.js';
import { hash } from '../../../engine/digest/hash.js';
import { SHA3Digest } from '../../../engine/digest/sha3.js';
import { rangesEqual, wiping } from '../../../lang/bytes.js';
import { randomBytes } from '../../../lang/random.js';
import { InvalidKeyException } from '../../../lang/security-exceptions.js';
import type { AlgorithmFamily } from '../../family.js';
import { type KemSizes, type Mechanism, MechanismSpi } from './mechanism.js';
import { type LatticeKeyRules, type ParameterSet, usableKey } from '../../shared/module-lattice/keys.js';
import { latticeServices, parameterSet } from '../../shared/module-lattice/services.js';

const MODULUS = 3329;
/** The size of the shared secret, and of each seed and hash in a key. */
const SECRET_SIZE = 32;

const sizesOf = ({ lengths }: noble.MLKEM): KemSizes => ({
  secretSize: SECRET_SIZE,
  encapsulationSize: lengths.cipherText!,
});

/** FIPS 203, section 7.2: three bytes hold two coefficients, each below the modulus. */
function checkCoefficients(key: Uint8Array): void {
  for (let i = 0; i < key.length - SECRET_SIZE; i += 3) {
    const pair = key[i] | (key[i + 1] << 8) | (key[i + 2] << 16);
    if ((pair & 0xfff) >= MODULUS || pair >> 12 >= MODULUS) {
      throw new InvalidKeyException('The public key is damaged: a coefficient is out of range');
    }
  }
}

/** Section 7.3: a private key ends in its public key, the hash of that, and a seed. */
function checkHash(key: Uint8Array, publicSize: number): void {
  const end = key.length - 2 * SECRET_SIZE;
  if (rangesEqual(hash(new SHA3Digest(256), key.subarray(end - publicSize, end)), 0, key, end, SECRET_SIZE)) return;
  throw new InvalidKeyException('The private key is damaged: the hash of its public key is wrong');
}

function mechanism(rules: LatticeKeyRules<ParameterSet<noble.MLKEM>>): Mechanism {
  return {
    sender(given) {
      const { set, expanded } = usableKey(given, 'publicKey', rules).content();
      const kem = set.arithmetic();
      checkCoefficients(expanded);
      return {
        ...sizesOf(kem),
        encapsulate(random) {
          const made = wiping(randomBytes(SECRET_SIZE, random), (seed) => kem.encapsulate(expanded, seed));
          return { secret: made.sharedSecret, encapsulation: made.cipherText };
        },
      };
    },

    receiver(given) {
      const key = usableKey(given, 'secretKey', rules);
      const kem = key.content().set.arithmetic();
      checkHash(key.content().expanded, kem.lengths.publicKey!);
      return {
        ...sizesOf(kem),
        decapsulate: (encapsulation) => kem.decapsulate(encapsulation, key.content().expanded),
      };
    },
  };
}

/** ML-KEM (FIPS 203) in its three sizes: `KEM`, `KeyPairGenerator` and `KeyFactory`. */
export const mlKem: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () =>
    latticeServices(
      [
        parameterSet('ML-KEM', 512, noble.ml_kem512),
        parameterSet('ML-KEM', 768, noble.ml_kem768),
        parameterSet('ML-KEM', 1024, noble.ml_kem1024),
      ],
      'KEM',
      (rules) => new MechanismSpi(mechanism(rules)),
    ),
};
