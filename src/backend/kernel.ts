// What kernels promise to engines. Nothing here checks its arguments: the public entry above did. Input and output are
// either the very same range or do not overlap.

/**
 * Runs a block cipher and a mode together over whole blocks.
 * @param state the mode's one block of state, updated in place: the last ciphertext block for CBC and CFB, the last
 * keystream block for OFB, and for CTR the next counter, a big-endian number that wraps at the block size
 */
export type FusedKernel = (
  state: Uint8Array,
  input: Uint8Array,
  inputOffset: number,
  output: Uint8Array,
  outputOffset: number,
  length: number,
) => void;

/** The modes that can be fused. CBC runs in the engine's own direction; CFB and OFB feed back whole blocks. */
export type FusedMode = 'CBC' | 'CTR' | 'OFB' | 'CFB-encrypt' | 'CFB-decrypt';

/** One authenticated message under one key and nonce, in one direction. It holds no data back. */
export interface AeadMessage {
  /** Authenticates associated data, in pieces of any size. */
  addAad(input: Uint8Array, offset: number, length: number): void;
  /** Encrypts or decrypts the next piece, of any size, to as many bytes. */
  transform(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void;
  /** Ends an encryption: writes the tag and wipes the state. */
  seal(output: Uint8Array, offset: number): void;
  /** Ends a decryption: compares the tag with no early exit and wipes the state. */
  verify(tag: Uint8Array, offset: number): boolean;
  /** Wipes the state of a message that is left unfinished. */
  wipe(): void;
}
