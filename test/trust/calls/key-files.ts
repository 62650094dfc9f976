import * as J from 'jca-ts';
import * as B from 'jca-ts/bc';
import * as L from 'jca-ts/lightweight';
import { derOf, textOf } from '../../fixtures/certificates/files.js';
import {
  SECRET,
  anyInteger,
  anything,
  bc,
  certificate,
  data,
  fresh,
  nullable,
  optional,
  privateKey,
  publicKey,
  secret,
  statics,
  subject,
  textual,
} from './support.js';

const parsed = (name) => new B.PEMParser(textOf(name)).readObject();
const publicInfo = () => B.SubjectPublicKeyInfo.getInstance(publicKey.getEncoded());
const privateInfo = () => B.PrivateKeyInfo.getInstance(derOf('rsa.key'));
const holder = () => new B.X509CertificateHolder(certificate.getEncoded());
const block = () => new B.PemObject('KEY', secret(16));
const decryptor = fresh(() => new B.BcPEMDecryptorProvider('pässword'));
const textSink = fresh(() => new J.StringWriter());
const provider = textual(bc);

statics(J.StringReader, ['new', SECRET.text]);
subject('StringReader', () => new J.StringReader(SECRET.text), []);
subject('StringWriter', () => new J.StringWriter(), [
  ['write', anyInteger('text')],
  ['append', 'text'],
]);

statics(B.PemHeader, ['new', 'name', 'value']);
statics(B.PemObject, ['new', 'KEY', data], ['new', 'KEY', [new B.PemHeader('name', 'value')], data]);
subject('PemObject', block, []);
for (const Reader of [B.PemReader, B.PEMParser]) statics(Reader, ['new', textual(fresh(() => new J.StringReader('')))]);
for (const Writer of [B.PemWriter, B.JcaPEMWriter]) {
  statics(Writer, ['new', textSink]);
  subject(Writer.name, () => new Writer(new J.StringWriter()), [['writeObject', fresh(block)]]);
}

statics(B.ASN1ObjectIdentifier, ['new', '1.2.3']);
statics(B.SubjectPublicKeyInfo, ['getInstance', nullable(publicKey.getEncoded())]);
statics(B.PrivateKeyInfo, ['getInstance', nullable(privateKey.getEncoded())]);
statics(B.X509CertificateHolder, ['new', certificate.getEncoded()]);
statics(B.PKCS8EncryptedPrivateKeyInfo, ['new', derOf('pbes2.key')]);
statics(B.PEMKeyPair, ['new', nullable(fresh(publicInfo)), fresh(privateInfo)]);
subject('PrivateKeyInfo', privateInfo, [
  ['getEncoded', optional('DER')],
  ['equals', anything(fresh(privateInfo))],
]);
subject('PEMEncryptedKeyPair', () => parsed('des3.key'), [['decryptKeyPair', decryptor]]);
subject('PKCS8EncryptedPrivateKeyInfo', () => parsed('pbes2.key'), [['decryptPrivateKeyInfo', decryptor]]);

statics(B.BcPEMDecryptorProvider, ['new', SECRET.text]);
subject('a builder of decryptors', () => new B.JcePEMDecryptorProviderBuilder(), [
  ['setProvider', provider],
  ['build', SECRET.text],
]);
subject('JcaPEMKeyConverter', () => new B.JcaPEMKeyConverter(), [
  ['setProvider', provider],
  ['getPublicKey', fresh(publicInfo)],
  ['getPrivateKey', fresh(privateInfo)],
  ['getKeyPair', fresh(() => new B.PEMKeyPair(publicInfo(), privateInfo()))],
]);
subject('JcaX509CertificateConverter', () => new B.JcaX509CertificateConverter(), [
  ['setProvider', provider],
  ['getCertificate', fresh(holder)],
]);

statics(L.PublicKeyFactory, ['createKey', publicKey.getEncoded()]);
statics(L.PrivateKeyFactory, ['createKey', privateKey.getEncoded()]);
