// GCM-SIV (RFC 8452).
import { ghash, multiply } from '../../backend/ciphers/ghash.js';
import type { AeadMessage } from '../../backend/message.js';
import { ByteAccumulator } from '../../lang/byte-accumulator.js';
import { copyBytes, copyOf, dataView, readInt32LE, writeInt32BE, writeInt32LE, xorBytes } from '../../lang/bytes.js';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions.js';
import { lazy } from '../../lang/lazy.js';
import type { BlockCipher, BulkBlockCipher } from '../block-cipher.js';
import { AESEngine } from '../block/aes.js';
import { KeyParameter } from '../parameters.js';
import { AeadMode, type AeadModeRules } from './aead-mode.js';
import { BlockMessage } from './block-message.js';
import type { AeadSetup } from './buffered-aead.js';

const RULES: AeadModeRules = {
  name: 'GCM-SIV',
  blockSizes: [16],
  nonceBytes: [12, 12],
  defaultTagBits: 128,
  takesLateAad: false,
};

/** Section 6. */
const MAX_DATA_LENGTH = 2 ** 36;
const BATCH_LENGTH = 64 * 1024;

/** Shared, and wiped after each use, because making a buffer costs more than a short message. */
const scratch = /* @__PURE__ */ lazy(() => {
  const bytes = new Uint8Array(BATCH_LENGTH);
  return { bytes, view: dataView(bytes) };
});

function rekey(engine: BulkBlockCipher, bytes: Uint8Array, offset: number, length: number): void {
  const key = new KeyParameter(bytes, offset, length);
  engine.init(true, key);
  key.destroy();
}

/** Section 4: leaves the engine with the message's encryption key, and gives its authentication key. */
function deriveKeys(engine: BulkBlockCipher, { key, nonce }: AeadSetup): Uint8Array {
  const count = 2 + key.length / 8;
  const blocks = scratch().bytes;
  for (let i = 0; i < count; i++) {
    writeInt32LE(blocks, 16 * i, i);
    blocks.set(nonce, 16 * i + 4);
  }
  rekey(engine, key, 0, key.length);
  engine.transform(blocks, 0, blocks, 0, 16 * count);
  for (let i = 1; i < count; i++) copyBytes(blocks, 16 * i, blocks, 8 * i, 8);
  rekey(engine, blocks, 16, key.length);
  const authenticationKey = copyOf(blocks, 0, 16);
  blocks.fill(0, 0, 16 * count);
  return authenticationKey;
}

/** Appendix A: POLYVAL is GHASH on reversed blocks. The last block is filled with zeros. */
function polyval(key: Uint8Array, state: Uint8Array, input: Uint8Array, from: number, length: number): void {
  const { bytes: blocks, view } = scratch();
  for (let done = 0; done < length; done += BATCH_LENGTH) {
    const count = Math.min(BATCH_LENGTH, length - done);
    const padded = count + (-count & 15);
    copyBytes(input, from + done, blocks.fill(0, count, padded), 0, count);
    for (let at = 0; at < padded; at += 16) {
      const a = view.getInt32(at, true);
      const b = view.getInt32(at + 4, true);
      view.setInt32(at, view.getInt32(at + 12, true));
      view.setInt32(at + 4, view.getInt32(at + 8, true));
      view.setInt32(at + 8, b);
      view.setInt32(at + 12, a);
    }
    ghash(key, state, blocks, 0, padded);
  }
  blocks.fill(0, 0, length + 15);
}

/** Takes all its data in one piece, after the associated data. */
class GcmSivMessage extends BlockMessage {
  readonly #aad = new ByteAccumulator();
  readonly #hashKey = deriveKeys(this.engine, this.setup);
  readonly #tag = new Uint8Array(16);

  addAad(input: Uint8Array, offset: number, length: number): void {
    this.#aad.append(input, offset, length);
  }

  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    const { encrypting } = this.setup;
    if (encrypting) this.#authenticate(input, from, length);
    this.#addKeystream(encrypting ? this.#tag : copyOf(input, from + length, 16), input, from, output, to, length);
    if (!encrypting) this.#authenticate(output, to, length);
  }

  wipe(): void {
    this.#aad.clear();
    this.#hashKey.fill(0);
    this.#tag.fill(0);
  }

  protected tag(): Uint8Array {
    return this.#tag;
  }

  #authenticate(plaintext: Uint8Array, offset: number, length: number): void {
    const [key, tag, aad] = [this.#hashKey, this.#tag, this.#aad];
    const lengths = new Uint8Array(16);
    [length, aad.length].forEach((count, i) => {
      writeInt32BE(lengths, 8 * i, count / 2 ** 29);
      writeInt32BE(lengths, 8 * i + 4, count << 3);
    });
    // Appendix A: GHASH takes the reversed key times x.
    multiply(key.reverse(), new Uint8Array(16).fill(0x40, 0, 1));
    polyval(key, tag, aad.bytes, 0, aad.length);
    polyval(key, tag, plaintext, offset, length);
    // The block of lengths was written reversed.
    ghash(key, tag, lengths, 0, 16);
    xorBytes(tag.reverse(), 0, this.setup.nonce, 0, tag, 0, 12);
    tag[15] &= 0x7f;
    this.engine.transform(tag, 0, tag, 0, 16);
  }

  /** The counter starts as the tag with its top bit set. Only its first word, which is little-endian, moves. */
  #addKeystream(
    tag: Uint8Array,
    input: Uint8Array,
    from: number,
    output: Uint8Array,
    to: number,
    length: number,
  ): void {
    const { bytes: keystream, view } = scratch();
    const [a, b, c, d] = [0, 4, 8, 12].map((at) => readInt32LE(tag, at));
    for (let done = 0; done < length; done += BATCH_LENGTH) {
      const count = Math.min(BATCH_LENGTH, length - done);
      for (let at = 0, counter = (a + done / 16) | 0; at < count; at += 16, counter = (counter + 1) | 0) {
        view.setInt32(at, counter, true);
        view.setInt32(at + 4, b, true);
        view.setInt32(at + 8, c, true);
        view.setInt32(at + 12, d | (1 << 31), true);
      }
      this.engine.transform(keystream, 0, keystream, 0, count + (-count & 15));
      xorBytes(input, from + done, keystream, 0, output, to + done, count);
    }
    keystream.fill(0, 0, length + 15);
  }
}

/**
 * GCM-SIV (RFC 8452): a key of 16 or 32 bytes, a 12-byte nonce and a 128-bit tag. A repeated nonce shows only whether
 * two messages are equal. It holds the whole message until `doFinal`.
 */
export class GCMSIVBlockCipher extends AeadMode {
  /** Wraps a cipher with 16-byte blocks, by default AES. */
  constructor(cipher: BlockCipher = new AESEngine()) {
    super(cipher, RULES);
  }

  /** The same as `new GCMSIVBlockCipher(cipher)`. */
  static newInstance(cipher?: BlockCipher): GCMSIVBlockCipher {
    return new GCMSIVBlockCipher(cipher);
  }

  /** The name, such as `AES-GCM-SIV`. */
  override getAlgorithmName(): string {
    return `${this.engine.getAlgorithmName()}-GCM-SIV`;
  }

  /** @internal */
  protected override setKey(key: KeyParameter | null, encrypting: boolean): void {
    const length = key?.getKey().length ?? 0;
    if (length !== 16 && length !== 32) {
      throw new IllegalArgumentException(`Each init of GCM-SIV takes a key of 16 or 32 bytes, not ${length}`);
    }
    super.setKey(key, encrypting);
  }

  /** @internal */
  protected start(setup: AeadSetup, length: number): AeadMessage {
    if (length > MAX_DATA_LENGTH) throw new IllegalStateException('GCM-SIV takes 64 GiB. Split the data into messages');
    return new GcmSivMessage(this.engine, setup);
  }
}
