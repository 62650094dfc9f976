// The frame that MD4, SHA-1, SHA-2 and SM3 share: a state of words takes blocks, and the last ends in the length.
import { copyBytes, writeInt32BE, writeInt32LE } from '../../lang/bytes.js';
import { type HashKernel, type HashState, stateKernel } from './hash-kernel.js';

/** What such a hash is, apart from its compression function. Sizes are in bytes. */
export interface BlockHashShape {
  readonly iv: readonly number[];
  readonly size: number;
  readonly blockSize: number;
  /** Whether the length and the result are little-endian, as in MD4. */
  readonly isLittleEndian?: boolean;
}

/** Compresses `length` bytes of whole blocks into `words`, and wipes whatever else it wrote. */
export type Compression = (words: Int32Array, input: Uint8Array, offset: number, length: number) => void;

/** How many bytes pad a message of `length`: a one bit, zeros, and an eighth of a block for the length. */
export function paddingLength({ blockSize }: BlockHashShape, length: number): number {
  return blockSize + blockSize / 8 - ((length + blockSize / 8) % blockSize);
}

/** Writes the padding of a message of `length` bytes over zeros, and gives where it ends. */
export function writePadding(shape: BlockHashShape, length: number, target: Uint8Array, offset: number): number {
  const end = offset + paddingLength(shape, length);
  const write = shape.isLittleEndian ? writeInt32LE : writeInt32BE;
  target[offset] = 0x80;
  write(target, end - (shape.isLittleEndian ? 4 : 8), Math.floor(length / 2 ** 29));
  write(target, end - (shape.isLittleEndian ? 8 : 4), length << 3);
  return end;
}

/** A message in progress. */
export class BlockHashState implements HashState {
  readonly #shape: BlockHashShape;
  readonly #compress: Compression;
  readonly #words: Int32Array;
  readonly #block: Uint8Array;
  #length = 0;

  constructor(shape: BlockHashShape, compress: Compression) {
    this.#shape = shape;
    this.#compress = compress;
    this.#words = new Int32Array(shape.iv);
    this.#block = new Uint8Array(shape.blockSize);
  }

  update(input: Uint8Array): void {
    const { blockSize } = this.#shape;
    const held = this.#length % blockSize;
    const head = held && Math.min(blockSize - held, input.length);
    const tail = (input.length - head) % blockSize;
    this.#length += input.length;
    copyBytes(input, 0, this.#block, held, head);
    if (held + head === blockSize) this.#compress(this.#words, this.#block, 0, blockSize);
    if (head + tail < input.length) this.#compress(this.#words, input, head, input.length - head - tail);
    copyBytes(input, input.length - tail, this.#block, 0, tail);
  }

  finish(output: Uint8Array, offset: number): void {
    const shape = this.#shape;
    const padding = new Uint8Array(paddingLength(shape, this.#length));
    writePadding(shape, this.#length, padding, 0);
    this.update(padding);
    const write = shape.isLittleEndian ? writeInt32LE : writeInt32BE;
    for (let i = 0; i < shape.size / 4; i++) write(output, offset + 4 * i, this.#words[i]);
    this.wipe();
  }

  wipe(): void {
    this.#words.fill(0);
    this.#block.fill(0);
  }

  copy(): HashState {
    const copy = new BlockHashState(this.#shape, this.#compress);
    copy.#words.set(this.#words);
    copy.#block.set(this.#block);
    copy.#length = this.#length;
    return copy;
  }
}

/** The kernel of such a hash. */
export function blockHash(shape: BlockHashShape, compress: Compression): HashKernel {
  return stateKernel(() => new BlockHashState(shape, compress));
}
