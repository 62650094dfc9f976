// Writes key stores with the built package, and has the real keytool and openssl open them: `keytool.mjs [folder]`.
// The stores stay in the folder if one is given.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { X509Certificate, createPrivateKey } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { ByteArrayInputStream, ByteArrayOutputStream, KeyStore, SecretKeySpec, Security } from 'jca-ts';
import { REFEREE, javaTool, scratchFolder } from './jvm.mjs';

const ALIAS = 'zürich 根';
const scratch = scratchFolder();
const folder = process.argv[2] ?? scratch;

const run = (program, ...args) =>
  execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe', env: { ...process.env, LC_ALL: 'C.UTF-8' } });
const keytool = (...args) => run(javaTool('keytool'), '-J-Duser.language=en', '-noprompt', ...args);
const certificatesIn = (text) => (text.match(/-----BEGIN CERT[^]+?END CERTIFICATE-----/g) ?? []).map(fingerprint);
const fingerprint = (certificate) => new X509Certificate(certificate).fingerprint256;

function open(type, file) {
  const store = KeyStore.getInstance(type);
  store.load(file && new ByteArrayInputStream(fs.readFileSync(file)), 'changeit');
  return store;
}

Security.setProperty('jca.javaVersion', String(REFEREE));
const source = open('JKS', new URL('../fixtures/stores/keytool.jks', import.meta.url));
const chain = source.getCertificateChain('main');
const keys = {
  main: source.getKey('main', 'key password'),
  curve: source.getKey('curve', 'key password'),
  aes: new SecretKeySpec(new Uint8Array(16).fill(7), 'AES'),
};

function write(name, type, aliases, keyPassword) {
  const store = open(type, null);
  for (const alias of aliases) store.setKeyEntry(alias, keys[alias], keyPassword, source.getCertificateChain(alias));
  store.setCertificateEntry(ALIAS, chain[2]);
  const sink = new ByteArrayOutputStream();
  store.store(sink, 'changeit');
  fs.writeFileSync(path.join(folder, name), sink.toByteArray());
  return path.join(folder, name);
}

function checkWithKeytool(name, type) {
  const aliases = type === 'JKS' ? ['main', 'curve'] : ['main', 'curve', 'aes'];
  const file = write(name, type, aliases, 'key password');
  const listing = keytool('-list', '-rfc', '-keystore', file, '-storepass', 'changeit').split('Alias name: ').slice(1);
  const listed = Object.fromEntries(listing.map((entry) => [entry.split('\n')[0], certificatesIn(entry)]));
  assert.deepEqual(Object.keys(listed).sort(), [...aliases, ALIAS].sort());
  assert.deepEqual(
    listed.main,
    chain.map((each) => fingerprint(each.getEncoded())),
  );

  // keytool must decrypt a key to copy it. It heeds a PKCS12 key's own password only if the type is given as JKS.
  const from = ['-srckeystore', file, '-srcstoretype', type.replace('PKCS12', 'JKS'), '-srcstorepass', 'changeit'];
  const copy = path.join(scratch, `copy of ${name}`);
  const to = [
    '-destkeystore',
    copy,
    '-deststoretype',
    'PKCS12',
    '-deststorepass',
    'changeit',
    '-destkeypass',
    'changeit',
  ];
  for (const alias of aliases) {
    keytool('-importkeystore', ...from, '-srcalias', alias, '-srckeypass', 'key password', ...to);
    assert.deepEqual(open('PKCS12', copy).getKey(alias, 'changeit').getEncoded(), keys[alias].getEncoded());
  }
}

/** OpenSSL knows one password for a whole file. */
function checkWithOpenssl(name, macDigest, ...options) {
  const file = write(name, 'PKCS12', ['main', 'aes'], 'changeit');
  const text = run('openssl', 'pkcs12', '-in', file, '-passin', 'pass:changeit', '-nodes', ...options);
  const key = createPrivateKey(text).export({ type: 'pkcs8', format: 'der' });
  assert.deepEqual(new Uint8Array(key), keys.main.getEncoded());
  assert.deepEqual(
    certificatesIn(text),
    [...chain, chain[2]].map((each) => fingerprint(each.getEncoded())),
  );
  assert.match(run('openssl', 'asn1parse', '-inform', 'DER', '-in', file).split('OBJECT').at(-1), macDigest);
}

checkWithKeytool('jca-ts.jks', 'JKS');
checkWithKeytool('jca-ts.jceks', 'JCEKS');
checkWithKeytool('jca-ts.p12', 'PKCS12');
checkWithOpenssl('one-password.p12', /:sha256/);
Security.setProperty('keystore.pkcs12.legacy', '');
checkWithKeytool('jca-ts-legacy.p12', 'PKCS12');
checkWithOpenssl('one-password-legacy.p12', /:sha1/, '-legacy');
console.log('keytool and openssl open all 6 stores');
