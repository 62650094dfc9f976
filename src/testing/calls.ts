// The ways in which an application hands a piece to a cipher. Each gives the output, and throws at a breach it can see.
import type { Cipher } from '../cipher/cipher.js';
import { ByteBuffer } from '../io/byte-buffer.js';
import { bytesEqual, copyOf } from '../lang/bytes.js';
import { ShortBufferException } from '../lang/security-exceptions.js';
import { demand } from './checks.js';
import { blockOf } from './subject.js';

export type Call = (cipher: Cipher, step: 'update' | 'doFinal', piece: Uint8Array) => Uint8Array;

/** Surrounds input and output, so that an ignored offset or length shows. It is odd, to misalign them too. */
const MARGIN = 3;
const FILLER = 0xa5;

const framed = (length: number): Uint8Array => new Uint8Array(MARGIN + length + MARGIN).fill(FILLER);

function frame(piece: Uint8Array): Uint8Array {
  const input = framed(piece.length);
  input.set(piece, MARGIN);
  return input;
}

/** Takes the array that the cipher returns. */
export const returning: Call = (cipher, step, piece) => copyOf(cipher[step](frame(piece), MARGIN, piece.length));

/** Overwrites the input and the result after the call, as an application that reuses its arrays does. */
export const reusingArrays: Call = (cipher, step, piece) => {
  const input = copyOf(piece);
  const result = cipher[step](input, 0, input.length);
  demand(bytesEqual(input, piece), `${step} changed its input`);
  input.fill(FILLER);
  const output = copyOf(result);
  result.fill(FILLER);
  return output;
};

/** Offers exactly the room that `getOutputSize` asks for. */
export const measuring: Call = (cipher, step, piece) => {
  const size = cipher.getOutputSize(piece.length);
  demand(Number.isSafeInteger(size) && size >= 0, `getOutputSize gave ${size}`);
  const output = framed(size);
  const written = cipher[step](frame(piece), MARGIN, piece.length, output.subarray(0, MARGIN + size), MARGIN);
  demand(written <= size, `${step} reported ${written} bytes after getOutputSize gave ${size}`);
  const outside = [...output.subarray(0, MARGIN), ...output.subarray(MARGIN + size)];
  demand(
    outside.every((byte) => byte === FILLER),
    `${step} wrote outside the room that it was given`,
  );
  return output.subarray(MARGIN, MARGIN + written);
};

/** Offers no room at first, and more after each `ShortBufferException`. */
export const retrying: Call = (cipher, step, piece) => {
  const into = (room: number): Uint8Array => {
    const output = new Uint8Array(MARGIN + room);
    const written = cipher[step](frame(piece), MARGIN, piece.length, output, MARGIN);
    demand(written <= room, `${step} reported ${written} bytes in room for ${room}, and threw no ShortBufferException`);
    return output.subarray(MARGIN, MARGIN + written);
  };
  const size = cipher.getOutputSize(piece.length);
  for (const room of new Set([0, size - blockOf(cipher), size - 1])) {
    try {
      if (room >= 0) return into(room);
    } catch (error) {
      if (!(error instanceof ShortBufferException)) throw error;
    }
  }
  return into(size);
};

/** Offers room for the output that will come, and no more. That may be less than `getOutputSize` says. */
export const fitting =
  (room: number): Call =>
  (cipher, step, piece) => {
    const output = new Uint8Array(room);
    return output.subarray(0, cipher[step](frame(piece), MARGIN, piece.length, output, 0));
  };

/** Has the output start `shift` bytes after the input: in the same array, or in another view of its memory. */
export const overlapping =
  (shift: number, throughView: boolean): Call =>
  (cipher, step, piece) => {
    const [from, to] = [Math.max(-shift, 0), Math.max(shift, 0)];
    const memory = new Uint8Array(from + to + Math.max(piece.length, cipher.getOutputSize(piece.length)));
    memory.set(piece, from);
    const written = throughView
      ? cipher[step](memory.subarray(from), 0, piece.length, memory.subarray(to), 0)
      : cipher[step](memory, from, piece.length, memory, to);
    return memory.subarray(to, to + written);
  };

/** Goes from one `ByteBuffer` to another. */
export const buffering: Call = (cipher, step, piece) => {
  const size = cipher.getOutputSize(piece.length);
  const memory = framed(size);
  const [input, output] = [ByteBuffer.wrap(frame(piece), MARGIN, piece.length), ByteBuffer.wrap(memory, MARGIN, size)];
  const written = cipher[step](input, output);
  demand(!input.hasRemaining(), `${step} left the input's position short of its limit`);
  demand(output.position() === MARGIN + written, `${step} did not move the output's position by ${written}`);
  return memory.subarray(MARGIN, MARGIN + written);
};
