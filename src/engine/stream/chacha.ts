import { nativeChaCha } from '#platform/chacha';
import type { KeystreamCore } from '../../backend/keystream-kernel.js';
import { chaChaBlock } from '../../backend/plain/chacha.js';
import { binary } from '../../backend/wasm/generated/chacha.js';
import { wasmKeystream } from '../../backend/wasm/keystream.js';
import { KeystreamEngine, type Variant } from './keystream-engine.js';

/** @internal */
export const CHACHA: KeystreamCore = {
  block: chaChaBlock,
  kernels: [nativeChaCha, /* @__PURE__ */ wasmKeystream(binary)],
};

const VARIANT: Variant = { core: CHACHA, keySizes: [16, 32], nonceSize: 8 };

/** Bernstein's original ChaCha: a key of 16 or 32 bytes and a nonce of 8. For RFC 8439's, see `ChaCha7539Engine`. */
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
