import { subtleDigest } from '../../../backend/subtle/hashes.js';
import { hash } from '../../../engine/digest/hash.js';
import type { KernelDigest } from '../../../engine/digest/kernel-digest.js';
import { MessageDigestSpi } from '../../../spi/message-digest-spi.js';
import { endLater } from './long-message.js';

/** A digest engine as a provider's `MessageDigest`. */
export class EngineDigestSpi extends MessageDigestSpi {
  override readonly givesWholeArrays = true;
  readonly #engine: KernelDigest;

  constructor(
    engine: KernelDigest,
    override readonly reportedName?: string,
  ) {
    super();
    this.#engine = engine;
  }

  engineUpdate(input: Uint8Array, offset: number, length: number): void {
    this.#engine.update(input, offset, length);
  }

  engineDigest(): Uint8Array<ArrayBuffer> {
    return hash(this.#engine);
  }

  override engineDigestWithAsync(input: Uint8Array): Promise<Uint8Array> {
    const engine = this.#engine;
    const whole = engine.isFresh ? () => subtleDigest(engine.getAlgorithmName(), input) : undefined;
    return endLater(engine, input, whole, () => this.engineDigest());
  }

  engineReset(): void {
    this.#engine.reset();
  }

  override engineGetDigestLength(): number {
    return this.#engine.getDigestSize();
  }

  override clone(): MessageDigestSpi {
    return new EngineDigestSpi(this.#engine.copy(), this.reportedName);
  }
}
