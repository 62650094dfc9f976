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
  return new TransformStream(chunkSteps(cipher));
}
