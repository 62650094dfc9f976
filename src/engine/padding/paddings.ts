import { randomBytes } from '../../lang/random.js';

/** Fills a message's last block. */
export interface Padding {
  /** Writes `count` bytes of padding at `offset`. */
  add(bytes: Uint8Array, offset: number, count: number): void;
  /** How many bytes before `end` are padding, or 0 if it is malformed. It has no early exit. */
  measure(bytes: Uint8Array, end: number, blockSize: number): number;
}

/** RFC 5652, section 6.3: every byte is the count. */
export const pkcs7: Padding = {
  add(bytes: Uint8Array, offset: number, count: number): void {
    for (let i = 0; i < count; i++) bytes[offset + i] = count;
  },
  measure(bytes: Uint8Array, end: number, blockSize: number): number {
    const count = iso10126.measure(bytes, end, blockSize);
    let difference = 0;
    for (let i = 0; i < blockSize; i++) difference |= (bytes[end - 1 - i] ^ count) & ((i - count) >> 31);
    return count & ((difference - 1) >> 31);
  },
};

/** ISO 10126: random bytes, then the count. */
export const iso10126: Padding = {
  add(bytes: Uint8Array, offset: number, count: number): void {
    bytes.set(randomBytes(count - 1), offset);
    bytes[offset + count - 1] = count;
  },
  measure(bytes: Uint8Array, end: number, blockSize: number): number {
    return bytes[end - 1] & ~((blockSize - bytes[end - 1]) >> 31);
  },
};
