import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { type Class, kindOf } from '../../../lang/arguments.js';
import { IOException } from '../../../lang/exceptions.js';
import type { Failure } from '../../../lang/failures.js';
import { InvalidParameterSpecException } from '../../../lang/security-exceptions.js';
import { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import { AlgorithmParametersSpi } from '../../../spi/algorithm-parameters-spi.js';
import type { Provider } from '../../../provider/provider.js';
import type { ServiceEntry } from '../../family.js';

/** How one class of parameter spec is written in ASN.1 DER. */
export interface ParameterCodec<Spec extends AlgorithmParameterSpec> {
  readonly specClass: Class<Spec>;
  /** Whether a format other than `ASN.1` is refused. Most of Java's parameters ignore its name. */
  readonly checksFormat?: boolean;
  /** Why this algorithm cannot hold `spec`, if it cannot. Asked of decoded specs too. */
  objection?(spec: Spec): string | false | undefined;
  encode(spec: Spec): Uint8Array<ArrayBuffer>;
  /** Throws `IOException` if the encoding is malformed. */
  decode(encoded: Uint8Array): Spec;
}

class CodecSpi<Spec extends AlgorithmParameterSpec> extends AlgorithmParametersSpi {
  readonly #codec: ParameterCodec<Spec>;
  #spec!: Spec;

  constructor(codec: ParameterCodec<Spec>) {
    super();
    this.#codec = codec;
  }

  engineInit(spec: AlgorithmParameterSpec): void {
    const { specClass } = this.#codec;
    if (!(spec instanceof specClass)) {
      throw new InvalidParameterSpecException(`These parameters take a ${specClass.name}, not ${kindOf(spec)}`);
    }
    this.#accept(spec, InvalidParameterSpecException);
  }

  engineInitEncoded(encoded: Uint8Array, format: string | null): void {
    this.#checkFormat(format);
    this.#accept(this.#codec.decode(encoded), IOException);
  }

  engineGetParameterSpec(): Spec {
    return this.#spec;
  }

  engineGetEncoded(format: string | null): Uint8Array<ArrayBuffer> {
    this.#checkFormat(format);
    return this.#codec.encode(this.#spec);
  }

  #checkFormat(format: string | null): void {
    if (this.#codec.checksFormat && (format ?? 'ASN.1').toUpperCase() !== 'ASN.1') {
      throw new IOException("These parameters have only the format 'ASN.1'");
    }
  }

  #accept(spec: Spec, Failure: Failure): void {
    const objection = this.#codec.objection?.(spec);
    if (objection) throw new Failure(objection);
    this.#spec = spec;
  }
}

/** Makes an `AlgorithmParameters` service of a codec. */
export function parametersService<Spec extends AlgorithmParameterSpec>(
  algorithm: string,
  codec: ParameterCodec<Spec>,
  aliases?: readonly string[],
): ServiceEntry {
  return { type: 'AlgorithmParameters', algorithm, aliases, create: () => new CodecSpi(codec) };
}

/** What a cipher's `getParameters` gives for a spec. */
export function parametersOf(algorithm: string, spec: AlgorithmParameterSpec, provider: Provider): AlgorithmParameters {
  const parameters = AlgorithmParameters.getInstance(algorithm, provider);
  parameters.init(spec);
  return parameters;
}
