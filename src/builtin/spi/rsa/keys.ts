// The RSA keys that the built-in providers hand out.
import type { CrtNumbers } from '../../../backend/rsa-numbers.js';
import type { RsaKey } from '../../../engine/rsa/rsa-key.js';
import { type Key, sameEncoding } from '../../../key/key.js';
import type { RSAPrivateCrtKey, RSAPrivateKey, RSAPublicKey } from '../../../key/rsa-keys.js';
import type { PSSParameterSpec } from '../../../key/rsa-padding-specs.js';
import { bitLength } from '../../../lang/bigint.js';
import { copyOf } from '../../../lang/bytes.js';
import { Destroyable } from '../../../lang/destroyable.js';
import { type KeyKind, type RsaAlgorithm, encodeKey } from './key-encodings.js';

/** Either half of a pair. A bigint cannot be overwritten, so `destroy` can only let go of the numbers. */
export abstract class BuiltInRsaKey extends Destroyable implements Key {
  readonly #kind: KeyKind;
  readonly #format: string;
  readonly #encoded: Uint8Array | undefined;
  #key: RsaKey | undefined;

  /** It takes over `encoded`, without which it encodes its numbers. */
  constructor(key: RsaKey, kind: KeyKind, encoded?: Uint8Array) {
    super();
    this.#encoded = encoded;
    this.#key = key;
    this.#kind = kind;
    this.#format = key.numbers.isPrivate ? 'PKCS#8' : 'X.509';
  }

  /**
   * The key as engines take it.
   * @internal
   */
  rsaKey(): RsaKey {
    this.checkNotDestroyed();
    return this.#key!;
  }

  getAlgorithm(): RsaAlgorithm {
    return this.#kind.algorithm;
  }

  getFormat(): string {
    return this.#format;
  }

  getEncoded(): Uint8Array<ArrayBuffer> {
    const { numbers } = this.rsaKey();
    return this.#encoded ? copyOf(this.#encoded) : encodeKey({ kind: this.#kind, numbers });
  }

  getParams(): PSSParameterSpec | null {
    return this.#kind.params;
  }

  getModulus(): bigint {
    return this.rsaKey().numbers.n;
  }

  equals(other: unknown): boolean {
    return sameEncoding(this, other);
  }

  /** Shows none of the numbers. */
  override toString(): string {
    const half = this.#format === 'X.509' ? 'public' : 'private';
    return `${this.getAlgorithm()} ${half} key${this.#key ? `, ${bitLength(this.getModulus())} bits` : ''}`;
  }

  protected wipe(): void {
    this.#key = undefined;
    this.#encoded?.fill(0);
  }
}

class RsaPublicKey extends BuiltInRsaKey implements RSAPublicKey {
  getPublicExponent(): bigint {
    return this.rsaKey().numbers.exponent;
  }
}

class RsaPrivateKey extends BuiltInRsaKey implements RSAPrivateKey {
  getPrivateExponent(): bigint {
    return this.rsaKey().numbers.exponent;
  }
}

class RsaPrivateCrtKey extends RsaPrivateKey implements RSAPrivateCrtKey {
  getPublicExponent(): bigint {
    return this.#crt.e;
  }

  getPrimeP(): bigint {
    return this.#crt.p;
  }

  getPrimeQ(): bigint {
    return this.#crt.q;
  }

  getPrimeExponentP(): bigint {
    return this.#crt.dP;
  }

  getPrimeExponentQ(): bigint {
    return this.#crt.dQ;
  }

  getCrtCoefficient(): bigint {
    return this.#crt.qInv;
  }

  get #crt(): CrtNumbers {
    return this.rsaKey().numbers.crt!;
  }
}

/** An object of the class that has just the getters that this key can answer. */
export function builtInKey(key: RsaKey, kind: KeyKind, encoded?: Uint8Array): BuiltInRsaKey {
  const { isPrivate, crt } = key.numbers;
  return new (crt ? RsaPrivateCrtKey : isPrivate ? RsaPrivateKey : RsaPublicKey)(key, kind, encoded);
}
