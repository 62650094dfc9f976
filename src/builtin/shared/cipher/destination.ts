import { type PieceTransformer, transformPiece } from '../../../backend/message.js';
import { NO_BYTES, copyBytes } from '../../../lang/bytes.js';
import { ProviderException } from '../../../lang/security-exceptions.js';
import { checkRoom } from '../../../spi/cipher-spi.js';

/** The longest `Uint8Array` that Node 20 can make. */
const LONGEST_RESULT = 2 ** 32;

function tooLong(): never {
  throw new ProviderException('One call gives up to 4 GiB. Pass the message to update in pieces');
}

/** Where one `update` or `doFinal` writes: the caller's array, or a new one of exactly the right size. */
export class Destination {
  /** The array to write to, once room is reserved. */
  bytes: Uint8Array;
  readonly offset: number;
  /** Whether writing overwrites the input, so that a failure after it would lose the caller's data. */
  readonly overlapsInput: boolean;
  readonly isCallers: boolean;
  /** How many bytes were reserved. */
  length = 0;

  constructor(callersArray?: Uint8Array, offset = 0, overlapsInput = false) {
    this.bytes = callersArray ?? NO_BYTES;
    this.offset = offset;
    this.overlapsInput = overlapsInput;
    this.isCallers = callersArray !== undefined;
  }

  /** Throws `ShortBufferException` unless the caller's array has this much room, which may be more than is written. */
  demand(size: number): void {
    if (this.isCallers) checkRoom(this.bytes, this.offset, size);
  }

  /** Makes room for exactly `size` bytes at `offset`, or throws `ShortBufferException`. Gives the array. */
  reserve(size: number): Uint8Array {
    if (this.isCallers) this.demand(size);
    else this.bytes = size <= LONGEST_RESULT ? new Uint8Array(size) : tooLong();
    this.length = size;
    return this.bytes;
  }

  /** `reserve`, except that it leaves a new array to the back end, and then gives nothing. `adopt` must follow. */
  offer(size: number): Uint8Array | undefined {
    if (this.isCallers || size > LONGEST_RESULT) return this.reserve(size);
    this.length = size;
    return undefined;
  }

  /** Makes the array that a back end wrote to the output. */
  adopt(written: Uint8Array): void {
    this.bytes = written;
  }

  /** Makes a piece, transformed, the whole output. */
  fillFrom(transformer: PieceTransformer, input: Uint8Array, offset: number, length: number): void {
    this.adopt(transformPiece(transformer, input, offset, this.offer(length), this.offset, length));
  }

  /** Reserves room for the start of `result` and moves it there. `result` is wiped, whether or not it fits. */
  take(result: Uint8Array, size: number = result.length): void {
    try {
      copyBytes(result, 0, this.reserve(size), this.offset, size);
    } finally {
      result.fill(0);
    }
  }

  /** Wipes what was written, after a failure. */
  discard(): void {
    this.bytes.fill(0, this.offset, this.offset + this.length);
  }
}
