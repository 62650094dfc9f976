import { chooses } from '../../backend/choice.js';
import type { BlockKernel } from '../../backend/keyed-cipher.js';
import { PlainAes } from '../../backend/plain/aes.js';
import { WasmAes, aesModule } from '../../backend/wasm/aes.js';
import { type BlockAlgorithm, BlockEngine } from './block-engine.js';

const AES: BlockAlgorithm = { name: 'AES', blockSize: 16, keySizes: { min: 16, max: 32, step: 8 } };

/** AES (FIPS 197): 16-byte blocks under a key of 16, 24 or 32 bytes. Wrap it in a mode such as GCM or CBC. */
export class AESEngine extends BlockEngine {
  constructor() {
    super(AES);
  }

  /** The same as `new AESEngine()`, as later versions of BouncyCastle spell it. */
  static newInstance(): AESEngine {
    return new AESEngine();
  }

  /** @internal */
  kernel(key: Uint8Array, forEncryption: boolean): BlockKernel {
    const module = chooses('wasm') && aesModule();
    return module ? new WasmAes(module, key, forEncryption) : new PlainAes(key, forEncryption);
  }
}

/** BouncyCastle's AES with larger tables. Here it is `AESEngine` under another name. */
export class AESFastEngine extends AESEngine {}

/** BouncyCastle's AES with smaller tables. Here it is `AESEngine` under another name. */
export class AESLightEngine extends AESEngine {}
