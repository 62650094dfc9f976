// Asks the built package for more than each limit allows, and prints what came of it, with the time, as JSON.
import * as J from 'jca-ts';
import { BouncyCastleProvider, PemReader } from 'jca-ts/bc';
import * as U from 'jca-ts/util';

const MIB = 2 ** 20;
const bc = new BouncyCastleProvider();
const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const stream = (bytes) => new J.ByteArrayInputStream(bytes);

function der(tag, ...parts) {
  const content = Buffer.concat(parts);
  const digits = hex(content.length.toString(16).replace(/^(.(..)*)$/, '0$1'));
  return Buffer.concat([Uint8Array.from(content.length < 128 ? [tag] : [tag, 128 + digits.length]), digits, content]);
}

const nested = (depth) => (depth > 0 ? der(0x30, nested(depth - 1)) : hex(''));
const rsaKey = (modulus) => der(0x30, der(2, Buffer.alloc(modulus, 0x7f)), hex('020103'));
const certificate = (bytes) => J.CertificateFactory.getInstance('X.509').generateCertificate(bytes);
const load = (type, bytes) => J.KeyStore.getInstance(type).load(bytes, 'password');
const iterations = (count) =>
  J.AlgorithmParameters.getInstance('PBEWithMD5AndDES').init(der(0x30, der(4, Buffer.alloc(8)), der(2, count)));

/** An encrypted key under scrypt with N = 2 and p = 1, and AES-256 in CBC. */
function scryptFile(saltSize, r) {
  const costs = der(0x30, der(4, Buffer.alloc(saltSize)), hex('020102'), der(2, hex(r)), hex('020101'));
  const derivation = der(0x30, hex('06092b06010401da47040b'), costs);
  const scheme = der(0x30, hex('060960864801650304012a'), der(4, Buffer.alloc(16)));
  return der(0x30, der(0x30, hex('06092a864886f70d01050d'), der(0x30, derivation, scheme)), der(4, Buffer.alloc(16)));
}

class Endless extends J.InputStream {
  read(array, offset, length) {
    return array ? (array.fill(0x41, offset, offset + length), length) : 0x41;
  }
}

/** Claims a terabyte, since a real one would not fit under the cap. A limit is checked before the data is read. */
const vast = () => Object.defineProperty(new Uint8Array(64), 'length', { value: 2 ** 40 });

function decrypting(transformation, provider, spec = new J.GCMParameterSpec(128, new Uint8Array(12))) {
  const cipher = J.Cipher.getInstance(transformation, provider);
  cipher.init(J.Cipher.DECRYPT_MODE, new J.SecretKeySpec(new Uint8Array(32), 'AES'), spec);
  cipher.update(new Uint8Array(8));
  return cipher;
}

const CASES = {
  'a name': () => J.Cipher.getInstance('A'.repeat(16 * MIB)),
  'a distinguished name': () => new J.X500Principal(`CN=${'a'.repeat(MIB)}`),
  'the size of DER': () => new J.EncryptedPrivateKeyInfo(der(0x30, Buffer.alloc(MIB))),
  'the size that DER claims': () => certificate(stream(hex('3084 ffffffff'))),
  'the depth of DER': () => new J.EncryptedPrivateKeyInfo(nested(1000)),
  'the depth of BER': () => certificate(stream(hex('3080'.repeat(MIB / 2)))),
  'an object identifier': () => new J.EncryptedPrivateKeyInfo(der(0x30, der(0x30, der(6, Buffer.alloc(4097, 1))))),
  'endless PEM': () => certificate(new Endless()),
  // This would take a quarter of an hour if each line cost as much as the label.
  'a long PEM label over many lines': () =>
    new PemReader(`-----BEGIN ${'A'.repeat(MIB)}-----${'\n'.repeat(MIB)}`).readPemObject(),
  "scrypt's r in a key file": () => U.readPrivateKey(scryptFile(8, '2625a0'), 'password'),
  "scrypt's salt in a key file": () => U.readPrivateKey(scryptFile(MIB / 2, '0400'), 'password'),
  "the key reader's input": () => U.readPublicKey('A'.repeat(4 * MIB + 1)),
  'an encoded RSA key': () => U.readPublicKey(rsaKey(MIB - 100)),
  'a new RSA key': () => J.KeyPairGenerator.getInstance('RSA').initialize(2 ** 30),
  'a new secret key': () => J.KeyGenerator.getInstance('HmacSHA256').init(2 ** 30),
  'an iteration count': () => iterations(hex('4c4b41')),
  'an iteration count of a million bytes': () => iterations(Buffer.alloc(1e6, 0x7f)),
  'an endless key store': () => load('PKCS12', new Endless()),
  "a key store's entries": () => load('JKS', stream(hex('feedfeed 00000002 7fffffff'))),
  'a chain': () => load('JKS', stream(hex(`feedfeed 00000002 00000001 00000001 ${'00'.repeat(14)} 7fffffff`))),
  'a piece for GCM': () => decrypting('AES/GCM/NoPadding').update(vast(), 0, 2 ** 31),
  'a piece for GCM-SIV': () => decrypting('AES/GCM-SIV/NoPadding', bc).update(vast(), 0, 2 ** 31),
  'a last piece for CCM': () => decrypting('AES/CCM/NoPadding', bc).doFinal(vast(), 0, 2 ** 31),
  'a last piece for a key wrap': () => decrypting('AESWrap', bc, null).doFinal(vast(), 0, 2 ** 31),
  'a last piece for GCM': () => decrypting('AES/GCM/NoPadding').doFinal(vast(), 0, 2 ** 31),
  "a last piece for SunJCE's key wrap": () => decrypting('AESWrap', undefined, null).doFinal(vast(), 0, 2 ** 31),
  'endless pieces under a lowered limit': () => {
    J.Security.setProperty('jca.maxBufferedBytes', `${16 * MIB}`);
    for (const cipher = decrypting('AES/GCM/NoPadding'), piece = new Uint8Array(4096); ;) cipher.update(piece);
  },
  'memory beyond the cap': () => new Uint8Array(1024 * MIB),
};

const outcomes = {};
for (const [title, action] of Object.entries(CASES)) {
  const start = performance.now();
  try {
    action();
  } catch (error) {
    outcomes[title] = { error: String(error), milliseconds: Math.round(performance.now() - start) };
  }
}
console.log(JSON.stringify(outcomes, null, 1));
