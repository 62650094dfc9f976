import type { CrtNumbers } from '../../backend/asymmetric/rsa-numbers.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { AsymmetricKeyParameter } from '../asymmetric-key-parameter.js';
import { RsaKey } from './rsa-key.js';

/** BouncyCastle tries the primes up to this one on a modulus. */
const LAST_TRIAL_FACTOR = 743n;

/** Why BouncyCastle refuses these numbers, if it does. */
export function keyObjection({ numbers: { n, exponent, isPrivate } }: RsaKey): string | false {
  for (let factor = 2n; factor <= LAST_TRIAL_FACTOR; factor++) {
    if (n % factor === 0n) return `The modulus is a multiple of ${factor}, so it is no RSA modulus. Was it misread?`;
  }
  return !isPrivate && exponent % 2n === 0n && 'The public exponent must be odd';
}

/** A public RSA key, or a private one without its primes. */
export class RSAKeyParameters extends AsymmetricKeyParameter {
  #key: RsaKey | undefined;

  /** `exponent` is e for a public key, and d for a private one. */
  constructor(isPrivate: boolean, modulus: bigint, exponent: bigint);
  /** @internal */
  constructor(isPrivate: true, modulus: bigint, exponent: bigint, crt: CrtNumbers);
  constructor(isPrivate: boolean, modulus: bigint, exponent: bigint, crt?: CrtNumbers) {
    super(isPrivate);
    this.#key = new RsaKey({ n: modulus, exponent, isPrivate, crt });
    const objection = keyObjection(this.#key);
    if (objection) throw new IllegalArgumentException(objection);
  }

  /** The modulus, n. */
  getModulus(): bigint {
    return this.rsaKey().numbers.n;
  }

  /** The exponent: e for a public key, and d for a private one. */
  getExponent(): bigint {
    return this.rsaKey().numbers.exponent;
  }

  /**
   * The key as engines take it.
   * @internal
   */
  rsaKey(): RsaKey {
    this.checkNotDestroyed();
    return this.#key!;
  }

  protected wipe(): void {
    this.#key = undefined;
  }
}

/** A private RSA key with its primes, which make it faster and let it be blinded. */
export class RSAPrivateCrtKeyParameters extends RSAKeyParameters {
  /** The numbers are those of RFC 8017, section 3.2. */
  constructor(
    modulus: bigint,
    publicExponent: bigint,
    privateExponent: bigint,
    p: bigint,
    q: bigint,
    dP: bigint,
    dQ: bigint,
    qInv: bigint,
  ) {
    super(true, modulus, privateExponent, { e: publicExponent, p, q, dP, dQ, qInv });
  }

  /** The public exponent, e. */
  getPublicExponent(): bigint {
    return this.#number('e');
  }

  /** The first prime. */
  getP(): bigint {
    return this.#number('p');
  }

  /** The second prime. */
  getQ(): bigint {
    return this.#number('q');
  }

  /** d mod (p - 1). */
  getDP(): bigint {
    return this.#number('dP');
  }

  /** d mod (q - 1). */
  getDQ(): bigint {
    return this.#number('dQ');
  }

  /** The inverse of q modulo p. */
  getQInv(): bigint {
    return this.#number('qInv');
  }

  #number(name: keyof CrtNumbers): bigint {
    return this.rsaKey().numbers.crt?.[name] ?? 0n;
  }
}
