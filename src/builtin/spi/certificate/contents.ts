// Reads the signed part of a certificate (RFC 5280, 4.1).
import {
  BIT_STRING,
  BOOLEAN,
  CONTEXT,
  type DerReader,
  INTEGER,
  OCTET_STRING,
  contentOf,
  malformed,
  readSequence,
} from '../../../format/asn1/der.js';
import { type AlgorithmIdentifier, readAlgorithm, readOid } from '../../../format/asn1/identifiers.js';
import { readTime } from '../../../format/asn1/times.js';
import { KEY_USAGE } from '../../../key/certificate.js';
import type { PublicKey } from '../../../key/key.js';
import { X500Principal } from '../../../key/x500-principal.js';
import { IOException } from '../../../lang/exceptions.js';
import { publicKeyOf } from '../key/encoded-keys.js';

const BASIC_CONSTRAINTS = '2.5.29.19';

const EXTENDED_KEY_USAGE = '2.5.29.37';

const NAMED_KEY_USAGES = 9;

const ANY_PATH_LENGTH = 0x7fffffff;

/** The tags of issuerUniqueID and subjectUniqueID. */
const UNIQUE_IDS = [0x81, 0x82];

interface Extension {
  readonly isCritical: boolean;
  readonly value: Uint8Array;
}

/** The fields of a TBSCertificate (RFC 5280, 4.1). */
export interface Contents {
  readonly version: number;
  readonly serialNumber: bigint;
  readonly algorithm: AlgorithmIdentifier;
  readonly issuer: X500Principal;
  readonly notBefore: number;
  readonly notAfter: number;
  readonly subject: X500Principal;
  readonly publicKey: PublicKey;
  readonly extensions: ReadonlyMap<string, Extension> | undefined;
  readonly keyUsage: readonly boolean[] | undefined;
  readonly purposes: readonly string[] | undefined;
  readonly pathLength: number | undefined;
}

/** Decodes the fields, or throws `IOException`. */
export function readContents(fields: DerReader): Contents {
  const version = fields.nextTag === CONTEXT ? fields.enter(CONTEXT).readInt() + 1 : 1;
  const serialNumber = fields.readBigInt();
  const algorithm = readAlgorithm(fields);
  const issuer = new X500Principal(fields.readEncoded());
  const validity = fields.enter();
  const [notBefore, notAfter] = [readTime(validity), readTime(validity)];
  validity.end();
  const subject = new X500Principal(fields.readEncoded());
  const publicKey = publicKeyOf(fields.readEncoded());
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
    publicKey,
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
  const bits = checkedBits(contentOf(value, BIT_STRING));
  const count = 8 * (bits.length - 1) - bits[0];
  const isSet = (i: number): boolean => i < count && (bits[1 + (i >> 3)] & (0x80 >> (i & 7))) !== 0;
  return Array.from({ length: Math.max(count, NAMED_KEY_USAGES) }, (_, i) => isSet(i));
}

/** The content of a BIT STRING starts with the number of unused bits at its end. */
export function checkedBits(content: Uint8Array): Uint8Array {
  if (content[0] < (content.length > 1 ? 8 : 1)) return content;
  throw malformed('a bit string has too many unused bits');
}

function decodePathLength(value: Uint8Array): number {
  const fields = readSequence(value);
  if (!readFlag(fields)) return -1;
  return fields.nextTag === INTEGER ? fields.readInt() : ANY_PATH_LENGTH;
}

function decodePurposes(value: Uint8Array): string[] {
  const purposes: string[] = [];
  for (const list = readSequence(value); list.nextTag !== undefined;) purposes.push(readOid(list));
  return purposes;
}
