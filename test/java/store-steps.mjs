// Steps that the cases on certificates, key files and key stores share.
import fs from 'node:fs';
import { EMPTY } from './steps.mjs';

export const file = (name) => new Uint8Array(fs.readFileSync(`test/fixtures/certificates/${name}`));
export const textOf = (name) => Buffer.from(file(name)).toString().replaceAll('\r', '');
export const derOf = (name) => new Uint8Array(Buffer.from(textOf(name).replace(/-----.*/g, ''), 'base64'));
export function open(J, type, bytes, password = 'changeit', ...provider) {
  const store = J.KeyStore.getInstance(type, ...provider);
  store.load(bytes && new J.ByteArrayInputStream(bytes), password);
  return store;
}

export function save(J, store, password = 'changeit') {
  const sink = new J.ByteArrayOutputStream();
  store.store(sink, password);
  return sink.toByteArray();
}

export function aliasesOf(store) {
  const aliases = [];
  for (const all = store.aliases(); all.hasMoreElements();) aliases.push(all.nextElement());
  return aliases;
}

/** Java's arrays cannot be indexed from here, so a chain is shown as JCEKS writes it, between its date and its hash. */
export function chainBytes(J, chain) {
  const store = open(J, 'JCEKS', null);
  store.setKeyEntry('', EMPTY, chain);
  return save(J, store).slice(26, -20);
}

export const describeKey = (key) => key && `${key.getAlgorithm()} ${key.getFormat()} ${key.getEncoded()}`;

export function seeEntry(J, see, store, alias, password) {
  for (const ask of ['containsAlias', 'isKeyEntry', 'isCertificateEntry']) see(ask, () => store[ask](alias));
  for (const kind of ['PrivateKeyEntry', 'SecretKeyEntry', 'TrustedCertificateEntry']) {
    see(kind, () => store.entryInstanceOf(alias, J.KeyStore[kind]));
  }
  see('key', () => describeKey(store.getKey(alias, password)));
  see('certificate', () => store.getCertificate(alias)?.getEncoded());
  see('its alias', () => store.getCertificateAlias(store.getCertificate(alias)));
  see('chain', () => chainBytes(J, store.getCertificateChain(alias)));
}

export function seeStore(J, see, store, password) {
  see('size', () => store.size());
  see('aliases', () => aliasesOf(store).join());
  for (const alias of aliasesOf(store)) seeEntry(J, see, store, alias.toUpperCase(), password);
}
