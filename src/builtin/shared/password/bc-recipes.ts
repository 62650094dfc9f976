// BC's password-based ciphers: their names, and how each derives its key.
import { bytesToKey, pbkdf1, pkcs12 } from '../../../engine/derivation/functions.js';
import { bcPkcs12Bytes, lowBytes } from '../../../engine/derivation/password-bytes.js';
import { MD5Digest } from '../../../engine/digest/md5.js';
import { SHA1Digest } from '../../../engine/digest/sha1.js';
import { SHA256Digest } from '../../../engine/digest/sha2.js';
import type { PasswordRecipe } from '../../shared/password/recipe.js';

/** A password-based cipher of BC. */
export interface BcRecipe extends PasswordRecipe {
  readonly cipher: 'AES' | 'DES' | 'DESede' | 'RC2' | 'RC4' | 'Twofish';
  /** The name of the service, then its aliases. */
  readonly names: readonly string[];
  /** What its keys give as their algorithm. */
  readonly keyName: string;
  readonly oid?: string;
}

const PKCS = '1.2.840.113549.1';
const BOUNCY_CASTLE = '1.3.6.1.4.1.22554.1';

const md5 = (): MD5Digest => new MD5Digest();
const sha1 = (): SHA1Digest => new SHA1Digest();
const sha256 = (): SHA256Digest => new SHA256Digest();

function pbes1(digestName: 'MD5' | 'SHA1', cipher: 'DES' | 'RC2', arc: number): BcRecipe {
  const name = `PBEWith${digestName}And${cipher}`;
  return {
    cipher,
    names: [name, `${name}-CBC`],
    keyName: `PBEwith${digestName}and${cipher}`,
    oid: `${PKCS}.5.${arc}`,
    encoding: lowBytes,
    derivation: pbkdf1,
    digest: digestName === 'MD5' ? md5 : sha1,
    keySize: 8,
    ivSize: 8,
  };
}

const PKCS12 = { encoding: bcPkcs12Bytes, derivation: pkcs12, digest: sha1 };

/** One of the six of RFC 7292, appendix C. */
function standard(
  arc: number,
  cipher: BcRecipe['cipher'],
  keySize: number,
  keyName: string,
  ...tails: string[]
): BcRecipe {
  const names = tails.flatMap((tail) => [`PBEWithSHAAnd${tail}`, `PBEWithSHA1And${tail}`]);
  return { ...PKCS12, cipher, names, keyName, oid: `${PKCS}.12.1.${arc}`, keySize, ivSize: cipher === 'RC4' ? 0 : 8 };
}

function aesRecipes(bits: number, index: number): BcRecipe[] {
  const aes = { cipher: 'AES', keySize: bits / 8, ivSize: 16 } as const;
  const spelled = (...digestNames: string[]): string[] =>
    digestNames.flatMap((name) => ['-CBC-BC', '-BC'].map((end) => `PBEWith${name}And${bits}BitAES${end}`));
  const openSslName = `PBEWithMD5And${bits}BitAES-CBC-OpenSSL`;
  return [
    {
      ...PKCS12,
      ...aes,
      names: [...spelled('SHA', 'SHA1', 'SHA-1'), `${BOUNCY_CASTLE}.1.2.1.${20 * index + 2}`],
      keyName: spelled('SHA1')[0],
    },
    {
      ...PKCS12,
      ...aes,
      digest: sha256,
      names: [...spelled('SHA256', 'SHA-256'), `${BOUNCY_CASTLE}.2.1.2.1.${20 * index + 2}`],
      keyName: spelled('SHA256')[0],
    },
    { ...aes, names: [openSslName], keyName: openSslName, encoding: lowBytes, derivation: bytesToKey, digest: md5 },
  ];
}

/** Every one of them. */
export function bcRecipes(): BcRecipe[] {
  const twofishNames = { names: ['PBEWithSHAAndTwofish-CBC'], keyName: 'PBEwithSHAandTwofish-CBC' };
  const threeKeys = ['3-KeyTripleDES-CBC', '3-KeyDESede-CBC', '3KeyTripleDES', 'DESede-CBC', 'DESede'];
  return [
    pbes1('MD5', 'DES', 3),
    pbes1('MD5', 'RC2', 6),
    pbes1('SHA1', 'DES', 10),
    pbes1('SHA1', 'RC2', 11),
    standard(1, 'RC4', 16, 'PBEWithSHAAnd128BitRC4', '128BitRC4'),
    // BC labels these keys as the longer ones.
    standard(2, 'RC4', 5, 'PBEWithSHAAnd128BitRC4', '40BitRC4'),
    standard(3, 'DESede', 24, 'PBEwithSHAandDES3Key-CBC', ...threeKeys),
    standard(4, 'DESede', 16, 'PBEwithSHAandDES2Key-CBC', '2-KeyTripleDES-CBC', '2-KeyDESede-CBC'),
    standard(5, 'RC2', 16, 'PBEwithSHAand128BitRC2-CBC', '128BitRC2-CBC'),
    standard(6, 'RC2', 5, 'PBEwithSHAand40BitRC2-CBC', '40BitRC2-CBC'),
    { ...PKCS12, ...twofishNames, cipher: 'Twofish', keySize: 32, ivSize: 16 },
    ...[128, 192, 256].flatMap(aesRecipes),
  ];
}
