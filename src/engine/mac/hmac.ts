import { subtleHmac } from '../../backend/subtle/hashes.js';
import { type Bytes, asByte, asBytes, checkRange } from '../../lang/arguments.js';
import { xorBytes } from '../../lang/bytes.js';
import { Destroyable } from '../../lang/destroyable.js';
import { ArrayIndexOutOfBoundsException, IllegalStateException } from '../../lang/exceptions.js';
import { type Digest, type ExtendedDigest, asExtendedDigest } from '../digest.js';
import { hash } from '../digest/hash.js';
import { KernelDigest } from '../digest/kernel-digest.js';
import type { Mac } from '../mac.js';
import { type CipherParameters, keyBytes } from '../parameters.js';

const INNER_PAD = 0x36;
const OUTER_PAD = 0x5c;

/** HMAC (RFC 2104) over any digest that tells its block size: `new HMac(new SHA256Digest())`. */
export class HMac extends Destroyable implements Mac {
  readonly #digest: ExtendedDigest;
  readonly #innerKey: Uint8Array;
  readonly #outerKey: Uint8Array;
  /** The digest gets the inner key only when a message starts, so that it holds no secret in between. */
  #phase: 'unkeyed' | 'ready' | 'started' = 'unkeyed';

  /** The MAC takes `digest` over: do not use it for anything else. */
  constructor(digest: Digest) {
    super();
    this.#digest = asExtendedDigest(digest);
    this.#innerKey = new Uint8Array(this.#digest.getByteLength());
    this.#outerKey = new Uint8Array(this.#digest.getByteLength());
  }

  /** Sets the key, a `KeyParameter` of any size. */
  init(parameters: CipherParameters): void {
    this.setKey(keyBytes(parameters, 'HMAC'));
  }

  /**
   * `init` for bare bytes.
   * @internal
   */
  setKey(key: Uint8Array): void {
    this.checkNotDestroyed();
    this.#digest.reset();
    const innerKey = this.#innerKey;
    const outerKey = this.#outerKey;
    const short = key.length > innerKey.length ? hash(this.#digest, key) : key;
    for (let i = 0; i < innerKey.length; i++) {
      const byte = i < short.length ? short[i] : 0;
      innerKey[i] = byte ^ INNER_PAD;
      outerKey[i] = byte ^ OUTER_PAD;
    }
    if (short !== key) short.fill(0);
    this.#phase = 'ready';
  }

  /** The name, such as `SHA-256/HMAC`. */
  getAlgorithmName(): string {
    return `${this.#digest.getAlgorithmName()}/HMAC`;
  }

  /** The digest that was given to the constructor. */
  getUnderlyingDigest(): Digest {
    return this.#digest;
  }

  /** The size of the code in bytes. */
  getMacSize(): number {
    return this.#digest.getDigestSize();
  }

  /** Authenticates one more byte. */
  update(input: number): void;
  /** Authenticates `length` more bytes. */
  update(input: Bytes, offset: number, length: number): void;
  update(input: Bytes | number, offset?: number, length?: number): void {
    this.#start();
    // A user's digest may check nothing.
    if (typeof input === 'number' && offset === undefined) return this.#digest.update(asByte(input, 'input'));
    const bytes = asBytes(input, 'input');
    checkRange(bytes, offset as number, length as number, ArrayIndexOutOfBoundsException);
    this.#digest.update(bytes, offset as number, length as number);
  }

  /** Writes the code, resets, and gives the size. */
  doFinal(output: Bytes, offset: number): number {
    this.#start();
    const size = this.getMacSize();
    const target = asBytes(output, 'output');
    checkRange(target, offset, size, ArrayIndexOutOfBoundsException);
    // The inner hash waits in the place of the code.
    this.#digest.doFinal(target, offset);
    this.#digest.update(this.#outerKey, 0, this.#outerKey.length);
    this.#digest.update(target, offset, size);
    this.#phase = 'ready';
    return this.#digest.doFinal(target, offset);
  }

  /** Forgets what was authenticated so far, and keeps the key. */
  reset(): void {
    this.checkNotDestroyed();
    this.#digest.reset();
    if (this.#phase === 'started') this.#phase = 'ready';
  }

  /**
   * The inner loop of PBKDF2: replaces `link` by its code `rounds` times, and XORs each into `sum`. No message may have
   * begun.
   * @internal
   */
  chain(link: Uint8Array, sum: Uint8Array, rounds: number): void {
    const digest = this.#digest;
    if (digest instanceof KernelDigest && digest.kernel.chain?.(this.#innerKey, this.#outerKey, link, sum, rounds)) {
      return;
    }
    for (let round = 0; round < rounds; round++) {
      this.update(link, 0, link.length);
      this.doFinal(link, 0);
      xorBytes(sum, 0, link, 0, sum, 0, link.length);
    }
  }

  /**
   * The code of a whole message from WebCrypto. Gives nothing if one has begun, or if WebCrypto does not take it.
   * @internal
   */
  async codeLater(message: Uint8Array): Promise<Uint8Array | undefined> {
    if (this.#phase !== 'ready') return undefined;
    // Padded, the key is the same to HMAC and is never empty, which WebCrypto refuses.
    const key = this.#innerKey.map((byte) => byte ^ INNER_PAD);
    return subtleHmac(this.#digest.getAlgorithmName(), key, message).finally(() => key.fill(0));
  }

  /**
   * A MAC that goes on from the same point. The digest must be a built-in one.
   * @internal
   */
  copy(): HMac {
    const copy = new HMac((this.#digest as KernelDigest).copy());
    copy.#innerKey.set(this.#innerKey);
    copy.#outerKey.set(this.#outerKey);
    copy.#phase = this.#phase;
    return copy;
  }

  protected wipe(): void {
    this.#innerKey.fill(0);
    this.#outerKey.fill(0);
    this.#digest.reset();
  }

  #start(): void {
    this.checkNotDestroyed();
    if (this.#phase === 'unkeyed')
      throw new IllegalStateException(`${this.getAlgorithmName()} has no key. Call init first`);
    if (this.#phase === 'ready') this.#digest.update(this.#innerKey, 0, this.#innerKey.length);
    this.#phase = 'started';
  }
}
