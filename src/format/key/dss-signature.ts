// The two ways to write the pair of numbers that DSA, ECDSA and SM2 sign with.
import { bitLength, fromTwosComplement, fromUnsignedBytes, toBytes } from '../../lang/bigint.js';
import { concat } from '../../lang/bytes.js';
import { IOException } from '../../lang/exceptions.js';
import { type DerReader, INTEGER, SEQUENCE, der, derInt, malformed, readSequence } from '../asn1/der.js';

/** A signature as numbers. */
export interface SignaturePair {
  readonly r: bigint;
  readonly s: bigint;
}

/** A SEQUENCE of two integers (RFC 3279, section 2.2.2), or both at the size of the order, as in JWS and WebCrypto. */
export type SignatureForm = 'der' | 'ieee-p1363';

/** Far above any real signature, so that a large input is refused before it becomes numbers. */
const MAX_SIZE = 2 ** 16;

/** Encodes a signature in a group of this order. */
export function writeSignature(form: SignatureForm, { r, s }: SignaturePair, order: bigint): Uint8Array<ArrayBuffer> {
  if (form === 'der') return der(SEQUENCE, derInt(r), derInt(s));
  const size = Math.ceil(bitLength(order) / 8);
  return concat(toBytes(r, size), toBytes(s, size));
}

/** Decodes a signature, or throws `IOException`. The numbers may be out of range, and in DER negative. */
export function readSignature(form: SignatureForm, signature: Uint8Array): SignaturePair {
  if (signature.length > MAX_SIZE) throw new IOException('A signature is limited to 64 KiB');
  if (form === 'der') {
    const fields = readSequence(signature);
    const pair = { r: readMinimal(fields), s: readMinimal(fields) };
    fields.end();
    return pair;
  }
  const half = signature.length / 2;
  if (!Number.isInteger(half)) throw new IOException('The signature does not have two halves of one size');
  return { r: fromUnsignedBytes(signature.subarray(0, half)), s: fromUnsignedBytes(signature.subarray(half)) };
}

/** A signature has one encoding, so that nobody can make a second of it by padding. */
function readMinimal(fields: DerReader): bigint {
  const digits = fields.read(INTEGER);
  if (digits.length === 0 || (digits.length > 1 && digits[0] === (digits[1] < 0x80 ? 0 : 0xff))) {
    throw malformed('an integer is empty or not minimal');
  }
  return fromTwosComplement(digits);
}
