import { inspect } from 'node:util';
import {
  ByteArrayInputStream,
  IOException,
  IllegalArgumentException,
  KeyStore,
  KeyStoreException,
  NoSuchElementException,
  SecretKeySpec,
  Security,
  UnrecoverableKeyException,
} from '../../../../src/index.js';
import { sample } from '../../../support.js';
import { bc, chain, encodings, key, open, save, useFewIterations, wrongPassword } from './support.js';

beforeAll(() => {
  useFewIterations();
  Security.addProvider(bc);
});

describe.each(['PKCS12', 'JKS', 'JCEKS', 'BKS', 'UBER'])('%s', (type) => {
  /** BC's own types tell aliases apart by their letter case. */
  const inAnyCase = (alias) => (/BKS|UBER/.test(type) ? alias.toLowerCase() : alias);

  function filled() {
    const store = open(type, null);
    store.setKeyEntry(inAnyCase('Pair'), key, 'key password', chain);
    store.setCertificateEntry(inAnyCase('Zürich 根 😀'), chain[2]);
    return store;
  }

  test('keeps keys, chains, trusted certificates and dates through a file', () => {
    const store = filled();
    const copy = open(type, save(store));
    expect([...copy.aliases()].sort()).toEqual(['pair', 'zürich 根 😀']);
    expect(copy.getKey(inAnyCase('PAIR'), 'key password')!.getEncoded()).toEqual(key.getEncoded());
    expect(encodings(copy.getCertificateChain('pair'))).toEqual(encodings(chain));
    expect(copy.getCertificateAlias(chain[2])).toBe('zürich 根 😀');
    expect(copy.getCreationDate('pair')).toEqual(store.getCreationDate('pair'));
  });

  test('keeps secret keys, or says that it cannot', () => {
    const store = open(type, null);
    const secret = new SecretKeySpec(sample(32), 'AES');
    const set = () => store.setEntry('s', new KeyStore.SecretKeyEntry(secret), new KeyStore.PasswordProtection('p'));
    if (type === 'JKS') return expect(set).toThrow(KeyStoreException);
    set();
    const entry = open(type, save(store)).getEntry('s', new KeyStore.PasswordProtection('p'));
    expect(secret.equals((entry as KeyStore.SecretKeyEntry).getSecretKey())).toBe(true);
  });

  test('leaves nothing of a deleted entry, and keeps a chain whose root is no longer trusted', () => {
    const store = open(type, save(filled()));
    store.deleteEntry(inAnyCase('ZÜRICH 根 😀'));
    const copy = open(type, save(store));
    expect([copy.size(), copy.getCertificateChain('pair')!.length]).toEqual([1, 3]);
    copy.deleteEntry('pair');
    expect(save(copy).length).toBe(save(open(type, null)).length);
  });

  test('does not grow from being loaded and stored', () => {
    const store = open(type, null);
    store.setCertificateEntry('root', chain[2]);
    store.setKeyEntry('pair', key, 'key password', chain);
    const again = (file) => save(open(type, file));
    const file = again(save(store));
    expect(again(again(file)).length).toBe(file.length);
  });

  test('tells a wrong password by the cause, and then is as it was', () => {
    const [store, file] = [filled(), save(open(type, null))];
    expect(() => store.load(new ByteArrayInputStream(file), 'wrong')).toThrow(wrongPassword);
    expect(() => store.getKey('pair', 'changeit')).toThrow(UnrecoverableKeyException);
    expect(store.size()).toBe(2);
    store.load(null);
    expect(store.size()).toBe(0);
  });

  test('refuses a file that is cut or changed anywhere', () => {
    const file = save(filled());
    for (let at = 0; at < file.length; at += /BKS|UBER/.test(type) ? 149 : 29) {
      expect(() => open(type, file.subarray(0, at))).toThrow(IOException);
      const changed = file.map((byte, i) => (i === at ? byte ^ 0x40 : byte));
      expect(() => open(type, changed)).toThrow(expect.objectContaining({ code: expect.stringMatching(/^ERR_/) }));
    }
  });

  test('lists aliases once, either way, while entries are deleted', () => {
    const store = filled();
    const aliases = store.aliases();
    store.deleteEntry(aliases.nextElement());
    for (const alias of aliases) store.deleteEntry(alias);
    expect([store.size(), aliases.hasMoreElements()]).toEqual([0, false]);
    expect(() => aliases.nextElement()).toThrow(NoSuchElementException);
  });

  test('shares no array with the caller, and shows no secret', () => {
    const store = open(type, null);
    const given = [...chain];
    store.setKeyEntry('pair', key, 'hunter2', given);
    given.pop();
    store.getCertificateChain('pair')!.pop();
    expect(store.getCertificateChain('pair')).toHaveLength(3);
    const shown = inspect([store, new KeyStore.PasswordProtection('hunter2')], { showHidden: true, depth: 9 });
    expect(shown).not.toMatch(/hunter2|Uint8Array/);
  });

  test.each<[string, ...unknown[]]>([
    ['load', sample(9), 'changeit'],
    ['load', new ByteArrayInputStream(sample(9))],
    ['store', [], 'changeit'],
    ['getKey', 'pair'],
    ['getKey', 1, 'key password'],
    ['getKey', 'pair', sample(9)],
    ['getCertificateAlias', 'pair'],
    ['setKeyEntry', 'pair', sample(16), 'p', null],
    ['setKeyEntry', 'pair', key, 'p', chain[0]],
    ['setKeyEntry', 'pair', key, 'p', []],
    ['setKeyEntry', 'pair', key, 'p', [sample(9)]],
    ['setCertificateEntry', 'other', sample(9)],
    ['getEntry', 'pair', 'key password'],
    ['setEntry', 'pair', key, null],
    ['entryInstanceOf', 'pair', 'PrivateKeyEntry'],
  ])('refuses wrong arguments to %s (%#)', (method, ...args) => {
    const store = filled();
    expect(() => store[method](...args)).toThrow(IllegalArgumentException);
    expect(store.size()).toBe(2);
  });
});
