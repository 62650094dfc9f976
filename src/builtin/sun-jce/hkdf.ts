import { hkdfExpand, hkdfExtract } from '../../engine/derivation/hkdf.js';
import { DataLengthException } from '../../engine/exceptions.js';
import { HKDFParameterSpec } from '../../key/derivation/hkdf-parameter-spec.js';
import type { SecretKey } from '../../key/key.js';
import type { AlgorithmParameterSpec } from '../../key/parameter-specs.js';
import { SecretKeySpec, encodingOf } from '../../key/secret-key-spec.js';
import { kindOf } from '../../lang/arguments.js';
import { NO_BYTES, concat, wipeAll, wiping } from '../../lang/bytes.js';
import { recast } from '../../lang/failures.js';
import { InvalidAlgorithmParameterException, InvalidKeyException } from '../../lang/security-exceptions.js';
import { KDFSpi } from '../../spi/kdf-spi.js';
import type { AlgorithmFamily } from '../family.js';
import { type DigestAlgorithm, findDigest } from '../shared/digest/algorithms.js';

/** Runs `use` on the bytes of all these keys in a row, and then wipes them. */
function withBytesOf<Result>(keys: readonly SecretKey[], use: (bytes: Uint8Array) => Result): Result {
  const parts: Uint8Array[] = [];
  try {
    for (const key of keys) parts.push(encodingOf(key));
    return wiping(concat(...parts), use);
  } finally {
    wipeAll(...parts);
  }
}

class HkdfSpi extends KDFSpi {
  readonly #digest: DigestAlgorithm;

  constructor(digest: DigestAlgorithm, parameters: unknown) {
    super();
    if (parameters) {
      throw new InvalidAlgorithmParameterException('HKDF takes nothing at getInstance. Pass its spec to deriveKey');
    }
    this.#digest = digest;
  }

  engineDeriveKey(algorithm: string, spec: AlgorithmParameterSpec): SecretKey {
    return wiping(this.engineDeriveData(spec), (bytes) => new SecretKeySpec(bytes, algorithm));
  }

  engineDeriveData(spec: AlgorithmParameterSpec): Uint8Array {
    const { Extract, Expand, ExtractThenExpand } = HKDFParameterSpec;
    try {
      if (spec instanceof Extract) return this.#extract(spec);
      if (spec instanceof Expand) return withBytesOf([spec.prk()], (prk) => this.#expand(prk, spec));
      if (spec instanceof ExtractThenExpand) return wiping(this.#extract(spec), (prk) => this.#expand(prk, spec));
    } catch (error) {
      throw recast(error, InvalidAlgorithmParameterException, InvalidKeyException, DataLengthException);
    }
    throw new InvalidAlgorithmParameterException(
      `HKDF takes an HKDFParameterSpec, not ${kindOf(spec)}. A builder gives one by thenExpand or extractOnly`,
    );
  }

  #extract(spec: HKDFParameterSpec.Extract | HKDFParameterSpec.ExtractThenExpand): Uint8Array {
    return withBytesOf(spec.salts(), (salt) =>
      withBytesOf(spec.ikms(), (ikm) => hkdfExtract(this.#digest.create(), salt, ikm)),
    );
  }

  #expand(prk: Uint8Array, spec: HKDFParameterSpec.Expand | HKDFParameterSpec.ExtractThenExpand): Uint8Array {
    const { size, create } = this.#digest;
    if (prk.length >= size) return hkdfExpand(create(), prk, spec.info() ?? NO_BYTES, spec.length());
    throw new InvalidAlgorithmParameterException(
      `A pseudorandom key has at least ${size} bytes, not ${prk.length}. Extract one with ofExtract()`,
    );
  }
}

/** The `KDF`s `HKDF-SHA256`, `HKDF-SHA384` and `HKDF-SHA512` (RFC 5869). */
export const hkdf: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () =>
    ['SHA256', 'SHA384', 'SHA512'].map((digest) => ({
      type: 'KDF',
      algorithm: `HKDF-${digest}`,
      create: (_, parameters) => new HkdfSpi(findDigest(digest)!, parameters),
    })),
};
