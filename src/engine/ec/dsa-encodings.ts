// BouncyCastle's names for the two ways to write a signature's pair of numbers.
import {
  type SignatureForm,
  type SignaturePair,
  readSignature,
  writeSignature,
} from '../../format/key/dss-signature.js';
import { type Bytes, asBigInt, asBytes, hasMethod, wrongType } from '../../lang/arguments.js';
import { bitLength } from '../../lang/bigint.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';

/** A way to write the numbers r and s, both below the order `n`. */
export interface DSAEncoding {
  /** Gives r and s. Throws `IOException` or `IllegalArgumentException`. */
  decode(n: bigint, encoding: Bytes): bigint[];
  /** Gives the signature. */
  encode(n: bigint, r: bigint, s: bigint): Uint8Array<ArrayBuffer>;
}

/** Checks that an argument is an encoding. */
export function asEncoding(encoding: unknown): DSAEncoding {
  if (hasMethod<DSAEncoding>(encoding, 'decode')) return encoding;
  throw wrongType('encoding', 'a DSAEncoding such as PlainDSAEncoding.INSTANCE', encoding);
}

function checked(pair: SignaturePair, n: bigint | null): SignaturePair {
  if ([pair.r, pair.s].every((value) => value >= 0n && (n === null || value < n))) return pair;
  throw new IllegalArgumentException('r and s must be from 0 to n - 1');
}

/** Decodes as strictly as BouncyCastle. Throws `IOException` or `IllegalArgumentException`. */
export function readCheckedPair(form: SignatureForm, signature: Uint8Array, n: bigint | null): SignaturePair {
  const size = form === 'der' ? signature.length : 2 * Math.ceil(bitLength(n!) / 8);
  if (signature.length === size) return checked(readSignature(form, signature), n);
  throw new IllegalArgumentException(`A plain signature on this curve has ${size} bytes, not ${signature.length}`);
}

/** What the two encodings share. */
abstract class PairEncoding implements DSAEncoding {
  readonly #form: SignatureForm;

  /** @internal */
  protected constructor(form: SignatureForm) {
    this.#form = form;
  }

  /** Gives r and s. Throws `IOException` or `IllegalArgumentException`. Only DER takes null for `n`. */
  decode(n: bigint | null, encoding: Bytes): bigint[] {
    const { r, s } = readCheckedPair(this.#form, asBytes(encoding, 'encoding'), this.#asOrder(n));
    return [r, s];
  }

  /** Gives the signature. Only DER takes null for `n`. */
  encode(n: bigint | null, r: bigint, s: bigint): Uint8Array<ArrayBuffer> {
    return writeSignature(this.#form, checked({ r: asBigInt(r, 'r'), s: asBigInt(s, 's') }, this.#asOrder(n)), n!);
  }

  #asOrder(n: bigint | null): bigint | null {
    return n === null && this.#form === 'der' ? null : asBigInt(n, 'n');
  }
}

/** A SEQUENCE of two integers in DER, as Java and OpenSSL write it. */
export class StandardDSAEncoding extends PairEncoding {
  /** The one that everybody can share. */
  static readonly INSTANCE: StandardDSAEncoding = /* @__PURE__ */ new this();

  constructor() {
    super('der');
  }
}

/** Both numbers at the size of the order, as JWS, WebCrypto and `sm-crypto` write it. */
export class PlainDSAEncoding extends PairEncoding {
  /** The one that everybody can share. */
  static readonly INSTANCE: PlainDSAEncoding = /* @__PURE__ */ new this();

  constructor() {
    super('ieee-p1363');
  }
}
