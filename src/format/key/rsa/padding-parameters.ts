// RSAES-OAEP-params and RSASSA-PSS-params: RFC 8017, appendix A.2.
import { NO_BYTES, bytesEqual } from '../../../lang/bytes.js';
import { IOException } from '../../../lang/exceptions.js';
import { CONTEXT, DerReader, OCTET_STRING, SEQUENCE, contentOf, der, derInt, readSequence } from '../../asn1/der.js';
import { type AlgorithmIdentifier, derAlgorithm, readAlgorithm } from '../../asn1/identifiers.js';
import { MGF1_OID, SHA1_OID } from '../../oids.js';

/** The main digest, and the one under MGF1. */
export interface MaskedDigests {
  readonly digestOid: string;
  readonly maskOid: string;
}

export interface OaepParameters extends MaskedDigests {
  readonly label: Uint8Array;
}

export interface PssParameters extends MaskedDigests {
  readonly saltLength: number;
  readonly trailerField: number;
}

const P_SPECIFIED_OID = '1.2.840.113549.1.1.9';
const DEFAULTS = { digestOid: SHA1_OID, maskOid: SHA1_OID, label: NO_BYTES, saltLength: 20, trailerField: 1 };

/** Tags the fields by their position, and leaves out each that equals its default. */
function taggedFields(fields: Uint8Array[], defaults: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const given = fields.flatMap((field, i) =>
    bytesEqual(field, defaults[i] ?? NO_BYTES) ? [] : der(CONTEXT + i, field),
  );
  return der(SEQUENCE, ...given);
}

/** A reader of each field, or of its default. */
function readFields(encoded: Uint8Array, defaults: Uint8Array[]): DerReader[] {
  const reader = readSequence(encoded);
  const fields = defaults.map(
    (its, i) => new DerReader(reader.nextTag === CONTEXT + i ? reader.read(CONTEXT + i) : its),
  );
  reader.end();
  return fields;
}

function parametersUnder(oid: string, algorithm: AlgorithmIdentifier): Uint8Array {
  if (algorithm.oid === oid && algorithm.parameters) return algorithm.parameters;
  throw new IOException(`The parameters need the algorithm ${oid}, with parameters of its own`);
}

function digestFields({ digestOid, maskOid }: MaskedDigests): Uint8Array[] {
  return [derAlgorithm(digestOid), derAlgorithm(MGF1_OID, derAlgorithm(maskOid))];
}

function readDigests(main: DerReader, mask: DerReader): MaskedDigests {
  const maskDigest = new DerReader(parametersUnder(MGF1_OID, readAlgorithm(mask)));
  return { digestOid: readAlgorithm(main).oid, maskOid: readAlgorithm(maskDigest).oid };
}

function oaepFields(parameters: OaepParameters): Uint8Array[] {
  return [...digestFields(parameters), derAlgorithm(P_SPECIFIED_OID, der(OCTET_STRING, parameters.label))];
}

function pssFields(parameters: PssParameters): Uint8Array[] {
  return [...digestFields(parameters), derInt(parameters.saltLength), derInt(parameters.trailerField)];
}

/** Encodes OAEP's parameters. */
export function writeOaepParameters(parameters: OaepParameters, omitsDefaults: boolean): Uint8Array<ArrayBuffer> {
  return taggedFields(oaepFields(parameters), omitsDefaults ? oaepFields(DEFAULTS) : []);
}

/** Decodes them, or throws `IOException`. */
export function readOaepParameters(encoded: Uint8Array): OaepParameters {
  const [main, mask, source] = readFields(encoded, oaepFields(DEFAULTS));
  const label = contentOf(parametersUnder(P_SPECIFIED_OID, readAlgorithm(source)), OCTET_STRING);
  return { ...readDigests(main, mask), label };
}

/** Encodes PSS's parameters. */
export function writePssParameters(parameters: PssParameters): Uint8Array<ArrayBuffer> {
  return taggedFields(pssFields(parameters), pssFields(DEFAULTS));
}

/** Decodes them, or throws `IOException`. */
export function readPssParameters(encoded: Uint8Array): PssParameters {
  const [main, mask, saltLength, trailerField] = readFields(encoded, pssFields(DEFAULTS));
  return { ...readDigests(main, mask), saltLength: saltLength.readInt(), trailerField: trailerField.readInt() };
}
