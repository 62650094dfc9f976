// BLAKE2 (RFC 7693).
import { nativeHash } from '#platform/hashes';
import { nobleVariant } from '../../backend/hashes/noble-kernel.js';
import * as noble from '../../backend/noble.js';
import { type Bytes, asBytes, asInteger } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { KernelDigest } from './kernel-digest.js';

/**
 * Nothing for the longest hash, its size in bits, a digest to copy, or a key. After a key, which may be null, can come
 * the size in **bytes**, a salt and a personalisation.
 * @inline
 */
type Blake2Arguments<Digest> =
  | [source?: number | Digest | Bytes | null]
  | [key: Bytes | null, digestLength: number, salt: Bytes | null, personalization: Bytes | null];

/** noble's options. */
interface Options {
  readonly dkLen: number;
  readonly key?: Uint8Array;
  readonly salt?: Uint8Array;
  readonly personalization?: Uint8Array;
}

function optionsOf(name: string, longest: number, args: Blake2Arguments<never>): Options {
  const [first = null, length = longest, salt = null, personalization = null] = args;
  const isInBits = typeof first === 'number' && args.length === 1;
  const dkLen = isInBits ? first / 8 : asInteger(length, 'digestLength');
  if (!Number.isInteger(dkLen) || dkLen < 1 || dkLen > longest) {
    throw new IllegalArgumentException(`${name} gives 1 to ${longest} whole bytes, not ${dkLen}`);
  }
  function part(value: unknown, role: string, least: number, most: number): Uint8Array | undefined {
    if (value === null) return undefined;
    const bytes = asBytes(value, role);
    if (bytes.length >= least && bytes.length <= most) return copyOf(bytes);
    throw new IllegalArgumentException(
      `The ${role} of ${name} has ${least ? '' : 'at most '}${most} bytes, not ${bytes.length}`,
    );
  }
  return {
    dkLen,
    salt: part(salt, 'salt', longest / 4, longest / 4),
    personalization: part(personalization, 'personalization', longest / 4, longest / 4),
    key: part(isInBits ? null : first, 'key', 0, longest),
  };
}

/** What the two forms of BLAKE2 share. */
export abstract class Blake2Digest extends KernelDigest {
  readonly #options: Options;

  /** @internal */
  constructor(
    name: string,
    longest: number,
    hash: typeof noble.blake2b | typeof noble.blake2s,
    args: Blake2Arguments<Blake2Digest>,
  ) {
    const original = args[0] instanceof Blake2Digest ? args[0] : undefined;
    const { key, salt, ...rest } = original
      ? original.#options
      : optionsOf(name, longest, args as Blake2Arguments<never>);
    const options = original
      ? { ...rest, key: key && copyOf(key), salt: salt && copyOf(salt) }
      : { ...rest, key, salt };
    const kernel = nobleVariant(() => {
      if (key?.length !== 0) return hash().create(options);
      // RFC 7693 takes an empty key for none, but BouncyCastle's BLAKE2b still hashes its block of zeros.
      return hash()
        .create({ ...options, key: undefined })
        .update(new Uint8Array(hash === noble.blake2b ? 2 * longest : 0));
    });
    const isStandard = options.dkLen === longest && !key && !salt && !options.personalization;
    super(name, options.dkLen, 2 * longest, isStandard ? nativeHash(name + 8 * longest, kernel) : kernel, original);
    this.#options = options;
  }

  /** Overwrites the key. As in BouncyCastle, later hashes are keyed with zeros. */
  clearKey(): void {
    this.#options.key?.fill(0);
  }

  /** Overwrites the salt. */
  clearSalt(): void {
    this.#options.salt?.fill(0);
  }
}

/** BLAKE2b: a hash and a key of up to 64 bytes, and a salt and a personalisation of 16. */
export class Blake2bDigest extends Blake2Digest {
  /** A fresh digest, or a copy of another. A size alone is in bits, and after a key it is in bytes. */
  constructor(...args: Blake2Arguments<Blake2bDigest>) {
    super('BLAKE2b', 64, noble.blake2b, args);
  }
}

/** BLAKE2s: a hash and a key of up to 32 bytes, and a salt and a personalisation of 8. */
export class Blake2sDigest extends Blake2Digest {
  /** A fresh digest, or a copy of another. A size alone is in bits, and after a key it is in bytes. */
  constructor(...args: Blake2Arguments<Blake2sDigest>) {
    super('BLAKE2s', 32, noble.blake2s, args);
  }
}
