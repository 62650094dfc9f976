// ECIES as BouncyCastle has it (IEEE 1363a, in DHAES mode): a fresh point, the ciphertext, and an HMAC of that.
import { publicPoint, sharedSecret } from '../../../backend/asymmetric/weierstrass.js';
import type { BlockCipher } from '../../../engine/block-cipher.js';
import { AESEngine } from '../../../engine/block/aes.js';
import { DESedeEngine } from '../../../engine/block/desede.js';
import { PaddedBufferedBlockCipher } from '../../../engine/buffered/padded-buffered-block-cipher.js';
import { KDF2BytesGenerator } from '../../../engine/derivation/counter-kdfs.js';
import { decodePublicPoint } from '../../../engine/ec/domain.js';
import { drawScalar } from '../../../engine/ec/scalars.js';
import { InvalidCipherTextException } from '../../../engine/exceptions.js';
import { type IesSuite, openIes, sealIes } from '../../../engine/ies/message.js';
import { HMac } from '../../../engine/mac/hmac.js';
import { CBCBlockCipher } from '../../../engine/mode/cbc-block-cipher.js';
import { type EcPrivate, type EcPublic, fieldSize } from '../../../format/key/ec/curves.js';
import { encodePoint } from '../../../format/key/ec/encodings.js';
import { kindOf } from '../../../lang/arguments.js';
import { wiping } from '../../../lang/bytes.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import { type RandomSource, randomBytes } from '../../../lang/random.js';
import {
  InvalidAlgorithmParameterException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
} from '../../../lang/security-exceptions.js';
import type { Provider } from '../../../provider/provider.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import type { ServiceEntry } from '../../family.js';
import { cipherService } from '../../shared/cipher/scheme-cipher-spi.js';
import type { InitRequest } from '../../shared/cipher/scheme.js';
import { type DigestAlgorithm, findDigest } from '../../shared/digest/algorithms.js';
import { parametersOf, parametersService } from '../../shared/parameters/codec.js';
import { iesCodec } from './ies-parameters.js';
import { privateNumbersOf, publicNumbersOf } from './key-rules.js';
import { IESParameterSpec } from './parameter-specs.js';
import { WholeMessageOperation } from './whole-message.js';

const DEFAULT_KEY_BITS = 128;

/** A block cipher to use in CBC. Without one, the derived bytes mask the message. */
interface BlockChoice {
  readonly name: string;
  readonly size: number;
  readonly Engine: new () => BlockCipher;
}

const BLOCK_CIPHERS: readonly BlockChoice[] = [
  { name: 'AES', size: 16, Engine: AESEngine },
  { name: 'DESEDE', size: 8, Engine: DESedeEngine },
];

function specFor({ encrypting, params, random }: InitRequest, block: BlockChoice | undefined): IESParameterSpec {
  if (!params) {
    if (!block) return new IESParameterSpec(null, null, DEFAULT_KEY_BITS);
    if (!encrypting) throw new IllegalArgumentException("Decryption needs the IESParameterSpec with the sender's IV");
    return new IESParameterSpec(null, null, DEFAULT_KEY_BITS, DEFAULT_KEY_BITS, randomBytes(block.size, random));
  }
  if (!(params instanceof IESParameterSpec)) {
    throw new InvalidAlgorithmParameterException(`ECIES takes an IESParameterSpec, not ${kindOf(params)}`);
  }
  if (!block || params.getNonce()?.length === block.size) return params;
  throw new InvalidAlgorithmParameterException(`The nonce in the IESParameterSpec must have ${block.size} bytes`);
}

class EciesOperation extends WholeMessageOperation {
  readonly iv: Uint8Array | null;
  readonly #digest: DigestAlgorithm;
  readonly #block: BlockChoice | undefined;
  readonly #spec: IESParameterSpec;
  readonly #key: EcPublic | EcPrivate;
  readonly #random: RandomSource;

  constructor(request: InitRequest, digest: DigestAlgorithm, block: BlockChoice | undefined) {
    super();
    this.#digest = digest;
    this.#block = block;
    this.#spec = specFor(request, block);
    this.#key = (request.encrypting ? publicNumbersOf : privateNumbersOf)(request.key);
    this.#random = request.random;
    this.iv = this.#spec.getNonce();
  }

  parameters(provider: Provider): AlgorithmParameters {
    return parametersOf('IES', this.#spec, provider);
  }

  outputSize(inputLength: number): number {
    const [total, size, field] = [this.buffered + inputLength, this.#block?.size, fieldSize(this.#key.curve)];
    if (!('d' in this.#key)) return 1 + 2 * field + (size ? total - (total % size) + size : total) + this.#digest.size;
    if (!size) return total;
    const frame = (this.#spec.getPointCompression() ? field : 2 * field) + this.#digest.size;
    return Math.max(0, size * Math.ceil((total - frame) / size));
  }

  protected transform(input: Uint8Array): Uint8Array {
    return 'd' in this.#key ? this.#decrypt(this.#key, input) : this.#encrypt(this.#key, input);
  }

  #encrypt(key: EcPublic, message: Uint8Array): Uint8Array {
    const { curve } = key;
    const once = { curve, d: drawScalar(curve.n, this.#random) };
    const point = encodePoint(curve, publicPoint(once), this.#spec.getPointCompression());
    return this.#agreed(once, key, (suite, secret) => sealIes(suite, point, secret, message));
  }

  #decrypt(key: EcPrivate, sealed: Uint8Array): Uint8Array {
    const { curve } = key;
    const pointSize = 1 + fieldSize(curve) * (sealed[0] < 4 ? 1 : 2);
    if (sealed.length < pointSize) throw new InvalidCipherTextException('The ciphertext is too short for its point');
    const [point, rest] = [sealed.subarray(0, pointSize), sealed.subarray(pointSize)];
    const peer = { curve, ...decodePublicPoint(curve, point) };
    return this.#agreed(key, peer, (suite, secret) => openIes(suite, point, secret, rest));
  }

  /** Gives `use` the secret and the engines for one message, and wipes them after it. */
  #agreed(own: EcPrivate, peer: EcPublic, use: (suite: IesSuite, secret: Uint8Array) => Uint8Array): Uint8Array {
    const [kdf, mac] = [new KDF2BytesGenerator(this.#digest.create()), new HMac(this.#digest.create())];
    const cipher = this.#block ? new PaddedBufferedBlockCipher(new CBCBlockCipher(new this.#block.Engine())) : null;
    const suite = { kdf, mac, cipher, iv: this.iv, settings: this.#spec };
    try {
      return wiping(sharedSecret(own, peer).now(), (secret) => use(suite, secret));
    } finally {
      for (const part of [kdf, mac, cipher]) part?.destroy();
    }
  }
}

function eciesCipher(algorithm: string, digestName: string, block?: BlockChoice): ServiceEntry {
  return cipherService({
    algorithm,
    standsFor: 'ECIES/NONE/NoPadding',
    // BouncyCastle takes these names, and none of them changes anything.
    schemes(mode = 'NONE', padding = 'NOPADDING') {
      if (!/^(NONE|DHAES)$/.test(mode)) throw new NoSuchAlgorithmException(`ECIES has no mode '${mode}'. Use NONE`);
      if (!/^(NO|PKCS[57])PADDING$/.test(padding))
        throw new NoSuchPaddingException(`ECIES has no padding '${padding}'`);
      const digest = findDigest(digestName)!;
      return { blockSize: block?.size ?? 0, start: (request) => new EciesOperation(request, digest, block) };
    },
  });
}

/** `ECIES` and `ECIESwithAES-CBC`, their forms with other digests and with DESede, and their parameters. */
export function eciesServices(): ServiceEntry[] {
  return [
    eciesCipher('ECIES', 'SHA1'),
    ...BLOCK_CIPHERS.map((block) => eciesCipher(`ECIESwith${block.name}-CBC`, 'SHA1', block)),
    ...['SHA1', 'SHA256', 'SHA384', 'SHA512'].flatMap((digest) => [
      eciesCipher(`ECIESwith${digest}`, digest),
      ...BLOCK_CIPHERS.map((block) => eciesCipher(`ECIESwith${digest}and${block.name}-CBC`, digest, block)),
    ]),
    ...['IES', 'ECIES'].map((name) => parametersService(name, iesCodec)),
  ];
}
