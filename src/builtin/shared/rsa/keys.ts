// The RSA keys that the built-in providers hand out.
import type { CrtNumbers } from '../../../backend/asymmetric/rsa-numbers.js';
import type { RsaKey } from '../../../engine/rsa/rsa-key.js';
import type { RSAPrivateCrtKey, RSAPrivateKey, RSAPublicKey } from '../../../key/rsa/keys.js';
import type { PSSParameterSpec } from '../../../key/rsa/padding-specs.js';
import { bitLength } from '../../../lang/bigint.js';
import { copyOf } from '../../../lang/bytes.js';
import { BuiltInKey } from '../asymmetric/keys.js';
import { type RsaKeyType, encodeKey } from './key-encodings.js';

/** Either half of a pair. */
export abstract class BuiltInRsaKey extends BuiltInKey<{ readonly key: RsaKey; readonly encoded?: Uint8Array }> {
  readonly #type: RsaKeyType;

  /** It takes over `encoded`, without which it encodes its numbers. */
  constructor(key: RsaKey, type: RsaKeyType, encoded?: Uint8Array) {
    super(type.algorithm, key.numbers.isPrivate ? 'PKCS#8' : 'X.509', { key, encoded });
    this.#type = type;
  }

  /**
   * The key as engines take it.
   * @internal
   */
  rsaKey(): RsaKey {
    return this.content().key;
  }

  getEncoded(): Uint8Array<ArrayBuffer> {
    const { key, encoded } = this.content();
    return encoded ? copyOf(encoded) : encodeKey({ type: this.#type, numbers: key.numbers });
  }

  getParams(): PSSParameterSpec | null {
    return this.#type.params;
  }

  getModulus(): bigint {
    return this.rsaKey().numbers.n;
  }

  override toString(): string {
    return `${super.toString()}${this.isDestroyed() ? '' : `, ${bitLength(this.getModulus())} bits`}`;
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
export function builtInKey(key: RsaKey, type: RsaKeyType, encoded?: Uint8Array): BuiltInRsaKey {
  const { isPrivate, crt } = key.numbers;
  return new (crt ? RsaPrivateCrtKey : isPrivate ? RsaPrivateKey : RsaPublicKey)(key, type, encoded);
}
