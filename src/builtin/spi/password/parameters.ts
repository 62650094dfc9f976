// The encoded parameters of password-based ciphers (RFC 8018, appendix A).
import {
  DerReader,
  INTEGER,
  OCTET_STRING,
  SEQUENCE,
  contentOf,
  der,
  derInt,
  malformed,
  readSequence,
} from '../../../format/asn1/der.js';
import { type AlgorithmIdentifier, derAlgorithm, readAlgorithm } from '../../../format/asn1/identifiers.js';
import { IvParameterSpec } from '../../../key/parameter-specs.js';
import { PBEParameterSpec } from '../../../key/password-specs.js';
import { IOException } from '../../../lang/exceptions.js';
import type { ParameterCodec } from '../parameters/codec.js';
import { readIterationCount } from './iteration-limit.js';

export const PBKDF2_OID = '1.2.840.113549.1.5.12';
export const PBES2_OID = '1.2.840.113549.1.5.13';
/** What JCEKS calls `PBEWithMD5AndTripleDES`. It is no alias of the cipher. */
export const JCEKS_PROTECTOR_OID = '1.3.6.1.4.1.42.2.19.1';
const HMAC_SHA1_OID = '1.2.840.113549.2.7';

/** A salt and an iteration count: the parameters of PBES1 and of PKCS#12. */
export const pbeCodec: ParameterCodec<PBEParameterSpec> = {
  specClass: PBEParameterSpec,
  encode: (spec) => der(SEQUENCE, der(OCTET_STRING, spec.getSalt()), derInt(spec.getIterationCount())),
  decode(encoded) {
    const fields = readSequence(encoded);
    const spec = new PBEParameterSpec(fields.read(OCTET_STRING), readIterationCount(fields));
    fields.end();
    return spec;
  },
};

/** The algorithms that PBES2 parameters name. */
export interface Pbes2Choice {
  readonly hmacOid: string;
  readonly cipherOid: string;
}

/** Writes PBES2-params as Java does, with the key's size and the HMAC spelled out. */
export function encodePbes2(choice: Pbes2Choice, keySize: number, spec: PBEParameterSpec): Uint8Array<ArrayBuffer> {
  const iv = spec.getParameterSpec();
  if (!(iv instanceof IvParameterSpec)) throw new IOException('PBES2 parameters need an IvParameterSpec in their spec');
  const derivation = der(
    SEQUENCE,
    der(OCTET_STRING, spec.getSalt()),
    derInt(spec.getIterationCount()),
    derInt(keySize),
    derAlgorithm(choice.hmacOid),
  );
  return der(
    SEQUENCE,
    derAlgorithm(PBKDF2_OID, derivation),
    derAlgorithm(choice.cipherOid, der(OCTET_STRING, iv.getIV())),
  );
}

/** Reads PBES2-params over PBKDF2 and a cipher that takes an IV. The cipher fixes the key's size. */
export function decodePbes2(encoded: Uint8Array): Pbes2Choice & { readonly spec: PBEParameterSpec } {
  const outer = readSequence(encoded);
  // Early releases of Java 8 put a second AlgorithmIdentifier around them.
  const fields =
    outer.nextTag === SEQUENCE ? outer : readSequence(requiredParameters(readAlgorithm(new DerReader(encoded))));
  const [derivation, cipher] = [readAlgorithm(fields), readAlgorithm(fields)];
  if (derivation.oid !== PBKDF2_OID) throw new IOException(`PBES2 is read only over PBKDF2, not ${derivation.oid}`);

  const settings = readSequence(requiredParameters(derivation));
  const [salt, iterations] = [settings.read(OCTET_STRING), readIterationCount(settings)];
  if (settings.nextTag === INTEGER) settings.readInt();
  const hmac = settings.nextTag === undefined ? { oid: HMAC_SHA1_OID, parameters: null } : readAlgorithm(settings);
  if (hmac.parameters) throw malformed('an HMAC has parameters');
  const iv = new IvParameterSpec(contentOf(requiredParameters(cipher), OCTET_STRING));
  return { hmacOid: hmac.oid, cipherOid: cipher.oid, spec: new PBEParameterSpec(salt, iterations, iv) };
}

/** The parameters of an algorithm that cannot do without. */
export function requiredParameters({ oid, parameters }: AlgorithmIdentifier): Uint8Array {
  if (parameters) return parameters;
  throw malformed(`the parameters of ${oid} are missing`);
}
