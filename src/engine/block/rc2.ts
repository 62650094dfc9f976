// RC2, from RFC 2268.
import { type Bytes, asInteger } from '../../lang/arguments.js';
import { unpack } from '../../lang/base64.js';
import { ArrayIndexOutOfBoundsException } from '../../lang/exceptions.js';
import { lazy } from '../../lang/lazy.js';
import { swapBytes, tabulate } from '../../lang/words.js';
import { type CipherParameters, KeyParameter } from '../parameters.js';
import { type WordAlgorithm, WordBlockCipher } from './word-block-cipher.js';

const PITABLE = `
  2Xj5xBndte0o6f15SqDYncZ+N4MrdlOOYkxkiESL+6IXmln1h7NPE2FFbY0JgX0yvY9A64a3ewvwlSEiXGtOglTWZZPOYLIcc1bAFKeM8dwSdcofO77k
  0UI91DCjPLYmb78O2kZpB1cn8h2bvJRDA/gRx/aQ7z7nBsPVL8hmHtcI6OregFLu94Sqcqw1TWoqlhrScVoVSXRLn9BeBBik7MLgQW4PUcvMJJGvUKH0
  cDmZfDqFI7i0evwCNlslVZcxLV36mOOKkq4F3ykQZ2y6ydMA5s/hnqgsYxYBP1jiiakNODQbqzP/sLtIDF+5sc0uxfPbR+WlnHcKpiBo/n/BrQ==`;
const MAX_KEY_BITS = 1024;

const piTable = /* @__PURE__ */ lazy(() => unpack(PITABLE));

/** An RC2 key with its effective size, which limits the key's strength whatever its length. */
export class RC2Parameters extends KeyParameter {
  readonly #bits: number;

  /** Copies the key. `bits` is from 1 to 1024, and by default the size of the key. */
  constructor(key: Bytes, bits?: number) {
    super(key);
    this.#bits = bits === undefined ? Math.min(8 * key.length, MAX_KEY_BITS) : asInteger(bits, 'bits');
  }

  /** The effective key size in bits. */
  getEffectiveKeyBits(): number {
    return this.#bits;
  }

  /** @internal */
  override copy(): KeyParameter {
    return new RC2Parameters(this.getKey(), this.#bits);
  }
}

function checkParameters(parameters: CipherParameters): void {
  const bits = parameters instanceof RC2Parameters ? parameters.getEffectiveKeyBits() : MAX_KEY_BITS;
  if (bits < 1 || bits > MAX_KEY_BITS) {
    throw new ArrayIndexOutOfBoundsException(`RC2 takes 1 to ${MAX_KEY_BITS} effective key bits, not ${bits}`);
  }
}

/** Section 2. The schedule holds one 16-bit word in each element. */
function expandKey(key: Uint8Array, _forEncryption: boolean, parameters?: CipherParameters): Int32Array {
  const bits = parameters instanceof RC2Parameters ? parameters.getEffectiveKeyBits() : 8 * key.length;
  const pi = piTable();
  const bytes = new Uint8Array(128);
  bytes.set(key);
  for (let i = key.length; i < 128; i++) bytes[i] = pi[(bytes[i - 1] + bytes[i - key.length]) & 255];
  const kept = Math.ceil(bits / 8);
  bytes[128 - kept] = pi[bytes[128 - kept] & (255 >> (8 * kept - bits))];
  for (let i = 127 - kept; i >= 0; i--) bytes[i] = pi[bytes[i + 1] ^ bytes[i + kept]];
  const schedule = tabulate(64, (i) => bytes[2 * i] | (bytes[2 * i + 1] << 8));
  bytes.fill(0);
  return schedule;
}

/** Rotates the low 16 bits of `word` left, and drops the rest. */
function rotate16(word: number, count: number): number {
  return ((word << count) | ((word & 0xffff) >>> (16 - count))) & 0xffff;
}

/** Section 3: sixteen mixing rounds, with a mashing round after the fifth and the eleventh. */
function encrypt(schedule: Int32Array, block: Int32Array): void {
  let r0 = swapBytes(block[0]);
  let r1 = r0 >>> 16;
  let r2 = swapBytes(block[1]);
  let r3 = r2 >>> 16;
  for (let j = 0; j < 64; j += 4) {
    if (j === 20 || j === 44) {
      r0 = (r0 + schedule[r3 & 63]) & 0xffff;
      r1 = (r1 + schedule[r0 & 63]) & 0xffff;
      r2 = (r2 + schedule[r1 & 63]) & 0xffff;
      r3 = (r3 + schedule[r2 & 63]) & 0xffff;
    }
    r0 = rotate16(r0 + schedule[j] + (r3 & r2) + (~r3 & r1), 1);
    r1 = rotate16(r1 + schedule[j + 1] + (r0 & r3) + (~r0 & r2), 2);
    r2 = rotate16(r2 + schedule[j + 2] + (r1 & r0) + (~r1 & r3), 3);
    r3 = rotate16(r3 + schedule[j + 3] + (r2 & r1) + (~r2 & r0), 5);
  }
  block[0] = swapBytes(r0 | (r1 << 16));
  block[1] = swapBytes(r2 | (r3 << 16));
}

/** Section 4. */
function decrypt(schedule: Int32Array, block: Int32Array): void {
  let r0 = swapBytes(block[0]);
  let r1 = r0 >>> 16;
  let r2 = swapBytes(block[1]);
  let r3 = r2 >>> 16;
  for (let j = 60; j >= 0; j -= 4) {
    r3 = (rotate16(r3, 11) - schedule[j + 3] - (r2 & r1) - (~r2 & r0)) & 0xffff;
    r2 = (rotate16(r2, 13) - schedule[j + 2] - (r1 & r0) - (~r1 & r3)) & 0xffff;
    r1 = (rotate16(r1, 14) - schedule[j + 1] - (r0 & r3) - (~r0 & r2)) & 0xffff;
    r0 = (rotate16(r0, 15) - schedule[j] - (r3 & r2) - (~r3 & r1)) & 0xffff;
    if (j === 20 || j === 44) {
      r3 = (r3 - schedule[r2 & 63]) & 0xffff;
      r2 = (r2 - schedule[r1 & 63]) & 0xffff;
      r1 = (r1 - schedule[r0 & 63]) & 0xffff;
      r0 = (r0 - schedule[r3 & 63]) & 0xffff;
    }
  }
  block[0] = swapBytes(r0 | (r1 << 16));
  block[1] = swapBytes(r2 | (r3 << 16));
}

const RC2: WordAlgorithm = {
  name: 'RC2',
  blockSize: 8,
  keySizes: { min: 1, max: 128, failure: () => ArrayIndexOutOfBoundsException },
  checkParameters,
  expandKey,
  encrypt,
  decrypt,
};

/** RC2: 8-byte blocks and a key of 1 to 128 bytes, as a `KeyParameter` or `RC2Parameters`. For old data only. */
export class RC2Engine extends WordBlockCipher {
  constructor() {
    super(RC2);
  }
}
