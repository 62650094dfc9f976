import type { AeadMessage } from '../../backend/message.js';
import { xorBytes } from '../../lang/bytes.js';
import { type BlockCipher, type BulkBlockCipher, inBulk } from '../block-cipher.js';
import { CMAC_BLOCK_SIZES, CbcMac } from '../mac/cbc-mac.js';
import { CounterMode } from '../mode/ctr.js';
import { AeadMode } from './aead-mode.js';
import { BlockMessage } from './block-message.js';
import type { AeadSetup } from './buffered-aead.js';

/** A CMAC that starts with a block holding the number `tweak`. */
function tweakedMac(engine: BulkBlockCipher, tweak: number): CbcMac {
  const mac = new CbcMac(engine);
  mac.update(new Uint8Array(engine.getBlockSize()).fill(tweak, -1));
  return mac;
}

class EaxMessage extends BlockMessage {
  readonly #aadMac = tweakedMac(this.engine, 1);
  readonly #dataMac = tweakedMac(this.engine, 2);
  readonly #tag: Uint8Array;
  readonly #counter: CounterMode;

  constructor(engine: BulkBlockCipher, setup: AeadSetup) {
    super(engine, setup);
    const nonceMac = tweakedMac(engine, 0);
    nonceMac.update(setup.nonce);
    this.#tag = nonceMac.cmac();
    this.#counter = new CounterMode(engine, this.#tag);
  }

  addAad(input: Uint8Array, offset: number, length: number): void {
    this.#aadMac.update(input, offset, length);
  }

  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    if (!this.setup.encrypting) this.#dataMac.update(input, from, length);
    this.#counter.transform(input, from, output, to, length);
    if (this.setup.encrypting) this.#dataMac.update(output, to, length);
  }

  wipe(): void {
    this.#aadMac.wipe();
    this.#dataMac.wipe();
    this.#tag.fill(0);
    // Returns to `#tag`, which is now zero.
    this.#counter.reset();
  }

  protected tag(): Uint8Array {
    const tag = this.#tag;
    for (const mac of [this.#aadMac, this.#dataMac]) xorBytes(tag, 0, mac.cmac(), 0, tag, 0, tag.length);
    return tag;
  }
}

/** EAX (Bellare, Rogaway and Wagner): CTR with CMAC. Give each message a new nonce, of any length. */
export class EAXBlockCipher extends AeadMode {
  /** Wraps a cipher with blocks of 8 to 32 bytes. With `ParametersWithIV`, the tag is half a block. */
  constructor(cipher: BlockCipher) {
    const size = inBulk(cipher).getBlockSize();
    super(cipher, {
      name: 'EAX',
      blockSizes: CMAC_BLOCK_SIZES,
      unit: size,
      nonceBytes: [0, Infinity],
      tagBits: [8, 8 * size, 8],
      defaultTagBits: 4 * size,
      takesLateAad: false,
    });
  }

  /** The same as `new EAXBlockCipher(cipher)`. */
  static newInstance(cipher: BlockCipher): EAXBlockCipher {
    return new EAXBlockCipher(cipher);
  }

  /** The block size of the underlying cipher, in bytes. */
  getBlockSize(): number {
    return this.engine.getBlockSize();
  }

  /** @internal */
  protected start(setup: AeadSetup): AeadMessage {
    return new EaxMessage(this.engine, setup);
  }
}
