// One message of Galois/Counter Mode (SP 800-38D), over any cipher with 16-byte blocks.
import { Ghash, lengthsBlock } from '../../backend/ciphers/ghash.js';
import {
  type AeadMessage,
  type AeadMessageSetup,
  MAX_GCM_LENGTH,
  TaggedMessage,
  withinLimit,
} from '../../backend/message.js';
import { readInt32BE, xorBytes } from '../../lang/bytes.js';
import type { BulkBlockCipher } from '../block-cipher.js';
import { CounterMode } from '../mode/ctr.js';

function endHash(hash: Ghash, firstLength: number, secondLength: number): Uint8Array {
  hash.pad();
  hash.update(lengthsBlock(firstLength, secondLength), 0, 16);
  return hash.digest();
}

/** J₀ of section 7.1. */
function firstCounter(hashKey: Uint8Array, nonce: Uint8Array): Uint8Array {
  if (nonce.length === 12) return Uint8Array.of(...nonce, 0, 0, 0, 1);
  const hash = new Ghash(hashKey);
  hash.update(nonce, 0, nonce.length);
  return endHash(hash, 0, nonce.length);
}

/** GCM from counter mode and GHASH, for the ciphers and nonces that no back end takes whole. */
class GcmMessage extends TaggedMessage {
  readonly #encrypting: boolean;
  readonly #hashKey = new Uint8Array(16);
  readonly #hash = new Ghash(this.#hashKey);
  readonly #tagMask = new Uint8Array(16);
  readonly #first: Uint8Array;
  readonly #keystream: CounterMode;
  /** The bytes until the counter's last word wraps, where CTR would carry and GCM does not. */
  #untilWrap: number;
  #aadLength = 0;
  #dataLength = 0;

  constructor(engine: BulkBlockCipher, { encrypting, iv, tagLength }: AeadMessageSetup) {
    super(tagLength);
    this.#encrypting = encrypting;
    engine.transform(this.#hashKey, 0, this.#hashKey, 0, 16);
    this.#first = firstCounter(this.#hashKey, iv);
    this.#keystream = new CounterMode(engine, this.#first);
    this.#untilWrap = 16 * (2 ** 32 - (readInt32BE(this.#first, 12) >>> 0));
    this.#xor(this.#tagMask, 0, this.#tagMask, 0, 16);
  }

  addAad(input: Uint8Array, offset: number, length: number): void {
    this.#hash.update(input, offset, length);
    this.#hash.pad();
    this.#aadLength = length;
  }

  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    this.#dataLength = withinLimit(this.#dataLength + length, MAX_GCM_LENGTH);
    if (!this.#encrypting) this.#hash.update(input, from, length);
    this.#xor(input, from, output, to, length);
    if (this.#encrypting) this.#hash.update(output, to, length);
  }

  wipe(): void {
    for (const block of [this.#hashKey, this.#tagMask, this.#first]) block.fill(0);
    // Returns to `#first`, which is now zero.
    this.#keystream.reset();
    this.#hash.wipe();
  }

  protected tag(): Uint8Array {
    const tag = endHash(this.#hash, this.#aadLength, this.#dataLength);
    xorBytes(tag, 0, this.#tagMask, 0, tag, 0, 16);
    return tag;
  }

  #xor(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    const head = Math.min(length, this.#untilWrap);
    this.#keystream.transform(input, from, output, to, head);
    this.#untilWrap -= head;
    if (head === length) return;
    this.#untilWrap = Infinity;
    this.#keystream.reset(this.#first.fill(0, 12));
    this.#keystream.transform(input, from + head, output, to + head, length - head);
  }
}

/**
 * Starts a GCM message, whose nonce has at least one byte and whose tag has 4 to 16.
 * @param engine keyed for encryption, whichever way the message goes, until the message ends
 * @param expectedLength the length of all the data, or Infinity if unknown. It only steers the choice of a back end
 */
export function gcmMessage(engine: BulkBlockCipher, setup: AeadMessageSetup, expectedLength: number): AeadMessage {
  return engine.keyedCipher()?.start(setup, expectedLength) ?? new GcmMessage(engine, setup);
}
