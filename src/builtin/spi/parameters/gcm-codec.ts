import { DerReader, INTEGER, OCTET_STRING, SEQUENCE, contentOf, der, derInt } from '../../../format/asn1/der.js';
import { GCMParameterSpec } from '../../../key/parameter-specs.js';
import { inRelease } from '../../../provider/releases.js';
import type { ParameterCodec } from './codec.js';

const TAG_BITS = [96, 104, 112, 120, 128];
const DEFAULT_TAG_LENGTH = 12;

/** Why SunJCE's GCM cannot run with this tag, if it cannot. */
export function gcmTagObjection(spec: GCMParameterSpec): string | false {
  return !TAG_BITS.includes(spec.getTLen()) && `The tag must have 128, 120, 112, 104 or 96 bits, not ${spec.getTLen()}`;
}

/** RFC 5084, section 3.2. */
export const gcmCodec: ParameterCodec<GCMParameterSpec> = {
  specClass: GCMParameterSpec,
  objection: gcmTagObjection,
  encode(spec) {
    const tagLength = spec.getTLen() >> 3;
    const isImplied = tagLength === DEFAULT_TAG_LENGTH && inRelease('gcmParametersAreStrict');
    return der(SEQUENCE, der(OCTET_STRING, spec.getIV()), ...(isImplied ? [] : [derInt(tagLength)]));
  },
  decode(encoded) {
    const fields = new DerReader(contentOf(encoded, SEQUENCE));
    const nonce = fields.read(OCTET_STRING);
    const tagLength = fields.nextTag === INTEGER ? fields.readInt() : DEFAULT_TAG_LENGTH;
    fields.end();
    return new GCMParameterSpec(8 * tagLength, nonce);
  },
};
