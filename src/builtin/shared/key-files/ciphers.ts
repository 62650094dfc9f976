// The ciphers that a reader of key files can open by itself, by their identifiers.
import type { AeadMode } from '../../../engine/aead/aead-mode.js';
import { GCMBlockCipher } from '../../../engine/aead/gcm.js';
import type { BlockCipher } from '../../../engine/block-cipher.js';
import { AESEngine } from '../../../engine/block/aes.js';
import { PaddedBufferedBlockCipher } from '../../../engine/buffered/padded-buffered-block-cipher.js';
import type { KeyAndIv } from '../../../engine/derivation/functions.js';
import type { scryptSteps } from '../../../engine/derivation/scrypt.js';
import { DataLengthException, InvalidCipherTextException } from '../../../engine/exceptions.js';
import { CBCBlockCipher } from '../../../engine/mode/cbc-block-cipher.js';
import { AEADParameters, type CipherParameters, KeyParameter, ParametersWithIV } from '../../../engine/parameters.js';
import { RC4Engine } from '../../../engine/stream/rc4.js';
import type { AlgorithmIdentifier } from '../../../format/asn1/identifiers.js';
import { aesKeySize } from '../../../format/oids.js';
import { readIv, readNonceAndTagSize } from '../../../format/password-parameters.js';
import { copyOf, wipeAll } from '../../../lang/bytes.js';
import { EOFException, IOException, IllegalArgumentException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import { BadPaddingException } from '../../../lang/security-exceptions.js';
import { type DigestAlgorithm, findHmacDigest } from '../digest/algorithms.js';
import { type PasswordAlgorithm, legacyAlgorithms, pbes2Cipher } from '../password/algorithms.js';

/** A cipher under PBES2. */
export interface Pbes2Cipher {
  readonly keySize: number;
  /** Whether the derivation's parameters may state another size of key. */
  readonly takesOtherSizes?: boolean;
  /** Wipes the key. */
  decrypt(key: Uint8Array, scheme: AlgorithmIdentifier, data: Uint8Array): Uint8Array;
}

/** Each method gives nothing for an identifier that it does not know. */
export interface FileCiphers {
  /** Whether a provider of the user's that is installed ahead of ours runs these ciphers, and Java's policy binds them. */
  readonly followsRegistry: boolean;
  legacy(oid: string): PasswordAlgorithm | undefined;
  pbes2(oid: string): Pbes2Cipher | undefined;
  /** The digest under an HMAC of PBKDF2. */
  hmacDigest(oid: string): Pick<DigestAlgorithm, 'create'> | undefined;
  readonly scrypt?: typeof scryptSteps;
}

/** What the buffered, authenticated and stream ciphers have in common. */
interface WholeCipher {
  init(encrypting: boolean, parameters: CipherParameters): void;
  processBytes(input: Uint8Array, offset: number, length: number, output: Uint8Array, outputOffset: number): number;
  doFinal?(output: Uint8Array, offset: number): number;
  destroy(): void;
}

/** The most that a padding adds. */
const MAX_BLOCK_SIZE = 16;

/**
 * Encrypts or decrypts a whole message, and wipes the key.
 * @throws BadPaddingException for a wrong padding or tag, IOException for data or parameters of a wrong size
 */
export function runWhole(
  cipher: WholeCipher,
  encrypting: boolean,
  key: Uint8Array,
  parametersOf: (key: KeyParameter) => CipherParameters,
  data: Uint8Array,
): Uint8Array {
  const [keyParameter, output] = [new KeyParameter(key), new Uint8Array(data.length + MAX_BLOCK_SIZE)];
  try {
    cipher.init(encrypting, parametersOf(keyParameter));
    const written = cipher.processBytes(data, 0, data.length, output, 0);
    return copyOf(output, 0, written + (cipher.doFinal?.(output, written) ?? 0));
  } catch (cause) {
    if (cause instanceof DataLengthException) throw new EOFException('The encrypted data is cut short', cause);
    throw recast(recast(cause, BadPaddingException, InvalidCipherTextException), IOException, IllegalArgumentException);
  } finally {
    wipeAll(key, output);
    keyParameter.destroy();
    cipher.destroy();
  }
}

/** `runWhole` for an engine in CBC with PKCS#5 padding, or without one for RC4. */
export function runPlain(
  engine: BlockCipher | undefined,
  encrypting: boolean,
  { key, iv }: KeyAndIv,
  data: Uint8Array,
): Uint8Array {
  if (!engine) return runWhole(new RC4Engine(), encrypting, key, (bare) => bare, data);
  const cipher = new PaddedBufferedBlockCipher(new CBCBlockCipher(engine));
  return runWhole(cipher, encrypting, key, (bare) => new ParametersWithIV(bare, iv), data);
}

/** An engine in CBC. */
export function inCbc(engine: () => BlockCipher, keySize: number): Pbes2Cipher {
  return { keySize, decrypt: (key, scheme, data) => runPlain(engine(), false, { key, iv: readIv(scheme) }, data) };
}

/** AES in GCM or CCM. */
export function inAeadMode(Mode: new (engine: BlockCipher) => AeadMode, keySize: number): Pbes2Cipher {
  return {
    keySize,
    decrypt(key, scheme, data) {
      const { nonce, tagSize } = readNonceAndTagSize(scheme);
      return runWhole(
        new Mode(new AESEngine()),
        false,
        key,
        (bare) => new AEADParameters(bare, 8 * tagSize, nonce),
        data,
      );
    },
  };
}

/** The JDK's ciphers, and PBES2 as OpenSSL and newer releases of BouncyCastle commonly write it. */
export const COMMON_CIPHERS: FileCiphers = {
  followsRegistry: true,
  legacy: (oid) => legacyAlgorithms().find((each) => each.oid === oid),
  pbes2(oid) {
    const [cipher, keySize = aesKeySize(oid, 'GCM')] = pbes2Cipher(oid) ?? [];
    if (!keySize) return undefined;
    return cipher?.engine ? inCbc(cipher.engine, keySize) : inAeadMode(GCMBlockCipher, keySize);
  },
  hmacDigest: findHmacDigest,
};
