import { wrongType } from '../../lang/arguments.js';
import { copyOf, readInt32LE } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { Poly1305 as Poly1305Message } from '../aead/poly1305.js';
import { type BlockCipher, type BulkBlockCipher, inBulk } from '../block-cipher.js';
import { type CipherParameters, KeyParameter, ParametersWithIV, keyBytes } from '../parameters.js';
import { BuiltInMac } from './built-in-mac.js';

const SIZE = 16;

/**
 * Poly1305. A key of 32 bytes, or with a cipher a key and nonce, must authenticate **one message only**: two codes give
 * the key away. As in BouncyCastle, nothing enforces that.
 */
export class Poly1305 extends BuiltInMac {
  readonly #engine: BulkBlockCipher | undefined;
  readonly #key = new Int32Array(8);
  #message = new Poly1305Message(this.#key);

  /**
   * Without a cipher it is the MAC of RFC 8439, and `init` takes a `KeyParameter`. With one it is Poly1305-AES or its
   * like, and `init` takes a `ParametersWithIV`: the second half of the key enciphers a nonce of 16 bytes.
   */
  constructor(cipher?: BlockCipher) {
    super(SIZE);
    this.#engine = cipher === undefined ? undefined : inBulk(cipher);
    if (cipher && cipher.getBlockSize() !== SIZE)
      throw new IllegalArgumentException('Poly1305 needs blocks of 16 bytes');
  }

  /** `Poly1305`, or with a cipher a name such as `Poly1305-AES`. */
  getAlgorithmName(): string {
    return this.#engine ? `Poly1305-${this.#engine.getAlgorithmName()}` : 'Poly1305';
  }

  reset(): void {
    this.#message.wipe();
    this.#message = new Poly1305Message(this.#key);
  }

  /** @internal */
  protected setKey(parameters: CipherParameters | null): void {
    const engine = this.#engine;
    const key = engine ? withEncipheredNonce(engine, parameters) : copyOfKey(parameters);
    for (let i = 0; i < this.#key.length; i++) this.#key[i] = readInt32LE(key, 4 * i);
    key.fill(0);
    this.reset();
  }

  /** @internal */
  protected absorb(input: Uint8Array, offset: number, length: number): void {
    this.#message.update(input, offset, length);
  }

  /** @internal */
  protected finish(output: Uint8Array, offset: number): void {
    this.#message.endUnpadded();
    this.#message.writeTag(output, offset);
  }

  protected wipe(): void {
    this.#key.fill(0);
    this.#message.wipe();
    this.#engine?.destroy();
  }
}

function copyOfKey(parameters: CipherParameters | null): Uint8Array {
  const key = keyBytes(parameters, 'Poly1305');
  if (key.length === 2 * SIZE) return copyOf(key);
  throw new IllegalArgumentException(`Poly1305 takes a key of 32 bytes, not ${key.length}`);
}

/** The one-time key of Bernstein's "The Poly1305-AES message-authentication code", section 2. */
function withEncipheredNonce(engine: BulkBlockCipher, parameters: CipherParameters | null): Uint8Array {
  if (!(parameters instanceof ParametersWithIV)) throw wrongType('parameters', 'a key with a nonce', parameters);
  const nonce = parameters.getIV();
  if (nonce.length !== SIZE) throw new IllegalArgumentException(`The nonce must have 16 bytes, not ${nonce.length}`);
  const key = copyOfKey(parameters.getParameters());
  const cipherKey = new KeyParameter(key, SIZE, SIZE);
  engine.init(true, cipherKey);
  cipherKey.destroy();
  engine.transform(nonce, 0, key, SIZE, SIZE);
  return key;
}
