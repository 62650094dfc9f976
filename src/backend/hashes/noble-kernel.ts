// Hashes of @noble/hashes as kernels.
import * as noble from '../noble.js';
import { type HashKernel, type HashState, stateKernel } from './hash-kernel.js';

/** A hash in progress, as noble's `create` gives it. */
interface NobleHash {
  update(input: Uint8Array): unknown;
  digest(): Uint8Array;
  xofInto?(output: Uint8Array): unknown;
  destroy(): void;
  clone(): NobleHash;
}

function move(hash: Uint8Array, output: Uint8Array, offset: number): void {
  output.set(hash, offset);
  hash.fill(0);
}

class NobleState implements HashState {
  readonly #hash: NobleHash;

  constructor(hash: NobleHash) {
    this.#hash = hash;
  }

  update(input: Uint8Array): void {
    this.#hash.update(input);
  }

  finish(output: Uint8Array, offset: number): void {
    move(this.#hash.digest(), output, offset);
  }

  squeeze(output: Uint8Array): void {
    this.#hash.xofInto?.(output);
  }

  wipe(): void {
    this.#hash.destroy();
  }

  copy(): HashState {
    return new NobleState(this.#hash.clone());
  }
}

/** A hash that takes no options: `nobleKernel(noble.md5)`. */
export function nobleKernel(hash: () => noble.CHash): HashKernel {
  return {
    start: () => new NobleState(hash().create()),
    once: (input, output, offset) => move(hash()(input), output, offset),
    pbkdf2: (password, salt, c, dkLen) => noble.pbkdf2()(hash(), password, salt, { c, dkLen }),
  };
}

/** A hash that takes options: `nobleVariant(() => noble.blake2b().create({ dkLen: 20 }))`. */
export function nobleVariant(create: () => NobleHash): HashKernel {
  return stateKernel(() => new NobleState(create()));
}
