// Keys from the encodings that certificates, key stores and files hold, which name their own algorithm.
import { leadingSequence } from '../../../format/asn1/ber.js';
import { DerReader, INDEFINITE, SEQUENCE, malformed } from '../../../format/asn1/der.js';
import { readPrivateKeyInfo, readPublicKeyInfo } from '../../../format/key/key-info.js';
import { keyIdentifier } from '../../../format/key/kinds.js';
import { PKCS8EncodedKeySpec, X509EncodedKeySpec } from '../../../key/encoded-key-specs.js';
import { type PrivateKey, type PublicKey, sameEncoding } from '../../../key/key.js';
import { copyOf } from '../../../lang/bytes.js';
import { Destroyable } from '../../../lang/destroyable.js';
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

function factoryFor(algorithm: string): KeyFactory | undefined {
  const provider = Security.getProviders().find((each) => each.getService('KeyFactory', algorithm));
  return provider && KeyFactory.getInstance(algorithm);
}

/**
 * The key in a SubjectPublicKeyInfo (RFC 5280, 4.1), made by an installed `KeyFactory` if there is one for it.
 * @throws IOException if the encoding is malformed, InvalidKeySpecException if the factory refuses it
 */
export function publicKeyOf(encoded: Uint8Array): PublicKey {
  const algorithm = algorithmOf(readPublicKeyInfo(encoded).oid);
  return (
    factoryFor(algorithm)?.generatePublic(new X509EncodedKeySpec(encoded)) ?? new OpaqueKey(algorithm, 'X.509', encoded)
  );
}

/**
 * The key in a PrivateKeyInfo (RFC 5958, 2), made by an installed `KeyFactory` if there is one for it.
 * @throws IOException if the encoding is malformed, InvalidKeySpecException if the factory refuses it
 */
export function privateKeyOf(encoded: Uint8Array): PrivateKey {
  const algorithm = algorithmOf(readPrivateKeyInfo(encoded).oid);
  return (
    factoryFor(algorithm)?.generatePrivate(new PKCS8EncodedKeySpec(encoded)) ??
    new OpaqueKey(algorithm, 'PKCS#8', encoded)
  );
}
