import { DerReader, INTEGER, OCTET_STRING, SEQUENCE, contentOf, der, derInt } from '../../../format/asn1/der.js';
import { GCMParameterSpec } from '../../../key/parameter-specs.js';
import { IOException } from '../../../lang/exceptions.js';
import { inRelease } from '../../../provider/releases.js';
import type { ParameterCodec } from './codec.js';

const DEFAULT_TAG_LENGTH = 12;

function tagObjection(spec: GCMParameterSpec): string | false {
  const length = spec.getTLen() >> 3;
  return (length < DEFAULT_TAG_LENGTH || length > 16) && `The tag must have 12 to 16 bytes, not ${length}`;
}

/** RFC 5084, section 3.2. DER leaves the default size of the tag out. */
export function encodeGcm(spec: GCMParameterSpec, omitsDefault: boolean): Uint8Array<ArrayBuffer> {
  const tagLength = spec.getTLen() >> 3;
  const isImplied = omitsDefault && tagLength === DEFAULT_TAG_LENGTH;
  return der(SEQUENCE, der(OCTET_STRING, spec.getIV()), ...(isImplied ? [] : [derInt(tagLength)]));
}

/** Takes a tag of any size. Throws `IOException`. */
export function decodeGcm(encoded: Uint8Array): GCMParameterSpec {
  const fields = new DerReader(contentOf(encoded, SEQUENCE));
  const nonce = fields.read(OCTET_STRING);
  const tagLength = fields.nextTag === INTEGER ? fields.readInt() : DEFAULT_TAG_LENGTH;
  fields.end();
  return new GCMParameterSpec(8 * tagLength, nonce);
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
