// The parameters of GCM and RC2 in DER.
import { GCMParameterSpec, RC2ParameterSpec } from '../key/parameter-specs.js';
import { unpack } from '../lang/base64.js';
import { IOException } from '../lang/exceptions.js';
import { DerReader, INTEGER, OCTET_STRING, SEQUENCE, contentOf, der, derInt } from './asn1/der.js';

const DEFAULT_GCM_TAG_LENGTH = 12;

/** RFC 5084, section 3.2. DER leaves the default size of the tag out. */
export function encodeGcm(spec: GCMParameterSpec, omitsDefault: boolean): Uint8Array<ArrayBuffer> {
  const tagLength = spec.getTLen() >> 3;
  const isImplied = omitsDefault && tagLength === DEFAULT_GCM_TAG_LENGTH;
  return der(SEQUENCE, der(OCTET_STRING, spec.getIV()), ...(isImplied ? [] : [derInt(tagLength)]));
}

/** Takes a tag of any size. Throws `IOException`. */
export function decodeGcm(encoded: Uint8Array): GCMParameterSpec {
  const fields = new DerReader(contentOf(encoded, SEQUENCE));
  const nonce = fields.read(OCTET_STRING);
  const tagLength = fields.nextTag === INTEGER ? fields.readInt() : DEFAULT_GCM_TAG_LENGTH;
  fields.end();
  return new GCMParameterSpec(8 * tagLength, nonce);
}

/** RFC 2268, section 6: the version number that stands for each effective key size under 256 bits. */
const RC2_VERSIONS =
  'vVbq8qLxrCqwk9GcGzP90DAEttx93zJL98tFmzG7IVpBn+HZSk2e2qBoLMMnX4A2Pu77lRr+zqg0qRPwpj/YDHgk' +
  'ryNSwWcX9WaQ5+gHuGBI5h5T85KkcowIFW6GAIT69H+KQhn2280UjVASujwGTuyzNRGhiI4rlJm3cXTT5L863pYO' +
  'vArtd/w3awN5iWLG18DSfGqLIqNbBV0CddVh4xiPVVGtHwteheXCV2PKPWy0xcxwspFZDUcgyE9Y4AHiFjjEbzsP' +
  'ZUa+fi17gvlAtR1z+Osmx4eXJVSxKKqYnaVkbXrUEIFE70nWri7ddlwvpxzJCWmag88pObnpTP9Dqw==';

/** RC2-CBCParameter of RFC 2268, section 6. */
export function encodeRc2(spec: RC2ParameterSpec): Uint8Array<ArrayBuffer> {
  const bits = spec.getEffectiveKeyBits();
  const iv = der(OCTET_STRING, spec.getIV() ?? new Uint8Array(8));
  return bits === 0 ? iv : der(SEQUENCE, derInt(unpack(RC2_VERSIONS)[bits] ?? bits), iv);
}

/** The reverse. Throws `IOException`. */
export function decodeRc2(encoded: Uint8Array): RC2ParameterSpec {
  const hasVersion = encoded[0] === SEQUENCE;
  const fields = new DerReader(hasVersion ? contentOf(encoded, SEQUENCE) : encoded);
  const version = hasVersion ? fields.readInt() : undefined;
  const iv = fields.read(OCTET_STRING);
  fields.end();
  if (iv.length !== 8) throw new IOException(`The IV must have 8 bytes, not ${iv.length}`);
  const bits = version === undefined ? 0 : version < 256 ? unpack(RC2_VERSIONS).indexOf(version) : version;
  return new RC2ParameterSpec(bits, iv);
}
