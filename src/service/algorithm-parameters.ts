import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { type Bytes, type Class, asBytes, asString, checkClass, isBytes, kindOf } from '../lang/arguments.js';
import { IOException } from '../lang/exceptions.js';
import { InvalidParameterSpecException } from '../lang/security-exceptions.js';
import type { ServiceChoice } from '../provider/choice.js';
import { lookUp } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';
import { AlgorithmParametersSpi } from '../spi/algorithm-parameters-spi.js';
import { bytesFrom, settled } from '../spi/results.js';

/** A cipher's parameters in a form that can be stored or sent: `cipher.getParameters().getEncoded()`. */
export class AlgorithmParameters {
  readonly #choice: ServiceChoice<AlgorithmParametersSpi>;
  readonly #algorithm: string;
  #isInitialised = false;

  private constructor(choice: ServiceChoice<AlgorithmParametersSpi>, algorithm: string) {
    this.#choice = choice;
    this.#algorithm = algorithm;
  }

  /** Empty parameters of an algorithm such as `AES`, `GCM` or `OAEP`. Fill them once with `init`. */
  static getInstance(algorithm: string, provider?: Provider | string): AlgorithmParameters {
    return new AlgorithmParameters(
      lookUp('AlgorithmParameters', AlgorithmParametersSpi, algorithm, provider),
      algorithm,
    );
  }

  /** The name that was given to `getInstance`. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** The provider that reads and writes the encoding. */
  getProvider(): Provider {
    return this.#choice.provider;
  }

  /** Reads an encoding, by default ASN.1 DER. Throws `IOException` if it is malformed. */
  init(encoded: Bytes, format?: string | null): void;
  /** Takes a spec. Throws `InvalidParameterSpecException` if it does not suit the algorithm. */
  init(spec: AlgorithmParameterSpec): void;
  init(source: Bytes | AlgorithmParameterSpec, format?: string | null): void {
    const isEncoded = isBytes(source) || typeof source !== 'object';
    if (this.#isInitialised) {
      throw new (isEncoded ? IOException : InvalidParameterSpecException)('These parameters are already initialised');
    }
    if (isEncoded) settled(this.#choice.spi.engineInitEncoded(asBytes(source, 'encoded'), asFormat(format)));
    else settled(this.#choice.spi.engineInit(source));
    this.#isInitialised = true;
  }

  /** The parameters as a spec of the given class, such as `IvParameterSpec`. `Object` takes whichever suits them. */
  getParameterSpec<Spec extends AlgorithmParameterSpec>(type: Class<Spec>): Spec {
    checkClass(type, 'IvParameterSpec');
    if (!this.#isInitialised) throw new InvalidParameterSpecException('These parameters are empty. Call init first');
    const spec = settled(this.#choice.spi.engineGetParameterSpec(type));
    if (spec instanceof type) return spec;
    throw new InvalidParameterSpecException(`${this.#algorithm} parameters give ${kindOf(spec)}, not a ${type.name}`);
  }

  /** The encoding, by default ASN.1 DER. */
  getEncoded(format?: string | null): Uint8Array<ArrayBuffer> {
    if (!this.#isInitialised) throw new IOException('These parameters are empty. Call init first');
    return bytesFrom(this.#choice.spi.engineGetEncoded(asFormat(format)));
  }

  /** Names the algorithm. For `PBES2` it is the cipher's name, such as `PBEWithHmacSHA256AndAES_256`, as in Java. */
  toString(): string {
    return settled(this.#choice.spi.engineToString()) ?? this.#algorithm;
  }
}

function asFormat(format: unknown): string | null {
  return format == null ? null : asString(format, 'format');
}
