import type { Operation } from './aes-operation.js';

/** Runs a whole GCM message with a 12-byte nonce, and up to 4 KiB each of associated data and input. Gives the tag. */
export type ShortGcmKernel = (
  nonce: Uint8Array,
  aad: Uint8Array,
  input: Uint8Array,
  output: Uint8Array,
  outputOffset: number,
) => Uint8Array;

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
  /** Present if the kernel has GHASH too. */
  shortGcm?(encrypting: boolean): ShortGcmKernel;
  /** Overwrites what the kernel derived from the key. */
  wipe(): void;
}
