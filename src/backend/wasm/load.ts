import { fromHex } from '../../lang/hex.js';

/** The builds of a kernel in hexadecimal, fastest first. Only the last does without relaxed SIMD. */
export type KernelBinary = readonly string[];

/** A running kernel. All ciphers share it, so a call brings its own state in, and takes it out and wipes it after. */
export interface WasmKernel<Exports> {
  readonly exports: Exports;
  /** The kernel's whole memory, which never grows. */
  readonly memory: Uint8Array;
  /** Set from the start of a call to its wipe. A stack overflow or a timeout in between leaves it set. */
  isDirty?: boolean;
}

/**
 * How a runtime declines a kernel: `CompileError` without SIMD or under a Content-Security-Policy, for which older
 * browsers throw `EvalError`, and `RangeError` if it will not compile synchronously or has no room for the memory.
 */
const REFUSALS = ['CompileError', 'EvalError', 'RangeError'];

/** Compiles a kernel synchronously. Gives nothing where WebAssembly or its SIMD is missing or forbidden. */
export function loadKernel<Exports>(binary: KernelBinary): WasmKernel<Exports> | undefined {
  if (typeof WebAssembly === 'undefined') return undefined;
  try {
    let bytes = fromHex(binary[0]);
    for (let i = 1; i < binary.length && !WebAssembly.validate(bytes); i++) bytes = fromHex(binary[i]);
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    const memory = new Uint8Array((exports.memory as WebAssembly.Memory).buffer);
    // V8 keeps the original as a dictionary, which slows each call.
    return { exports: { ...exports } as Exports, memory };
  } catch (error) {
    if (REFUSALS.includes((error as Error).name)) return undefined;
    throw error;
  }
}

/** Starts a call that relies on zeros from `start` on, and wipes them anew if the last call never reached its end. */
export function enter(kernel: WasmKernel<unknown>, start: number): void {
  if (kernel.isDirty) kernel.memory.fill(0, start);
  kernel.isDirty = true;
}
