import type { WholeMessage } from '../../../backend/message.js';
import { subtleOaep } from '../../../backend/subtle/rsa.js';
import { DataLengthException } from '../../../engine/exceptions.js';
import { BAD_RSA_PADDING, type RsaPadding, oaepPadding } from '../../../engine/rsa/paddings.js';
import type { RsaKey } from '../../../engine/rsa/rsa-key.js';
import type { OAEPParameterSpec } from '../../../key/rsa/padding-specs.js';
import { ByteAccumulator } from '../../../lang/byte-accumulator.js';
import { wiping } from '../../../lang/bytes.js';
import { IllegalStateException } from '../../../lang/exceptions.js';
import { type Failure, recast } from '../../../lang/failures.js';
import {
  BadPaddingException,
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
} from '../../../lang/security-exceptions.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import { isPlatformSource } from '../../../service/secure-random.js';
import type { Provider } from '../../../provider/provider.js';
import type { Destination } from '../cipher/destination.js';
import type { InitRequest, Operation } from '../cipher/scheme.js';
import { parametersOf } from '../parameters/codec.js';
import { digestsOf, labelOf } from './padding-parameters.js';

/** The OAEP that `spec` describes. */
export function oaepPaddingOf(spec: OAEPParameterSpec, UnknownDigestFailure: Failure): RsaPadding {
  const [digest, maskDigest] = digestsOf(spec, InvalidAlgorithmParameterException, UnknownDigestFailure);
  return oaepPadding(digest.create(), maskDigest.create(), labelOf(spec, InvalidAlgorithmParameterException));
}

/** An RSA cipher as SunJCE runs it: `update` only collects, and `doFinal` turns what is there into one block. */
export class RsaOperation implements Operation {
  readonly iv = null;
  readonly oaep: OAEPParameterSpec | undefined;
  /** Counts all input, even past `#room`, so that `finish` can name the size in its error. */
  buffered = 0;
  readonly #key: RsaKey;
  readonly #padding: RsaPadding;
  readonly #encrypting: boolean;
  readonly #random: InitRequest['random'];
  /** The most bytes that make one block. */
  readonly #room: number;
  readonly #collected = new ByteAccumulator();

  constructor({ encrypting, random }: InitRequest, key: RsaKey, padding: RsaPadding, oaep?: OAEPParameterSpec) {
    this.#key = key;
    this.#padding = padding;
    this.#encrypting = encrypting;
    this.#random = random;
    this.#room = key.size - (encrypting ? padding.overhead : 0);
    this.oaep = oaep;
  }

  parameters(provider: Provider): AlgorithmParameters | null {
    return this.oaep ? parametersOf('OAEP', this.oaep, provider) : null;
  }

  outputSize(): number {
    return this.#key.size;
  }

  update(input: Uint8Array, offset: number, length: number): void {
    this.buffered += length;
    if (this.buffered <= this.#room) this.#collected.append(input, offset, length);
  }

  finish(input: Uint8Array, offset: number, length: number, to: Destination): void {
    to.demand(this.outputSize());
    // Usually the block comes whole, and need not be copied.
    const isWhole = this.buffered === 0 && length === input.length && length <= this.#room;
    if (!isWhole) this.update(input, offset, length);
    this.checkSize(this.buffered, IllegalBlockSizeException);
    try {
      to.take(this.transform(isWhole ? input : this.#collected.bytes.subarray(0, this.buffered)));
    } finally {
      this.wipe();
    }
  }

  finishAsync(input: Uint8Array): WholeMessage {
    const { numbers, size } = this.#key;
    const isUsual = this.buffered === 0 && numbers.isPrivate !== this.#encrypting;
    if (!this.oaep || !isUsual) return undefined;
    if (this.#encrypting ? !isPlatformSource(this.#random) : input.length !== size) return undefined;
    const [digest, maskDigest] = digestsOf(this.oaep, InvalidAlgorithmParameterException);
    // Runtimes differ over labels that are not text.
    const hasLabel = labelOf(this.oaep, InvalidAlgorithmParameterException).length > 0;
    return digest === maskDigest && !hasLabel ? subtleOaep(numbers, digest.name, input) : undefined;
  }

  wipe(): void {
    this.#collected.clear();
    this.buffered = 0;
  }

  /** Throws unless an input of this size makes one block. */
  protected checkSize(size: number, Failure: Failure): void {
    if (size <= this.#room && this.#padding.overhead <= this.#key.size) return;
    const advice = this.#encrypting
      ? 'Encrypt longer data with AES, and wrap its key with RSA'
      : 'If it is Base64 or hex, decode it. If it is several blocks, call doFinal for each';
    throw new Failure(`This RSA key and padding take at most ${Math.max(this.#room, 0)} bytes, not ${size}. ${advice}`);
  }

  /** Encrypts or decrypts one input that is not too long. */
  protected transform(input: Uint8Array): Uint8Array {
    const block = this.#encrypting ? this.#padding.pad(input, this.#key.size, this.#random) : this.raise(input);
    const result = wiping(block, () => (this.#encrypting ? this.raise(block) : this.#padding.unpad(block)));
    if (result) return result;
    throw new BadPaddingException(BAD_RSA_PADDING);
  }

  /** The raw operation, with the provider's exceptions. */
  protected raise(block: Uint8Array): Uint8Array {
    try {
      return this.#key.apply(block);
    } catch (cause) {
      throw recast(cause, BadPaddingException, DataLengthException, IllegalStateException);
    }
  }
}
