import { wrongType } from '../../lang/arguments.js';
import { GCMBlockCipher } from '../aead/gcm.js';
import { AEADParameters, type CipherParameters, type KeyParameter, ParametersWithIV } from '../parameters.js';
import { BuiltInMac, macSizeOf } from './built-in-mac.js';

/**
 * GMAC (SP 800-38D): GCM with associated data alone. Each message needs `init` with a `ParametersWithIV` that has a new
 * nonce.
 */
export class GMac extends BuiltInMac {
  readonly #cipher: GCMBlockCipher;

  /** The MAC takes `cipher` over. The code has 32 to 128 bits. */
  constructor(cipher: GCMBlockCipher, macSizeInBits = 128) {
    if (!(cipher instanceof GCMBlockCipher)) throw wrongType('cipher', 'a GCMBlockCipher', cipher);
    super(macSizeOf(macSizeInBits, 16));
    this.#cipher = cipher;
  }

  /** The name, such as `AES-GMAC`. */
  getAlgorithmName(): string {
    return `${this.#cipher.getUnderlyingCipher().getAlgorithmName()}-GMAC`;
  }

  /** Drops the message. As in BouncyCastle its nonce is spent, so `init` must follow. */
  reset(): void {
    this.#cipher.reset();
  }

  /** @internal */
  protected setKey(parameters: CipherParameters | null): void {
    if (!(parameters instanceof ParametersWithIV)) throw wrongType('parameters', 'a key with a nonce', parameters);
    const key = parameters.getParameters() as KeyParameter | null;
    this.#cipher.init(true, new AEADParameters(key, 8 * this.getMacSize(), parameters.getIV()));
  }

  /** @internal */
  protected absorb(input: Uint8Array, offset: number, length: number): void {
    this.#cipher.processAADBytes(input, offset, length);
  }

  /** @internal */
  protected finish(output: Uint8Array, offset: number): void {
    this.#cipher.doFinal(output, offset);
  }

  protected wipe(): void {
    this.#cipher.destroy();
  }
}
