import { xorBytes } from '../../lang/bytes.js';
import { SCRATCH_LENGTH, withScratch } from '../../lang/scratch.js';
import type { BulkBlockCipher } from '../block-cipher.js';
import { cbc } from '../mode/cbc.js';

/** By block size, the low terms of the first irreducible polynomial with the fewest terms (SP 800-38B, section 5.3). */
const REDUCTIONS: Readonly<Record<number, number>> = { 8: 0x1b, 16: 0x87, 20: 0x2d, 24: 0x87, 28: 0x309, 32: 0x425 };

/** The block sizes that CMAC takes. */
export const CMAC_BLOCK_SIZES: readonly number[] = [8, 16, 20, 24, 28, 32];

/** Multiplies a block by x in its field, in place (SP 800-38B, section 6.1). */
export function double(block: Uint8Array): Uint8Array {
  const last = block.length - 1;
  const reduction = -(block[0] >> 7) & REDUCTIONS[block.length];
  for (let i = 0; i < last; i++) block[i] = (block[i] << 1) | (block[i + 1] >> 7);
  block[last] = (block[last] << 1) ^ reduction;
  block[last - 1] ^= reduction >> 8;
  return block;
}

/** CBC-MAC and CMAC (SP 800-38B) of one message, over an engine keyed for encryption. Nothing here is checked. */
export class CbcMac {
  readonly #engine: BulkBlockCipher;
  /** The chain, with `#filled` bytes of the latest block added but not yet enciphered. */
  readonly #state: Uint8Array;
  #filled = 0;

  constructor(engine: BulkBlockCipher) {
    this.#engine = engine;
    this.#state = new Uint8Array(engine.getBlockSize());
  }

  /** Takes the next piece, of any size. */
  update(input: Uint8Array, offset = 0, length: number = input.length): void {
    const size = this.#state.length;
    for (const end = offset + length; offset < end;) {
      if (this.#filled === size) {
        this.pad();
        offset += this.#chain(input, offset, Math.floor((end - offset - 1) / size) * size);
      }
      this.#state[this.#filled++] ^= input[offset++];
    }
  }

  /** Fills the latest block with zeros, and gives the chain itself: the CBC-MAC so far. */
  pad(): Uint8Array {
    if (this.#filled > 0) this.#engine.transform(this.#state, 0, this.#state, 0, this.#state.length);
    this.#filled = 0;
    return this.#state;
  }

  /** Ends the message as CMAC does, and gives the chain itself. */
  cmac(): Uint8Array {
    const size = this.#state.length;
    const subkey = new Uint8Array(size);
    this.#engine.transform(subkey, 0, subkey, 0, size);
    double(subkey);
    if (this.#filled < size) {
      this.#state[this.#filled++] ^= 0x80;
      double(subkey);
    }
    xorBytes(this.#state, 0, subkey, 0, this.#state, 0, size);
    subkey.fill(0);
    return this.pad();
  }

  /** Overwrites the chain, which starts a new message. */
  wipe(): void {
    this.#state.fill(0);
    this.#filled = 0;
  }

  /** Runs whole blocks into the chain, and gives their length. */
  #chain(input: Uint8Array, offset: number, length: number): number {
    if (length === 0) return 0;
    const mode = cbc(this.#engine, this.#state, true);
    // The ciphertext is thrown away, but for its last block.
    const step = Math.min(length, SCRATCH_LENGTH - (SCRATCH_LENGTH % mode.unit));
    withScratch(step, (scratch) => {
      for (let done = 0; done < length; done += step) {
        mode.transform(input, offset + done, scratch, 0, Math.min(step, length - done));
      }
    });
    this.#state.set(mode.state);
    mode.reset(new Uint8Array(mode.unit));
    return length;
  }
}
