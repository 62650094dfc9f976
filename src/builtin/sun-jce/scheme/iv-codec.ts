import { OCTET_STRING, contentOf, der } from '../../../format/asn1/der.js';
import { IvParameterSpec } from '../../../key/parameter-specs.js';
import type { ParameterCodec } from '../../shared/parameters/codec.js';

/** An IV of one of these sizes, as an OCTET STRING. */
export function ivCodec(...sizes: number[]): ParameterCodec<IvParameterSpec> {
  return {
    specClass: IvParameterSpec,
    objection: (spec) =>
      !sizes.includes(spec.getIV().length) &&
      `The IV must have ${sizes.join(' or ')} bytes, not ${spec.getIV().length}`,
    encode: (spec) => der(OCTET_STRING, spec.getIV()),
    decode: (encoded) => new IvParameterSpec(contentOf(encoded, OCTET_STRING)),
  };
}
