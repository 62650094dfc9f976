import { pointsOf, publicPoint } from '../../backend/asymmetric/weierstrass.js';
import { type EcPrivate, type EcPublic, type Point, fieldSize } from '../../format/key/ec/curves.js';
import { encodePoint } from '../../format/key/ec/encodings.js';
import { type Bytes, asBoolean, asBytes, asInteger } from '../../lang/arguments.js';
import { toBytes } from '../../lang/bigint.js';
import { bytesEqual, concat, copyOf, wipeAll, wiping } from '../../lang/bytes.js';
import { Destroyable } from '../../lang/destroyable.js';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IllegalStateException,
  NegativeArraySizeException,
} from '../../lang/exceptions.js';
import { inPlaceOf } from '../../lang/failures.js';
import { type RandomSource, platformRandom } from '../../lang/random.js';
import { applyMask } from '../derivation/mgf1.js';
import { type Digest, asDigest } from '../digest.js';
import { hash } from '../digest/hash.js';
import { SM3Digest } from '../digest/sm3.js';
import { DataLengthException, InvalidCipherTextException } from '../exceptions.js';
import { type CipherParameters, splitRandom } from '../parameters.js';
import { checkInput } from '../ranges.js';
import { decodePublicPoint } from './domain.js';
import { ecPrivateOf, ecPublicOf } from './key-parameters.js';
import { drawNonce, retrying } from './scalars.js';

/** Whether bytes start with a SEQUENCE whose first field is an INTEGER. */
function looksLikeDer(bytes: Uint8Array): boolean {
  return bytes[0] === 0x30 && bytes[bytes[1] > 0x80 ? 2 + (bytes[1] & 0x7f) : 2] === 0x02;
}

/**
 * SM2 encryption (GB/T 32918.4). A ciphertext has three parts: C1 is a point with its leading 04, C2 the masked
 * message, and C3 a hash.
 *
 * @example
 * const engine = new SM2Engine(SM2Engine.Mode.C1C3C2);
 * engine.init(true, new ParametersWithRandom(publicKey));
 * const sealed = engine.processBlock(message, 0, message.length);
 */
export class SM2Engine extends Destroyable {
  /** The order of the parts. */
  static readonly Mode = {
    /** That of the standard's draft, and BouncyCastle's default. */
    C1C2C3: 'C1C2C3',
    /** That of the standard, and the default of Hutool and `sm-crypto`. */
    C1C3C2: 'C1C3C2',
  } as const;

  readonly #digest: Digest;
  readonly #hashIsLast: boolean;
  #key: EcPrivate | EcPublic | undefined;
  #random: RandomSource = platformRandom;

  /** With SM3. By default the order is C1C2C3. */
  constructor(mode?: SM2Engine.Mode);
  /** The engine takes `digest` over. By default the order is C1C2C3. */
  constructor(digest: Digest, mode?: SM2Engine.Mode);
  constructor(first?: Digest | SM2Engine.Mode, second?: SM2Engine.Mode) {
    super();
    const hasDigest = second !== undefined || typeof first === 'object';
    const [digest, mode = 'C1C2C3'] = hasDigest ? [first, second] : [new SM3Digest(), first];
    if (mode !== 'C1C2C3' && mode !== 'C1C3C2') {
      throw new IllegalArgumentException('mode must be SM2Engine.Mode.C1C2C3 or SM2Engine.Mode.C1C3C2');
    }
    this.#digest = asDigest(digest);
    this.#hashIsLast = mode === 'C1C2C3';
  }

  /** Sets the direction and the key, which may come in a `ParametersWithRandom`: the public one encrypts. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.checkNotDestroyed();
    const [key, random] = splitRandom(parameters);
    this.#key = asBoolean(forEncryption, 'forEncryption') ? ecPublicOf(key) : ecPrivateOf(key);
    this.#random = random ?? platformRandom;
  }

  /** The size of the ciphertext of `length` bytes. As in BouncyCastle, it is the same when decrypting. */
  getOutputSize(length: number): number {
    return asInteger(length, 'length') + 1 + 2 * fieldSize(this.#readyKey.curve) + this.#digest.getDigestSize();
  }

  /**
   * Encrypts or decrypts the `length` bytes at `offset`, which must be at least one.
   * @throws InvalidCipherTextException if the key or the order is wrong, or the data changed
   * @throws IllegalArgumentException if the ciphertext does not start with a point of the curve
   */
  processBlock(input: Bytes, offset: number, length: number): Uint8Array<ArrayBuffer> {
    const [bytes, key] = [asBytes(input, 'input'), this.#readyKey];
    checkInput(bytes, offset, length);
    if (length === 0) throw new DataLengthException('SM2 takes no empty input');
    const block = bytes.subarray(offset, offset + length);
    this.#digest.reset();
    return 'd' in key ? this.#decrypt(key, block) : this.#encrypt(key, block);
  }

  protected wipe(): void {
    this.#key = undefined;
  }

  get #readyKey(): EcPrivate | EcPublic {
    this.checkNotDestroyed();
    if (!this.#key) throw new IllegalStateException('The SM2 engine is not initialised. Call init first');
    return this.#key;
  }

  #encrypt(key: EcPublic, message: Uint8Array): Uint8Array<ArrayBuffer> {
    const { curve } = key;
    return retrying(() => {
      const once = { curve, d: drawNonce(curve.n, this.#random) };
      const [masked, check] = this.#mask(once, key, message, true);
      const point = encodePoint(curve, publicPoint(once));
      const parts = this.#hashIsLast ? [masked, check] : [check, masked];
      // The standard draws again for a mask of zeros, which a message of one byte gets once in 256 times.
      return wiping(masked, () => !bytesEqual(masked, message) && concat(point, ...parts));
    });
  }

  #decrypt(key: EcPrivate, sealed: Uint8Array): Uint8Array<ArrayBuffer> {
    const [pointSize, hashSize] = [1 + 2 * fieldSize(key.curve), this.#digest.getDigestSize()];
    if (sealed.length < pointSize + hashSize) {
      const message = `A ciphertext has over ${pointSize + hashSize} bytes, not ${sealed.length}`;
      const Java = sealed.length < pointSize ? ArrayIndexOutOfBoundsException : NegativeArraySizeException;
      throw inPlaceOf(Java, new InvalidCipherTextException(message));
    }
    if (looksLikeDer(sealed)) {
      const order = this.#hashIsLast ? 'C2 and C3' : 'C3 and C2';
      throw new IllegalArgumentException(
        `This ciphertext is in DER: a SEQUENCE of x, y, C3 and C2. Join the byte 04, x and y at ${fieldSize(key.curve)} ` +
          `bytes each, ${order}. The command 'jca-ts decrypt SM2' takes it as it is`,
      );
    }
    if (![4, 6, 7].includes(sealed[0])) {
      throw new IllegalArgumentException('A ciphertext starts with the byte 04. Put one before what sm-crypto gives');
    }
    const [point, rest] = [decodePublicPoint(key.curve, sealed.subarray(0, pointSize)), sealed.subarray(pointSize)];
    const [masked, given] = this.#hashIsLast
      ? [rest.subarray(0, -hashSize), rest.subarray(-hashSize)]
      : [rest.subarray(hashSize), rest.subarray(0, hashSize)];
    const [message, check] = this.#mask(key, point, masked, false);
    if (bytesEqual(check, given)) return message;
    wipeAll(message, check);
    throw new InvalidCipherTextException('The key or the order (C1C2C3 or C1C3C2) is wrong, or the data changed');
  }

  /** Gives the input under the mask of the shared point, and the hash of that point around the message. */
  #mask({ curve, d }: EcPrivate, point: Point, input: Uint8Array, isPlain: boolean): Uint8Array<ArrayBuffer>[] {
    const shared = pointsOf(curve).fromAffine(point).multiply(d).toAffine();
    const [x, y] = [shared.x, shared.y].map((coordinate) => toBytes(coordinate, fieldSize(curve)));
    const output = copyOf(input);
    wiping(concat(x, y), (seed) => applyMask(this.#digest, seed, output, 1));
    const check = hash(this.#digest, x, isPlain ? input : output, y);
    wipeAll(x, y);
    return [output, check];
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested enum, as a type
export declare namespace SM2Engine {
  /** The order of a ciphertext's parts. */
  type Mode = 'C1C2C3' | 'C1C3C2';
}
