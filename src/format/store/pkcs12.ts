// PKCS12 (RFC 7292, section 4): safes of bags, some of them encrypted, under one MAC.
import { IOException } from '../../lang/exceptions.js';
import { toDefiniteForm } from '../asn1/ber.js';
import { CONSTRUCTED, CONTEXT, DerReader, OCTET_STRING, SEQUENCE, der, derInt } from '../asn1/der.js';
import { type AlgorithmIdentifier, derOid, readAlgorithm, readOid } from '../asn1/identifiers.js';
import type { Encrypted } from '../key/key-info.js';
import type { Salting } from '../password-parameters.js';
import { MAX_STORE_SIZE, checkEntryCount } from './entry.js';
import { type Bag, derTyped, readBag } from './pkcs12-bags.js';

const VERSION = 3;
const DATA = '1.2.840.113549.1.7.1';
const ENCRYPTED_DATA = '1.2.840.113549.1.7.6';
/** The primitive context tag `[0]`. */
const CIPHERTEXT = 0x80;
const MAX_SAFES = 1000;

/** Encoded bags, in the clear or encrypted. */
export type Safe = Uint8Array | Encrypted;

/** The MAC of a file. The algorithm is a digest, or PBMAC1, which has its own salt and count (RFC 9579). */
export interface MacData extends Salting {
  readonly algorithm: AlgorithmIdentifier;
  readonly mac: Uint8Array;
}

/** The outermost structure. */
export interface Pfx {
  /** The encoding of the safes, which the MAC covers. */
  readonly authenticated: Uint8Array;
  readonly safes: readonly Safe[];
  readonly macData: MacData | undefined;
}

/** A reader of the values in a SEQUENCE, which may be in BER. It works on a copy. */
export const enterBer = (ber: Uint8Array): DerReader => new DerReader(toDefiniteForm(ber), MAX_STORE_SIZE).enter();

/** Reads the next value as a ContentInfo (RFC 5652, sections 4 and 8). */
function readContent(reader: DerReader): Safe {
  const fields = reader.enter();
  const [type, content] = [readOid(fields), fields.enter(CONTEXT)];
  if (type === DATA) return content.read(OCTET_STRING);
  if (type !== ENCRYPTED_DATA) throw new IOException('The key store is protected with public keys, not a password');
  const encryptedData = content.enter();
  encryptedData.readInt();
  const info = encryptedData.enter();
  readOid(info);
  const algorithm = readAlgorithm(info);
  if (info.nextTag === CIPHERTEXT) return { algorithm, encrypted: info.read(CIPHERTEXT) };
  // The implicit tag hides an octet string in segments.
  const segments = der(OCTET_STRING | CONSTRUCTED, info.read(CONTEXT));
  return { algorithm, encrypted: new DerReader(toDefiniteForm(segments), MAX_STORE_SIZE).read(OCTET_STRING) };
}

function readMacData(fields: DerReader): MacData {
  const digestInfo = fields.enter();
  const [algorithm, mac, salt] = [readAlgorithm(digestInfo), digestInfo.read(OCTET_STRING), fields.read(OCTET_STRING)];
  return { algorithm, mac, salt, iterations: fields.nextTag === undefined ? 1 : Number(fields.readBigInt()) };
}

/** Decodes a file as far as that needs no password. */
export function readPfx(file: Uint8Array): Pfx {
  const fields = enterBer(file);
  const authenticated = fields.readInt() === VERSION && readContent(fields);
  if (!(authenticated instanceof Uint8Array)) throw new IOException(`It is not plain data of version ${VERSION}`);
  const macData = fields.nextTag === undefined ? undefined : readMacData(fields.enter());
  const safes: Safe[] = [];
  for (const list = enterBer(authenticated); list.nextTag !== undefined;) {
    if (safes.push(readContent(list)) > MAX_SAFES) throw new IOException(`PKCS12 is limited to ${MAX_SAFES} safes`);
  }
  return { authenticated, safes, macData };
}

/** The bags in a safe that is in the clear. `earlier` is the number of those in the safes before it. */
export function readBags(list: DerReader, earlier: number): Bag[] {
  const bags: Bag[] = [];
  while (list.nextTag !== undefined) checkEntryCount(earlier + bags.push(readBag(list)));
  return bags;
}

/** Encodes a ContentInfo of plain data. */
export const writePlainContent = (content: Uint8Array): Uint8Array => derTyped(DATA, der(OCTET_STRING, content));

/** Encodes a ContentInfo of encrypted data, from an encoded AlgorithmIdentifier. */
export function writeEncryptedContent(identifier: Uint8Array, encrypted: Uint8Array): Uint8Array {
  const info = der(SEQUENCE, derOid(DATA), identifier, der(CIPHERTEXT, encrypted));
  return derTyped(ENCRYPTED_DATA, der(SEQUENCE, derInt(0), info));
}

/** Encodes MacData, from an encoded AlgorithmIdentifier. */
export function writeMacData(identifier: Uint8Array, mac: Uint8Array, { salt, iterations }: Salting): Uint8Array {
  return der(SEQUENCE, der(SEQUENCE, identifier, der(OCTET_STRING, mac)), der(OCTET_STRING, salt), derInt(iterations));
}

/** Encodes a file. The MacData is empty if there is to be none. */
export function writePfx(authenticated: Uint8Array, macData: Uint8Array): Uint8Array {
  return der(SEQUENCE, derInt(VERSION), writePlainContent(authenticated), macData);
}
