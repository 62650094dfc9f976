import { hasMethod, kindOf } from '../lang/arguments.js';
import { bytesEqual, copyOf, wipeAll } from '../lang/bytes.js';
import { recast } from '../lang/failures.js';
import { InvalidAlgorithmParameterException, InvalidKeyException } from '../lang/security-exceptions.js';

/** A key of any kind. */
export interface Key {
  /** The algorithm that the key is for, such as `AES` or `RSA`. */
  getAlgorithm(): string;
  /** The format of `getEncoded`: `RAW`, `X.509` or `PKCS#8`. Null if the key cannot be exported. */
  getFormat(): string | null;
  /** A copy of the key's bytes. Where Java gives null, for a key that cannot be exported, it is empty. */
  getEncoded(): Uint8Array<ArrayBuffer>;
  /** Whether `other` is the same key. */
  equals(other: unknown): boolean;
  /** For a key whose format is null, or none of those: which of Java's three interfaces it implements. Other keys are told by their format. */
  getKeyKind?(): 'secret' | 'private' | 'public';
}

/**
 * A key that must be kept secret, and can be wiped.
 * @inline
 */
interface DestroyableKey extends Key {
  /** Wipes the key. Any later use throws `IllegalStateException`. */
  destroy(): void;
  /** Whether `destroy` was called. */
  isDestroyed(): boolean;
}

/** A key that both sides share. */
export interface SecretKey extends DestroyableKey {}

/** The secret half of a key pair. */
export interface PrivateKey extends DestroyableKey {}

/** The public half of a key pair. */
export type PublicKey = Key;

/** For `instanceof`. */
export const Key: {
  /** Whether `value` has the methods of a key. */
  [Symbol.hasInstance](value: unknown): value is Key;
} = /* @__PURE__ */ kindOfKey(() => true);

/** For `instanceof`. */
export const SecretKey: {
  /** Whether `value` is a key in the format `RAW`, or one with no format that says it is secret. */
  [Symbol.hasInstance](value: unknown): value is SecretKey;
} = /* @__PURE__ */ kindOfKey(isSecretKey);

/** For `instanceof`. */
export const PrivateKey: {
  /** Whether `value` is a key in the format `PKCS#8`, or one with no format that says it is private. */
  [Symbol.hasInstance](value: unknown): value is PrivateKey;
} = /* @__PURE__ */ kindOfKey(isPrivateKey);

/** For `instanceof`. */
export const PublicKey: {
  /** Whether `value` is a key in the format `X.509`. Narrowing to `PublicKey` alone would make other keys `never`. */
  [Symbol.hasInstance](value: unknown): value is PublicKey & Record<'getFormat', () => 'X.509'>;
} = /* @__PURE__ */ kindOfKey((key) => isOfKind(key, 'public', /^X\.?509$/i));

function kindOfKey<Kind>(matches: (key: Key) => boolean): { [Symbol.hasInstance](value: unknown): value is Kind } {
  // An `EncodedKeySpec` has all the methods of a key but `equals`.
  return {
    [Symbol.hasInstance]: (value): value is Kind => hasMethod<Key>(value, 'equals') && isKey(value) && matches(value),
  };
}

/** Interfaces leave no trace at run time, so a key tells its kind, or else its format does. */
function isOfKind(key: Key, kind: string, formats: RegExp): boolean {
  return key.getKeyKind ? key.getKeyKind() === kind : formats.test(key.getFormat() ?? '');
}

/** Whether a value has the methods of a key. */
export function isKey(key: unknown): key is Key {
  return hasMethod<Key>(key, 'getAlgorithm') && hasMethod<Key>(key, 'getFormat') && hasMethod<Key>(key, 'getEncoded');
}

/** Checks that an argument is a key. */
export function checkKey(key: unknown): asserts key is Key {
  if (isKey(key)) return;
  throw new InvalidKeyException(
    `A Key is needed, not ${kindOf(key)}. Wrap bytes in new SecretKeySpec(bytes, algorithm)`,
  );
}

/** Whether a key is the secret half of a pair. */
export function isPrivateKey(key: Key): boolean {
  return isOfKind(key, 'private', /^PKCS#?8$/i);
}

/** Whether a key is one that both sides share. */
export function isSecretKey(key: Key): boolean {
  return isOfKind(key, 'secret', /^RAW$/i);
}

/** Whether `other` is a key with the format and the encoding of `key`, compared with no early exit. */
export function sameEncoding(key: Key, other: unknown): boolean {
  if (!hasMethod<Key>(other, 'getFormat') || other.getFormat() !== key.getFormat()) return false;
  // A user's own key class may hand out its only copy.
  const [mine, theirs] = [key.getEncoded(), copyOf(other.getEncoded())];
  const isEqual = bytesEqual(mine, theirs);
  wipeAll(mine, theirs);
  return isEqual;
}

/** In Java an `init` that takes no parameters can throw only `InvalidKeyException`, even for want of them. */
export function blamingKey(error: unknown): unknown {
  return recast(error, InvalidKeyException, InvalidAlgorithmParameterException);
}
