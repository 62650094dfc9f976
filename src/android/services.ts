// The names that Android 13 has, in Conscrypt or in its reduced BouncyCastle.
import { bcServices } from '../builtin/bc/provider.js';
import type { ServiceEntry } from '../builtin/family.js';
import { platformRandoms } from '../builtin/shared/platform-random-spi.js';
import { certificates } from '../builtin/sun/certificates.js';
import { digests } from '../builtin/sun/digests.js';
import { xdh } from '../builtin/sun-ec/xdh.js';
import { lazy } from '../lang/lazy.js';
import { curveSpiOf } from './curves.js';
import { rsaCiphers } from './rsa-ciphers.js';
import { secretKeyCiphers } from './secret-key-ciphers.js';
import { keyGenerators, pbkdf2Factories } from './secret-keys.js';

type NamesByType = Readonly<Record<string, readonly string[]>>;

/** What answers as BouncyCastle does, or with the rules of `curveSpiOf`. */
function bcNames(passwordCiphers: string[]): NamesByType {
  const shas = ['SHA1', 'SHA224', 'SHA256', 'SHA384', 'SHA512'];
  return {
    AlgorithmParameterGenerator: ['DH', 'DSA'],
    AlgorithmParameters: [
      'AES',
      'Blowfish',
      'ChaCha20',
      'DES',
      'DESede',
      'DH',
      'DSA',
      'EC',
      'GCM',
      'OAEP',
      'PKCS12PBE',
      'PSS',
    ],
    Cipher: ['AESWrap', 'DESedeWrap', 'RSA', ...passwordCiphers],
    KeyAgreement: ['DH', 'ECDH'],
    KeyFactory: ['DH', 'DSA', 'EC', 'RSA'],
    KeyGenerator: ['Blowfish', 'DES'],
    KeyPairGenerator: ['DH', 'DSA', 'EC', 'RSA'],
    KeyStore: ['BKS', 'BouncyCastle', 'PKCS12'],
    Mac: ['AESCMAC', ...['MD5', ...shas].map((digest) => `Hmac${digest}`)],
    SecretKeyFactory: ['DES', 'DESede', 'SCRYPT', ...passwordCiphers],
    Signature: [
      ...['NONE', 'MD5', ...shas].map((digest) => `${digest}withRSA`),
      ...shas.map((digest) => `${digest}withRSA/PSS`),
      ...['NONE', ...shas].map((digest) => `${digest}withECDSA`),
      ...['NONE', 'SHA1', 'SHA224', 'SHA256'].map((digest) => `${digest}withDSA`),
    ],
  };
}

/** The aliases that only Conscrypt has. Its `PBEWithHmac…` MACs derive nothing. */
const OWN_ALIASES: Partial<Record<string, string[]>> = {
  SHA1withRSA: ['SHA-1/RSA'],
  HmacSHA224: ['PBEWithHmacSHA224'],
  HmacSHA256: ['PBEWithHmacSHA256'],
  HmacSHA384: ['PBEWithHmacSHA384'],
  HmacSHA512: ['PBEWithHmacSHA512'],
};

/** The rows of another table that have these names, each under Android's spelling and with its aliases. */
function picked(table: readonly ServiceEntry[], names: NamesByType): ServiceEntry[] {
  const namesOf = ({ algorithm, aliases = [] }: ServiceEntry): string[] => [algorithm, ...aliases];
  return Object.entries(names).flatMap(([type, algorithms]) => {
    const rows = table.filter((entry) => entry.type === type);
    return algorithms.map((algorithm) => {
      const isSame = (name: string): boolean => name.toUpperCase() === algorithm.toUpperCase();
      const entry = rows.find((each) => namesOf(each).some(isSame))!;
      const aliases = [...namesOf(entry).filter((name) => !isSame(name)), ...(OWN_ALIASES[algorithm] ?? [])];
      return { ...entry, algorithm, aliases, create: curveSpiOf(type, algorithm) ?? entry.create };
    });
  });
}

/** Every service. The table is made once, and all instances of the provider share it. */
export const androidServices: () => readonly ServiceEntry[] = /* @__PURE__ */ lazy(() => {
  const bc = bcServices();
  const passwordCiphers = bc
    .filter(({ type, algorithm }) => type === 'Cipher' && /^PBEWith(MD5|SHA)/.test(algorithm))
    .map(({ algorithm }) => algorithm);
  return [
    ...secretKeyCiphers(),
    ...rsaCiphers(),
    ...keyGenerators(),
    ...pbkdf2Factories(),
    // A seed adds nothing here, so the output never repeats.
    ...platformRandoms('SHA1PRNG'),
    ...certificates.services(),
    ...picked(digests.services(), { MessageDigest: ['MD5', 'SHA-1', 'SHA-224', 'SHA-256', 'SHA-384', 'SHA-512'] }),
    ...picked(xdh.services(), { KeyAgreement: ['XDH'], KeyFactory: ['XDH'], KeyPairGenerator: ['XDH'] }),
    ...picked(bc, bcNames(passwordCiphers)),
  ];
});
