import { nativeMessage } from '#platform/ciphers';
import {
  COUNTER_WORD,
  KEY_WORD,
  type KeystreamCore,
  LONG_KEY_CONSTANT,
} from '../../backend/ciphers/keystream-kernel.js';
import { chaChaBlock } from '../../backend/plain/chacha.js';
import { binary } from '../../backend/wasm/generated/chacha.js';
import { wasmKeystream } from '../../backend/wasm/keystream.js';
import { wiping, writeInt32LE } from '../../lang/bytes.js';
import { KeystreamEngine, type Variant } from './keystream-engine.js';

function bytesOf(state: Int32Array, from: number, to: number): Uint8Array {
  const bytes = new Uint8Array(4 * (to - from));
  for (let i = from; i < to; i++) writeInt32LE(bytes, 4 * (i - from), state[i]);
  return bytes;
}

/** @internal */
export const CHACHA: KeystreamCore = {
  block: chaChaBlock,
  kernel: /* @__PURE__ */ wasmKeystream(binary),
  // The platform has only 20 rounds and 32-byte keys. Its IV is the counter and the nonce together.
  startNative(state, rounds, length) {
    if (rounds !== 20 || state[1] !== LONG_KEY_CONSTANT) return undefined;
    const setup = { mode: 'Stream', encrypting: true, iv: bytesOf(state, COUNTER_WORD, state.length) } as const;
    return wiping(bytesOf(state, KEY_WORD, COUNTER_WORD), (key) => nativeMessage('ChaCha20', key, setup, length));
  },
};

const VARIANT: Variant = { core: CHACHA, keySizes: [16, 32], nonceSize: 8 };

/**
 * Bernstein's original ChaCha: a key of 16 or 32 bytes and a nonce of 8. For RFC 8439's, see `ChaCha7539Engine`.
 *
 * Unlike Java's, it does not extend `Salsa20Engine`.
 */
export class ChaChaEngine extends KeystreamEngine {
  /** `rounds` is even: 20 by default, 12 and 8 for the reduced variants. */
  constructor(rounds: number = KeystreamEngine.DEFAULT_ROUNDS) {
    super(VARIANT, rounds);
  }

  /** The name with the number of rounds, such as `ChaCha20`. */
  getAlgorithmName(): string {
    return `ChaCha${this.rounds}`;
  }
}
