// Node loads @noble at first use, so a broken install shows in the middle of some call.
import * as J from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { register } from 'jca-ts/core';
import * as L from 'jca-ts/lightweight';
import { mlDsa, mlKem } from 'jca-ts/post-quantum';
import { readCertificate, readPrivateKey } from 'jca-ts/util';
import fs from 'node:fs';
import { forceBackend } from '../../src/backend/choice.js';
import { fromHex, sample } from '../support.js';

jest.mock('../../src/backend/noble.js', () => {
  const fail = () => {
    throw new Error('It cannot be loaded');
  };
  return Object.fromEntries(Object.keys(jest.requireActual('../../src/backend/noble.js')).map((name) => [name, fail]));
});

const bc = new BouncyCastleProvider();
const fixture = (name) => new Uint8Array(fs.readFileSync(`${__dirname}/../fixtures/${name}`));
const generated = (name, provider?) => J.KeyPairGenerator.getInstance(name, provider).generateKeyPair();

const SM2_GENERATOR = '0232c4ae2c1f1981195f9904466a39c9948fe30bbff2660be1715a4589334c74c7';
const sm2Key = fromHex(`3039301306072a8648ce3d020106082a811ccf5501822d032200${SM2_GENERATOR}`);
const rsaKey = readPrivateKey(fixture('rsa/1024.pkcs8'));

function selfVerified(name) {
  const certificate = readCertificate(fixture(`certificates/${name}.crt`));
  certificate.verify(certificate.getPublicKey());
}

beforeAll(() => {
  forceBackend('plain');
  register(mlKem, mlDsa);
});

test.each<[string, () => unknown]>([
  ['a point of SM2', () => L.GMNamedCurves.getByName('sm2p256v1')!.getG().twice()],
  ['a compressed key', () => J.KeyFactory.getInstance('EC', bc).generatePublic(new J.X509EncodedKeySpec(sm2Key))],
  ['an EC pair', () => generated('EC', bc)],
  ['an XDH pair', () => generated('X25519')],
  ['an ML-KEM pair', () => generated('ML-KEM')],
  ['an ML-DSA pair', () => generated('ML-DSA')],
  ['an ECDSA certificate', () => selfVerified('ecdsa')],
  ['an EdDSA certificate', () => selfVerified('ed25519')],
  ['a key file', () => readPrivateKey(fixture('certificates/pbes2.key'), 'changeit')],
  [
    'a key store',
    () => J.KeyStore.getInstance('PKCS12').load(new J.ByteArrayInputStream(fixture('stores/keytool.p12')), 'changeit'),
  ],
  ['scrypt', () => L.SCrypt.generate(sample(8), sample(8), 2, 1, 1, 8)],
  [
    'a key that is unwrapped with OAEP',
    () => {
      const cipher = J.Cipher.getInstance('RSA/ECB/OAEPPadding');
      cipher.init(J.Cipher.UNWRAP_MODE, rsaKey);
      cipher.unwrap(sample(127), 'AES', J.Cipher.SECRET_KEY);
    },
  ],
])('a failure to load is not blamed on %s', (_, work) => {
  expect(work).toThrow(expect.objectContaining({ name: 'Error', message: 'It cannot be loaded' }));
});
