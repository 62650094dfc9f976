// BouncyCastle's BKS and UBER: a version, a salt and a count, and then the entries, each after a tag, up to a zero. BKS
// adds an HMAC of the entries. UBER adds their hash, and encrypts both.
import { NO_BYTES, concat, readInt32BE } from '../../lang/bytes.js';
import { IOException } from '../../lang/exceptions.js';
import { encodeModifiedUtf8 } from '../../lang/modified-utf8.js';
import type { Salting } from '../password-parameters.js';
import { DataReader, concatAll, integer, sized, typedCertificate } from './data-streams.js';
import { type CertificateDecoder, type StoredEntry, checkChainLength, checkEntryCount } from './entry.js';

/** The version that is written. Those before it have a MAC key of 16 bits. */
export const BKS_VERSION = 2;
/** The size of a salt, of the HMAC and of the hash. */
export const BKS_FIELD_SIZE = 20;

const [END, CERTIFICATE, CLEAR_KEY, CALLERS_BYTES, SEALED_KEY] = [0, 1, 2, 3, 4];
/** By their tags, which count from 0. */
const KEY_TYPES = ['private', 'public', 'secret'] as const;
const HEADER_SIZE = 12 + BKS_FIELD_SIZE;
const UBER_BLOCK_SIZE = 16;

/** What a file starts with. */
export interface BksHeader extends Salting {
  readonly version: number;
}

/** A key as the file describes it. */
export interface BksKey {
  readonly type: (typeof KEY_TYPES)[number];
  readonly format: string;
  readonly algorithm: string;
  readonly encoded: Uint8Array;
}

/** A `BksKey` under its own password. */
export interface SealedBksKey extends Salting {
  readonly encrypted: Uint8Array;
}

/** The two types start alike. Then BKS has a tag and the length of an alias, where UBER has ciphertext. */
export function bksTypeOf(file: Uint8Array): 'BKS' | 'UBER' | undefined {
  if (readInt32BE(file, 0) >>> 0 > BKS_VERSION || readInt32BE(file, 4) !== BKS_FIELD_SIZE) return undefined;
  const rest = file.subarray(HEADER_SIZE);
  const startsWithEntry = rest[0] > END && rest[0] <= SEALED_KEY && rest[1] === 0;
  return rest.length === 0 || rest.length % UBER_BLOCK_SIZE > 0 || startsWithEntry ? 'BKS' : 'UBER';
}

const readSalting = (reader: DataReader): Salting => ({ salt: reader.readSized(), iterations: reader.readInt() });
const writeSalting = ({ salt, iterations }: Salting): Uint8Array => concat(sized(salt), integer(4, iterations));

/** Reads the start of a file. */
export function readBksHeader(reader: DataReader): BksHeader {
  const version = reader.readInt();
  if (version < 0 || version > BKS_VERSION) throw new IOException('It does not start with a version from 0 to 2');
  const header = { version, ...readSalting(reader) };
  if (header.salt.length === 0) throw new IOException('The key store is damaged: its salt is empty');
  return header;
}

/** Encodes the start of a file. */
export function writeBksHeader(salting: Salting): Uint8Array {
  return concat(integer(4, BKS_VERSION), writeSalting(salting));
}

/** Reads the entries and the zero after them. A key of any type counts as private if it has a chain. */
export function readBksEntries(reader: DataReader, decode: CertificateDecoder): StoredEntry[] {
  const readCertificate = (): ReturnType<CertificateDecoder> => decode(reader.readTypedCertificate());
  const entries: StoredEntry[] = [];
  for (let [tag] = reader.read(1); tag !== END; [tag] = reader.read(1)) {
    if (tag > SEALED_KEY) throw new IOException('The key store is damaged: an entry is of no known kind');
    checkEntryCount(entries.length + 1);
    const [head, length] = [{ alias: reader.readUtf(), created: Number(reader.readLong()) }, reader.readInt()];
    checkChainLength(length);
    const chain = Array.from({ length }, readCertificate);
    if (tag === CERTIFICATE) {
      entries.push({ ...head, kind: 'trusted', protectedKey: NO_BYTES, certificates: [readCertificate()] });
      continue;
    }
    const start = reader.position;
    if (tag === CLEAR_KEY) readBksKey(reader);
    else reader.readSized();
    const protectedKey = concat(Uint8Array.of(tag), reader.since(start));
    entries.push({ ...head, kind: length > 0 ? 'private' : 'secret', protectedKey, certificates: chain });
  }
  return entries;
}

/** Encodes the entries and the zero after them. */
export function writeBksEntries(entries: readonly StoredEntry[]): Uint8Array {
  checkEntryCount(entries.length);
  return concatAll([...entries.map(writeEntry), Uint8Array.of(END)]);
}

/** An entry's `protectedKey` is its tag, and then what follows its chain. */
function writeEntry({ kind, alias, created, protectedKey, certificates }: StoredEntry): Uint8Array {
  const [tag, chainLength] = kind === 'trusted' ? [CERTIFICATE, 0] : [protectedKey[0], certificates.length];
  const head = [Uint8Array.of(tag), encodeModifiedUtf8(alias), integer(8, created), integer(4, chainLength)];
  return concat(...head, ...certificates.map(typedCertificate), protectedKey.subarray(1));
}

/** Reads a key. Its encoding is a view. */
export function readBksKey(reader: DataReader): BksKey {
  const type = KEY_TYPES[reader.read(1)[0]];
  if (!type) throw new IOException('The key store is damaged: a key is of no known type');
  return { type, format: reader.readUtf(), algorithm: reader.readUtf(), encoded: reader.readSized() };
}

/** Encodes a key, for the caller to wipe. */
export function writeBksKey({ type, format, algorithm, encoded }: BksKey): Uint8Array {
  const names = [format, algorithm].map(encodeModifiedUtf8);
  return concat(Uint8Array.of(KEY_TYPES.indexOf(type)), ...names, integer(4, encoded.length), encoded);
}

/** The `protectedKey` of a sealed key. */
export function writeSealedBksKey(sealed: SealedBksKey): Uint8Array {
  return concat(Uint8Array.of(SEALED_KEY), sized(concat(writeSalting(sealed), sealed.encrypted)));
}

/** The `protectedKey` of bytes that the caller protected, in a way that the store does not know. */
export function writeCallersBytes(bytes: Uint8Array): Uint8Array {
  return concat(Uint8Array.of(CALLERS_BYTES), sized(bytes));
}

/** What a `protectedKey` holds, unless that is the caller's own bytes. Old files have the encoded key in the clear. */
export function readProtectedBksKey(protectedKey: Uint8Array): Uint8Array | SealedBksKey | undefined {
  const reader = new DataReader(protectedKey);
  const [tag] = reader.read(1);
  if (tag !== SEALED_KEY) return tag === CLEAR_KEY ? protectedKey.subarray(1) : undefined;
  reader.readInt();
  return { ...readSalting(reader), encrypted: protectedKey.subarray(reader.position) };
}
