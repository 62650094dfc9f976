// Asks a JVM for suite/answers.json: its inputs for the cases that read what Java wrote, and its result for each case.
import fs from 'node:fs';
import { startJvm } from '../java/jvm.mjs';
import { KEY_PAIRS, LENGTHS, PASSWORD, RSA_PADDINGS, STORE_TYPES, javaCases, signed } from './suite/java-cases.mjs';
import { ENCRYPT, sample, summary, toHex } from './suite/support.mjs';

const { J, L } = startJvm();
const fixture = (name) => fs.readFileSync(`test/fixtures/certificates/${name}`);
const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([name, each]) => [name, map(each)]));

const encodedKey = Buffer.from(String(fixture('rsa.key')).replace(/-----.*/g, ''), 'base64');
const privateKey = J.KeyFactory.getInstance('RSA').generatePrivate(new J.PKCS8EncodedKeySpec(encodedKey));
const certificate = J.CertificateFactory.getInstance('X.509').generateCertificate(
  new J.ByteArrayInputStream(fixture('transport.crt')),
);
const given = { privateKey: privateKey.getEncoded(), publicKey: certificate.getPublicKey().getEncoded() };

for (const padding of RSA_PADDINGS) {
  const cipher = J.Cipher.getInstance(`RSA/ECB/${padding}`);
  cipher.init(ENCRYPT, certificate.getPublicKey());
  given[padding] = cipher.doFinal(sample(32));
}
for (const [name, { algorithm, size, signature, kem }] of Object.entries(KEY_PAIRS)) {
  const generator = J.KeyPairGenerator.getInstance(algorithm);
  if (size) generator.initialize(size);
  const pair = generator.generateKeyPair();
  given[`${name} private`] = pair.getPrivate().getEncoded();
  given[`${name} public`] = pair.getPublic().getEncoded();
  if (signature) given[`${name} signature`] = signed(J, signature, pair.getPrivate());
  if (kem) {
    given[`${name} encapsulation`] = J.KEM.getInstance(kem)
      .newEncapsulator(pair.getPublic())
      .encapsulate()
      .encapsulation();
  }
}
for (const type of STORE_TYPES) {
  const [store, sink] = [J.KeyStore.getInstance(type), new J.ByteArrayOutputStream()];
  store.load(null, null);
  store.setKeyEntry('main', privateKey, PASSWORD, [certificate]);
  store.store(sink, PASSWORD);
  given[type] = sink.toByteArray();
}

J.Security.addProvider(new J.BouncyCastleProvider());
const answersFor = (lengths) => mapValues(javaCases, (run) => run({ J, L, given, lengths }).map(summary).join(' '));
const full = answersFor(LENGTHS.full);
const brief = Object.entries(answersFor(LENGTHS.brief)).filter(([name, answer]) => answer !== full[name]);
const recorded = JSON.stringify({ full, brief: Object.fromEntries(brief), given: mapValues(given, toHex) }, null, 2);
fs.writeFileSync(new URL('suite/answers.json', import.meta.url), `${recorded}\n`);
