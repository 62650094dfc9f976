import type { AeadMessage, WholeMessage } from '../../backend/message.js';
import type { BlockCipher } from '../block-cipher.js';
import { AeadMode, type AeadModeRules } from './aead-mode.js';
import { type AeadSetup, messageSetup } from './buffered-aead.js';
import { GcmWithLateAad } from './gcm-late-aad.js';
import { gcmMessage } from './gcm-message.js';

const RULES: AeadModeRules = {
  name: 'GCM',
  blockSizes: [16],
  unit: 16,
  nonceBytes: [1, Infinity],
  tagBits: [32, 128, 8],
  defaultTagBits: 128,
  takesLateAad: true,
  usesNonceAt: 'init',
};

/** Galois/Counter Mode (SP 800-38D). Give each message a new nonce, best of 12 bytes. */
export class GCMBlockCipher extends AeadMode {
  /** Wraps a cipher with 16-byte blocks. */
  constructor(cipher: BlockCipher) {
    super(cipher, RULES);
  }

  /** The same as `new GCMBlockCipher(cipher)`, as later versions of BouncyCastle spell it. */
  static newInstance(cipher: BlockCipher): GCMBlockCipher {
    return new GCMBlockCipher(cipher);
  }

  /** @internal */
  protected start(setup: AeadSetup, length: number): AeadMessage {
    const message = gcmMessage(this.engine, messageSetup('GCM', setup), length);
    return new GcmWithLateAad(message, this.engine, setup.tagLength);
  }

  /** @internal */
  protected override runAsync(setup: AeadSetup, input: Uint8Array, aad: Uint8Array): WholeMessage {
    return this.engine.keyedCipher()?.runAsync(messageSetup('GCM', setup), input, aad);
  }
}
