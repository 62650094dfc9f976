// One message of Galois/Counter Mode (SP 800-38D), over any cipher with 16-byte blocks.
import { Ghash, multiply } from '../../backend/ghash.js';
import type { AeadMessage } from '../../backend/kernel.js';
import { copyBytes, copyOf, rangesEqual, writeInt32BE, xorBytes } from '../../lang/bytes.js';
import { IllegalStateException } from '../../lang/exceptions.js';
import type { BulkBlockCipher } from '../block-cipher.js';
import { GcmKeystream } from './gcm-keystream.js';
import { SHORT_GCM_LIMIT, ShortGcm } from './gcm-short.js';

/** Section 5.2.1.1: any more, and the counter would come round to the block that masks the tag. */
const MAX_DATA_LENGTH = 16 * (2 ** 32 - 2);

/** The most associated data that `fuseGcm` takes. */
const MAX_FUSED_AAD_LENGTH = 64 * 1024;

/** The block that ends a hash: two lengths in bits, 64 bits each. */
function lengthsBlock(first: number, second: number): Uint8Array {
  const block = new Uint8Array(16);
  writeInt32BE(block, 0, first / 2 ** 29);
  writeInt32BE(block, 4, first << 3);
  writeInt32BE(block, 8, second / 2 ** 29);
  writeInt32BE(block, 12, second << 3);
  return block;
}

function endHash(hash: Ghash, firstLength: number, secondLength: number): Uint8Array {
  hash.pad();
  hash.update(lengthsBlock(firstLength, secondLength), 0, 16);
  return hash.digest();
}

class GcmMessage implements AeadMessage {
  readonly #encrypting: boolean;
  readonly #tagLength: number;
  /** The engine's own GCM. If there is one it does all the work, except on late associated data. */
  readonly #fused: AeadMessage | undefined;
  readonly #keystream: GcmKeystream;
  readonly #hashKey = new Uint8Array(16);
  readonly #tagMask: Uint8Array;
  /** Covers all associated data, early or late. */
  readonly #aadHash = new Ghash(this.#hashKey);
  /** Goes on from the associated data that came ahead of the data. */
  #dataHash: Ghash | undefined;
  #aadLength = 0;
  #dataLength = 0;
  /** The associated data that was hashed ahead of the data. Set only once more arrives: that is the late part. */
  #earlyAad: { readonly hash: Uint8Array; readonly length: number } | undefined;

  constructor(
    engine: BulkBlockCipher,
    encrypting: boolean,
    nonce: Uint8Array,
    tagLength: number,
    expectedLength: number,
  ) {
    this.#encrypting = encrypting;
    this.#tagLength = tagLength;
    this.#fused = engine.fuseGcm(encrypting, nonce, tagLength, expectedLength);
    this.#keystream = new GcmKeystream(engine);
    const first = nonce.length === 12 ? nonce : this.#hashNonce(engine, nonce);
    const secrets = this.#keystream.start(first, this.#fused ? 0 : expectedLength);
    if (first !== nonce) first.fill(0);
    copyBytes(secrets, 0, this.#hashKey, 0, 16);
    this.#tagMask = copyOf(secrets, 16, 16);
  }

  addAad(input: Uint8Array, offset: number, length: number): void {
    if (length === 0) return;
    const fits = !this.#fused || (this.#aadLength === 0 && length <= MAX_FUSED_AAD_LENGTH);
    if (this.#dataLength === 0 && fits) this.#fused?.addAad(input, offset, length);
    else this.#earlyAad ??= { hash: this.#aadHash.peek(), length: this.#aadLength };
    this.#aadHash.update(input, offset, length);
    this.#aadLength += length;
  }

  transform(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void {
    if (length > MAX_DATA_LENGTH - this.#dataLength) {
      throw new IllegalStateException('GCM takes just under 64 GiB with one nonce. Split the data into messages');
    }
    if (length === 0) return;
    if (this.#fused) {
      this.#fused.transform(input, inputOffset, output, outputOffset, length);
    } else {
      const hash = this.#startedDataHash();
      if (!this.#encrypting) hash.update(input, inputOffset, length);
      this.#keystream.xor(input, inputOffset, output, outputOffset, length);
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
    this.#fused?.wipe();
    this.#keystream.wipe();
    this.#hashKey.fill(0);
    this.#tagMask.fill(0);
    this.#aadHash.wipe();
    this.#dataHash?.wipe();
    this.#earlyAad?.hash.fill(0);
  }

  /** J₀ of section 7.1, for a nonce that is not 12 bytes long. */
  #hashNonce(engine: BulkBlockCipher, nonce: Uint8Array): Uint8Array {
    engine.transform(this.#hashKey, 0, this.#hashKey, 0, 16);
    const hash = new Ghash(this.#hashKey);
    hash.update(nonce, 0, nonce.length);
    return endHash(hash, 0, nonce.length);
  }

  #startedDataHash(): Ghash {
    return (this.#dataHash ??= new Ghash(this.#hashKey, this.#aadHash.peek()));
  }

  /** The whole tag of the message without its late associated data. */
  #earlyTag(): Uint8Array {
    const tag = endHash(this.#startedDataHash(), this.#earlyAad?.length ?? this.#aadLength, this.#dataLength);
    xorBytes(tag, 0, this.#tagMask, 0, tag, 0, 16);
    return tag;
  }

  /**
   * Turns the tag without the late associated data into the tag with it, or back. GHASH is linear, so they differ by
   * the change in the hash of the associated data, carried past every block of data, and by the change in the lengths.
   */
  #toggleLateAad(tag: Uint8Array, offset: number): void {
    if (!this.#earlyAad) return;
    const change = this.#earlyAad.hash;
    xorBytes(change, 0, this.#aadHash.digest(), 0, change, 0, 16);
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
  const start = (nonce: Uint8Array): AeadMessage =>
    new GcmMessage(engine, encrypting, nonce, tagLength, expectedLength);
  const kernel = nonce.length === 12 && expectedLength < SHORT_GCM_LIMIT && engine.fuseShortGcm(encrypting);
  return kernel ? new ShortGcm(kernel, nonce, tagLength, start) : start(nonce);
}
