import type { BufferedAead } from '../../../engine/aead/buffered-aead.js';
import { CCMBlockCipher } from '../../../engine/aead/ccm.js';
import { ChaCha20Poly1305 } from '../../../engine/aead/chacha20-poly1305.js';
import { EAXBlockCipher } from '../../../engine/aead/eax.js';
import { GCMSIVBlockCipher } from '../../../engine/aead/gcm-siv.js';
import { GCMBlockCipher } from '../../../engine/aead/gcm.js';
import { OCBBlockCipher } from '../../../engine/aead/ocb.js';
import { AEADParameters, ParametersWithIV } from '../../../engine/parameters.js';
import { CHACHA20_POLY1305_OID } from '../../../format/oids.js';
import { GCMParameterSpec, IvParameterSpec } from '../../../key/parameter-specs.js';
import { AEADParameterSpec } from '../../../key/symmetric/aead-parameter-spec.js';
import { kindOf } from '../../../lang/arguments.js';
import { randomBytes } from '../../../lang/random.js';
import {
  InvalidAlgorithmParameterException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
} from '../../../lang/security-exceptions.js';
import type { InitRequest, Scheme } from '../../shared/cipher/scheme.js';
import { parametersOf } from '../../shared/parameters/codec.js';
import { AeadOperation } from './aead-operation.js';
import { tagBitsOf } from './aead-parameters.js';
import { type BcBlockCipher, initWithAnyKey } from './engines.js';

interface ModeRow {
  create(cipher: BcBlockCipher): BufferedAead;
  /** The size of a random nonce, if not a block. */
  readonly nonceLength?: number;
  readonly takesAnyBlockSize?: true;
}

const MODES: Readonly<Record<string, ModeRow | undefined>> = {
  GCM: { create: (cipher) => new GCMBlockCipher(cipher.create()), nonceLength: 12 },
  CCM: { create: (cipher) => new CCMBlockCipher(cipher.create()), nonceLength: 12 },
  EAX: { create: (cipher) => new EAXBlockCipher(cipher.create()), takesAnyBlockSize: true },
  OCB: { create: (cipher) => new OCBBlockCipher(cipher.create(), cipher.create()), nonceLength: 15 },
  'GCM-SIV': { create: (cipher) => new GCMSIVBlockCipher(cipher.create()), nonceLength: 12 },
};

/** The authenticated modes for blocks of this size. */
export function aeadModes(blockSize: number): string[] {
  return Object.keys(MODES).filter((mode) => blockSize === 16 || MODES[mode]?.takesAnyBlockSize);
}

/** A block cipher under an authenticated mode. Gives nothing for any other mode. */
export function aeadScheme(cipher: BcBlockCipher, mode: string, padding = 'NOPADDING'): Scheme | undefined {
  const row = MODES[mode];
  if (!row) return undefined;
  const { name, blockSize } = cipher;
  if (!aeadModes(blockSize).includes(mode)) {
    throw new NoSuchAlgorithmException(`${mode} needs blocks of 16 bytes, and those of ${name} have ${blockSize}`);
  }
  if (padding !== 'NOPADDING') throw new NoSuchPaddingException(`${mode} takes only NoPadding`);
  // BC's parameters are GCM's in every mode.
  return schemeOf(() => row.create(cipher), blockSize, row.nonceLength ?? blockSize, 'GCM');
}

/** ChaCha20-Poly1305, whose block size BouncyCastle gives as -1. */
export function chaCha20Poly1305Scheme(): Scheme {
  return schemeOf(() => new ChaCha20Poly1305(), -1, 12, CHACHA20_POLY1305_OID);
}

function schemeOf(create: () => BufferedAead, blockSize: number, nonceLength: number, parametersName: string): Scheme {
  return {
    blockSize,
    start(request, previous) {
      const spec = chooseSpec(request, nonceLength);
      const nonce = spec.getIV();
      const tagBits = tagBitsOf(spec);
      const aad = spec instanceof AEADParameterSpec ? spec.getAssociatedData() : null;
      const last = previous as AeadOperation | undefined;
      const cipher = last?.cipher ?? create();
      initWithAnyKey(request.key, cipher.getAlgorithmName(), (key) =>
        cipher.init(
          request.encrypting,
          tagBits === undefined ? new ParametersWithIV(key, nonce) : new AEADParameters(key, tagBits, nonce, aad),
        ),
      );
      if (last) last.isReplaced = true;
      return new AeadOperation(cipher, nonce, (provider) =>
        parametersOf(parametersName, new AEADParameterSpec(nonce, tagBits ?? 8 * cipher.getMac().length), provider),
      );
    },
  };
}

function chooseSpec({ params, encrypting, random }: InitRequest, size: number): GCMParameterSpec | IvParameterSpec {
  if (!params && encrypting) return new IvParameterSpec(randomBytes(size, random));
  if (params instanceof GCMParameterSpec || params instanceof IvParameterSpec) return params;
  throw new InvalidAlgorithmParameterException(
    `This cipher takes its nonce in a GCMParameterSpec, AEADParameterSpec or IvParameterSpec, not ${kindOf(params)}`,
  );
}
