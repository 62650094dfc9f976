import type { ByteBuffer } from '../io/byte-buffer.js';
import type { InPlaceFinish } from '../io/cipher-pump.js';
import type { Key } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { UnsupportedOperationException } from '../lang/exceptions.js';
import {
  InvalidAlgorithmParameterException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
  ShortBufferException,
} from '../lang/security-exceptions.js';
import type { AlgorithmParameters } from '../service/algorithm-parameters.js';
import type { SecureRandom } from '../service/secure-random.js';
import { outputFrom, settled, sizeFrom } from './results.js';
import { hasOwnTwin, onlyAsynchronous } from './twins.js';

/** Throws unless `size` bytes fit in `output` from `offset` on. */
export function checkRoom(output: Uint8Array, offset: number, size: number): void {
  checkFits(size, output.length - offset);
}

function checkFits(size: number, room: number): void {
  if (size <= room) return;
  throw new ShortBufferException(
    `The output needs room for ${size} bytes and has ${Math.max(room, 0)}. See getOutputSize`,
  );
}

/**
 * What a provider implements for `Cipher`. A small cipher needs only `engineInit` and `engineUpdate`; one that holds
 * bytes back adds `engineDoFinal` and `engineGetOutputSize`. `Cipher` checks arguments and state before each call.
 *
 * A JavaScript class has one method of each name, so Java's further overloads carry a suffix. Only the methods that
 * end in `Async` may give a promise.
 */
export abstract class CipherSpi {
  /**
   * Set it if `engineUpdate` and `engineDoFinal` never give a view of a longer array. `Cipher` then does not check, which
   * in V8 costs as much as encrypting a few blocks.
   */
  declare readonly givesWholeArrays?: boolean;

  /**
   * For streams, while a built-in cipher holds a long message back.
   * @internal
   */
  inPlaceFinish?(): InPlaceFinish | undefined;

  /**
   * Starts afresh. Throws `InvalidKeyException` or `InvalidAlgorithmParameterException` to leave the job to a later
   * provider.
   * @param opmode `Cipher.ENCRYPT_MODE` or one of its three siblings
   * @param params null if the caller gave none
   */
  abstract engineInit(opmode: number, key: Key, params: AlgorithmParameterSpec | null, random: SecureRandom): void;

  /** Takes the next piece of input, and gives a new array with the output that is ready. Null counts as none. */
  abstract engineUpdate(input: Uint8Array, offset: number, length: number): Uint8Array | null;

  /**
   * Takes the last piece, gives the rest of the output, and resets. By default it is `engineUpdate`, unless there is an
   * `engineDoFinalAsync`: then the cipher is taken to work only asynchronously.
   */
  engineDoFinal(input: Uint8Array, offset: number, length: number): Uint8Array | null {
    if (hasOwnTwin<CipherSpi>(this, CipherSpi, 'engineDoFinal')) throw onlyAsynchronous('engineDoFinal');
    return this.engineUpdate(input, offset, length);
  }

  /** For `doFinalAsync`, in all its forms. The input is a copy, which is wiped afterwards. By default it is `engineDoFinal`. */
  async engineDoFinalAsync(input: Uint8Array, offset: number, length: number): Promise<Uint8Array | null> {
    return this.engineDoFinal(input, offset, length);
  }

  /** The most that `engineDoFinal` could give for `inputLength` more bytes. By default, as many. */
  engineGetOutputSize(inputLength: number): number {
    return inputLength;
  }

  /** Takes the mode of a transformation. By default only `NONE` and `ECB`, Java's two words for no mode. */
  engineSetMode(mode: string): void {
    if (!/^(NONE|ECB)$/i.test(mode)) throw new NoSuchAlgorithmException(`This cipher has no mode '${mode}'`);
  }

  /** Takes the padding of a transformation. By default only `NoPadding`. */
  engineSetPadding(padding: string): void {
    if (!/^NoPadding$/i.test(padding)) throw new NoSuchPaddingException(`This cipher has no padding '${padding}'`);
  }

  /** The block size in bytes. By default 0, for a cipher without blocks. */
  engineGetBlockSize(): number {
    return 0;
  }

  /** A copy of the IV in use. By default null. */
  engineGetIV(): Uint8Array | null {
    return null;
  }

  /** The parameters in use. By default null. */
  engineGetParameters(): AlgorithmParameters | null {
    return null;
  }

  /** The size of `key` in bits. */
  engineGetKeySize(_key: Key): number {
    throw new UnsupportedOperationException('This cipher does not tell key sizes');
  }

  /** Takes associated data. By default the cipher has none. */
  engineUpdateAAD(_input: Uint8Array, _offset: number, _length: number): void {
    throw new UnsupportedOperationException('This cipher takes no associated data. Use an AEAD mode such as GCM');
  }

  /** Encrypts a key. By default the cipher cannot. */
  engineWrap(_key: Key): Uint8Array {
    throw new UnsupportedOperationException('This cipher does not wrap keys');
  }

  /** Decrypts a key. By default the cipher cannot. */
  engineUnwrap(_wrappedKey: Uint8Array, _algorithm: string, _keyType: number): Key {
    throw new UnsupportedOperationException('This cipher does not unwrap keys');
  }

  /** For `wrapAsync`. Read the key before the first `await`. By default it is `engineWrap`. */
  async engineWrapAsync(key: Key): Promise<Uint8Array> {
    return this.engineWrap(key);
  }

  /** For `unwrapAsync`, with a copy of the caller's bytes. By default it is `engineUnwrap`. */
  async engineUnwrapAsync(wrappedKey: Uint8Array, algorithm: string, keyType: number): Promise<Key> {
    return this.engineUnwrap(wrappedKey, algorithm, keyType);
  }

  /** Wipes keys and buffered data when the `Cipher` is destroyed. Java has no such method. */
  engineDestroy(): void {}

  /** Java's `engineInit` with `AlgorithmParameters`. By default it hands their spec to `engineInit`. */
  engineInitWithParameters(opmode: number, key: Key, params: AlgorithmParameters, random: SecureRandom): void {
    let spec: AlgorithmParameterSpec;
    try {
      spec = params.getParameterSpec(Object);
    } catch (cause) {
      throw new InvalidAlgorithmParameterException(`The ${params.getAlgorithm()} parameters give no spec`, cause);
    }
    settled(this.engineInit(opmode, key, spec, random));
  }

  /**
   * Java's `engineUpdate` into the caller's array, which may overlap the input. Gives the number of bytes written. By
   * default it asks for `engineGetOutputSize` bytes of room, and copies the result of `engineUpdate`.
   */
  engineUpdateInto(
    input: Uint8Array,
    offset: number,
    length: number,
    output: Uint8Array,
    outputOffset: number,
  ): number {
    checkRoom(output, outputOffset, sizeFrom(this.engineGetOutputSize(length)));
    return deliver(this.engineUpdate(input, offset, length), output, outputOffset);
  }

  /** Java's `engineDoFinal` into the caller's array, with a default like that of `engineUpdateInto`. */
  engineDoFinalInto(
    input: Uint8Array,
    offset: number,
    length: number,
    output: Uint8Array,
    outputOffset: number,
  ): number {
    checkRoom(output, outputOffset, sizeFrom(this.engineGetOutputSize(length)));
    return deliver(this.engineDoFinal(input, offset, length), output, outputOffset);
  }

  /** Java's `engineUpdate` on buffers. By default it asks for `engineGetOutputSize` bytes of room, as Java does. */
  engineUpdateBuffer(input: ByteBuffer, output: ByteBuffer): number {
    if (!input.hasRemaining()) return 0;
    checkFits(sizeFrom(this.engineGetOutputSize(input.remaining())), output.remaining());
    return betweenBuffers(input, output, (from, to) => this.engineUpdateInto(from, 0, from.length, to, 0));
  }

  /** Java's `engineDoFinal` on buffers, with a default like that of `engineUpdateBuffer`. */
  engineDoFinalBuffer(input: ByteBuffer, output: ByteBuffer): number {
    checkFits(sizeFrom(this.engineGetOutputSize(input.remaining())), output.remaining());
    return betweenBuffers(input, output, (from, to) => this.engineDoFinalInto(from, 0, from.length, to, 0));
  }
}

/** Runs `step` on what remains of two buffers, and moves their positions once it has succeeded. */
export function betweenBuffers(
  input: ByteBuffer,
  output: ByteBuffer,
  step: (input: Uint8Array, output: Uint8Array) => number,
): number {
  const written = sizeFrom(step(input.remainingBytes(), output.remainingBytes()));
  input.position(input.limit());
  output.position(output.position() + written);
  return written;
}

/** Copies a provider's result to the caller's array, and gives its length. */
export function deliver(result: Uint8Array | null, output: Uint8Array, offset: number): number {
  const bytes = outputFrom(result);
  if (bytes.length === 0) return 0;
  checkRoom(output, offset, bytes.length);
  output.set(bytes, offset);
  return bytes.length;
}
