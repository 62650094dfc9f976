import { concat, copyOf } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { randomBytes } from '../../lang/random.js';
import type { BlockCipher } from '../block-cipher.js';
import { cbcInPlace } from '../mode/cbc.js';
import { WrapEngine, type WrapSetup } from './wrapper.js';

/** The length byte and three check bytes before the key. */
const HEADER = 4;

/** The password key wrap of RFC 3211, section 2.3, over any block cipher. It needs an IV, and its check is weak. */
export class RFC3211WrapEngine extends WrapEngine {
  constructor(cipher: BlockCipher) {
    super(cipher);
  }

  /** The name, such as `AES/RFC3211Wrap`. */
  override getAlgorithmName(): string {
    return `${super.getAlgorithmName()}/RFC3211Wrap`;
  }

  /** @internal */
  protected chooseIv(iv: Uint8Array | undefined): Uint8Array {
    if (iv) return iv;
    throw new IllegalArgumentException('This wrap needs an IV of one block');
  }

  /** @internal */
  protected wrapAll(plain: Uint8Array, setup: WrapSetup): Uint8Array<ArrayBuffer> {
    if (plain.length > 255) throw new IllegalArgumentException('This wrap takes a key of up to 255 bytes');
    const size = blockSizeOf(setup);
    const length = Math.max(Math.ceil((HEADER + plain.length) / size), 2) * size;
    const padding = randomBytes(length - HEADER - plain.length, setup.random);
    const data = concat(Uint8Array.of(plain.length, 0, 0, 0), plain, padding);
    for (let i = 1; i < HEADER; i++) data[i] = ~data[i + 3];
    cbcInPlace(setup.engine, setup.iv, true, data);
    cbcInPlace(setup.engine, copyOf(data, length - size), true, data);
    return data;
  }

  /** @internal */
  protected unwrapAll(wrapped: Uint8Array, setup: WrapSetup): Uint8Array<ArrayBuffer> | false {
    const { engine, iv } = setup;
    const [size, length] = [blockSizeOf(setup), wrapped.length];
    if (length < 2 * size || length % size !== 0) return false;
    // The outer pass was chained to the last block of the inner one, which decrypts from the outer's last two.
    const chain = copyOf(wrapped, length - size, size);
    cbcInPlace(engine, copyOf(wrapped, length - 2 * size, size), false, chain);
    const data = copyOf(wrapped);
    for (const start of [chain, iv]) cbcInPlace(engine, start, false, data);
    let faults = (length - HEADER - data[0]) >>> 31;
    for (let i = 1; i < HEADER; i++) faults |= data[i] ^ data[i + 3] ^ 0xff;
    const plain = faults === 0 && copyOf(data, HEADER, data[0]);
    data.fill(0);
    return plain;
  }
}

function blockSizeOf({ engine, iv }: WrapSetup): number {
  if (iv.length === engine.getBlockSize()) return iv.length;
  throw new IllegalArgumentException(`The IV must have ${engine.getBlockSize()} bytes, not ${iv.length}`);
}
