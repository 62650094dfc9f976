import { asInteger, checkRange } from '../lang/arguments.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { DataLengthException, OutputLengthException } from './exceptions.js';

/** Checks the input range of an engine's public method, with BouncyCastle's exceptions. */
export function checkInput(input: Uint8Array, offset: number, length: number): void {
  if (asInteger(length, 'length') < 0) throw new IllegalArgumentException(`length must not be negative: ${length}`);
  checkRange(input, offset, length, DataLengthException);
}

/** Checks that an engine can write `length` bytes. As in BouncyCastle, writing none needs no room. */
export function checkOutput(output: Uint8Array, offset: number, length: number): void {
  if (length > 0) checkRange(output, offset, length, OutputLengthException);
  else asInteger(offset, 'offset');
}
