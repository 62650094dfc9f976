// The lightweight API's generators of key pairs on curves.
import { asInteger, wrongType } from '../../lang/arguments.js';
import { bitLength } from '../../lang/bigint.js';
import { IllegalStateException } from '../../lang/exceptions.js';
import { type RandomSource, asRandomSource, platformRandom } from '../../lang/random.js';
import type { AsymmetricKeyParameter } from '../asymmetric-key-parameter.js';
import { type ECDomainParameters, asDomain } from './domain.js';
import { AsymmetricCipherKeyPair, ECPrivateKeyParameters, ECPublicKeyParameters } from './key-parameters.js';
import {
  Ed25519PrivateKeyParameters,
  Ed448PrivateKeyParameters,
  X25519PrivateKeyParameters,
  X448PrivateKeyParameters,
} from './raw-key-parameters.js';
import { drawScalar } from './scalars.js';

/** What a generator draws from, and the size of its keys. */
export class KeyGenerationParameters {
  readonly #random: RandomSource;
  readonly #strength: number;

  /** With null for `random`, the platform's secure source is used. */
  constructor(random: RandomSource | null, strength: number) {
    this.#random = random === null ? platformRandom : asRandomSource(random);
    this.#strength = asInteger(strength, 'strength');
  }

  /** The random source. */
  getRandom(): RandomSource {
    return this.#random;
  }

  /** The size in bits. */
  getStrength(): number {
    return this.#strength;
  }
}

/** The curve to make keys on. */
export class ECKeyGenerationParameters extends KeyGenerationParameters {
  readonly #domain: ECDomainParameters;

  /** With null for `random`, the platform's secure source is used. */
  constructor(parameters: ECDomainParameters, random: RandomSource | null) {
    super(random, bitLength(asDomain(parameters).getN()));
    this.#domain = parameters;
  }

  /** The curve and its generator. */
  getDomainParameters(): ECDomainParameters {
    return this.#domain;
  }
}

function ready<Parameters>(parameters: Parameters | undefined): Parameters {
  if (parameters) return parameters;
  throw new IllegalStateException('The generator is not initialised. Call init first');
}

/** Makes key pairs on a Weierstrass curve, for ECDSA, ECDH and SM2. */
export class ECKeyPairGenerator {
  #parameters: ECKeyGenerationParameters | undefined;

  /** Sets the curve and the random source. */
  init(parameters: ECKeyGenerationParameters): void {
    if (!(parameters instanceof ECKeyGenerationParameters)) {
      throw wrongType('parameters', 'ECKeyGenerationParameters', parameters);
    }
    this.#parameters = parameters;
  }

  /** A new pair. */
  generateKeyPair(): AsymmetricCipherKeyPair<ECPublicKeyParameters, ECPrivateKeyParameters> {
    const parameters = ready(this.#parameters);
    const domain = parameters.getDomainParameters();
    const d = drawScalar(domain.group().n, parameters.getRandom());
    const q = domain.getG().multiply(d);
    return new AsymmetricCipherKeyPair(new ECPublicKeyParameters(q, domain), new ECPrivateKeyParameters(d, domain));
  }
}

/** What the generators of EdDSA and XDH share. */
abstract class RawKeyPairGenerator<
  Private extends AsymmetricKeyParameter & { generatePublicKey(): AsymmetricKeyParameter },
> {
  #random: RandomSource | undefined;

  /** Sets the random source. The size is that of the curve. */
  init(parameters: KeyGenerationParameters): void {
    if (!(parameters instanceof KeyGenerationParameters)) {
      throw wrongType('parameters', 'KeyGenerationParameters', parameters);
    }
    this.#random = parameters.getRandom();
  }

  /** A new pair. */
  generateKeyPair(): AsymmetricCipherKeyPair<ReturnType<Private['generatePublicKey']>, Private> {
    const key = this.draw(ready(this.#random));
    return new AsymmetricCipherKeyPair(key.generatePublicKey() as ReturnType<Private['generatePublicKey']>, key);
  }

  /** A new private key. */
  protected abstract draw(random: RandomSource): Private;
}

/** What `Ed25519KeyPairGenerator` draws from. */
export class Ed25519KeyGenerationParameters extends KeyGenerationParameters {
  /** With null, the platform's secure source is used. */
  constructor(random: RandomSource | null) {
    super(random, 256);
  }
}

/** Makes Ed25519 key pairs. */
export class Ed25519KeyPairGenerator extends RawKeyPairGenerator<Ed25519PrivateKeyParameters> {
  protected draw(random: RandomSource): Ed25519PrivateKeyParameters {
    return new Ed25519PrivateKeyParameters(random);
  }
}

/** What `Ed448KeyPairGenerator` draws from. */
export class Ed448KeyGenerationParameters extends KeyGenerationParameters {
  /** With null, the platform's secure source is used. */
  constructor(random: RandomSource | null) {
    super(random, 448);
  }
}

/** Makes Ed448 key pairs. */
export class Ed448KeyPairGenerator extends RawKeyPairGenerator<Ed448PrivateKeyParameters> {
  protected draw(random: RandomSource): Ed448PrivateKeyParameters {
    return new Ed448PrivateKeyParameters(random);
  }
}

/** What `X25519KeyPairGenerator` draws from. */
export class X25519KeyGenerationParameters extends KeyGenerationParameters {
  /** With null, the platform's secure source is used. */
  constructor(random: RandomSource | null) {
    super(random, 255);
  }
}

/** Makes X25519 key pairs. */
export class X25519KeyPairGenerator extends RawKeyPairGenerator<X25519PrivateKeyParameters> {
  protected draw(random: RandomSource): X25519PrivateKeyParameters {
    return new X25519PrivateKeyParameters(random);
  }
}

/** What `X448KeyPairGenerator` draws from. */
export class X448KeyGenerationParameters extends KeyGenerationParameters {
  /** With null, the platform's secure source is used. */
  constructor(random: RandomSource | null) {
    super(random, 448);
  }
}

/** Makes X448 key pairs. */
export class X448KeyPairGenerator extends RawKeyPairGenerator<X448PrivateKeyParameters> {
  protected draw(random: RandomSource): X448PrivateKeyParameters {
    return new X448PrivateKeyParameters(random);
  }
}
