// Hash functions on OpenSSL.
import type { Hash } from 'node:crypto';
import { copyOf, wiping } from '../../lang/bytes.js';
import { chooses } from '../choice.js';
import type { HashKernel, HashState } from '../hashes/hash-kernel.js';
import { nodeCrypto, updateInSlices } from './openssl.js';

/** From this length on, OpenSSL repays its set-up against the SHA kernel. */
export const MIN_NATIVE_LENGTH: number = 120;

/** Results are fetched as text, one byte a character: allocating a Buffer costs twice as much as a short hash. */
function writeText(text: string, output: Uint8Array, offset: number): void {
  for (let i = 0; i < text.length; i++) output[offset + i] = text.charCodeAt(i);
}

class OpensslState implements HashState {
  readonly #hash: Hash;

  constructor(hash: Hash) {
    this.#hash = hash;
  }

  update(input: Uint8Array): void {
    updateInSlices(this.#hash, input);
  }

  finish(output: Uint8Array, offset: number): void {
    writeText(this.#hash.digest('binary'), output, offset);
  }

  /** Ending it is the one way to have OpenSSL wipe its buffer. */
  wipe(): void {
    this.#hash.digest().fill(0);
  }

  copy(): HashState {
    return new OpensslState(this.#hash.copy());
  }
}

/** A plain array in place of a Buffer. */
function takeOver(derived: Uint8Array): Uint8Array {
  return wiping(derived, copyOf);
}

/**
 * A hash by its name in node:crypto. Whatever that lacks or refuses, as BoringSSL and FIPS mode do, goes to `own`.
 * PBKDF2 is asked anew each time, since FIPS mode also refuses it for a short salt or few iterations.
 */
export function nativeHash(name: string, own: HashKernel): HashKernel {
  let isRefused = false;
  return {
    start() {
      try {
        if (!isRefused && chooses('native')) return new OpensslState(nodeCrypto().createHash(name));
      } catch {
        isRefused = true;
      }
      return own.start();
    },
    once(input, output, offset) {
      try {
        if (!isRefused && chooses('native')) return writeText(nodeCrypto().hash(name, input, 'binary'), output, offset);
      } catch {
        isRefused = true;
      }
      own.once(input, output, offset);
    },
    pbkdf2(...input) {
      try {
        if (chooses('native')) return takeOver(nodeCrypto().pbkdf2Sync(...input, name));
      } catch {
        // The same key comes from below.
      }
      return own.pbkdf2?.(...input);
    },
    async pbkdf2Later(...input) {
      if (!chooses('native')) return undefined;
      const derived = new Promise<Uint8Array>((resolve, reject) => {
        nodeCrypto().pbkdf2(...input, name, (error, key) => (error ? reject(error) : resolve(key)));
      });
      return derived.then(takeOver, () => undefined);
    },
  };
}
