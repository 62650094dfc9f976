import { copyBytes, xorBytes } from '../../lang/bytes.js';
import type { BulkBlockCipher } from '../block-cipher.js';
import { ChainedMode, type Mode, type ModeLoop } from './mode.js';

const ENCRYPT_CBC = /* @__PURE__ */ chain(true, false);
const DECRYPT_CBC = /* @__PURE__ */ chain(false, false);

/** Cipher block chaining (SP 800-38A, section 6.2). The engine is keyed in the direction of the mode. */
export function cbc(engine: BulkBlockCipher, iv: Uint8Array, encrypting: boolean): Mode {
  return new ChainedMode(engine, 'CBC', encrypting, iv, iv.length, encrypting ? ENCRYPT_CBC : DECRYPT_CBC);
}

/** Runs a whole message of CBC in place. */
export function cbcInPlace(engine: BulkBlockCipher, iv: Uint8Array, encrypting: boolean, data: Uint8Array): void {
  const mode = cbc(engine, iv, encrypting);
  mode.transform(data, 0, data, 0, data.length);
  mode.reset();
}

/** Propagating CBC, which chains the plaintext along with the ciphertext. */
export function pcbc(engine: BulkBlockCipher, iv: Uint8Array, encrypting: boolean): Mode {
  return new ChainedMode(engine, undefined, encrypting, iv, iv.length, chain(encrypting, true));
}

function chain(encrypting: boolean, propagates: boolean): ModeLoop {
  return (engine, size, state, input, inputOffset, output, outputOffset, length) => {
    // Kept apart, because the output may overwrite the input.
    const block = new Uint8Array(size);
    for (let done = 0; done < length; done += size) {
      const at = outputOffset + done;
      copyBytes(input, inputOffset + done, block, 0, size);
      if (encrypting) {
        xorBytes(state, 0, block, 0, state, 0, size);
        engine.transform(state, 0, output, at, size);
      } else {
        engine.transform(block, 0, output, at, size);
        xorBytes(state, 0, output, at, output, at, size);
      }
      if (propagates) xorBytes(block, 0, output, at, state, 0, size);
      else copyBytes(encrypting ? output : block, encrypting ? at : 0, state, 0, size);
    }
    block.fill(0);
  };
}
