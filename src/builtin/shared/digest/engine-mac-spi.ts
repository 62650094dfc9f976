import type { Mac } from '../../../engine/mac.js';
import { HMac } from '../../../engine/mac/hmac.js';
import { KeyParameter } from '../../../engine/parameters.js';
import type { Key } from '../../../key/key.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import type { Destroyable } from '../../../lang/destroyable.js';
import { InvalidAlgorithmParameterException, InvalidKeyException } from '../../../lang/security-exceptions.js';
import { MacSpi } from '../../../spi/mac-spi.js';
import { secretKeyBytes } from '../cipher/secret-keys.js';
import { endLater } from './long-message.js';

const ANY_KEY = { name: 'A MAC', sizes: { min: 0, max: Infinity } };

/** A MAC engine as a provider's `Mac`. */
export class EngineMacSpi<Engine extends Mac & Destroyable> extends MacSpi {
  override readonly givesWholeArrays = true;
  protected readonly engine: Engine;

  constructor(engine: Engine) {
    super();
    this.engine = engine;
  }

  engineGetMacLength(): number {
    return this.engine.getMacSize();
  }

  engineInit(key: Key, params: AlgorithmParameterSpec | null): void {
    if (params) throw new InvalidAlgorithmParameterException('This MAC takes no parameters. Pass the key alone');
    const bytes = secretKeyBytes(key, ANY_KEY);
    try {
      // HMAC gets the key's bytes directly: a `KeyParameter` would copy them, and slow a short message by a tenth.
      if (this.engine instanceof HMac) this.engine.setKey(bytes);
      else this.#initWith(new KeyParameter(bytes));
    } finally {
      bytes.fill(0);
    }
  }

  engineUpdate(input: Uint8Array, offset: number, length: number): void {
    this.engine.update(input, offset, length);
  }

  engineDoFinal(): Uint8Array<ArrayBuffer> {
    const code = new Uint8Array(this.engine.getMacSize());
    this.engine.doFinal(code, 0);
    return code;
  }

  override engineDoFinalWithAsync(input: Uint8Array): Promise<Uint8Array> {
    const { engine } = this;
    const whole = engine instanceof HMac ? () => engine.codeLater(input) : undefined;
    return endLater(engine, input, whole, () => this.engineDoFinal());
  }

  engineReset(): void {
    this.engine.reset();
  }

  override engineDestroy(): void {
    this.engine.destroy();
  }

  #initWith(parameter: KeyParameter): void {
    try {
      this.engine.init(parameter);
    } catch (cause) {
      throw new InvalidKeyException((cause as Error).message, cause);
    } finally {
      parameter.destroy();
    }
  }
}
