import type { BulkStreamCipher } from '../../engine/stream-cipher.js';
import { IllegalStateException } from '../../lang/exceptions.js';
import type { Destination } from '../common/destination.js';
import type { Operation } from '../common/scheme.js';
import type { KeyAndNonce } from './aead-operation.js';

/** A stream cipher, which holds nothing back. */
export class StreamOperation implements Operation {
  readonly buffered = 0;
  readonly iv: Uint8Array | null;
  /** What the next `init` must not repeat. */
  readonly used: KeyAndNonce | undefined;
  readonly #engine: BulkStreamCipher;
  readonly #rewind: (() => void) | undefined;
  #isSpent = false;

  /** @param rewind readies the engine for the next message. Without it, there is none until `init` */
  constructor(engine: BulkStreamCipher, rewind?: () => void, iv: Uint8Array | null = null, used?: KeyAndNonce) {
    this.iv = iv;
    this.used = used;
    this.#engine = engine;
    this.#rewind = rewind;
  }

  parameters(): null {
    return null;
  }

  outputSize(inputLength: number): number {
    return inputLength;
  }

  updateAad(): void {
    throw new IllegalStateException('This cipher takes no associated data. Use ChaCha20-Poly1305 or AES-GCM');
  }

  update(input: Uint8Array, offset: number, length: number, to: Destination): void {
    if (this.#isSpent) throw new IllegalStateException('A nonce encrypts one message. Call init again with a new one');
    this.#engine.transform(input, offset, to.reserve(length), to.offset, length);
  }

  finish(input: Uint8Array, offset: number, length: number, to: Destination): void {
    this.update(input, offset, length, to);
    this.#rewind?.();
    this.#isSpent = !this.#rewind;
  }

  wipe(): void {
    this.#engine.destroy();
    this.used?.wipe();
  }
}
