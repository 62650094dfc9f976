import {
  ChaCha20ParameterSpec,
  GCMParameterSpec,
  IvParameterSpec,
  KeyPairGenerator,
  PBEKeySpec,
  PBEParameterSpec,
  SecretKeyFactory,
  SecretKeySpec,
} from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { type CipherContractOptions, cipherContract } from 'jca-ts/testing';
import { onEveryBackend, sample } from '../support.js';

type Row = Omit<CipherContractOptions, 'provider'>;

const iv = (length, seed = 'iv') => new IvParameterSpec(sample(length, seed));
const associatedData = sample(21);
const singleUse = (specOf) => ({ params: specOf('first'), nextParams: specOf('second') });
const gcm = (seed) => new GCMParameterSpec(128, sample(12, seed));

const row = (transformation, keyLength, options = {}): Row => ({
  transformation,
  key: new SecretKeySpec(sample(keyLength, 'key'), transformation.split('/')[0]),
  ...options,
});

const rows = (cipher, tails, keyLength, ivLength) =>
  tails.map((tail) => row(`${cipher}/${tail}`, keyLength, { params: tail.startsWith('ECB') ? null : iv(ivLength) }));

const bothWays = (...modes) => modes.flatMap((mode) => [`${mode}/NoPadding`, `${mode}/PKCS5Padding`]);

function passwordRow(transformation, provider, nested: IvParameterSpec | null = null): Row {
  const key = SecretKeyFactory.getInstance(transformation, provider).generateSecret(new PBEKeySpec('password'));
  return { transformation, key, params: new PBEParameterSpec(sample(8), 2, nested) };
}

const generator = KeyPairGenerator.getInstance('RSA');
generator.initialize(512);
const pair = generator.generateKeyPair();
const rsaRows = Object.entries({ PKCS1Padding: [0, 1, 53], OAEPPadding: [0, 22] }).map(([padding, lengths]) => ({
  transformation: `RSA/ECB/${padding}`,
  key: pair.getPublic(),
  decryptionKey: pair.getPrivate(),
  lengths,
}));

function meetContract(provider, table: Row[]) {
  test.each(table.map((each) => [each.transformation, each] as const))('%s', (_name, each) => {
    for (const { run } of cipherContract({ provider, ...each })) run();
  });
}

describe('SunJCE', () => {
  onEveryBackend(() => {
    meetContract('SunJCE', [
      ...rows('AES', [...bothWays('ECB', 'CBC'), 'CTR/NoPadding', 'CFB/NoPadding', 'OFB/NoPadding'], 16, 16),
      row('AES/GCM/NoPadding', 16, { ...singleUse(gcm), associatedData }),
      row(
        'ChaCha20',
        32,
        singleUse((seed) => new ChaCha20ParameterSpec(sample(12, seed), 1)),
      ),
      row('ChaCha20-Poly1305', 32, { ...singleUse((seed) => iv(12, seed)), associatedData }),
    ]);
  });

  meetContract('SunJCE', [
    ...rows('AES', [...bothWays('PCBC', 'CFB24', 'OFB40'), 'CTS/NoPadding', 'CBC/ISO10126Padding'], 32, 16),
    ...[...bothWays('KW'), 'KWP/NoPadding'].map((tail) => row(`AES/${tail}`, 16)),
    ...rows('DES', ['CBC/PKCS5Padding'], 8, 8),
    ...rows('DESede', ['CBC/PKCS5Padding'], 24, 8),
    ...rows('Blowfish', ['CTR/NoPadding'], 16, 8),
    ...rows('RC2', ['ECB/PKCS5Padding'], 16, 8),
    row('RC4', 16),
    passwordRow('PBEWithMD5AndDES', 'SunJCE'),
    passwordRow('PBEWithHmacSHA256AndAES_128', 'SunJCE', iv(16)),
    ...rsaRows,
  ]);
});

describe('BC', () => {
  const paddings = ['ZeroByte', 'ISO10126', 'X923', 'ISO7816-4', 'TBC', 'CTS'].map((name) => `CBC/${name}Padding`);
  const provider = new BouncyCastleProvider();
  meetContract(provider, [
    ...rows('AES', [...bothWays('ECB', 'CBC', 'CTR', 'CFB24', 'OFB'), ...paddings, 'ECB/WithCTS'], 16, 16),
    ...rows('Twofish', ['CBC/PKCS7Padding'], 32, 16),
    ...rows('IDEA', ['CTS/NoPadding'], 16, 8),
    row('AES/GCM/NoPadding', 16, { ...singleUse(gcm), associatedData }),
    ...['CCM', 'EAX', 'OCB', 'GCM-SIV'].map((mode) =>
      row(`AES/${mode}/NoPadding`, 16, { params: gcm('only'), associatedData }),
    ),
    row('ChaCha20-Poly1305', 32, { ...singleUse((seed) => iv(12, seed)), associatedData }),
    row('Salsa20', 32, { params: iv(8) }),
    row('RC4', 16),
    passwordRow('PBEWithSHA256And128BitAES-CBC-BC', provider),
    ...rsaRows,
  ]);
});
