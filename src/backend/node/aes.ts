// AES on OpenSSL. Setting up a cipher costs microseconds, so only long inputs come here.
import type { Cipher, CipherGCM, CipherGCMTypes, Decipher, DecipherGCM } from 'node:crypto';
import { copyBytes, copyOf, xorBytes } from '../../lang/bytes.js';
import { Operation } from '../aes-operation.js';
import { chooses } from '../choice.js';
import type { AeadMessage } from '../kernel.js';
import { nodeCrypto } from './openssl.js';

/** From these lengths on, OpenSSL repays its set-up: sooner where each block waits for the last, which slows WebAssembly. */
export const MIN_LENGTH = 768;
export const MIN_CHAINED_LENGTH = 256;

/** node:crypto allocates every result. At this size the allocator reuses memory that is still in the cache. */
export const SLICE_LENGTH = 64 * 1024;

interface Mode {
  readonly name: string;
  readonly decrypts?: true;
  readonly isChained?: true;
  /** Moves the state past `blocks` blocks, given the last one as it went in and as it came out. */
  advance?(state: Uint8Array, lastInput: Uint8Array, lastOutput: Uint8Array, blocks: number): void;
}

const keepInput: Mode['advance'] = (state, lastInput) => state.set(lastInput);
const keepOutput: Mode['advance'] = (state, _lastInput, lastOutput) => state.set(lastOutput);

const MODES: Record<Operation, Mode> = {
  [Operation.Encrypt]: { name: 'ecb' },
  [Operation.Decrypt]: { name: 'ecb', decrypts: true },
  [Operation.CbcEncrypt]: { name: 'cbc', isChained: true, advance: keepOutput },
  [Operation.CbcDecrypt]: { name: 'cbc', decrypts: true, advance: keepInput },
  [Operation.CfbEncrypt]: { name: 'cfb', isChained: true, advance: keepOutput },
  [Operation.CfbDecrypt]: { name: 'cfb', decrypts: true, advance: keepInput },
  [Operation.Ofb]: {
    name: 'ofb',
    isChained: true,
    advance: (state, lastInput, lastOutput) => xorBytes(lastInput, 0, lastOutput, 0, state, 0, 16),
  },
  [Operation.Ctr]: {
    name: 'ctr',
    advance(state, _lastInput, _lastOutput, blocks) {
      for (let i = 15, carry = blocks; i >= 0; i--, carry = Math.floor(carry / 256)) state[i] = carry += state[i];
    },
  },
};

/** Gives nothing where the runtime lacks the mode or refuses the IV or the tag length. */
function open(
  mode: string,
  decrypts: boolean | undefined,
  key: Uint8Array,
  iv: Uint8Array,
  options?: { authTagLength: number },
): Cipher | Decipher | undefined {
  const name = `aes-${8 * key.length}-${mode}` as CipherGCMTypes;
  try {
    const crypto = nodeCrypto();
    return decrypts ? crypto.createDecipheriv(name, key, iv, options) : crypto.createCipheriv(name, key, iv, options);
  } catch {
    return undefined;
  }
}

function pump(
  cipher: Cipher | Decipher,
  input: Uint8Array,
  inputOffset: number,
  output: Uint8Array,
  outputOffset: number,
  length: number,
): void {
  for (let done = 0; done < length; done += SLICE_LENGTH) {
    const start = inputOffset + done;
    const result = cipher.update(input.subarray(start, start + Math.min(length - done, SLICE_LENGTH)));
    output.set(result, outputOffset + done);
    result.fill(0);
  }
}

/** Does the work of `AesKernel.run` if the platform is the fastest at it, and tells whether it did. */
export function runNativeAes(
  key: Uint8Array,
  operation: Operation,
  state: Uint8Array,
  input: Uint8Array,
  inputOffset: number,
  output: Uint8Array,
  outputOffset: number,
  length: number,
): boolean {
  const mode = MODES[operation];
  if (!chooses('openssl', length >= (mode.isChained ? MIN_CHAINED_LENGTH : MIN_LENGTH)) || length === 0) return false;
  const cipher = open(mode.name, mode.decrypts, key, state);
  if (!cipher) return false;
  const lastInput = copyOf(input, inputOffset + length - 16, 16);
  pump(cipher.setAutoPadding(false), input, inputOffset, output, outputOffset, length);
  // Makes OpenSSL wipe its key schedule now, rather than at garbage collection.
  cipher.final();
  const lastOutput = copyOf(output, outputOffset + length - 16, 16);
  mode.advance?.(state, lastInput, lastOutput, length / 16);
  lastInput.fill(0);
  lastOutput.fill(0);
  return true;
}

class OpensslGcm implements AeadMessage {
  readonly #cipher: CipherGCM & DecipherGCM;
  readonly #tagLength: number;
  #ended = false;

  constructor(cipher: Cipher | Decipher, tagLength: number) {
    this.#cipher = cipher as CipherGCM & DecipherGCM;
    this.#tagLength = tagLength;
  }

  addAad(input: Uint8Array, offset: number, length: number): void {
    this.#cipher.setAAD(input.subarray(offset, offset + length));
  }

  transform(input: Uint8Array, inputOffset: number, output: Uint8Array, outputOffset: number, length: number): void {
    pump(this.#cipher, input, inputOffset, output, outputOffset, length);
  }

  seal(output: Uint8Array, offset: number): void {
    this.#end();
    copyBytes(this.#cipher.getAuthTag(), 0, output, offset, this.#tagLength);
  }

  verify(tag: Uint8Array, offset: number): boolean {
    this.#cipher.setAuthTag(copyOf(tag, offset, this.#tagLength));
    return this.#end();
  }

  wipe(): void {
    if (!this.#ended) this.#end();
  }

  /** Frees OpenSSL's state, which wipes it. node:crypto reports a wrong or missing tag by throwing. */
  #end(): boolean {
    this.#ended = true;
    try {
      this.#cipher.final();
      return true;
    } catch {
      return false;
    }
  }
}

/**
 * The platform's AES-GCM, if it is the fastest for the message. It takes one piece of associated data, ahead of the
 * data: after a second `setAAD`, Deno gives a wrong tag.
 */
export function nativeAesGcm(
  key: Uint8Array,
  encrypting: boolean,
  nonce: Uint8Array,
  tagLength: number,
  expectedLength: number,
): AeadMessage | undefined {
  if (!chooses('openssl', expectedLength >= MIN_LENGTH)) return undefined;
  const cipher = open('gcm', !encrypting, key, nonce, { authTagLength: tagLength });
  return cipher && new OpensslGcm(cipher, tagLength);
}
