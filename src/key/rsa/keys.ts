// Java's RSA key interfaces.
import { hasMethod } from '../../lang/arguments.js';
import { keyInterface } from '../key-interface.js';
import type { Key, PrivateKey, PublicKey } from '../key.js';
import type { AlgorithmParameterSpec } from '../parameter-specs.js';

/** Either half of an RSA key pair. */
export interface RSAKey extends Key {
  /** The modulus, n. */
  getModulus(): bigint;
  /** The `PSSParameterSpec` that an RSASSA-PSS key is restricted to, or null. */
  getParams?(): AlgorithmParameterSpec | null;
}

/** The public half of an RSA key pair. */
export interface RSAPublicKey extends PublicKey, RSAKey {
  /** The public exponent, e. */
  getPublicExponent(): bigint;
}

/** The private half of an RSA key pair. */
export interface RSAPrivateKey extends PrivateKey, RSAKey {
  /** The private exponent, d. */
  getPrivateExponent(): bigint;
}

/** A private RSA key that knows its primes, as nearly all do. */
export interface RSAPrivateCrtKey extends RSAPrivateKey {
  /** The public exponent, e. */
  getPublicExponent(): bigint;
  /** The first prime, p. */
  getPrimeP(): bigint;
  /** The second prime, q. */
  getPrimeQ(): bigint;
  /** d mod (p - 1). */
  getPrimeExponentP(): bigint;
  /** d mod (q - 1). */
  getPrimeExponentQ(): bigint;
  /** The inverse of q modulo p. */
  getCrtCoefficient(): bigint;
}

/** All keys with a modulus that have `method` and lack `without`. */
function rsaInterface<T>(method: keyof T & string, without?: string): abstract new () => T {
  return keyInterface((key) => hasMethod<RSAKey>(key, 'getModulus') && method in key && !(without && without in key));
}

/** For `instanceof`. */
export const RSAKey: abstract new () => RSAKey = /* @__PURE__ */ rsaInterface('getModulus');
/** For `instanceof`. */
export const RSAPublicKey: abstract new () => RSAPublicKey = /* @__PURE__ */ rsaInterface(
  'getPublicExponent',
  'getPrivateExponent',
);
/** For `instanceof`. */
export const RSAPrivateKey: abstract new () => RSAPrivateKey = /* @__PURE__ */ rsaInterface('getPrivateExponent');
/** For `instanceof`. */
export const RSAPrivateCrtKey: abstract new () => RSAPrivateCrtKey = /* @__PURE__ */ rsaInterface('getPrimeP');
