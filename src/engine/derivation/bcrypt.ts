// bcrypt, from Provos and Mazières, "A Future-Adaptable Password Scheme" (1999).
import { type Bytes, asBytes, asInteger, asRequiredString } from '../../lang/arguments.js';
import { concat, wiping, writeInt32BE } from '../../lang/bytes.js';
import { latin1Bytes } from '../../lang/code-units.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { type Steps, runLater, runNow } from '../../lang/steps.js';
import { wordsOf } from '../../lang/words.js';
import { encrypt, keyWords, newSchedule, stir } from '../block/blowfish.js';
import { MAX_BCRYPT_COST } from './cost-limits.js';
import { strictUtf8Bytes } from './password-bytes.js';

/** The size of a salt in bytes. */
export const SALT_SIZE = 16;
/** The most bytes of a password that count. */
export const MAX_PASSWORD_SIZE = 72;

const MIN_COST = 4;
const MAGIC = 'OrpheanBeholderScryDoubt';

/** The 24 bytes of bcrypt. The first step checks the arguments, and is done with them. */
export function* bcryptSteps(password: Bytes, salt: Bytes, cost: number): Steps<Uint8Array<ArrayBuffer>> {
  const [passwordBytes, saltBytes] = [asBytes(password, 'password'), asBytes(salt, 'salt')];
  if (saltBytes.length !== SALT_SIZE) {
    throw new IllegalArgumentException(`A salt of bcrypt has ${SALT_SIZE} bytes, not ${saltBytes.length}`);
  }
  if (passwordBytes.length > MAX_PASSWORD_SIZE) {
    throw new IllegalArgumentException(`A password of bcrypt has at most ${MAX_PASSWORD_SIZE} bytes`);
  }
  if (asInteger(cost, 'cost') < MIN_COST || cost > MAX_BCRYPT_COST) {
    throw new IllegalArgumentException(
      `The cost of bcrypt is limited to ${MIN_COST} to ${MAX_BCRYPT_COST}, not ${cost}`,
    );
  }
  const [schedule, key, saltWords] = [newSchedule(), keyWords(passwordBytes), keyWords(saltBytes)];
  stir(schedule, key, saltWords);
  for (let round = 0; round < 2 ** cost; round++) {
    stir(schedule, key);
    stir(schedule, saltWords);
    if (round % 16 === 0) yield;
  }
  const hash = latin1Bytes(MAGIC);
  for (let offset = 0; offset < hash.length; offset += 8) {
    const block = wordsOf(hash.subarray(offset), 2);
    for (let i = 0; i < 64; i++) encrypt(schedule, block);
    block.forEach((word, i) => writeInt32BE(hash, offset + 4 * i, word));
    block.fill(0);
  }
  schedule.fill(0);
  key.fill(0);
  return hash;
}

/** The bare function of bcrypt, up to a cost of 20. For strings such as `$2y$10$…`, use `OpenBSDBCrypt`. */
export const BCrypt = {
  /** The password in UTF-8, and the zero byte that other implementations put after it. */
  passwordToByteArray: (password: string): Uint8Array<ArrayBuffer> =>
    wiping(strictUtf8Bytes(asRequiredString(password, 'password')), (bytes) => concat(bytes, Uint8Array.of(0))),

  /** 24 bytes from a password of up to 72 and a salt of 16, after `2 ** cost` rounds. It blocks until it is done. */
  generate: (password: Bytes, salt: Bytes, cost: number): Uint8Array<ArrayBuffer> =>
    runNow(bcryptSteps(password, salt, cost)),

  /** `generate` without blocking. It rejects where that throws. */
  generateAsync: (password: Bytes, salt: Bytes, cost: number): Promise<Uint8Array<ArrayBuffer>> =>
    runLater(bcryptSteps(password, salt, cost)),
};
