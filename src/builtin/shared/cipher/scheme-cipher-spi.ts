import type { WholeMessage } from '../../../backend/message.js';
import { Cipher } from '../../../cipher/cipher.js';
import type { ByteBuffer } from '../../../io/byte-buffer.js';
import type { InPlaceFinish } from '../../../io/cipher-pump.js';
import type { Key } from '../../../key/key.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { encodingOf } from '../../../key/secret-key-spec.js';
import { copyOf, mayShareMemory, wiping } from '../../../lang/bytes.js';
import { IllegalStateException } from '../../../lang/exceptions.js';
import { javaFailures } from '../../../lang/failures.js';
import {
  BadPaddingException,
  IllegalBlockSizeException,
  InvalidKeyException,
} from '../../../lang/security-exceptions.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import type { SecureRandom } from '../../../service/secure-random.js';
import { CipherSpi, betweenBuffers } from '../../../spi/cipher-spi.js';
import type { Provider } from '../../../provider/provider.js';
import type { ServiceEntry } from '../../family.js';
import { Destination } from './destination.js';
import type { Operation, Scheme, SchemeTable } from './scheme.js';
import { unwrappedKey } from './unwrapped-key.js';

/** A row of a provider's table for a cipher. */
export interface CipherEntry {
  readonly algorithm: string;
  readonly aliases?: readonly string[];
  /**
   * What the name alone stands for, as `cipher/mode/padding`, such as `DES/CBC/PKCS5Padding` for `PBEWithMD5AndDES`. The
   * mode of a cipher that has none is `NONE`. The policy and the command line read it.
   */
  readonly standsFor: string;
  readonly attributes?: Readonly<Record<string, string>>;
  readonly schemes: SchemeTable;
}

/** Makes a `Cipher` service of a table of schemes. */
export function cipherService({ algorithm, aliases, standsFor, attributes, schemes }: CipherEntry): ServiceEntry {
  const table = remembering(schemes);
  return {
    type: 'Cipher',
    algorithm,
    aliases,
    attributes: { DefaultTransformation: standsFor, ...attributes },
    create: (provider) => new SchemeCipherSpi(table, provider),
  };
}

/** Builds each scheme once, for names in any letter case. */
function remembering(table: SchemeTable): SchemeTable {
  const byMode = new Map<string | undefined, Map<string | undefined, Scheme>>();
  return (mode, padding) => {
    let scheme = byMode.get(mode)?.get(padding);
    if (!scheme) {
      scheme = table(mode?.toUpperCase(), padding?.toUpperCase(), mode);
      const byPadding = byMode.get(mode) ?? new Map<string | undefined, Scheme>();
      if (byMode.size < 64 && byPadding.size < 64) byMode.set(mode, byPadding.set(padding, scheme));
    }
    return scheme;
  };
}

function encodingToWrap(key: Key): Uint8Array {
  const encoded = encodingOf(key);
  if (encoded.length > 0) return encoded;
  throw new InvalidKeyException('The key has no encoding, so it cannot be wrapped');
}

/** The `CipherSpi` of every built-in cipher. It owns what they all share: overloads, overlap, wrapping and wiping. */
export class SchemeCipherSpi extends CipherSpi {
  override readonly givesWholeArrays = true;
  readonly #table: SchemeTable;
  readonly #provider: Provider | undefined;
  #mode: string | undefined;
  #scheme: Scheme | undefined;
  #operation: Operation | undefined;

  constructor(table: SchemeTable, provider?: Provider) {
    super();
    this.#table = table;
    this.#provider = provider;
  }

  override engineSetMode(mode: string): void {
    this.#scheme = this.#table(mode, undefined);
    this.#mode = mode;
  }

  override engineSetPadding(padding: string): void {
    this.#scheme = this.#table(this.#mode, padding);
  }

  override engineGetBlockSize(): number {
    return this.#operation?.blockSize ?? this.#chosen.blockSize;
  }

  override engineGetOutputSize(inputLength: number): number {
    return this.#started.outputSize(inputLength);
  }

  override engineGetIV(): Uint8Array | null {
    const iv = this.#operation?.iv;
    return iv ? copyOf(iv) : null;
  }

  override engineGetParameters(): AlgorithmParameters | null {
    const provider = this.#provider as Provider;
    return this.#operation
      ? this.#operation.parameters(provider)
      : (this.#chosen.defaultParameters?.(provider) ?? null);
  }

  engineInit(opmode: number, key: Key, params: AlgorithmParameterSpec | null, random: SecureRandom): void {
    const encrypting = opmode === Cipher.ENCRYPT_MODE || opmode === Cipher.WRAP_MODE;
    const wrapping = opmode === Cipher.WRAP_MODE || opmode === Cipher.UNWRAP_MODE;
    const previous = this.#operation;
    this.#operation = this.#chosen.start({ encrypting, wrapping, key, params, random }, previous);
    previous?.wipe();
  }

  override engineInitWithParameters(opmode: number, key: Key, params: AlgorithmParameters, random: SecureRandom): void {
    super.engineInitWithParameters(opmode, key, params, random);
    if (this.#chosen.reportsGivenParameters) this.#started.parameters = () => params;
  }

  override engineUpdateAAD(input: Uint8Array, offset: number, length: number): void {
    const operation = this.#started;
    if (operation.updateAad) operation.updateAad(input, offset, length);
    else super.engineUpdateAAD(input, offset, length);
  }

  engineUpdate(input: Uint8Array, offset: number, length: number): Uint8Array | null {
    const to = new Destination();
    this.#started.update(input, offset, length, to);
    return to.length > 0 ? to.bytes : null;
  }

  override engineDoFinal(input: Uint8Array, offset: number, length: number): Uint8Array {
    const to = new Destination();
    this.#started.finish(input, offset, length, to);
    return to.length > 0 ? to.bytes : new Uint8Array(0);
  }

  override async engineDoFinalAsync(input: Uint8Array, offset: number, length: number): Promise<Uint8Array> {
    const output = await this.#offThread(input.subarray(offset, offset + length));
    return output ?? this.engineDoFinal(input, offset, length);
  }

  override engineUpdateInto(
    input: Uint8Array,
    offset: number,
    length: number,
    output: Uint8Array,
    outputOffset: number,
  ): number {
    return this.#into(false, input, offset, length, output, outputOffset);
  }

  override engineDoFinalInto(
    input: Uint8Array,
    offset: number,
    length: number,
    output: Uint8Array,
    outputOffset: number,
  ): number {
    return this.#into(true, input, offset, length, output, outputOffset);
  }

  override engineUpdateBuffer(input: ByteBuffer, output: ByteBuffer): number {
    if (!this.#started.sizesBuffersExactly) return super.engineUpdateBuffer(input, output);
    return betweenBuffers(input, output, (from, to) => this.engineUpdateInto(from, 0, from.length, to, 0));
  }

  override engineDoFinalBuffer(input: ByteBuffer, output: ByteBuffer): number {
    try {
      return super.engineDoFinalBuffer(input, output);
    } catch (error) {
      // Between buffers, Java too takes input that is shorter than a tag for a bad one.
      if (error instanceof BadPaddingException) javaFailures.delete(error);
      throw error;
    }
  }

  override engineWrap(key: Key): Uint8Array {
    return wiping(encodingToWrap(key), (encoded) => this.#wrap(encoded));
  }

  override async engineWrapAsync(key: Key): Promise<Uint8Array> {
    if (this.#isCustomised) return this.engineWrap(key);
    const encoded = encodingToWrap(key);
    try {
      return (await this.#offThread(encoded)) ?? this.#wrap(encoded);
    } finally {
      encoded.fill(0);
    }
  }

  override engineUnwrap(wrappedKey: Uint8Array, algorithm: string, keyType: number): Key {
    let encoded: Uint8Array;
    try {
      encoded = this.#started.unwrap?.(wrappedKey) ?? this.engineDoFinal(wrappedKey, 0, wrappedKey.length);
    } catch (cause) {
      if (!(cause instanceof BadPaddingException || cause instanceof IllegalBlockSizeException)) throw cause;
      throw new InvalidKeyException(
        'The key cannot be unwrapped: the wrapping key is wrong, or the data changed',
        cause,
      );
    }
    return this.keyOf(encoded, algorithm, keyType);
  }

  override async engineUnwrapAsync(wrappedKey: Uint8Array, algorithm: string, keyType: number): Promise<Key> {
    const encoded = await this.#offThread(wrappedKey);
    return encoded ? this.keyOf(encoded, algorithm, keyType) : this.engineUnwrap(wrappedKey, algorithm, keyType);
  }

  /** @internal */
  override inPlaceFinish(): InPlaceFinish | undefined {
    const finish = this.#operation?.inPlaceFinish?.();
    return finish && !this.#isCustomised ? finish : undefined;
  }

  override engineDestroy(): void {
    this.#operation?.wipe();
    this.#operation = undefined;
  }

  /**
   * Makes a key of a decrypted encoding, and wipes that.
   * @internal
   */
  protected keyOf(encoded: Uint8Array, algorithm: string, keyType: number): Key {
    return wiping(encoded, () => unwrappedKey(encoded, algorithm, keyType, this.#provider));
  }

  /** Whether a user's subclass overrides how a message ends. If so, the asynchronous methods must call that too. */
  get #isCustomised(): boolean {
    const methods = ['engineDoFinal', 'engineWrap', 'engineUnwrap'] as const;
    return methods.some((name) => this[name] !== SchemeCipherSpi.prototype[name]);
  }

  #offThread(input: Uint8Array): WholeMessage {
    return this.#isCustomised ? undefined : this.#started.finishAsync?.(input);
  }

  #wrap(encoded: Uint8Array): Uint8Array {
    return this.#started.wrap?.(encoded) ?? this.engineDoFinal(encoded, 0, encoded.length);
  }

  get #chosen(): Scheme {
    return (this.#scheme ??= this.#table(undefined, undefined));
  }

  get #started(): Operation {
    if (!this.#operation) throw new IllegalStateException('The cipher is not initialised. Call init first');
    return this.#operation;
  }

  #into(
    isLast: boolean,
    input: Uint8Array,
    offset: number,
    length: number,
    output: Uint8Array,
    outputOffset: number,
  ): number {
    const operation = this.#started;
    const distance = output.byteOffset + outputOffset - (input.byteOffset + offset);
    const overlaps = mayShareMemory(input, output) && distance < length && -distance < operation.outputSize(length);
    const to = new Destination(output, outputOffset, overlaps);
    const copy = overlaps && (distance !== 0 || operation.buffered > 0) ? copyOf(input, offset, length) : undefined;
    try {
      if (isLast) operation.finish(copy ?? input, copy ? 0 : offset, length, to);
      else operation.update(copy ?? input, copy ? 0 : offset, length, to);
      return to.length;
    } finally {
      copy?.fill(0);
    }
  }
}
