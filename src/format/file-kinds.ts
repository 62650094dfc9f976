// Tells what a file is by its first bytes, so that a reader that was given the wrong one can say so.
import { stringOf } from '../lang/code-units.js';
import { toHex } from '../lang/hex.js';
import { bksTypeOf } from './store/bks.js';
import { jksTypeOf } from './store/jks.js';

/** The types of `KeyStore` that have a file. */
export type StoreType = 'JKS' | 'JCEKS' | 'PKCS12' | 'BKS' | 'UBER';

/** Two of the descriptions. */
export const CERTIFICATE = 'a certificate';
export const PEM_TEXT = "PEM text. The readers in 'jca-ts/util' take that";

const SAMPLE_SIZE = 1024;
/** A SEQUENCE with a length in any form, in hexadecimal. */
const OPENING = '30(?:[0-7].|80|81..|82.{4}|83.{6}|84.{8})';

const startsAs = (file: Uint8Array, hex: string): boolean =>
  new RegExp(`^(?:${hex})`).test(toHex(file.subarray(0, 48)));

/** By their first bytes in hexadecimal, where `S` opens a SEQUENCE. */
const BINARY_KINDS: readonly [start: string, description: string][] = [
  ['(efbfbd){4}|30efbfbd', 'binary data that was decoded as UTF-8, and so destroyed. Copy the original as bytes'],
  ['efbbbf', 'text that starts with a byte-order mark'],
  ['fffe|feff', 'text in UTF-16'],
  ['504b0304', 'a ZIP archive'],
  ['1f8b', 'compressed with gzip'],
  ['SSS06092a864886f70d01050d', 'a BCFKS key store. Convert it to PKCS12 with keytool'],
  ['S06092a864886f70d010702', 'a PKCS#7 bundle of certificates'],
  ['SSa003', CERTIFICATE],
  ['S02010[01]', 'a private key'],
  ['SS06..2a864886f70d010[5c]', 'an encrypted private key'],
  ['SS06', 'a public key'],
];

/** The type of key store that a file starts as, if any. */
export function storeTypeOf(file: Uint8Array): StoreType | undefined {
  return jksTypeOf(file) ?? bksTypeOf(file) ?? (startsAs(file, `${OPENING}02010330`) ? 'PKCS12' : undefined);
}

/** What a key store of this type is, and how to open it. */
export function describeStore(type: StoreType): string {
  const provider = type === 'BKS' || type === 'UBER' ? ", with the provider from 'jca-ts/bc'" : '';
  return `a key store of the type ${type}. Open it with KeyStore.getInstance('${type}')${provider}`;
}

/** What a file seems to be, in words that follow "it is". */
export function describeFile(file: Uint8Array): string | undefined {
  const type = storeTypeOf(file);
  if (type) return describeStore(type);
  const binary = BINARY_KINDS.find(([start]) => startsAs(file, start.replaceAll('S', OPENING)));
  if (binary) return binary[1];
  const text = stringOf(file.subarray(0, SAMPLE_SIZE));
  if (/-----BEGIN |^Bag Attributes/.test(text)) return PEM_TEXT;
  if (text.startsWith('version https://git-lfs')) return 'a pointer of Git LFS. Fetch the file with git lfs pull';
  return /^[\w+/=\r\n-]{64,}$/.test(text) ? 'Base64 or hexadecimal text. Decode it first' : undefined;
}
