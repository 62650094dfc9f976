import { type Bytes, asBytes, asInteger, asString } from '../../lang/arguments.js';
import { fromBase64, toBase64 } from '../../lang/base64.js';
import { bytesEqual, concat } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { type Steps, runLater, runNow } from '../../lang/steps.js';
import { utf8 } from '../../lang/unicode.js';
import { DataLengthException } from '../exceptions.js';
import { BCrypt, MAX_PASSWORD_SIZE, SALT_SIZE, bcryptSteps } from './bcrypt.js';

/**
 * A password, a salt of 16 bytes and a cost. Before them may stand the version: `2`, `2a`, `2b`, `2x`, or by default `2y`.
 * @inline
 */
type Request =
  | [password: string | Bytes, salt: Bytes, cost: number]
  | [version: string, password: string | Bytes, salt: Bytes, cost: number];

const ALPHANUMERICS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const BASE64_DIGITS = `${ALPHANUMERICS}+/`;
const BCRYPT_DIGITS = `./${ALPHANUMERICS}`;
/** The format leaves out the last byte of the hash. */
const HASH_SIZE = 23;

const translate = (text: string, from: string, to: string): string =>
  text.replace(/./g, (digit) => to[from.indexOf(digit)]);

function encode(bytes: Uint8Array): string {
  const text = toBase64(bytes, { urlSafe: false, padded: false, lineLength: 0, separator: '' });
  return translate(text, BASE64_DIGITS, BCRYPT_DIGITS);
}

function* generate(request: Request): Steps<string> {
  const [version, password, salt, cost] = request.length === 4 ? request : (['2y', ...request] as const);
  if (!/^2[abxy]?$/.test(asString(version, 'version'))) {
    throw new IllegalArgumentException("The version of bcrypt must be '2', '2a', '2b', '2x' or '2y'");
  }
  const saltBytes = asBytes(salt, 'salt');
  if (saltBytes.length !== SALT_SIZE) {
    throw new DataLengthException(`A salt of bcrypt has ${SALT_SIZE} bytes, not ${saltBytes.length}`);
  }
  const head = `$${version}$${String(asInteger(cost, 'cost')).padStart(2, '0')}$${encode(saltBytes)}`;
  const key =
    typeof password === 'string'
      ? BCrypt.passwordToByteArray(password)
      : concat(asBytes(password, 'password'), Uint8Array.of(0));
  try {
    const hash = yield* bcryptSteps(key.subarray(0, MAX_PASSWORD_SIZE), saltBytes, cost);
    return head + encode(hash.subarray(0, HASH_SIZE));
  } finally {
    key.fill(0);
  }
}

function* check(hash: string, password: string | Bytes): Steps<boolean> {
  const { length } = asString(hash, 'hash');
  if (hash[1] === '2' && length !== 60 && (length !== 59 || hash[2] !== '$')) {
    throw new DataLengthException(`A hash of bcrypt has 60 characters, not ${length}`);
  }
  const [, version, cost, salt] = /^\$(2.?)\$(\d\d)\$([./A-Za-z\d]{22})/.exec(hash) ?? [];
  if (!salt) throw new IllegalArgumentException('This is no hash of bcrypt, which starts like $2y$10$');
  const saltBytes = fromBase64(translate(salt, BCRYPT_DIGITS, BASE64_DIGITS));
  return bytesEqual(utf8.encode(yield* generate([version, password, saltBytes, Number(cost)])), utf8.encode(hash));
}

/**
 * bcrypt in strings such as `$2y$10$…`, which jBCrypt and Spring Security also write, up to a cost of 20. A password that
 * is a string is taken in UTF-8, and only its first 72 bytes count.
 */
export const OpenBSDBCrypt = {
  /** Hashes a password, and blocks until it is done. The version is only a label: all give the same hash. */
  generate: (...request: Request): string => runNow(generate(request)),

  /** `generate` without blocking. It rejects where that throws. */
  generateAsync: (...request: Request): Promise<string> => runLater(generate(request)),

  /** Whether `hash` is that of the password. It blocks until it is done, and throws if `hash` is malformed. */
  checkPassword: (hash: string, password: string | Bytes): boolean => runNow(check(hash, password)),

  /** `checkPassword` without blocking. It rejects where that throws. */
  checkPasswordAsync: (hash: string, password: string | Bytes): Promise<boolean> => runLater(check(hash, password)),
};
