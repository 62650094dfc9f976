// Counter with CBC-MAC (SP 800-38C).
import type { AeadMessage } from '../../backend/message.js';
import { type Bytes, asBytes, asInteger } from '../../lang/arguments.js';
import { ByteAccumulator } from '../../lang/byte-accumulator.js';
import { clobbers, copyOf, xorBytes } from '../../lang/bytes.js';
import { IllegalStateException } from '../../lang/exceptions.js';
import type { BlockCipher, BulkBlockCipher } from '../block-cipher.js';
import { CbcMac } from '../mac/cbc-mac.js';
import { CounterMode } from '../mode/ctr.js';
import { checkInput, checkOutput } from '../ranges.js';
import { AeadMode, type AeadModeRules } from './aead-mode.js';
import { BlockMessage } from './block-message.js';
import { type AeadSetup, messageSetup } from './buffered-aead.js';

const RULES: AeadModeRules = {
  name: 'CCM',
  blockSizes: [16],
  nonceBytes: [7, 13],
  tagBits: [32, 128, 16],
  defaultTagBits: 64,
  takesLateAad: true,
};

/** Writes a big-endian number at the end of `bytes`. */
function endingIn(bytes: Uint8Array, value: number): Uint8Array {
  for (let i = bytes.length - 1; value > 0; i--, value = Math.floor(value / 256)) bytes[i] = value;
  return bytes;
}

/** Appendices A.2.1 and A.3: flags, the nonce and a count. */
function nonceBlock(nonce: Uint8Array, count: number, flags = 0): Uint8Array {
  const block = new Uint8Array(16);
  block[0] = flags | (14 - nonce.length);
  block.set(nonce, 1);
  return endingIn(block, count);
}

/** Turns a CBC-MAC into a tag, or back, in place. */
function mask<Mac extends Uint8Array>(engine: BulkBlockCipher, nonce: Uint8Array, mac: Mac): Mac {
  const block = nonceBlock(nonce, 0);
  engine.transform(block, 0, block, 0, 16);
  xorBytes(mac, 0, block, 0, mac, 0, mac.length);
  block.fill(0);
  return mac;
}

/** Takes all its data in one piece, after the associated data. */
class CcmMessage extends BlockMessage {
  readonly #aad = new ByteAccumulator();
  readonly #mac = new CbcMac(this.engine);

  addAad(input: Uint8Array, offset: number, length: number): void {
    this.#aad.append(input, offset, length);
  }

  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    const { encrypting, nonce, tagLength } = this.setup;
    const aadLength = this.#aad.length;
    this.#mac.update(nonceBlock(nonce, length, (aadLength > 0 ? 0x40 : 0) | ((tagLength - 2) << 2)));
    if (aadLength > 0) {
      // Appendix A.2.2.
      this.#mac.update(
        endingIn(aadLength < 0xff00 ? new Uint8Array(2) : Uint8Array.of(0xff, 0xfe, 0, 0, 0, 0), aadLength),
      );
      this.#mac.update(this.#aad.bytes, 0, aadLength);
      this.#mac.pad();
    }
    if (encrypting) this.#mac.update(input, from, length);
    const counter = new CounterMode(this.engine, nonceBlock(nonce, 1));
    counter.transform(input, from, output, to, length);
    counter.reset();
    if (!encrypting) this.#mac.update(output, to, length);
  }

  wipe(): void {
    this.#aad.clear();
    this.#mac.wipe();
  }

  protected tag(): Uint8Array {
    return mask(this.engine, this.setup.nonce, this.#mac.pad());
  }
}

/** CCM (SP 800-38C). It holds the whole message until `doFinal`. Give each message a new nonce of 7 to 13 bytes. */
export class CCMBlockCipher extends AeadMode {
  /** Wraps a cipher with 16-byte blocks. With `ParametersWithIV`, the tag has 64 bits. */
  constructor(cipher: BlockCipher) {
    super(cipher, RULES);
  }

  /** The same as `new CCMBlockCipher(cipher)`, as later versions of BouncyCastle spell it. */
  static newInstance(cipher: BlockCipher): CCMBlockCipher {
    return new CCMBlockCipher(cipher);
  }

  /**
   * Encrypts or decrypts a whole message, with the associated data given so far, which stays for the next.
   * @throws InvalidCipherTextException if the tag is wrong
   */
  processPacket(input: Bytes, inputOffset: number, length: number): Uint8Array<ArrayBuffer>;
  /** The same into `output`, which may overlap the input. Gives the number of bytes written. */
  processPacket(input: Bytes, inputOffset: number, length: number, output: Bytes, outputOffset: number): number;
  processPacket(
    input: Bytes,
    from: number,
    length: number,
    output?: Bytes,
    outputOffset?: number,
  ): Uint8Array | number {
    const to = output === undefined && outputOffset === undefined ? 0 : asInteger(outputOffset, 'outputOffset');
    const source = asBytes(input, 'input');
    checkInput(source, from, length);
    const size = this.sizeFor(length);
    const target = outputOffset === undefined ? new Uint8Array(size) : asBytes(output, 'output');
    checkOutput(target, to, size);
    const copy = clobbers(source, from, length, target, to) ? copyOf(source, from, length) : undefined;
    try {
      this.endWith(copy ?? source, copy ? 0 : from, length, target, to);
    } finally {
      copy?.fill(0);
    }
    return output === undefined ? target : size;
  }

  /** @internal */
  protected start(setup: AeadSetup, length: number): AeadMessage {
    const limit = 256 ** (15 - setup.nonce.length);
    if (length >= limit) {
      throw new IllegalStateException(`With this nonce CCM takes fewer than ${limit} bytes. Use a shorter nonce`);
    }
    return this.engine.keyedCipher()?.start(messageSetup('CCM', setup), length) ?? new CcmMessage(this.engine, setup);
  }

  /**
   * BouncyCastle gives the CBC-MAC before it is masked.
   * @internal
   */
  protected override macOf(tag: Uint8Array<ArrayBuffer>, { nonce }: AeadSetup): Uint8Array<ArrayBuffer> {
    return mask(this.engine, nonce, tag);
  }
}
