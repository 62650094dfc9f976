// Java's interfaces for keys on Weierstrass curves.
import type { ECParameterSpec, ECPoint } from './ec-specs.js';
import { hasParamsAnd, keyInterface } from '../key-interface.js';
import type { Key, PrivateKey, PublicKey } from '../key.js';

/** Either half of an EC key pair. */
export interface ECKey extends Key {
  /** The curve and its generator. */
  getParams(): ECParameterSpec;
}

/** The public half of an EC key pair. */
export interface ECPublicKey extends PublicKey, ECKey {
  /** The public point, W. */
  getW(): ECPoint;
}

/** The private half of an EC key pair. */
export interface ECPrivateKey extends PrivateKey, ECKey {
  /** The private scalar, S. */
  getS(): bigint;
}

/** For `instanceof`. */
export const ECKey: abstract new () => ECKey = /* @__PURE__ */ keyInterface((key) => hasParamsAnd(key, 'getW', 'getS'));
/** For `instanceof`. */
export const ECPublicKey: abstract new () => ECPublicKey = /* @__PURE__ */ keyInterface((key) =>
  hasParamsAnd(key, 'getW'),
);
/** For `instanceof`. */
export const ECPrivateKey: abstract new () => ECPrivateKey = /* @__PURE__ */ keyInterface((key) =>
  hasParamsAnd(key, 'getS'),
);
