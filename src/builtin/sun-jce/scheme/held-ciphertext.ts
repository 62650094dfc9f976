import { checkBufferLimit } from '../../../lang/byte-accumulator.js';
import { NO_BYTES, copyBytes, copyOf } from '../../../lang/bytes.js';

/** A multiple of every block size, so that each page can be decrypted as a piece. */
export const PAGE_LENGTH: number = 1024 * 1024;

/** Ciphertext that waits for its tag. It lies in pages, since one array that grew would hold it twice meanwhile. */
export class HeldCiphertext {
  /** How many bytes are held. */
  length = 0;
  /** Only the first is ever shorter than a page. */
  readonly #pages: Uint8Array[] = [NO_BYTES];

  /** All that is held, while that is no more than a page. */
  get firstPage(): Uint8Array {
    return this.#pages[0];
  }

  /** Appends a range, or throws and appends nothing. */
  append(input: Uint8Array, offset: number, length: number): void {
    this.#makeRoom(this.length + length);
    for (let done = 0, count; done < length; done += count) {
      const at = this.length % PAGE_LENGTH;
      count = Math.min(length - done, PAGE_LENGTH - at);
      copyBytes(input, offset + done, this.#pageOf(this.length), at, count);
      this.length += count;
    }
  }

  /** Takes `count` bytes off the end, and gives them. */
  takeLast(count: number): Uint8Array {
    const start = (this.length -= count);
    return new Uint8Array(count).map((_, i) => this.#pageOf(start + i)[(start + i) % PAGE_LENGTH]);
  }

  /** What is held, as arrays that each own their buffer. The caller may overwrite them. */
  pieces(): Uint8Array[] {
    const rest = this.length % PAGE_LENGTH;
    const full = this.#pages.slice(0, (this.length - rest) / PAGE_LENGTH);
    return rest > 0 ? [...full, copyOf(this.#pageOf(this.length), 0, rest)] : full;
  }

  #pageOf(position: number): Uint8Array {
    return this.#pages[Math.floor(position / PAGE_LENGTH)];
  }

  #makeRoom(needed: number): void {
    checkBufferLimit(needed);
    const pages = this.#pages;
    const [first] = pages;
    if (first.length < Math.min(needed, PAGE_LENGTH)) {
      pages[0] = new Uint8Array(Math.min(Math.max(needed, 2 * first.length), PAGE_LENGTH));
      pages[0].set(first);
    }
    while (pages.length * PAGE_LENGTH < needed) pages.push(new Uint8Array(PAGE_LENGTH));
  }
}
