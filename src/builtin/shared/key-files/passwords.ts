// Writers disagree on how a password becomes bytes, so a reader may have several spellings to try.
import {
  type PasswordEncoding,
  bcPkcs12Bytes,
  jdkPkcs12Bytes,
  lowBytes,
  utf8Bytes,
} from '../../../engine/derivation/password-bytes.js';
import { bytesEqual, wipeAll } from '../../../lang/bytes.js';
import type { Steps } from '../../../lang/steps.js';
import type { PasswordAlgorithm } from '../password/algorithms.js';

/** What a password is for: a family of ciphers, or the MAC of PKCS#12. */
export type PasswordUse = PasswordAlgorithm['standard'] | 'MAC';

/** A password, and for each use its encodings. The first is the one that is written. */
export interface FilePassword {
  readonly text: string;
  readonly encodings: Readonly<Record<PasswordUse, readonly PasswordEncoding[]>>;
}

/** The standard encodings first. BouncyCastle may use each character's low byte, and no bytes for an empty password. */
export function standardPassword(text: string): FilePassword {
  const [pkcs5, pkcs12] = [
    [utf8Bytes, lowBytes],
    [jdkPkcs12Bytes, bcPkcs12Bytes],
  ];
  return { text, encodings: { PBES1: pkcs5, PBES2: pkcs5, PKCS12: pkcs12, MAC: pkcs12 } };
}

/** The bytes to write with, for the caller to wipe. */
export const spellingToWrite = ({ text, encodings }: FilePassword, use: PasswordUse): Uint8Array =>
  encodings[use][0](text);

/** Tries each distinct spelling, until `attempt` gives a result. */
export function* trySpellings<Result>(
  { text, encodings }: FilePassword,
  use: PasswordUse,
  attempt: (spelling: Uint8Array) => Steps<Result | undefined>,
): Steps<Result | undefined> {
  const all = encodings[use].map((encode) => encode(text));
  try {
    for (const spelling of all.filter((each, i) => all.findIndex((other) => bytesEqual(each, other)) === i)) {
      const result = yield* attempt(spelling);
      if (result !== undefined) return result;
    }
    return undefined;
  } finally {
    wipeAll(...all);
  }
}
