import type { StreamedCipher } from '../io/cipher-pump.js';
import type { InputStream } from '../io/input-stream.js';
import type { OutputStream } from '../io/output-stream.js';
import { PumpedInputStream, PumpedOutputStream } from '../io/pumped-streams.js';
import { MAX_CHUNK } from '../io/range.js';
import { IOException, IllegalArgumentException } from '../lang/exceptions.js';
import { GeneralSecurityException } from '../lang/security-exceptions.js';
import type { Cipher } from './cipher.js';
import { NullCipher } from './null-cipher.js';
import { asCipher } from './streaming.js';

function reportingIO<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw error instanceof GeneralSecurityException ? new IOException(error) : error;
  }
}

/** Only a missing cipher means `NullCipher`: an undefined one is a mistake, and would let plaintext through. */
function streamed(given: Cipher[]): StreamedCipher {
  const cipher = given.length > 0 ? asCipher(given[0]) : new NullCipher();
  return {
    outputSize: (length = 0) => cipher.getOutputSize(length),
    update: (input, offset, length, output) => reportingIO(() => cipher.update(input, offset, length, output, 0)),
    finish: (output) => reportingIO(() => cipher.doFinal(output, 0)),
    inPlaceFinish() {
      const finish = cipher.inPlaceFinish();
      return finish && (() => reportingIO(finish));
    },
  };
}

/**
 * `javax.crypto.CipherInputStream`: reads a source through an initialised cipher. A bad tag, bad padding or cut
 * ciphertext is an `IOException` at the end, so trust the data only once `read` has given -1.
 *
 * @example
 * using plain = new CipherInputStream(new FileInputStream('backup.enc'), cipher);
 * plain.transferTo(sink);
 */
export class CipherInputStream extends PumpedInputStream {
  /** Reads `source` through `cipher`, or without one through a `NullCipher`. */
  constructor(source: InputStream, ...cipher: [] | [cipher: Cipher]) {
    super(source, streamed(cipher), { step: 512, most: MAX_CHUNK, checksOnClose: false });
  }

  /** Always false. */
  override markSupported(): boolean {
    return false;
  }

  /** Does nothing. */
  override mark(_readLimit: number): void {}

  /** Always throws, since a `Cipher` cannot go back. */
  override reset(): void {
    throw new IOException('A CipherInputStream does not support mark and reset');
  }
}

/**
 * `javax.crypto.CipherOutputStream`: writes to a sink through an initialised cipher. The output is whole only after
 * `close`. Unlike Java's, that throws if the padding or tag is bad.
 */
export class CipherOutputStream extends PumpedOutputStream {
  /** Writes to `sink` through `cipher`, or without one through a `NullCipher`. */
  constructor(sink: OutputStream, ...cipher: [] | [cipher: Cipher]) {
    super(sink, streamed(cipher), IllegalArgumentException);
  }
}
