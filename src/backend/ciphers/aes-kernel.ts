import { NO_BYTES } from '../../lang/bytes.js';
import { Operation } from './aes-operation.js';
import type { BlockKernel } from '../keyed-cipher.js';
import type { AnySetup, Message } from '../message.js';

/** For each mode, the operation that encrypts and the one that decrypts. */
const OPERATIONS: Readonly<Partial<Record<string, readonly [Operation, Operation]>>> = {
  CBC: [Operation.CbcEncrypt, Operation.CbcDecrypt],
  CFB: [Operation.CfbEncrypt, Operation.CfbDecrypt],
  CFB8: [Operation.Cfb8Encrypt, Operation.Cfb8Decrypt],
  OFB: [Operation.Ofb, Operation.Ofb],
  CTR: [Operation.Ctr, Operation.Ctr],
};

/** Our own AES. It keeps nothing of a message between pieces: all of that lies in the IV. */
export abstract class AesKernel implements BlockKernel {
  readonly #bare: Operation;

  constructor(isForward: boolean) {
    this.#bare = isForward ? Operation.Encrypt : Operation.Decrypt;
  }

  abstract wipe(): void;

  /** Runs whole steps, and moves `state` on. The bare cipher has none. */
  protected abstract run(
    operation: Operation,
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
