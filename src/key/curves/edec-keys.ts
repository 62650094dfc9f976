// Java's interfaces for keys on the Edwards and Montgomery curves.
import type { Optional } from '../../lang/optional.js';
import type { EdECPoint } from './edec-specs.js';
import { hasParamsAnd, keyInterface } from '../key-interface.js';
import type { Key, PrivateKey, PublicKey } from '../key.js';
import type { NamedParameterSpec } from '../named-parameter-spec.js';
import type { AlgorithmParameterSpec } from '../parameter-specs.js';

/** Either half of an Ed25519 or Ed448 key pair. */
export interface EdECKey extends Key {
  /** The name of the curve. */
  getParams(): NamedParameterSpec;
}

/** The public half of an Ed25519 or Ed448 key pair. */
export interface EdECPublicKey extends PublicKey, EdECKey {
  /** The public point. */
  getPoint(): EdECPoint;
}

/** The private half of an Ed25519 or Ed448 key pair. */
export interface EdECPrivateKey extends PrivateKey, EdECKey {
  /** A copy of the key's 32 or 57 bytes, unless it is held elsewhere. */
  getBytes(): Optional<Uint8Array<ArrayBuffer>>;
}

/** Either half of an X25519 or X448 key pair. */
export interface XECKey extends Key {
  /** The name of the curve, as a `NamedParameterSpec`. */
  getParams(): AlgorithmParameterSpec;
}

/** The public half of an X25519 or X448 key pair. */
export interface XECPublicKey extends PublicKey, XECKey {
  /** The u coordinate. */
  getU(): bigint;
}

/** The private half of an X25519 or X448 key pair. */
export interface XECPrivateKey extends PrivateKey, XECKey {
  /** A copy of the key's 32 or 56 bytes, unless it is held elsewhere. */
  getScalar(): Optional<Uint8Array<ArrayBuffer>>;
}

/** For `instanceof`. */
export const EdECKey: abstract new () => EdECKey = /* @__PURE__ */ keyInterface((key) =>
  hasParamsAnd(key, 'getPoint', 'getBytes'),
);
/** For `instanceof`. */
export const EdECPublicKey: abstract new () => EdECPublicKey = /* @__PURE__ */ keyInterface((key) =>
  hasParamsAnd(key, 'getPoint'),
);
/** For `instanceof`. */
export const EdECPrivateKey: abstract new () => EdECPrivateKey = /* @__PURE__ */ keyInterface((key) =>
  hasParamsAnd(key, 'getBytes'),
);
/** For `instanceof`. */
export const XECKey: abstract new () => XECKey = /* @__PURE__ */ keyInterface((key) =>
  hasParamsAnd(key, 'getU', 'getScalar'),
);
/** For `instanceof`. */
export const XECPublicKey: abstract new () => XECPublicKey = /* @__PURE__ */ keyInterface((key) =>
  hasParamsAnd(key, 'getU'),
);
/** For `instanceof`. */
export const XECPrivateKey: abstract new () => XECPrivateKey = /* @__PURE__ */ keyInterface((key) =>
  hasParamsAnd(key, 'getScalar'),
);
