import { decodeGcm, encodeGcm } from '../../../format/cipher-parameters.js';
import { AEADParameterSpec } from '../../../key/symmetric/aead-parameter-spec.js';
import { type AlgorithmParameterSpec, GCMParameterSpec, IvParameterSpec } from '../../../key/parameter-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { IOException } from '../../../lang/exceptions.js';
import { InvalidParameterSpecException } from '../../../lang/security-exceptions.js';
import { AlgorithmParametersSpi } from '../../../spi/algorithm-parameters-spi.js';

/** The tag size of a spec that has one. */
export function tagBitsOf(spec: AlgorithmParameterSpec): number | undefined {
  if (spec instanceof GCMParameterSpec) return spec.getTLen();
  return spec instanceof AEADParameterSpec ? spec.getMacSizeInBits() : undefined;
}

function checkFormat(format: string | null): void {
  if (format !== null && format !== 'ASN.1') throw new IOException("The format of these parameters is 'ASN.1'");
}

/** BC's parameters of GCM and CCM (RFC 5084): a nonce and a tag size, which only the cipher checks. */
export class AeadParametersSpi extends AlgorithmParametersSpi {
  #spec!: GCMParameterSpec;

  engineInit(spec: AlgorithmParameterSpec): void {
    const bits = tagBitsOf(spec);
    if (bits === undefined || bits < 0) {
      throw new InvalidParameterSpecException(
        `These parameters take a GCMParameterSpec or AEADParameterSpec with a tag size, not ${kindOf(spec)}`,
      );
    }
    this.#spec = new GCMParameterSpec(bits - (bits % 8), (spec as GCMParameterSpec | AEADParameterSpec).getIV());
  }

  engineInitEncoded(encoded: Uint8Array, format: string | null): void {
    checkFormat(format);
    this.#spec = decodeGcm(encoded);
  }

  engineGetParameterSpec(type?: unknown): AlgorithmParameterSpec {
    const spec = this.#spec;
    if (type === AEADParameterSpec) return new AEADParameterSpec(spec.getIV(), spec.getTLen());
    return type === IvParameterSpec ? new IvParameterSpec(spec.getIV()) : spec;
  }

  engineGetEncoded(format: string | null): Uint8Array<ArrayBuffer> {
    checkFormat(format);
    return encodeGcm(this.#spec, true);
  }
}
