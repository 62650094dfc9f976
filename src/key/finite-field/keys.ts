// Java's interfaces for DSA and Diffie-Hellman keys.
import type { DHParameterSpec } from './dh-specs.js';
import type { DSAParams } from './dsa-specs.js';
import { hasParamsAnd, keyInterface } from '../key-interface.js';
import type { Key, PrivateKey, PublicKey } from '../key.js';

/** Either half of a DSA key pair. */
export interface DSAKey extends Key {
  /** The group. */
  getParams(): DSAParams;
}

/** The public half of a DSA key pair. */
export interface DSAPublicKey extends PublicKey, DSAKey {
  /** The public value, y. */
  getY(): bigint;
}

/** The private half of a DSA key pair. */
export interface DSAPrivateKey extends PrivateKey, DSAKey {
  /** The private value, x. */
  getX(): bigint;
}

/** Either half of a Diffie-Hellman key pair. */
export interface DHKey extends Key {
  /** The group. */
  getParams(): DHParameterSpec;
}

/** The public half of a Diffie-Hellman key pair. */
export interface DHPublicKey extends PublicKey, DHKey {
  /** The public value, y. */
  getY(): bigint;
}

/** The private half of a Diffie-Hellman key pair. */
export interface DHPrivateKey extends PrivateKey, DHKey {
  /** The private value, x. */
  getX(): bigint;
}

/** The two kinds have the same getters, so the algorithm tells them apart. */
function keysOf<T>(algorithm: RegExp, ...getters: string[]): abstract new () => T {
  return keyInterface((key) => hasParamsAnd(key, ...getters) && algorithm.test(key.getAlgorithm()));
}

const DSA = /^DSA$/i;
const DH = /^(DH|DiffieHellman)$/i;

/** For `instanceof`. */
export const DSAKey: abstract new () => DSAKey = /* @__PURE__ */ keysOf(DSA, 'getX', 'getY');
/** For `instanceof`. */
export const DSAPublicKey: abstract new () => DSAPublicKey = /* @__PURE__ */ keysOf(DSA, 'getY');
/** For `instanceof`. */
export const DSAPrivateKey: abstract new () => DSAPrivateKey = /* @__PURE__ */ keysOf(DSA, 'getX');
/** For `instanceof`. */
export const DHKey: abstract new () => DHKey = /* @__PURE__ */ keysOf(DH, 'getX', 'getY');
/** For `instanceof`. */
export const DHPublicKey: abstract new () => DHPublicKey = /* @__PURE__ */ keysOf(DH, 'getY');
/** For `instanceof`. */
export const DHPrivateKey: abstract new () => DHPrivateKey = /* @__PURE__ */ keysOf(DH, 'getX');
