// The fields of a certificate (RFC 5280, 4.1). As in Java, lengths may be in any form.
import { KEY_USAGE } from '../../key/certificate/certificate.js';
import { X500Principal } from '../../key/certificate/x500-principal.js';
import { NO_BYTES, bytesEqual, copyOf } from '../../lang/bytes.js';
import { Exception, IOException } from '../../lang/exceptions.js';
import { CertificateException, CertificateParsingException } from '../../lang/security-exceptions.js';
import { BerReader, berContentOf, readBerSequence, toDefiniteForm, withMinimalLength } from '../asn1/ber.js';
import {
  BIT_STRING,
  BOOLEAN,
  CONTEXT,
  type DerReader,
  INTEGER,
  OCTET_STRING,
  SEQUENCE,
  malformed,
} from '../asn1/der.js';
import { type AlgorithmIdentifier, readAlgorithm, readOid } from '../asn1/identifiers.js';
import { readTime } from '../asn1/times.js';
import { readPublicKeyInfo } from '../key/key-info.js';

const BASIC_CONSTRAINTS = '2.5.29.19';

export const EXTENDED_KEY_USAGE = '2.5.29.37';

const NAMED_KEY_USAGES = 9;

const ANY_PATH_LENGTH = 0x7fffffff;

/** The tags of issuerUniqueID and subjectUniqueID. */
const UNIQUE_IDS = [0x81, 0x82];

interface Extension {
  readonly isCritical: boolean;
  readonly value: Uint8Array;
}

/** The fields of a TBSCertificate (RFC 5280, 4.1). */
interface Contents {
  readonly version: number;
  readonly serialNumber: bigint;
  readonly algorithm: AlgorithmIdentifier;
  readonly issuer: X500Principal;
  readonly notBefore: number;
  readonly notAfter: number;
  readonly subject: X500Principal;
  readonly publicKeyInfo: Uint8Array;
  readonly extensions: ReadonlyMap<string, Extension> | undefined;
  readonly keyUsage: readonly boolean[] | undefined;
  readonly purposes: readonly string[] | undefined;
  readonly pathLength: number | undefined;
}

/** All fields of a certificate. The public key and the extensions are views. */
export interface CertificateFields extends Contents {
  /** The encoded TBSCertificate. */
  readonly signed: Uint8Array;
  readonly signature: Uint8Array;
}

/** Runs `read`, and reports what is wrong with the data as a `Failure`. */
export function reading<T>(Failure: typeof CertificateException, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof CertificateException || !(cause instanceof Exception)) throw cause;
    throw new Failure(`This is not a valid X.509 certificate. ${cause.message}`, cause);
  }
}

function isSameAlgorithm(a: AlgorithmIdentifier, b: AlgorithmIdentifier): boolean {
  return a.oid === b.oid && bytesEqual(a.parameters ?? NO_BYTES, b.parameters ?? NO_BYTES);
}

/** Decodes a certificate, or throws `CertificateException`, or `IOException` if even its outline is wrong. */
export function readCertificateFields(encoded: Uint8Array): CertificateFields {
  if (encoded[0] !== SEQUENCE) throw new CertificateParsingException('This is not a valid X.509 certificate');
  const fields = new BerReader(berContentOf(encoded, SEQUENCE));
  const [signed, algorithm, bitString] = [fields.readEncoded(), fields.readEncoded(), fields.readEncoded()];
  fields.end();
  const contents = reading(CertificateParsingException, () => readContents(readBerSequence(signed)));
  const bits = checkedBits(berContentOf(bitString, BIT_STRING));
  const signature = copyOf(bits, 1);
  // As in Java, unused bits count as zeros.
  signature[bits.length - 2] &= 0xff << bits[0];
  if (isSameAlgorithm(readAlgorithm(new BerReader(toDefiniteForm(algorithm))), contents.algorithm)) {
    return { ...contents, signed: withMinimalLength(signed), signature };
  }
  throw new CertificateException('The certificate names two different signature algorithms');
}

function readContents(fields: DerReader): Contents {
  const version = fields.nextTag === CONTEXT ? fields.enter(CONTEXT).readInt() + 1 : 1;
  const serialNumber = fields.readBigInt();
  const algorithm = readAlgorithm(new BerReader(toDefiniteForm(fields.readEncoded())));
  const issuer = new X500Principal(fields.readEncoded());
  const validity = fields.enter();
  const [notBefore, notAfter] = [readTime(validity), readTime(validity)];
  validity.end();
  const subject = new X500Principal(fields.readEncoded());
  const publicKeyInfo = fields.readEncoded();
  readPublicKeyInfo(publicKeyInfo);
  for (const tag of UNIQUE_IDS) if (version > 1 && fields.nextTag === tag) fields.read(tag);
  const extensions =
    version === 3 && fields.nextTag !== undefined ? readExtensions(fields.enter(CONTEXT + 3).enter()) : undefined;
  fields.end();
  if (!issuer.getName() || (version === 1 && !subject.getName())) throw malformed('a name is empty');
  return {
    version,
    serialNumber,
    algorithm,
    issuer,
    notBefore,
    notAfter,
    subject,
    publicKeyInfo,
    extensions,
    keyUsage: decodeExtension(extensions?.get(KEY_USAGE), decodeKeyUsage),
    purposes: decodeExtension(extensions?.get(EXTENDED_KEY_USAGE), decodePurposes),
    pathLength: decodeExtension(extensions?.get(BASIC_CONSTRAINTS), decodePathLength),
  };
}

function readExtensions(list: DerReader): Map<string, Extension> {
  const extensions = new Map<string, Extension>();
  while (list.nextTag !== undefined) {
    const fields = list.enter();
    const oid = readOid(fields);
    if (extensions.has(oid)) throw malformed('an extension appears twice');
    extensions.set(oid, { isCritical: readFlag(fields), value: fields.read(OCTET_STRING) });
  }
  return extensions;
}

/** Reads a BOOLEAN that is false if it is left out. */
function readFlag(fields: DerReader): boolean {
  return fields.nextTag === BOOLEAN && fields.read(BOOLEAN)[0] > 0;
}

/** As in Java, a malformed extension counts as absent unless it is critical. */
function decodeExtension<T>(extension: Extension | undefined, decode: (value: Uint8Array) => T): T | undefined {
  try {
    return extension && decode(extension.value);
  } catch (error) {
    if (extension?.isCritical || !(error instanceof IOException)) throw error;
    return undefined;
  }
}

function decodeKeyUsage(value: Uint8Array): boolean[] {
  const bits = checkedBits(berContentOf(value, BIT_STRING));
  const count = 8 * (bits.length - 1) - bits[0];
  const isSet = (i: number): boolean => i < count && (bits[1 + (i >> 3)] & (0x80 >> (i & 7))) !== 0;
  return Array.from({ length: Math.max(count, NAMED_KEY_USAGES) }, (_, i) => isSet(i));
}

/** The content of a BIT STRING starts with the number of unused bits at its end. */
function checkedBits(content: Uint8Array): Uint8Array {
  if (content[0] < (content.length > 1 ? 8 : 1)) return content;
  throw malformed('a bit string has too many unused bits');
}

function decodePathLength(value: Uint8Array): number {
  const fields = readBerSequence(value);
  if (!readFlag(fields)) return -1;
  return fields.nextTag === INTEGER ? fields.readInt() : ANY_PATH_LENGTH;
}

function decodePurposes(value: Uint8Array): string[] {
  const purposes: string[] = [];
  for (const list = readBerSequence(value); list.nextTag !== undefined;) purposes.push(readOid(list));
  return purposes;
}
