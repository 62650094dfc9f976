// Each hash function, with its back ends in the order in which they are asked.
import { nativeHash } from '#platform/hashes';
import * as noble from '../noble.js';
import type { HashKernel } from './hash-kernel.js';
import { nobleKernel, nobleVariant } from './noble-kernel.js';
import { SHA1, SHA224, SHA256, SHA384, SHA512, SHA512_224, SHA512_256, type ShaShape } from '../wasm/sha-shapes.js';
import { wasmSha } from '../wasm/sha.js';

/** node:crypto under this name, and then noble. */
function common(name: string, portable: () => noble.CHash): HashKernel {
  return nativeHash(name, nobleKernel(portable));
}

/** The same, after WebAssembly. */
function sha(name: string, shape: ShaShape, portable: () => noble.CHash): HashKernel {
  return wasmSha(shape, common(name, portable));
}

export const sha1: HashKernel = /* @__PURE__ */ sha('sha1', SHA1, noble.sha1);
export const sha224: HashKernel = /* @__PURE__ */ sha('sha224', SHA224, noble.sha224);
export const sha256: HashKernel = /* @__PURE__ */ sha('sha256', SHA256, noble.sha256);
export const sha384: HashKernel = /* @__PURE__ */ sha('sha384', SHA384, noble.sha384);
export const sha512: HashKernel = /* @__PURE__ */ sha('sha512', SHA512, noble.sha512);
export const sha512_224: HashKernel = /* @__PURE__ */ sha('sha512-224', SHA512_224, noble.sha512_224);
export const sha512_256: HashKernel = /* @__PURE__ */ sha('sha512-256', SHA512_256, noble.sha512_256);
export const md5: HashKernel = /* @__PURE__ */ common('md5', noble.md5);
export const ripemd160: HashKernel = /* @__PURE__ */ common('ripemd160', noble.ripemd160);
export const sha3_224: HashKernel = /* @__PURE__ */ common('sha3-224', noble.sha3_224);
export const sha3_256: HashKernel = /* @__PURE__ */ common('sha3-256', noble.sha3_256);
export const sha3_384: HashKernel = /* @__PURE__ */ common('sha3-384', noble.sha3_384);
export const sha3_512: HashKernel = /* @__PURE__ */ common('sha3-512', noble.sha3_512);

/** SHAKE128 and SHAKE256 as hashes of 32 and 64 bytes. node:crypto's own are half as long. */
export const shake128: HashKernel = /* @__PURE__ */ nobleVariant(() => noble.shake128_32().create());
export const shake256: HashKernel = /* @__PURE__ */ nobleVariant(() => noble.shake256_64().create());
