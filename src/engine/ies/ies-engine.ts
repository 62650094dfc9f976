import { ByteArrayInputStream } from '../../io/byte-array-streams.js';
import { rangeOf } from '../../io/range.js';
import { type Bytes, asBoolean, asInteger, hasMethod, wrongType } from '../../lang/arguments.js';
import { toBytes } from '../../lang/bigint.js';
import { NO_BYTES, wiping } from '../../lang/bytes.js';
import {
  ArrayIndexOutOfBoundsException,
  IOException,
  IllegalArgumentException,
  IllegalStateException,
} from '../../lang/exceptions.js';
import { recast } from '../../lang/failures.js';
import { AsymmetricKeyParameter } from '../asymmetric-key-parameter.js';
import { BufferedBlockCipher } from '../buffered/buffered-block-cipher.js';
import type { DerivationFunction } from '../derivation/counter-kdfs.js';
import { InvalidCipherTextException } from '../exceptions.js';
import type { Mac } from '../mac.js';
import { type CipherParameters, ParametersWithIV } from '../parameters.js';
import { EphemeralKeyPairGenerator, type KeyParser } from './ephemeral-keys.js';
import { type IesSuite, openIes, sealIes } from './message.js';
import { IESParameters, IESWithCipherParameters } from './parameters.js';

/** A key agreement that gives a number, such as `ECDHBasicAgreement`. */
export interface BasicAgreement {
  /** Sets this side's private key. */
  init(parameters: CipherParameters): void;
  /** The size of the secret in bytes. */
  getFieldSize(): number;
  /** The secret with the other side's public key. */
  calculateAgreement(publicKey: CipherParameters): bigint;
}

/** The two keys of one message, and the encoding of the fresh one among them. */
type Keys = [own: CipherParameters, peer: CipherParameters, freshKey: Uint8Array];

function asKey(key: unknown, name: string): AsymmetricKeyParameter {
  if (key instanceof AsymmetricKeyParameter) return key;
  throw wrongType(name, 'a key such as ECPublicKeyParameters', key);
}

function sendersKeys(recipient: AsymmetricKeyParameter, generator: EphemeralKeyPairGenerator): Keys {
  const fresh = generator.generate();
  return [fresh.getKeyPair().getPrivate(), recipient, fresh.getEncodedPublicKey()];
}

function recipientsKeys(own: AsymmetricKeyParameter, parser: KeyParser, sealed: Uint8Array): Keys {
  const stream = new ByteArrayInputStream(sealed);
  try {
    return [own, parser.readKey(stream), sealed.subarray(0, sealed.length - stream.available())];
  } catch (cause) {
    throw recast(cause, InvalidCipherTextException, IOException, IllegalArgumentException);
  }
}

/** ECIES from parts of your choice (IEEE 1363a), for formats that the provider's `ECIES` does not write. */
export class IESEngine {
  readonly #agreement: BasicAgreement;
  readonly #parts: Pick<IesSuite, 'kdf' | 'mac' | 'cipher'>;
  #state: { encrypting: boolean; suite: IesSuite; keysFor(input: Uint8Array): Keys } | undefined;

  /** Without `cipher`, derived bytes mask the message. */
  constructor(agreement: BasicAgreement, kdf: DerivationFunction, mac: Mac, cipher: BufferedBlockCipher | null = null) {
    if (!hasMethod<BasicAgreement>(agreement, 'getFieldSize'))
      throw wrongType('agreement', 'a BasicAgreement', agreement);
    if (!hasMethod<DerivationFunction>(kdf, 'generateBytes')) throw wrongType('kdf', 'a DerivationFunction', kdf);
    if (!hasMethod<Mac>(mac, 'getMacSize')) throw wrongType('mac', 'a Mac such as HMac', mac);
    if (cipher !== null && !(cipher instanceof BufferedBlockCipher)) {
      throw wrongType('cipher', 'a BufferedBlockCipher', cipher);
    }
    this.#agreement = agreement;
    this.#parts = { kdf, mac, cipher };
  }

  /** Works between two static keys. `parameters` are `IESParameters`, alone or in `ParametersWithIV`. */
  init(
    forEncryption: boolean,
    privateKey: CipherParameters,
    publicKey: CipherParameters,
    parameters: CipherParameters,
  ): void;
  /** Encrypts with a fresh key for each message, which goes before the ciphertext. */
  init(publicKey: AsymmetricKeyParameter, parameters: CipherParameters, generator: EphemeralKeyPairGenerator): void;
  /** Decrypts such messages. */
  init(privateKey: AsymmetricKeyParameter, parameters: CipherParameters, parser: KeyParser): void;
  init(first: unknown, second: unknown, third: unknown, fourth?: unknown): void {
    if (fourth !== undefined || typeof first === 'boolean') {
      const keys: Keys = [asKey(second, 'privateKey'), asKey(third, 'publicKey'), NO_BYTES];
      this.#state = { encrypting: asBoolean(first, 'forEncryption'), suite: this.#suite(fourth), keysFor: () => keys };
      return;
    }
    const [key, suite] = [asKey(first, 'key'), this.#suite(second)];
    if (third instanceof EphemeralKeyPairGenerator) {
      this.#state = { encrypting: true, suite, keysFor: () => sendersKeys(key, third) };
    } else if (hasMethod<KeyParser>(third, 'readKey')) {
      this.#state = { encrypting: false, suite, keysFor: (sealed) => recipientsKeys(key, third, sealed) };
    } else throw wrongType('The last argument', 'an EphemeralKeyPairGenerator or a KeyParser', third);
  }

  /** The cipher that was given to the constructor, or null. */
  getCipher(): BufferedBlockCipher | null {
    return this.#parts.cipher;
  }

  /** The MAC that was given to the constructor. */
  getMac(): Mac {
    return this.#parts.mac;
  }

  /**
   * Encrypts or decrypts a whole message.
   * @throws InvalidCipherTextException if a key or a parameter is wrong, or the data changed
   */
  processBlock(input: Bytes, offset: number, length: number): Uint8Array<ArrayBuffer> {
    const data = rangeOf(
      input,
      asInteger(offset, 'offset'),
      asInteger(length, 'length'),
      ArrayIndexOutOfBoundsException,
    );
    if (!this.#state) throw new IllegalStateException('The engine has no keys. Call init first');
    const { encrypting, suite, keysFor } = this.#state;
    const [own, peer, freshKey] = keysFor(data);
    this.#agreement.init(own);
    return wiping(toBytes(this.#agreement.calculateAgreement(peer), this.#agreement.getFieldSize()), (secret) =>
      encrypting
        ? sealIes(suite, freshKey, secret, data)
        : openIes(suite, freshKey, secret, data.subarray(freshKey.length)),
    );
  }

  #suite(parameters: unknown): IesSuite {
    const [settings, iv] =
      parameters instanceof ParametersWithIV ? [parameters.getParameters(), parameters.getIV()] : [parameters, null];
    const [Settings, name] = this.#parts.cipher
      ? [IESWithCipherParameters, 'IESWithCipherParameters']
      : [IESParameters, 'IESParameters'];
    if (settings instanceof Settings) return { ...this.#parts, iv, settings: settings as IESWithCipherParameters };
    throw wrongType('parameters', name, settings);
  }
}
