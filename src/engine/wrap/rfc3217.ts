// RFC 3217, section 3. The engine is keyed in the direction of the call.
import { concat, copyBytes, copyOf, rangesEqual } from '../../lang/bytes.js';
import type { BulkBlockCipher } from '../block-cipher.js';
import { hash } from '../digest/hash.js';
import { SHA1Digest } from '../digest/sha1.js';
import { cbcInPlace } from '../mode/cbc.js';

const OUTER_IV = [0x4a, 0xdd, 0xa2, 0x2c, 0x79, 0xe8, 0x21, 0x05];

/** Wraps whole blocks. The IV travels inside the result. */
export function wrapDesEde(engine: BulkBlockCipher, iv: Uint8Array, plain: Uint8Array): Uint8Array<ArrayBuffer> {
  const data = concat(iv, plain, hash(new SHA1Digest(), plain).subarray(0, 8));
  cbcInPlace(engine, iv, true, data.subarray(8));
  cbcInPlace(engine, Uint8Array.from(OUTER_IV), true, data.reverse());
  return data;
}

/** Undoes `wrapDesEde`. Gives nothing if the checksum is wrong. The IV that it finds goes to `iv`. */
export function unwrapDesEde(
  engine: BulkBlockCipher,
  wrapped: Uint8Array,
  iv: Uint8Array = new Uint8Array(8),
): Uint8Array<ArrayBuffer> | undefined {
  const data = copyOf(wrapped);
  cbcInPlace(engine, Uint8Array.from(OUTER_IV), false, data);
  copyBytes(data.reverse(), 0, iv, 0, 8);
  cbcInPlace(engine, iv, false, data.subarray(8));
  const plain = data.subarray(8, -8);
  const result = rangesEqual(hash(new SHA1Digest(), plain), 0, data, data.length - 8, 8) ? copyOf(plain) : undefined;
  data.fill(0);
  return result;
}
