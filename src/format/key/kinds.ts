// The table of the kinds of key. A new kind is a folder beside this file, and a row here.
import { dhKind } from './dh/kind.js';
import { dsaKind } from './dsa/kind.js';
import { ecKind } from './ec/kind.js';
import type { KeyIdentifier, KeyKind } from './kind.js';
import { moduleLatticeKind } from './module-lattice/kind.js';
import { rfc8410Kind } from './rfc8410/kind.js';
import { rsaKind } from './rsa/kind.js';

/** Every kind that has a name here. A key of any other is opaque, and goes by its object identifier. */
export const KEY_KINDS: readonly KeyKind[] = [rsaKind, ecKind, rfc8410Kind, dsaKind, dhKind, moduleLatticeKind];

/** What Java calls the keys under an identifier, if it is one of theirs. */
export function keyIdentifier(oid: string): KeyIdentifier | undefined {
  return KEY_KINDS.find(({ keys }) => oid in keys)?.keys[oid];
}

/** Java's name for the identifier of a signature algorithm, or else the identifier itself. */
export function signatureName(oid: string): string {
  return KEY_KINDS.find(({ signatures }) => signatures?.[oid])?.signatures?.[oid] ?? oid;
}
