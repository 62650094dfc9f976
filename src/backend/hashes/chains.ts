// Each hash function, with its back ends in the order in which they are asked.
import { md5 as nobleMd5, ripemd160 as nobleRipemd160, sha1 as nobleSha1 } from '@noble/hashes/legacy.js';
import {
  sha224 as nobleSha224,
  sha256 as nobleSha256,
  sha384 as nobleSha384,
  sha512 as nobleSha512,
  sha512_224 as nobleSha512_224,
  sha512_256 as nobleSha512_256,
} from '@noble/hashes/sha2.js';
import {
  sha3_224 as nobleSha3_224,
  sha3_256 as nobleSha3_256,
  sha3_384 as nobleSha3_384,
  sha3_512 as nobleSha3_512,
  shake128_32 as nobleShake128_32,
  shake256_64 as nobleShake256_64,
} from '@noble/hashes/sha3.js';
import type { CHash } from '@noble/hashes/utils.js';
import { nativeHash } from '#platform/hashes';
import type { HashKernel } from './hash-kernel.js';
import { nobleKernel, nobleVariant } from './noble-kernel.js';
import { SHA1, SHA224, SHA256, SHA384, SHA512, SHA512_224, SHA512_256, type ShaShape } from '../wasm/sha-shapes.js';
import { wasmSha } from '../wasm/sha.js';

/** node:crypto under this name, and then noble. */
function common(name: string, noble: () => CHash): HashKernel {
  return nativeHash(name, nobleKernel(noble));
}

/** The same, after WebAssembly. */
function sha(name: string, shape: ShaShape, noble: () => CHash): HashKernel {
  return wasmSha(shape, common(name, noble));
}

export const sha1: HashKernel = /* @__PURE__ */ sha('sha1', SHA1, () => nobleSha1);
export const sha224: HashKernel = /* @__PURE__ */ sha('sha224', SHA224, () => nobleSha224);
export const sha256: HashKernel = /* @__PURE__ */ sha('sha256', SHA256, () => nobleSha256);
export const sha384: HashKernel = /* @__PURE__ */ sha('sha384', SHA384, () => nobleSha384);
export const sha512: HashKernel = /* @__PURE__ */ sha('sha512', SHA512, () => nobleSha512);
export const sha512_224: HashKernel = /* @__PURE__ */ sha('sha512-224', SHA512_224, () => nobleSha512_224);
export const sha512_256: HashKernel = /* @__PURE__ */ sha('sha512-256', SHA512_256, () => nobleSha512_256);
export const md5: HashKernel = /* @__PURE__ */ common('md5', () => nobleMd5);
export const ripemd160: HashKernel = /* @__PURE__ */ common('ripemd160', () => nobleRipemd160);
export const sha3_224: HashKernel = /* @__PURE__ */ common('sha3-224', () => nobleSha3_224);
export const sha3_256: HashKernel = /* @__PURE__ */ common('sha3-256', () => nobleSha3_256);
export const sha3_384: HashKernel = /* @__PURE__ */ common('sha3-384', () => nobleSha3_384);
export const sha3_512: HashKernel = /* @__PURE__ */ common('sha3-512', () => nobleSha3_512);

/** SHAKE128 and SHAKE256 as hashes of 32 and 64 bytes. node:crypto's own are half as long. */
export const shake128: HashKernel = /* @__PURE__ */ nobleVariant(() => nobleShake128_32.create());
export const shake256: HashKernel = /* @__PURE__ */ nobleVariant(() => nobleShake256_64.create());
