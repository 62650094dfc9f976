import { InvalidCipherTextException } from '../../../engine/exceptions.js';
import { ParametersWithIV, ParametersWithRandom } from '../../../engine/parameters.js';
import { RFC3211WrapEngine } from '../../../engine/wrap/rfc3211-engine.js';
import { DESedeWrapEngine, RC2WrapEngine } from '../../../engine/wrap/rfc3217-engines.js';
import {
  AESWrapEngine,
  AESWrapPadEngine,
  ARIAWrapEngine,
  ARIAWrapPadEngine,
  CamelliaWrapEngine,
  SEEDWrapEngine,
} from '../../../engine/wrap/rfc3394-engines.js';
import type { WrapEngine } from '../../../engine/wrap/wrapper.js';
import { DESEDE_WRAP_OID, SEED_WRAP_OID, aesOids, ariaOids, camelliaOids } from '../../../format/oids.js';
import { IvParameterSpec } from '../../../key/parameter-specs.js';
import { ByteAccumulator } from '../../../lang/byte-accumulator.js';
import { concat } from '../../../lang/bytes.js';
import { recast } from '../../../lang/failures.js';
import { randomBytes } from '../../../lang/random.js';
import {
  BadPaddingException,
  IllegalBlockSizeException,
  InvalidKeyException,
  NoSuchAlgorithmException,
} from '../../../lang/security-exceptions.js';
import type { Provider } from '../../../provider/provider.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import type { ServiceEntry } from '../../family.js';
import type { Destination } from '../../shared/cipher/destination.js';
import { cipherService } from '../../shared/cipher/scheme-cipher-spi.js';
import type { InitRequest, Operation } from '../../shared/cipher/scheme.js';
import { parametersOf } from '../../shared/parameters/codec.js';
import { blockCipherNamed } from './block-services.js';
import { initWithKey } from './engines.js';

interface Row {
  readonly name: string;
  readonly standsFor: string;
  readonly aliases?: readonly string[];
  /** The size of the IV that is drawn when none is given, for a wrap that needs one. */
  readonly ivSize?: number;
  create(): WrapEngine;
}

// prettier-ignore
const rows = (): Row[] => [
  { name: 'AESWrap', standsFor: 'AES/KW', create: () => new AESWrapEngine(), aliases: ['AESKW', ...aesOids().KW] },
  { name: 'AESWrapPad', standsFor: 'AES/KWP', create: () => new AESWrapPadEngine(), aliases: ['AESKWP', 'AESRFC5649Wrap', ...aesOids().KWP] },
  { name: 'ARIAWrap', standsFor: 'ARIA/KW', create: () => new ARIAWrapEngine(), aliases: ['ARIAKW', ...ariaOids().KW] },
  { name: 'ARIAWrapPad', standsFor: 'ARIA/KWP', create: () => new ARIAWrapPadEngine(), aliases: ['ARIAKWP', ...ariaOids().KWP] },
  { name: 'CamelliaWrap', standsFor: 'Camellia/KW', create: () => new CamelliaWrapEngine(), aliases: camelliaOids().KW },
  { name: 'SEEDWrap', standsFor: 'SEED/KW', create: () => new SEEDWrapEngine(), aliases: ['SEEDKW', SEED_WRAP_OID] },
  { name: 'DESedeWrap', standsFor: 'DESede/CBC', create: () => new DESedeWrapEngine(), aliases: ['TDEAWrap', 'DESedeRFC3217Wrap', DESEDE_WRAP_OID] },
  { name: 'RC2Wrap', standsFor: 'RC2/CBC', create: () => new RC2WrapEngine(), aliases: ['1.2.840.113549.1.9.16.3.7'] },
  ...['AES', 'ARIA', 'Camellia', 'DES', 'DESede'].map(blockCipherNamed).map(({ name, blockSize, create }): Row => (
    { name: `${name}RFC3211Wrap`, standsFor: `${name}/CBC`, ivSize: blockSize, create: () => new RFC3211WrapEngine(create()) })),
];

/** A key wrap needs its whole input, so `update` only collects. */
class WrapOperation implements Operation {
  readonly iv: Uint8Array | null;
  readonly #cipherName: string;
  readonly #engine: WrapEngine;
  readonly #encrypting: boolean;
  readonly #held = new ByteAccumulator();

  constructor({ name, standsFor, ivSize, create }: Row, { encrypting, key, params, random }: InitRequest) {
    const drawsIv = ivSize !== undefined && encrypting;
    const iv = params instanceof IvParameterSpec ? params.getIV() : drawsIv ? randomBytes(ivSize, random) : null;
    const engine = create();
    initWithKey(
      key,
      name,
      (bare) => engine.init(encrypting, new ParametersWithRandom(iv ? new ParametersWithIV(bare, iv) : bare, random)),
      InvalidKeyException,
    );
    this.iv = iv;
    this.#cipherName = standsFor.split('/')[0];
    this.#engine = engine;
    this.#encrypting = encrypting;
  }

  get buffered(): number {
    return this.#held.length;
  }

  parameters(provider: Provider): AlgorithmParameters | null {
    return this.iv && parametersOf(this.#cipherName, new IvParameterSpec(this.iv), provider);
  }

  /** BC does not tell. */
  outputSize(): number {
    return -1;
  }

  update(input: Uint8Array, offset: number, length: number): void {
    this.#held.append(input, offset, length);
  }

  finish(input: Uint8Array, offset: number, length: number, to: Destination): void {
    this.#held.checkRoom(length);
    const data = concat(this.#held.bytes.subarray(0, this.buffered), input.subarray(offset, offset + length));
    let result: Uint8Array;
    try {
      result = this.#encrypting ? this.wrap(data) : this.unwrap(data);
    } catch (cause) {
      this.#held.clear();
      throw this.#encrypting ? new IllegalBlockSizeException((cause as Error).message, cause) : cause;
    } finally {
      data.fill(0);
    }
    to.take(result);
    this.#held.clear();
  }

  wrap(encoded: Uint8Array): Uint8Array {
    return this.#engine.wrap(encoded, 0, encoded.length);
  }

  unwrap(wrapped: Uint8Array): Uint8Array {
    try {
      return this.#engine.unwrap(wrapped, 0, wrapped.length);
    } catch (cause) {
      throw recast(cause, BadPaddingException, InvalidCipherTextException);
    }
  }

  wipe(): void {
    this.#held.clear();
    this.#engine.destroy();
  }
}

/** BC's key wraps. */
export function wrapCipherServices(): ServiceEntry[] {
  return rows().map((row) =>
    cipherService({
      algorithm: row.name,
      aliases: row.aliases,
      standsFor: `${row.standsFor}/NoPadding`,
      schemes(mode) {
        if (mode) throw new NoSuchAlgorithmException(`${row.name} has no modes: use the name alone`);
        return { blockSize: 0, start: (request) => new WrapOperation(row, request) };
      },
    }),
  );
}
