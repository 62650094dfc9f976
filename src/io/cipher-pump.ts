import { NO_BYTES, wipeAll } from '../lang/bytes.js';
import { IOException } from '../lang/exceptions.js';

/**
 * Ends a message that a cipher has held back whole, and gives the output in the arrays that held the input, which saves
 * a second copy. As long as a cipher offers this, its `update` gives nothing.
 */
export type InPlaceFinish = () => Uint8Array[];

/** A cipher as a stream sees it, whichever API it belongs to. It throws what the stream should throw. */
export interface StreamedCipher {
  /** The room that `update` needs for `length` bytes, or without a length the room that `finish` needs. */
  outputSize(length?: number): number;
  /** Processes a range, writes to the start of `output`, and gives the number of bytes written. */
  update(input: Uint8Array, offset: number, length: number, output: Uint8Array): number;
  /** Ends the message, writes to the start of `output`, and gives the number of bytes written. */
  finish(output: Uint8Array): number;
  /** What to call in place of `finish`, if anything. */
  inPlaceFinish?(): InPlaceFinish | undefined;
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
  /** The pieces of the end that follow `#output`. */
  #later: Uint8Array[] = [];
  #waiting = 0;
  #failure?: { error: unknown };
  #closed = false;

  constructor(cipher: StreamedCipher) {
    this.#cipher = cipher;
  }

  /** Starts with what the last step wrote. */
  get output(): Uint8Array {
    return this.#output;
  }

  /** How many bytes `next` has yet to give. */
  get waiting(): number {
    return this.#waiting;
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
      this.#wipe();
      throw error;
    }
  }

  /** Processes a range, and gives the number of bytes in `output`. */
  update(input: Uint8Array, offset: number, length: number): number {
    return this.guard(() => {
      const output = this.#cipher.inPlaceFinish?.() ? this.#output : this.#outputFor(length);
      return this.#cipher.update(input, offset, length, output);
    });
  }

  /** Ends the message, and gives the number of bytes in `output`. More may be `waiting`. */
  finish(): number {
    return this.guard(() => {
      const finish = this.#cipher.inPlaceFinish?.();
      if (!finish) return this.#cipher.finish(this.#outputFor());
      this.#later = finish();
      this.#waiting = this.#later.reduce((sum, piece) => sum + piece.length, 0);
      return this.next();
    });
  }

  /** Makes the next piece that is waiting the `output`, and gives its length. */
  next(): number {
    this.#output.fill(0);
    this.#output = this.#later.shift() ?? NO_BYTES;
    this.#waiting -= this.#output.length;
    return this.#output.length;
  }

  /** Wipes the output. */
  close(): void {
    this.#closed = true;
    this.#wipe();
    this.#output = NO_BYTES;
  }

  #wipe(): void {
    wipeAll(this.#output, ...this.#later.splice(0));
    this.#waiting = 0;
  }

  #outputFor(length?: number): Uint8Array {
    return (this.#output = withRoom(this.#output, this.#cipher.outputSize(length)));
  }
}
