// loadAsync and getKeyAsync give what load and getKey give, and leave the event loop free.
import fc from 'fast-check';
import { ByteArrayInputStream, Exception, KeyStore } from '../../../../src/index.js';
import { mutationsOf } from '../../../mutations.js';
import { RUNS, SEED, toHex } from '../../../support.js';
import { bc, chain, fixture, key, open, save, withProperties } from './support.js';

const FILES: [type: string, name: string, folder: string, keyPassword: string, provider: string | typeof bc][] = [
  ['JKS', 'keytool.jks', 'stores', 'key password', 'SUN'],
  ['JCEKS', 'keytool.jceks', 'stores', 'key password', 'SunJCE'],
  ['PKCS12', 'openssl.p12', 'stores', 'changeit', 'SUN'],
  ['PKCS12', 'openssl-legacy.p12', 'stores', 'changeit', 'SUN'],
  ['PKCS12', 'camellia.p12', 'key-files', 'changeit', bc],
  ['BKS', 'keytool.bks', 'key-files', 'changeit', bc],
  ['UBER', 'keytool.uber', 'key-files', 'changeit', bc],
];

/** Every key of a file, or the failures on the way, by the synchronous calls or by their twins. */
async function outcomeOf(twin: '' | 'Async', type, provider, file, password, keyPassword) {
  async function attempt(action) {
    try {
      return await action();
    } catch (error) {
      if (!(error instanceof Exception)) throw error;
      return `${error.name} ${error.message} ${(error.cause as Error)?.name}`;
    }
  }
  const store = KeyStore.getInstance(type, provider);
  const failure = await attempt(() => store[`load${twin}`](new ByteArrayInputStream(file), password));
  if (failure) return failure;
  const keys: unknown[] = [];
  for (const alias of [...store.aliases(), 'absent']) {
    const found = await attempt(() => store[`getKey${twin}`](alias, keyPassword));
    keys.push(alias, found?.getEncoded ? toHex(found.getEncoded()) : found);
  }
  return keys;
}

test.each(FILES)('%s %s', async (type, name, folder, keyPassword, provider) => {
  async function compare(...args: [Uint8Array, string | null, string | null]) {
    const expected = await outcomeOf('', type, provider, ...args);
    expect(await outcomeOf('Async', type, provider, ...args)).toEqual(expected);
    return expected;
  }
  const file = fixture(name, folder);
  expect(await compare(file, 'changeit', keyPassword)).toContain(toHex(fixture('main.pkcs8')));
  expect(await compare(file, 'wrong', keyPassword)).toMatch(/^IOException.*UnrecoverableKeyException$/);
  await compare(file, 'changeit', 'wrong');
  await compare(file, null, null);
  const property = fc.asyncProperty(
    mutationsOf([file]),
    async (mutant) => void (await compare(mutant, 'changeit', keyPassword)),
  );
  await fc.assert(property, { seed: SEED, numRuns: 3 * RUNS });
});

test.each([
  [
    'PKCS12',
    {
      'keystore.pkcs12.keyProtectionAlgorithm': 'PBEWithSHA1AndDESede',
      'keystore.pkcs12.keyPbeIterationCount': '4000',
      'keystore.pkcs12.macIterationCount': '4000',
      'keystore.pkcs12.certProtectionAlgorithm': 'NONE',
    },
  ],
  ['JCEKS', { 'jdk.jceks.iterationCount': '10000' }],
])('%s lets other tasks run during its rounds', async (type, settings) => {
  const file = withProperties(settings, () => {
    const store = open(type, null);
    store.setKeyEntry('main', key, 'changeit', chain);
    return save(store);
  });
  // With a clock that races, every place to pause is taken, however fast the machine.
  let [now, turns] = [0, 0];
  const clock = jest.spyOn(Date, 'now').mockImplementation(() => (now += 100));
  let next = setImmediate(function count() {
    turns++;
    next = setImmediate(count);
  });
  try {
    const store = KeyStore.getInstance(type);
    await store.loadAsync(new ByteArrayInputStream(file), 'changeit');
    if (type === 'PKCS12') expect(turns).toBeGreaterThanOrEqual(3);
    turns = 0;
    expect((await store.getKeyAsync('main', 'changeit'))!.getEncoded()).toEqual(key.getEncoded());
    expect(turns).toBeGreaterThanOrEqual(8);
  } finally {
    clearImmediate(next);
    clock.mockRestore();
  }
});
