// One message of Galois/Counter Mode (SP 800-38D), over any cipher with 16-byte blocks.
import { Ghash, multiply } from '../../backend/ghash.js';
import type { AeadMessage, FusedKernel } from '../../backend/kernel.js';
import { copyBytes, copyOf, rangesEqual, readInt32BE, writeInt32BE, xorBytes } from '../../lang/bytes.js';
import { IllegalStateException } from '../../lang/exceptions.js';
import type { BulkBlockCipher } from '../block-cipher.js';

/** Section 5.2.1.1: any more, and the counter would come round to the block that masks the tag. */
const MAX_DATA_LENGTH = 16 * (2 ** 32 - 2);

/** The block that ends a hash: two lengths in bits, 64 bits each. */
function lengthsBlock(first: number, second: number): Uint8Array {
  const block = new Uint8Array(16);
  writeInt32BE(block, 0, first / 2 ** 29);
  writeInt32BE(block, 4, first << 3);
  writeInt32BE(block, 8, second / 2 ** 29);
  writeInt32BE(block, 12, second << 3);
  return block;
}

/** J₀ of section 7.1. */
function firstCounter(hashKey: Uint8Array, nonce: Uint8Array): Uint8Array {
  const counter = new Uint8Array(16);
  if (nonce.length === 12) {
    copyBytes(nonce, 0, counter, 0, 12);
    counter[15] = 1;
  } else {
    const hash = new Ghash(hashKey, counter);
    hash.update(nonce, 0, nonce.length);
    hash.pad();
    hash.update(lengthsBlock(0, nonce.length), 0, 16);
  }
  return counter;
}

/** Counter mode for an engine that has no kernel for it. The low word of the counter is all that moves. */
function counterLoop(engine: BulkBlockCipher): FusedKernel {
  return (counter, input, inputOffset, output, outputOffset, length) => {
    const keystream = new Uint8Array(Math.min(length, 4096));
    for (let done = 0; done < length; done += keystream.length) {
      const count = Math.min(keystream.length, length - done);
      for (let i = 0; i < count; i += 16) {
        copyBytes(counter, 0, keystream, i, 16);
        writeInt32BE(counter, 12, readInt32BE(counter, 12) + 1);
      }
      engine.transform(keystream, 0, keystream, 0, count);
      xorBytes(input, inputOffset + done, keystream, 0, output, outputOffset + done, count);
    }
    keystream.fill(0);
  };
}

/** GCTR of section 6.5, over pieces of any size. */
class Keystream {
  readonly #kernel: FusedKernel;
  readonly #first: Uint8Array;
  readonly #counter = new Uint8Array(16);
  /** The keystream of the block that the last piece ended in. */
  readonly #partial = new Uint8Array(16);

  constructor(engine: BulkBlockCipher, first: Uint8Array) {
    this.#kernel = engine.fuse('CTR') ?? counterLoop(engine);
    this.#first = first;
  }

  /** Adds the keystream from byte `position` on. A piece that starts inside a block must follow the last one. */
  xor(
    position: number,
    input: Uint8Array,
    inputOffset: number,
    output: Uint8Array,
    outputOffset: number,
    length: number,
  ): void {
    for (let done = 0, count; done < length; done += count) {
      const used = (position + done) % 16;
      const remaining = length - done;
      if (used === 0 && remaining >= 16) {
        count = Math.min(remaining - (remaining % 16), this.#seek(position + done));
        this.#kernel(this.#counter, input, inputOffset + done, output, outputOffset + done, count);
      } else {
        if (used === 0) {
          this.#seek(position + done);
          this.#kernel(this.#counter, this.#partial.fill(0), 0, this.#partial, 0, 16);
        }
        count = Math.min(remaining, 16 - used);
        xorBytes(input, inputOffset + done, this.#partial, used, output, outputOffset + done, count);
      }
    }
  }

  wipe(): void {
    for (let i = 0; i < 16; i++) this.#first[i] = this.#counter[i] = this.#partial[i] = 0;
  }

  /** Sets the counter. Gives the bytes left until its low word wraps, where a kernel would carry and GCM does not. */
  #seek(position: number): number {
    const low = (readInt32BE(this.#first, 12) + position / 16) >>> 0;
    copyBytes(this.#first, 0, this.#counter, 0, 12);
    writeInt32BE(this.#counter, 12, low);
    return 16 * (2 ** 32 - low);
  }
}

class GcmMessage implements AeadMessage {
  readonly #encrypting: boolean;
  readonly #tagLength: number;
  readonly #hashKey = new Uint8Array(16);
  /** Starts with the block that masks the tag, so data lies 16 bytes on. */
  readonly #keystream: Keystream;
  /** The engine's own GCM. If there is one it does all the work, except on late associated data. */
  readonly #fused: AeadMessage | undefined;
  /** Covers all associated data, early or late. */
  readonly #aadHash = new Ghash(this.#hashKey);
  #aadLength = 0;
  /** Goes on from the associated data that came ahead of the data. */
  #dataHash: Ghash | undefined;
  #dataLength = 0;
  /** The associated data as it stood when the data began. Set only once more arrives. */
  #earlyAad: { readonly hash: Uint8Array; readonly length: number } | undefined;

  constructor(engine: BulkBlockCipher, encrypting: boolean, nonce: Uint8Array, tagLength: number, fused?: AeadMessage) {
    engine.transform(this.#hashKey, 0, this.#hashKey, 0, 16);
    this.#encrypting = encrypting;
    this.#tagLength = tagLength;
    this.#keystream = new Keystream(engine, firstCounter(this.#hashKey, nonce));
    this.#fused = fused;
  }

  addAad(input: Uint8Array, offset: number, length: number): void {
    if (this.#dataLength === 0) this.#fused?.addAad(input, offset, length);
    else this.#earlyAad ??= { hash: this.#aadHash.peek(), length: this.#aadLength };
    this.#aadHash.update(input, offset, length);
    this.#aadLength += length;
  }

  transform(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void {
    if (length === 0) return;
    if (length > MAX_DATA_LENGTH - this.#dataLength) {
      throw new IllegalStateException('GCM takes just under 64 GiB with one nonce. Split the data into messages');
    }
    if (this.#fused) {
      this.#fused.transform(input, inputOffset, output, outputOffset, length);
    } else {
      const hash = this.#startedDataHash();
      if (!this.#encrypting) hash.update(input, inputOffset, length);
      this.#keystream.xor(16 + this.#dataLength, input, inputOffset, output, outputOffset, length);
      if (this.#encrypting) hash.update(output, outputOffset, length);
    }
    this.#dataLength += length;
  }

  seal(output: Uint8Array, offset: number): void {
    if (this.#fused) this.#fused.seal(output, offset);
    else copyBytes(this.#earlyTag(), 0, output, offset, this.#tagLength);
    this.#toggleLateAad(output, offset);
    this.wipe();
  }

  verify(tag: Uint8Array, offset: number): boolean {
    const given = copyOf(tag, offset, this.#tagLength);
    this.#toggleLateAad(given, 0);
    const matches = this.#fused?.verify(given, 0) ?? rangesEqual(this.#earlyTag(), 0, given, 0, this.#tagLength);
    this.wipe();
    return matches;
  }

  wipe(): void {
    this.#hashKey.fill(0);
    this.#keystream.wipe();
    this.#fused?.wipe();
    this.#aadHash.wipe();
    this.#dataHash?.wipe();
    this.#earlyAad?.hash.fill(0);
  }

  #startedDataHash(): Ghash {
    return (this.#dataHash ??= new Ghash(this.#hashKey, this.#aadHash.peek()));
  }

  /** The whole tag of the message without its late associated data. */
  #earlyTag(): Uint8Array {
    const hash = this.#startedDataHash();
    const tag = hash.pad();
    hash.update(lengthsBlock(this.#earlyAad?.length ?? this.#aadLength, this.#dataLength), 0, 16);
    this.#keystream.xor(0, tag, 0, tag, 0, 16);
    return tag;
  }

  /**
   * Turns the tag without the late associated data into the tag with it, or back. GHASH is linear, so they differ by
   * the change in the hash of the associated data, carried past every block of data, and by the change in the lengths.
   */
  #toggleLateAad(tag: Uint8Array, offset: number): void {
    if (!this.#earlyAad) return;
    const change = this.#earlyAad.hash;
    xorBytes(change, 0, this.#aadHash.pad(), 0, change, 0, 16);
    const power = copyOf(this.#hashKey);
    for (let blocks = Math.ceil(this.#dataLength / 16); blocks > 0; blocks >>>= 1) {
      if (blocks & 1) multiply(change, power);
      multiply(power, power);
    }
    power.fill(0);
    for (const length of [this.#earlyAad.length, this.#aadLength]) {
      xorBytes(change, 0, lengthsBlock(length, 0), 0, change, 0, 16);
    }
    multiply(change, this.#hashKey);
    xorBytes(tag, offset, change, 0, tag, offset, this.#tagLength);
  }
}

/**
 * Starts a GCM message. Unlike the standard, it also takes associated data after data, as BouncyCastle does.
 * @param engine keyed for encryption, whichever way the message goes, until the message ends
 * @param nonce at least one byte, not kept
 * @param tagLength in bytes, from 4 to 16
 * @param expectedLength the length of all the data, or Infinity if unknown. It only steers the choice of a back end
 */
export function gcmMessage(
  engine: BulkBlockCipher,
  encrypting: boolean,
  nonce: Uint8Array,
  tagLength: number,
  expectedLength: number,
): AeadMessage {
  const fused = engine.fuseGcm(encrypting, nonce, tagLength, expectedLength);
  return new GcmMessage(engine, encrypting, nonce, tagLength, fused);
}
