// HKDF (RFC 5869), over any digest that tells its block size. Nothing here is checked but the length.
import { NO_BYTES, copyBytes } from '../../lang/bytes.js';
import type { Digest } from '../digest.js';
import { DataLengthException } from '../exceptions.js';
import { HMac } from '../mac/hmac.js';

const MAX_BLOCKS = 255;

function code(mac: HMac, ...parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  for (const part of parts) mac.update(part, 0, part.length);
  const result = new Uint8Array(mac.getMacSize());
  mac.doFinal(result, 0);
  return result;
}

/** Section 2.2: the pseudorandom key. An empty salt is the same as none. */
export function hkdfExtract(digest: Digest, salt: Uint8Array, keyMaterial: Uint8Array): Uint8Array<ArrayBuffer> {
  const mac = new HMac(digest);
  mac.setKey(salt);
  const key = code(mac, keyMaterial);
  mac.destroy();
  return key;
}

/** Section 2.3, in one piece. Throws `DataLengthException` for more than 255 hashes. */
export function hkdfExpand(digest: Digest, key: Uint8Array, info: Uint8Array, length: number): Uint8Array<ArrayBuffer> {
  const expansion = new HkdfExpansion(digest, key, info);
  try {
    return expansion.next(length);
  } finally {
    expansion.wipe();
  }
}

/** Section 2.3, in pieces. */
export class HkdfExpansion {
  readonly #mac: HMac;
  readonly #info: Uint8Array;
  #block = NO_BYTES;
  #position = 0;

  /** Keeps `info` itself, and a copy of the key. */
  constructor(digest: Digest, key: Uint8Array, info: Uint8Array) {
    this.#mac = new HMac(digest);
    this.#mac.setKey(key);
    this.#info = info;
  }

  /** The next bytes. */
  next(length: number): Uint8Array<ArrayBuffer> {
    const size = this.#mac.getMacSize();
    if (this.#position + length > MAX_BLOCKS * size) {
      throw new DataLengthException(`HKDF gives at most ${MAX_BLOCKS * size} bytes with this digest`);
    }
    const output = new Uint8Array(length);
    for (let done = 0; done < length;) {
      const used = this.#position % size;
      if (used === 0) {
        const previous = this.#block;
        this.#block = code(this.#mac, previous, this.#info, Uint8Array.of(this.#position / size + 1));
        previous.fill(0);
      }
      const count = Math.min(size - used, length - done);
      copyBytes(this.#block, used, output, done, count);
      done += count;
      this.#position += count;
    }
    return output;
  }

  /** Overwrites the key and the last block. */
  wipe(): void {
    this.#mac.destroy();
    this.#block.fill(0);
  }
}
