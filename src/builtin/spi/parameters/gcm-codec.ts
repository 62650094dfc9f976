import { DerReader, INTEGER, OCTET_STRING, SEQUENCE, contentOf, der, derInt } from '../../../format/asn1/der.js';
import { GCMParameterSpec } from '../../../key/parameter-specs.js';
import type { ParameterCodec } from './codec.js';

const TAG_BITS = [96, 104, 112, 120, 128];

/** RFC 5084, section 3.2. A tag of 12 bytes is the default, though Java writes it out too. */
export const gcmCodec: ParameterCodec<GCMParameterSpec> = {
  specClass: GCMParameterSpec,
  objection: (spec) =>
    !TAG_BITS.includes(spec.getTLen()) && `The tag must have 128, 120, 112, 104 or 96 bits, not ${spec.getTLen()}`,
  encode: (spec) => der(SEQUENCE, der(OCTET_STRING, spec.getIV()), derInt(spec.getTLen() / 8)),
  decode(encoded) {
    const fields = new DerReader(contentOf(encoded, SEQUENCE));
    const nonce = fields.read(OCTET_STRING);
    const tagLength = fields.nextTag === INTEGER ? fields.readInt() : 12;
    fields.end();
    return new GCMParameterSpec(8 * tagLength, nonce);
  },
};
