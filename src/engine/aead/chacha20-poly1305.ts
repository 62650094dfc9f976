import type { AeadMessage } from '../../backend/message.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import type { KeyParameter } from '../parameters.js';
import { type AeadRules, type AeadSetup, BufferedAead } from './buffered-aead.js';
import { chaCha20Poly1305Message } from './chacha20-poly1305-message.js';

const RULES: AeadRules = {
  unit: 64,
  nonceBytes: [12, 12],
  tagBits: [128, 128, 8],
  defaultTagBits: 128,
  takesLateAad: false,
  usesNonceAt: 'input',
};

/** ChaCha20-Poly1305 (RFC 8439): a 32-byte key, a new 12-byte nonce for each message, and a 128-bit tag. */
export class ChaCha20Poly1305 extends BufferedAead {
  /** Makes a cipher that awaits `init`. */
  constructor() {
    super(RULES);
  }

  /** The same as the constructor, as on the other modes. */
  static newInstance(): ChaCha20Poly1305 {
    return new ChaCha20Poly1305();
  }

  /** `ChaCha20Poly1305`. */
  getAlgorithmName(): string {
    return 'ChaCha20Poly1305';
  }

  /** @internal */
  protected setKey(key: KeyParameter | null): void {
    const length = key?.getKey().length ?? 32;
    if (length !== 32) throw new IllegalArgumentException(`A ChaCha20Poly1305 key has 32 bytes, not ${length}`);
  }

  /** @internal */
  protected start({ key, encrypting, nonce }: AeadSetup, length: number): AeadMessage {
    return chaCha20Poly1305Message(key, encrypting, nonce, length);
  }
}
