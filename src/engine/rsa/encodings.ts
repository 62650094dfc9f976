// BouncyCastle's paddings, which wrap an engine.
import { type Bytes, asBytes, hasMethod, isBytes, wrongType } from '../../lang/arguments.js';
import { NO_BYTES, concat, wipeAll, wiping } from '../../lang/bytes.js';
import { Destroyable } from '../../lang/destroyable.js';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions.js';
import type { Failure } from '../../lang/failures.js';
import { type RandomSource, platformRandom, randomBytes } from '../../lang/random.js';
import { AsymmetricKeyParameter } from '../asymmetric-key-parameter.js';
import { type Digest, asDigest } from '../digest.js';
import { SHA1Digest } from '../digest/sha1.js';
import { DataLengthException, InvalidCipherTextException } from '../exceptions.js';
import { type CipherParameters, ParametersWithRandom } from '../parameters.js';
import { checkInput } from '../ranges.js';
import {
  BAD_RSA_PADDING,
  type FillerSource,
  type RsaPadding,
  checkRedraws,
  oaepPadding,
  pkcs1Padding,
} from './paddings.js';
import { type AsymmetricBlockCipher, RSAEngine } from './rsa-engine.js';

/** BouncyCastle draws a whole block, and replaces each zero of the filler by the low byte of a further `int`. */
export const redrawingZeros: FillerSource = (length, random, size) => {
  const filler = randomBytes(size - 1, random).subarray(1, 1 + length);
  for (let i = 0; i < length; i++) {
    for (let draws = 0; filler[i] === 0; checkRedraws(++draws)) filler[i] = randomBytes(4, random)[3];
  }
  return filler;
};

/** What `init` settles. */
interface Setting {
  readonly encrypting: boolean;
  readonly padding: RsaPadding;
  readonly random: RandomSource;
}

/** A padding over an engine. The engine's blocks lack the zero with which a padded block starts. */
abstract class Encoding extends Destroyable implements AsymmetricBlockCipher {
  readonly #engine: AsymmetricBlockCipher;
  readonly #paddingFor: (privateKeyPads: boolean) => RsaPadding;
  readonly #TooLongFailure: Failure;
  #setting: Setting | undefined;

  /** @internal */
  constructor(
    engine: AsymmetricBlockCipher,
    paddingFor: (privateKeyPads: boolean) => RsaPadding,
    TooLongFailure: Failure,
  ) {
    super();
    if (!hasMethod<AsymmetricBlockCipher>(engine, 'getInputBlockSize'))
      throw wrongType('cipher', 'an RSAEngine', engine);
    this.#engine = engine;
    this.#paddingFor = paddingFor;
    this.#TooLongFailure = TooLongFailure;
  }

  /** The engine that was given to the constructor. */
  getUnderlyingCipher(): AsymmetricBlockCipher {
    return this.#engine;
  }

  /** Sets the direction and the key, which may come in a `ParametersWithRandom`. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.checkNotDestroyed();
    const given = parameters instanceof ParametersWithRandom ? parameters : undefined;
    const key = given?.getParameters() ?? parameters;
    if (!(key instanceof AsymmetricKeyParameter)) throw wrongType('parameters', 'RSAKeyParameters', key);
    this.#engine.init(forEncryption, parameters);
    const padding = this.#paddingFor(key.isPrivate() === forEncryption);
    this.#setting = { encrypting: forEncryption, padding, random: given?.getRandom() ?? platformRandom };
  }

  /** The most bytes that `processBlock` takes. */
  getInputBlockSize(): number {
    const { encrypting, padding } = this.#ready;
    return this.#engine.getInputBlockSize() - (encrypting ? padding.overhead - 1 : 0);
  }

  /** The most bytes that `processBlock` gives. */
  getOutputBlockSize(): number {
    const { encrypting, padding } = this.#ready;
    return this.#engine.getOutputBlockSize() - (encrypting ? 0 : padding.overhead - 1);
  }

  /**
   * Pads and encrypts, or decrypts and unpads, the `length` bytes at `offset`.
   * @throws InvalidCipherTextException if the padding is wrong
   */
  processBlock(input: Bytes, offset: number, length: number): Uint8Array<ArrayBuffer> {
    const bytes = asBytes(input, 'input');
    checkInput(bytes, offset, length);
    const range = bytes.subarray(offset, offset + length);
    return this.#ready.encrypting ? this.#encrypt(range) : this.#decrypt(range);
  }

  protected wipe(): void {
    if (hasMethod<Destroyable>(this.#engine, 'destroy')) this.#engine.destroy();
  }

  #encrypt(message: Uint8Array): Uint8Array<ArrayBuffer> {
    const [{ padding, random }, limit] = [this.#ready, this.getInputBlockSize()];
    if (message.length > limit) {
      throw new this.#TooLongFailure(`This RSA key and padding take at most ${limit} bytes, not ${message.length}`);
    }
    const block = padding.pad(message, limit + padding.overhead, random);
    return wiping(block, () => this.#engine.processBlock(block.subarray(1), 0, block.length - 1));
  }

  #decrypt(input: Uint8Array): Uint8Array<ArrayBuffer> {
    const [{ padding }, engine] = [this.#ready, this.#engine];
    const size = engine.getOutputBlockSize() + 1;
    const raw =
      engine instanceof RSAEngine
        ? engine.wholeBlock(input, 0, input.length)
        : engine.processBlock(input, 0, input.length);
    const block = concat(new Uint8Array(Math.max(size - raw.length, 0)), raw);
    const message = size >= padding.overhead && padding.unpad(block);
    wipeAll(raw, block);
    if (message) return message;
    throw new InvalidCipherTextException(BAD_RSA_PADDING);
  }

  get #ready(): Setting {
    this.checkNotDestroyed();
    if (!this.#setting) throw new IllegalStateException('The encoding is not initialised. Call init first');
    return this.#setting;
  }
}

/** PKCS#1 v1.5. Its decryption is open to padding-oracle attacks: where there is a choice, use `OAEPEncoding`. */
export class PKCS1Encoding extends Encoding {
  /** Pads for `cipher`, usually an `RSAEngine`. */
  constructor(cipher: AsymmetricBlockCipher) {
    super(cipher, (privateKeyPads) => pkcs1Padding(privateKeyPads, redrawingZeros), IllegalArgumentException);
  }
}

/** OAEP: RFC 8017, section 7.1. */
export class OAEPEncoding extends Encoding {
  /** One digest, by default SHA-1, hashes the label and makes the masks. */
  constructor(cipher: AsymmetricBlockCipher, digest?: Digest, label?: Bytes | null);
  /** `digest` hashes the label, and `mgf1Digest` makes the masks. */
  constructor(cipher: AsymmetricBlockCipher, digest: Digest, mgf1Digest: Digest, label: Bytes | null);
  constructor(
    cipher: AsymmetricBlockCipher,
    digest: Digest = new SHA1Digest(),
    third?: Digest | Bytes | null,
    fourth?: Bytes | null,
  ) {
    const [maskDigest, label] =
      fourth === undefined && (third == null || isBytes(third)) ? [digest, third] : [third as Digest, fourth];
    const labelBytes = label == null ? NO_BYTES : asBytes(label, 'label');
    for (const each of [digest, maskDigest]) asDigest(each).reset();
    const padding = oaepPadding(digest, maskDigest, labelBytes);
    super(cipher, () => padding, DataLengthException);
  }
}
