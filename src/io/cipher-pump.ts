import { NO_BYTES } from '../lang/bytes.js';
import { IOException } from '../lang/exceptions.js';

/** A cipher as a stream sees it, whichever API it belongs to. It throws what the stream should throw. */
export interface StreamedCipher {
  /** The room that `update` needs for `length` bytes, or without a length the room that `finish` needs. */
  outputSize(length?: number): number;
  /** Processes a range, writes to the start of `output`, and gives the number of bytes written. */
  update(input: Uint8Array, offset: number, length: number, output: Uint8Array): number;
  /** Ends the message, writes to the start of `output`, and gives the number of bytes written. */
  finish(output: Uint8Array): number;
}

/** Gives `array` if it holds `length` bytes. Otherwise wipes it, and gives one that does and is at least twice as long. */
export function withRoom(array: Uint8Array, length: number): Uint8Array {
  if (length <= array.length) return array;
  return new Uint8Array(Math.max(length, 2 * array.fill(0).length));
}

/** Runs one message through a cipher into an array that it reuses. Once it has failed or closed, it stays so. */
export class CipherPump {
  readonly #cipher: StreamedCipher;
  #output = NO_BYTES;
  #failure?: { error: unknown };
  #closed = false;

  constructor(cipher: StreamedCipher) {
    this.#cipher = cipher;
  }

  /** Starts with what the last step wrote. */
  get output(): Uint8Array {
    return this.#output;
  }

  /** Whether it has neither failed nor closed. */
  get isUsable(): boolean {
    return !this.#failure && !this.#closed;
  }

  /** Throws unless it is usable. */
  checkUsable(): void {
    if (this.#failure) throw this.#failure.error;
    if (this.#closed) throw new IOException('The stream is closed');
  }

  /** Runs a step after whose failure the message cannot go on. */
  guard<T>(step: () => T): T {
    this.checkUsable();
    try {
      return step();
    } catch (error) {
      this.#failure = { error };
      this.#output.fill(0);
      throw error;
    }
  }

  /** Processes a range, and gives the number of bytes in `output`. */
  update(input: Uint8Array, offset: number, length: number): number {
    return this.guard(() => this.#cipher.update(input, offset, length, this.#outputFor(length)));
  }

  /** Ends the message, and gives the number of bytes in `output`. */
  finish(): number {
    return this.guard(() => this.#cipher.finish(this.#outputFor()));
  }

  /** Wipes the output. */
  close(): void {
    this.#closed = true;
    this.#output.fill(0);
    this.#output = NO_BYTES;
  }

  #outputFor(length?: number): Uint8Array {
    return (this.#output = withRoom(this.#output, this.#cipher.outputSize(length)));
  }
}
