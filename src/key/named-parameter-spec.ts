import { asRequiredString } from '../lang/arguments.js';

/** Parameters that go by a standard name. */
export class NamedParameterSpec {
  /** Key agreement on Curve25519. */
  static readonly X25519: NamedParameterSpec = /* @__PURE__ */ new this('X25519');
  /** Key agreement on Curve448. */
  static readonly X448: NamedParameterSpec = /* @__PURE__ */ new this('X448');
  /** Signatures on Edwards25519. */
  static readonly ED25519: NamedParameterSpec = /* @__PURE__ */ new this('Ed25519');
  /** Signatures on Edwards448. */
  static readonly ED448: NamedParameterSpec = /* @__PURE__ */ new this('Ed448');
  /** The smallest signatures of FIPS 204. */
  static readonly ML_DSA_44: NamedParameterSpec = /* @__PURE__ */ new this('ML-DSA-44');
  /** The middle signatures of FIPS 204. */
  static readonly ML_DSA_65: NamedParameterSpec = /* @__PURE__ */ new this('ML-DSA-65');
  /** The largest signatures of FIPS 204. */
  static readonly ML_DSA_87: NamedParameterSpec = /* @__PURE__ */ new this('ML-DSA-87');
  /** The smallest key encapsulation of FIPS 203. */
  static readonly ML_KEM_512: NamedParameterSpec = /* @__PURE__ */ new this('ML-KEM-512');
  /** The middle key encapsulation of FIPS 203. */
  static readonly ML_KEM_768: NamedParameterSpec = /* @__PURE__ */ new this('ML-KEM-768');
  /** The largest key encapsulation of FIPS 203. */
  static readonly ML_KEM_1024: NamedParameterSpec = /* @__PURE__ */ new this('ML-KEM-1024');

  readonly #name: string;

  /** The name is checked by the service that gets it. */
  constructor(stdName: string) {
    this.#name = asRequiredString(stdName, 'stdName');
  }

  /** The name, as it was given. */
  getName(): string {
    return this.#name;
  }
}
