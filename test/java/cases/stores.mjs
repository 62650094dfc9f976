// Key stores: files from keytool, OpenSSL and BouncyCastle, misuse, and what each side writes for the other.
import fs from 'node:fs';
import { concat, flipBit, utf8 } from '../steps.mjs';
import { aliasesOf, describeKey, open, save, seeEntry, seeStore } from '../store-steps.mjs';

const TYPES = ['JKS', 'JCEKS', 'PKCS12'];
const PASSWORDS = [null, '', '\0', 'pässwörd€', 'a\tb', 'plain'];
const FILES = {
  'keytool.jks': ['changeit', 'key password'],
  'keytool.jceks': ['changeit', 'key password'],
  'keytool.p12': ['changeit'],
  'bouncycastle.p12': ['changeit'],
  'openssl.p12': ['changeit'],
  'openssl-unnamed.p12': ['changeit'],
  'openssl-legacy.p12': ['changeit'],
  'openssl-attributes.p12': ['changeit'],
  'openssl-no-mac.p12': ['changeit'],
  'openssl-unencrypted.p12': ['changeit'],
  'openssl-empty-password.p12': [''],
  'openssl-legacy-empty-password.p12': [''],
  'openssl-legacy-unicode-password.p12': ['pässwörd€'],
};

const fixture = (name) => new Uint8Array(fs.readFileSync(`test/fixtures/stores/${name}`));

/** A private key with a chain of three, and a secret key. Few iterations keep the cases quick. */
function materials(J) {
  J.Security.setProperty('jdk.jceks.iterationCount', '10000');
  const source = open(J, 'JKS', fixture('keytool.jks'));
  return {
    key: source.getKey('main', 'key password'),
    chain: source.getCertificateChain('main'),
    leaf: source.getCertificate('main'),
    root: source.getCertificate('zürich 根'),
    curve: source.getKey('curve', 'key password'),
    secret: new J.SecretKeySpec(new Uint8Array(16).fill(7), 'AES'),
  };
}

function* files() {
  for (const [name, [password, keyPassword = password]] of Object.entries(FILES)) {
    const type = { jks: 'JKS', jceks: 'JCEKS', p12: 'PKCS12' }[name.split('.')[1]];
    yield {
      id: `${name} read`,
      // Java 25 takes this password but misspells it, and we open the file.
      ...(name.includes('unicode') && { until: 21 }),
      run({ J, see }) {
        const bytes = fixture(name);
        see('wrong password', () => open(J, type, bytes, 'wrong').size());
        const unchecked = open(J, type, bytes, null);
        for (const alias of aliasesOf(unchecked)) see(`${alias} unchecked`, () => unchecked.getCertificate(alias));
        seeStore(J, see, open(J, type, bytes, password), keyPassword);
      },
    };
    if (!/^keytool\.|attributes|unnamed|unencrypted/.test(name)) continue;
    yield {
      id: `${name} written back`,
      crosses: true,
      run({ J, peer, see }) {
        const bytes = save(J, open(J, type, fixture(name), password), 'another');
        seeStore(peer, see, open(peer, type, bytes, 'another'), keyPassword);
      },
    };
    if (!name.startsWith('keytool.')) continue;
    yield {
      id: `${name} as each type, whole and damaged`,
      run({ J, see }) {
        const bytes = fixture(name);
        if (type !== 'PKCS12') see('the same bytes', () => save(J, open(J, type, bytes)));
        see('date', () => open(J, type, bytes).getCreationDate('main').getTime());
        for (const other of TYPES) {
          see(`${other} writes`, () => save(J, open(J, other, bytes))[0]);
          see('wrong password', () => open(J, other, bytes, 'wrong'));
          see('bytes after the end', () => open(J, other, concat(bytes, bytes), null).size());
          for (const at of [7, 100, -1]) see(`changed at ${at}`, () => open(J, other, flipBit(bytes, at)));
          for (const at of [0, 10, 500, -1]) see(`cut at ${at}`, () => open(J, other, bytes.slice(0, at)));
        }
      },
    };
  }
}

function* misuse(type) {
  yield {
    id: `${type} before load`,
    run({ J, see }) {
      const store = J.KeyStore.getInstance(type.toLowerCase());
      see('type', () => `${store.getType()} ${store.getProvider().getName()} ${J.KeyStore.getDefaultType()}`);
      see('load fails', () => store.load(new J.ByteArrayInputStream(new Uint8Array(40).fill(65)), 'changeit'));
      for (const text of ['not a keystore', fs.readFileSync('test/fixtures/stores/chain.pem', 'utf8')]) {
        see('another kind of file', () => open(J, type, utf8(text)));
      }
      for (const ask of ['size', 'aliases']) see(ask, () => store[ask]());
      for (const ask of ['containsAlias', 'getCreationDate', 'deleteEntry']) see(ask, () => store[ask]('a'));
      see('store', () => save(J, store));
      for (const provider of ['SUN', 'SunJCE', 'None', '']) see(provider, () => J.KeyStore.getInstance(type, provider));
      see('unknown type', () => J.KeyStore.getInstance(`${type}2`));
    },
  };
  yield {
    id: `${type} misuse`,
    run({ J, see }) {
      const { key, chain, leaf, root, secret } = materials(J);
      const store = open(J, type, null);
      seeEntry(J, see, store, 'absent', 'plain');
      for (const ask of ['getCreationDate', 'deleteEntry']) see(ask, () => store[ask]('absent'));
      for (const ask of ['containsAlias', 'getCertificate', 'deleteEntry']) see(ask, () => store[ask](null));
      see('no more aliases', () => store.aliases().nextElement());
      see('no chain', () => store.setKeyEntry('a', key, 'plain', null));
      see('no chain of issuers', () => store.setKeyEntry('b', key, 'plain', [leaf, root]));
      see('a loop', () => store.setKeyEntry('c', key, 'plain', [root, root]));
      see('a secret with a chain', () => store.setKeyEntry('d', secret, 'plain', chain));
      see('unprotected bytes', () => store.setKeyEntry('e', key.getEncoded(), chain));
      store.setCertificateEntry('f', leaf);
      see('a certificate over another', () => store.setCertificateEntry('F', root));
      store.setCertificateEntry('g', root);
      see('a key over a certificate', () => store.setKeyEntry('G', key, 'plain', chain));
      see('a certificate over a key', () => store.setCertificateEntry('g', root));
      seeStore(J, see, store, 'plain');
    },
  };
  yield {
    id: `${type} entries`,
    run({ J, see }) {
      const { key, chain, root, secret, curve } = materials(J);
      const { PasswordProtection, PrivateKeyEntry, SecretKeyEntry, TrustedCertificateEntry } = J.KeyStore;
      see("another algorithm's chain", () => new PrivateKeyEntry(curve, chain));
      see('no chain', () => new PrivateKeyEntry(key, null));
      see('no key', () => new SecretKeyEntry(null));
      const destroyed = new PasswordProtection('plain');
      destroyed.destroy();
      const protections = {
        none: null,
        null: new PasswordProtection(null),
        plain: new PasswordProtection('plain'),
        destroyed,
      };
      const entries = [
        [new PrivateKeyEntry(key, chain), (entry) => describeKey(entry.getPrivateKey())],
        [new SecretKeyEntry(secret), (entry) => describeKey(entry.getSecretKey())],
        [new TrustedCertificateEntry(root), (entry) => entry.getTrustedCertificate().getEncoded()],
      ];
      for (const [entry, describe] of entries) {
        const store = open(J, type, null);
        see('absent', () => store.getEntry('a', null));
        for (const [name, each] of Object.entries(protections))
          see(`set ${name}`, () => store.setEntry('a', entry, each));
        if (store.size() === 0) continue;
        for (const [name, each] of Object.entries(protections)) see(name, () => describe(store.getEntry('a', each)));
      }
    },
  };
}

function* exchanges(type) {
  for (const password of PASSWORDS) {
    yield {
      id: `${type} under the password ${JSON.stringify(password)}`,
      crosses: true,
      run({ J, peer, see }) {
        const { key, chain, root, secret } = materials(J);
        const store = open(J, type, null);
        see('private', () => store.setKeyEntry('Pair', key, password, chain));
        see('secret', () => store.setKeyEntry('\0 😀 é', secret, password, null));
        store.setCertificateEntry('Trusted', root);
        seeStore(peer, see, open(peer, type, save(J, store, password), password ?? ''), password);
      },
    };
  }
  yield {
    id: `${type} order of aliases`,
    crosses: true,
    run({ J, peer, see, rng }) {
      const { root } = materials(J);
      const store = open(J, type, null);
      for (let i = 0; i < 40; i++) {
        store.setCertificateEntry(`Alias ${rng.int(1000)}`, root);
        see('aliases', () => aliasesOf(store).join());
      }
      see('read back', () => aliasesOf(open(peer, type, save(J, store))).join());
    },
  };
}

export default function* () {
  yield* files();
  for (const type of TYPES) yield* [...misuse(type), ...exchanges(type)];
  yield {
    id: 'PKCS12 names and ciphers of secret keys',
    crosses: true,
    run({ J, peer, see, rng }) {
      const store = open(J, 'PKCS12', null);
      const names =
        'aes DES DESede RC4 Blowfish ChaCha20 HmacMD5 HmacSHA512/256 PBEWithMD5AndDES 1.2.3 RC2 1.2.840.113549.3.7'.split(
          ' ',
        );
      const ciphers = ['PBEWithSHA1AndDESede', 'PBEWithSHA1AndRC4_128', 'PBEWithHmacSHA512AndAES_128'];
      for (const [i, name] of names.entries()) {
        const entry = new J.KeyStore.SecretKeyEntry(
          new J.SecretKeySpec(
            rng.bytes(8).map((b) => 64 | (b & 31)),
            name,
          ),
        );
        const cipher = ciphers[i % 3];
        see(name, () => store.setEntry(name, entry, new J.KeyStore.PasswordProtection('plain', cipher, null)));
        if (i === 0)
          see('no PBE', () => store.setEntry('x', entry, new J.KeyStore.PasswordProtection('plain', 'AES', null)));
      }
      const copy = open(peer, 'PKCS12', save(J, store));
      for (const alias of aliasesOf(copy)) see(alias, () => describeKey(copy.getKey(alias, 'plain')));
    },
  };
  yield {
    id: "BC's PKCS12 gives BC's certificates",
    bc: true,
    run({ J, see }) {
      const store = J.KeyStore.getInstance('PKCS12', 'BC');
      store.load(new J.ByteArrayInputStream(fixture('bouncycastle.p12')), 'changeit');
      const certificate = store.getCertificate('main');
      see('names', () => `${certificate.getSigAlgName()} ${certificate.getSubjectDN().getName()}`);
    },
  };
}
