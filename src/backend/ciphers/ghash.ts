import { copyBytes, copyOf, writeInt32BE } from '../../lang/bytes.js';
import { chooses } from '../choice.js';
import { plainGhash } from '../plain/ghash.js';
import { aesModule, wasmGhash } from '../wasm/aes.js';

const ZERO_BLOCK = /* @__PURE__ */ new Uint8Array(16);

/** Absorbs whole blocks: for each, `state` becomes (`state` + block) · `key` in GCM's field. Both are 16 bytes long. */
export function ghash(key: Uint8Array, state: Uint8Array, input: Uint8Array, offset: number, length: number): void {
  const module = chooses('wasm') && aesModule();
  if (module) wasmGhash(module, key, state, input, offset, length);
  else plainGhash(key, state, input, offset, length);
}

/** Multiplies `element` by `factor`, which may be the same array, in GCM's field. */
export function multiply(element: Uint8Array, factor: Uint8Array): void {
  ghash(factor, element, ZERO_BLOCK, 0, 16);
}

/** The block that ends a hash: two lengths in bits, 64 bits each. */
export function lengthsBlock(first: number, second: number): Uint8Array {
  const block = new Uint8Array(16);
  writeInt32BE(block, 0, first / 2 ** 29);
  writeInt32BE(block, 4, first << 3);
  writeInt32BE(block, 8, second / 2 ** 29);
  writeInt32BE(block, 12, second << 3);
  return block;
}

/** A kernel call costs more than hashing this many bytes, so shorter pieces wait for more. */
const BUFFER_LENGTH = 64;

/** GHASH (SP 800-38D, section 6.4) over pieces of any size. */
export class Ghash {
  readonly #key: Uint8Array;
  readonly #state = new Uint8Array(16);
  /** Zero from `#buffered` on. */
  readonly #buffer = new Uint8Array(BUFFER_LENGTH);
  #buffered = 0;

  /** Borrows the key. */
  constructor(key: Uint8Array) {
    this.#key = key;
  }

  /** Absorbs the next piece. */
  update(input: Uint8Array, offset: number, length: number): void {
    for (let count; length > 0; offset += count, length -= count) {
      if (this.#buffered === BUFFER_LENGTH) this.#flush();
      if (this.#buffered === 0 && length > BUFFER_LENGTH) {
        count = length - (length % 16);
        ghash(this.#key, this.#state, input, offset, count);
      } else {
        count = Math.min(length, BUFFER_LENGTH - this.#buffered);
        copyBytes(input, offset, this.#buffer, this.#buffered, count);
        this.#buffered += count;
      }
    }
  }

  /** Fills an unfinished block with zeros. */
  pad(): void {
    this.#buffered += -this.#buffered & 15;
  }

  /** Pads, and gives the hash itself, not a copy. */
  digest(): Uint8Array {
    this.pad();
    if (this.#buffered > 0) this.#flush();
    return this.#state;
  }

  /** What `digest` would give, as a copy. An unfinished block stays open. */
  peek(): Uint8Array {
    const hash = copyOf(this.#state);
    if (this.#buffered > 0) ghash(this.#key, hash, this.#buffer, 0, this.#buffered + (-this.#buffered & 15));
    return hash;
  }

  /** Overwrites the hash and any waiting bytes. The key is its owner's to wipe. */
  wipe(): void {
    this.#state.fill(0);
    this.#buffer.fill(0);
  }

  #flush(): void {
    ghash(this.#key, this.#state, this.#buffer, 0, this.#buffered);
    this.#buffer.fill(0);
    this.#buffered = 0;
  }
}
