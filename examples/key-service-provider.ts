// Envelope encryption. A master key stays in a key service, and wraps a new data key for each message.
import {
  Cipher,
  CipherSpi,
  GCMParameterSpec,
  IllegalStateException,
  InvalidKeyException,
  type Key,
  KeyGenerator,
  Provider,
  ProviderException,
  type SecretKey,
  SecretKeySpec,
} from 'jca-ts';

/** A key that the service holds. All that we have is where to ask. */
export class RemoteKey implements SecretKey {
  readonly url: string;
  readonly timeoutMs: number;
  #token: string | undefined;

  constructor(url: string, token: string, timeoutMs = 5000) {
    this.url = url;
    this.timeoutMs = timeoutMs;
    this.#token = token;
  }

  getAlgorithm = (): string => 'AES';
  getFormat = (): null => null;
  getEncoded = (): Uint8Array<ArrayBuffer> => new Uint8Array(0);
  getKeyKind = (): 'secret' => 'secret';
  equals = (other: unknown): boolean => other instanceof RemoteKey && other.url === this.url;
  destroy = (): void => (this.#token = undefined);
  isDestroyed = (): boolean => this.#token === undefined;

  /** Posts bytes to the service, and gives its answer. A refusal blames the key or the data; an outage does not. */
  async ask(action: 'wrap' | 'unwrap', body: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
    if (this.isDestroyed()) throw new IllegalStateException('This key was destroyed. Make a new one');
    if (body.length === 0) throw new InvalidKeyException(`There are no bytes to ${action}`);
    let status: number;
    try {
      const response = await fetch(`${this.url}/${action}`, {
        method: 'POST',
        headers: { authorization: `Bearer ${this.#token}` },
        body,
        // A redirect would carry a data key to another host.
        redirect: 'error',
        signal: AbortSignal.timeout(this.timeoutMs),
      });
      const answer = new Uint8Array(await response.arrayBuffer());
      if (response.ok && answer.length > 0) return answer;
      status = response.status;
    } catch (cause) {
      const fault =
        (cause as Error).name === 'TimeoutError' ? `did not answer in ${this.timeoutMs} ms` : 'cannot be reached';
      throw new ProviderException(`The key service ${fault}. Try again`, cause);
    }
    if (status >= 400 && status < 500 && status !== 429) {
      throw new InvalidKeyException(
        `The key service refuses to ${action} (${status}). Check the key, the token and the data`,
      );
    }
    throw new ProviderException(`The key service failed (${status}). Try again`);
  }
}

/** It leaves `engineWrap` and `engineUnwrap` alone, so `wrap` and `unwrap` say which twin to call. */
class RemoteWrapSpi extends CipherSpi {
  #master: RemoteKey | undefined;

  engineInit(opmode: number, key: Key): void {
    if (!(key instanceof RemoteKey)) throw new InvalidKeyException('Give a RemoteKey');
    if (opmode !== Cipher.WRAP_MODE && opmode !== Cipher.UNWRAP_MODE)
      throw new InvalidKeyException('It only wraps keys');
    this.#master = key;
  }

  engineUpdate(): null {
    return null;
  }

  override async engineWrapAsync(key: Key): Promise<Uint8Array> {
    const encoded = new Uint8Array(key.getEncoded());
    return this.#master!.ask('wrap', encoded).finally(() => encoded.fill(0));
  }

  override async engineUnwrapAsync(wrappedKey: Uint8Array, algorithm: string, keyType: number): Promise<Key> {
    if (keyType !== Cipher.SECRET_KEY) throw new InvalidKeyException('It only unwraps secret keys');
    const encoded = await this.#master!.ask('unwrap', new Uint8Array(wrappedKey));
    const key = new SecretKeySpec(encoded, algorithm);
    encoded.fill(0);
    return key;
  }
}

/** After `Security.addProvider(new KeyServiceProvider())`, `AESWrap` finds it for a `RemoteKey`. */
export class KeyServiceProvider extends Provider {
  constructor() {
    super('KeyService', '1.0', 'Key wrapping by a remote service');
    this.put('Cipher.AESWrap', RemoteWrapSpi);
  }
}

/** What is stored. None of it is secret. */
export interface Envelope {
  readonly wrappedKey: Uint8Array;
  readonly nonce: Uint8Array;
  readonly ciphertext: Uint8Array;
}

/** Nothing below knows of the service: the master key may as well be a `SecretKeySpec` or a `WebCryptoKey`. */
export async function seal(master: SecretKey, message: Uint8Array): Promise<Envelope> {
  const generator = KeyGenerator.getInstance('AES');
  generator.init(256);
  const dataKey = generator.generateKey();
  try {
    const [wrapper, cipher] = [Cipher.getInstance('AESWrap'), Cipher.getInstance('AES/GCM/NoPadding')];
    wrapper.init(Cipher.WRAP_MODE, master);
    cipher.init(Cipher.ENCRYPT_MODE, dataKey);
    const nonce = cipher.getIV()!;
    const [wrappedKey, ciphertext] = await Promise.all([wrapper.wrapAsync(dataKey), cipher.doFinalAsync(message)]);
    return { wrappedKey, nonce, ciphertext };
  } finally {
    dataKey.destroy();
  }
}

/** The reverse. */
export async function open(master: SecretKey, { wrappedKey, nonce, ciphertext }: Envelope): Promise<Uint8Array> {
  const wrapper = Cipher.getInstance('AESWrap');
  wrapper.init(Cipher.UNWRAP_MODE, master);
  const dataKey = await wrapper.unwrapAsync(wrappedKey, 'AES', Cipher.SECRET_KEY);
  try {
    const cipher = Cipher.getInstance('AES/GCM/NoPadding');
    cipher.init(Cipher.DECRYPT_MODE, dataKey, new GCMParameterSpec(128, nonce));
    return await cipher.doFinalAsync(ciphertext);
  } finally {
    dataKey.destroy();
  }
}
