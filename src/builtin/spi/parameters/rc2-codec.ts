import { DerReader, OCTET_STRING, SEQUENCE, contentOf, der, derInt } from '../../../format/asn1/der.js';
import { RC2ParameterSpec } from '../../../key/parameter-specs.js';
import { unpack } from '../../../lang/base64.js';
import { IOException } from '../../../lang/exceptions.js';
import type { ParameterCodec } from './codec.js';

/** RFC 2268, section 6: the version number that stands for each effective key size under 256 bits. */
const VERSIONS =
  'vVbq8qLxrCqwk9GcGzP90DAEttx93zJL98tFmzG7IVpBn+HZSk2e2qBoLMMnX4A2Pu77lRr+zqg0qRPwpj/YDHgk' +
  'ryNSwWcX9WaQ5+gHuGBI5h5T85KkcowIFW6GAIT69H+KQhn2280UjVASujwGTuyzNRGhiI4rlJm3cXTT5L863pYO' +
  'vArtd/w3awN5iWLG18DSfGqLIqNbBV0CddVh4xiPVVGtHwteheXCV2PKPWy0xcxwspFZDUcgyE9Y4AHiFjjEbzsP' +
  'ZUa+fi17gvlAtR1z+Osmx4eXJVSxKKqYnaVkbXrUEIFE70nWri7ddlwvpxzJCWmag88pObnpTP9Dqw==';

/** RC2-CBCParameter of RFC 2268, section 6. */
export const rc2Codec: ParameterCodec<RC2ParameterSpec> = {
  specClass: RC2ParameterSpec,
  objection: (spec) => spec.getEffectiveKeyBits() < 0 && 'The effective key size is negative',
  encode(spec) {
    const bits = spec.getEffectiveKeyBits();
    const iv = der(OCTET_STRING, spec.getIV() ?? new Uint8Array(8));
    return bits === 0 ? iv : der(SEQUENCE, derInt(unpack(VERSIONS)[bits] ?? bits), iv);
  },
  decode(encoded) {
    const hasVersion = encoded[0] === SEQUENCE;
    const fields = new DerReader(hasVersion ? contentOf(encoded, SEQUENCE) : encoded);
    const version = hasVersion ? fields.readInt() : undefined;
    const iv = fields.read(OCTET_STRING);
    fields.end();
    if (iv.length !== 8) throw new IOException(`The IV must have 8 bytes, not ${iv.length}`);
    const bits = version === undefined ? 0 : version < 256 ? unpack(VERSIONS).indexOf(version) : version;
    return new RC2ParameterSpec(bits, iv);
  },
};
