import type { Operation } from './aes-operation.js';

/** AES under one key, in one direction: `Decrypt` and `CbcDecrypt` need the inverse cipher, and the rest do not. */
export interface AesKernel {
  /** Runs over whole blocks, as a `FusedKernel` does. The bare cipher takes an empty `state`. */
  run(
    operation: Operation,
    state: Uint8Array,
    input: Uint8Array,
    inputOffset: number,
    output: Uint8Array,
    outputOffset: number,
    length: number,
  ): void;
  /** Overwrites what the kernel derived from the key. */
  wipe(): void;
}
