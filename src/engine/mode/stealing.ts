import { copyBytes, copyOf } from '../../lang/bytes.js';
import type { BulkBlockCipher } from '../block-cipher.js';
import type { Mode } from './mode.js';

/**
 * Ends a message by ciphertext stealing (CS3 in the addendum to SP 800-38A).
 * @param blocks two blocks, transformed in place: the message's last whole one, then its last `partial` bytes and zeros
 */
export function steal(
  engine: BulkBlockCipher,
  mode: Mode,
  encrypting: boolean,
  blocks: Uint8Array,
  partial: number,
): void {
  const size = mode.unit;
  if (encrypting) {
    mode.transform(blocks, 0, blocks, 0, 2 * size);
  } else {
    // The stolen bytes of ciphertext lie under the last block's zeros.
    const last = new Uint8Array(size);
    engine.transform(blocks, 0, last, 0, size);
    copyBytes(last, partial, blocks, size + partial, size - partial);
    last.fill(0);
  }
  const first = copyOf(blocks, 0, size);
  blocks.copyWithin(0, size).set(first, size);
  if (!encrypting) mode.transform(blocks, 0, blocks, 0, 2 * size);
}
