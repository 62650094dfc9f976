import { copyOf } from '../lang/bytes.js';
import { chooses } from './choice.js';
import { plainGhash } from './plain/ghash.js';
import { aesModule, wasmGhash } from './wasm/aes.js';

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

/** GHASH (SP 800-38D, section 6.4) over pieces of any size. */
export class Ghash {
  readonly #key: Uint8Array;
  /** The hash of the whole blocks, plus the bytes of an unfinished one. */
  readonly #state: Uint8Array;
  #pending = 0;

  /** Borrows both arrays. `state` is the hash to go on from, and holds the result after `pad`. */
  constructor(key: Uint8Array, state: Uint8Array = new Uint8Array(16)) {
    this.#key = key;
    this.#state = state;
  }

  /** Absorbs the next piece. */
  update(input: Uint8Array, offset: number, length: number): void {
    const end = offset + length;
    while (offset < end) {
      if (this.#pending === 0 && end - offset >= 16) {
        const whole = end - offset - ((end - offset) % 16);
        ghash(this.#key, this.#state, input, offset, whole);
        offset += whole;
      } else {
        this.#state[this.#pending++] ^= input[offset++];
        if (this.#pending === 16) this.pad();
      }
    }
  }

  /** Fills an unfinished block with zeros, and gives the state itself. */
  pad(): Uint8Array {
    if (this.#pending > 0) multiply(this.#state, this.#key);
    this.#pending = 0;
    return this.#state;
  }

  /** What `pad` would give, as a copy. The unfinished block stays open. */
  peek(): Uint8Array {
    const hash = copyOf(this.#state);
    if (this.#pending > 0) multiply(hash, this.#key);
    return hash;
  }

  /** Overwrites the state. The key is its owner's to wipe. */
  wipe(): void {
    this.#state.fill(0);
    this.#pending = 0;
  }
}
