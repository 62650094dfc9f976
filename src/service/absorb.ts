import { ByteBuffer } from '../io/byte-buffer.js';
import { type Bytes, asByte, asBytes, checkEachEnd } from '../lang/arguments.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import type { Failure } from '../lang/failures.js';
import { settled } from '../spi/results.js';

/** An SPI that takes a message in pieces. */
interface Absorber {
  engineUpdate(input: Uint8Array, offset: number, length: number): void;
}

/**
 * Checks the arguments of any overload of `update`, and passes the bytes on.
 * @param Negative what Java throws at this entry for a negative offset or length
 */
export function absorb(
  spi: Absorber,
  input: number | Bytes | ByteBuffer,
  offset: number | undefined,
  length: number | undefined,
  Negative: Failure = IllegalArgumentException,
): void {
  if (offset !== undefined || length !== undefined) {
    const bytes = asBytes(input, 'input');
    checkEachEnd(bytes, offset!, length!, IllegalArgumentException, Negative);
    settled(spi.engineUpdate(bytes, offset!, length!));
  } else if (input instanceof ByteBuffer) {
    settled(spi.engineUpdate(input.remainingBytes(), 0, input.remaining()));
    input.position(input.limit());
  } else {
    const bytes = typeof input === 'number' ? Uint8Array.of(asByte(input, 'input')) : asBytes(input, 'input');
    settled(spi.engineUpdate(bytes, 0, bytes.length));
  }
}
