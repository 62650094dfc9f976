import { bytesToKey, pbkdf2 } from '../../../engine/derivation/functions.js';
import { type PasswordEncoding, lowBytes, strictUtf8Bytes } from '../../../engine/derivation/password-bytes.js';
import { MD5Digest } from '../../../engine/digest/md5.js';
import { SHA1Digest } from '../../../engine/digest/sha1.js';
import { AES_OID, DESEDE_OID, PBKDF2_OID } from '../../../format/oids.js';
import { DerivedKey, PasswordKey } from '../../../key/derivation/password-keys.js';
import type { PBEKeySpec } from '../../../key/derivation/password-specs.js';
import type { SecretKey } from '../../../key/key.js';
import { SecretKeySpec, encodingOf } from '../../../key/secret-key-spec.js';
import { DESKeySpec, DESedeKeySpec } from '../../../key/symmetric/des-key-specs.js';
import { concat } from '../../../lang/bytes.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import type { Steps } from '../../../lang/steps.js';
import type { ServiceEntry } from '../../family.js';
import {
  type SecretKeyRules,
  asPasswordSpec,
  derivedKeySize,
  secretKeyFactoryService,
  wrongKeySpec,
} from '../../shared/key/secret-key-factories.js';
import { type PasswordRecipe, deriveKeySteps } from '../../shared/password/recipe.js';
import { bcDigestAlgorithms } from '../digest/digests.js';

/** A factory of BC. Whatever it makes its keys of, it describes any key by its bytes. */
export function bcFactory(
  names: readonly string[],
  keyName: string,
  generate: SecretKeyRules['generate'],
): ServiceEntry {
  const relabelled = (key: SecretKey): SecretKey => new PasswordKey(encodingOf(key), keyName);
  const rules: SecretKeyRules = {
    generate,
    describe(key, type) {
      if (type === SecretKeySpec) return relabelled(key);
      const bytes = key.getEncoded();
      if (type === DESKeySpec) return keyName !== 'DESede' && bytes.length >= 8 && new DESKeySpec(bytes);
      if (type !== DESedeKeySpec || keyName === 'DES') return undefined;
      const threeKeys = bytes.length === 16 && keyName === 'DESede' ? concat(bytes, bytes) : bytes;
      return threeKeys.length >= 24 && new DESedeKeySpec(threeKeys);
    },
    translate: (key) => key.getAlgorithm().toUpperCase() === keyName.toUpperCase() && relabelled(key),
  };
  return secretKeyFactoryService(names[0], () => rules, names.slice(1));
}

/** Unlike SunJCE, BC leaves the parity of DES keys alone, and does not check sizes. */
function rawFactory(names: string[], Spec?: typeof DESKeySpec | typeof DESedeKeySpec): ServiceEntry {
  return bcFactory(names, names[0], (spec) => {
    if (spec instanceof SecretKeySpec) return new PasswordKey(encodingOf(spec), names[0]);
    if (Spec && spec instanceof Spec) return new PasswordKey(spec.getKey(), names[0]);
    throw wrongKeySpec(Spec ? `${names[0]}KeySpec or a SecretKeySpec` : 'SecretKeySpec', spec);
  });
}

/** What PBKDF2 makes of a spec without a salt: the password in the encoding that its format names. */
class UnsaltedKey extends DerivedKey {
  readonly #format: string;

  constructor(encoding: PasswordEncoding, spec: PBEKeySpec) {
    super(encoding(spec.getPassword()), 'PBKDF2', spec);
    this.#format = encoding === lowBytes ? 'ASCII' : 'UTF8';
  }

  override getFormat(): string {
    return this.#format;
  }
}

function* derivedBytes(recipe: Omit<PasswordRecipe, 'keySize'>, spec: PBEKeySpec): Steps<Uint8Array> {
  const [keySize, password] = [derivedKeySize(spec), spec.getPassword()];
  if (password === '')
    throw new IllegalArgumentException("BC derives no key from an empty password. SunJCE's PBKDF2 does");
  return (yield* deriveKeySteps({ ...recipe, keySize }, password, spec)).key;
}

function pbkdf2Factory(names: string[], encoding: PasswordEncoding, digest: PasswordRecipe['digest']): ServiceEntry {
  return bcFactory(names, 'PBKDF2', function* (keySpec) {
    const spec = asPasswordSpec(keySpec);
    if (!spec.getSalt()) return new UnsaltedKey(encoding, spec);
    return new DerivedKey(yield* derivedBytes({ encoding, derivation: pbkdf2, digest }, spec), 'PBKDF2', spec);
  });
}

/** BC's factories for raw keys, PBKDF2 and OpenSSL's derivation. */
export function secretKeyFactories(): ServiceEntry[] {
  const sha1 = (): SHA1Digest => new SHA1Digest();
  const openSsl = { encoding: strictUtf8Bytes, derivation: bytesToKey, digest: () => new MD5Digest() };
  return [
    ...[['AES', AES_OID], ['ARIA'], ['Camellia'], ['SEED']].map((names) => rawFactory(names)),
    rawFactory(['DES'], DESKeySpec),
    rawFactory(['DESede', 'TDEA', DESEDE_OID], DESedeKeySpec),
    pbkdf2Factory(['PBKDF2', 'PBKDF2WithHmacSHA1', 'PBKDF2WithHmacSHA1AndUTF8', PBKDF2_OID], strictUtf8Bytes, sha1),
    pbkdf2Factory(['PBKDF2WithASCII', 'PBKDF2With8Bit', 'PBKDF2WithHmacSHA1And8Bit'], lowBytes, sha1),
    ...bcDigestAlgorithms()
      .filter(({ name }) => /^(SHA3?-\d{3}|SM3)$/.test(name))
      .map(({ hmacName, create }) => pbkdf2Factory([`PBKDF2With${hmacName}`], strictUtf8Bytes, create)),
    bcFactory(['PBKDF-OpenSSL'], 'PBKDF-OpenSSL', function* (spec) {
      return new PasswordKey(yield* derivedBytes(openSsl, asPasswordSpec(spec)), 'OpenSSLPBKDF');
    }),
  ];
}
