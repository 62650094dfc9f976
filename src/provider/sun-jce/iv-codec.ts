import { OCTET_STRING, contentOf, der } from '../../asn1/der.js';
import { IvParameterSpec } from '../../key/parameter-specs.js';
import type { ParameterCodec } from '../common/encoded-parameters.js';

/** An IV of one size, as an OCTET STRING. */
export function ivCodec(size: number): ParameterCodec<IvParameterSpec> {
  return {
    specClass: IvParameterSpec,
    objection: (spec) => spec.getIV().length !== size && `The IV must have ${size} bytes, not ${spec.getIV().length}`,
    encode: (spec) => der(OCTET_STRING, spec.getIV()),
    decode: (encoded) => new IvParameterSpec(contentOf(encoded, OCTET_STRING)),
  };
}
