// What BC's key agreements share: how a secret is cut into a key, and the KDFs that some names ask for.
import { applyMask } from '../../../engine/derivation/mgf1.js';
import { hash } from '../../../engine/digest/hash.js';
import { DESEDE_CBC_OID, DESEDE_WRAP_OID, DES_CBC_OID, aesOids } from '../../../format/oids.js';
import type { Key, SecretKey } from '../../../key/key.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { SecretKeySpec } from '../../../key/secret-key-spec.js';
import { withOddParity } from '../../../key/symmetric/des-keys.js';
import { kindOf } from '../../../lang/arguments.js';
import { toBytes } from '../../../lang/bigint.js';
import { NO_BYTES, copyOf, wiping } from '../../../lang/bytes.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  NoSuchAlgorithmException,
} from '../../../lang/security-exceptions.js';
import type { ServiceEntry } from '../../family.js';
import { type Party, RuledAgreementSpi } from '../../shared/asymmetric/agreement.js';
import { findDigest, findHmacDigest } from '../../shared/digest/algorithms.js';
import { UserKeyingMaterialSpec } from '../ec/parameter-specs.js';

/** Fills `output`, which holds zeros, from a secret and what both sides add to it. */
type Kdf = (secret: Uint8Array, info: Uint8Array, output: Uint8Array) => void;

/** SEC 1, section 3.6.1. */
export const x963Kdf =
  (digest: string): Kdf =>
  (secret, info, output) =>
    applyMask(findDigest(digest)!.create(), secret, output, 1, info);

/** NIST SP 800-56C, section 4.1, where the counter comes first. */
export const concatenationKdf =
  (digestName: string): Kdf =>
  (secret, info, output) => {
    const { create, size } = findDigest(digestName)!;
    for (let offset = 0; offset < output.length; offset += size) {
      const block = hash(create(), toBytes(BigInt(offset / size + 1), 4), secret, info);
      wiping(block, () => output.set(block.subarray(0, output.length - offset), offset));
    }
  };

const MAX_KEY_BITS = 2 ** 20;

const BITS: Readonly<Record<string, number | undefined>> = { AES: 256, BLOWFISH: 128, DES: 64, DESEDE: 192 };

/** The key that a name, an identifier or a form such as `AES[128]` asks for. */
function shapeOf(algorithm: string): [algorithm: string, bits?: number] {
  const [, name, bits] = /^(.+)\[(\d+)\]$/.exec(algorithm) ?? [];
  if (name) return [name, Number(bits)];
  const ofAes = Object.entries(aesOids()).find(([mode, oids]) => mode !== 'KWP' && oids.includes(algorithm))?.[1];
  if (ofAes) return ['AES', 128 + 64 * ofAes.indexOf(algorithm)];
  if (algorithm === DES_CBC_OID) return ['DES', 64];
  if (algorithm === DESEDE_CBC_OID || algorithm === DESEDE_WRAP_OID) return ['DESede', 192];
  const hmac = /^\d/.test(algorithm) && findHmacDigest(algorithm);
  return hmac ? [hmac.hmacName, 8 * hmac.size] : [algorithm, BITS[algorithm.toUpperCase()]];
}

/** A new array with `size` bytes from a secret. */
type Derive = (secret: Uint8Array, size: number) => Uint8Array;

const firstBytes: Derive = (secret, size) => {
  if (size <= secret.length) return copyOf(secret, 0, size);
  throw new InvalidKeyException(`The secret has only ${8 * secret.length} bits. Ask for fewer, as in 'AES[128]'`);
};

/** How BC makes a key of a secret: through a KDF, or else of its first bytes, or all of them for an unknown name. */
export function bcKeyMaker(wanted: string, derive?: Derive): (secret: Uint8Array) => SecretKey {
  const [algorithm, bits] = shapeOf(wanted);
  if (bits === undefined) {
    if (derive) throw new NoSuchAlgorithmException("Add the key's size in bits, as in 'HmacSHA256[256]'");
    return (secret) => new SecretKeySpec(secret, algorithm);
  }
  if (bits < 8 || bits > MAX_KEY_BITS)
    throw new IllegalArgumentException(`A key has 8 to ${MAX_KEY_BITS} bits, not ${bits}`);
  return (secret) =>
    wiping((derive ?? firstBytes)(secret, bits >> 3), (key) => {
      // BouncyCastle sets the parity bits for these spellings alone.
      return new SecretKeySpec(/^DES(EDE)?$/.test(algorithm) ? withOddParity(key) : key, algorithm);
    });
}

/** As in BouncyCastle, a later phase takes the place of an earlier, and a secret can be asked for again. */
export const BC_AGREEMENT = { keyMaker: bcKeyMaker, replacesPhase: true, keepsSecret: true };

function refuse(params: AlgorithmParameterSpec): never {
  throw new InvalidAlgorithmParameterException(`This agreement has no use for ${kindOf(params)}`);
}

/** An agreement whose secret goes through a KDF, with the `UserKeyingMaterialSpec` of the last `init`. */
class DerivingAgreementSpi extends RuledAgreementSpi {
  readonly #derive: Derive;

  constructor(partyOf: (key: Key) => Party, kdf: Kdf) {
    let info = NO_BYTES;
    const derive: Derive = (secret, size) => {
      const output = new Uint8Array(size);
      kdf(secret, info, output);
      return output;
    };
    super({
      ...BC_AGREEMENT,
      start(key, params) {
        if (params && !(params instanceof UserKeyingMaterialSpec)) refuse(params);
        const party = partyOf(key);
        info = params?.getUserKeyingMaterial() ?? NO_BYTES;
        return party;
      },
      keyMaker: (algorithm) => bcKeyMaker(algorithm, derive),
    });
    this.#derive = derive;
  }

  override engineGenerateSecret(): Uint8Array {
    return wiping(super.engineGenerateSecret(), (secret) => this.#derive(secret, secret.length));
  }

  override async engineGenerateSecretAsync(): Promise<Uint8Array> {
    return wiping(await super.engineGenerateSecretAsync(), (secret) => this.#derive(secret, secret.length));
  }
}

/** A `KeyAgreement` on a curve. */
export function agreementService(
  [algorithm, ...aliases]: readonly string[],
  partyOf: (key: Key) => Party,
  kdf?: Kdf,
): ServiceEntry {
  const start = (key: Key, params: AlgorithmParameterSpec | null): Party => (params ? refuse(params) : partyOf(key));
  const create = (): object =>
    kdf ? new DerivingAgreementSpi(partyOf, kdf) : new RuledAgreementSpi({ ...BC_AGREEMENT, start });
  return { type: 'KeyAgreement', algorithm, aliases, create };
}
