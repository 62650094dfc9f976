// Keys from the encodings that certificates, key stores and files hold, which name their own algorithm.
import { leadingSequence, toDefiniteForm } from '../../../format/asn1/ber.js';
import { DerReader, INDEFINITE, SEQUENCE, malformed } from '../../../format/asn1/der.js';
import { readPrivateKeyInfo, readPublicKeyInfo, withExtrasOf } from '../../../format/key/key-info.js';
import { UnsupportedKey } from '../../../format/key/key-parameters.js';
import { keyIdentifier } from '../../../format/key/kinds.js';
import { PKCS8EncodedKeySpec, X509EncodedKeySpec } from '../../../key/encoded-key-specs.js';
import { type PrivateKey, type PublicKey, sameEncoding } from '../../../key/key.js';
import { copyOf, wiping } from '../../../lang/bytes.js';
import { Destroyable } from '../../../lang/destroyable.js';
import { InvalidKeySpecException } from '../../../lang/security-exceptions.js';
import type { Provider } from '../../../provider/provider.js';
import { KeyFactory } from '../../../service/key-factory.js';
import { inRelease, releaseAdvice } from '../../../provider/releases.js';
import { Security } from '../../../provider/security.js';

/** As in Java, a key of any other algorithm goes by its object identifier. */
const algorithmOf = (oid: string): string => keyIdentifier(oid)?.algorithm ?? oid;

/** A key that no installed provider knows. It can be stored, compared and handed to the platform. */
class OpaqueKey extends Destroyable implements PublicKey, PrivateKey {
  readonly #algorithm: string;
  readonly #format: string;
  readonly #encoded: Uint8Array;

  constructor(algorithm: string, format: string, encoded: Uint8Array) {
    super();
    this.#algorithm = algorithm;
    this.#format = format;
    this.#encoded = copyOf(encoded);
  }

  getAlgorithm(): string {
    return this.#algorithm;
  }

  getFormat(): string {
    return this.#format;
  }

  getEncoded(): Uint8Array<ArrayBuffer> {
    this.checkNotDestroyed();
    return copyOf(this.#encoded);
  }

  equals(other: unknown): boolean {
    return sameEncoding(this, other);
  }

  protected wipe(): void {
    this.#encoded.fill(0);
  }
}

/** A view of an encoded key as the JDK's factories take it, without the bytes after it. Throws `IOException`. */
export function jdkKeyEncoding(encoded: Uint8Array): Uint8Array {
  const key = leadingSequence(encoded);
  if (key.length < encoded.length && !inRelease('takesBytesAfterKey')) {
    throw malformed(`there are bytes after the key. ${releaseAdvice('takesBytesAfterKey')}`);
  }
  if (key[1] === INDEFINITE || inRelease('takesPaddedKeyLength')) return key;
  try {
    return new DerReader(key).readEncoded(SEQUENCE);
  } catch {
    throw malformed(`the key's length is not minimal. ${releaseAdvice('takesPaddedKeyLength')}`);
  }
}

/** What a JDK key gives as its encoding, given `plain` for its algorithm and key, which is wiped, and its `original`. */
export function jdkPrivateEncoding(plain: Uint8Array<ArrayBuffer>, original: Uint8Array): Uint8Array<ArrayBuffer> {
  return inRelease('keepsPkcs8Extras') ? wiping(plain, () => withExtrasOf(original, plain)) : plain;
}

/** `preferred` is asked first, whether or not it is installed. */
function factoryFor(oid: string, preferred: Provider | undefined): KeyFactory | undefined {
  const algorithm = algorithmOf(oid);
  const ownName = [oid, algorithm].find((name) => preferred?.getService('KeyFactory', name));
  if (ownName) return KeyFactory.getInstance(ownName, preferred);
  const isInstalled = Security.getProviders().some((each) => each.getService('KeyFactory', algorithm));
  return isInstalled ? KeyFactory.getInstance(algorithm) : undefined;
}

/** Gives nothing if there is no factory, or if that lacks the key's curve or group. */
function keyOf<Made>(
  oid: string,
  preferred: Provider | undefined,
  make: (factory: KeyFactory) => Made,
): Made | undefined {
  const factory = factoryFor(oid, preferred);
  try {
    return factory && make(factory);
  } catch (error) {
    if (error instanceof InvalidKeySpecException && error.cause instanceof UnsupportedKey) return undefined;
    throw error;
  }
}

/**
 * The key in a SubjectPublicKeyInfo (RFC 5280, 4.1), made by a `KeyFactory` if there is one for it.
 * @throws IOException if the encoding is malformed, InvalidKeySpecException if the factory refuses it
 */
export function publicKeyOf(encoded: Uint8Array, preferred?: Provider): PublicKey {
  const definite = toDefiniteForm(encoded);
  const { oid } = readPublicKeyInfo(encoded);
  const key = keyOf(oid, preferred, (factory) => factory.generatePublic(new X509EncodedKeySpec(definite)));
  return key ?? new OpaqueKey(algorithmOf(oid), 'X.509', definite);
}

/**
 * The key in a PrivateKeyInfo (RFC 5958, 2), made by a `KeyFactory` if there is one for it.
 * @throws IOException if the encoding is malformed, InvalidKeySpecException if the factory refuses it
 */
export function privateKeyOf(encoded: Uint8Array, preferred?: Provider): PrivateKey {
  const { oid } = readPrivateKeyInfo(encoded);
  return wiping(toDefiniteForm(encoded), (definite) => {
    const key = keyOf(oid, preferred, (factory) => factory.generatePrivate(new PKCS8EncodedKeySpec(definite)));
    return key ?? new OpaqueKey(algorithmOf(oid), 'PKCS#8', definite);
  });
}
