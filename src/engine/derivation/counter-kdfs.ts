// The derivations that hash a shared secret with a counter, as ECIES and key agreements use them.
import { type Bytes, asBytes, checkRange, wrongType } from '../../lang/arguments.js';
import { NO_BYTES, concat, copyOf, wipeAll, wiping } from '../../lang/bytes.js';
import { Destroyable } from '../../lang/destroyable.js';
import { IllegalStateException } from '../../lang/exceptions.js';
import { type Digest, asDigest } from '../digest.js';
import { OutputLengthException } from '../exceptions.js';
import { applyMask } from './mgf1.js';

/** A shared secret, and information that both sides mix in. */
export class KDFParameters extends Destroyable {
  readonly #secret: Uint8Array;
  readonly #iv: Uint8Array | null;

  /** Copies both. Despite its name, `iv` is the shared information, and may be null. */
  constructor(shared: Bytes, iv: Bytes | null) {
    super();
    this.#iv = iv === null ? null : copyOf(asBytes(iv, 'iv'));
    this.#secret = copyOf(asBytes(shared, 'shared'));
  }

  /** A copy of the secret. */
  getSharedSecret(): Uint8Array<ArrayBuffer> {
    this.checkNotDestroyed();
    return copyOf(this.#secret);
  }

  /** A copy of the shared information, or null. */
  getIV(): Uint8Array<ArrayBuffer> | null {
    this.checkNotDestroyed();
    return this.#iv && copyOf(this.#iv);
  }

  protected wipe(): void {
    this.#secret.fill(0);
  }
}

/** Makes keys from a shared secret. */
export interface DerivationFunction {
  /** Sets the secret. */
  init(parameters: KDFParameters): void;
  /** Writes `length` bytes, and gives that number. */
  generateBytes(output: Bytes, offset: number, length: number): number;
}

/** What the three share. They differ in where the counter stands, and where it starts. */
abstract class CounterKdf extends Destroyable implements DerivationFunction {
  readonly #digest: Digest;
  #input: [secret: Uint8Array, info: Uint8Array] | undefined;

  /** The generator takes `digest` over: do not use it for anything else. */
  constructor(digest: Digest) {
    super();
    this.#digest = asDigest(digest);
  }

  /** Sets the secret. */
  init(parameters: KDFParameters): void {
    this.checkNotDestroyed();
    if (!(parameters instanceof KDFParameters)) throw wrongType('parameters', 'KDFParameters', parameters);
    const secret = parameters.getSharedSecret();
    this.wipe();
    this.#input = [secret, parameters.getIV() ?? NO_BYTES];
  }

  /** The digest that was given to the constructor. */
  getDigest(): Digest {
    this.checkNotDestroyed();
    return this.#digest;
  }

  /** Writes `length` bytes, and gives that number. Each call starts again, so it gives the same bytes. */
  generateBytes(output: Bytes, offset: number, length: number): number {
    const target = asBytes(output, 'output');
    this.checkNotDestroyed();
    if (!this.#input) throw new IllegalStateException('The generator has no secret. Call init first');
    checkRange(target, offset, length, OutputLengthException);
    this.mask(this.#digest, target.subarray(offset, offset + length).fill(0), ...this.#input);
    return length;
  }

  /** @internal */
  protected abstract mask(digest: Digest, target: Uint8Array, secret: Uint8Array, info: Uint8Array): void;

  protected wipe(): void {
    wipeAll(...(this.#input ?? []));
  }
}

/** KDF1 of ISO 18033-2, which counts from 0 and is also MGF1. */
export class KDF1BytesGenerator extends CounterKdf {
  /** @internal */
  protected mask(digest: Digest, target: Uint8Array, secret: Uint8Array, info: Uint8Array): void {
    applyMask(digest, secret, target, 0, info);
  }
}

/** KDF2 of ISO 18033-2, which counts from 1 and is also the KDF of ANSI X9.63. */
export class KDF2BytesGenerator extends CounterKdf {
  /** @internal */
  protected mask(digest: Digest, target: Uint8Array, secret: Uint8Array, info: Uint8Array): void {
    applyMask(digest, secret, target, 1, info);
  }
}

/** The one-step KDF of NIST SP 800-56C, which puts the counter first. JWE's ECDH-ES uses it. */
export class ConcatenationKDFGenerator extends CounterKdf {
  /** @internal */
  protected mask(digest: Digest, target: Uint8Array, secret: Uint8Array, info: Uint8Array): void {
    wiping(concat(secret, info), (input) => applyMask(digest, NO_BYTES, target, 1, input));
  }
}
