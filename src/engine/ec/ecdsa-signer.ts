import { ecdsa } from '../../backend/asymmetric/weierstrass.js';
import type { EcPrivate, EcPublic } from '../../format/key/ec/curves.js';
import { type Bytes, asBigInt, asBoolean, asBytes, hasMethod, wrongType } from '../../lang/arguments.js';
import { Destroyable } from '../../lang/destroyable.js';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions.js';
import { type RandomSource, platformRandom } from '../../lang/random.js';
import { type Digest, asDigest } from '../digest.js';
import { hash } from '../digest/hash.js';
import { type CipherParameters, splitRandom } from '../parameters.js';
import { type DSAEncoding, StandardDSAEncoding, asEncoding } from './dsa-encodings.js';
import { type DSAKCalculator, RandomDSAKCalculator } from './k-calculators.js';
import { ecPrivateOf, ecPublicOf } from './key-parameters.js';
import { CheckedSigner, pairIn } from './signer.js';

/**
 * ECDSA over a hash that the caller made. It neither makes `s` low nor asks for that.
 *
 * @example
 * const signer = new ECDSASigner(new HMacDSAKCalculator(new SHA256Digest()));
 * signer.init(true, privateKey);
 * const [r, s] = signer.generateSignature(hash);
 */
export class ECDSASigner extends Destroyable {
  readonly #nonces: DSAKCalculator;
  #key: EcPrivate | EcPublic | undefined;
  #random: RandomSource = platformRandom;

  /** By default the nonces are random. */
  constructor(kCalculator: DSAKCalculator = new RandomDSAKCalculator()) {
    super();
    if (!hasMethod<DSAKCalculator>(kCalculator, 'nextK'))
      throw wrongType('kCalculator', 'a DSAKCalculator', kCalculator);
    this.#nonces = kCalculator;
  }

  /** Sets the direction and the key, which may come in a `ParametersWithRandom`. */
  init(forSigning: boolean, parameters: CipherParameters): void {
    this.checkNotDestroyed();
    const [key, random] = splitRandom(parameters);
    this.#key = asBoolean(forSigning, 'forSigning') ? ecPrivateOf(key) : ecPublicOf(key);
    this.#random = random ?? platformRandom;
  }

  /** The order of the key's group. */
  getOrder(): bigint {
    return this.#readyKey.curve.n;
  }

  /** Gives r and s. Of a hash longer than the order, only the start counts. */
  generateSignature(message: Bytes): bigint[] {
    const [digest, key, nonces] = [asBytes(message, 'message'), this.#readyKey, this.#nonces];
    if (!('d' in key)) throw new IllegalStateException('The signer has a public key. Call init(true, privateKey)');
    const { n } = key.curve;
    if (nonces.isDeterministic()) nonces.init(n, key.d, digest);
    else nonces.init(n, this.#random);
    const { r, s } = ecdsa.sign(key, digest, () => {
      const k = asBigInt(nonces.nextK(), 'k');
      if (k > 0n && k < n) return k;
      throw new IllegalArgumentException('The calculator must give a k from 1 to n - 1');
    });
    return [r, s];
  }

  /** Whether r and s are a signature of the hash. */
  verifySignature(message: Bytes, r: bigint, s: bigint): boolean {
    const [digest, key] = [asBytes(message, 'message'), this.#readyKey];
    if ('d' in key) throw new IllegalStateException('The signer has a private key. Call init(false, publicKey)');
    return ecdsa.verify(key, digest, { r: asBigInt(r, 'r'), s: asBigInt(s, 's') });
  }

  protected wipe(): void {
    this.#key = undefined;
    if (this.#nonces instanceof Destroyable) this.#nonces.destroy();
  }

  get #readyKey(): EcPrivate | EcPublic {
    this.checkNotDestroyed();
    if (!this.#key) throw new IllegalStateException('The signer is not initialised. Call init first');
    return this.#key;
  }
}

/** Hashes a message for an `ECDSASigner`, and encodes the signature. */
export class DSADigestSigner extends CheckedSigner {
  readonly #signer: ECDSASigner;
  readonly #digest: Digest;
  readonly #encoding: DSAEncoding;

  /** It takes the signer and the digest over. By default signatures are in DER. */
  constructor(signer: ECDSASigner, digest: Digest, encoding: DSAEncoding = StandardDSAEncoding.INSTANCE) {
    super();
    if (!(signer instanceof ECDSASigner)) throw wrongType('signer', 'an ECDSASigner', signer);
    this.#signer = signer;
    this.#digest = asDigest(digest);
    this.#encoding = asEncoding(encoding);
  }

  protected start(forSigning: boolean, parameters: CipherParameters): void {
    this.#signer.init(forSigning, parameters);
  }

  protected restart(): void {
    this.#digest.reset();
  }

  protected absorb(input: Uint8Array, offset: number, length: number): void {
    this.#digest.update(input, offset, length);
  }

  protected sign(): Uint8Array<ArrayBuffer> {
    const [r, s] = this.#signer.generateSignature(hash(this.#digest));
    return this.#encoding.encode(this.#signer.getOrder(), r, s);
  }

  protected verify(signature: Uint8Array): boolean {
    const pair = pairIn(this.#encoding, this.#signer.getOrder(), signature);
    return !!pair && this.#signer.verifySignature(hash(this.#digest), pair[0], pair[1]);
  }

  protected wipe(): void {
    this.#signer.destroy();
    this.restart();
  }
}
