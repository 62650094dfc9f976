import type { Digest } from '../../../engine/digest.js';
import { hash } from '../../../engine/digest/hash.js';
import { ByteAccumulator } from '../../../lang/byte-accumulator.js';
import { copyOf } from '../../../lang/bytes.js';
import type { DigestAlgorithm } from './algorithms.js';

/** The part of the message that is signed: its hash, or with no digest all of it. */
export class SignedMessage {
  readonly #digest: Digest | undefined;
  readonly #whole = new ByteAccumulator();
  isEmpty = true;

  constructor(algorithm: DigestAlgorithm | undefined) {
    this.#digest = algorithm?.create();
  }

  update(input: Uint8Array, offset: number, length: number): void {
    if (this.#digest) this.#digest.update(input, offset, length);
    else this.#whole.append(input, offset, length);
    this.isEmpty = false;
  }

  /** Gives that part, and starts the next message. */
  take(): Uint8Array {
    const taken = this.#digest ? hash(this.#digest) : copyOf(this.#whole.bytes, 0, this.#whole.length);
    this.#whole.clear();
    this.isEmpty = true;
    return taken;
  }
}
