import { nativeScrypt, nativeScryptLater } from '#platform/scrypt';
import * as noble from '../../backend/noble.js';
import { roMix } from '../../backend/plain/scrypt.js';
import { NO_MEMORY_LIMIT as maxmem, type ScryptInput } from '../../backend/hashes/scrypt-input.js';
import { type Bytes, asBytes, asInteger } from '../../lang/arguments.js';
import { copyOf } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { type Steps, perform, runLater, runNow } from '../../lang/steps.js';
import { SHA256Digest } from '../digest/sha2.js';
import { type Cost, MAX_SCRYPT_BLOCKS, withinLimits } from './cost-limits.js';
import { type KeyAndIv, pbkdf2 } from './functions.js';

/** The arguments of `SCrypt.generate`. */
type Request = [password: Bytes, salt: Bytes, N: number, r: number, p: number, length: number];

/** scrypt (RFC 7914). The first step checks the arguments and copies them. */
export function* scryptSteps(...[password, salt, N, r, p, length]: Request): Steps<Uint8Array<ArrayBuffer>> {
  for (const [name, value] of Object.entries({ r, p, length })) {
    if (asInteger(value, name) < 1) throw new IllegalArgumentException(`${name} must be at least 1, not ${value}`);
  }
  if (!/^10+$/.test(asInteger(N, 'N').toString(2)) || (r === 1 && N >= 2 ** 16)) {
    throw new IllegalArgumentException(`N must be a power of two above 1, and below 2^16 if r is 1, not ${N}`);
  }
  if (r * p > MAX_SCRYPT_BLOCKS) {
    throw new IllegalArgumentException(`scrypt's r × p is limited to ${MAX_SCRYPT_BLOCKS}, and this asks for ${r * p}`);
  }
  const input = {
    salt: copyOf(asBytes(salt, 'salt')),
    password: copyOf(asBytes(password, 'password')),
    N,
    r,
    p,
    length,
  };
  try {
    return (yield* withinLimits('scrypt', costOf(input), derive(input))) as Uint8Array<ArrayBuffer>;
  } finally {
    input.password.fill(0);
  }
}

function costOf({ salt, N, r, p, length }: ScryptInput): Cost {
  const [block, hashSize] = [128 * r, 32];
  return {
    // The table, two blocks to work in, and the p blocks with the copy that PBKDF2 takes of them.
    memory: block * (N + 2 + 2 * p),
    work: block * N * p,
    // PBKDF2 hashes its whole salt for each hash that it gives: first the salt itself, and at the end the p blocks.
    hashed: (block * p * (salt.length + length)) / hashSize,
    length,
  };
}

function* derive(input: ScryptInput): Steps<Uint8Array> {
  const { password, N, r, p, length } = input;
  const delegated = yield* perform({
    now: () => nativeScrypt(input) ?? noble.scrypt()(password, input.salt, { N, r, p, dkLen: length, maxmem }),
    later: () => nativeScryptLater(input),
  });
  if (delegated) return delegated;

  // Section 6.
  const stretch = (salt: Uint8Array, size: number): Steps<KeyAndIv> =>
    pbkdf2.steps(new SHA256Digest(), { password, salt, iterations: 1 }, size, 0);
  const { key: blocks } = yield* stretch(input.salt, 128 * r * p);
  try {
    yield* roMix(blocks, N, r);
    return (yield* stretch(blocks, length)).key;
  } finally {
    blocks.fill(0);
  }
}

/** scrypt (RFC 7914), within 2 GiB of memory: it takes `128 * r * (N + 2 * p + 2)` bytes. */
export const SCrypt = {
  /**
   * Derives `length` bytes, and blocks until it is done.
   * @param N the cost, a power of two
   * @param r the block size
   * @param p the parallelism
   */
  generate: (password: Bytes, salt: Bytes, N: number, r: number, p: number, length: number): Uint8Array<ArrayBuffer> =>
    runNow(scryptSteps(password, salt, N, r, p, length)),

  /** `generate` without blocking. It rejects where that throws. */
  generateAsync: (
    password: Bytes,
    salt: Bytes,
    N: number,
    r: number,
    p: number,
    length: number,
  ): Promise<Uint8Array<ArrayBuffer>> => runLater(scryptSteps(password, salt, N, r, p, length)),
};
