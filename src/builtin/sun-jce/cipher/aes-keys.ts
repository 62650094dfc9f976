import { aesOids } from '../../../format/oids.js';
import type { KeyRule } from '../../shared/cipher/secret-keys.js';

/** The sizes of an AES key in bytes. */
export const AES_KEY_SIZES: readonly number[] = [16, 24, 32];

/** The keys that SunJCE's AES takes: those of `size` bytes, or by default of any size. */
export function aesKeys(size?: number): KeyRule {
  return { name: 'AES', algorithms: /^(AES|Rijndael)$/i, sizes: size ? [size] : AES_KEY_SIZES };
}

/** The object identifier of a mode under keys of `size` bytes. */
export const aesOid = (mode: string, size: number): string => aesOids()[mode][AES_KEY_SIZES.indexOf(size)];
