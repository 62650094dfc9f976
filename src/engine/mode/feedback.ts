// CFB and OFB (SP 800-38A, sections 6.3 and 6.4), feeding back `unit` bytes a step. The engine is keyed for encryption.
import { copyBytes } from '../../lang/bytes.js';
import type { BulkBlockCipher } from '../block-cipher.js';
import { ChainedMode, type Mode, type ModeLoop } from './mode.js';

/** Cipher feedback. */
export function cfb(engine: BulkBlockCipher, iv: Uint8Array, encrypting: boolean, unit: number): Mode {
  const mode = unit === iv.length ? 'CFB' : unit === 1 ? 'CFB8' : undefined;
  const loop = shiftRegister(encrypting ? 'output' : 'input');
  return new ChainedMode(engine, mode, encrypting, iv, unit, loop);
}

/** Output feedback. */
export function ofb(engine: BulkBlockCipher, iv: Uint8Array, unit: number): Mode {
  const mode = unit === iv.length ? 'OFB' : undefined;
  return new ChainedMode(engine, mode, true, iv, unit, shiftRegister('keystream'));
}

function shiftRegister(fedBack: 'input' | 'output' | 'keystream'): ModeLoop {
  return (engine, unit, state, input, inputOffset, output, outputOffset, length) => {
    const keystream = new Uint8Array(state.length);
    const kept = state.length - unit;
    for (let done = 0; done < length; done += unit) {
      engine.transform(state, 0, keystream, 0, state.length);
      copyBytes(state, unit, state, 0, kept);
      for (let i = 0; i < unit; i++) {
        const byte = input[inputOffset + done + i];
        const result = (output[outputOffset + done + i] = byte ^ keystream[i]);
        state[kept + i] = fedBack === 'input' ? byte : fedBack === 'output' ? result : keystream[i];
      }
    }
    keystream.fill(0);
  };
}
