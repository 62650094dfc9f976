import type { Bytes } from '../lang/arguments.js';
import { UnsupportedOperationException } from '../lang/exceptions.js';
import type { Cipher } from './cipher.js';
import { chunkSteps } from './streaming.js';

/**
 * A WHATWG `TransformStream` that puts one message through an initialised cipher. It fails with the cipher's own
 * exception, such as `AEADBadTagException`, so trust the data only once the stream has closed.
 *
 * @example
 * await response.body.pipeThrough(createCipherTransformStream(cipher)).pipeTo(file);
 */
export function createCipherTransformStream(cipher: Cipher): TransformStream<Bytes, Uint8Array<ArrayBuffer>> {
  if (typeof TransformStream === 'undefined') {
    throw new UnsupportedOperationException(
      'This runtime has no TransformStream. Use CipherInputStream, or a polyfill',
    );
  }
  const steps = chunkSteps(cipher);
  const stream = new TransformStream<Bytes, Uint8Array<ArrayBuffer>>(steps);
  // Browsers never call a transformer's `cancel`, but they do tell a readable stream of both a cancel and an abort.
  return Object.defineProperty(stream, 'readable', { value: watched(stream.readable, steps.cancel) });
}

/** The same chunks, with a call to `onBreak` if either side breaks off. */
function watched<Chunk>(source: ReadableStream<Chunk>, onBreak: () => void): ReadableStream<Chunk> {
  const reader = source.getReader();
  return new ReadableStream<Chunk>(
    {
      start(controller) {
        reader.closed.catch((reason: unknown) => {
          onBreak();
          controller.error(reason);
        });
      },
      async pull(controller) {
        const { done, value } = await reader.read();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel(reason) {
        onBreak();
        return reader.cancel(reason);
      },
    },
    { highWaterMark: 0 },
  );
}
