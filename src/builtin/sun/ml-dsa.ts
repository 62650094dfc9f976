import * as noble from '../../backend/noble.js';
import type { Key } from '../../key/key.js';
import type { AlgorithmParameterSpec } from '../../key/parameter-specs.js';
import { ByteAccumulator } from '../../lang/byte-accumulator.js';
import { NO_BYTES, copyOf, wiping } from '../../lang/bytes.js';
import { type RandomSource, platformRandom, randomBytes } from '../../lang/random.js';
import { InvalidAlgorithmParameterException, SignatureException } from '../../lang/security-exceptions.js';
import { SignatureSpi } from '../../spi/signature-spi.js';
import type { AlgorithmFamily } from '../family.js';
import { type LatticeKey, type LatticeKeyRules, type ParameterSet, usableKey } from '../shared/module-lattice/keys.js';
import { latticeServices, parameterSet } from '../shared/module-lattice/services.js';

/** With k and ω of FIPS 204, table 1, which lay out the hints at the end of a signature. */
interface SignatureSet extends ParameterSet<noble.DSA> {
  readonly k: number;
  readonly omega: number;
}

const HEDGE_SIZE = 32;

/** Algorithm 21: ω places for k rising lists of positions, zeros after them, and then where each list ends. */
function hasSoundHints(signature: Uint8Array, { k, omega }: SignatureSet): boolean {
  const positions = signature.subarray(-k - omega, -k);
  let start = 0;
  for (const end of signature.subarray(-k)) {
    if (end < start || end > omega) return false;
    for (let i = start + 1; i < end; i++) if (positions[i] <= positions[i - 1]) return false;
    start = end;
  }
  return positions.subarray(start).every((position) => position === 0);
}

/** Pure ML-DSA, hedged and with an empty context. */
class MlDsaSpi extends SignatureSpi {
  readonly #rules: LatticeKeyRules<SignatureSet>;
  readonly #message = new ByteAccumulator();
  #set!: SignatureSet;
  #key = NO_BYTES;
  #random = platformRandom;

  constructor(rules: LatticeKeyRules<SignatureSet>) {
    super();
    this.#rules = rules;
  }

  engineInitVerify(publicKey: Key): void {
    this.#start(usableKey(publicKey, 'publicKey', this.#rules));
  }

  engineInitSign(privateKey: Key, random: RandomSource): void {
    this.#start(usableKey(privateKey, 'secretKey', this.#rules));
    this.#random = random;
  }

  engineUpdate(input: Uint8Array, offset: number, length: number): void {
    this.#message.append(input, offset, length);
  }

  engineSign(): Uint8Array {
    const dsa = this.#set.arithmetic();
    return wiping(randomBytes(HEDGE_SIZE, this.#random), (extraEntropy) => {
      try {
        return this.#finish((message) => dsa.sign(message, this.#key, { extraEntropy }));
      } catch (cause) {
        throw new SignatureException('The private key is damaged: a coefficient is out of range', cause);
      }
    });
  }

  engineVerify(signature: Uint8Array): boolean {
    const [set, dsa] = [this.#set, this.#set.arithmetic()];
    return this.#finish((message) => {
      const size = dsa.lengths.signature;
      if (signature.length !== size) {
        throw new SignatureException(`An ${set.name} signature has ${size} bytes, not ${signature.length}`);
      }
      if (hasSoundHints(signature, set)) return dsa.verify(signature, message, this.#key);
      throw new SignatureException('The signature is damaged: its hints are malformed');
    });
  }

  override engineSetParameter(params: AlgorithmParameterSpec | null): void {
    if (params) throw new InvalidAlgorithmParameterException('ML-DSA takes no parameters: the key names its size');
  }

  override engineDestroy(): void {
    this.#message.clear();
    this.#key.fill(0);
  }

  #start(key: LatticeKey<SignatureSet>): void {
    const { set, expanded } = key.content();
    this.engineDestroy();
    [this.#set, this.#key] = [set, copyOf(expanded)];
  }

  #finish<Result>(use: (message: Uint8Array) => Result): Result {
    try {
      return use(this.#message.bytes.subarray(0, this.#message.length));
    } finally {
      this.#message.clear();
    }
  }
}

/** ML-DSA (FIPS 204) in its three sizes: `Signature`, `KeyPairGenerator` and `KeyFactory`. */
export const mlDsa: AlgorithmFamily = {
  provider: 'SUN',
  services: () =>
    latticeServices(
      [
        { ...parameterSet('ML-DSA', 44, noble.ml_dsa44), k: 4, omega: 80 },
        { ...parameterSet('ML-DSA', 65, noble.ml_dsa65), k: 6, omega: 55 },
        { ...parameterSet('ML-DSA', 87, noble.ml_dsa87), k: 8, omega: 75 },
      ],
      'Signature',
      (rules) => new MlDsaSpi(rules),
    ),
};
