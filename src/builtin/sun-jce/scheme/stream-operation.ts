import type { Destination } from '../../shared/cipher/destination.js';
import type { Operation } from '../../shared/cipher/scheme.js';

/** A stream cipher, which holds nothing back. */
export abstract class StreamOperation implements Operation {
  readonly buffered = 0;
  readonly iv: Uint8Array | null;

  constructor(iv: Uint8Array | null) {
    this.iv = iv;
  }

  parameters(): null {
    return null;
  }

  outputSize(inputLength: number): number {
    return inputLength;
  }

  abstract update(input: Uint8Array, offset: number, length: number, to: Destination): void;

  finish(input: Uint8Array, offset: number, length: number, to: Destination): void {
    this.update(input, offset, length, to);
    this.endMessage();
  }

  abstract wipe(): void;

  /** Starts the keystream again, or refuses further messages. */
  protected abstract endMessage(): void;
}
