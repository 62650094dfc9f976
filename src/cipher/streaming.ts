// What streams of every kind need of a Cipher.
import { wrongType } from '../lang/arguments.js';
import { wipeAll } from '../lang/bytes.js';
import { UnsupportedOperationException } from '../lang/exceptions.js';
import { BadPaddingException, IllegalBlockSizeException } from '../lang/security-exceptions.js';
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
  /** Ends the message. It gives a promise for a cipher that works only asynchronously. */
  flush(sink: ChunkSink): Promise<void> | void;
  /** Drops an unfinished message, so that none of it gets into the next. A cipher that cannot drop it needs `init`. */
  cancel(): void;
}

interface ChunkSink {
  enqueue(chunk: Uint8Array<ArrayBuffer>): void;
}

/** A bad padding or tag ends a message. After a part of a block BC starts afresh, but SunJCE waits for the rest. */
function resetsDespite(error: unknown, cipher: Cipher): boolean {
  if (error instanceof IllegalBlockSizeException) return cipher.getOutputSize(0) === 0;
  return error instanceof BadPaddingException;
}

/** One message through `cipher`, in the shape of a WHATWG transformer. */
export function chunkSteps(cipher: Cipher): ChunkSteps {
  asCipher(cipher);
  let ended = false;
  const end = (): Uint8Array<ArrayBuffer>[] => {
    ended = true;
    return (cipher.inPlaceFinish()?.() ?? [cipher.doFinal()]) as Uint8Array<ArrayBuffer>[];
  };
  const cancel = (): void => {
    try {
      if (!ended) wipeAll(...end());
    } catch (error) {
      if (!resetsDespite(error, cipher)) cipher.demandInit();
    }
  };
  const emit = (sink: ChunkSink, output: Uint8Array<ArrayBuffer>): void => {
    if (output.length > 0) sink.enqueue(output);
  };
  return {
    transform(chunk, sink) {
      // A chunk that was queued before a cancel must not become the start of the cipher's next message.
      if (ended) return;
      try {
        emit(sink, cipher.update(chunk));
      } catch (error) {
        cancel();
        throw error;
      }
    },
    flush(sink) {
      try {
        return end().forEach((piece) => emit(sink, piece));
      } catch (error) {
        if (!(error instanceof UnsupportedOperationException)) throw error;
        return cipher.doFinalAsync().then((output) => emit(sink, output));
      }
    },
    cancel,
  };
}
