// The structures that hold a key beside its algorithm.
import { BerReader } from '../format/asn1/ber.js';
import { CONTEXT } from '../format/asn1/der.js';
import { readAlgorithm } from '../format/asn1/identifiers.js';
import { bodyOf, partsOf } from '../format/asn1/values.js';
import { readPrivateKeyInfo, readPublicKeyInfo } from '../format/key/key-info.js';
import { type Bytes, required, wrongType } from '../lang/arguments.js';
import type { NullLike } from '../lang/nulls.js';
import { Structure, sequenceFrom, structureOf } from './structure.js';
import {
  ASN1BitString,
  type ASN1Encodable,
  ASN1Integer,
  ASN1ObjectIdentifier,
  type ASN1OctetString,
  ASN1Primitive,
  ASN1Sequence,
  ASN1Set,
  DERBitString,
  DEROctetString,
  DERTaggedObject,
  asEncodable,
  asIdentifier,
  parseValue,
  primitiveOf,
} from './values.js';

/** An algorithm and its parameters. */
export class AlgorithmIdentifier extends Structure {
  /** RSA wants `DERNull.INSTANCE` for its parameters, EC a curve's identifier, and EdDSA none. */
  constructor(algorithm: ASN1ObjectIdentifier, parameters: ASN1Encodable | null = null) {
    super(sequenceFrom(asIdentifier(algorithm, 'algorithm'), parameters));
  }

  /** Reads a value or its encoding, or throws `IllegalArgumentException`. */
  static getInstance<Source>(source: Source, explicit?: boolean): NullLike<Source, AlgorithmIdentifier> {
    return structureOf(AlgorithmIdentifier, (encoded) => readAlgorithm(new BerReader(encoded)), source, explicit);
  }

  /** Which algorithm it is. */
  getAlgorithm(): ASN1ObjectIdentifier {
    return ASN1ObjectIdentifier.getInstance(this.field(0));
  }

  /** The parameters, such as the identifier of a curve, or null if they are left out. */
  getParameters(): ASN1Primitive | null {
    return this.toASN1Primitive().size() > 1 ? this.field(1).toASN1Primitive() : null;
  }
}

function asAlgorithm(algorithm: unknown): AlgorithmIdentifier {
  if (required(algorithm, 'algorithm') instanceof AlgorithmIdentifier) return algorithm as AlgorithmIdentifier;
  throw wrongType('algorithm', 'an AlgorithmIdentifier', algorithm);
}

/** A public key beside its algorithm: what `getEncoded` gives for the format `X.509`. */
export class SubjectPublicKeyInfo extends Structure {
  /** Takes the key's bytes, such as a point, or its structure, such as an `RSAPublicKey`. */
  constructor(algorithm: AlgorithmIdentifier, publicKey: Bytes | ASN1Encodable);
  /** The same as `getInstance`. */
  constructor(sequence: ASN1Sequence);
  constructor(first: AlgorithmIdentifier | ASN1Sequence, publicKey?: Bytes | ASN1Encodable) {
    super(
      first instanceof ASN1Sequence
        ? SubjectPublicKeyInfo.getInstance(first).toASN1Primitive()
        : sequenceFrom(asAlgorithm(first), new DERBitString(publicKey!)),
    );
  }

  /** Reads a value or its encoding, or throws `IllegalArgumentException`. */
  static getInstance<Source>(source: Source, explicit?: boolean): NullLike<Source, SubjectPublicKeyInfo> {
    return structureOf(SubjectPublicKeyInfo, readPublicKeyInfo, source, explicit);
  }

  /** The key's algorithm. */
  getAlgorithm(): AlgorithmIdentifier {
    return AlgorithmIdentifier.getInstance(this.field(0));
  }

  /** The older name of `getAlgorithm`. */
  getAlgorithmId(): AlgorithmIdentifier {
    return this.getAlgorithm();
  }

  /** The key without its algorithm, such as a point or the 32 bytes of Ed25519. */
  getPublicKeyData(): ASN1BitString {
    return ASN1BitString.getInstance(this.field(1));
  }

  /** The key without its algorithm where that is ASN.1, such as RSA's PKCS#1. Throws `IOException` where it is not. */
  parsePublicKey(): ASN1Primitive {
    return ASN1Primitive.fromByteArray(this.getPublicKeyData().getOctets());
  }

  /** The older name of `parsePublicKey`. */
  getPublicKey(): ASN1Primitive {
    return this.parsePublicKey();
  }
}

/** The implicit tag `[1]`, under which RFC 5958 has the public key. */
const PUBLIC_KEY = 0x81;

/** A private key beside its algorithm: what `getEncoded` gives for the format `PKCS#8`. */
export class PrivateKeyInfo extends Structure {
  /** Takes the key's structure, such as an `RSAPrivateKey`, or a `DEROctetString` for Ed25519. */
  constructor(
    algorithm: AlgorithmIdentifier,
    privateKey: ASN1Encodable,
    attributes: ASN1Set | null = null,
    publicKey: Bytes | null = null,
  ) {
    const [head, tail] = [
      [new ASN1Integer(publicKey === null ? 0 : 1), asAlgorithm(algorithm)],
      [
        attributes === null ? null : new DERTaggedObject(false, 0, ASN1Set.getInstance(attributes)),
        publicKey === null ? null : new DERTaggedObject(false, 1, new DERBitString(publicKey)),
      ],
    ];
    const octets = new DEROctetString(asEncodable(privateKey, 'privateKey'));
    super(sequenceFrom(...head, octets, ...tail));
    octets.destroy();
  }

  /** Reads a value or its encoding, or throws `IllegalArgumentException`. */
  static getInstance<Source>(source: Source, explicit?: boolean): NullLike<Source, PrivateKeyInfo> {
    return structureOf(PrivateKeyInfo, readPrivateKeyInfo, source, explicit);
  }

  /** 0, or 1 for the form that may hold the public key too. */
  getVersion(): ASN1Integer {
    return ASN1Integer.getInstance(this.field(0));
  }

  /** The key's algorithm. */
  getPrivateKeyAlgorithm(): AlgorithmIdentifier {
    return AlgorithmIdentifier.getInstance(this.field(1));
  }

  /** The encoding of the key without its algorithm. */
  getPrivateKey(): ASN1OctetString {
    return primitiveOf(partsOf(this.view)[2]) as ASN1OctetString;
  }

  /** The key without its algorithm, such as RSA's PKCS#1. Throws `IOException` if that is malformed. */
  parsePrivateKey(): ASN1Primitive {
    return parseValue(bodyOf(partsOf(this.view)[2]));
  }

  /** The attributes, or null. */
  getAttributes(): ASN1Set | null {
    const attributes = this.fieldTagged(CONTEXT);
    return attributes && ASN1Set.getInstance(attributes, false);
  }

  /** Whether the public key is held too. */
  hasPublicKey(): boolean {
    return this.getPublicKeyData() !== null;
  }

  /** The public key, or null. */
  getPublicKeyData(): ASN1BitString | null {
    const publicKey = this.fieldTagged(PUBLIC_KEY);
    return publicKey && ASN1BitString.getInstance(publicKey, false);
  }
}
