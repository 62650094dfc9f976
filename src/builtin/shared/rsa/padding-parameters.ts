// The specs of OAEP and PSS: their digests, and their codecs.
import {
  type MaskedDigests,
  readOaepParameters,
  readPssParameters,
  writeOaepParameters,
  writePssParameters,
} from '../../../format/key/rsa/padding-parameters.js';
import { MGF1_OID } from '../../../format/oids.js';
import {
  MGF1ParameterSpec,
  type MaskedPaddingSpec,
  OAEPParameterSpec,
  PSSParameterSpec,
  PSource,
} from '../../../key/rsa/padding-specs.js';
import { IOException } from '../../../lang/exceptions.js';
import type { Failure } from '../../../lang/failures.js';
import { type DigestAlgorithm, findDigest } from '../digest/algorithms.js';
import type { ParameterCodec } from '../parameters/codec.js';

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

function oidsOf(spec: MaskedPaddingSpec): MaskedDigests {
  const [main, mask] = digestsOf(spec, IOException);
  return { digestOid: main.oid, maskOid: mask.oid };
}

function namesOf({ digestOid, maskOid }: MaskedDigests): [digest: string, mgfName: string, mgfSpec: MGF1ParameterSpec] {
  const [main, mask] = [digestOid, maskOid].map((oid) => digestNamed(oid, IOException).name);
  return [main, 'MGF1', new MGF1ParameterSpec(mask)];
}

/** DER leaves out what equals its default. BC does so, and SunJCE does not. */
export function oaepCodec(omitsDefaults: boolean): ParameterCodec<OAEPParameterSpec> {
  return {
    specClass: OAEPParameterSpec,
    objection: maskObjection,
    encode: (spec) => writeOaepParameters({ ...oidsOf(spec), label: labelOf(spec, IOException) }, omitsDefaults),
    decode(encoded) {
      const parameters = readOaepParameters(encoded);
      return new OAEPParameterSpec(...namesOf(parameters), new PSource.PSpecified(parameters.label));
    },
  };
}

export const pssCodec: ParameterCodec<PSSParameterSpec> = {
  specClass: PSSParameterSpec,
  objection: maskObjection,
  encode: (spec) =>
    writePssParameters({ ...oidsOf(spec), saltLength: spec.getSaltLength(), trailerField: spec.getTrailerField() }),
  decode(encoded) {
    const parameters = readPssParameters(encoded);
    if (parameters.trailerField !== 1) throw new IOException("PSS's trailer field must be 1");
    return new PSSParameterSpec(...namesOf(parameters), parameters.saltLength, 1);
  },
};
