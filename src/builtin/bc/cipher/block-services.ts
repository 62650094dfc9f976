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
import { lazy } from '../../../lang/lazy.js';
import { NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import { cipherService } from '../../shared/cipher/scheme-cipher-spi.js';
import type { ServiceEntry } from '../../family.js';
import type { BcBlockCipher } from './engines.js';
import { blockScheme, supportedBy } from './block-schemes.js';
import { CAST5_LAYOUT, IDEA_LAYOUT, type IvLayout, RC2_LAYOUT, ivParametersService } from './iv-parameters.js';
import { takingPasswords } from '../password/schemes.js';

/** NIST's arc for AES, and the one of RFC 5794 for ARIA. */
export const [AES_ARC, ARIA_ARC] = ['2.16.840.1.101.3.4.1', '1.2.410.200046.1.1'];

interface Row {
  readonly Engine: new () => BulkBlockCipher;
  readonly blockSize: number;
  readonly aliases?: readonly string[];
  /** The object identifiers of the cipher in each mode, always with PKCS#7 in ECB and CBC. */
  readonly oids?: Readonly<Record<string, readonly string[]>>;
  readonly layout?: IvLayout;
}

/** An arc that numbers the modes from `first`, for three key sizes that are `step` apart. */
export function arcOf(arc: string, first: number, step: number, ...modes: string[]): Record<string, string[]> {
  return Object.fromEntries(
    modes.map((mode, i) => [mode, [0, 1, 2].map((size) => `${arc}.${first + i + step * size}`)]),
  );
}

// prettier-ignore
const rows = /* @__PURE__ */ lazy((): Readonly<Record<string, Row>> => ({
  AES: { Engine: AESEngine, blockSize: 16, oids: arcOf(AES_ARC, 1, 20, 'ECB', 'CBC', 'OFB', 'CFB') },
  ARIA: { Engine: ARIAEngine, blockSize: 16, oids: arcOf(ARIA_ARC, 1, 5, 'ECB', 'CBC', 'CFB', 'OFB') },
  Blowfish: { Engine: BlowfishEngine, blockSize: 8, oids: { CBC: ['1.3.6.1.4.1.3029.1.1.2'] } },
  Camellia: { Engine: CamelliaEngine, blockSize: 16, oids: arcOf('1.2.392.200011.61.1.1.1', 2, 1, 'CBC') },
  CAST5: { Engine: CAST5Engine, blockSize: 8, oids: { CBC: ['1.2.840.113533.7.66.10'] }, layout: CAST5_LAYOUT },
  DES: { Engine: DESEngine, blockSize: 8, oids: { CBC: ['1.3.14.3.2.7'] } },
  DESede: { Engine: DESedeEngine, blockSize: 8, aliases: ['TDEA'], oids: { CBC: ['1.2.840.113549.3.7'] } },
  IDEA: { Engine: IDEAEngine, blockSize: 8, oids: { CBC: ['1.3.6.1.4.1.188.7.1.1.2'] }, layout: IDEA_LAYOUT },
  RC2: { Engine: RC2Engine, blockSize: 8, oids: { CBC: ['1.2.840.113549.3.2'] }, layout: RC2_LAYOUT },
  Rijndael: { Engine: RijndaelEngine, blockSize: 16 },
  SEED: { Engine: SEEDEngine, blockSize: 16, oids: { CBC: ['1.2.410.200004.1.4'] } },
  Serpent: { Engine: SerpentEngine, blockSize: 16, oids: arcOf('1.3.6.1.4.1.11591.13.2', 1, 20, 'ECB', 'CBC', 'OFB', 'CFB') },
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
  const byOid = Object.entries(oids).flatMap(([itsMode, numbers]) => {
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
