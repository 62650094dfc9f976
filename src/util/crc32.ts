import { rangeOf } from '../io/range.js';
import type { Bytes } from '../lang/arguments.js';
import { ArrayIndexOutOfBoundsException } from '../lang/exceptions.js';
import { lazy } from '../lang/lazy.js';

/** RFC 1952, section 8. */
const POLYNOMIAL = 0xedb88320;

const remainders = /* @__PURE__ */ lazy(() =>
  Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? POLYNOMIAL : 0);
    return value;
  }),
);

/** `java.util.zip.CRC32`. It finds accidents, and is no defence against an attacker. */
export class CRC32 {
  #state = -1;

  /** Takes the low byte of a number, an array, or `length` bytes of one from `offset`. */
  update(data: number | Bytes, offset?: number, length?: number): void {
    const bytes = typeof data === 'number' ? [data] : rangeOf(data, offset, length, ArrayIndexOutOfBoundsException);
    const table = remainders();
    let state = this.#state;
    for (let i = 0; i < bytes.length; i++) state = table[(state ^ bytes[i]) & 0xff] ^ (state >>> 8);
    this.#state = state;
  }

  /** The checksum so far, from 0 to 2³² - 1. */
  getValue(): bigint {
    return BigInt(~this.#state >>> 0);
  }

  /** Starts again. */
  reset(): void {
    this.#state = -1;
  }
}
