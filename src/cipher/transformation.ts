import { NoSuchAlgorithmException } from '../lang/security-exceptions.js';
import type { TransformationParts } from '../provider/advisor.js';
import { checkName } from '../provider/lookup.js';
import { inRelease } from '../provider/releases.js';

/** @inline */
type BlockCipherName = 'AES' | 'DES' | 'DESede' | 'Blowfish' | 'RC2';
/** @inline */
type OaepDigest = 'SHA-1' | 'SHA-224' | 'SHA-256' | 'SHA-384' | 'SHA-512';

/** What `Cipher.getInstance` takes. The common names complete in an editor, and any other string compiles too. */
export type Transformation =
  | 'AES/GCM/NoPadding'
  | 'ChaCha20-Poly1305'
  | BlockCipherName
  | `${BlockCipherName}/${'ECB' | 'CBC' | 'PCBC' | 'CFB' | 'CFB8' | 'OFB' | 'OFB8'}/${'PKCS5Padding' | 'NoPadding'}`
  | `${BlockCipherName}/${'CTR' | 'CTS'}/NoPadding`
  | `AES/${'KW' | 'KWP'}/NoPadding`
  | 'ChaCha20'
  | 'RC4'
  | 'RSA'
  | `RSA/ECB/${'PKCS1Padding' | 'NoPadding' | 'OAEPPadding' | `OAEPWith${OaepDigest}AndMGF1Padding`}`
  | (string & {});

/** The slash in `SHA512/224` and `SHA512/256` is part of an algorithm's name. */
const ALGORITHM = /^(?:SHA512\/2|[^/])*/i;

/** Splits as Java does: spaces are trimmed, and a padding may hold `SHA-512/256`. */
export function parseTransformation(transformation: string): TransformationParts {
  if (transformation === null) throw new NoSuchAlgorithmException('The transformation is null');
  checkName(transformation);
  const [first] = ALGORITHM.exec(transformation)!;
  const parts = [first, ...transformation.slice(first.length).split('/').slice(1)];
  const isLenient = inRelease('skipsEmptyParts');
  const [algorithm, mode, ...rest] = parts.flatMap((part) => (part || !isLenient ? part.trim() : []));
  const padding = rest.join('/');
  if (algorithm && (mode === undefined || (isLenient ? rest.length > 0 : mode && padding))) {
    return { algorithm, mode: mode || undefined, padding: padding || undefined };
  }
  throw new NoSuchAlgorithmException(
    `'${transformation}' is neither an algorithm nor algorithm/mode/padding, such as 'AES/CBC/PKCS5Padding'`,
  );
}
