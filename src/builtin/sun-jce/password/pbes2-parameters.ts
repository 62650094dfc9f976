import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { PBEParameterSpec } from '../../../key/derivation/password-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { IOException } from '../../../lang/exceptions.js';
import { InvalidParameterSpecException } from '../../../lang/security-exceptions.js';
import { AlgorithmParametersSpi } from '../../../spi/algorithm-parameters-spi.js';
import type { Pbes2Algorithm } from '../../shared/password/algorithms.js';
import { decodePbes2, encodePbes2 } from '../../shared/password/parameters.js';
import { offeredPbes2 } from './algorithms.js';

/** The parameters of PBES2, which hold more than their spec does: they name the HMAC and the cipher. */
export class Pbes2ParametersSpi extends AlgorithmParametersSpi {
  #algorithm: Pbes2Algorithm | undefined;
  #spec!: PBEParameterSpec;

  /** Under the bare name `PBES2` there is no algorithm until an encoding names one. */
  constructor(algorithm?: Pbes2Algorithm) {
    super();
    this.#algorithm = algorithm;
  }

  engineInit(spec: AlgorithmParameterSpec): void {
    if (!(spec instanceof PBEParameterSpec)) {
      throw new InvalidParameterSpecException(`These parameters take a PBEParameterSpec, not ${kindOf(spec)}`);
    }
    this.#spec = spec;
  }

  engineInitEncoded(encoded: Uint8Array): void {
    const { hmacOid, cipherOid, spec } = decodePbes2(encoded);
    const algorithm = offeredPbes2({ hmacOid, cipherOid });
    if (!algorithm) {
      throw new IOException(
        `SunJCE has PBES2 over SHA-1 or SHA-2 and AES-128 or AES-256, not ${hmacOid} and ${cipherOid}`,
      );
    }
    this.#algorithm = algorithm;
    this.#spec = spec;
  }

  engineGetParameterSpec(): PBEParameterSpec {
    return this.#spec;
  }

  engineGetEncoded(): Uint8Array<ArrayBuffer> {
    if (this.#algorithm) return encodePbes2(this.#algorithm, this.#algorithm.keySize, this.#spec);
    throw new IOException("A spec names no cipher. Ask for parameters such as 'PBEWithHmacSHA256AndAES_256'");
  }

  override engineToString(): string | null {
    return this.#algorithm?.name ?? null;
  }
}
