// The overloads of `update` and `doFinal`, brought to one form.
import type { ByteBuffer } from '../io/byte-buffer.js';
import { asBytes, asInteger, checkRange, given, wrongType } from '../lang/arguments.js';
import { NO_BYTES } from '../lang/bytes.js';
import { IllegalArgumentException, ReadOnlyBufferException } from '../lang/exceptions.js';

/** A checked range of input, and where the caller wants the output, if not in a new array. */
export interface Piece {
  readonly input: Uint8Array;
  readonly offset: number;
  readonly length: number;
  readonly output: Uint8Array | undefined;
  readonly outputOffset: number;
}

/** Reads `(input, offset, length, output, outputOffset)`, as far as they go. */
export function pieceOf(args: readonly unknown[]): Piece {
  const input = asBytes(given(args[0], 'input'), 'input');
  if (args.length < 2) return { input, offset: 0, length: input.length, output: undefined, outputOffset: 0 };
  const { 1: offset, 2: length, 4: outputOffset = 0 } = args as readonly number[];
  checkRange(input, offset, length);
  return { input, offset, length, output: args.length > 3 ? asOutput(args[3], outputOffset) : undefined, outputOffset };
}

/** `doFinal` also takes `()` and `(output, outputOffset)`. They go by count, so `doFinal(undefined)` is no empty message. */
export function lastPieceOf(args: readonly unknown[]): Piece {
  if (args.length !== 0 && args.length !== 2) return pieceOf(args);
  const output = args.length === 2 ? asOutput(args[0], args[1]) : undefined;
  return { input: NO_BYTES, offset: 0, length: 0, output, outputOffset: (args[1] ?? 0) as number };
}

/** An offset past the end is left to the SPI, which reports it as a short buffer. */
function asOutput(output: unknown, offset: unknown): Uint8Array {
  if (asInteger(offset, 'outputOffset') < 0) throw new IllegalArgumentException('outputOffset is negative');
  return asBytes(output, 'output');
}

/** Without `instanceof`, so that a bundle holds the class only if the application uses it. */
export function isByteBuffer(value: unknown): value is ByteBuffer {
  return (value as ByteBuffer | undefined)?.remainingBytes !== undefined;
}

/** Checks the second of two buffers. */
export function asOutputBuffer(output: unknown, input: ByteBuffer): ByteBuffer {
  if (!isByteBuffer(output)) throw wrongType('output', 'a ByteBuffer', output);
  if (output === input) throw new IllegalArgumentException('Input and output are one buffer. Use input.duplicate()');
  if (output.isReadOnly()) throw new ReadOnlyBufferException('The output buffer is read-only');
  return output;
}
