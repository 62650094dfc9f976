import { salsa20Block } from '../../backend/plain/salsa20.js';
import { copyOf, readInt32LE, writeInt32LE } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { KeystreamEngine, type Variant } from './keystream-engine.js';
import { type Keystream, loadKey } from './keystream.js';
import { SALSA20 } from './salsa20.js';

const VARIANT: Variant = { core: SALSA20, keySizes: [32], nonceSize: 24 };

/** The words that HSalsa20 keeps, the constants' and then the nonce's: where each lies in the block and in the state. */
const IN_BLOCK = [0, 5, 10, 15, 6, 7, 8, 9];
const IN_STATE = [0, 1, 2, 3, 14, 15, 12, 13];

/** A key from a key and 16 bytes of nonce (Bernstein, "Extending the Salsa20 nonce", 2). */
function hSalsa20(key: Uint8Array, nonce: Uint8Array): Uint8Array {
  const state = new Int32Array(16);
  const block = new Int32Array(16);
  const subkey = new Uint8Array(32);
  loadKey(state, key);
  for (let i = 0; i < 4; i++) state[IN_STATE[4 + i]] = readInt32LE(nonce, 4 * i);
  salsa20Block(state, KeystreamEngine.DEFAULT_ROUNDS, block);
  // HSalsa20 lacks Salsa20's final addition, so that is undone.
  for (let i = 0; i < 8; i++) writeInt32LE(subkey, 4 * i, (block[IN_BLOCK[i]] - state[IN_STATE[i]]) | 0);
  state.fill(0);
  block.fill(0);
  return subkey;
}

/**
 * XSalsa20: Salsa20 with a key of 32 bytes and a nonce of 24, which is long enough to be drawn at random.
 *
 * Unlike Java's, it does not extend `Salsa20Engine`.
 */
export class XSalsa20Engine extends KeystreamEngine {
  /** Always runs 20 rounds. */
  constructor() {
    super(VARIANT, KeystreamEngine.DEFAULT_ROUNDS);
  }

  /** `XSalsa20`. */
  getAlgorithmName(): string {
    return 'XSalsa20';
  }

  /** @internal */
  protected override start(keystream: Keystream, key: Uint8Array | null, nonce: Uint8Array): void {
    if (!key) throw new IllegalArgumentException('XSalsa20 mixes the nonce into its key. Pass the key to every init');
    const subkey = hSalsa20(key, nonce);
    super.start(keystream, subkey, copyOf(nonce, 16));
    subkey.fill(0);
  }
}
