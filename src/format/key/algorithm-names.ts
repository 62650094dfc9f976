// Java's standard names for the identifiers that an encrypted private key holds, outside and in.
import { AES_OID, DESEDE_OID, DES_CBC_OID, PBES2_OID, PBE_OIDS } from '../oids.js';
import { KEY_KINDS, keyIdentifier } from './kinds.js';

const OIDS: Readonly<Record<string, string>> = {
  PBES2: PBES2_OID,
  'DES/CBC': DES_CBC_OID,
  DESede: DESEDE_OID,
  AES: AES_OID,
};

const named = (): [name: string, oid: string][] => Object.entries({ ...PBE_OIDS, ...OIDS });

/** The name of an identifier, or else the identifier itself. */
export function nameOfOid(oid: string): string {
  return named().find(([, each]) => each === oid)?.[0] ?? keyIdentifier(oid)?.name ?? oid;
}

/** The identifier of a name in any letter case, if it has one. An identifier stands for itself. */
export function oidOfName(name: string): string | undefined {
  const dotted = /^(?:OID\.)?((?:[01]\.[1-3]?\d|2\.\d+)(?:\.\d+)*)$/i.exec(name)?.[1];
  const wanted = name.toUpperCase().replace(/^DES$/, 'DES/CBC');
  const known = [...named().map(([, oid]) => oid), ...KEY_KINDS.flatMap(({ keys }) => Object.keys(keys))];
  return dotted ?? known.find((oid) => nameOfOid(oid).toUpperCase() === wanted);
}
