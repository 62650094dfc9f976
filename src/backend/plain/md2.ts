// MD2 (RFC 1319, with the erratum that makes the checksum an XOR).
import { fromHex } from '../../lang/hex.js';
import { lazy } from '../../lang/lazy.js';
import { type HashKernel, type HashState, stateKernel } from '../hashes/hash-kernel.js';

const SIZE = 16;
const ROUNDS = 18;

/** The permutation made from the digits of pi. */
const permutation = /* @__PURE__ */ lazy(() =>
  fromHex(
    '292e43c9a2d87c013d3654a1ecf0061362a705f3c0c7738c98932bd9bc4c82ca1e9b573cfdd4e01667426f188a17e512' +
      'be4ec4d6da9ede49a0fbf58ebb2fee7aa968799115b2073f94c210890b225f21807f5d9a5a903227353ecce7bff79703' +
      'ff1930b348a5b5d1d75e922aac56aac64fb838d296a47db676fc6be29c7404f1459d705964718720865bcf65e62da802' +
      '1b6025adaeb0b9f61c46616934407e0f5547a323dd51af3ac35cf9cebac5ea262c530d6e85288409d3dfcdf441814d52' +
      '6adc37c86cc1abfa24e17b080cbdb14a7888958be363e86de9cbd5fe3b001d39f2efb70e6658d0e4a67772f8eb754b0a' +
      '314450b48fed1f1adb998d339f118314',
  ),
);

class Md2State implements HashState {
  /** The hash so far, the block being filled, and the XOR of the two. */
  readonly #x = new Uint8Array(3 * SIZE);
  readonly #checksum = new Uint8Array(SIZE);
  #filled = 0;

  update(input: Uint8Array): void {
    for (let i = 0; i < input.length; i++) {
      this.#x[SIZE + this.#filled++] = input[i];
      if (this.#filled === SIZE) this.#compress();
    }
  }

  finish(output: Uint8Array, offset: number): void {
    const padding = SIZE - this.#filled;
    this.update(new Uint8Array(padding).fill(padding));
    this.update(this.#checksum);
    output.set(this.#x.subarray(0, SIZE), offset);
    this.wipe();
  }

  wipe(): void {
    this.#x.fill(0);
    this.#checksum.fill(0);
  }

  copy(): HashState {
    const copy = new Md2State();
    copy.#x.set(this.#x);
    copy.#checksum.set(this.#checksum);
    copy.#filled = this.#filled;
    return copy;
  }

  /** Sections 3.2 and 3.4. */
  #compress(): void {
    const [s, x, checksum] = [permutation(), this.#x, this.#checksum];
    for (let i = 0, last = checksum[SIZE - 1]; i < SIZE; i++) {
      last = checksum[i] ^= s[x[SIZE + i] ^ last];
      x[2 * SIZE + i] = x[SIZE + i] ^ x[i];
    }
    for (let round = 0, t = 0; round < ROUNDS; t = (t + round++) & 0xff) {
      for (let i = 0; i < x.length; i++) t = x[i] ^= s[t];
    }
    this.#filled = 0;
  }
}

/** MD2 in plain TypeScript. */
export const plainMd2: HashKernel = /* @__PURE__ */ stateKernel(() => new Md2State());
