// RSA keys as numbers. None shows in logs or JSON.
import { asBigInt, asInteger, asMarked } from '../../lang/arguments.js';
import type { AlgorithmParameterSpec } from '../parameter-specs.js';

/** What both halves of a key have. */
abstract class RSAKeySpec {
  readonly #modulus: bigint;
  readonly #params: AlgorithmParameterSpec | null;

  constructor(modulus: bigint, params: AlgorithmParameterSpec | null = null) {
    this.#modulus = asBigInt(modulus, 'modulus');
    this.#params = asMarked(params, 'params', 'a PSSParameterSpec or null');
  }

  /** The modulus, n. */
  getModulus(): bigint {
    return this.#modulus;
  }

  /** The `PSSParameterSpec` that an RSASSA-PSS key is restricted to, or null. */
  getParams(): AlgorithmParameterSpec | null {
    return this.#params;
  }
}

/** A public RSA key as its two numbers. */
export class RSAPublicKeySpec extends RSAKeySpec {
  readonly #exponent: bigint;

  /** `params` is only for RSASSA-PSS keys. */
  constructor(modulus: bigint, publicExponent: bigint, params?: AlgorithmParameterSpec | null) {
    super(modulus, params);
    this.#exponent = asBigInt(publicExponent, 'publicExponent');
  }

  /** The public exponent, e. */
  getPublicExponent(): bigint {
    return this.#exponent;
  }
}

/** A private RSA key without its primes. Such a key is slower, and cannot be blinded. */
export class RSAPrivateKeySpec extends RSAKeySpec {
  readonly #exponent: bigint;

  /** `params` is only for RSASSA-PSS keys. */
  constructor(modulus: bigint, privateExponent: bigint, params?: AlgorithmParameterSpec | null) {
    super(modulus, params);
    this.#exponent = asBigInt(privateExponent, 'privateExponent');
  }

  /** The private exponent, d. */
  getPrivateExponent(): bigint {
    return this.#exponent;
  }
}

/** A private RSA key with all the numbers of RFC 8017, section 3.2. */
export class RSAPrivateCrtKeySpec extends RSAPrivateKeySpec {
  readonly #numbers: Readonly<Record<'e' | 'p' | 'q' | 'dP' | 'dQ' | 'qInv', bigint>>;

  /** `params` is only for RSASSA-PSS keys. */
  constructor(
    modulus: bigint,
    publicExponent: bigint,
    privateExponent: bigint,
    primeP: bigint,
    primeQ: bigint,
    primeExponentP: bigint,
    primeExponentQ: bigint,
    crtCoefficient: bigint,
    params?: AlgorithmParameterSpec | null,
  ) {
    super(modulus, privateExponent, params);
    this.#numbers = {
      e: asBigInt(publicExponent, 'publicExponent'),
      p: asBigInt(primeP, 'primeP'),
      q: asBigInt(primeQ, 'primeQ'),
      dP: asBigInt(primeExponentP, 'primeExponentP'),
      dQ: asBigInt(primeExponentQ, 'primeExponentQ'),
      qInv: asBigInt(crtCoefficient, 'crtCoefficient'),
    };
  }

  /** The public exponent, e. */
  getPublicExponent(): bigint {
    return this.#numbers.e;
  }

  /** The first prime, p. */
  getPrimeP(): bigint {
    return this.#numbers.p;
  }

  /** The second prime, q. */
  getPrimeQ(): bigint {
    return this.#numbers.q;
  }

  /** d mod (p - 1). */
  getPrimeExponentP(): bigint {
    return this.#numbers.dP;
  }

  /** d mod (q - 1). */
  getPrimeExponentQ(): bigint {
    return this.#numbers.dQ;
  }

  /** The inverse of q modulo p. */
  getCrtCoefficient(): bigint {
    return this.#numbers.qInv;
  }
}

/** The size and public exponent of the keys that a `KeyPairGenerator` makes. */
export class RSAKeyGenParameterSpec {
  /** The exponent 3. */
  static readonly F0: bigint = 3n;
  /** The usual exponent, 65537. */
  static readonly F4: bigint = 65537n;

  readonly #keySize: number;
  readonly #exponent: bigint;
  readonly #keyParams: AlgorithmParameterSpec | null;

  /** `keySize` is in bits. `keyParams` is only for RSASSA-PSS keys. */
  constructor(keySize: number, publicExponent: bigint, keyParams: AlgorithmParameterSpec | null = null) {
    this.#keySize = asInteger(keySize, 'keySize');
    this.#exponent = asBigInt(publicExponent, 'publicExponent');
    this.#keyParams = asMarked(keyParams, 'keyParams', 'a PSSParameterSpec or null');
  }

  /** The size of the modulus in bits. */
  getKeysize(): number {
    return this.#keySize;
  }

  /** The public exponent, e. */
  getPublicExponent(): bigint {
    return this.#exponent;
  }

  /** The `PSSParameterSpec` that the keys are restricted to, or null. */
  getKeyParams(): AlgorithmParameterSpec | null {
    return this.#keyParams;
  }
}
