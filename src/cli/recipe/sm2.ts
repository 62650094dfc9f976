// SM2 as it is exchanged: keys as bare numbers, and ciphertexts in three forms. `Cipher` knows only C1C2C3.
import { ECNamedCurveTable, ECPrivateKeySpec, ECPublicKeySpec } from '../../bc.js';
import { OCTET_STRING, SEQUENCE, der, derInt, readSequence } from '../../format/asn1/der.js';
import { decodeSavedText } from '../../format/saved-text.js';
import { BadPaddingException, type Cipher, type ECPublicKey, type Key, KeyFactory } from '../../index.js';
import { fromUnsignedBytes, toBytes } from '../../lang/bigint.js';
import { concat } from '../../lang/bytes.js';
import { attempt } from '../profile.js';
import { spelled } from '../spellings.js';

/** The values of `--sm2-format`. */
export const SM2_FORMATS = ['c1c2c3', 'c1c3c2', 'der'] as const;

export type Sm2Format = (typeof SM2_FORMATS)[number];

/** How a ciphertext is written. */
export interface Sm2Form {
  readonly format: Sm2Format;
  /** `sm-crypto` leaves out the first byte of the point. */
  readonly lacks04: boolean;
}

/** The first byte of a point that has both coordinates. */
const UNCOMPRESSED = Uint8Array.of(4);

/** A private number or a public point of the SM2 curve, in hex or Base64. Nothing if the text is neither. */
export function bareSm2Key(saved: Uint8Array): Key | undefined {
  const text = decodeSavedText(saved).trim();
  // Java's `toString(16)` drops a leading zero digit, and its `toByteArray` may add a zero byte.
  const bytes = spelled(text, 'hex') ?? spelled(`0${text}`, 'hex') ?? spelled(text, 'base64');
  if (!bytes || bytes.length < 30) return undefined;
  const [curve, factory] = [ECNamedCurveTable.getParameterSpec('sm2p256v1'), KeyFactory.getInstance('EC', 'BC')];
  return attempt(() => {
    if (bytes.length <= (bytes[0] === 0 ? 33 : 32))
      return factory.generatePrivate(new ECPrivateKeySpec(fromUnsignedBytes(bytes), curve));
    const point = curve.getCurve().decodePoint(bytes.length === 64 ? concat(UNCOMPRESSED, bytes) : bytes);
    return factory.generatePublic(new ECPublicKeySpec(point, curve));
  });
}

function coordinateSize(key: Key): number {
  return Math.ceil((key as ECPublicKey).getParams().getCurve().getField().getFieldSize() / 8);
}

/** Encrypts a message in the given form. */
export function sealSm2(cipher: Cipher, key: Key, message: Uint8Array, format: Sm2Format): Uint8Array {
  const [sealed, size] = [cipher.doFinal(message), coordinateSize(key)];
  if (format === 'c1c2c3') return sealed;
  const [c1, rest] = [sealed.subarray(0, 1 + 2 * size), sealed.subarray(1 + 2 * size)];
  const [c2, c3] = [rest.subarray(0, message.length), rest.subarray(message.length)];
  if (format === 'c1c3c2') return concat(c1, c3, c2);
  const [x, y] = [c1.subarray(1, 1 + size), c1.subarray(1 + size)].map((each) => derInt(fromUnsignedBytes(each)));
  return der(SEQUENCE, x, y, der(OCTET_STRING, c3), der(OCTET_STRING, c2));
}

/** GM/T 0009, section 7.2: x, y, C3 and C2. */
function fromDer(sealed: Uint8Array, size: number): Uint8Array {
  const fields = readSequence(sealed);
  const [x, y] = [fields.readBigInt(), fields.readBigInt()].map((each) => toBytes(each, size));
  const [c3, c2] = [fields.read(OCTET_STRING), fields.read(OCTET_STRING)];
  fields.end();
  return concat(UNCOMPRESSED, x, y, c2, c3);
}

/** Decrypts a ciphertext in any of the forms, with or without its leading 04. Its hash shows which is right. */
export function openSm2(
  start: () => Cipher,
  key: Key,
  sealed: Uint8Array,
  formats: readonly Sm2Format[],
): Sm2Form & { plain: Uint8Array } {
  const size = coordinateSize(key);
  // The output of an empty message would be C1 and C3.
  const [c1End, c3End] = [1 + 2 * size, start().getOutputSize(0)];
  const asC1C2C3: Record<Sm2Format, (bytes: Uint8Array) => Uint8Array> = {
    c1c2c3: (bytes) => bytes,
    c1c3c2: (bytes) => concat(bytes.subarray(0, c1End), bytes.subarray(c3End), bytes.subarray(c1End, c3End)),
    der: (bytes) => fromDer(bytes, size),
  };
  for (const lacks04 of [false, true]) {
    for (const format of formats) {
      const plain = attempt(() => start().doFinal(asC1C2C3[format](lacks04 ? concat(UNCOMPRESSED, sealed) : sealed)));
      if (plain) return { plain, format, lacks04 };
    }
  }
  const tried = formats.join(', ').toUpperCase();
  const options = formats.length > 1 ? '--in-format' : '--in-format and --sm2-format';
  throw new BadPaddingException(`This key opens no SM2 ciphertext here (tried ${tried}). Check the key, ${options}`);
}
