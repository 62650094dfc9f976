import { copyBytes } from '../../lang/bytes.js';
import { lazy } from '../../lang/lazy.js';
import { chooses } from '../choice.js';
import { binary } from './generated/blowfish.js';
import { CHUNK_LENGTH, loadStatefulKernel } from './stateful-kernel.js';

/** From this length on, the kernel repays copying the key schedule in and wiping it. */
const MIN_LENGTH = 512;

const load = /* @__PURE__ */ lazy(() =>
  loadStatefulKernel<Record<'encrypt' | 'decrypt', (length: number) => void>>(binary),
);

/** Runs Blowfish in CBC mode if WebAssembly is the fastest at it, and tells whether it did. */
export function wasmBlowfishCbc(
  schedule: Int32Array,
  forEncryption: boolean,
  state: Uint8Array,
  input: Uint8Array,
  inputOffset: number,
  output: Uint8Array,
  outputOffset: number,
  length: number,
): boolean {
  const kernel = chooses('wasm', length >= MIN_LENGTH) && load();
  if (!kernel) return false;
  const { exports, memory, data } = kernel;
  const run = forEncryption ? exports.encrypt : exports.decrypt;
  memory.set(state);
  new Int32Array(memory.buffer, kernel.state.byteLength).set(schedule);
  for (let done = 0; done < length; done += CHUNK_LENGTH) {
    const size = Math.min(CHUNK_LENGTH, length - done);
    copyBytes(input, inputOffset + done, memory, data, size);
    run(size);
    copyBytes(memory, data, output, outputOffset + done, size);
  }
  copyBytes(memory, 0, state, 0, state.length);
  memory.fill(0, 0, data + Math.min(CHUNK_LENGTH, length));
  return true;
}
