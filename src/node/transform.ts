import { asMarked } from '../lang/arguments.js';
import { Transform, type TransformCallback, type TransformOptions } from 'node:stream';
import type { Cipher } from '../cipher/cipher.js';
import { chunkSteps } from '../cipher/streaming.js';

function settle(done: TransformCallback, step: () => Promise<void> | void): void {
  let pending;
  try {
    pending = step();
  } catch (error) {
    return done(error as Error);
  }
  if (pending) pending.then(() => done(), done);
  else done();
}

/**
 * A `stream.Transform` that puts one message through an initialised cipher. It fails with the cipher's own exception,
 * such as `AEADBadTagException`, so trust the data only once the stream has ended.
 *
 * @example
 * await pipeline(createReadStream('backup.tar'), createCipherTransform(cipher), createWriteStream('backup.enc'));
 */
export function createCipherTransform(
  cipher: Cipher,
  options?: Pick<TransformOptions, 'highWaterMark' | 'signal'>,
): Transform {
  const steps = chunkSteps(cipher);
  asMarked(options ?? null, 'options', 'an object such as { highWaterMark }');
  const sink = { enqueue: (chunk: Uint8Array) => stream.push(chunk) };
  const stream: Transform = new Transform({
    ...options,
    transform: (chunk: Uint8Array, _encoding, done) => settle(done, () => steps.transform(chunk, sink)),
    flush: (done) => settle(done, () => steps.flush(sink)),
    destroy(error, done) {
      steps.cancel();
      done(error);
    },
  });
  return stream;
}
