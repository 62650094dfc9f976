// What `KeyStore.getEntry` gives and `setEntry` takes. Users know these classes as members of `KeyStore`.
import { asMarked, asPassword, asRequiredString, hasMethod, required, wrongType } from '../lang/arguments.js';
import { Destroyable } from '../lang/destroyable.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { Certificate } from './certificate/certificate.js';
import { type Key, type PrivateKey, type SecretKey, isPrivateKey, isSecretKey } from './key.js';
import type { AlgorithmParameterSpec } from './parameter-specs.js';

/**
 * Any entry of a key store.
 * @inline
 */
export type Entry = PrivateKeyEntry | SecretKeyEntry | TrustedCertificateEntry;

/** Checks a certificate. */
export function asCertificate(value: unknown): Certificate {
  if (required(value, 'certificate') instanceof Certificate) return value as Certificate;
  throw wrongType('certificate', 'a Certificate', value, 'Read one with CertificateFactory');
}

/** Checks and copies a chain. */
export function asChain(chain: unknown): Certificate[] {
  if (Array.isArray(required(chain, 'chain'))) return Array.from(chain as unknown[], asCertificate);
  throw wrongType('chain', 'an array of certificates', chain);
}

function asKey<K extends Key>(key: K, name: string, isOfKind: (key: Key) => boolean): K {
  if (hasMethod<Key>(required(key, 'key'), 'getFormat') && isOfKind(key)) return key;
  throw wrongType('key', name, key);
}

/** A private key with the certificates that vouch for its public half. */
export class PrivateKeyEntry {
  readonly #key: PrivateKey;
  readonly #chain: readonly Certificate[];

  /** `chain` starts with the key's own certificate. Each further one is the issuer of the one before. */
  constructor(key: PrivateKey, chain: readonly Certificate[]) {
    this.#key = asKey(key, 'a private key', isPrivateKey);
    this.#chain = asChain(chain);
    if (this.#chain[0]?.getPublicKey().getAlgorithm() !== key.getAlgorithm()) {
      throw new IllegalArgumentException(`The chain must start with the certificate of this ${key.getAlgorithm()} key`);
    }
  }

  /** The key. */
  getPrivateKey(): PrivateKey {
    return this.#key;
  }

  /** The key's own certificate. */
  getCertificate(): Certificate {
    return this.#chain[0];
  }

  /** A copy of the chain. */
  getCertificateChain(): Certificate[] {
    return [...this.#chain];
  }
}

/** A secret key. */
export class SecretKeyEntry {
  readonly #key: SecretKey;

  constructor(key: SecretKey) {
    this.#key = asKey(key, 'a secret key', isSecretKey);
  }

  /** The key. */
  getSecretKey(): SecretKey {
    return this.#key;
  }
}

/** Another party's certificate, which the store's owner trusts. */
export class TrustedCertificateEntry {
  readonly #certificate: Certificate;

  constructor(certificate: Certificate) {
    this.#certificate = asCertificate(certificate);
  }

  /** The certificate. */
  getTrustedCertificate(): Certificate {
    return this.#certificate;
  }
}

/** The password of an entry. A string cannot be wiped, so `destroy` only lets go of it. */
export class PasswordProtection extends Destroyable {
  #password: string | null;
  readonly #algorithm: string | null;
  readonly #parameters: AlgorithmParameterSpec | null;

  /** Protects as the store does by default. */
  constructor(password: string | null);
  /** Protects with a cipher such as `PBEWithHmacSHA512AndAES_256`, and perhaps a `PBEParameterSpec`. PKCS12 only. */
  constructor(password: string | null, algorithm: string, parameters: AlgorithmParameterSpec | null);
  constructor(password: string | null, algorithm?: string, parameters: AlgorithmParameterSpec | null = null) {
    super();
    this.#password = asPassword(password);
    this.#algorithm = arguments.length < 2 ? null : asRequiredString(algorithm, 'algorithm');
    this.#parameters = asMarked(parameters, 'parameters', 'a PBEParameterSpec or null');
  }

  /** The password. */
  getPassword(): string | null {
    this.checkNotDestroyed();
    return this.#password;
  }

  /** The cipher's name, or null for the store's default. */
  getProtectionAlgorithm(): string | null {
    return this.#algorithm;
  }

  /** The cipher's parameters, or null for fresh ones. */
  getProtectionParameters(): AlgorithmParameterSpec | null {
    return this.#parameters;
  }

  protected wipe(): void {
    this.#password = null;
  }
}
