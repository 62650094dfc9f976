import { Encapsulated } from '../key/encapsulated.js';
import { type Key, type PrivateKey, type PublicKey, type SecretKey, blamingKey, checkKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { type Bytes, type Class, asBytes, asInteger, asMarked, asRequiredString, required } from '../lang/arguments.js';
import { lendingCopy } from '../lang/bytes.js';
import { type Candidate, ServiceChoice } from '../provider/choice.js';
import { candidatesFor } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { DecapsulatorSpi, EncapsulatorSpi, KEMSpi } from '../spi/kem-spi.js';
import { checked, keyFrom, sizeFrom } from '../spi/results.js';
import { advisingTwin } from '../spi/twins.js';
import { type SecureRandom, asRandom } from './secure-random.js';

/** The bytes of the secret that become the key, and the key's algorithm. */
type Part = [from: number, to: number, algorithm: string];

type Chosen = Pick<ServiceChoice<EncapsulatorSpi | DecapsulatorSpi>, 'spi' | 'provider'>;

/** What both sides can tell. */
abstract class Side {
  readonly #choice: Chosen;

  /** @internal */
  constructor(choice: Chosen) {
    this.#choice = choice;
  }

  /** The name of the provider that took the key. */
  providerName(): string {
    return this.#choice.provider.getName();
  }

  /** The size of the whole shared secret in bytes. */
  secretSize(): number {
    return sizeFrom(this.#choice.spi.engineSecretSize());
  }

  /** The size of an encapsulation in bytes. */
  encapsulationSize(): number {
    return sizeFrom(this.#choice.spi.engineEncapsulationSize());
  }
}

/** The part that the caller names, or else the whole secret. As in Java, the range is the provider's to check. */
function partOf(side: Side, given: Part | []): Part {
  if (given.length === 0) return [0, side.secretSize(), 'Generic'];
  return [asInteger(given[0], 'from'), asInteger(given[1], 'to'), asRequiredString(given[2], 'algorithm')];
}

/** The sender's side, for one public key. It can be used any number of times. */
class Encapsulator extends Side {
  readonly #spi: EncapsulatorSpi;

  /** @internal */
  constructor(choice: ServiceChoice<EncapsulatorSpi>) {
    super(choice);
    this.#spi = choice.spi;
  }

  /** A new secret as a key of the algorithm `Generic`, with its encapsulation. */
  encapsulate(): Encapsulated;
  /** The same with the bytes from `from` up to `to`, as a key for an algorithm such as `AES`. */
  encapsulate(from: number, to: number, algorithm: string): Encapsulated;
  encapsulate(...part: Part | []): Encapsulated {
    const result = this.#spi.engineEncapsulate(...partOf(this, part));
    return checked(result, result instanceof Encapsulated, 'a KEM.Encapsulated');
  }
}

/** The receiver's side, for one private key. It can be used any number of times. */
class Decapsulator extends Side {
  readonly #choice: ServiceChoice<DecapsulatorSpi>;

  /** @internal */
  constructor(choice: ServiceChoice<DecapsulatorSpi>) {
    super(choice);
    this.#choice = choice;
  }

  /**
   * The sender's secret, as a key of the algorithm `Generic`. A changed encapsulation mostly gives another key and no
   * error, so use the key with an authenticated cipher.
   * @throws DecapsulateException
   */
  decapsulate(encapsulation: Bytes): SecretKey;
  /** The same with the bytes from `from` up to `to`, as a key for an algorithm such as `AES`. */
  decapsulate(encapsulation: Bytes, from: number, to: number, algorithm: string): SecretKey;
  decapsulate(encapsulation: Bytes, ...given: Part | []): SecretKey {
    const [part, bytes, { spi }] = [partOf(this, given), asEncapsulation(encapsulation), this.#choice];
    try {
      return keyFrom(spi.engineDecapsulate(bytes, ...part));
    } catch (error) {
      throw advisingTwin(error, spi, DecapsulatorSpi, 'engineDecapsulate');
    }
  }

  /** `decapsulate`, for a provider that keeps its keys elsewhere. It rejects where that throws. */
  decapsulateAsync(encapsulation: Bytes): Promise<SecretKey>;
  /** The same for a part of the secret. */
  decapsulateAsync(encapsulation: Bytes, from: number, to: number, algorithm: string): Promise<SecretKey>;
  async decapsulateAsync(encapsulation: Bytes, ...given: Part | []): Promise<SecretKey> {
    const [part, bytes] = [partOf(this, given), asEncapsulation(encapsulation)];
    return keyFrom(
      await this.#choice.whilePending((spi) => lendingCopy(bytes, (copy) => spi.engineDecapsulateAsync(copy, ...part))),
    );
  }
}

function asEncapsulation(value: Bytes): Uint8Array {
  return asBytes(required(value, 'encapsulation'), 'encapsulation');
}

/**
 * A key encapsulation mechanism: it makes a shared key for the holder of a private key.
 *
 * @example
 * const kem = KEM.getInstance('DHKEM');
 * const sent = kem.newEncapsulator(pair.getPublic()).encapsulate(0, 32, 'AES');
 * const key = kem.newDecapsulator(pair.getPrivate()).decapsulate(sent.encapsulation(), 0, 32, 'AES');
 */
export class KEM {
  /** A new shared key, and the message from which the receiver gets it too. */
  static readonly Encapsulated: typeof Encapsulated = Encapsulated;
  /** The sender's side. */
  static readonly Encapsulator: typeof Encapsulator = Encapsulator;
  /** The receiver's side. */
  static readonly Decapsulator: typeof Decapsulator = Decapsulator;

  readonly #candidates: readonly Candidate<KEMSpi>[];
  readonly #named: Provider | string | undefined;
  readonly #algorithm: string;

  private constructor(algorithm: string, provider: Provider | string | undefined) {
    this.#candidates = candidatesFor('KEM', KEMSpi, algorithm, provider);
    this.#named = provider;
    this.#algorithm = algorithm;
  }

  /** `DHKEM`, or `ML-KEM` once it is registered. With no provider named, each key goes to the first that takes it. */
  static getInstance(algorithm: 'DHKEM' | 'ML-KEM' | (string & {}), provider?: Provider | string): KEM {
    return new KEM(algorithm, provider);
  }

  /** The name that was given to `getInstance`. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /**
   * The sender's side for the receiver's public key, perhaps with a random source.
   * @throws InvalidKeyException
   */
  newEncapsulator(publicKey: PublicKey, random?: SecureRandom | null): Encapsulator;
  /**
   * The same with parameters. The built-in mechanisms take none.
   * @throws InvalidAlgorithmParameterException
   */
  newEncapsulator(publicKey: PublicKey, spec: AlgorithmParameterSpec | null, random: SecureRandom | null): Encapsulator;
  newEncapsulator(publicKey: PublicKey, ...rest: (object | null | undefined)[]): Encapsulator {
    const [spec, source] = rest.length < 2 ? [undefined, rest[0]] : rest;
    const random = asRandom(source);
    return new Encapsulator(
      this.#start(publicKey, spec, EncapsulatorSpi, (spi, given) =>
        spi.engineNewEncapsulator(publicKey, given, random),
      ),
    );
  }

  /**
   * The receiver's side, perhaps with parameters. The built-in mechanisms take none.
   * @throws InvalidKeyException, InvalidAlgorithmParameterException
   */
  newDecapsulator(privateKey: PrivateKey, spec?: AlgorithmParameterSpec | null): Decapsulator {
    return new Decapsulator(
      this.#start(privateKey, spec, DecapsulatorSpi, (spi, given) => spi.engineNewDecapsulator(privateKey, given)),
    );
  }

  #start<Spi>(
    key: Key,
    spec: unknown,
    spiClass: Class<Spi>,
    make: (spi: KEMSpi, spec: AlgorithmParameterSpec | null) => Spi,
  ): ServiceChoice<Spi> {
    checkKey(key);
    const given = asMarked(spec ?? null, 'spec', 'an AlgorithmParameterSpec');
    const choice = ServiceChoice.among(this.#candidates, this.#named);
    try {
      const side = choice.select(key, (spi) => make(spi, given));
      return new ServiceChoice(checked(side, side instanceof spiClass, `a KEMSpi.${spiClass.name}`), choice.provider);
    } catch (error) {
      throw spec === undefined ? blamingKey(error) : error;
    }
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- so that `KEM.Encapsulator` names a type, as in Java
export declare namespace KEM {
  /** A new shared key, and the message from which the receiver gets it too. */
  type Encapsulated = InstanceType<typeof KEM.Encapsulated>;
  /** The sender's side. */
  type Encapsulator = InstanceType<typeof KEM.Encapsulator>;
  /** The receiver's side. */
  type Decapsulator = InstanceType<typeof KEM.Decapsulator>;
}
