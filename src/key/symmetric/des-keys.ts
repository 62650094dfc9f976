// What makes a DES key well formed.
import { toHex } from '../../lang/hex.js';

/** FIPS 46-3: the low bit of each byte of a key makes its parity odd. */
export function hasOddParity(byte: number): boolean {
  return ((0x6996 >> ((byte ^ (byte >> 4)) & 15)) & 1) === 1;
}

/** Sets the parity bits of `key`, and gives it. */
export function withOddParity(key: Uint8Array): Uint8Array {
  key.forEach((byte, i) => (key[i] = byte ^ Number(!hasOddParity(byte))));
  return key;
}

/** Whether both halves of the key schedule repeat every two bits, as in the weak and semi-weak keys of FIPS 74. */
export function isWeakDesKey(key: Uint8Array): boolean {
  const hex = toHex(key);
  const tail = hex.slice(0, 4).replace(/1f|e0/g, (pair) => (pair === '1f' ? '0e' : 'f1'));
  return /^((?:01|1f|e0|fe){2})\1/.test(hex) && hex.slice(8) === tail + tail;
}
