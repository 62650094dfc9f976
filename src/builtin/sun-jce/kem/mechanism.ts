// A key encapsulation mechanism as a provider's `KEM`.
import { Encapsulated } from '../../../key/encapsulated.js';
import type { Key, SecretKey } from '../../../key/key.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { SecretKeySpec } from '../../../key/secret-key-spec.js';
import { checkEachEnd } from '../../../lang/arguments.js';
import { wiping } from '../../../lang/bytes.js';
import type { Failure } from '../../../lang/failures.js';
import { DecapsulateException, InvalidAlgorithmParameterException } from '../../../lang/security-exceptions.js';
import type { SecureRandom } from '../../../service/secure-random.js';
import { DecapsulatorSpi, EncapsulatorSpi, KEMSpi } from '../../../spi/kem-spi.js';

/** What one parameter set gives and takes. */
export interface KemSizes {
  readonly secretSize: number;
  readonly encapsulationSize: number;
  /** What a range outside the secret gets, if not what `SecretKeySpec` throws. */
  readonly RangeFailure?: Failure;
}

/** A mechanism with a public key. */
export interface Sender extends KemSizes {
  /** The secret is for the caller to wipe. */
  encapsulate(random: SecureRandom): { secret: Uint8Array; encapsulation: Uint8Array };
}

/** A mechanism with a private key, of which it keeps no copy: destroying the key ends it. */
export interface Receiver extends KemSizes {
  /** Takes an encapsulation of the right size, and gives the secret for the caller to wipe. */
  decapsulate(encapsulation: Uint8Array): Uint8Array;
}

/** Both methods throw `InvalidKeyException` for a key that does not suit. */
export interface Mechanism {
  sender(publicKey: Key): Sender;
  receiver(privateKey: Key): Receiver;
}

/** Checks the range first. The function that it gives makes a key of that range of a secret, and wipes the secret. */
function cutter(sizes: KemSizes, from: number, to: number, algorithm: string): (secret: Uint8Array) => SecretKey {
  checkEachEnd(new Uint8Array(sizes.secretSize), from, to - from, sizes.RangeFailure, sizes.RangeFailure);
  return (secret) => wiping(secret, () => new SecretKeySpec(secret, from, to - from, algorithm));
}

class SenderSpi extends EncapsulatorSpi {
  readonly #sender: Sender;
  readonly #random: SecureRandom;

  constructor(sender: Sender, random: SecureRandom) {
    super();
    this.#sender = sender;
    this.#random = random;
  }

  engineEncapsulate(from: number, to: number, algorithm: string): Encapsulated {
    const cut = cutter(this.#sender, from, to, algorithm);
    const { secret, encapsulation } = this.#sender.encapsulate(this.#random);
    return new Encapsulated(cut(secret), encapsulation, null);
  }

  engineSecretSize(): number {
    return this.#sender.secretSize;
  }

  engineEncapsulationSize(): number {
    return this.#sender.encapsulationSize;
  }
}

class ReceiverSpi extends DecapsulatorSpi {
  readonly #receiver: Receiver;

  constructor(receiver: Receiver) {
    super();
    this.#receiver = receiver;
  }

  engineDecapsulate(encapsulation: Uint8Array, from: number, to: number, algorithm: string): SecretKey {
    const cut = cutter(this.#receiver, from, to, algorithm);
    const size = this.engineEncapsulationSize();
    if (encapsulation.length === size) return cut(this.#receiver.decapsulate(encapsulation));
    throw new DecapsulateException(`An encapsulation for this key has ${size} bytes, not ${encapsulation.length}`);
  }

  engineSecretSize(): number {
    return this.#receiver.secretSize;
  }

  engineEncapsulationSize(): number {
    return this.#receiver.encapsulationSize;
  }
}

/** The SPI of a mechanism whose key settles all its parameters. */
export class MechanismSpi extends KEMSpi {
  readonly #mechanism: Mechanism;

  constructor(mechanism: Mechanism) {
    super();
    this.#mechanism = mechanism;
  }

  engineNewEncapsulator(publicKey: Key, spec: AlgorithmParameterSpec | null, random: SecureRandom): EncapsulatorSpi {
    checkNoSpec(spec);
    return new SenderSpi(this.#mechanism.sender(publicKey), random);
  }

  engineNewDecapsulator(privateKey: Key, spec: AlgorithmParameterSpec | null): DecapsulatorSpi {
    checkNoSpec(spec);
    return new ReceiverSpi(this.#mechanism.receiver(privateKey));
  }
}

function checkNoSpec(spec: AlgorithmParameterSpec | null): void {
  if (spec) throw new InvalidAlgorithmParameterException('This mechanism takes no parameters. Pass the key alone');
}
