// NIST SP 800-38F: KW (RFC 3394) and KWP (RFC 5649). The engine is keyed in the direction of the call.
import { concat, copyBytes, copyOf, rangesEqual, readInt32BE, writeInt32BE } from '../../lang/bytes.js';
import type { BulkBlockCipher } from '../block-cipher.js';

/** Half a block: the unit of both wraps. */
export const SEMIBLOCK = 8;

/** The default IVs: ICV1 and ICV2 in sections 6.2 and 6.3. */
export const KW_IV: readonly number[] = [0xa6, 0xa6, 0xa6, 0xa6, 0xa6, 0xa6, 0xa6, 0xa6];
export const KWP_IV: readonly number[] = [0xa6, 0x59, 0x59, 0xa6];

/**
 * W or its inverse (section 6.1), in place.
 * @param hasShortCut whether a single block goes through the engine just once, as in KWP
 */
function permute(
  engine: BulkBlockCipher,
  data: Uint8Array<ArrayBuffer>,
  wrapping: boolean,
  hasShortCut: boolean,
): Uint8Array<ArrayBuffer> {
  const count = data.length / SEMIBLOCK - 1;
  const block = copyOf(data, 0, 2 * SEMIBLOCK);
  const steps = count === 1 && hasShortCut ? 1 : 6 * count;
  const mixIn = (step: number): void => {
    if (steps > 1) writeInt32BE(block, 4, readInt32BE(block, 4) ^ step);
  };
  for (let i = 0; i < steps; i++) {
    const step = wrapping ? i + 1 : steps - i;
    const at = SEMIBLOCK * (1 + ((step - 1) % count));
    copyBytes(data, at, block, SEMIBLOCK, SEMIBLOCK);
    if (!wrapping) mixIn(step);
    engine.transform(block, 0, block, 0, block.length);
    if (wrapping) mixIn(step);
    copyBytes(block, SEMIBLOCK, data, at, SEMIBLOCK);
  }
  copyBytes(block, 0, data, 0, SEMIBLOCK);
  block.fill(0);
  return data;
}

/** Wraps whole semiblocks under an IV of 8 bytes (KW), or any bytes under an IV of 4 (KWP). */
export function wrapKey(engine: BulkBlockCipher, iv: Uint8Array, plain: Uint8Array): Uint8Array<ArrayBuffer> {
  const length = new Uint8Array(SEMIBLOCK - iv.length);
  if (length.length > 0) writeInt32BE(length, 0, plain.length);
  return permute(engine, concat(iv, length, plain, new Uint8Array(-plain.length & 7)), true, iv.length < SEMIBLOCK);
}

/** Undoes `wrapKey`. Gives nothing if the integrity check fails. */
export function unwrapKey(
  engine: BulkBlockCipher,
  iv: Uint8Array,
  wrapped: Uint8Array,
  hasShortCut: boolean = iv.length < SEMIBLOCK,
): Uint8Array<ArrayBuffer> | undefined {
  const data = permute(engine, copyOf(wrapped), false, hasShortCut);
  const room = data.length - SEMIBLOCK;
  const length = iv.length === SEMIBLOCK ? room : readInt32BE(data, 4);
  const zeros = room - length;
  let faults = Number(!rangesEqual(data, 0, iv, 0, iv.length)) | Number(zeros < 0) | Number(zeros >= SEMIBLOCK);
  for (let i = 0; i < SEMIBLOCK; i++) faults |= data[data.length - 1 - i] & ((i - zeros) >> 31);
  const plain = faults === 0 ? copyOf(data, SEMIBLOCK, length) : undefined;
  data.fill(0);
  return plain;
}
