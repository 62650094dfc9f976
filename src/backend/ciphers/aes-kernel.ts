import { NO_BYTES } from '../../lang/bytes.js';
import type { BlockKernel } from '../keyed-cipher.js';
import type { AnySetup, Message } from '../message.js';
import { AesOperation } from './aes-operation.js';

/** For each mode, the operation that encrypts and the one that decrypts. */
const OPERATIONS: Readonly<Partial<Record<string, readonly [AesOperation, AesOperation]>>> = {
  CBC: [AesOperation.CbcEncrypt, AesOperation.CbcDecrypt],
  CFB: [AesOperation.CfbEncrypt, AesOperation.CfbDecrypt],
  CFB8: [AesOperation.Cfb8Encrypt, AesOperation.Cfb8Decrypt],
  OFB: [AesOperation.Ofb, AesOperation.Ofb],
  CTR: [AesOperation.Ctr, AesOperation.Ctr],
};

/** Our own AES. It keeps nothing of a message between pieces: all of that lies in the IV. */
export abstract class AesKernel implements BlockKernel {
  readonly #bare: AesOperation;

  constructor(isForward: boolean) {
    this.#bare = isForward ? AesOperation.Encrypt : AesOperation.Decrypt;
  }

  abstract wipe(): void;

  /** Runs whole steps, and moves `state` on. The bare cipher has none. */
  protected abstract run(
    operation: AesOperation,
    state: Uint8Array,
    input: Uint8Array,
    from: number,
    output: Uint8Array,
    to: number,
    length: number,
  ): void;

  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    this.run(this.#bare, NO_BYTES, input, from, output, to, length);
  }

  start({ mode, encrypting, iv }: AnySetup): Message | undefined {
    const operation = OPERATIONS[mode]?.[encrypting ? 0 : 1];
    if (operation === undefined) return undefined;
    return { transform: (input, from, output, to, length) => this.run(operation, iv, input, from, output, to, length) };
  }
}
