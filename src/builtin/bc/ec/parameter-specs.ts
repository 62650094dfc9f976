// What BC's ciphers, signatures, agreements and generators on curves can be told.
import { ED25519, ED448, type Rfc8410Curve, X25519, X448 } from '../../../format/key/rfc8410/curves.js';
import { EncodedKeySpec } from '../../../key/encoded-key-specs.js';
import { requiredCopy } from '../../../key/spec-arguments.js';
import { type Bytes, asBoolean, asBytes, asInteger, asRequiredString } from '../../../lang/arguments.js';
import { copyOf } from '../../../lang/bytes.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import type { Failure } from '../../../lang/failures.js';

const copyOrNull = (bytes: Bytes | null, name: string): Uint8Array<ArrayBuffer> | null =>
  bytes === null ? null : copyOf(asBytes(bytes, name));

/** The parameters of ECIES. Both sides must have the same. */
export class IESParameterSpec {
  readonly #derivation: Uint8Array | null;
  readonly #encoding: Uint8Array | null;
  readonly #macKeySize: number;
  readonly #cipherKeySize: number;
  readonly #nonce: Uint8Array | null;
  #usesCompression: boolean;

  /**
   * Sizes are in bits. The key of a block cipher, and its IV as `nonce`, are needed only with one.
   * @param derivation goes into the derivation of the keys
   * @param encoding is authenticated along with the ciphertext
   */
  constructor(
    derivation: Bytes | null,
    encoding: Bytes | null,
    macKeySize: number,
    cipherKeySize = -1,
    nonce: Bytes | null = null,
    usePointCompression = false,
  ) {
    this.#derivation = copyOrNull(derivation, 'derivation');
    this.#encoding = copyOrNull(encoding, 'encoding');
    this.#macKeySize = asInteger(macKeySize, 'macKeySize');
    this.#cipherKeySize = asInteger(cipherKeySize, 'cipherKeySize');
    this.#nonce = copyOrNull(nonce, 'nonce');
    this.#usesCompression = asBoolean(usePointCompression, 'usePointCompression');
  }

  /** A copy of what goes into the derivation, or null. */
  getDerivationV(): Uint8Array<ArrayBuffer> | null {
    return this.#derivation && copyOf(this.#derivation);
  }

  /** A copy of what is authenticated, or null. */
  getEncodingV(): Uint8Array<ArrayBuffer> | null {
    return this.#encoding && copyOf(this.#encoding);
  }

  /** The size of the MAC's key in bits. */
  getMacKeySize(): number {
    return this.#macKeySize;
  }

  /** The size of the block cipher's key in bits, or -1. */
  getCipherKeySize(): number {
    return this.#cipherKeySize;
  }

  /** A copy of the IV, or null. */
  getNonce(): Uint8Array<ArrayBuffer> | null {
    return this.#nonce && copyOf(this.#nonce);
  }

  /** Whether the point at the start of a ciphertext is compressed. */
  getPointCompression(): boolean {
    return this.#usesCompression;
  }

  /** Sets whether that point is compressed. Decryption takes either form. */
  setPointCompression(usePointCompression: boolean): void {
    this.#usesCompression = asBoolean(usePointCompression, 'usePointCompression');
  }
}

/** The name of an SM2 key's owner, which is signed too. Without one it is `1234567812345678`. */
export class SM2ParameterSpec {
  readonly #id: Uint8Array;

  /** Pass it to `setParameter` before `initSign` or `initVerify`. */
  constructor(id: Bytes) {
    this.#id = requiredCopy(id, 'id');
  }

  /** A copy of the name. */
  getID(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#id);
  }
}

/** What an agreement with a KDF, such as `ECDHwithSHA256KDF`, derives from beside the secret. */
export class UserKeyingMaterialSpec {
  readonly #material: Uint8Array | null;

  /** Copies the bytes. */
  constructor(userKeyingMaterial: Bytes | null) {
    this.#material = copyOrNull(userKeyingMaterial, 'userKeyingMaterial');
  }

  /** A copy of the bytes, or null. */
  getUserKeyingMaterial(): Uint8Array<ArrayBuffer> | null {
    return this.#material && copyOf(this.#material);
  }
}

/** A curve by its name, as `ECGenParameterSpec` gives one. */
export class ECNamedCurveGenParameterSpec {
  readonly #name: string;

  /** The name is checked by the generator. */
  constructor(name: string) {
    this.#name = asRequiredString(name, 'name');
  }

  /** The name, as it was given. */
  getName(): string {
    return this.#name;
  }
}

/** The one of `curves` with this name, in any letter case, or with this identifier. */
export function rawCurveNamed(wanted: string, curves: readonly Rfc8410Curve[], Failure: Failure): Rfc8410Curve {
  const curve = curves.find(({ name, oid }) => wanted.toLowerCase() === name.toLowerCase() || wanted === oid);
  if (curve) return curve;
  throw new Failure(`The curve must be named ${curves.map(({ name }) => name).join(' or ')}`);
}

/** One of two curves, by its name or its identifier. */
export abstract class RawCurveSpec {
  readonly #name: string;

  /** @internal */
  protected constructor(curveName: string, curves: readonly Rfc8410Curve[]) {
    this.#name = rawCurveNamed(asRequiredString(curveName, 'curveName'), curves, IllegalArgumentException).name;
  }

  /** The curve's standard name. */
  getCurveName(): string {
    return this.#name;
  }
}

/** The curve for BC's `EdDSA` generator. The class of this name in `jca-ts` is the JDK's, for signatures. */
export class EdDSAParameterSpec extends RawCurveSpec {
  /** The name `Ed25519`. */
  static readonly Ed25519 = 'Ed25519';
  /** The name `Ed448`. */
  static readonly Ed448 = 'Ed448';

  /** Throws `IllegalArgumentException` for any other curve. */
  constructor(curveName: string) {
    super(curveName, [ED25519, ED448]);
  }
}

/** The curve for BC's `XDH` generator. */
export class XDHParameterSpec extends RawCurveSpec {
  /** The name `X25519`. */
  static readonly X25519 = 'X25519';
  /** The name `X448`. */
  static readonly X448 = 'X448';

  /** Throws `IllegalArgumentException` for any other curve. */
  constructor(curveName: string) {
    super(curveName, [X25519, X448]);
  }
}

/** A public key of Ed25519, Ed448, X25519 or X448 as its bare bytes. */
export class RawEncodedKeySpec extends EncodedKeySpec {
  /** Always `RAW`. */
  getFormat(): 'RAW' {
    return 'RAW';
  }
}
