import {
  BOOLEAN,
  type DerReader,
  OCTET_STRING,
  SEQUENCE,
  der,
  derInt,
  readSequence,
} from '../../../format/asn1/der.js';
import { toSigned } from '../../../lang/bigint.js';
import { NO_BYTES } from '../../../lang/bytes.js';
import type { ParameterCodec } from '../../shared/parameters/codec.js';
import { IESParameterSpec } from './parameter-specs.js';

/** The primitive context tags `[0]` and `[1]`. */
const [DERIVATION, ENCODING] = [0x80, 0x81];

const optional = (fields: DerReader, tag: number): Uint8Array | null =>
  fields.nextTag === tag ? fields.read(tag) : null;

/** `AlgorithmParameters.IES`, whose layout is BouncyCastle's own. */
export const iesCodec: ParameterCodec<IESParameterSpec> = {
  specClass: IESParameterSpec,
  encode(spec) {
    const [derivation, encoding, nonce] = [spec.getDerivationV(), spec.getEncodingV(), spec.getNonce()];
    return der(
      SEQUENCE,
      derivation ? der(DERIVATION, derivation) : NO_BYTES,
      encoding ? der(ENCODING, encoding) : NO_BYTES,
      derInt(spec.getMacKeySize()),
      nonce ? der(SEQUENCE, derInt(spec.getCipherKeySize()), der(OCTET_STRING, nonce)) : NO_BYTES,
      der(BOOLEAN, Uint8Array.of(spec.getPointCompression() ? 0xff : 0)),
    );
  },
  decode(encoded) {
    const fields = readSequence(encoded);
    const [derivation, encoding] = [optional(fields, DERIVATION), optional(fields, ENCODING)];
    const macKeySize = fields.readInt();
    const cipher = fields.nextTag === SEQUENCE ? fields.enter() : undefined;
    const cipherKeySize = cipher ? Number(toSigned(cipher.readBigInt(), 32)) : -1;
    const [nonce, compression] = [cipher?.read(OCTET_STRING) ?? null, optional(fields, BOOLEAN)];
    fields.end();
    return new IESParameterSpec(derivation, encoding, macKeySize, cipherKeySize, nonce, !!compression?.[0]);
  },
};
