// What streams of every kind need of a Cipher.
import { wrongType } from '../lang/arguments.js';
import { Cipher } from './cipher.js';

/** Checks the cipher that a stream is given. */
export function asCipher(cipher: Cipher): Cipher {
  if (cipher instanceof Cipher) return cipher;
  throw wrongType('cipher', 'a Cipher', cipher, "Engines have streams of their own in 'jca-ts/lightweight'");
}

/** The steps of a stream that is handed chunks and passes chunks on. */
export interface ChunkSteps {
  /** Processes a chunk. */
  transform(chunk: Uint8Array | Int8Array, sink: ChunkSink): void;
  /** Ends the message. */
  flush(sink: ChunkSink): void;
  /** Drops an unfinished message, so that none of it stays in the cipher or leads the next one. */
  cancel(): void;
}

interface ChunkSink {
  enqueue(chunk: Uint8Array<ArrayBuffer>): void;
}

/** One message through `cipher`, in the shape of a WHATWG transformer. */
export function chunkSteps(cipher: Cipher): ChunkSteps {
  asCipher(cipher);
  let ended = false;
  const end = (): Uint8Array<ArrayBuffer> => ((ended = true), cipher.doFinal());
  const cancel = (): void => {
    try {
      if (!ended) end().fill(0);
    } catch {
      // Part of a message seldom has a valid padding or tag, and nobody waits for the answer.
    }
  };
  const emit = (sink: ChunkSink, output: Uint8Array<ArrayBuffer>): void => {
    if (output.length > 0) sink.enqueue(output);
  };
  return {
    transform(chunk, sink) {
      // A chunk that was queued before a cancel must not lead the cipher's next message.
      if (ended) return;
      try {
        emit(sink, cipher.update(chunk));
      } catch (error) {
        cancel();
        throw error;
      }
    },
    flush: (sink) => emit(sink, end()),
    cancel,
  };
}
