// Java's standard names for the identifiers that an encrypted private key holds, outside and in.
import { AES_OID, DESEDE_OID, DES_CBC_OID, PBES2_OID } from '../oids.js';
import { KEY_KINDS, keyIdentifier } from './kinds.js';

const NAMES: Readonly<Record<string, string | undefined>> = {
  '1.2.840.113549.1.5.3': 'PBEWithMD5AndDES',
  '1.2.840.113549.1.5.6': 'PBEWithMD5AndRC2',
  '1.2.840.113549.1.5.10': 'PBEWithSHA1AndDES',
  '1.2.840.113549.1.5.11': 'PBEWithSHA1AndRC2',
  [PBES2_OID]: 'PBES2',
  '1.2.840.113549.1.12.1.1': 'PBEWithSHA1AndRC4_128',
  '1.2.840.113549.1.12.1.2': 'PBEWithSHA1AndRC4_40',
  '1.2.840.113549.1.12.1.3': 'PBEWithSHA1AndDESede',
  '1.2.840.113549.1.12.1.5': 'PBEWithSHA1AndRC2_128',
  '1.2.840.113549.1.12.1.6': 'PBEWithSHA1AndRC2_40',
  [DES_CBC_OID]: 'DES/CBC',
  [DESEDE_OID]: 'DESede',
  [AES_OID]: 'AES',
};

/** The name of an identifier, or else the identifier itself. */
export function nameOfOid(oid: string): string {
  return NAMES[oid] ?? keyIdentifier(oid)?.name ?? oid;
}

/** The identifier of a name in any letter case, if it has one. An identifier stands for itself. */
export function oidOfName(name: string): string | undefined {
  const dotted = /^(?:OID\.)?((?:[01]\.[1-3]?\d|2\.\d+)(?:\.\d+)*)$/i.exec(name)?.[1];
  const wanted = name.toUpperCase().replace(/^DES$/, 'DES/CBC');
  const known = [NAMES, ...KEY_KINDS.map(({ keys }) => keys)].flatMap(Object.keys);
  return dotted ?? known.find((oid) => nameOfOid(oid).toUpperCase() === wanted);
}
