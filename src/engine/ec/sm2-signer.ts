import { isInRange } from '../../backend/asymmetric/dss.js';
import { pointsOf, publicPoint } from '../../backend/asymmetric/weierstrass.js';
import { type EcPrivate, type EcPublic, fieldSize } from '../../format/key/ec/curves.js';
import { hasMethod } from '../../lang/arguments.js';
import { fromUnsignedBytes, toBytes } from '../../lang/bigint.js';
import { NO_BYTES } from '../../lang/bytes.js';
import { latin1Bytes } from '../../lang/code-units.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { modPow } from '../../lang/modular.js';
import { type RandomSource, platformRandom } from '../../lang/random.js';
import { type Digest, asDigest } from '../digest.js';
import { hash } from '../digest/hash.js';
import { SM3Digest } from '../digest/sm3.js';
import { type CipherParameters, splitRandom } from '../parameters.js';
import { type DSAEncoding, StandardDSAEncoding, asEncoding } from './dsa-encodings.js';
import { ParametersWithID, ecPrivateOf, ecPublicOf } from './key-parameters.js';
import { drawNonce, retrying } from './scalars.js';
import { CheckedSigner, pairIn } from './signer.js';

/** GM/T 0009, section 10. */
const DEFAULT_ID = '1234567812345678';
/** Its size in bits is hashed as two bytes. */
const MAX_ID_SIZE = 8191;

/** SM2 signatures (GB/T 32918.2). The key may come in a `ParametersWithRandom`, and that in a `ParametersWithID`. */
export class SM2Signer extends CheckedSigner {
  readonly #encoding: DSAEncoding;
  readonly #digest: Digest;
  #key: EcPrivate | EcPublic | undefined;
  #random: RandomSource = platformRandom;
  /** The hash of the owner's name and key, which goes before each message. */
  #z = NO_BYTES;

  /** With signatures in DER. By default the digest is SM3. */
  constructor(digest?: Digest);
  /** By default the digest is SM3. */
  constructor(encoding: DSAEncoding, digest?: Digest);
  constructor(first?: Digest | DSAEncoding, second?: Digest) {
    super();
    const hasEncoding = second !== undefined || hasMethod<DSAEncoding>(first, 'decode');
    const [encoding, digest = new SM3Digest()] = hasEncoding ? [first, second] : [StandardDSAEncoding.INSTANCE, first];
    this.#encoding = asEncoding(encoding);
    this.#digest = asDigest(digest);
  }

  protected start(forSigning: boolean, parameters: CipherParameters): void {
    const isNamed = parameters instanceof ParametersWithID;
    const id = isNamed ? parameters.getID() : latin1Bytes(DEFAULT_ID);
    if (id.length > MAX_ID_SIZE) throw new IllegalArgumentException(`An SM2 ID has at most ${MAX_ID_SIZE} bytes`);
    const [given, random] = splitRandom(isNamed ? parameters.getParameters() : parameters);
    const key = forSigning ? ecPrivateOf(given) : ecPublicOf(given);
    const { a, b, gx, gy, n } = key.curve;
    if ('d' in key && key.d === n - 1n) throw new IllegalArgumentException('SM2 signs with a scalar from 1 to n - 2');
    const { x, y } = 'd' in key ? publicPoint(key) : key;
    const numbers = [a, b, gx, gy, x, y].map((number) => toBytes(number, fieldSize(key.curve)));
    this.#digest.reset();
    this.#z = hash(this.#digest, toBytes(BigInt(8 * id.length), 2), id, ...numbers);
    this.#key = key;
    this.#random = random ?? platformRandom;
  }

  protected restart(): void {
    this.#digest.reset();
    this.#digest.update(this.#z, 0, this.#z.length);
  }

  protected absorb(input: Uint8Array, offset: number, length: number): void {
    this.#digest.update(input, offset, length);
  }

  protected sign(): Uint8Array<ArrayBuffer> {
    const { curve, d } = this.#key as EcPrivate;
    const [{ n }, e] = [curve, fromUnsignedBytes(hash(this.#digest))];
    // By Fermat's theorem, since the steps of Euclid's algorithm would depend on the key.
    const inverse = modPow(d + 1n, n - 2n, n);
    return retrying(() => {
      const k = drawNonce(n, this.#random);
      const r = (e + publicPoint({ curve, d: k }).x) % n;
      const s = (inverse * (k + (n - r) * d)) % n;
      return r !== 0n && r + k !== n && s !== 0n && this.#encoding.encode(n, r, s);
    });
  }

  protected verify(signature: Uint8Array): boolean {
    const key = this.#key as EcPublic;
    const { n } = key.curve;
    const [r, s] = pairIn(this.#encoding, n, signature) ?? [0n, 0n];
    if (!isInRange({ r, s }, n) || r + s === n) return false;
    const points = pointsOf(key.curve);
    const sum = points.BASE.mulAddUnsafe(s, points.fromAffine(key), (r + s) % n);
    return !sum.is0() && (fromUnsignedBytes(hash(this.#digest)) + sum.x) % n === r;
  }

  protected wipe(): void {
    this.#key = undefined;
    this.#digest.reset();
  }
}
