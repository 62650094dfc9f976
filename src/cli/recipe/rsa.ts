// RSA in segments: many Java programs cut a long message into pieces that fit the key, and join the results.
import type { Cipher, Key, RSAPublicKey } from '../../index.js';
import { bitLength } from '../../util.js';
import { attempt } from '../profile.js';

/** The size in bytes of one block of ciphertext. */
export const modulusSize = (key: Key): number => Math.ceil(bitLength((key as RSAPublicKey).getModulus()) / 8);

function inSegments(cipher: Cipher, input: Uint8Array, size: number): Uint8Array {
  const count = Math.max(1, Math.ceil(input.length / size));
  return Buffer.concat(
    Array.from({ length: count }, (_, i) => cipher.doFinal(input.subarray(i * size, (i + 1) * size))),
  );
}

/** Encrypts a message in pieces that are as long as the padding allows. */
export function sealSegments(start: () => Cipher, key: Key, message: Uint8Array): Uint8Array {
  const cipher = start();
  let size = modulusSize(key);
  while (size > 1 && !attempt(() => start().doFinal(new Uint8Array(size)))) size--;
  return inSegments(cipher, message, size);
}

/** Decrypts one block, or several. */
export function openSegments(cipher: Cipher, key: Key, sealed: Uint8Array): Uint8Array {
  const size = modulusSize(key);
  if (sealed.length % size === 0) return inSegments(cipher, sealed, size);
  // A number may have lost leading zeros, or gained one for its sign.
  if (sealed.length <= size + 1) return cipher.doFinal(sealed);
  throw new Error(
    `The input has ${sealed.length} bytes, and this key writes blocks of ${size}. Check the key and --in-format`,
  );
}
