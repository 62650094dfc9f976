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
import { RijndaelEngine } from '../../../engine/block/rijndael.js';
import { SEEDEngine } from '../../../engine/block/seed.js';
import { SerpentEngine } from '../../../engine/block/serpent.js';
import { SM4Engine } from '../../../engine/block/sm4.js';
import { TwofishEngine } from '../../../engine/block/twofish.js';
import { XTEAEngine } from '../../../engine/block/xtea.js';
import {
  BLOWFISH_CBC_OID,
  CAST5_CBC_OID,
  DESEDE_CBC_OID,
  DES_CBC_OID,
  IDEA_CBC_OID,
  type OidsByMode,
  RC2_CBC_OID,
  SEED_CBC_OID,
  aesOids,
  ariaOids,
  camelliaOids,
  serpentOids,
} from '../../../format/oids.js';
import { lazy } from '../../../lang/lazy.js';
import { NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import type { ServiceEntry } from '../../family.js';
import { cipherService } from '../../shared/cipher/scheme-cipher-spi.js';
import { takingPasswords } from '../password/schemes.js';
import { blockScheme, supportedBy } from './block-schemes.js';
import type { BcBlockCipher } from './engines.js';
import { CAST5_LAYOUT, IDEA_LAYOUT, type IvLayout, RC2_LAYOUT, ivParametersService } from './iv-parameters.js';

interface Row {
  readonly Engine: new () => BulkBlockCipher;
  readonly blockSize: number;
  readonly aliases?: readonly string[];
  /** Those of ECB and CBC stand for PKCS#7 too. The authenticated modes and the wraps have services of their own. */
  readonly oids?: OidsByMode;
  readonly layout?: IvLayout;
}

// prettier-ignore
const rows = /* @__PURE__ */ lazy((): Readonly<Record<string, Row>> => ({
  AES: { Engine: AESEngine, blockSize: 16, oids: aesOids() },
  ARIA: { Engine: ARIAEngine, blockSize: 16, oids: ariaOids() },
  Blowfish: { Engine: BlowfishEngine, blockSize: 8, oids: { CBC: [BLOWFISH_CBC_OID] } },
  Camellia: { Engine: CamelliaEngine, blockSize: 16, oids: camelliaOids() },
  CAST5: { Engine: CAST5Engine, blockSize: 8, oids: { CBC: [CAST5_CBC_OID] }, layout: CAST5_LAYOUT },
  DES: { Engine: DESEngine, blockSize: 8, oids: { CBC: [DES_CBC_OID] } },
  DESede: { Engine: DESedeEngine, blockSize: 8, aliases: ['TDEA'], oids: { CBC: [DESEDE_CBC_OID] } },
  IDEA: { Engine: IDEAEngine, blockSize: 8, oids: { CBC: [IDEA_CBC_OID] }, layout: IDEA_LAYOUT },
  RC2: { Engine: RC2Engine, blockSize: 8, oids: { CBC: [RC2_CBC_OID] }, layout: RC2_LAYOUT },
  Rijndael: { Engine: RijndaelEngine, blockSize: 16 },
  SEED: { Engine: SEEDEngine, blockSize: 16, oids: { CBC: [SEED_CBC_OID] } },
  Serpent: { Engine: SerpentEngine, blockSize: 16, oids: serpentOids() },
  SM4: { Engine: SM4Engine, blockSize: 16 },
  Twofish: { Engine: TwofishEngine, blockSize: 16 },
  XTEA: { Engine: XTEAEngine, blockSize: 8 },
}));

/** One of the ciphers in the table. */
export function blockCipherNamed(name: string): BcBlockCipher {
  const { Engine, blockSize } = rows()[name];
  return { name, blockSize, create: () => new Engine() };
}

function servicesOf([name, { aliases = [], oids = {}, layout }]: [string, Row]): ServiceEntry[] {
  const cipher = blockCipherNamed(name);
  const classic = Object.entries(oids).filter(([mode]) => /ECB|CBC|[CO]FB/.test(mode));
  const byOid = classic.flatMap(([itsMode, numbers]) => {
    const itsPadding = /ECB|CBC/.test(itsMode) ? 'PKCS7Padding' : 'NoPadding';
    return numbers.map((oid) =>
      cipherService({
        algorithm: oid,
        aliases: [`OID.${oid}`],
        standsFor: `${name}/${itsMode}/${itsPadding}`,
        schemes(mode, padding) {
          if (!mode) return blockScheme(cipher, itsMode, padding ?? itsPadding.toUpperCase());
          // BC would run the named mode on top of the identifier's own.
          if (itsMode !== 'ECB') throw new NoSuchAlgorithmException(`${oid} has its mode. Write the identifier alone`);
          return blockScheme(cipher, mode, padding);
        },
      }),
    );
  });
  return [
    cipherService({
      algorithm: name,
      aliases,
      standsFor: `${name}/ECB/PKCS7Padding`,
      attributes: supportedBy(cipher),
      schemes: (mode, padding) => takingPasswords(blockScheme(cipher, mode, padding)),
    }),
    ...byOid,
    ivParametersService(name, [...aliases, ...(oids.CBC ?? [])], layout),
  ];
}

/** BC's block ciphers, under every mode and padding. */
export function blockCipherServices(): ServiceEntry[] {
  return Object.entries(rows()).flatMap(servicesOf);
}
