import type { BulkBlockCipher } from '../../../engine/block-cipher.js';
import { cbc, pcbc } from '../../../engine/mode/cbc.js';
import { CounterMode } from '../../../engine/mode/ctr.js';
import { cfb, ofb } from '../../../engine/mode/feedback.js';
import { type Mode, ecb } from '../../../engine/mode/mode.js';
import { type Padding, iso10126, pkcs7 } from '../../../engine/padding/paddings.js';
import type { KeyParameter } from '../../../engine/parameters.js';
import { type AlgorithmParameterSpec, IvParameterSpec, RC2ParameterSpec } from '../../../key/parameter-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { NO_BYTES } from '../../../lang/bytes.js';
import { randomBytes } from '../../../lang/random.js';
import {
  InvalidAlgorithmParameterException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
} from '../../../lang/security-exceptions.js';
import type { ServiceEntry } from '../../family.js';
import { cipherService } from '../../shared/cipher/scheme-cipher-spi.js';
import type { InitRequest, Scheme } from '../../shared/cipher/scheme.js';
import { type KeyRule, keyedWith, secretKeyBytes, shareContexts } from '../../shared/cipher/secret-keys.js';
import { parametersOf } from '../../shared/parameters/codec.js';
import { BlockOperation, type BlockRules, type FinalBlockRule } from './block-operation.js';

/** A block cipher of SunJCE. */
export interface SunBlockCipher {
  readonly keys: KeyRule;
  readonly blockSize: number;
  engine(): BulkBlockCipher;
  /** For a cipher whose parameters hold more than an IV: its key for the engine. */
  keyParameter?(key: Uint8Array, params: AlgorithmParameterSpec | null): KeyParameter;
  /** For such a cipher: what `getParameters` holds. */
  spec?(iv: Uint8Array, key?: KeyParameter): AlgorithmParameterSpec;
}

interface ModeRow extends FinalBlockRule {
  /** Whether the engine encrypts whichever way the mode goes. */
  readonly makesKeystream?: boolean;
  readonly refusesPadding?: boolean;
  start(engine: BulkBlockCipher, iv: Uint8Array, encrypting: boolean, unit: number): Mode;
}

const MODES: Readonly<Record<string, ModeRow | undefined>> = {
  ECB: { start: ecb, partial: 'refuse', synchronises: true },
  CBC: { start: cbc, partial: 'refuse', synchronises: true },
  PCBC: { start: pcbc, partial: 'refuse' },
  CTS: { start: cbc, partial: 'steal', refusesPadding: true },
  CFB: { start: cfb, partial: 'truncate', makesKeystream: true, synchronises: true },
  OFB: { start: (engine, iv, _encrypting, unit) => ofb(engine, iv, unit), partial: 'truncate', makesKeystream: true },
  CTR: {
    start: (engine, iv) => new CounterMode(engine, iv),
    partial: 'truncate',
    makesKeystream: true,
    refusesPadding: true,
  },
};

const PADDINGS: Readonly<Record<string, Padding | undefined>> = {
  NOPADDING: undefined,
  PKCS5PADDING: pkcs7,
  ISO10126PADDING: iso10126,
};

/** The `Cipher` service of a block cipher under every mode and padding. */
export function blockCipherService(algorithm: SunBlockCipher, aliases?: string[]): ServiceEntry {
  const feedbackSizes = Array.from({ length: algorithm.blockSize }, (_, i) => [`CFB${8 * i + 8}`, `OFB${8 * i + 8}`]);
  return cipherService({
    algorithm: algorithm.keys.name,
    aliases,
    standsFor: `${algorithm.keys.name}/ECB/PKCS5Padding`,
    attributes: {
      SupportedModes: [...Object.keys(MODES), ...feedbackSizes.flat()].join('|'),
      SupportedPaddings: Object.keys(PADDINGS).join('|'),
      SupportedKeyFormats: 'RAW',
    },
    schemes: (mode, padding) => blockScheme(algorithm, mode, padding),
  });
}

/** One block cipher under one mode and padding, named in upper case. */
export function blockScheme(algorithm: SunBlockCipher, modeName = 'ECB', paddingName?: string): Scheme {
  const { blockSize, keys } = algorithm;
  const [, family, bits] = /^([A-Z]+)(\d*)$/.exec(modeName) ?? [];
  const row = MODES[family];
  if (!row) throw new NoSuchAlgorithmException(`${keys.name} has no mode '${modeName}'`);
  paddingName ??= row.refusesPadding ? 'NOPADDING' : 'PKCS5PADDING';
  const padding = PADDINGS[paddingName];
  if (!(paddingName in PADDINGS) || (padding && row.refusesPadding)) {
    throw new NoSuchPaddingException(`${modeName} has no padding '${paddingName}'${padding ? ': use NoPadding' : ''}`);
  }
  const unit = bits ? Number(bits) / 8 : blockSize;
  const takesIv = row !== MODES.ECB;
  const asyncMode = row === MODES.CTR ? 'CTR' : row === MODES.CBC && padding === pkcs7 ? 'CBC' : undefined;
  const specOf = algorithm.spec ?? ((iv) => new IvParameterSpec(iv));
  const rulesFor = (key?: KeyParameter): BlockRules => ({
    finalBlock: row,
    padding,
    asyncMode,
    parameters: (provider, iv) => parametersOf(keys.name, specOf(iv, key), provider),
  });
  const rules = rulesFor();

  return {
    blockSize,
    defaultParameters: (provider) =>
      takesIv ? parametersOf(keys.name, specOf(randomBytes(blockSize)), provider) : null,
    start(request) {
      const { encrypting } = request;
      const iv = chooseIv(request, takesIv ? blockSize : 0);
      const bytes = secretKeyBytes(request.key, keys);
      const key = algorithm.keyParameter?.(bytes, request.params);
      const engine = keyedWith(algorithm.engine(), encrypting || row.makesKeystream === true, bytes, key);
      if (row === MODES.ECB || row === MODES.CBC) shareContexts(engine, request.key);
      const mode = row.start(engine, iv ?? NO_BYTES, encrypting, unit);
      return new BlockOperation(key ? rulesFor(key) : rules, engine, mode, encrypting, iv);
    },
  };
}

/** The caller's IV, or a random one. `size` is 0 for ECB. */
function chooseIv({ params, encrypting, random }: InitRequest, size: number): Uint8Array | null {
  if (params && !(params instanceof IvParameterSpec || params instanceof RC2ParameterSpec)) {
    throw new InvalidAlgorithmParameterException(`This mode takes an IvParameterSpec, not ${kindOf(params)}`);
  }
  const iv = params instanceof IvParameterSpec ? params.lendIV() : (params?.getIV() ?? null);
  if (size === 0) {
    if (iv) throw new InvalidAlgorithmParameterException('ECB takes no IV. Leave it out, or name a mode such as CBC');
    return null;
  }
  if (iv && iv.length !== size) {
    throw new InvalidAlgorithmParameterException(`The IV must have ${size} bytes, not ${iv.length}`);
  }
  if (!iv && !encrypting) {
    throw new InvalidAlgorithmParameterException('To decrypt, pass the IV that encrypted in an IvParameterSpec');
  }
  return iv ?? randomBytes(size, random);
}
