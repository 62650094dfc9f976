// The functions that turn a password into key material. Each takes a fresh digest, and counts fewer than one iteration
// as one.
import type { Pbkdf2Arguments } from '../../backend/hashes/hash-kernel.js';
import { subtlePbkdf2 } from '../../backend/subtle/hashes.js';
import { NO_BYTES, concat, copyBytes, copyOf, wipeAll, writeInt32BE } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { type Steps, perform, runNow } from '../../lang/steps.js';
import type { Digest, ExtendedDigest } from '../digest.js';
import { hash } from '../digest/hash.js';
import { KernelDigest } from '../digest/kernel-digest.js';
import { HMac } from '../mac/hmac.js';

/** What a derivation starts from. */
export interface DerivationInput {
  readonly password: Uint8Array;
  readonly salt: Uint8Array;
  readonly iterations: number;
}

/** A secret key and its IV, which is empty where none was asked for. */
export interface KeyAndIv {
  readonly key: Uint8Array;
  readonly iv: Uint8Array;
}

type Request = [digest: Digest, input: DerivationInput, keySize: number, ivSize: number];

/** Derives a key and an IV of these sizes in bytes. */
export interface Derivation {
  (...request: Request): KeyAndIv;
  /** The same for an asynchronous call. The input must stay as it is until the last step. */
  readonly steps: (...request: Request) => Steps<KeyAndIv>;
}

/** The derivation that takes these steps. */
export function derivationOf(steps: (...request: Request) => Steps<KeyAndIv>): Derivation {
  return Object.assign((...request: Request) => runNow(steps(...request)), { steps });
}

/** About a millisecond of hashing. */
const ROUNDS_PER_STEP = 1024;

/** Hands `rounds` to `run` a step at a time. */
function* inSteps(rounds: number, run: (count: number) => void): Steps<void> {
  for (; rounds > 0; rounds -= ROUNDS_PER_STEP) {
    run(Math.min(rounds, ROUNDS_PER_STEP));
    yield;
  }
}

/** Replaces `link`, which has the digest's size, by the hash of it and `suffix`, `times` times over. */
export function* rehash(digest: Digest, link: Uint8Array, times: number, suffix?: Uint8Array): Steps<Uint8Array> {
  yield* inSteps(times, (count) => {
    for (let i = 0; i < count; i++) {
      digest.update(link, 0, link.length);
      if (suffix) digest.update(suffix, 0, suffix.length);
      digest.doFinal(link, 0);
    }
  });
  return link;
}

/** RFC 7292, appendix B.3: the ID byte for each use. */
const PKCS12_KEY = 1;
const PKCS12_IV = 2;
const PKCS12_MAC_KEY = 3;

/** PBKDF1 (RFC 8018, section 5.1), which gives no more than one hash. */
export const pbkdf1: Derivation = /* @__PURE__ */ derivationOf(function* (digest, input, keySize, ivSize) {
  if (keySize + ivSize > digest.getDigestSize()) {
    throw new IllegalArgumentException(
      `PKCS#5 scheme 1 gives at most ${digest.getDigestSize()} bytes with this digest, not ${keySize + ivSize}`,
    );
  }
  const first = hash(digest, input.password, input.salt);
  return split(yield* rehash(digest, first, input.iterations - 1), keySize, ivSize);
});

/** PBKDF2 (RFC 8018, section 5.2) with HMAC. */
export const pbkdf2: Derivation = /* @__PURE__ */ derivationOf(function* (digest, input, keySize, ivSize) {
  const length = keySize + ivSize;
  const request: Pbkdf2Arguments = [input.password, input.salt, Math.max(input.iterations, 1), length];
  const delegated = digest instanceof KernelDigest && length > 0 && (yield* delegatePbkdf2(digest, request));
  return split(delegated || (yield* pbkdf2OverHmac(new HMac(digest), ...request)), keySize, ivSize);
});

function delegatePbkdf2(digest: KernelDigest, request: Pbkdf2Arguments): Steps<Uint8Array | undefined> {
  const { kernel } = digest;
  return perform({
    now: () => kernel.pbkdf2?.(...request),
    later: async () => (await kernel.pbkdf2Later?.(...request)) ?? subtlePbkdf2(digest.getAlgorithmName(), ...request),
  });
}

function* pbkdf2OverHmac(mac: HMac, ...[password, salt, iterations, length]: Pbkdf2Arguments): Steps<Uint8Array> {
  const [sum, link] = [new Uint8Array(mac.getMacSize()), new Uint8Array(mac.getMacSize())];
  const numberedSalt = concat(salt, new Uint8Array(4));
  mac.setKey(password);
  const derived = yield* fromBlocks(length, function* (index) {
    writeInt32BE(numberedSalt, salt.length, index + 1);
    mac.update(numberedSalt, 0, numberedSalt.length);
    mac.doFinal(link, 0);
    sum.set(link);
    yield* inSteps(iterations - 1, (count) => mac.chain(link, sum, count));
    return sum;
  });
  wipeAll(link, numberedSalt);
  mac.destroy();
  return derived;
}

/** OpenSSL's `EVP_BytesToKey` as `openssl enc` calls it: with one iteration, whatever the input says. */
export const bytesToKey: Derivation = /* @__PURE__ */ derivationOf(function* (digest, input, keySize, ivSize) {
  const next = (previous: Uint8Array): Uint8Array => hash(digest, previous, input.password, input.salt);
  return split(
    yield* fromBlocks(keySize + ivSize, (_, previous) => rehash(digest, next(previous), 0)),
    keySize,
    ivSize,
  );
});

/** The key and IV of PKCS#12. The digest must tell its block size. */
export const pkcs12: Derivation = /* @__PURE__ */ derivationOf(function* (digest, input, keySize, ivSize) {
  return {
    key: yield* pkcs12Material(digest, input, PKCS12_KEY, keySize),
    iv: yield* pkcs12Material(digest, input, PKCS12_IV, ivSize),
  };
});

/** The key of a MAC in PKCS#12. */
export const pkcs12MacKey: Derivation = /* @__PURE__ */ derivationOf(function* (digest, input, keySize) {
  return { key: yield* pkcs12Material(digest, input, PKCS12_MAC_KEY, keySize), iv: NO_BYTES };
});

/** RFC 7292, appendix B.2. */
function* pkcs12Material(digest: Digest, input: DerivationInput, id: number, length: number): Steps<Uint8Array> {
  const blockSize = (digest as ExtendedDigest).getByteLength();
  const diversifier = new Uint8Array(blockSize).fill(id);
  const [salt, password] = [input.salt, input.password].map((bytes) =>
    new Uint8Array(blockSize * Math.ceil(bytes.length / blockSize)).map((_, i) => bytes[i % bytes.length]),
  );
  const derived = yield* fromBlocks(length, (index, previous) => {
    if (index > 0) for (const blocks of [salt, password]) addToEachBlock(blocks, blockSize, previous);
    return rehash(digest, hash(digest, diversifier, salt, password), input.iterations - 1);
  });
  // What was added to the salt is the key's first block.
  wipeAll(salt, password);
  return derived;
}

/** Step 6 C: adds 1 and `addend`, repeated to a block's size, to each big-endian block. */
function addToEachBlock(blocks: Uint8Array, blockSize: number, addend: Uint8Array): void {
  for (let start = 0; start < blocks.length; start += blockSize) {
    for (let i = blockSize - 1, carry = 1; i >= 0; i--, carry >>= 8) {
      carry += blocks[start + i] + addend[i % addend.length];
      blocks[start + i] = carry;
    }
  }
}

/** Joins the blocks that `next` gives until there are `length` bytes, and wipes them. */
function* fromBlocks(
  length: number,
  next: (index: number, previous: Uint8Array) => Steps<Uint8Array>,
): Steps<Uint8Array> {
  const joined = new Uint8Array(length);
  let block = NO_BYTES;
  for (let index = 0, offset = 0; offset < length; index++, offset += block.length) {
    const previous = block;
    block = yield* next(index, previous);
    if (previous !== block) previous.fill(0);
    copyBytes(block, 0, joined, offset, Math.min(block.length, length - offset));
    yield;
  }
  block.fill(0);
  return joined;
}

function split(derived: Uint8Array, keySize: number, ivSize: number): KeyAndIv {
  const result = { key: copyOf(derived, 0, keySize), iv: copyOf(derived, keySize, ivSize) };
  derived.fill(0);
  return result;
}
