import fs from 'node:fs';
import { BouncyCastleProvider } from '../../../../src/bc.js';
import {
  ByteArrayInputStream,
  ByteArrayOutputStream,
  CertificateFactory,
  KeyStore,
  Security,
} from '../../../../src/index.js';

export const fixture = (name, folder = 'stores') => new Uint8Array(fs.readFileSync(`test/fixtures/${folder}/${name}`));
export const bc = new BouncyCastleProvider();

export function open(type, bytes, password: string | null = 'changeit', provider?) {
  const store = KeyStore.getInstance(type, provider);
  store.load(bytes && new ByteArrayInputStream(bytes), password);
  return store;
}

export function save(store, password: string | null = 'changeit') {
  const sink = new ByteArrayOutputStream();
  store.store(sink, password);
  return sink.toByteArray();
}

/** Runs `body` with these security properties, which cannot be unset. */
export function withProperties(properties, body) {
  const getProperty = Security.getProperty;
  const spy = jest.spyOn(Security, 'getProperty').mockImplementation((key) => properties[key] ?? getProperty(key));
  try {
    return body();
  } finally {
    spy.mockRestore();
  }
}

/** The fewest iterations, to keep the tests quick. */
export function useFewIterations() {
  Security.setProperty('jdk.jceks.iterationCount', '10000');
  for (const part of ['keyPbe', 'certPbe', 'mac']) Security.setProperty(`keystore.pkcs12.${part}IterationCount`, '1');
}

export const wrongPassword = expect.objectContaining({
  name: 'IOException',
  cause: expect.objectContaining({ name: 'UnrecoverableKeyException' }),
});

const source = open('JKS', fixture('keytool.jks'));
export const key = source.getKey('main', 'key password')!;
export const chain = source.getCertificateChain('main')!;
export const encodings = (certificates) => certificates.map((each) => each.getEncoded());

/** Checks that a store holds the key and the chain that most fixtures share. */
export function expectMain(store, password, alias = 'main') {
  expect(store.getKey(alias, password).getEncoded()).toEqual(fixture('main.pkcs8'));
  expect(encodings(store.getCertificateChain(alias))).toEqual(expectedChain);
}

const pem = new ByteArrayInputStream(fixture('chain.pem'));
const expectedChain = encodings(CertificateFactory.getInstance('X.509').generateCertificates(pem));
