// The three forms of a private key inside its PrivateKeyInfo (section 6 of RFC 9881 and of RFC 9935).
import { wipeAll } from '../../../lang/bytes.js';
import { DerReader, OCTET_STRING, SEQUENCE, der } from '../../asn1/der.js';

/** `[0] IMPLICIT OCTET STRING` */
const SEED = 0x80;

/** The seed of a key, the key that it expands to, or both. */
export type PrivateParts =
  | { readonly seed: Uint8Array; readonly expanded?: Uint8Array }
  | { readonly seed?: undefined; readonly expanded: Uint8Array };

/** Decodes any form into views, or throws `IOException`. As in Java, what follows it is ignored. */
export function readPrivateParts(encoded: Uint8Array): PrivateParts {
  const reader = new DerReader(encoded);
  if (reader.nextTag === SEED) return { seed: reader.read(SEED) };
  if (reader.nextTag === OCTET_STRING) return { expanded: reader.read(OCTET_STRING) };
  const fields = reader.enter();
  const parts = { seed: fields.read(OCTET_STRING), expanded: fields.read(OCTET_STRING) };
  fields.end();
  return parts;
}

/** Encodes the form that has just these parts, for the caller to wipe. */
export function writePrivateParts({ seed, expanded }: PrivateParts): Uint8Array<ArrayBuffer> {
  if (!seed) return der(OCTET_STRING, expanded);
  if (!expanded) return der(SEED, seed);
  const fields = [der(OCTET_STRING, seed), der(OCTET_STRING, expanded)];
  const both = der(SEQUENCE, ...fields);
  wipeAll(...fields);
  return both;
}
