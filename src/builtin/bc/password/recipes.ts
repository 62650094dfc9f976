// BC's password-based ciphers: its names for the shared ones, and the few that have no identifier.
import { bytesToKey } from '../../../engine/derivation/functions.js';
import { bcPkcs12Bytes, lowBytes } from '../../../engine/derivation/password-bytes.js';
import { MD5Digest } from '../../../engine/digest/md5.js';
import { allLegacyAlgorithms } from '../../shared/password/algorithms.js';
import type { PasswordRecipe } from '../../shared/password/recipe.js';

/** A password-based cipher of BC. */
export interface BcRecipe extends PasswordRecipe {
  readonly cipher: string;
  /** The name of the service, then its aliases. */
  readonly names: readonly string[];
  /** What its keys give as their algorithm. */
  readonly keyName: string;
  readonly oid?: string;
}

/** The shared cipher of this name, with BC's names and its way of turning a password into bytes. */
function shared(name: string, keyName: string, names: string[]): BcRecipe {
  const algorithm = allLegacyAlgorithms().find((each) => each.name === name)!;
  const encoding = algorithm.standard === 'PBES1' ? lowBytes : bcPkcs12Bytes;
  return { ...algorithm, cipher: algorithm.cipher.name, encoding, keyName, names };
}

function ofPbes1(hash: string, cipher: string): BcRecipe {
  const name = `PBEWith${hash}And${cipher}`;
  return shared(name, `PBEwith${hash}and${cipher}`, [name, `${name}-CBC`]);
}

/** One of the six of RFC 7292, appendix C. */
function ofPkcs12(cipher: string, keyName: string, ...tails: string[]): BcRecipe {
  const names = tails.flatMap((tail) => [`PBEWithSHAAnd${tail}`, `PBEWithSHA1And${tail}`]);
  return shared(`PBEWithSHA1And${cipher}`, keyName, names);
}

/** To BC, the identifiers of these are only further names. */
function pkcs12Aes(bits: number, hash: string, ...spellings: string[]): BcRecipe {
  const names = spellings.flatMap((each) => ['-CBC-BC', '-BC'].map((end) => `PBEWith${each}And${bits}BitAES${end}`));
  const { oid, ...recipe } = shared(`PBEWith${hash}AndAES_${bits}`, `PBEWith${hash}And${bits}BitAES-CBC-BC`, names);
  return { ...recipe, names: [...names, oid!] };
}

function openSslAes(bits: number): BcRecipe {
  const name = `PBEWithMD5And${bits}BitAES-CBC-OpenSSL`;
  const recipe = { encoding: lowBytes, derivation: bytesToKey, digest: () => new MD5Digest(), keySize: bits / 8 };
  return { ...recipe, cipher: 'AES', ivSize: 16, names: [name], keyName: name };
}

/** Every one of them. */
export function bcRecipes(): BcRecipe[] {
  const threeKeys = ['3-KeyTripleDES-CBC', '3-KeyDESede-CBC', '3KeyTripleDES', 'DESede-CBC', 'DESede'];
  const twofish = shared('PBEWithSHA1AndAES_256', 'PBEwithSHAandTwofish-CBC', ['PBEWithSHAAndTwofish-CBC']);
  return [
    ...['MD5', 'SHA1'].flatMap((hash) => [ofPbes1(hash, 'DES'), ofPbes1(hash, 'RC2')]),
    ofPkcs12('RC4_128', 'PBEWithSHAAnd128BitRC4', '128BitRC4'),
    // BC labels these keys as the longer ones.
    ofPkcs12('RC4_40', 'PBEWithSHAAnd128BitRC4', '40BitRC4'),
    ofPkcs12('DESede', 'PBEwithSHAandDES3Key-CBC', ...threeKeys),
    ofPkcs12('2KeyDESede', 'PBEwithSHAandDES2Key-CBC', '2-KeyTripleDES-CBC', '2-KeyDESede-CBC'),
    ofPkcs12('RC2_128', 'PBEwithSHAand128BitRC2-CBC', '128BitRC2-CBC'),
    ofPkcs12('RC2_40', 'PBEwithSHAand40BitRC2-CBC', '40BitRC2-CBC'),
    // It derives what AES-256 does, and has no identifier.
    { ...twofish, cipher: 'Twofish', oid: undefined },
    ...[128, 192, 256].flatMap((bits) => [
      pkcs12Aes(bits, 'SHA1', 'SHA', 'SHA1', 'SHA-1'),
      pkcs12Aes(bits, 'SHA256', 'SHA256', 'SHA-256'),
      openSslAes(bits),
    ]),
  ];
}
