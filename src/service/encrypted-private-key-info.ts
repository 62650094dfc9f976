import { nameOfOid, oidOfName } from '../format/key/algorithm-names.js';
import { derAlgorithm } from '../format/asn1/identifiers.js';
import { readEncryptedKey, readPrivateKeyInfo, writeEncryptedKey } from '../format/key/key-info.js';
import { Cipher } from '../cipher/cipher.js';
import { PKCS8EncodedKeySpec } from '../key/encoded-key-specs.js';
import type { Key } from '../key/key.js';
import { type Bytes, asBytes, required } from '../lang/arguments.js';
import { NO_BYTES, copyOf } from '../lang/bytes.js';
import { Exception, IllegalArgumentException } from '../lang/exceptions.js';
import type { Failure } from '../lang/failures.js';
import {
  InvalidKeyException,
  InvalidKeySpecException,
  NoSuchAlgorithmException,
  NoSuchProviderException,
} from '../lang/security-exceptions.js';
import { checkName } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { inRelease, releaseAdvice } from '../provider/releases.js';
import { Security } from '../provider/security.js';
import { AlgorithmParameters } from './algorithm-parameters.js';

/**
 * An encrypted private key (RFC 5958, section 3): what `BEGIN ENCRYPTED PRIVATE KEY` holds.
 *
 * @example
 * const info = new EncryptedPrivateKeyInfo(der);
 * const name = info.getAlgName() === 'PBES2' ? String(info.getAlgParameters()) : info.getAlgName();
 * const cipher = Cipher.getInstance(name);
 * const key = SecretKeyFactory.getInstance(name).generateSecret(new PBEKeySpec(password));
 * cipher.init(Cipher.DECRYPT_MODE, key, info.getAlgParameters());
 * const privateKey = KeyFactory.getInstance('RSA').generatePrivate(info.getKeySpec(cipher));
 */
export class EncryptedPrivateKeyInfo {
  readonly #oid: string;
  readonly #parameters: AlgorithmParameters | null;
  readonly #encrypted: Uint8Array;
  /** The encoding that was read, which the parameters might not write in the same way. */
  readonly #encoded: Uint8Array | undefined;

  /** Reads DER, not PEM or Base64. Throws `IOException` if it is malformed. */
  constructor(encoded: Bytes);
  /** Describes encrypted data by its cipher's name or parameters. Throws `NoSuchAlgorithmException` if that has no identifier. */
  constructor(algorithm: string | AlgorithmParameters, encryptedData: Bytes);
  constructor(source: Bytes | string | AlgorithmParameters, encryptedData?: Bytes) {
    required(source, 'The first argument');
    required(encryptedData, 'encryptedData');
    if (arguments.length < 2) {
      this.#encoded = copyOf(asBytes(source, 'encoded'));
      const { algorithm, encrypted } = readEncryptedKey(this.#encoded);
      this.#encrypted = encrypted;
      this.#oid = algorithm.oid;
      this.#parameters = algorithm.parameters && decodeParameters(nameOfOid(algorithm.oid), algorithm.parameters);
      return;
    }
    this.#parameters = source instanceof AlgorithmParameters ? source : null;
    this.#oid = identifierOf(this.#parameters?.getAlgorithm() ?? (source as string));
    this.#encrypted = copyOf(asBytes(encryptedData, 'encryptedData'));
    if (this.#encrypted.length === 0) throw new IllegalArgumentException('encryptedData is empty');
  }

  /**
   * The cipher's name, or its identifier if it has none. Java 17 gives `PBES2` for all of that standard, and
   * the parameters' `toString` then names the cipher.
   */
  getAlgName(): string {
    const name = nameOfOid(this.#oid);
    const cipher = name === 'PBES2' && inRelease('namesPbes2Cipher') && String(this.#parameters);
    return cipher && cipher.startsWith('PBEWith') ? cipher : name;
  }

  /** The cipher's parameters. Null if there are none, or if no installed provider reads them. */
  getAlgParameters(): AlgorithmParameters | null {
    return this.#parameters;
  }

  /** A copy of the ciphertext. */
  getEncryptedData(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#encrypted);
  }

  /**
   * Decrypts the key with a cipher that is ready to decrypt.
   * @throws InvalidKeySpecException if the password is wrong
   */
  getKeySpec(cipher: Cipher): PKCS8EncodedKeySpec;
  /**
   * Decrypts the key with the cipher that `getAlgName` names.
   * @throws InvalidKeyException if the password is wrong, NoSuchAlgorithmException
   */
  getKeySpec(decryptKey: Key, provider?: Provider | string): PKCS8EncodedKeySpec;
  getKeySpec(source: Cipher | Key, provider?: Provider | string): PKCS8EncodedKeySpec {
    required(source, 'The first argument');
    required(provider, 'provider');
    if (source instanceof Cipher) return this.#decrypt(InvalidKeySpecException, () => source);
    if (provider === '') throw new NoSuchProviderException("The provider's name is empty. Leave the argument out");
    const cipher = this.#cipherOf(provider);
    try {
      return this.#decrypt(InvalidKeyException, () => {
        cipher.init(Cipher.DECRYPT_MODE, source, this.#parameters);
        return cipher;
      });
    } finally {
      cipher.destroy();
    }
  }

  /** The DER encoding. */
  getEncoded(): Uint8Array<ArrayBuffer> {
    if (this.#encoded) return copyOf(this.#encoded);
    const parameters = this.#parameters?.getEncoded() ?? (this.getAlgName() === 'RSA' ? undefined : NO_BYTES);
    return writeEncryptedKey(derAlgorithm(this.#oid, parameters), this.#encrypted);
  }

  #cipherOf(provider: Provider | string | undefined): Cipher {
    try {
      return Cipher.getInstance(this.getAlgName(), provider);
    } catch (cause) {
      if (this.getAlgName() !== 'PBES2' || !(cause instanceof NoSuchAlgorithmException)) throw cause;
      const advice = `Pass Cipher.getInstance('${this.#parameters}'), after init with getAlgParameters()`;
      throw new NoSuchAlgorithmException(
        `No Cipher is named 'PBES2'. ${advice}. ${releaseAdvice('namesPbes2Cipher')}`,
        cause,
      );
    }
  }

  #decrypt(Failure: Failure, ready: () => Cipher): PKCS8EncodedKeySpec {
    let plain = NO_BYTES;
    try {
      plain = ready().doFinal(this.#encrypted);
      return new PKCS8EncodedKeySpec(plain, nameOfOid(readPrivateKeyInfo(plain).oid));
    } catch (cause) {
      if (!(cause instanceof Exception)) throw cause;
      throw new Failure(
        'The private key cannot be decrypted: the password or cipher is wrong, or the data changed',
        cause,
      );
    } finally {
      plain.fill(0);
    }
  }
}

function decodeParameters(name: string, encoded: Uint8Array): AlgorithmParameters | null {
  if (!Security.getProviders().some((provider) => provider.getService('AlgorithmParameters', name))) return null;
  const parameters = AlgorithmParameters.getInstance(name);
  parameters.init(encoded);
  return parameters;
}

/** A standard name has its own identifier. Any other has the one that a provider lists among its aliases. */
function identifierOf(name: string): string {
  checkName(name);
  const services = Security.getProviders().flatMap((provider) => provider.getService('Cipher', name) ?? []);
  const aliases = services.flatMap((service) => service.getAliases());
  const oid = oidOfName(name) ?? aliases.find((alias) => /^\d+\./.test(alias));
  if (oid) return oid;
  const advice = /^PBEWithHmac/i.test(name)
    ? ". Read these parameters' encoding into AlgorithmParameters for 'PBES2'"
    : '';
  throw new NoSuchAlgorithmException(`'${name}' has no object identifier${advice}`);
}
