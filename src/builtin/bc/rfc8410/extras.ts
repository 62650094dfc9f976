// What a PrivateKeyInfo has beside the key (RFC 5958, section 2). BC keeps it in the key's encoding.
import { writeRawKeyPair } from '../../../engine/ec/key-encodings.js';
import { readBerSequence, toDefiniteForm } from '../../../format/asn1/ber.js';
import { CONTEXT, SEQUENCE, der } from '../../../format/asn1/der.js';
import type { RawKey } from '../../../format/key/rfc8410/curves.js';
import { writeRawPrivateKey } from '../../../format/key/rfc8410/encodings.js';
import { NO_BYTES, wiping } from '../../../lang/bytes.js';
import { latin1Bytes, stringOf } from '../../../lang/code-units.js';

/** The version, the algorithm and the key. */
const FIELDS_BEFORE_EXTRAS = 3;

/** The optional fields. */
export interface KeyExtras {
  /** Their whole encoding. */
  readonly attributes?: Uint8Array;
  readonly hasPublicHalf: boolean;
}

/** The extras of an encoded key. As DER asks, the attributes are sorted. */
export function extrasOf(encoded: Uint8Array): KeyExtras {
  const fields = readBerSequence(encoded);
  for (let i = 0; i < FIELDS_BEFORE_EXTRAS; i++) fields.readEncoded();
  if (fields.nextTag !== CONTEXT) return { hasPublicHalf: fields.nextTag !== undefined };
  const attributes: Uint8Array[] = [];
  for (const set = fields.enter(CONTEXT); set.nextTag !== undefined;)
    attributes.push(toDefiniteForm(set.readEncoded()));
  const sorted = latin1Bytes(
    attributes
      .map((each) => stringOf(each))
      .sort()
      .join(''),
  );
  return { attributes: der(CONTEXT, sorted), hasPublicHalf: fields.nextTag !== undefined };
}

/** Encodes a private key with them, for the caller to wipe. */
export function encodingWith({ attributes, hasPublicHalf }: KeyExtras, key: RawKey): Uint8Array<ArrayBuffer> {
  return wiping((hasPublicHalf ? writeRawKeyPair : writeRawPrivateKey)(key), (plain) => {
    const parts: Uint8Array[] = [];
    for (const fields = readBerSequence(plain); fields.nextTag !== undefined;) parts.push(fields.readEncoded());
    parts.splice(FIELDS_BEFORE_EXTRAS, 0, attributes ?? NO_BYTES);
    return der(SEQUENCE, ...parts);
  });
}
