// SHA-1 and SHA-2 in WebAssembly SIMD.
import { MIN_NATIVE_LENGTH } from '#platform/hashes';
import { copyBytes, dataView, writeInt32BE } from '../../lang/bytes.js';
import { lazy } from '../../lang/lazy.js';
import { BlockHashState, type Compression, writePadding } from '../hashes/block-hash.js';
import { chooses } from '../choice.js';
import type { HashKernel } from '../hashes/hash-kernel.js';
import { binary } from './generated/sha.js';
import { type WasmKernel, enter, loadKernel } from './load.js';
import { DATA, DATA_LENGTH, type Family, LINK, STATE, SUM } from './sha-layout.js';
import type { ShaShape } from './sha-shapes.js';

interface Exports {
  absorb(family: Family, length: number): void;
  chain(family: Family, size: number, rounds: number): void;
}

interface ShaModule extends WasmKernel<Exports> {
  readonly view: DataView;
}

const load = /* @__PURE__ */ lazy((): ShaModule | undefined => {
  const kernel = loadKernel<Exports>(binary);
  return kernel && { ...kernel, view: dataView(kernel.memory) };
});

/** The kernel, if it can run and is the fastest for `length` bytes. By default that is a message of any length. */
function chosen(length = Number.MAX_SAFE_INTEGER): ShaModule | undefined {
  return chooses('wasm', length < MIN_NATIVE_LENGTH) ? load() : undefined;
}

/** Starts a call from this state. */
function begin(module: ShaModule, words: ArrayLike<number>): void {
  enter(module, STATE);
  for (let i = 0; i < words.length; i++) module.view.setInt32(STATE + 4 * i, words[i], true);
}

function stateWord(module: ShaModule, index: number): number {
  return module.view.getInt32(STATE + 4 * index, true);
}

/** Wipes all that a call has touched, up to `end`. */
function leave(module: ShaModule, end: number): void {
  module.memory.fill(0, STATE, end);
  module.isDirty = false;
}

function compression(module: ShaModule, family: Family): Compression {
  return (words, input, offset, length) => {
    begin(module, words);
    for (let done = 0; done < length; done += DATA_LENGTH) {
      const count = Math.min(length - done, DATA_LENGTH);
      copyBytes(input, offset + done, module.memory, DATA, count);
      module.exports.absorb(family, count);
    }
    for (let i = 0; i < words.length; i++) words[i] = stateWord(module, i);
    leave(module, DATA + Math.min(length, DATA_LENGTH));
  };
}

/** A member of SHA-1 or SHA-2. Where WebAssembly cannot run, or is not the fastest, the work goes to `next`. */
export function wasmSha(shape: ShaShape, next: HashKernel): HashKernel {
  const { family, iv, size, blockSize } = shape;
  return {
    start() {
      const module = chosen();
      return module ? new BlockHashState(shape, compression(module, family)) : next.start();
    },
    once(input, output, offset) {
      const module = chosen(input.length);
      if (!module) return next.once(input, output, offset);
      begin(module, iv);
      module.memory.set(input, DATA);
      const end = writePadding(shape, input.length, module.memory, DATA + input.length);
      module.exports.absorb(family, end - DATA);
      for (let i = 0; i < size / 4; i++) writeInt32BE(output, offset + 4 * i, stateWord(module, i));
      leave(module, end);
    },
    pbkdf2: (...input) => (chosen() ? undefined : next.pbkdf2?.(...input)),
    pbkdf2Later: next.pbkdf2Later,
    chain(innerKey, outerKey, link, sum, rounds) {
      const module = chosen(size);
      if (!module) return false;
      const { memory } = module;
      begin(module, iv);
      memory.set(innerKey, DATA);
      memory.set(outerKey, DATA + blockSize);
      memory.set(link, LINK);
      memory.set(sum, SUM);
      writePadding(shape, blockSize + size, memory, LINK + size);
      module.exports.chain(family, size, rounds);
      copyBytes(memory, LINK, link, 0, size);
      copyBytes(memory, SUM, sum, 0, size);
      leave(module, DATA + 2 * blockSize);
      return true;
    },
  };
}
