// Every cipher that a key file can name and one of our providers has. BC's readers and the key helpers take these.
import { CCMBlockCipher } from '../../../engine/aead/ccm.js';
import type { BulkBlockCipher } from '../../../engine/block-cipher.js';
import { AESEngine } from '../../../engine/block/aes.js';
import { ARIAEngine } from '../../../engine/block/aria.js';
import { BlowfishEngine } from '../../../engine/block/blowfish.js';
import { CamelliaEngine } from '../../../engine/block/camellia.js';
import { CAST5Engine } from '../../../engine/block/cast5.js';
import { DESEngine } from '../../../engine/block/des.js';
import { DESedeEngine } from '../../../engine/block/desede.js';
import { IDEAEngine } from '../../../engine/block/idea.js';
import { RC2Engine } from '../../../engine/block/rc2.js';
import { SEEDEngine } from '../../../engine/block/seed.js';
import { SM4Engine } from '../../../engine/block/sm4.js';
import { BufferedBlockCipher } from '../../../engine/buffered/buffered-block-cipher.js';
import { PaddedBufferedBlockCipher } from '../../../engine/buffered/padded-buffered-block-cipher.js';
import { scryptSteps } from '../../../engine/derivation/scrypt.js';
import { SM3Digest } from '../../../engine/digest/sm3.js';
import { InvalidCipherTextException } from '../../../engine/exceptions.js';
import { CFBBlockCipher, OFBBlockCipher } from '../../../engine/mode/feedback-block-ciphers.js';
import { KeyParameter, ParametersWithIV } from '../../../engine/parameters.js';
import { RFC3394WrapEngine, RFC5649WrapEngine } from '../../../engine/wrap/rfc3394-engines.js';
import {
  CAST5_CBC_OID,
  DESEDE_CBC_OID,
  DES_CBC_OID,
  HMAC_SM3_OID,
  IDEA_CBC_OID,
  OPENSSL_BLOWFISH_CBC_OID,
  type OidsByMode,
  RC2_CBC_OID,
  SEED_CBC_OID,
  aesKeySize,
  aesOids,
  ariaOids,
  camelliaOids,
} from '../../../format/oids.js';
import { readIv } from '../../../format/password-parameters.js';
import { recast } from '../../../lang/failures.js';
import { lazy } from '../../../lang/lazy.js';
import { BadPaddingException } from '../../../lang/security-exceptions.js';
import { findHmacDigest } from '../digest/algorithms.js';
import { allLegacyAlgorithms } from '../password/algorithms.js';
import { COMMON_CIPHERS, type FileCiphers, type Pbes2Cipher, inAeadMode, runPlain, runWhole } from './ciphers.js';

type Engine = new () => BulkBlockCipher;
type Mode = 'CBC' | 'CFB' | 'OFB' | 'ECB';

/** A block cipher in a mode, with a size of key. */
export interface NamedCipher {
  readonly Engine: Engine;
  readonly keySize: number;
  readonly mode: Mode;
}

const HMAC_SM3_OIDS: readonly string[] = [HMAC_SM3_OID, '1.2.156.10197.1.401.3.1'];

/** By OpenSSL's name without the mode: the engine, the size of the key, and the identifiers in CBC, CFB, OFB and ECB. */
const ciphers = /* @__PURE__ */ lazy(
  (): Readonly<Record<string, readonly [Engine, number, ...oids: string[]] | undefined>> => {
    const sized = (name: string, Engine: Engine, oids: OidsByMode): [string, [Engine, number, ...string[]]][] =>
      [16, 24, 32].map((size, i) => [
        `${name}-${8 * size}`,
        [Engine, size, ...MODES.flatMap((mode) => oids[mode]?.[i] ?? [])],
      ]);
    return {
      ...Object.fromEntries([
        ...sized('AES', AESEngine, aesOids()),
        ...sized('ARIA', ARIAEngine, ariaOids()),
        ...sized('CAMELLIA', CamelliaEngine, camelliaOids()),
      ]),
      BF: [BlowfishEngine, 16, OPENSSL_BLOWFISH_CBC_OID],
      CAST5: [CAST5Engine, 16, CAST5_CBC_OID],
      DES: [DESEngine, 8, DES_CBC_OID],
      'DES-EDE': [DESedeEngine, 16],
      'DES-EDE3': [DESedeEngine, 24, DESEDE_CBC_OID],
      IDEA: [IDEAEngine, 16, IDEA_CBC_OID],
      RC2: [RC2Engine, 16, RC2_CBC_OID],
      'RC2-40': [RC2Engine, 5],
      'RC2-64': [RC2Engine, 8],
      SEED: [SEEDEngine, 16, SEED_CBC_OID],
      SM4: [SM4Engine, 16, '1.2.156.10197.1.104.2'],
    };
  },
);
const MODES: readonly Mode[] = ['CBC', 'CFB', 'OFB', 'ECB'];

/** The cipher that OpenSSL calls by a name such as `AES-128-CBC`. */
export function openSslCipher(name: string): NamedCipher | undefined {
  const [, cipher, mode = 'ECB'] = /^([A-Z\d-]+?)(?:-(CBC|CFB|OFB|ECB))?$/.exec(name.toUpperCase()) ?? [];
  const row = ciphers()[cipher];
  return row && { Engine: row[0], keySize: row[1], mode: mode as Mode };
}

/** Decrypts, and wipes the key. CBC and ECB are padded, and the others feed back whole blocks. */
export function decryptInMode(
  { Engine, mode }: NamedCipher,
  key: Uint8Array,
  iv: () => Uint8Array,
  data: Uint8Array,
): Uint8Array {
  const engine = new Engine();
  if (mode === 'CBC') return runPlain(engine, false, { key, iv: iv() }, data);
  if (mode === 'ECB') return runWhole(new PaddedBufferedBlockCipher(engine), false, key, (bare) => bare, data);
  const feedback = new (mode === 'CFB' ? CFBBlockCipher : OFBBlockCipher)(engine, 8 * engine.getBlockSize());
  return runWhole(new BufferedBlockCipher(feedback), false, key, (bare) => new ParametersWithIV(bare, iv()), data);
}

function blockCipher(oid: string): Pbes2Cipher | undefined {
  const [Engine, keySize, ...oids] = Object.values(ciphers()).find((row) => row?.some((each) => each === oid)) ?? [];
  if (!Engine || !keySize) return undefined;
  const cipher = { Engine, keySize, mode: MODES[(oids as string[]).indexOf(oid)] };
  return {
    keySize,
    takesOtherSizes: [RC2Engine, CAST5Engine, BlowfishEngine].some((each) => each === Engine),
    decrypt: (key, scheme, data) => decryptInMode(cipher, key, () => readIv(scheme), data),
  };
}

function aesWrap(oid: string): Pbes2Cipher | undefined {
  const paddedSize = aesKeySize(oid, 'KWP');
  const keySize = paddedSize ?? aesKeySize(oid, 'KW');
  if (!keySize) return undefined;
  return {
    keySize,
    decrypt(key, _scheme, data) {
      const wrapper = new (paddedSize ? RFC5649WrapEngine : RFC3394WrapEngine)(new AESEngine());
      const keyParameter = new KeyParameter(key);
      try {
        wrapper.init(false, keyParameter);
        return wrapper.unwrap(data, 0, data.length);
      } catch (cause) {
        throw recast(cause, BadPaddingException, InvalidCipherTextException);
      } finally {
        key.fill(0);
        keyParameter.destroy();
        wrapper.destroy();
      }
    },
  };
}

/** They do not depend on what is installed. */
export const ALL_CIPHERS: FileCiphers = {
  followsRegistry: false,
  legacy: (oid) => allLegacyAlgorithms().find((each) => each.oid === oid),
  pbes2(oid) {
    const ccmSize = aesKeySize(oid, 'CCM');
    if (ccmSize) return inAeadMode(CCMBlockCipher, ccmSize);
    return COMMON_CIPHERS.pbes2(oid) ?? blockCipher(oid) ?? aesWrap(oid);
  },
  hmacDigest: (oid) => (HMAC_SM3_OIDS.includes(oid) ? { create: () => new SM3Digest() } : findHmacDigest(oid)),
  scrypt: scryptSteps,
};
