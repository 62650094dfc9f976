import { IOException } from '../../lang/exceptions.js';
import type { AlgorithmIdentifier } from '../asn1/identifiers.js';

/** A key that is well formed, but of a curve, form or size that the reader does not take. It can still be stored. */
export class UnsupportedKey extends IOException {
  protected static override readonly javaName: string = 'IOException';
}

/** The domain parameters of a key that must be under one of `oids`. Throws `IOException`. */
export function parametersOfKey({ oid, parameters }: AlgorithmIdentifier, ...oids: string[]): Uint8Array {
  if (!oids.includes(oid)) throw new IOException(`It is a key of another algorithm, ${oid}`);
  if (!parameters) throw new UnsupportedKey('The key comes without its curve or group');
  return parameters;
}
