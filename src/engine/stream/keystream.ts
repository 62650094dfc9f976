import {
  BLOCK_SIZE,
  COUNTER_WORD,
  KEY_WORD,
  type KeystreamCore,
  LONG_KEY_CONSTANT,
} from '../../backend/ciphers/keystream-kernel.js';
import type { Message, PieceTransformer } from '../../backend/message.js';
import { readInt32LE } from '../../lang/bytes.js';

/** The bytes that one turn of the counter's low word covers. A position is so many laps and an offset, both exact. */
export const LAP = 2 ** 38;

/** Below this many bytes, making views costs more than working by words saves. */
const BULK_FROM = 2 * BLOCK_SIZE;

/** A shorter piece gains nothing from a call into the platform. */
const NATIVE_FROM = 8 * BLOCK_SIZE;

/** Writes a key of 16 or 32 bytes, and the constants that go with it, into a state. */
export function loadKey(state: Int32Array, key: Uint8Array): void {
  // "expand 32-byte k" or "expand 16-byte k"
  state[0] = 0x61707865;
  state[1] = key.length === 32 ? LONG_KEY_CONSTANT : 0x3120646e;
  state[2] = key.length === 32 ? 0x79622d32 : 0x79622d36;
  state[3] = 0x6b206574;
  for (let i = 0; i < 8; i++) state[KEY_WORD + i] = readInt32LE(key, (4 * i) & (key.length - 1));
}

/** The keystream of Salsa20 or ChaCha under one key and nonce, and a position in it. Nothing here is checked. */
export class Keystream implements PieceTransformer {
  readonly #core: KeystreamCore;
  readonly #rounds: number;
  readonly #state = new Int32Array(16);
  /** The block that the position lies in, if `#hasBlock`. */
  readonly #block = new Int32Array(16);
  #hasBlock = false;
  /** How many laps the counter allows: one if the nonce takes the place of its high word. */
  readonly #laps: number;
  #lap = 0;
  #offset = 0;
  /** The platform's cipher, which stands at the position. It takes over once long pieces have added up to repay it. */
  #native: Message | undefined;
  #longPieces = 0;

  constructor(core: KeystreamCore, rounds: number, nonceSize: number) {
    this.#laps = nonceSize === 12 ? 1 : 2 ** 32;
    this.#core = core;
    this.#rounds = rounds;
  }

  /** Bytes from the start. Exact up to 2^53. */
  get position(): number {
    return this.#lap * LAP + this.#offset;
  }

  /** Sets a key of 16 or 32 bytes. A nonce must follow. */
  setKey(key: Uint8Array): void {
    loadKey(this.#state, key);
  }

  /** Sets a nonce of 8 or 12 bytes, and returns to the start. */
  setNonce(nonce: Uint8Array): void {
    const words = nonce.length / 4;
    for (let i = 0; i < words; i++) this.#state[16 - words + i] = readInt32LE(nonce, 4 * i);
    this.move(0, 0, true);
  }

  /**
   * Moves by `laps * LAP + bytes`, from the start or from where it stands.
   * @returns false, without moving, if no byte of the keystream lies there
   */
  move(laps: number, bytes: number, fromStart: boolean): boolean {
    const offset = fromStart ? bytes : this.#offset + bytes;
    const carry = Math.floor(offset / LAP);
    const lap = (fromStart ? laps : this.#lap + laps) + carry;
    if (lap < 0 || lap >= this.#laps) return false;
    this.#lap = lap;
    this.#offset = offset - carry * LAP;
    this.#hasBlock = false;
    this.#endNative();
    return true;
  }

  /** Whether the counter covers `length` more bytes. */
  covers(length: number): boolean {
    return this.#offset + length <= (this.#laps - this.#lap) * LAP;
  }

  /** The words of the block that the position lies in, valid until the next call. */
  currentBlock(): Int32Array {
    if (!this.#hasBlock) this.#core.block(this.#stateAtPosition(), this.#rounds, this.#block);
    this.#hasBlock = true;
    return this.#block;
  }

  /** XORs the next `length` bytes of keystream, which the counter must cover, onto the input. */
  transform(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void {
    while (length > 0) {
      const used = this.#offset & (BLOCK_SIZE - 1);
      const native = this.#nativeFor(length);
      let taken: number;
      if (native) {
        taken = Math.min(length, LAP - this.#offset);
        native.transform(input, inputOffset, output, outputOffset, taken);
      } else if (used === 0 && length >= BULK_FROM) {
        taken = Math.min(length - (length % BLOCK_SIZE), LAP - this.#offset);
        this.#xorBlocks(input, inputOffset, output, outputOffset, taken);
        this.#longPieces += taken;
      } else {
        taken = Math.min(length, BLOCK_SIZE - used);
        const block = this.currentBlock();
        for (let i = 0, at = used; i < taken; i++, at++) {
          output[outputOffset + i] = input[inputOffset + i] ^ (block[at >> 2] >> (8 * (at & 3)));
        }
      }
      this.#hasBlock = !native && used + taken < BLOCK_SIZE;
      this.#advance(taken);
      inputOffset += taken;
      outputOffset += taken;
      length -= taken;
    }
  }

  produce(input: Uint8Array, from: number, length: number): Uint8Array | undefined {
    const output = length <= LAP - this.#offset ? this.#nativeFor(length)?.produce?.(input, from, length) : undefined;
    if (output) this.#advance(length);
    return output;
  }

  /** Overwrites the key and the keystream. */
  wipe(): void {
    this.#state.fill(0);
    this.#block.fill(0);
    this.#endNative();
  }

  #advance(length: number): void {
    this.#offset += length;
    if (this.#offset < LAP) return;
    this.#offset = 0;
    this.#lap++;
    this.#endNative();
  }

  #nativeFor(length: number): Message | undefined {
    if (this.#native || length < NATIVE_FROM || this.#offset % BLOCK_SIZE !== 0) return this.#native;
    return (this.#native = this.#core.startNative?.(this.#stateAtPosition(), this.#rounds, this.#longPieces + length));
  }

  #endNative(): void {
    this.#native?.wipe?.();
    this.#native = undefined;
    this.#longPieces = 0;
  }

  #stateAtPosition(): Int32Array {
    this.#state[COUNTER_WORD] = Math.floor(this.#offset / BLOCK_SIZE);
    if (this.#laps > 1) this.#state[COUNTER_WORD + 1] = this.#lap;
    return this.#state;
  }

  #xorBlocks(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void {
    const { kernel, block: computeBlock } = this.#core;
    const state = this.#stateAtPosition();
    const rounds = this.#rounds;
    if (kernel(state, rounds, input, inputOffset, output, outputOffset, length)) return;
    const source = new DataView(input.buffer, input.byteOffset + inputOffset, length);
    const target = new DataView(output.buffer, output.byteOffset + outputOffset, length);
    const block = this.#block;
    for (let at = 0; at < source.byteLength; state[COUNTER_WORD]++) {
      computeBlock(state, rounds, block);
      for (let i = 0; i < 16; i++, at += 4) target.setInt32(at, source.getInt32(at, true) ^ block[i], true);
    }
  }
}
