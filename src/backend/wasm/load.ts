import { unpack } from '../../lang/bytes.js';

/** A running kernel. All ciphers share it, so a call brings its own state in, and takes it out and wipes it after. */
export interface WasmKernel<Exports> {
  readonly exports: Exports;
  /** The kernel's whole memory, which never grows. */
  readonly memory: Uint8Array;
}

/** Compiles a kernel synchronously. Gives nothing where WebAssembly or its SIMD is missing or forbidden. */
export function loadKernel<Exports>(binary: string): WasmKernel<Exports> | undefined {
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(unpack(binary)));
    return { exports: exports as Exports, memory: new Uint8Array((exports.memory as WebAssembly.Memory).buffer) };
  } catch {
    return undefined;
  }
}
