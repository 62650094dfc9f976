import { newRsaKey } from '../../../backend/asymmetric/rsa-keygen.js';
import { MAX_RSA_BITS } from '../../../backend/asymmetric/rsa-numbers.js';
import { RsaKey } from '../../../engine/rsa/rsa-key.js';
import { KeyPair } from '../../../key/key-pair.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { RSAKeyGenParameterSpec } from '../../../key/rsa/specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { bitLength } from '../../../lang/bigint.js';
import { Failure } from '../../../lang/failures.js';
import { InvalidAlgorithmParameterException, InvalidParameterException } from '../../../lang/security-exceptions.js';
import { type Steps, runLater, runNow } from '../../../lang/steps.js';
import { SecureRandom, isPlatformSource } from '../../../service/secure-random.js';
import { KeyPairGeneratorSpi } from '../../../spi/key-pair-generator-spi.js';
import { type RsaAlgorithm, type RsaKeyType, rsaKeyType } from './key-encodings.js';
import type { RsaKeyRules } from './key-rules.js';
import { builtInKey } from './keys.js';

/** Shorter primes would be struck out by the sieve, or be too few. */
const LEAST_BITS = 64;

/** The `KeyPairGenerator` of RSA and of RSASSA-PSS. */
export class RsaKeyPairGeneratorSpi extends KeyPairGeneratorSpi {
  readonly #rules: RsaKeyRules;
  #bits: number;
  #exponent = RSAKeyGenParameterSpec.F4;
  #kind: RsaKeyType;
  #random = new SecureRandom();

  constructor(algorithm: RsaAlgorithm, rules: RsaKeyRules) {
    super();
    this.#rules = rules;
    this.#bits = rules.defaultBits();
    this.#kind = rsaKeyType(algorithm);
  }

  initialize(keySize: number, random: SecureRandom): void {
    this.#accept(new RSAKeyGenParameterSpec(keySize, RSAKeyGenParameterSpec.F4), random, InvalidParameterException);
  }

  override initializeWithParameters(params: AlgorithmParameterSpec, random: SecureRandom): void {
    if (!(params instanceof RSAKeyGenParameterSpec)) {
      throw new InvalidAlgorithmParameterException(`RSA takes an RSAKeyGenParameterSpec, not ${kindOf(params)}`);
    }
    this.#accept(params, random, InvalidAlgorithmParameterException);
  }

  generateKeyPair(): KeyPair {
    return runNow(this.#generate());
  }

  override generateKeyPairAsync(): Promise<KeyPair> {
    return runLater(this.#generate());
  }

  *#generate(): Steps<KeyPair> {
    const e = this.#exponent;
    const numbers = yield* newRsaKey(this.#bits, e, this.#random, isPlatformSource(this.#random));
    const publicKey = new RsaKey({ n: numbers.n, exponent: e, isPrivate: false });
    return new KeyPair(builtInKey(publicKey, this.#kind), builtInKey(new RsaKey(numbers), this.#kind));
  }

  #accept(spec: RSAKeyGenParameterSpec, random: SecureRandom, UsualFailure: Failure): void {
    const Failure = this.#rules.RangeFailure ?? UsualFailure;
    const [bits, e] = [spec.getKeysize(), spec.getPublicExponent()];
    const leastBits = Math.max(8 * this.#rules.leastSize, LEAST_BITS);
    if (bits < leastBits || bits > MAX_RSA_BITS) {
      throw new Failure(`An RSA key has ${leastBits} to ${MAX_RSA_BITS} bits, not ${bits}. Use at least 2048`);
    }
    if (e < 3n || e % 2n === 0n || bitLength(e) > bits) {
      throw new Failure('The public exponent must be odd, at least 3, and no longer than the key. Use 65537n');
    }
    const objection = this.#rules.exponentObjection?.(e, bits);
    if (objection) throw new Failure(objection);
    this.#kind = rsaKeyType(this.#kind.algorithm, spec.getKeyParams(), UsualFailure);
    [this.#bits, this.#exponent, this.#random] = [bits, e, random];
  }
}
