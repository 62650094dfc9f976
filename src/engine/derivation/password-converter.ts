import { asPassword } from '../../lang/arguments.js';
import { type PasswordEncoding, bcPkcs12Bytes, lowBytes, strictUtf8Bytes } from './password-bytes.js';

/** Turns a password into bytes. */
export interface CharToByteConverter {
  /** The name of the encoding. */
  getType(): string;
  /** New bytes, which the caller wipes. */
  convert(password: string): Uint8Array;
}

function converter(type: string, encoding: PasswordEncoding): CharToByteConverter {
  return { getType: () => type, convert: (password) => encoding(asPassword(password) ?? '') };
}

/** BouncyCastle's encodings of a password. */
export const PasswordConverter = {
  /** The low byte of each character. */
  ASCII: /* @__PURE__ */ converter('ASCII', lowBytes),
  /** UTF-8. */
  UTF8: /* @__PURE__ */ converter('UTF8', strictUtf8Bytes),
  /** Big-endian UTF-16 and two zero bytes. */
  PKCS12: /* @__PURE__ */ converter('PKCS12', bcPkcs12Bytes),
} as const;
