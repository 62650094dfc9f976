// JKS and JCEKS: a count, the entries one after another, and a SHA-1 hash of the password and all that came before.
import { NO_BYTES, concat, readInt32BE } from '../../lang/bytes.js';
import { IOException } from '../../lang/exceptions.js';
import { encodeModifiedUtf8 } from '../../lang/modified-utf8.js';
import { type DataReader, concatAll, integer, sized, typedCertificate } from './data-streams.js';
import { type CertificateDecoder, type StoredEntry, checkChainLength, checkEntryCount } from './entry.js';
import { readSealed } from './serialized-keys.js';

/** The first word of each type of file. */
const MAGICS = { JKS: 0xfeedfeed, JCEKS: 0xcececece };
const VERSION = 2;
/** By their tags, which count from 1. */
const KINDS = ['private', 'trusted', 'secret'] as const;

/** The types that have this layout. Only JCEKS holds secret keys. */
export type JksType = keyof typeof MAGICS;

/** The type that the first word of a file names, if it names one. */
export function jksTypeOf(file: Uint8Array): JksType | undefined {
  return (['JKS', 'JCEKS'] as const).find((type) => MAGICS[type] === readInt32BE(file, 0) >>> 0);
}

/** Reads all that comes before the hash. The caller has checked the first word. */
export function readJksBody(reader: DataReader, type: JksType, decode: CertificateDecoder): StoredEntry[] {
  reader.readInt();
  const version = reader.readInt();
  if (version < 1 || version > VERSION) throw new IOException(`${type} has the versions 1 and 2, not ${version}`);

  function readEntry(): StoredEntry {
    const kind = KINDS[reader.readInt() - 1];
    if (!kind) throw new IOException('The key store is damaged: an entry is of no known kind');
    const head = { kind, alias: reader.readUtf(), created: Number(reader.readLong()) };
    if (kind === 'secret') return { ...head, protectedKey: readSecretKey(reader, type), certificates: [] };
    const [protectedKey, length] = kind === 'private' ? [reader.readSized(), reader.readInt()] : [NO_BYTES, 1];
    checkChainLength(length);
    const readCertificate = (): Uint8Array => (version > 1 ? reader.readTypedCertificate() : reader.readSized());
    return { ...head, protectedKey, certificates: Array.from({ length }, () => decode(readCertificate())) };
  }

  const count = reader.readInt();
  checkEntryCount(count);
  return Array.from({ length: count }, readEntry);
}

function readSecretKey(reader: DataReader, type: JksType): Uint8Array {
  if (type === 'JKS') throw new IOException('The key store is damaged: JKS cannot hold secret keys');
  const start = reader.position;
  readSealed(reader);
  return reader.since(start);
}

/** Encodes all that comes before the hash. */
export function writeJksBody(type: JksType, entries: readonly StoredEntry[]): Uint8Array {
  checkEntryCount(entries.length);
  const head = [MAGICS[type], VERSION, entries.length].map((word) => integer(4, word));
  return concatAll([...head, ...entries.map(writeEntry)]);
}

function writeEntry({ kind, alias, created, protectedKey, certificates }: StoredEntry): Uint8Array {
  const head = [integer(4, KINDS.indexOf(kind) + 1), encodeModifiedUtf8(alias), integer(8, created)];
  const key = kind === 'private' ? [sized(protectedKey), integer(4, certificates.length)] : [protectedKey];
  return concat(...head, ...key, ...certificates.map(typedCertificate));
}
