import { asInteger } from '../../lang/arguments.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { SecureRandom } from '../../service/secure-random.js';

const DIGITS = '0123456789';
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** Apache Commons Lang's `RandomStringUtils`, from the platform's secure source. */
export const RandomStringUtils = {
  /** `count` characters, each drawn from `characters`. */
  random(count: number, characters: string): string {
    if (asInteger(count, 'count') < 0) throw new IllegalArgumentException(`count must not be negative: ${count}`);
    const [random, choices] = [new SecureRandom(), [...characters]];
    return Array.from({ length: count }, () => choices[random.nextInt(choices.length)]).join('');
  },
  /** `count` digits. */
  randomNumeric: (count: number): string => RandomStringUtils.random(count, DIGITS),
  /** `count` letters of ASCII. */
  randomAlphabetic: (count: number): string => RandomStringUtils.random(count, LETTERS),
  /** `count` letters and digits of ASCII. */
  randomAlphanumeric: (count: number): string => RandomStringUtils.random(count, LETTERS + DIGITS),
};
