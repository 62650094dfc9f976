// The JDK's ready-made groups for Diffie-Hellman. For other sizes it generates one.
import { piFraction } from '../../../engine/block/pi.js';
import type { DhGroup } from '../../../format/key/dh/encodings.js';
import { fromUnsignedBytes } from '../../../lang/bigint.js';

const PRIME_512 =
  0xffffffffffffffff8b479b3a6e8de86c294188f0bf2cd86cdb950adb36d0f61fd51e46f69c99ed95abe5a7bbb230a6ed1d0b4506b5317284ffffffffffffffffn;

/** By the size of the modulus: the constant in its formula (RFC 2409, section 6, and RFC 3526), and the size of private values. */
const MODP_GROUPS: Partial<Record<number, readonly [constant: number, l: number]>> = {
  768: [149686, 160],
  1024: [129093, 160],
  1536: [741804, 160],
  2048: [124476, 224],
  3072: [1690314, 256],
  4096: [240904, 304],
  6144: [929484, 352],
  8192: [4743158, 400],
};

/** The group of a size, if there is one. The formula spares a bundle 3 KB of primes. */
export function defaultGroup(bits: number): DhGroup | undefined {
  if (bits === 512) return { p: PRIME_512, g: 2n, l: 160 };
  const row = MODP_GROUPS[bits];
  if (!row) return undefined;
  const [[constant, l], n] = [row, BigInt(bits)];
  const pi = (3n << n) + fromUnsignedBytes(piFraction(bits / 8));
  return { p: (1n << n) - (1n << (n - 64n)) - 1n + (((pi >> 130n) + BigInt(constant)) << 64n), g: 2n, l };
}
