// BC's `AlgorithmParameters` for an IV. Each has two encodings: RAW, which is the bare IV, and ASN.1.
import { DerReader, OCTET_STRING, SEQUENCE, contentOf, der, derInt } from '../../../format/asn1/der.js';
import { decodeRc2, encodeRc2 } from '../../../format/cipher-parameters.js';
import { type AlgorithmParameterSpec, IvParameterSpec, RC2ParameterSpec } from '../../../key/parameter-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { IOException } from '../../../lang/exceptions.js';
import { InvalidParameterSpecException } from '../../../lang/security-exceptions.js';
import { AlgorithmParametersSpi } from '../../../spi/algorithm-parameters-spi.js';
import type { ServiceEntry } from '../../family.js';

/** An IV, and the key size in bits that RC2 and CAST5 write beside it. */
interface Fields {
  readonly iv: Uint8Array;
  readonly bits: number;
}

const DEFAULT_BITS = 128;

/** How one cipher writes its IV in ASN.1. */
export interface IvLayout {
  /** Whether `getEncoded()` gives the bare IV. */
  readonly isRawByDefault?: boolean;
  encode(fields: Fields): Uint8Array<ArrayBuffer>;
  decode(encoded: Uint8Array): Fields;
}

const OCTETS: IvLayout = {
  encode: ({ iv }) => der(OCTET_STRING, iv),
  decode: (encoded) => ({ iv: contentOf(encoded, OCTET_STRING), bits: DEFAULT_BITS }),
};

/** RFC 3058, section 2. */
export const IDEA_LAYOUT: IvLayout = {
  encode: (fields) => der(SEQUENCE, OCTETS.encode(fields)),
  decode: (encoded) => OCTETS.decode(contentOf(encoded, SEQUENCE)),
};

/** RFC 2984, section 2.1. */
export const CAST5_LAYOUT: IvLayout = {
  isRawByDefault: true,
  encode: ({ iv, bits }) => der(SEQUENCE, der(OCTET_STRING, iv), derInt(bits)),
  decode(encoded) {
    const fields = new DerReader(contentOf(encoded, SEQUENCE));
    return { iv: fields.read(OCTET_STRING), bits: fields.readInt() };
  },
};

/** RFC 2268, section 6. */
export const RC2_LAYOUT: IvLayout = {
  isRawByDefault: true,
  encode: ({ iv, bits }) => encodeRc2(new RC2ParameterSpec(bits, iv)),
  decode(encoded) {
    const spec = decodeRc2(encoded);
    return { iv: spec.getIV() as Uint8Array, bits: spec.getEffectiveKeyBits() };
  },
};

class IvParametersSpi extends AlgorithmParametersSpi {
  readonly #layout: IvLayout;
  #fields!: Fields;

  constructor(layout: IvLayout) {
    super();
    this.#layout = layout;
  }

  engineInit(spec: AlgorithmParameterSpec): void {
    const isRc2 = spec instanceof RC2ParameterSpec && this.#layout === RC2_LAYOUT;
    const iv = isRc2 || spec instanceof IvParameterSpec ? spec.getIV() : null;
    if (!iv) throw new InvalidParameterSpecException(`These parameters take an IvParameterSpec, not ${kindOf(spec)}`);
    this.#fields = { iv, bits: isRc2 ? spec.getEffectiveKeyBits() : DEFAULT_BITS };
  }

  engineInitEncoded(encoded: Uint8Array, format: string | null): void {
    // Without a format, an OCTET STRING is told from a bare IV by its length and its first two bytes.
    const looksWrapped = encoded.length % 8 !== 0 && encoded[0] === OCTET_STRING && encoded[1] === encoded.length - 2;
    const isAsn1 = this.#isAsn1(format, false) || (this.#layout === OCTETS && looksWrapped);
    const { iv, bits } = isAsn1 ? this.#layout.decode(encoded) : { iv: encoded, bits: DEFAULT_BITS };
    this.#fields = { iv: new Uint8Array(iv), bits };
  }

  engineGetParameterSpec(type?: unknown): AlgorithmParameterSpec {
    const { iv, bits } = this.#fields;
    const isRc2 = this.#layout === RC2_LAYOUT && type !== IvParameterSpec;
    return isRc2 ? new RC2ParameterSpec(bits, iv) : new IvParameterSpec(iv);
  }

  engineGetEncoded(format: string | null): Uint8Array<ArrayBuffer> {
    const isAsn1 = this.#isAsn1(format, !this.#layout.isRawByDefault);
    return isAsn1 ? this.#layout.encode(this.#fields) : new Uint8Array(this.#fields.iv);
  }

  #isAsn1(format: string | null, byDefault: boolean): boolean {
    if (format === null) return byDefault;
    if (format === 'ASN.1' || format === 'RAW') return format === 'ASN.1';
    throw new IOException("The format of these parameters is 'ASN.1' or 'RAW'");
  }
}

/** The `AlgorithmParameters` service of a cipher whose parameters are an IV of any size. */
export function ivParametersService(algorithm: string, aliases?: readonly string[], layout = OCTETS): ServiceEntry {
  return { type: 'AlgorithmParameters', algorithm, aliases, create: () => new IvParametersSpi(layout) };
}
