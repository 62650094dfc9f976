// The keys that a SubjectPublicKeyInfo or a PrivateKeyInfo holds, and that OpenSSL's older files hold bare.
import { readBerSequence } from '../format/asn1/ber.js';
import { CONTEXT, INTEGER, OCTET_STRING, malformed } from '../format/asn1/der.js';
import { bodyOf, partsOf } from '../format/asn1/values.js';
import { writePkcs1PrivateKey, writePkcs1PublicKey } from '../format/key/rsa/encodings.js';
import { asBigInt, asInteger, required } from '../lang/arguments.js';
import { bitLength, fromTwosComplement, fromUnsignedBytes, toBytes, withoutSign } from '../lang/bigint.js';
import { wiping } from '../lang/bytes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import type { NullLike } from '../lang/nulls.js';
import { Structure, sequenceFrom, sequenceOf, structureOf } from './structure.js';
import {
  ASN1BitString,
  type ASN1Encodable,
  ASN1Integer,
  type ASN1Object,
  type ASN1Primitive,
  DEROctetString,
  DERTaggedObject,
} from './values.js';

const asNumbers = (numbers: unknown[]): bigint[] =>
  numbers.map((each) => asBigInt(required(each, 'A number of the key'), 'A number of the key'));

/** A check that a sequence starts with these types, and has no more than `most` fields. */
const fieldsAre = (tags: number[], most: number) => (encoded: Uint8Array) => {
  const fields = readBerSequence(encoded);
  for (const tag of tags) fields.read(tag);
  for (let count = tags.length; count < most && fields.nextTag !== undefined; count++) fields.readEncoded();
  fields.end();
};

/** The content of a field, read in place so that no copy of a secret is left behind. */
const contentAt = (encoded: Uint8Array, index: number): Uint8Array => bodyOf(partsOf(encoded)[index]);

/** An RSA public key in PKCS#1 (RFC 8017, appendix A.1.1). */
export class RSAPublicKey extends Structure {
  /** The numbers are not checked. */
  constructor(modulus: bigint, publicExponent: bigint) {
    const [n, e] = asNumbers([modulus, publicExponent]);
    super(sequenceOf(writePkcs1PublicKey({ n, e })));
  }

  /** Reads a value or its encoding, or throws `IllegalArgumentException`. */
  static getInstance<Source>(source: Source, explicit?: boolean): NullLike<Source, RSAPublicKey> {
    return structureOf(RSAPublicKey, fieldsAre([INTEGER, INTEGER], 2), source, explicit);
  }

  /** n. */
  getModulus(): bigint {
    return fromUnsignedBytes(contentAt(this.view, 0));
  }

  /** e. */
  getPublicExponent(): bigint {
    return fromUnsignedBytes(contentAt(this.view, 1));
  }
}

function checkRsaPrivateKey(encoded: Uint8Array): void {
  fieldsAre(Array(9).fill(INTEGER), 10)(encoded);
  if (readBerSequence(encoded).readInt() > 1) throw malformed('the version of an RSA private key must be 0 or 1');
}

/** An RSA private key in PKCS#1 (RFC 8017, appendix A.1.2). */
export class RSAPrivateKey extends Structure {
  /** The numbers are not checked. */
  constructor(
    modulus: bigint,
    publicExponent: bigint,
    privateExponent: bigint,
    prime1: bigint,
    prime2: bigint,
    exponent1: bigint,
    exponent2: bigint,
    coefficient: bigint,
  ) {
    const [n, e, d] = asNumbers([modulus, publicExponent, privateExponent]);
    const [p, q, dP, dQ, qInv] = asNumbers([prime1, prime2, exponent1, exponent2, coefficient]);
    super(wiping(writePkcs1PrivateKey({ n, e, d, p, q, dP, dQ, qInv }), sequenceOf));
  }

  /** Reads a value or its encoding, or throws `IllegalArgumentException`. */
  static getInstance<Source>(source: Source, explicit?: boolean): NullLike<Source, RSAPrivateKey> {
    return structureOf(RSAPrivateKey, checkRsaPrivateKey, source, explicit);
  }

  /** 0, or 1 for a key with more than two primes. */
  getVersion(): bigint {
    return fromTwosComplement(contentAt(this.view, 0));
  }

  /** n. */
  getModulus(): bigint {
    return fromTwosComplement(contentAt(this.view, 1));
  }

  /** e. */
  getPublicExponent(): bigint {
    return fromTwosComplement(contentAt(this.view, 2));
  }

  /** d. */
  getPrivateExponent(): bigint {
    return fromTwosComplement(contentAt(this.view, 3));
  }

  /** p. */
  getPrime1(): bigint {
    return fromTwosComplement(contentAt(this.view, 4));
  }

  /** q. */
  getPrime2(): bigint {
    return fromTwosComplement(contentAt(this.view, 5));
  }

  /** d mod (p - 1). */
  getExponent1(): bigint {
    return fromTwosComplement(contentAt(this.view, 6));
  }

  /** d mod (q - 1). */
  getExponent2(): bigint {
    return fromTwosComplement(contentAt(this.view, 7));
  }

  /** The inverse of q mod p. */
  getCoefficient(): bigint {
    return fromTwosComplement(contentAt(this.view, 8));
  }
}

/**
 * The scalar, then the public point and the curve as far as they are known.
 * @inline
 */
type EcFields =
  | [key: bigint, parameters?: ASN1Encodable | null]
  | [key: bigint, publicKey: ASN1BitString | null, parameters: ASN1Encodable | null];

const MAX_ORDER_BITS = 2 ** 16;

/** An EC private key in SEC 1 (RFC 5915). */
export class ECPrivateKey extends Structure {
  /** `orderBitLength` gives the scalar the fixed size that the standard asks for. */
  constructor(...args: EcFields | [orderBitLength: number, ...fields: EcFields]) {
    const [key, ...rest] = (typeof args[0] === 'number' ? args.slice(1) : args) as EcFields;
    const scalar = withoutSign(asNumbers([key])[0]);
    const bits = typeof args[0] === 'number' ? asInteger(args[0], 'orderBitLength') : bitLength(key);
    const size = Math.ceil(bits / 8);
    if (bits > MAX_ORDER_BITS || bitLength(scalar) > 8 * size) {
      throw new IllegalArgumentException(`orderBitLength must cover the key, and be at most ${MAX_ORDER_BITS}`);
    }
    const [parameters = null, publicKey = null] = rest.reverse();
    const optional = [parameters, ASN1BitString.getInstance(publicKey)].map((field, tagNo) =>
      field === null ? null : new DERTaggedObject(true, tagNo, field),
    );
    const octets = wiping(toBytes(scalar, size), (bytes) => new DEROctetString(bytes));
    super(sequenceFrom(new ASN1Integer(1), octets, ...optional));
    octets.destroy();
  }

  /** Reads a value or its encoding, or throws `IllegalArgumentException`. */
  static getInstance<Source>(source: Source): NullLike<Source, ECPrivateKey> {
    return structureOf(ECPrivateKey, fieldsAre([INTEGER, OCTET_STRING], 4), source);
  }

  /** The private scalar. */
  getKey(): bigint {
    return fromUnsignedBytes(contentAt(this.view, 1));
  }

  /** The encoded public point, or null. */
  getPublicKey(): ASN1BitString | null {
    const point = this.fieldTagged(CONTEXT + 1);
    return point && ASN1BitString.getInstance(point, true);
  }

  /** The curve's identifier or its numbers, or null. */
  getParameters(): ASN1Primitive | null {
    return this.fieldTagged(CONTEXT)?.getObject() ?? null;
  }

  /** The same. */
  getParametersObject(): ASN1Object | null {
    return this.getParameters();
  }
}
