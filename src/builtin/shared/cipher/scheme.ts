// A built-in cipher is a table of schemes, and `init` turns a scheme into an operation. One SPI class drives them all.
import type { WholeMessage } from '../../../backend/message.js';
import type { InPlaceFinish } from '../../../io/cipher-pump.js';
import type { Key } from '../../../key/key.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import type { SecureRandom } from '../../../service/secure-random.js';
import type { Provider } from '../../../provider/provider.js';
import type { Destination } from './destination.js';

/**
 * Gives the scheme for a mode and a padding in upper case, or throws `NoSuchAlgorithmException` or
 * `NoSuchPaddingException`. What is undefined takes the provider's default.
 * @param spelling the mode as it was written
 */
export type SchemeTable = (mode: string | undefined, padding: string | undefined, spelling?: string) => Scheme;

/** An algorithm with its mode and padding. It has no state, so all ciphers share it. */
export interface Scheme {
  readonly blockSize: number;
  /** Whether `getParameters` gives back the very `AlgorithmParameters` that `init` took, as BC does. */
  readonly reportsGivenParameters?: boolean;
  /**
   * Checks the key and the parameters, and starts.
   * @param previous the cipher's last operation, not yet wiped, for rules against reusing a nonce
   */
  start(request: InitRequest, previous: Operation | undefined): Operation;
  /** What `getParameters` gives before `init`, if not null. */
  defaultParameters?(provider: Provider): AlgorithmParameters | null;
}

/** The arguments of `init`. */
export interface InitRequest {
  /** True to encrypt or wrap. */
  readonly encrypting: boolean;
  /** True to wrap or unwrap. */
  readonly wrapping: boolean;
  readonly key: Key;
  /** If it is null and needed, throw `InvalidAlgorithmParameterException`: `Cipher` blames the key where Java does. */
  readonly params: AlgorithmParameterSpec | null;
  readonly random: SecureRandom;
}

/**
 * An initialised cipher. `update` and `finish` reserve their output before they consume anything, so that a short
 * buffer loses nothing. The output is apart from the input, or else `buffered` is 0 and it starts at the same byte.
 */
export interface Operation {
  /** How many bytes of input are held back. */
  readonly buffered: number;
  /** For `getIV`, which copies it. */
  readonly iv: Uint8Array | null;
  /** For `getBlockSize`, where it depends on the key. */
  readonly blockSize?: number;
  /** Whether a `ByteBuffer` needs only the room that is written. Otherwise it needs `outputSize`. */
  readonly sizesBuffersExactly?: boolean;
  /** For `getParameters`. */
  parameters(provider: Provider): AlgorithmParameters | null;
  /** For `getOutputSize`. */
  outputSize(inputLength: number): number;
  updateAad?(input: Uint8Array, offset: number, length: number): void;
  update(input: Uint8Array, offset: number, length: number, to: Destination): void;
  /** Ends the message, and is ready for the next. */
  finish(input: Uint8Array, offset: number, length: number, to: Destination): void;
  /** For streams, while it holds a long message back. */
  inPlaceFinish?(): InPlaceFinish | undefined;
  /** `finish`, `wrap` or `unwrap` off the thread. Where it gives no output it has changed nothing, and those run. */
  finishAsync?(input: Uint8Array): WholeMessage;
  /** Encrypts a key's encoding, where that differs from `finish`. */
  wrap?(encoded: Uint8Array): Uint8Array;
  /** Decrypts a key's encoding, where that differs from `finish`. */
  unwrap?(wrapped: Uint8Array): Uint8Array;
  /** Overwrites keys and buffered data. */
  wipe(): void;
}
