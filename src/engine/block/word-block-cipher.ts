import type { BlockKernel } from '../../backend/keyed-cipher.js';
import type { AnySetup, Message } from '../../backend/message.js';
import { dataView, readInt32BE, writeInt32BE } from '../../lang/bytes.js';
import { wordsOf } from '../../lang/words.js';
import type { CipherParameters } from '../parameters.js';
import { type BlockAlgorithm, BlockEngine } from './block-engine.js';

/** Transforms one block of big-endian words in place. */
export type BlockFunction = (schedule: Int32Array, block: Int32Array) => void;

type Piece = Parameters<Message['transform']>;

/** All that sets one block cipher apart from another. Its block size is a multiple of four. */
export interface WordAlgorithm extends BlockAlgorithm {
  /** Gives everything that depends on the key, whose length is checked, and wipes its own working copies. */
  expandKey(key: Uint8Array, forEncryption: boolean, parameters?: CipherParameters): Int32Array;
  readonly encrypt: BlockFunction;
  /** Left out where `encrypt` decrypts, given the schedule for decryption. */
  readonly decrypt?: BlockFunction;
  /** Runs CBC on a faster back end if one suits the length, and tells whether it did. */
  tryCbc?(schedule: Int32Array, forEncryption: boolean, iv: Uint8Array, ...piece: Piece): boolean;
}

/** Holds the key schedule, and runs the algorithm over many blocks. */
class WordKernel implements BlockKernel {
  readonly #algorithm: WordAlgorithm;
  readonly #schedule: Int32Array;
  readonly #crypt: BlockFunction;
  readonly #block: Int32Array;

  constructor(algorithm: WordAlgorithm, schedule: Int32Array, forEncryption: boolean) {
    this.#algorithm = algorithm;
    this.#schedule = schedule;
    this.#crypt = (!forEncryption && algorithm.decrypt) || algorithm.encrypt;
    this.#block = new Int32Array(algorithm.blockSize / 4);
  }

  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    const block = this.#block;
    for (const end = from + length; from < end;) {
      for (let i = 0; i < block.length; i++, from += 4) block[i] = readInt32BE(input, from);
      this.#crypt(this.#schedule, block);
      for (let i = 0; i < block.length; i++, to += 4) writeInt32BE(output, to, block[i]);
    }
  }

  start({ mode, encrypting, iv }: AnySetup): Message | undefined {
    if (mode !== 'CBC') return undefined;
    const cbc = encrypting ? this.#encryptCbc : this.#decryptCbc;
    return {
      transform: (input, from, output, to, length) => {
        if (this.#algorithm.tryCbc?.(this.#schedule, encrypting, iv, input, from, output, to, length)) return;
        const chain = wordsOf(iv);
        cbc.call(this, chain, dataView(input), from, dataView(output), to, length);
        for (let i = 0; i < chain.length; i++) writeInt32BE(iv, 4 * i, chain[i]);
        chain.fill(0);
      },
    };
  }

  wipe(): void {
    this.#schedule.fill(0);
    this.#block.fill(0);
  }

  #encryptCbc(chain: Int32Array, input: DataView, from: number, output: DataView, to: number, length: number): void {
    for (const end = from + length; from < end;) {
      for (let i = 0; i < chain.length; i++, from += 4) chain[i] ^= input.getInt32(from);
      this.#crypt(this.#schedule, chain);
      for (let i = 0; i < chain.length; i++, to += 4) output.setInt32(to, chain[i]);
    }
  }

  #decryptCbc(chain: Int32Array, input: DataView, from: number, output: DataView, to: number, length: number): void {
    const block = this.#block;
    for (const end = from + length; from < end;) {
      for (let i = 0; i < block.length; i++) block[i] = input.getInt32(from + 4 * i);
      this.#crypt(this.#schedule, block);
      for (let i = 0; i < block.length; i++, from += 4, to += 4) {
        const plain = block[i] ^ chain[i];
        chain[i] = input.getInt32(from);
        output.setInt32(to, plain);
      }
    }
  }
}

/** A block cipher that works on 32-bit words. */
export class WordBlockCipher extends BlockEngine {
  readonly #algorithm: WordAlgorithm;

  /** @internal */
  constructor(algorithm: WordAlgorithm) {
    super(algorithm);
    this.#algorithm = algorithm;
  }

  /** @internal */
  kernel(key: Uint8Array, forEncryption: boolean, parameters?: CipherParameters): BlockKernel {
    return new WordKernel(this.#algorithm, this.#algorithm.expandKey(key, forEncryption, parameters), forEncryption);
  }
}
