// The few of BouncyCastle's ASN.1 classes that code about keys touches, as views of an encoding.
import { type Bytes, asBytes, asRequiredString, hasMethod, required } from '../../lang/arguments.js';
import { bytesEqual, copyOf } from '../../lang/bytes.js';
import { Destroyable } from '../../lang/destroyable.js';
import { IOException, IllegalArgumentException } from '../../lang/exceptions.js';
import { recast } from '../../lang/failures.js';
import { BerReader, toDefiniteForm } from '../asn1/ber.js';
import { OBJECT_IDENTIFIER, readSequence } from '../asn1/der.js';
import { derOid, readAlgorithm, readOid } from '../asn1/identifiers.js';
import { oidOfName } from './algorithm-names.js';
import { readPrivateKeyInfo, readPublicKeyInfo } from './key-info.js';

/** One ASN.1 value, of which only the encoding can be had. */
export class ASN1Object extends Destroyable {
  readonly #encoded: Uint8Array;

  /**
   * Copies the first value of `encoded`, or throws `IOException`.
   * @internal
   */
  constructor(encoded: Uint8Array) {
    super();
    this.#encoded = toDefiniteForm(encoded);
  }

  /** A copy of the encoding. It is DER, whichever `encoding` is named. */
  getEncoded(encoding: string = 'DER'): Uint8Array<ArrayBuffer> {
    asRequiredString(encoding, 'encoding');
    return copyOf(this.view);
  }

  /** This value. */
  toASN1Primitive(): this {
    this.checkNotDestroyed();
    return this;
  }

  /** Whether `other` has the same encoding. */
  equals(other: unknown): boolean {
    return other instanceof ASN1Object && bytesEqual(this.view, other.view);
  }

  /** @internal */
  protected get view(): Uint8Array {
    this.checkNotDestroyed();
    return this.#encoded;
  }

  /** Overwrites the encoding. */
  protected wipe(): void {
    this.#encoded.fill(0);
  }
}

/** An object identifier. */
export class ASN1ObjectIdentifier extends ASN1Object {
  /** Takes dotted text such as `1.2.840.10045.2.1`. */
  constructor(identifier: string) {
    if (oidOfName(asRequiredString(identifier, 'identifier')) !== identifier) {
      throw new IllegalArgumentException("An object identifier looks like '1.2.840.10045.2.1'");
    }
    super(derOid(identifier));
  }

  /** The dotted text. */
  getId(): string {
    return readOid(new BerReader(this.view));
  }

  /** The same. */
  override toString(): string {
    return this.getId();
  }
}

/** An `ASN1ObjectIdentifier` if the value is one. Throws `IOException`. */
export function asn1ObjectOf(encoded: Uint8Array): ASN1Object {
  return encoded[0] === OBJECT_IDENTIFIER
    ? new ASN1ObjectIdentifier(readOid(new BerReader(encoded)))
    : new ASN1Object(encoded);
}

/** An algorithm and its parameters. */
export class AlgorithmIdentifier extends ASN1Object {
  /** Which algorithm it is. */
  getAlgorithm(): ASN1ObjectIdentifier {
    return new ASN1ObjectIdentifier(readAlgorithm(new BerReader(this.view)).oid);
  }

  /** The parameters, such as the identifier of a curve, or null if they are left out. */
  getParameters(): ASN1Object | null {
    const fields = readSequence(this.view);
    readOid(fields);
    return fields.nextTag === undefined ? null : asn1ObjectOf(fields.readEncoded());
  }
}

/** Gives `source` as an object of the class. `check` throws `IOException` unless an encoding is one. */
function instanceOf<Info>(
  source: Bytes | ASN1Object,
  Info: new (encoded: Uint8Array) => Info,
  check: (encoded: Uint8Array) => unknown,
): Info {
  if (source instanceof Info) return source;
  const encoded = hasMethod<ASN1Object>(source, 'toASN1Primitive')
    ? source.getEncoded()
    : asBytes(required(source, 'source'), 'source');
  try {
    check(encoded);
    return new Info(encoded);
  } catch (cause) {
    throw recast(cause, IllegalArgumentException, IOException);
  }
}

/** A public key beside its algorithm: what `getEncoded` gives for the format `X.509`. */
export class SubjectPublicKeyInfo extends ASN1Object {
  /** Reads an encoding, or throws `IllegalArgumentException`. */
  static getInstance(source: Bytes | ASN1Object): SubjectPublicKeyInfo {
    return instanceOf(source, SubjectPublicKeyInfo, readPublicKeyInfo);
  }

  /** The key's algorithm. */
  getAlgorithm(): AlgorithmIdentifier {
    return new AlgorithmIdentifier(readSequence(this.view).readEncoded());
  }

  /** The key without its algorithm, such as a point or the 32 bytes of Ed25519. */
  getPublicKeyData(): {
    /** A copy of the bytes. */
    getBytes(): Uint8Array<ArrayBuffer>;
    /** The same. */
    getOctets(): Uint8Array<ArrayBuffer>;
  } {
    const getBytes = (): Uint8Array<ArrayBuffer> => copyOf(readPublicKeyInfo(this.view).key);
    return { getBytes, getOctets: getBytes };
  }

  /** The key without its algorithm where that is ASN.1, such as RSA's PKCS#1. Throws `IOException` where it is not. */
  parsePublicKey(): ASN1Object {
    return new ASN1Object(new BerReader(readPublicKeyInfo(this.view).key).readEncoded());
  }
}

/** A private key beside its algorithm: what `getEncoded` gives for the format `PKCS#8`. */
export class PrivateKeyInfo extends ASN1Object {
  /** Reads an encoding, or throws `IllegalArgumentException`. */
  static getInstance(source: Bytes | ASN1Object): PrivateKeyInfo {
    return instanceOf(source, PrivateKeyInfo, readPrivateKeyInfo);
  }

  /** The key's algorithm. */
  getPrivateKeyAlgorithm(): AlgorithmIdentifier {
    const fields = readSequence(this.view);
    fields.readInt();
    return new AlgorithmIdentifier(fields.readEncoded());
  }

  /** The encoding of the key without its algorithm. */
  getPrivateKey(): {
    /** A copy of the bytes. */
    getOctets(): Uint8Array<ArrayBuffer>;
  } {
    this.checkNotDestroyed();
    return { getOctets: () => copyOf(readPrivateKeyInfo(this.view).key) };
  }

  /** The key without its algorithm, such as RSA's PKCS#1. Throws `IOException` if that is malformed. */
  parsePrivateKey(): ASN1Object {
    return new ASN1Object(readPrivateKeyInfo(this.view).key);
  }
}
