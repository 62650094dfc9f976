/** WebCrypto takes a message whole, so its pieces are collected. */
export class Message {
  #pieces: Uint8Array[] = [];
  #length = 0;

  /** How many bytes it holds. */
  get length(): number {
    return this.#length;
  }

  /** Copies a piece. */
  add(input: Uint8Array, offset: number, length: number): void {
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
