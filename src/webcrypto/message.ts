import { ProviderException, Security } from '../api.js';

const LIMIT_PROPERTY = 'jca.maxBufferedBytes';

/** Node aborts the process if a message with its tag or padding does not fit in an `int`. */
const MAX_LENGTH = 2 ** 31 - 64;

/** WebCrypto takes a message whole, so its pieces are collected. */
export class Message {
  #pieces: Uint8Array[] = [];
  #length = 0;

  /** How many bytes it holds. */
  get length(): number {
    return this.#length;
  }

  /** Copies a piece, or throws `ProviderException` and copies nothing. One that is the whole message is not held. */
  add(input: Uint8Array, offset: number, length: number, isWhole = false): void {
    const limit = Math.min(MAX_LENGTH, Number((!isWhole && Security.getProperty(LIMIT_PROPERTY)) || MAX_LENGTH));
    if (this.#length + length > limit) {
      const advice = limit < MAX_LENGTH ? `, or raise ${LIMIT_PROPERTY}` : '';
      throw new ProviderException(
        `A message for WebCrypto is limited to ${limit} bytes. Split it into messages${advice}`,
      );
    }
    this.#pieces.push(new Uint8Array(input.subarray(offset, offset + length)));
    this.#length += length;
  }

  /** Lends the whole message to `use`, wipes it after, and is empty from the start of the call. */
  async spend<Result>(use: (whole: Uint8Array<ArrayBuffer>) => Promise<Result>): Promise<Result> {
    const whole = new Uint8Array(this.length);
    this.#pieces.reduce((offset, piece) => (whole.set(piece, offset), offset + piece.length), 0);
    this.clear();
    try {
      return await use(whole);
    } finally {
      whole.fill(0);
    }
  }

  /** Wipes what it holds. */
  clear(): void {
    for (const piece of this.#pieces) piece.fill(0);
    this.#pieces = [];
    this.#length = 0;
  }
}
