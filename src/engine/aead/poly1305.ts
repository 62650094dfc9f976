import { poly1305Blocks } from '../../backend/plain/poly1305.js';
import { wasmPoly1305Blocks } from '../../backend/wasm/poly1305.js';
import { copyBytes, writeInt32LE } from '../../lang/bytes.js';

const BLOCK_SIZE = 16;
const WORD = 2 ** 32;

// Where `r`, the accumulator and `s` lie in the state, in words.
const R = 0;
const H = 4;
const S = 9;

/** Poly1305 (RFC 8439, 2.5) for one message. */
export class Poly1305 {
  readonly #state = new Int32Array(13);
  readonly #pending = new Uint8Array(BLOCK_SIZE);
  #pendingLength = 0;

  /** Takes the one-time key as eight little-endian words. */
  constructor(key: Int32Array) {
    for (let i = 0; i < 4; i++) {
      this.#state[R + i] = key[i] & (i === 0 ? 0x0fffffff : 0x0ffffffc);
      this.#state[S + i] = key[4 + i];
    }
  }

  /** Authenticates a piece of any size. */
  update(input: Uint8Array, offset: number, length: number): void {
    while (length > 0) {
      let taken = length - (length % BLOCK_SIZE);
      if (taken > 0 && this.#pendingLength === 0) {
        this.#absorb(input, offset, taken);
      } else {
        taken = Math.min(length, BLOCK_SIZE - this.#pendingLength);
        copyBytes(input, offset, this.#pending, this.#pendingLength, taken);
        this.#pendingLength += taken;
        if (this.#pendingLength === BLOCK_SIZE) this.pad();
      }
      offset += taken;
      length -= taken;
    }
  }

  /** Completes a started block with zeros, as the AEAD construction does. */
  pad(): void {
    if (this.#pendingLength === 0) return;
    this.#absorb(this.#pending.fill(0, this.#pendingLength), 0, BLOCK_SIZE);
    this.#pendingLength = 0;
  }

  /** Completes a started block as the bare MAC does: its one bit follows the last byte, and not the sixteenth. */
  endUnpadded(): void {
    if (this.#pendingLength === 0) return;
    this.#pending.fill(0, this.#pendingLength)[this.#pendingLength] = 1;
    // This cancels the 2^128 that the kernel adds to every block.
    this.#state[H + 4]--;
    poly1305Blocks(this.#state, this.#pending, 0, BLOCK_SIZE);
    this.#pendingLength = 0;
  }

  /** Writes the tag of the whole blocks so far. */
  writeTag(output: Uint8Array, offset: number): void {
    const state = this.#state;
    // The accumulator has reached 2^130 - 5 if adding 5 carries into bit 130. Modulo 2^128, reducing it adds that 5.
    let carry = 5;
    for (let i = 0; i < 4; i++) carry = Math.floor((carry + (state[H + i] >>> 0)) / WORD);
    carry = 5 * ((state[H + 4] + carry) >>> 2);
    for (let i = 0; i < 4; i++) {
      const sum = carry + (state[H + i] >>> 0) + (state[S + i] >>> 0);
      writeInt32LE(output, offset + 4 * i, sum | 0);
      carry = Math.floor(sum / WORD);
    }
  }

  /** Overwrites the key and the accumulator. */
  wipe(): void {
    this.#state.fill(0);
    this.#pending.fill(0);
  }

  #absorb(input: Uint8Array, offset: number, length: number): void {
    if (!wasmPoly1305Blocks(this.#state, input, offset, length)) poly1305Blocks(this.#state, input, offset, length);
  }
}
