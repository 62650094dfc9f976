import type { KeystreamCore } from '../../backend/ciphers/keystream-kernel.js';
import { asBoolean, asInteger, asLong, wrongType } from '../../lang/arguments.js';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions.js';
import { type CipherParameters, KeyParameter, ParametersWithIV } from '../parameters.js';
import { BulkStreamCipher, type SkippingCipher } from '../stream-cipher.js';
import { Keystream, LAP } from './keystream.js';

/**
 * What sets one member of the Salsa20 family apart.
 * @internal
 */
export interface Variant {
  readonly core: KeystreamCore;
  readonly keySizes: readonly number[];
  readonly nonceSize: number;
}

/** The base of the Salsa20 and ChaCha engines. Never use one key and nonce for two messages. */
export abstract class KeystreamEngine extends BulkStreamCipher implements SkippingCipher {
  /** The number of rounds that an engine runs unless it is given another. */
  static readonly DEFAULT_ROUNDS: number = 20;

  readonly #variant: Variant;
  readonly #keystream: Keystream;
  #isKeyed = false;

  /** @internal */
  constructor(
    variant: Variant,
    /** The number of rounds. */
    protected readonly rounds: number,
  ) {
    super();
    if (asInteger(rounds, 'rounds') <= 0 || rounds % 2 !== 0 || rounds >= 2 ** 31) {
      throw new IllegalArgumentException(`rounds must be a positive, even int such as 8, 12 or 20, not ${rounds}`);
    }
    this.#variant = variant;
    this.#keystream = new Keystream(variant.core, rounds, variant.nonceSize);
  }

  /** Sets the key and nonce from a `ParametersWithIV`; with a null key, only the nonce. Both directions are the same. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.checkNotDestroyed();
    asBoolean(forEncryption, 'forEncryption');
    const { keySizes, nonceSize } = this.#variant;
    if (!(parameters instanceof ParametersWithIV)) {
      throw wrongType('parameters', 'a ParametersWithIV that holds the key and the nonce', parameters);
    }
    const nonce = this.#sized('nonce', parameters.getIV(), [nonceSize]);
    const key = parameters.getParameters();
    if (key === null) this.checkReady();
    else if (!(key instanceof KeyParameter)) throw wrongType('The key', 'a KeyParameter or null', key);
    this.start(this.#keystream, key && this.#sized('key', key.getKey(), keySizes), nonce);
    this.#isKeyed = true;
  }

  /** Moves by `distance` bytes, backwards if it is negative, in constant time, and gives the distance. */
  skip(distance: number | bigint): number {
    return this.#move(distance, 'distance', false);
  }

  /** Moves to `position` bytes from the start, in constant time, and gives the position. */
  seekTo(position: number | bigint): number {
    return this.#move(position, 'position', true);
  }

  /** How many bytes from the start the next one lies. Past 2^53 the answer is rounded, but the position is not. */
  getPosition(): number {
    this.checkNotDestroyed();
    return this.#keystream.position;
  }

  /** Returns to the start of the keystream. */
  override reset(): void {
    this.checkNotDestroyed();
    this.#keystream.move(0, 0, true);
  }

  /** @internal */
  get isKeyed(): boolean {
    return this.#isKeyed;
  }

  /** @internal */
  transform(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void {
    this.#covering(length).transform(input, inputOffset, output, outputOffset, length);
  }

  /** @internal */
  override produce(input: Uint8Array, from: number, length: number): Uint8Array | undefined {
    return this.#covering(length).produce(input, from, length);
  }

  /**
   * Loads a key and nonce whose sizes are checked.
   * @internal
   */
  protected start(keystream: Keystream, key: Uint8Array | null, nonce: Uint8Array): void {
    if (key) keystream.setKey(key);
    keystream.setNonce(nonce);
  }

  protected wipe(): void {
    this.#keystream.wipe();
  }

  #covering(length: number): Keystream {
    if (this.#keystream.covers(length)) return this.#keystream;
    throw new IllegalStateException('The keystream of this key and nonce is used up. Call init with a new nonce');
  }

  #sized(name: string, bytes: Uint8Array, sizes: readonly number[]): Uint8Array {
    if (sizes.includes(bytes.length)) return bytes;
    throw new IllegalArgumentException(
      `${this.getAlgorithmName()} takes a ${name} of ${sizes.join(' or ')} bytes, not ${bytes.length}`,
    );
  }

  #move(amount: number | bigint, name: string, fromStart: boolean): number {
    const isBig = typeof amount === 'bigint';
    const laps = isBig ? Number(asLong(amount, name) / BigInt(LAP)) : Math.trunc(asInteger(amount, name) / LAP);
    const bytes = isBig ? Number(amount % BigInt(LAP)) : amount - laps * LAP;
    this.checkNotDestroyed();
    if (this.#keystream.move(laps, bytes, fromStart)) return Number(amount);
    throw new IllegalStateException(`The ${name} ${amount} leads outside the keystream of this key and nonce`);
  }
}
