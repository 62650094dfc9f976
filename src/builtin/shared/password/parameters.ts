// The parameters of password-based ciphers as `PBEParameterSpec`s, within the limit on iterations.
import { berContentOf } from '../../../format/asn1/ber.js';
import { OCTET_STRING, der } from '../../../format/asn1/der.js';
import { derAlgorithm } from '../../../format/asn1/identifiers.js';
import {
  type Salting,
  readDerivationAndScheme,
  readPbkdf2,
  readSalting,
  requiredParameters,
  writePbkdf2AndScheme,
  writeSalting,
} from '../../../format/password/parameters.js';
import { IvParameterSpec } from '../../../key/parameter-specs.js';
import { PBEParameterSpec } from '../../../key/derivation/password-specs.js';
import { IOException } from '../../../lang/exceptions.js';
import type { ParameterCodec } from '../parameters/codec.js';
import { checkIterationCount } from './iteration-limit.js';

const saltingOf = (spec: PBEParameterSpec): Salting => ({ salt: spec.getSalt(), iterations: spec.getIterationCount() });

/** The spec of a salt and a count that came from encoded data. Throws `IOException` for a count over the limit. */
export function limitedSpec({ salt, iterations }: Salting, iv: IvParameterSpec | null = null): PBEParameterSpec {
  return new PBEParameterSpec(salt, checkIterationCount(iterations), iv);
}

/** A salt and an iteration count: the parameters of PBES1 and of PKCS#12. */
export const pbeCodec: ParameterCodec<PBEParameterSpec> = {
  specClass: PBEParameterSpec,
  encode: (spec) => writeSalting(saltingOf(spec)),
  decode: (encoded) => limitedSpec(readSalting(encoded)),
};

/** The algorithms that PBES2 parameters name. */
export interface Pbes2Choice {
  readonly hmacOid: string;
  readonly cipherOid: string;
}

/** Writes PBES2-params. */
export function encodePbes2(choice: Pbes2Choice, keySize: number, spec: PBEParameterSpec): Uint8Array<ArrayBuffer> {
  const iv = spec.getParameterSpec();
  if (!(iv instanceof IvParameterSpec)) throw new IOException('PBES2 parameters need an IvParameterSpec in their spec');
  const scheme = derAlgorithm(choice.cipherOid, der(OCTET_STRING, iv.getIV()));
  return writePbkdf2AndScheme({ ...saltingOf(spec), keySize, hmacOid: choice.hmacOid }, scheme);
}

/** Reads PBES2-params over PBKDF2 and a cipher that takes an IV. The cipher fixes the key's size. */
export function decodePbes2(encoded: Uint8Array): Pbes2Choice & { readonly spec: PBEParameterSpec } {
  const { derivation, scheme } = readDerivationAndScheme(encoded);
  const pbkdf2 = readPbkdf2(derivation);
  const iv = new IvParameterSpec(berContentOf(requiredParameters(scheme), OCTET_STRING));
  return { hmacOid: pbkdf2.hmacOid, cipherOid: scheme.oid, spec: limitedSpec(pbkdf2, iv) };
}
