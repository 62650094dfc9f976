import { type KernelBinary, type WasmKernel, loadKernel } from './load.js';

/** How much data a kernel takes at a time. It stays in the first-level cache between the copy in and the copy out. */
export const CHUNK_LENGTH = 16 * 1024;

/** A kernel whose memory holds up to sixteen words of state, then its own scratch space, then the data. */
export interface StatefulKernel<Exports> extends WasmKernel<Exports> {
  readonly state: Int32Array;
  /** Where the data starts. */
  readonly data: number;
}

/** Compiles such a kernel. Gives nothing where WebAssembly cannot run, or where typed arrays are not little-endian. */
export function loadStatefulKernel<Exports>(binary: KernelBinary): StatefulKernel<Exports> | undefined {
  const kernel = loadKernel<Exports & { DATA: WebAssembly.Global }>(binary);
  if (!kernel || new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) return undefined;
  return { ...kernel, state: new Int32Array(kernel.memory.buffer, 0, 16), data: kernel.exports.DATA.value };
}
