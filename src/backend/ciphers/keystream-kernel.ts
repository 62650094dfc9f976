// What Salsa20 and ChaCha promise to their engines. Both start a block from the same sixteen words, which are kept in
// ChaCha's order (RFC 8439, 2.3): four constants, eight of the key, then the counter, low word first, and the nonce.
import type { Message } from '../message.js';

/** The bytes of keystream for each value of the counter. */
export const BLOCK_SIZE = 64;

/** The state's second word under a 32-byte key: "nd 3" of "expand 32-byte k". */
export const LONG_KEY_CONSTANT = 0x3320646e;

/** Where the key and the counter's low word lie in the state. */
export const KEY_WORD = 4;
export const COUNTER_WORD = 12;

/** Computes the block of keystream at the state's counter, as sixteen words. */
export type KeystreamFunction = (state: Int32Array, rounds: number, block: Int32Array) => void;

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
  /** Plain TypeScript, which does whatever the others decline. */
  readonly block: KeystreamFunction;
  readonly kernel: KeystreamKernel;
  /** Starts the platform's cipher at the state's counter, if there is one and it is the fastest for `length` bytes. */
  startNative?(state: Int32Array, rounds: number, length: number): Message | undefined;
}
