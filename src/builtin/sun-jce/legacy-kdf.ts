// Before Java 8u161, Diffie-Hellman made a cipher's key of the first bytes of its secret. A setting brings that back.
import type { SecretKey } from '../../key/key.js';
import { SecretKeySpec } from '../../key/secret-key-spec.js';
import { withOddParity } from '../../key/symmetric/des-keys.js';
import { InvalidKeyException, NoSuchAlgorithmException } from '../../lang/security-exceptions.js';
import { Security } from '../../provider/security.js';

const PROPERTY = 'jdk.crypto.KeyAgreement.legacyKDF';
const MAX_BLOWFISH_SIZE = 56;

/** The sizes of key, of which the largest that the secret can fill is taken. */
const SIZES = { AES: [32, 24, 16], DES: [8], DESede: [24], Blowfish: undefined };

/** How a secret becomes a key for one of those ciphers, and nothing for any other. Throws unless the setting is on. */
export function legacyKeyMaker(algorithm: string): ((secret: Uint8Array) => SecretKey) | undefined {
  const wanted = algorithm.toUpperCase().replace(/^TRIPLEDES$/, 'DESEDE');
  const [name, sizes] = Object.entries(SIZES).find(([each]) => each.toUpperCase() === wanted) ?? [];
  if (!name) return undefined;
  if (Security.getProperty(PROPERTY)?.toLowerCase() !== 'true') {
    throw new NoSuchAlgorithmException(
      `Call generateSecret(), and derive the ${name} key from that. For what Java gave before 8u161, call ` +
        `Security.setProperty('${PROPERTY}', 'true')`,
    );
  }
  return (secret) => {
    const size = sizes ? sizes.find((each) => each <= secret.length) : Math.min(secret.length, MAX_BLOWFISH_SIZE);
    if (!size) throw new InvalidKeyException(`The secret is too short for a key of ${name}`);
    return new SecretKeySpec(name.startsWith('DES') ? withOddParity(secret) : secret, 0, size, name);
  };
}
