// AES on OpenSSL. Setting up a cipher costs microseconds, so only long inputs come here.
import { copyOf, xorBytes } from '../../lang/bytes.js';
import { Operation } from '../aes-operation.js';
import { chooses } from '../choice.js';
import type { AeadMessage } from '../kernel.js';
import { OpensslAeadMessage, openCipher, pump } from './openssl-cipher.js';

/** From this length on, OpenSSL repays its set-up. */
export const MIN_LENGTH = 768;
/** The same where each block waits for the last, which slows WebAssembly more. */
export const MIN_CHAINED_LENGTH = 256;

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
  const cipher = openCipher(`aes-${8 * key.length}-${mode.name}`, !mode.decrypts, key, state);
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
  const cipher = openCipher(`aes-${8 * key.length}-gcm`, encrypting, key, nonce, tagLength);
  return cipher && new OpensslAeadMessage(cipher, tagLength);
}
