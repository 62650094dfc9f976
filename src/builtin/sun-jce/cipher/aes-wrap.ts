import { AESEngine } from '../../../engine/block/aes.js';
import { pkcs7 } from '../../../engine/padding/paddings.js';
import { KWP_IV, KW_IV, SEMIBLOCK, unwrapKey, wrapKey } from '../../../engine/wrap/rfc3394.js';
import { IvParameterSpec } from '../../../key/parameter-specs.js';
import { ByteAccumulator } from '../../../lang/byte-accumulator.js';
import { copyBytes } from '../../../lang/bytes.js';
import { NegativeArraySizeException } from '../../../lang/exceptions.js';
import { type Failure, inPlaceOf } from '../../../lang/failures.js';
import {
  BadPaddingException,
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
} from '../../../lang/security-exceptions.js';
import type { Provider } from '../../../provider/provider.js';
import { inRelease, releaseAdvice } from '../../../provider/releases.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import type { AlgorithmFamily, ServiceEntry } from '../../family.js';
import type { Destination } from '../../shared/cipher/destination.js';
import type { InitRequest, Operation } from '../../shared/cipher/scheme.js';
import { type KeyRule, keyed } from '../../shared/cipher/secret-keys.js';
import { parametersOf } from '../../shared/parameters/codec.js';
import { fixedCipherService } from '../scheme/fixed-scheme.js';
import { AES_KEY_SIZES, aesKeys, aesOid } from './aes-keys.js';

interface Variant {
  readonly name: string;
  readonly defaultIv: readonly number[];
  readonly padding?: 'PKCS5' | 'zeros';
  /** The older name. The variants that have one also have object identifiers. */
  readonly alias?: string;
}

const VARIANTS: readonly Variant[] = [
  { name: 'KW/NoPadding', defaultIv: KW_IV, alias: 'AESWrap' },
  { name: 'KW/PKCS5Padding', defaultIv: KW_IV, padding: 'PKCS5' },
  { name: 'KWP/NoPadding', defaultIv: KWP_IV, padding: 'zeros', alias: 'AESWrapPad' },
];

/** A key wrap needs its whole input, so `update` only collects. */
class KeyWrapOperation implements Operation {
  readonly iv: Uint8Array;
  readonly #variant: Variant;
  readonly #encrypting: boolean;
  readonly #blockSize = inRelease('wrapBlockSize');
  readonly #engine: AESEngine;
  readonly #held = new ByteAccumulator();

  constructor(variant: Variant, keys: KeyRule, { params, encrypting, key }: InitRequest) {
    const size = variant.defaultIv.length;
    if (params && !(params instanceof IvParameterSpec && params.getIV().length === size)) {
      throw new InvalidAlgorithmParameterException(`This wrap takes no parameters, or an IV of ${size} bytes`);
    }
    this.iv = params instanceof IvParameterSpec ? params.getIV() : Uint8Array.from(variant.defaultIv);
    this.#variant = variant;
    this.#encrypting = encrypting;
    this.#engine = keyed(new AESEngine(), encrypting, key, keys);
  }

  get buffered(): number {
    return this.#held.length;
  }

  parameters(provider: Provider): AlgorithmParameters | null {
    return parametersOf('AES', new IvParameterSpec(this.iv), provider);
  }

  outputSize(inputLength: number): number {
    const total = this.buffered + inputLength;
    if (!this.#encrypting) return Math.max(total - SEMIBLOCK, 0);
    const [{ padding }, block] = [this.#variant, this.#blockSize];
    return SEMIBLOCK + total + (padding === 'PKCS5' ? block - (total % block) : padding ? -total & 7 : 0);
  }

  update(input: Uint8Array, offset: number, length: number): void {
    this.#held.append(input, offset, length);
  }

  finish(input: Uint8Array, offset: number, length: number, to: Destination): void {
    to.demand(this.outputSize(length));
    this.#held.checkRoom(length);
    const total = this.buffered + length;
    const pads = this.#encrypting && this.#variant.padding === 'PKCS5';
    const data = new Uint8Array(pads ? this.outputSize(length) - SEMIBLOCK : total);
    copyBytes(this.#held.bytes, 0, data, 0, this.buffered);
    copyBytes(input, offset, data, this.buffered, length);
    if (pads) pkcs7.add(data, total, data.length - total);
    let result: Uint8Array;
    try {
      result = this.#encrypting ? this.#wrap(data) : this.#unwrap(data);
    } catch (error) {
      this.#held.clear();
      throw error;
    } finally {
      data.fill(0);
    }
    to.take(result);
    this.#held.clear();
  }

  wipe(): void {
    this.#held.clear();
    this.#engine.destroy();
  }

  #wrap(data: Uint8Array): Uint8Array {
    const takesAnyLength = this.#variant.padding === 'zeros';
    checkLength(data, takesAnyLength ? 1 : 2 * SEMIBLOCK, takesAnyLength ? 1 : SEMIBLOCK);
    return wrapKey(this.#engine, this.iv, data);
  }

  #unwrap(data: Uint8Array): Uint8Array {
    const { padding } = this.#variant;
    const inJava = data.length < SEMIBLOCK && NegativeArraySizeException;
    checkLength(data, (padding === 'zeros' ? 2 : 3) * SEMIBLOCK, SEMIBLOCK, inJava);
    const plain = unwrapKey(this.#engine, this.iv, data);
    if (!plain) throw new IllegalBlockSizeException('The integrity check failed: the key, IV or data is wrong');
    if (padding !== 'PKCS5') return plain;
    const count = pkcs7.measure(plain, plain.length, this.#blockSize);
    if (count > 0) return plain.subarray(0, -count);
    plain.fill(0);
    throw new BadPaddingException(
      `The data is whole, but not padded to blocks of ${this.#blockSize} bytes. ${releaseAdvice('wrapBlockSize')}`,
    );
  }
}

function checkLength(data: Uint8Array, least: number, unit: number, inJava: Failure | false = false): void {
  if (data.length >= least && data.length % unit === 0) return;
  throw inPlaceOf(
    inJava,
    new IllegalBlockSizeException(`This wrap takes at least ${least} bytes, in multiples of ${unit}`),
  );
}

function service(variant: Variant, size?: number): ServiceEntry {
  const suffix = size ? `_${8 * size}` : '';
  const { alias, name } = variant;
  const oid = size ? [aesOid(name.split('/')[0], size)] : [];
  return fixedCipherService(
    `AES${suffix}/${name}`,
    `AES/${name}`,
    () => ({
      get blockSize() {
        return inRelease('wrapBlockSize');
      },
      defaultParameters: (provider) =>
        parametersOf('AES', new IvParameterSpec(Uint8Array.from(variant.defaultIv)), provider),
      start: (request) => new KeyWrapOperation(variant, aesKeys(size), request),
    }),
    alias ? [alias + suffix, ...oid] : [],
  );
}

/** AES key wrap, with and without padding: KW and KWP. */
export const aesKeyWrap: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () => VARIANTS.flatMap((variant) => [undefined, ...AES_KEY_SIZES].map((size) => service(variant, size))),
};
