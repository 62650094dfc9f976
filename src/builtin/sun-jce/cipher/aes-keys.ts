import type { KeyRule } from '../../shared/cipher/secret-keys.js';

/** NIST's arc for AES. Each key size has twenty numbers under it, one for each mode. */
export const AES_ARC = '2.16.840.1.101.3.4.1';

/** The sizes of an AES key in bytes. */
export const AES_KEY_SIZES: readonly number[] = [16, 24, 32];

/** The keys that SunJCE's AES takes: those of `size` bytes, or by default of any size. */
export function aesKeys(size?: number): KeyRule {
  return { name: 'AES', algorithms: /^(AES|Rijndael)$/i, sizes: size ? [size] : AES_KEY_SIZES };
}

/** The object identifier of a mode under keys of `size` bytes, given its number for 16 bytes. */
export function aesOid(size: number, number: number): string {
  return `${AES_ARC}.${number + 20 * AES_KEY_SIZES.indexOf(size)}`;
}
