// RSAES-OAEP-params and RSASSA-PSS-params: RFC 8017, appendix A.2.
import {
  CONTEXT,
  DerReader,
  OCTET_STRING,
  SEQUENCE,
  contentOf,
  der,
  derInt,
  readSequence,
} from '../../../format/asn1/der.js';
import { type AlgorithmIdentifier, derAlgorithm, readAlgorithm } from '../../../format/asn1/identifiers.js';
import {
  MGF1ParameterSpec,
  type MaskedPaddingSpec,
  OAEPParameterSpec,
  PSSParameterSpec,
  PSource,
} from '../../../key/rsa-padding-specs.js';
import { NO_BYTES, bytesEqual } from '../../../lang/bytes.js';
import { IOException } from '../../../lang/exceptions.js';
import type { Failure } from '../../../lang/failures.js';
import { type DigestAlgorithm, findDigest } from '../digest/algorithms.js';
import type { ParameterCodec } from '../parameters/codec.js';
import { MGF1_OID, P_SPECIFIED_OID } from '../../../format/key/rsa/identifiers.js';

/** The digest of this name, which may be in BC's spelling, `SHA512(256)`. */
function digestNamed(name: string, Failure: Failure): DigestAlgorithm {
  const digest = findDigest(name.replace(/\((\d+)\)$/, '/$1'));
  if (digest) return digest;
  throw new Failure(`No digest is named '${name.slice(0, 64)}'. Use a name such as 'SHA-256'`);
}

/** Why the mask function of `spec` cannot be used, if it cannot. */
function maskObjection(spec: MaskedPaddingSpec): string | false {
  const isMgf1 = ['MGF1', MGF1_OID].includes(spec.getMGFAlgorithm().toUpperCase());
  const isUsable = isMgf1 && spec.getMGFParameters() instanceof MGF1ParameterSpec;
  return !isUsable && "The mask function must be 'MGF1', with an MGF1ParameterSpec";
}

/** The main digest and the one under MGF1. */
export function digestsOf(
  spec: MaskedPaddingSpec,
  Failure: Failure,
  UnknownDigestFailure: Failure = Failure,
): [main: DigestAlgorithm, mask: DigestAlgorithm] {
  const objection = maskObjection(spec);
  if (objection) throw new Failure(objection);
  const maskName = (spec.getMGFParameters() as MGF1ParameterSpec).getDigestAlgorithm();
  return [digestNamed(spec.getDigestAlgorithm(), UnknownDigestFailure), digestNamed(maskName, UnknownDigestFailure)];
}

/** OAEP's label. */
export function labelOf(spec: OAEPParameterSpec, Failure: Failure): Uint8Array {
  const source = spec.getPSource();
  if (source instanceof PSource.PSpecified) return source.getValue();
  throw new Failure("OAEP's label must be a PSource.PSpecified");
}

function digestFields(spec: MaskedPaddingSpec): Uint8Array[] {
  const [main, mask] = digestsOf(spec, IOException);
  return [derAlgorithm(main.oid), derAlgorithm(MGF1_OID, derAlgorithm(mask.oid))];
}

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

function readDigests(main: DerReader, mask: DerReader): [digest: string, mgfName: string, mgfSpec: MGF1ParameterSpec] {
  const nameIn = (reader: DerReader): string => digestNamed(readAlgorithm(reader).oid, IOException).name;
  const maskDigest = new DerReader(parametersUnder(MGF1_OID, readAlgorithm(mask)));
  return [nameIn(main), 'MGF1', new MGF1ParameterSpec(nameIn(maskDigest))];
}

function oaepFields(spec: OAEPParameterSpec): Uint8Array[] {
  return [...digestFields(spec), derAlgorithm(P_SPECIFIED_OID, der(OCTET_STRING, labelOf(spec, IOException)))];
}

/** DER leaves out what equals its default. BC does so, and SunJCE does not. */
export function oaepCodec(omitsDefaults: boolean): ParameterCodec<OAEPParameterSpec> {
  return {
    specClass: OAEPParameterSpec,
    objection: maskObjection,
    encode: (spec) => taggedFields(oaepFields(spec), omitsDefaults ? oaepFields(OAEPParameterSpec.DEFAULT) : []),
    decode(encoded) {
      const [main, mask, source] = readFields(encoded, oaepFields(OAEPParameterSpec.DEFAULT));
      const label = contentOf(parametersUnder(P_SPECIFIED_OID, readAlgorithm(source)), OCTET_STRING);
      return new OAEPParameterSpec(...readDigests(main, mask), new PSource.PSpecified(label));
    },
  };
}

function pssFields(spec: PSSParameterSpec): Uint8Array[] {
  return [...digestFields(spec), derInt(spec.getSaltLength()), derInt(spec.getTrailerField())];
}

export const pssCodec: ParameterCodec<PSSParameterSpec> = {
  specClass: PSSParameterSpec,
  objection: maskObjection,
  encode: (spec) => taggedFields(pssFields(spec), pssFields(PSSParameterSpec.DEFAULT)),
  decode(encoded) {
    const [main, mask, saltLength, trailerField] = readFields(encoded, pssFields(PSSParameterSpec.DEFAULT));
    if (trailerField.readInt() !== 1) throw new IOException("PSS's trailer field must be 1");
    return new PSSParameterSpec(...readDigests(main, mask), saltLength.readInt(), 1);
  },
};
