// The ways in which Java programs turn a password into a key. `--derive` names one, and `identify` tries them.
import { MessageDigest, PBEKeySpec, SecretKeyFactory, SecureRandom } from '../../index.js';
import { Arrays, HexFormat, getBytes } from '../../util.js';
import { UsageError } from '../command.js';

/** One way from a password to a key. In each, a shorter key is the start of a longer one. */
export interface Derivation {
  readonly name: string;
  /** The size of key, in bytes, that most programs take from it. */
  readonly usualSize: number;
  /** Whether it takes a salt and an iteration count. */
  readonly isSalted?: boolean;
  /** Whether it is too rare for `identify` to spend tries on. */
  readonly isRare?: boolean;
  derive(password: string, size: number, salt?: Uint8Array, iterations?: number): Uint8Array;
  /** The same as TypeScript, which sets `keyBytes` from `secret` and `salt`. */
  code(size: number, iterations?: number): string;
}

const ownBytes: Derivation = {
  name: 'bytes',
  usualSize: 16,
  derive: (password, size) => Arrays.copyOf(getBytes(password), size),
  code: (size) => `const keyBytes = Arrays.copyOf(getBytes(secret), ${size});`,
};

const sha1prng: Derivation = {
  name: 'SHA1PRNG',
  usualSize: 16,
  derive(password, size) {
    const [random, key] = [SecureRandom.getInstance('SHA1PRNG'), new Uint8Array(size)];
    random.setSeed(getBytes(password));
    random.nextBytes(key);
    return key;
  },
  code: (size) => `const random = SecureRandom.getInstance('SHA1PRNG');
random.setSeed(getBytes(secret));
const keyBytes = new Uint8Array(${size});
random.nextBytes(keyBytes);`,
};

const hashOf = (digest: string, password: string): Uint8Array =>
  MessageDigest.getInstance(digest).digest(getBytes(password));

const hashCode = (digest: string): string =>
  `const hash = MessageDigest.getInstance('${digest}').digest(getBytes(secret));`;

const hash = (digest: string, usualSize: number): Derivation => ({
  name: digest,
  usualSize,
  derive: (password, size) => Arrays.copyOf(hashOf(digest, password), size),
  code: (size) => `${hashCode(digest)}\nconst keyBytes = Arrays.copyOf(hash, ${size});`,
});

/** The key is the hash's hexadecimal digits, as text. */
function hashDigits(digest: string, isUpper: boolean): Derivation {
  const format = isUpper ? HexFormat.of().withUpperCase() : HexFormat.of();
  const formatCode = isUpper ? 'HexFormat.of().withUpperCase()' : 'HexFormat.of()';
  return {
    name: `${digest}-${isUpper ? 'upper-hex' : 'hex'}`,
    usualSize: 32,
    derive: (password, size) => Arrays.copyOf(getBytes(format.formatHex(hashOf(digest, password))), size),
    code: (size) =>
      `${hashCode(digest)}\nconst keyBytes = Arrays.copyOf(getBytes(${formatCode}.formatHex(hash)), ${size});`,
  };
}

function pbkdf2(digest: string): Derivation {
  const name = `PBKDF2WithHmac${digest}`;
  return {
    name,
    usualSize: 32,
    isSalted: true,
    derive: (password, size, salt, iterations) =>
      SecretKeyFactory.getInstance(name)
        .generateSecret(new PBEKeySpec(password, salt as Uint8Array, iterations as number, 8 * size))
        .getEncoded(),
    code: (size, iterations) => `const keySpec = new PBEKeySpec(secret, salt, ${iterations}, ${8 * size});
const keyBytes = SecretKeyFactory.getInstance('${name}').generateSecret(keySpec).getEncoded();`,
  };
}

const rare = (derivation: Derivation): Derivation => ({ ...derivation, isRare: true });

/** The most common come first. */
export const DERIVATIONS: readonly Derivation[] = [
  ownBytes,
  sha1prng,
  hash('SHA-256', 32),
  hash('MD5', 16),
  hash('SHA-1', 16),
  hash('SHA-512', 32),
  hash('SM3', 32),
  hashDigits('MD5', false),
  hashDigits('MD5', true),
  hashDigits('SHA-256', false),
  ...['SHA256', 'SHA1', 'SHA512'].map(pbkdf2),
  ...[hash('SHA-384', 32), hashDigits('SHA-1', false), pbkdf2('SHA224'), pbkdf2('SHA384')].map(rare),
];

/** The derivation of this name, in any letter case and with or without its hyphens. */
export function derivationNamed(name: string): Derivation {
  const squash = (text: string): string => text.toUpperCase().replaceAll('-', '');
  const found = DERIVATIONS.find((each) => squash(each.name) === squash(name));
  if (found) return found;
  throw new UsageError(`--derive is one of ${DERIVATIONS.map((each) => each.name).join(', ')}`);
}
