import type { KeystreamCore } from '../../backend/ciphers/keystream-kernel.js';
import { salsa20Block } from '../../backend/plain/salsa20.js';
import { binary } from '../../backend/wasm/generated/salsa20.js';
import { wasmKeystream } from '../../backend/wasm/keystream.js';
import { KeystreamEngine, type Variant } from './keystream-engine.js';

/** @internal */
export const SALSA20: KeystreamCore = { block: salsa20Block, kernel: /* @__PURE__ */ wasmKeystream(binary) };

const VARIANT: Variant = { core: SALSA20, keySizes: [16, 32], nonceSize: 8 };

/** Bernstein's Salsa20: a key of 16 or 32 bytes and a nonce of 8, which is too short to be drawn at random. */
export class Salsa20Engine extends KeystreamEngine {
  /** `rounds` is even: 20 by default, 12 and 8 for the reduced variants. */
  constructor(rounds: number = KeystreamEngine.DEFAULT_ROUNDS) {
    super(VARIANT, rounds);
  }

  /** `Salsa20`, or with other than 20 rounds a name such as `Salsa20/12`. */
  getAlgorithmName(): string {
    return this.rounds === KeystreamEngine.DEFAULT_ROUNDS ? 'Salsa20' : `Salsa20/${this.rounds}`;
  }
}
