import { MD5Digest } from '../engine/digest/md5.js';
import { type Bytes, asLong, asRequiredString } from '../lang/arguments.js';
import { fromTwosComplement, toBytes, toSigned } from '../lang/bigint.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { toHex } from '../lang/hex.js';
import { randomBytes } from '../lang/random.js';
import { Long } from './lang/long.js';
import { compareTo, hashCode } from './lang/objects.js';

/** The bytes in each group of the text. */
const GROUPS = [4, 2, 2, 2, 6];

function fromBytes(bytes: Uint8Array): UUID {
  return new UUID(fromTwosComplement(bytes.subarray(0, 8)), fromTwosComplement(bytes.subarray(8)));
}

/** RFC 9562, section 4: six of the bits tell the version and the variant. */
function stamped(bytes: Uint8Array, version: number): UUID {
  bytes[6] = (bytes[6] & 0x0f) | (version << 4);
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return fromBytes(bytes);
}

/** `java.util.UUID`. */
export class UUID {
  readonly #high: bigint;
  readonly #low: bigint;

  /** Takes the two halves, each a signed `long`. */
  constructor(mostSignificantBits: bigint, leastSignificantBits: bigint) {
    this.#high = asLong(mostSignificantBits, 'mostSignificantBits');
    this.#low = asLong(leastSignificantBits, 'leastSignificantBits');
  }

  /** One of version 4, from the platform's secure source. */
  static randomUUID(): UUID {
    return stamped(randomBytes(16), 4);
  }

  /** One of version 3, from the MD5 of `name`. */
  static nameUUIDFromBytes(name: Bytes): UUID {
    const [md5, digest] = [new MD5Digest(), new Uint8Array(16)];
    md5.update(name, 0, name.length);
    md5.doFinal(digest, 0);
    return stamped(digest, 3);
  }

  /** Reads five groups of hexadecimal digits. As in Java, a group may be short, and a long one loses its first digits. */
  static fromString(text: string): UUID {
    const groups = asRequiredString(text, 'text').split('-');
    if (text.length > 36 || groups.length !== 5) {
      throw new IllegalArgumentException('Invalid UUID string: it needs five groups, in at most 36 characters');
    }
    const value = groups.reduce((sum, group, index) => {
      const bits = BigInt(8 * GROUPS[index]);
      return (sum << bits) | (Long.parseLong(group, 16) & ((1n << bits) - 1n));
    }, 0n);
    return new UUID(toSigned(value >> 64n, 64), toSigned(value, 64));
  }

  /** The first half. */
  getMostSignificantBits(): bigint {
    return this.#high;
  }

  /** The second half. */
  getLeastSignificantBits(): bigint {
    return this.#low;
  }

  /** How it was made: 3 from a name, 4 at random. */
  version(): number {
    return Number((this.#high >> 12n) & 15n);
  }

  /** Whether `other` is a UUID with the same bits. */
  equals(other: unknown): boolean {
    return other instanceof UUID && this.compareTo(other) === 0;
  }

  /** The hash code that Java gives. */
  hashCode(): number {
    return hashCode(this.#high ^ this.#low);
  }

  /** Compares the halves as signed numbers, as Java does. */
  compareTo(other: UUID): number {
    return compareTo(this.#high, other.#high) || compareTo(this.#low, other.#low);
  }

  /** The usual 36 characters, in lower case. */
  toString(): string {
    const digits = toHex(toBytes(this.#high, 8)) + toHex(toBytes(this.#low, 8));
    return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }
}
