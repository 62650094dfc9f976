// The members of SHA-1 and SHA-2, with the IVs of FIPS 180-4, section 5.3. A 64-bit word stands as its two halves.
import type { BlockHashShape } from '../hashes/block-hash.js';
import { Family } from './sha-layout.js';

/** One member. */
export interface ShaShape extends BlockHashShape {
  readonly family: Family;
}

function shape(family: Family, size: number, iv: readonly number[]): ShaShape {
  return { family, size, iv, blockSize: family === Family.Sha512 ? 128 : 64 };
}

export const SHA1: ShaShape = /* @__PURE__ */ shape(
  Family.Sha1,
  20,
  [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0],
);

export const SHA224: ShaShape = /* @__PURE__ */ shape(
  Family.Sha256,
  28,
  [0xc1059ed8, 0x367cd507, 0x3070dd17, 0xf70e5939, 0xffc00b31, 0x68581511, 0x64f98fa7, 0xbefa4fa4],
);

export const SHA256: ShaShape = /* @__PURE__ */ shape(
  Family.Sha256,
  32,
  [0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19],
);

export const SHA384: ShaShape = /* @__PURE__ */ shape(
  Family.Sha512,
  48,
  [
    0xcbbb9d5d, 0xc1059ed8, 0x629a292a, 0x367cd507, 0x9159015a, 0x3070dd17, 0x152fecd8, 0xf70e5939, 0x67332667,
    0xffc00b31, 0x8eb44a87, 0x68581511, 0xdb0c2e0d, 0x64f98fa7, 0x47b5481d, 0xbefa4fa4,
  ],
);

export const SHA512: ShaShape = /* @__PURE__ */ shape(
  Family.Sha512,
  64,
  [
    0x6a09e667, 0xf3bcc908, 0xbb67ae85, 0x84caa73b, 0x3c6ef372, 0xfe94f82b, 0xa54ff53a, 0x5f1d36f1, 0x510e527f,
    0xade682d1, 0x9b05688c, 0x2b3e6c1f, 0x1f83d9ab, 0xfb41bd6b, 0x5be0cd19, 0x137e2179,
  ],
);

export const SHA512_224: ShaShape = /* @__PURE__ */ shape(
  Family.Sha512,
  28,
  [
    0x8c3d37c8, 0x19544da2, 0x73e19966, 0x89dcd4d6, 0x1dfab7ae, 0x32ff9c82, 0x679dd514, 0x582f9fcf, 0x0f6d2b69,
    0x7bd44da8, 0x77e36f73, 0x04c48942, 0x3f9d85a8, 0x6a1d36c8, 0x1112e6ad, 0x91d692a1,
  ],
);

export const SHA512_256: ShaShape = /* @__PURE__ */ shape(
  Family.Sha512,
  32,
  [
    0x22312194, 0xfc2bf72c, 0x9f555fa3, 0xc84c64c2, 0x2393b86b, 0x6f53b151, 0x96387719, 0x5940eabd, 0x96283ee2,
    0xa88effe3, 0xbe5e1e25, 0x53863992, 0x2b0199fc, 0x2c85b8aa, 0x0eb72ddc, 0x81c52ca2,
  ],
);
