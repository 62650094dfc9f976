import { CHACHA } from './chacha.js';
import { KeystreamEngine, type Variant } from './keystream-engine.js';

const VARIANT: Variant = { core: CHACHA, keySizes: [32], nonceSize: 12 };

/**
 * ChaCha20 as in RFC 7539 and RFC 8439: a key of 32 bytes, a nonce of 12, and 256 GiB of keystream for each nonce.
 *
 * Unlike Java's, it does not extend `Salsa20Engine`.
 */
export class ChaCha7539Engine extends KeystreamEngine {
  /** Always runs 20 rounds. The counter starts at 0: for another, call `seekTo(64 * counter)` after `init`. */
  constructor() {
    super(VARIANT, KeystreamEngine.DEFAULT_ROUNDS);
  }

  /** `ChaCha7539`. */
  getAlgorithmName(): string {
    return 'ChaCha7539';
  }
}
