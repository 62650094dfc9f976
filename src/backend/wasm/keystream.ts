import { copyBytes } from '../../lang/bytes.js';
import { lazy } from '../../lang/lazy.js';
import { chooses } from '../choice.js';
import { BLOCK_SIZE, COUNTER_WORD, type KeystreamKernel } from '../ciphers/keystream-kernel.js';
import type { KernelBinary } from './load.js';
import { CHUNK_LENGTH, loadStatefulKernel } from './stateful-kernel.js';

/** The kernels work on four blocks at a time, and write that many even if fewer were asked for. */
const GROUP_SIZE = 256;

/** From this length on, the kernel repays the copying and wiping. */
const MIN_LENGTH = 256;

/** Drives the Salsa20 or the ChaCha kernel, which is compiled at its first use. */
export function wasmKeystream(binary: KernelBinary): KeystreamKernel {
  const load = lazy(() => loadStatefulKernel<{ xor(rounds: number, length: number): void }>(binary));
  return (state, rounds, input, inputOffset, output, outputOffset, length) => {
    const kernel = chooses('wasm', length >= MIN_LENGTH) && load();
    if (!kernel) return false;
    const { memory, data } = kernel;
    kernel.state.set(state);
    for (let done = 0; done < length; done += CHUNK_LENGTH) {
      const size = Math.min(CHUNK_LENGTH, length - done);
      copyBytes(input, inputOffset + done, memory, data, size);
      kernel.exports.xor(rounds, size);
      copyBytes(memory, data, output, outputOffset + done, size);
      kernel.state[COUNTER_WORD] += size / BLOCK_SIZE;
    }
    memory.fill(0, 0, data + Math.min(CHUNK_LENGTH, length) + GROUP_SIZE);
    return true;
  };
}
