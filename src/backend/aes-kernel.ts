/** What an AES kernel can run. `encrypt` and `decrypt` are the bare cipher, block by block. */
export type AesOperation =
  'encrypt' | 'decrypt' | 'cbcEncrypt' | 'cbcDecrypt' | 'cfbEncrypt' | 'cfbDecrypt' | 'ofb' | 'ctr';

/** AES under one key, in one direction: `decrypt` and `cbcDecrypt` need the inverse cipher, and the rest do not. */
export interface AesKernel {
  /** Runs over whole blocks, as a `FusedKernel` does. The bare cipher takes an empty `state`. */
  run(
    operation: AesOperation,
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
