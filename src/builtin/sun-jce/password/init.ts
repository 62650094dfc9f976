// What SunJCE's password-based ciphers and MACs take from the key and parameters of `init`.
import type { Key } from '../../../key/key.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { PBEParameterSpec, isPBEKey } from '../../../key/derivation/password-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { bytesEqual, wiping } from '../../../lang/bytes.js';
import { stringOf } from '../../../lang/code-units.js';
import { InvalidAlgorithmParameterException, InvalidKeyException } from '../../../lang/security-exceptions.js';
import { utf8 } from '../../../lang/unicode.js';
import { inRelease } from '../../../provider/releases.js';
import { secretKeyBytes } from '../../shared/cipher/secret-keys.js';

const MIN_SALT_SIZE = 8;

/** The password in a key of a `PBEWith…` factory, for the caller to wipe. */
export function passwordBytes(key: Key): Uint8Array {
  if (/^PBE/i.test(key.getAlgorithm())) return secretKeyBytes(key, { name: 'PBE', sizes: { min: 0, max: Infinity } });
  throw new InvalidKeyException(
    "A password is needed. Use SecretKeyFactory.getInstance('PBE').generateSecret(new PBEKeySpec(password))",
  );
}

/** The same as text, with seven bits a character. */
export function asciiPassword(key: Key): string {
  const bytes = passwordBytes(key);
  bytes.forEach((byte, i) => (bytes[i] = byte & 0x7f));
  return wiping(bytes, stringOf);
}

/** The same as text, in UTF-8 where the release takes such passwords. Some of its algorithms still read seven bits. */
export function decodedPassword(key: Key): string {
  return inRelease('takesUnicodePasswords') ? wiping(passwordBytes(key), utf8.decode) : asciiPassword(key);
}

/** The password of either kind of key. A `PBEKey` has it as text, and `read` gets it from another. */
export function anyPassword(key: Key, read: (key: Key) => string = asciiPassword): string {
  return isPBEKey(key) ? key.getPassword() : read(key);
}

/** Checks the class of the parameters. */
export function asPbeSpec(params: AlgorithmParameterSpec | null): PBEParameterSpec | null {
  if (params === null || params instanceof PBEParameterSpec) return params;
  throw new InvalidAlgorithmParameterException(`A PBEParameterSpec is needed, not ${kindOf(params)}`);
}

/** The salt and count that the parameters or a `PBEKey` bring, if either does. Where both do, they must agree. */
export function agreedSpec(key: Key, params: AlgorithmParameterSpec | null): PBEParameterSpec | null {
  const spec = asPbeSpec(params);
  const salt = isPBEKey(key) && key.getSalt();
  if (!salt) return spec;
  const count = key.getIterationCount();
  if (!spec || (bytesEqual(salt, spec.getSalt()) && count === spec.getIterationCount())) {
    return new PBEParameterSpec(salt, count);
  }
  throw new InvalidAlgorithmParameterException('The key has another salt or iteration count than the parameters');
}

/** Gives the spec, or throws if it is missing or its salt or count is too small. */
export function usableSpec(spec: PBEParameterSpec | null): PBEParameterSpec {
  if (!spec) {
    throw new InvalidAlgorithmParameterException('The salt and iteration count are needed. Pass a PBEParameterSpec');
  }
  const { length } = spec.getSalt();
  if (length < MIN_SALT_SIZE) {
    throw new InvalidAlgorithmParameterException(`The salt must have at least ${MIN_SALT_SIZE} bytes, not ${length}`);
  }
  if (spec.getIterationCount() > 0) return spec;
  throw new InvalidAlgorithmParameterException('The iteration count must be positive');
}
