// The parameters of password-based ciphers as `PBEParameterSpec`s, within a limit on iterations: whoever writes a file
// chooses its count, and so how long the reader blocks.
import { berContentOf } from '../../../format/asn1/ber.js';
import { OCTET_STRING, der, malformed } from '../../../format/asn1/der.js';
import { derAlgorithm } from '../../../format/asn1/identifiers.js';
import {
  type Salting,
  readDerivationAndScheme,
  readPbkdf2,
  readSalting,
  requiredParameters,
  writePbkdf2AndScheme,
  writeSalting,
} from '../../../format/password-parameters.js';
import { PBEParameterSpec } from '../../../key/derivation/password-specs.js';
import { IvParameterSpec } from '../../../key/parameter-specs.js';
import { MAX_INT } from '../../../lang/arguments.js';
import { IOException } from '../../../lang/exceptions.js';
import { Security } from '../../../provider/security.js';
import type { ParameterCodec } from '../parameters/codec.js';

const PROPERTY = 'jca.maxIterationCount';
/** What Java's key stores allow. */
const DEFAULT_LIMIT = 5_000_000;

/** Gives an iteration count that came from encoded data, or throws `IOException` if it is negative or over the limit. */
export function checkIterationCount(count: number): number {
  const setting = Security.getProperty(PROPERTY) || `${DEFAULT_LIMIT}`;
  if (!/^\d+$/.test(setting)) throw new IOException(`The security property ${PROPERTY} must be a whole number`);
  const limit = Math.min(Number(setting), MAX_INT);
  if (count < 0) throw malformed('an iteration count is negative');
  if (count <= limit) return count;
  throw new IOException(
    `The data asks for more than ${limit} iterations. If you trust it, raise the limit with ` +
      `Security.setProperty('${PROPERTY}', …)`,
  );
}

/** Applies the limit to the sum of a file's counts, so that a file cannot get round it with many parts. */
export function checkTotalIterations(parts: readonly { readonly iterations: number }[]): void {
  checkIterationCount(parts.reduce((sum, { iterations }) => sum + checkIterationCount(iterations), 0));
}

const saltingOf = (spec: PBEParameterSpec): Salting => ({ salt: spec.getSalt(), iterations: spec.getIterationCount() });

/** The spec of a salt and a count that came from encoded data. Throws `IOException` for a count over the limit. */
export function limitedSpec({ salt, iterations }: Salting, iv: IvParameterSpec | null = null): PBEParameterSpec {
  return new PBEParameterSpec(salt, checkIterationCount(iterations), iv);
}

/** The spec of a salt and a count from a file. Throws `IOException` unless the count is positive and within the limit. */
export function workableSpec(salting: Salting): PBEParameterSpec {
  if (salting.iterations === 0) throw new IOException('The iteration count is 0');
  return limitedSpec(salting);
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
