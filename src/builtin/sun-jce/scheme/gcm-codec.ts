import { decodeGcm, encodeGcm } from '../../../format/cipher-parameters.js';
import { GCMParameterSpec } from '../../../key/parameter-specs.js';
import { IOException } from '../../../lang/exceptions.js';
import { inRelease } from '../../../provider/releases.js';
import type { ParameterCodec } from '../../shared/parameters/codec.js';

function tagObjection(spec: GCMParameterSpec): string | false {
  const length = spec.getTLen() >> 3;
  return (length < 12 || length > 16) && `The tag must have 12 to 16 bytes, not ${length}`;
}

/** SunJCE's parameters of GCM. */
export const gcmCodec: ParameterCodec<GCMParameterSpec> = {
  specClass: GCMParameterSpec,
  objection: (spec) => inRelease('gcmParametersAreStrict') && tagObjection(spec),
  encode: (spec) => encodeGcm(spec, inRelease('gcmParametersAreStrict')),
  decode(encoded) {
    const spec = decodeGcm(encoded);
    const objection = tagObjection(spec);
    if (objection) throw new IOException(objection);
    return spec;
  },
};
