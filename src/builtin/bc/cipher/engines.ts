// What all of BC's secret-key ciphers share: how a key reaches an engine, and how an engine's exceptions reach `Cipher`.
import type { BulkBlockCipher } from '../../../engine/block-cipher.js';
import { DataLengthException, InvalidCipherTextException } from '../../../engine/exceptions.js';
import { KeyParameter } from '../../../engine/parameters.js';
import type { Key } from '../../../key/key.js';
import { RepeatedSecretKeySpec } from '../../../key/symmetric/repeated-secret-key-spec.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import { type Failure, recast } from '../../../lang/failures.js';
import {
  BadPaddingException,
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
} from '../../../lang/security-exceptions.js';
import { adviceOnKeyText, secretKeyBytes } from '../../shared/cipher/secret-keys.js';

/** A block cipher of the BC provider, or a user's engine under `BaseBlockCipher`. */
export interface BcBlockCipher {
  /** The engine's name, which is also that of its `AlgorithmParameters`. */
  readonly name: string;
  readonly blockSize: number;
  /** A new engine. */
  create(): BulkBlockCipher;
}

/**
 * Gives a key's bytes to `init`, and wipes them after. BC does not look at a key's algorithm, and leaves its size to the
 * engine.
 * @param Refusal what stands for an engine's `IllegalArgumentException`. Any other failure blames the key
 */
export function initWithKey(
  key: Key,
  name: string,
  init: (key: KeyParameter) => void,
  Refusal: Failure = InvalidAlgorithmParameterException,
): void {
  const bytes = secretKeyBytes(key, { name, sizes: { min: 0, max: Infinity } });
  const parameter = new KeyParameter(bytes);
  try {
    init(parameter);
  } catch (cause) {
    const { message } = cause as Error;
    const advice = /\bkey (of|has)\b/.test(message) ? adviceOnKeyText(bytes) : '';
    throw new (cause instanceof IllegalArgumentException ? Refusal : InvalidKeyException)(message + advice, cause);
  } finally {
    bytes.fill(0);
    parameter.destroy();
  }
}

/** `initWithKey` for a mode that keeps its last key when it gets null, which a `RepeatedSecretKeySpec` stands for. */
export function initWithAnyKey(key: Key, name: string, init: (key: KeyParameter | null) => void): void {
  if (!(key instanceof RepeatedSecretKeySpec)) return initWithKey(key, name, init);
  try {
    init(null);
  } catch (cause) {
    throw recast(cause, InvalidAlgorithmParameterException, IllegalArgumentException);
  }
}

/** What `Cipher` throws for an exception of the lightweight API. */
export function asJcaException(cause: unknown): unknown {
  if (cause instanceof DataLengthException) return new IllegalBlockSizeException(cause.message, cause);
  return recast(cause, BadPaddingException, InvalidCipherTextException);
}
