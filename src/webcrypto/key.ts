import { IllegalArgumentException, IllegalStateException, type PrivateKey } from '../api.js';
import { keyAlgorithmOf } from './purposes.js';

/**
 * The platform's `CryptoKey`. Derived from the global, because the DOM's types and Node's give it different names.
 * @inline
 */
type PlatformKey = Awaited<ReturnType<typeof crypto.subtle.importKey>>;

/** Where the runtime lacks it, the symbol that compiled `using` declarations look for. */
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/**
 * A key that WebCrypto holds. It has no encoding, and `init` finds `WebCryptoProvider` by it.
 *
 * @example
 * const key = new WebCryptoKey(await crypto.subtle.generateKey({ name: 'AES-GCM', length: 256 }, false, ['encrypt']));
 */
export class WebCryptoKey implements PrivateKey {
  #cryptoKeys: readonly PlatformKey[] | undefined;
  readonly #algorithm: string;
  readonly #kind: 'secret' | 'private' | 'public';

  /** Takes a `CryptoKey`, or what `getCryptoKeys` gave: one key, once for each algorithm that it serves. */
  constructor(cryptoKeys: PlatformKey | readonly PlatformKey[]) {
    const all = [cryptoKeys].flat();
    const algorithm = keyAlgorithmOf(all[0]?.algorithm?.name);
    const isLikeFirst = (each: PlatformKey): boolean =>
      keyAlgorithmOf(each?.algorithm?.name) === algorithm && each.type === all[0].type && Array.isArray(each.usages);
    if (!algorithm || !all.every(isLikeFirst)) {
      throw new IllegalArgumentException(
        'A WebCryptoKey is made of a CryptoKey for AES, RSA, ECDSA, ECDH, Ed25519 or X25519, or of an array of one kind',
      );
    }
    this.#cryptoKeys = all;
    this.#algorithm = algorithm;
    this.#kind = all[0].type;
  }

  /** The `CryptoKey`s behind it. IndexedDB and `postMessage` take the array as it is. */
  getCryptoKeys(): PlatformKey[] {
    if (!this.#cryptoKeys) throw new IllegalStateException('This key was destroyed. Make a new one');
    return [...this.#cryptoKeys];
  }

  /** Java's name: `AES`, `RSA`, `EC`, `EdDSA` or `XDH`. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** Always null. */
  getFormat(): null {
    return null;
  }

  /** Always empty. */
  getEncoded(): Uint8Array<ArrayBuffer> {
    this.getCryptoKeys();
    return new Uint8Array(0);
  }

  /** Whether it is a `SecretKey`, a `PrivateKey` or a `PublicKey`. */
  getKeyKind(): 'secret' | 'private' | 'public' {
    this.getCryptoKeys();
    return this.#kind;
  }

  /** Whether `other` stands on one of the same `CryptoKey` objects. Copies cannot be compared. */
  equals(other: unknown): boolean {
    const own = this.getCryptoKeys();
    return other instanceof WebCryptoKey && other.getCryptoKeys().some((each) => own.includes(each));
  }

  /** Lets go of the `CryptoKey`s. WebCrypto has no call that wipes one. */
  destroy(): void {
    this.#cryptoKeys = undefined;
  }

  /** The same as `destroy`. */
  [DISPOSE](): void {
    this.destroy();
  }

  /** Whether `destroy` was called. */
  isDestroyed(): boolean {
    return !this.#cryptoKeys;
  }
}
