import type { MessageSetup, WholeMessage } from '../../../backend/message.js';
import type { BlockCipher, BulkBlockCipher } from '../../../engine/block-cipher.js';
import { RC2Parameters } from '../../../engine/block/rc2.js';
import { BufferedBlockCipher } from '../../../engine/buffered/buffered-block-cipher.js';
import { CTSBlockCipher } from '../../../engine/buffered/cts-block-cipher.js';
import { PaddedBufferedBlockCipher } from '../../../engine/buffered/padded-buffered-block-cipher.js';
import { CBCBlockCipher } from '../../../engine/mode/cbc-block-cipher.js';
import { CFBBlockCipher, OFBBlockCipher } from '../../../engine/mode/feedback-block-ciphers.js';
import { SICBlockCipher } from '../../../engine/mode/sic-block-cipher.js';
import {
  type BlockCipherPadding,
  ISO10126d2Padding,
  ISO7816d4Padding,
  PKCS7Padding,
  TBCPadding,
  X923Padding,
  ZeroBytePadding,
} from '../../../engine/padding/block-cipher-paddings.js';
import { ParametersWithIV, ParametersWithRandom } from '../../../engine/parameters.js';
import { IvParameterSpec, RC2ParameterSpec } from '../../../key/parameter-specs.js';
import { RepeatedSecretKeySpec } from '../../../key/symmetric/repeated-secret-key-spec.js';
import { kindOf } from '../../../lang/arguments.js';
import { concat } from '../../../lang/bytes.js';
import { randomBytes } from '../../../lang/random.js';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
} from '../../../lang/security-exceptions.js';
import type { InitRequest, Scheme } from '../../shared/cipher/scheme.js';
import { shareContexts } from '../../shared/cipher/secret-keys.js';
import { parametersOf } from '../../shared/parameters/codec.js';
import { aeadModes, aeadScheme } from './aead-schemes.js';
import { type BcBlockCipher, initWithAnyKey } from './engines.js';
import { BufferedOperation } from './buffered-operation.js';

type Buffering = (mode: BlockCipher) => BufferedBlockCipher;

const unpadded: Buffering = (mode) => new BufferedBlockCipher(mode);
const stealing: Buffering = (mode) => new CTSBlockCipher(mode);

function paddedWith(Padding: new () => BlockCipherPadding): Buffering {
  return (mode) => new PaddedBufferedBlockCipher(mode, new Padding());
}

const pkcs7 = /* @__PURE__ */ paddedWith(PKCS7Padding);

const PADDINGS: Readonly<Record<string, Buffering | undefined>> = {
  NOPADDING: unpadded,
  PKCS5PADDING: pkcs7,
  PKCS7PADDING: pkcs7,
  ZEROBYTEPADDING: paddedWith(ZeroBytePadding),
  ISO10126PADDING: paddedWith(ISO10126d2Padding),
  'ISO10126-2PADDING': paddedWith(ISO10126d2Padding),
  X923PADDING: paddedWith(X923Padding),
  'X9.23PADDING': paddedWith(X923Padding),
  'ISO7816-4PADDING': paddedWith(ISO7816d4Padding),
  'ISO9797-1PADDING': paddedWith(ISO7816d4Padding),
  TBCPADDING: paddedWith(TBCPadding),
  WITHCTS: stealing,
  CTSPADDING: stealing,
  CS3PADDING: stealing,
};

interface ModeRow {
  wrap(engine: BlockCipher, bits: number): BlockCipher;
  /** `counter` leaves the size to the mode, which takes a short IV too. */
  readonly iv: 'none' | 'block' | 'counter';
  /** What `NoPadding` means, if not that. */
  readonly unpadded?: Buffering;
  /** Whether the name may end in a number of bits. */
  readonly sized?: boolean;
  readonly leastBlockSize?: number;
}

const MODES: Readonly<Record<string, ModeRow | undefined>> = {
  ECB: { wrap: (engine) => engine, iv: 'none' },
  CBC: { wrap: CBCBlockCipher.newInstance, iv: 'block' },
  CTS: { wrap: CBCBlockCipher.newInstance, iv: 'block', unpadded: stealing },
  CFB: { wrap: CFBBlockCipher.newInstance, iv: 'block', sized: true },
  OFB: { wrap: OFBBlockCipher.newInstance, iv: 'block', sized: true },
  CTR: { wrap: SICBlockCipher.newInstance, iv: 'counter' },
  SIC: { wrap: SICBlockCipher.newInstance, iv: 'counter', leastBlockSize: 16 },
};

/** The attributes that list a block cipher's modes and paddings. */
export function supportedBy({ blockSize }: BcBlockCipher): Record<string, string> {
  const feedbackSizes = Array.from({ length: blockSize }, (_, i) => [`CFB${8 * i + 8}`, `OFB${8 * i + 8}`]);
  const modes = Object.keys(MODES).filter((mode) => blockSize >= (MODES[mode]?.leastBlockSize ?? 0));
  return {
    SupportedModes: [...modes, ...aeadModes(blockSize), ...feedbackSizes.flat()].join('|'),
    SupportedPaddings: Object.keys(PADDINGS).join('|'),
  };
}

/** One block cipher under one mode and padding, named in upper case. With neither, it is ECB with PKCS#7. */
export function blockScheme(cipher: BcBlockCipher, modeName?: string, paddingName?: string): Scheme {
  const authenticated = modeName !== undefined && aeadScheme(cipher, modeName, paddingName);
  if (authenticated) return authenticated;

  const { name, blockSize } = cipher;
  const [, family, bits] = /^([A-Z]+)(\d*)$/.exec(modeName ?? 'ECB') ?? [];
  const row = MODES[family];
  const feedback = bits ? Number(bits) : 8 * blockSize;
  const isSized = !bits || (row?.sized && feedback > 0 && feedback <= 8 * blockSize && feedback % 8 === 0);
  if (!row || !isSized || blockSize < (row.leastBlockSize ?? 0)) {
    throw new NoSuchAlgorithmException(`${name} has no mode '${modeName}'`);
  }
  const buffering = (paddingName === 'NOPADDING' && row.unpadded) || PADDINGS[paddingName ?? 'PKCS7PADDING'];
  if (!buffering) throw new NoSuchPaddingException(`${name} has no padding '${paddingName}'`);
  if (buffering === stealing && (row.sized || row.iv === 'counter')) {
    throw new NoSuchAlgorithmException(`${modeName} takes any length without stealing: use NoPadding`);
  }
  // What the platform can run asynchronously.
  const mode =
    row.iv === 'counter'
      ? buffering === unpadded && 'CTR'
      : row.wrap === CBCBlockCipher.newInstance && buffering === pkcs7 && 'CBC';

  return {
    blockSize,
    start(request, previous) {
      const { encrypting } = request;
      const iv = chooseIv(request, row, blockSize, modeName !== undefined);
      const init = (buffered: BufferedBlockCipher): BufferedBlockCipher => initBuffered(buffered, name, request, iv);
      const engine = request.key instanceof RepeatedSecretKeySpec ? undefined : cipher.create();
      const buffered = engine
        ? init(buffering(row.wrap(engine, feedback)))
        : iv && (previous as BufferedOperation | undefined)?.handOver(init);
      if (!buffered)
        throw new InvalidKeyException(
          'A RepeatedSecretKeySpec needs a mode with an IV, and an earlier init with a key',
        );
      if (engine && (row === MODES.ECB || row === MODES.CBC)) shareContexts(engine, request.key);
      return new BufferedOperation(
        buffered,
        buffered instanceof PaddedBufferedBlockCipher && !encrypting,
        iv,
        (provider) => iv && parametersOf(name, new IvParameterSpec(iv), provider),
        mode && engine ? (input) => runAsync(engine, { mode, encrypting, iv: iv! }, input) : undefined,
      );
    },
  };
}

/** A short IV leaves the rest of the block to a counter from zero. Under four bytes, that could run out unnoticed. */
function runAsync(engine: BulkBlockCipher, setup: MessageSetup, input: Uint8Array): WholeMessage {
  const counterSize = engine.getBlockSize() - setup.iv.length;
  if (counterSize > 0 && counterSize < 4) return undefined;
  return engine.keyedCipher()?.runAsync({ ...setup, iv: concat(setup.iv, new Uint8Array(counterSize)) }, input);
}

function initBuffered(
  buffered: BufferedBlockCipher,
  name: string,
  request: InitRequest,
  iv: Uint8Array | null,
): BufferedBlockCipher {
  const { encrypting, params, random } = request;
  initWithAnyKey(request.key, name, (bare) => {
    const key =
      bare && params instanceof RC2ParameterSpec
        ? new RC2Parameters(bare.getKey(), params.getEffectiveKeyBits())
        : bare;
    const withIv = iv ? new ParametersWithIV(key, iv) : key!;
    const pads = buffered instanceof PaddedBufferedBlockCipher;
    try {
      buffered.init(encrypting, pads ? new ParametersWithRandom(withIv, random) : withIv);
    } finally {
      if (key !== bare) key?.destroy();
    }
  });
  return buffered;
}

/** The caller's IV, or a random one. BC ignores an IV for ECB unless the transformation names that mode. */
function chooseIv(request: InitRequest, row: ModeRow, blockSize: number, namesMode: boolean): Uint8Array | null {
  const { params } = request;
  if (params && !(params instanceof IvParameterSpec || params instanceof RC2ParameterSpec)) {
    throw new InvalidAlgorithmParameterException(`This mode takes an IvParameterSpec, not ${kindOf(params)}`);
  }
  if (row.iv === 'none') {
    if (!namesMode || !(params instanceof IvParameterSpec)) return null;
    throw new InvalidAlgorithmParameterException('ECB takes no IV. Leave it out, or name a mode such as CBC');
  }
  const iv = params?.getIV() ?? freshIv(request, blockSize);
  if (iv.length === blockSize || row.iv === 'counter') return iv;
  throw new InvalidAlgorithmParameterException(`The IV must have ${blockSize} bytes, not ${iv.length}`);
}

/** The IV of a cipher that was given none. */
export function freshIv({ encrypting, random }: InitRequest, size: number): Uint8Array {
  if (encrypting) return randomBytes(size, random);
  throw new InvalidAlgorithmParameterException('To decrypt, pass the IV that encrypted in an IvParameterSpec');
}
