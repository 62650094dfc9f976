// What Salsa20 and ChaCha promise to their engines. Both start a block from the same sixteen words, which are kept in
// ChaCha's order (RFC 8439, 2.3): four constants, eight of the key, then the counter, low word first, and the nonce.
import { IllegalStateException } from '../lang/exceptions.js';

/** The bytes of keystream for each value of the counter. */
export const BLOCK_SIZE = 64;

/** The state's second word under a 32-byte key: "nd 3" of "expand 32-byte k". */
export const LONG_KEY_CONSTANT = 0x3320646e;

/** Where the key and the counter's low word lie in the state. */
export const KEY_WORD = 4;
export const COUNTER_WORD = 12;

/** Computes the block of keystream at the state's counter, as sixteen words. */
export type BlockFunction = (state: Int32Array, rounds: number, block: Int32Array) => void;

/**
 * XORs whole blocks with the keystream from the state's counter on. The counter's low word does not wrap within a call,
 * and the state is left as it was.
 * @returns false, with nothing written, if this back end is missing or is not the fastest for the work
 */
export type KeystreamKernel = (
  state: Int32Array,
  rounds: number,
  input: Uint8Array,
  inputOffset: number,
  output: Uint8Array,
  outputOffset: number,
  length: number,
) => boolean;

/** One cipher on every back end. */
export interface KeystreamCore {
  /** Plain TypeScript, which does whatever the kernels decline. */
  readonly block: BlockFunction;
  /** Tried in order. */
  readonly kernels: readonly KeystreamKernel[];
}

/** Throws if a ChaCha20-Poly1305 message of `length` bytes outruns the 32-bit counter, whose first value keys the MAC. */
export function checkAeadLength(length: number): void {
  if (length > (2 ** 32 - 1) * BLOCK_SIZE) {
    throw new IllegalStateException('A ChaCha20-Poly1305 message must be shorter than 256 GiB. Split it into messages');
  }
}
