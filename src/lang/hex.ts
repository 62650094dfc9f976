// Unchecked hexadecimal. Users' text goes through `HexFormat`.
import { lazy } from './lazy.js';

const hexPairs = /* @__PURE__ */ lazy(() =>
  Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0')),
);

/** Two digits in lower case for each byte. */
export function toHex(bytes: Uint8Array): string {
  const pairs = hexPairs();
  let hex = '';
  for (let i = 0; i < bytes.length; i++) hex += pairs[bytes[i]];
  return hex;
}

/** The bytes that pairs of digits in either case spell. */
export function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(hex.length >>> 1);
  for (let i = 0; i < bytes.length; i++) {
    // A kernel passes through here before any compiler has warmed up, so both digits are worked out at once.
    const pair = (hex.charCodeAt(2 * i) << 8) | hex.charCodeAt(2 * i + 1);
    const digits = (pair & 0x0f0f) + 9 * ((pair >> 6) & 0x0101);
    bytes[i] = (digits >> 4) | digits;
  }
  return bytes;
}
