// AES and GHASH in WebAssembly SIMD, where no address and no branch depends on a key or on the data.
import { NO_BYTES, copyBytes } from '../../lang/bytes.js';
import { IllegalStateException } from '../../lang/exceptions.js';
import { lazy } from '../../lang/lazy.js';
import { type Prefixes, prefixesOf } from '../../lang/scratch.js';
import { AesKernel } from '../ciphers/aes-kernel.js';
import { type AesOperation, GcmStep } from '../ciphers/aes-operation.js';
import {
  type AeadMessageSetup,
  type AnySetup,
  MAX_GCM_LENGTH,
  type Message,
  TaggedMessage,
  withinLimit,
} from '../message.js';
import { DATA, DATA_LENGTH, KEY, NONCE, STATE, WORK } from './aes-layout.js';
import { binary } from './generated/aes.js';
import { type WasmKernel, enter, loadKernel } from './load.js';

interface Exports {
  expandKey(keyLength: number): void;
  run(operation: AesOperation, keyLength: number, length: number): void;
  ghash(length: number): void;
  gcm(step: GcmStep, keyLength: number, length: number, aadLength: number, dataLength: number): void;
}

interface AesModule extends WasmKernel<Exports> {
  /** The memory from `STATE` on, and from `DATA` on. */
  readonly state: Prefixes;
  readonly data: Prefixes;
}

/** The kernel, or nothing where WebAssembly cannot run. */
export const aesModule: () => AesModule | undefined = /* @__PURE__ */ lazy(() => {
  const kernel = loadKernel<Exports>(binary);
  if (!kernel) return undefined;
  return {
    ...kernel,
    state: prefixesOf(kernel.memory.subarray(STATE)),
    data: prefixesOf(kernel.memory.subarray(DATA)),
  };
});

/** Keeping the round keys takes an allocation, which costs as much as expanding the key this many times. */
const EXPANSIONS_BEFORE_KEEPING = 4;

/** In GCM a chunk shares `DATA` with as much keystream, and with three more blocks. */
const GCM_CHUNK_LENGTH = DATA_LENGTH / 2 - 512;

/** Takes the state out, and wipes all that a call over `length` bytes has touched. */
function leave(module: AesModule, state: Uint8Array, length: number): void {
  if (state.length > 0) state.set(module.state(state.length));
  module.memory.fill(0, STATE, DATA + Math.min(length, DATA_LENGTH));
  module.isDirty = false;
}

/** The AES kernel in WebAssembly. */
export class WasmAes extends AesKernel {
  readonly #module: AesModule;
  readonly #key: Uint8Array;
  #isWiped = false;
  #expansions = 0;
  #roundKeys: Uint8Array | undefined;

  /** Borrows the key. */
  constructor(module: AesModule, key: Uint8Array, isForward: boolean) {
    super(isForward);
    this.#module = module;
    this.#key = key;
  }

  override start(setup: AnySetup): Message | undefined {
    return setup.mode === 'GCM' && setup.iv.length === 12 ? new WasmGcm(this, setup) : super.start(setup);
  }

  protected run(
    operation: AesOperation,
    state: Uint8Array,
    input: Uint8Array,
    inputOffset: number,
    output: Uint8Array,
    outputOffset: number,
    length: number,
  ): void {
    const { exports, memory, data } = this.#module;
    this.#loadKey();
    memory.set(state, STATE);
    for (let done = 0; done < length; done += DATA_LENGTH) {
      const count = Math.min(length - done, DATA_LENGTH);
      copyBytes(input, inputOffset + done, memory, DATA, count);
      exports.run(operation, this.#key.length, count);
      output.set(data(count), outputOffset + done);
    }
    leave(this.#module, state, length);
  }

  /** Runs a piece of a GCM message, which has so much associated data, and so much data before this piece. */
  gcm(
    step: GcmStep,
    state: Uint8Array,
    input: Uint8Array,
    from: number,
    output: Uint8Array,
    to: number,
    length: number,
    aadLength: number,
    dataLength: number,
  ): void {
    const { exports, memory, data } = this.#module;
    this.#loadKey();
    memory.set(state, STATE);
    let done = 0;
    do {
      const count = Math.min(length - done, GCM_CHUNK_LENGTH);
      copyBytes(input, from + done, memory, DATA, count);
      exports.gcm(step, this.#key.length, count, aadLength, step === GcmStep.Aad ? 0 : dataLength + done);
      if (step !== GcmStep.Aad) output.set(data(count), to + done);
      done += count;
    } while (done < length);
    leave(this.#module, state, 2 * length + 96);
  }

  wipe(): void {
    this.#isWiped = true;
    this.#roundKeys?.fill(0);
  }

  #loadKey(): void {
    if (this.#isWiped)
      throw new IllegalStateException('The key of this message was wiped or replaced. Call init again');
    const { exports, memory } = this.#module;
    enter(this.#module, STATE);
    memory.set(this.#roundKeys ?? this.#key, KEY);
    if (this.#roundKeys) return;
    exports.expandKey(this.#key.length);
    if (++this.#expansions > EXPANSIONS_BEFORE_KEEPING) this.#roundKeys = memory.slice(KEY, WORK);
  }
}

/** GCM under a nonce of 12 bytes. Each piece leaves the tag that would end the message, so a short one is one call. */
class WasmGcm extends TaggedMessage {
  readonly #kernel: WasmAes;
  readonly #step: GcmStep;
  /** The kernel's memory from `STATE` up to `KEY`. */
  readonly #state = new Uint8Array(KEY - STATE);
  #aadLength = 0;
  #dataLength = 0;

  constructor(kernel: WasmAes, { encrypting, iv, tagLength }: AeadMessageSetup) {
    super(tagLength);
    this.#kernel = kernel;
    this.#step = encrypting ? GcmStep.Encrypt : GcmStep.Decrypt;
    copyBytes(iv, 0, this.#state, NONCE - STATE, iv.length);
  }

  addAad(input: Uint8Array, offset: number, length: number): void {
    this.#aadLength = length;
    this.#kernel.gcm(GcmStep.Aad, this.#state, input, offset, NO_BYTES, 0, length, length, 0);
  }

  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    if (length === 0) return;
    const before = this.#dataLength;
    this.#dataLength = withinLimit(before + length, MAX_GCM_LENGTH);
    this.#kernel.gcm(this.#step, this.#state, input, from, output, to, length, this.#aadLength, before);
  }

  wipe(): void {
    this.#state.fill(0);
  }

  protected tag(): Uint8Array {
    if (this.#aadLength + this.#dataLength === 0) this.addAad(NO_BYTES, 0, 0);
    return this.#state;
  }
}

/** Absorbs whole blocks into `state`. */
export function wasmGhash(
  module: AesModule,
  key: Uint8Array,
  state: Uint8Array,
  input: Uint8Array,
  offset: number,
  length: number,
): void {
  const { exports, memory } = module;
  enter(module, STATE);
  memory.set(key, KEY);
  memory.set(state, STATE);
  for (let done = 0; done < length; done += DATA_LENGTH) {
    const count = Math.min(length - done, DATA_LENGTH);
    copyBytes(input, offset + done, memory, DATA, count);
    exports.ghash(count);
  }
  leave(module, state, length);
}
