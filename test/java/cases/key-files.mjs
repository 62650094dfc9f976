// BC's stores, readers and PEM classes, alternative names, and encodings that are not quite DER.
import fs from 'node:fs';
import { EMPTY, concat, der, flipBit, hex, items, utf8 } from '../steps.mjs';
import { aliasesOf, chainBytes, derOf, open, save, seeStore, textOf } from '../store-steps.mjs';

const fixture = (name) => new Uint8Array(fs.readFileSync(`test/fixtures/${name}`));
const fixtureText = (name) => Buffer.from(fixture(name)).toString().replaceAll('\r', '');
const blocksIn = (name) => fixtureText(name).match(/(# .*\n)?-----BEGIN[^]*?-----END.*\n/g);
const pem = (label, bytes) =>
  `-----BEGIN ${label}-----\n${Buffer.from(bytes).toString('base64')}\n-----END ${label}-----\n`;
const sequence = (...parts) => der(0x30, ...parts);
const base128 = (arc, more = 0) => [...(arc < 128 ? [] : base128(arc >> 7, 0x80)), (arc & 127) | more];

function oid(text) {
  const [first, second, ...rest] = text.split('.').map(Number);
  return der(6, Uint8Array.from([40 * first + second, ...rest].flatMap((arc) => base128(arc))));
}

/** The values in DER, and those inside them and inside their strings. */
function parse(bytes) {
  const values = [];
  for (let at = 0; at < bytes.length;) {
    const [tag, form] = [bytes[at++], bytes[at++]];
    const size = form < 128 ? form : bytes.subarray(at, (at += form & 127)).reduce((sum, digit) => sum * 256 + digit);
    const content = bytes.subarray(at, (at += size));
    const head = content.subarray(0, Number(tag === 3));
    const holdsValues = tag & 0x20 || ((tag === 3 || tag === 4) && content[head.length] === 0x30);
    values.push(
      holdsValues
        ? { tag, head, children: parse(content.subarray(head.length)) }
        : { tag, head: content, children: [] },
    );
  }
  return values;
}

function encode({ tag, head, children }, odd, form) {
  const content = concat(head, ...children.map((each) => encode(each, odd, form)));
  if (head !== odd?.head) return der(tag, content);
  if (form === 'indefinite') return concat(Uint8Array.of(tag, 0x80), content, hex('0000'));
  return concat(Uint8Array.of(tag, 0x83, 0, content.length >> 8, content.length), content);
}

const everyValue = (value) => [value, ...value.children.flatMap(everyValue)];
const fieldsOf = (bytes) => parse(bytes)[0].children.map((each) => encode(each));

/** The encoding with each of its lengths in turn in this form. */
function loosened(bytes, form) {
  const [root] = parse(bytes);
  return everyValue(root)
    .filter(({ tag }) => form === 'padded' || tag & 0x20)
    .map((odd) => encode(root, odd, form));
}

const factoryOf = (J, provider) => J.CertificateFactory.getInstance('X.509', provider);
const certificateOf = (J, provider, bytes) =>
  factoryOf(J, provider).generateCertificate(new J.ByteArrayInputStream(bytes));

/** authority.crt with other fields, by their places in the signed part. */
function certificateWith(changes) {
  const [signed, algorithm, signature] = fieldsOf(derOf('authority.crt'));
  return sequence(
    sequence(...fieldsOf(signed).map((field, i) => changes[i] ?? field)),
    changes[2] ?? algorithm,
    signature,
  );
}

/** Builds a PKCS12 file of safes, each a list of bags. */
function pkcs12(J, describe) {
  const [salt, cipherName] = [utf8('saltsalt'), 'PBEWithSHA1AndDESede'];
  const [spec, cipherId] = [
    new J.PBEParameterSpec(salt, 2),
    sequence(oid('1.2.840.113549.1.12.1.3'), sequence(der(4, salt), hex('020102'))),
  ];
  const passwordKey = (password) =>
    J.SecretKeyFactory.getInstance('PBE', 'SunJCE').generateSecret(new J.PBEKeySpec(password));
  function encrypt(bytes, password = 'changeit') {
    const cipher = J.Cipher.getInstance(cipherName, 'SunJCE');
    cipher.init(1, passwordKey(password), spec);
    return cipher.doFinal(bytes);
  }
  const typed = (type, value, ...rest) => sequence(oid(type), der(0xa0, value), ...rest);
  const attribute = (arc, value) => sequence(oid(`1.2.840.113549.1.9.${arc}`), der(0x31, value));
  function bag(type, value, { name, id }) {
    const attributes = [
      name && attribute(20, der(0x1e, Buffer.from(name, 'utf16le').swap16())),
      id && attribute(21, der(4, utf8(id))),
    ].filter(Boolean);
    return typed(
      `1.2.840.113549.1.12.10.1.${type}`,
      value,
      ...(attributes.length > 0 ? [der(0x31, ...attributes)] : []),
    );
  }
  const chain = blocksIn('stores/chain.pem').map(
    (block) => new Uint8Array(Buffer.from(block.replace(/-----.*/g, ''), 'base64')),
  );
  const key = fixture('stores/main.pkcs8');
  const data = (content) => typed('1.2.840.113549.1.7.1', der(4, content));
  const safes = describe({
    key: (labels = {}) => bag(2, sequence(cipherId, der(4, encrypt(key, labels.password))), labels),
    clearKey: (labels) => bag(1, key, labels),
    certificate: (i, labels = {}) => bag(3, typed('1.2.840.113549.1.9.22.1', der(4, chain[i])), labels),
    plain: (...bags) => data(sequence(...bags)),
    sealed: (...bags) =>
      typed(
        '1.2.840.113549.1.7.6',
        sequence(hex('020100'), sequence(oid('1.2.840.113549.1.7.1'), cipherId, der(0x80, encrypt(sequence(...bags))))),
      ),
  });
  const mac = J.Mac.getInstance('HmacPBESHA1', 'SunJCE');
  mac.init(passwordKey('changeit'), spec);
  const digestInfo = sequence(sequence(oid('1.3.14.3.2.26'), hex('0500')), der(4, mac.doFinal(sequence(...safes))));
  return sequence(hex('020103'), data(sequence(...safes)), sequence(digestInfo, der(4, salt), hex('020102')));
}

const [MAIN, BY_ID] = [{ name: 'Main', id: 'id' }, { id: 'id' }];
const LAYOUTS = {
  'certificates alone': (b) => [
    b.sealed(b.certificate(0), b.certificate(1, { name: 'Issuer' }), b.certificate(2, { name: 'root', id: 'x' })),
  ],
  'two certificates of one name': (b) => [b.plain(b.certificate(1, { name: 'ca' }), b.certificate(2, { name: 'CA' }))],
  'named issuers': (b) => [
    b.sealed(b.certificate(0, MAIN), b.certificate(1, { name: 'issuer' }), b.certificate(2, { name: 'root' })),
    b.plain(b.key(MAIN)),
  ],
  'no names': (b) => [b.sealed(b.certificate(2), b.certificate(0, BY_ID), b.certificate(1)), b.plain(b.key(BY_ID))],
  'a name on the key alone': (b) => [b.plain(b.key(MAIN), b.certificate(0, BY_ID))],
  'a name on the certificate alone': (b) => [b.plain(b.key(BY_ID), b.certificate(0, MAIN))],
  'different names': (b) => [b.plain(b.key(MAIN), b.certificate(0, { name: 'other', id: 'id' }))],
  'different identifiers': (b) => [b.plain(b.key(MAIN), b.certificate(0, { name: 'Main', id: 'other' }))],
  'no attributes': (b) => [b.plain(b.key()), b.sealed(b.certificate(0), b.certificate(1, { name: 'issuer' }))],
  'names without identifiers': (b) => [b.plain(b.key({ name: 'Main' })), b.sealed(b.certificate(0, { name: 'Main' }))],
  'a key alone': (b) => [b.plain(b.key(MAIN))],
  'a bare key alone': (b) => [b.plain(b.key())],
  'two keys': (b) => [
    b.plain(b.key(MAIN), b.key({ name: 'second', id: '2' }), b.certificate(1, { id: '2' }), b.certificate(0, MAIN)),
  ],
  'an unencrypted key in a plain safe': (b) => [b.plain(b.clearKey(MAIN), b.certificate(0, MAIN))],
  'an unencrypted key in an encrypted safe': (b) => [b.sealed(b.clearKey(MAIN), b.certificate(0, MAIN))],
  'an encrypted key in an encrypted safe': (b) => [b.sealed(b.key(BY_ID), b.certificate(0, BY_ID))],
  'a key under another password': (b) => [b.plain(b.key({ ...MAIN, password: 'other' }), b.certificate(0, MAIN))],
};

function seeEntries(J, see, store, password = 'changeit') {
  see('aliases', () => aliasesOf(store).join());
  for (const alias of aliasesOf(store)) {
    see(
      alias,
      () =>
        `${store.isKeyEntry(alias)} ${store.isCertificateEntry(alias)} ${store.containsAlias(alias.replace('a', 'A'))}`,
    );
    see('key', () => store.getKey(alias, password)?.getEncoded());
    see('algorithm', () => store.getKey(alias, password)?.getAlgorithm());
    see('certificate', () => store.getCertificate(alias)?.getEncoded());
    see('chain', () => chainBytes(J, store.getCertificateChain(alias)));
  }
}

function* pkcs12Cases() {
  for (const [title, describe] of Object.entries(LAYOUTS)) {
    for (const provider of ['BC', 'SUN']) {
      // BC refuses the whole file, and we only that key.
      if (provider === 'BC' && title === 'a key under another password') continue;
      yield {
        id: `${provider}'s PKCS12: ${title}`,
        bc: true,
        run: ({ J, see }) => seeEntries(J, see, open(J, 'PKCS12', pkcs12(J, describe), 'changeit', provider)),
      };
    }
  }
  const files = [
    'openssl',
    'openssl-unnamed',
    'openssl-legacy',
    'openssl-unencrypted',
    'keytool-legacy',
    'bouncycastle',
  ];
  for (const name of [
    ...files.map((each) => `stores/${each}.p12`),
    'stores/keytool.jks',
    'stores/keytool.jceks',
    ...['two-key-desede.p12', 'camellia.p12', 'keytool.bks'].map((each) => `key-files/${each}`),
  ]) {
    yield {
      id: `BC's PKCS12 reads ${name}`,
      bc: true,
      run({ J, see }) {
        for (const password of ['wrong', null])
          see(`${password}`, () => open(J, 'PKCS12', fixture(name), password, 'BC'));
        seeEntries(J, see, open(J, 'PKCS12', fixture(name), 'changeit', 'BC'));
      },
    };
  }
  for (const title of ['certificates alone', 'named issuers', 'no names', 'an unencrypted key in an encrypted safe']) {
    yield {
      id: `BC's PKCS12 writes back ${title}`,
      bc: true,
      crosses: true,
      run({ J, peer, see }) {
        const store = open(
          J,
          title === 'no names' ? 'PKCS12-3DES-3DES' : 'PKCS12',
          pkcs12(J, LAYOUTS[title]),
          'changeit',
          'BC',
        );
        const copy = open(peer, 'PKCS12', save(J, store, 'clé'), 'clé', 'BC');
        seeEntries(peer, see, copy);
        see('no password', () => aliasesOf(open(peer, 'PKCS12', save(J, store, null), null, 'BC')).join());
      },
    };
  }
  yield {
    id: "BC's PKCS12 reads a JKS trust store, and changes nothing",
    bc: true,
    run({ J, see }) {
      const source = open(J, 'JKS', null);
      const certificate = certificateOf(J, 'SUN', derOf('authority.crt'));
      for (const alias of ['one', 'Two', 'three']) source.setCertificateEntry(alias, certificate);
      for (const password of ['wrong', null])
        see(`${password}`, () => open(J, 'PKCS12', save(J, source), password, 'BC').size());
      const store = open(J, 'PKCS12', save(J, source), 'changeit', 'BC');
      seeEntries(J, see, store);
      see('printed', () => store.getCertificate('one').getSubjectDN().getName());
      see('set', () => store.setCertificateEntry('four', certificate));
      see('delete', () => store.deleteEntry('one'));
      see('store', () => save(J, store));
    },
  };
  for (const bc of [false, true]) {
    yield {
      id: `SUN's PKCS12 ${bc ? 'with' : 'without'} BC, under a password with accents`,
      bc,
      crosses: true,
      run({ J, peer, see }) {
        see('OpenSSL', () => open(J, 'PKCS12', fixture('key-files/aes-unicode-password.p12'), 'clé').size());
        for (const cipher of ['PBEWithHmacSHA256AndAES_128', 'PBEWithSHA1AndDESede', 'PBEWithMD5AndDES']) {
          see(cipher, () => {
            const store = open(J, 'PKCS12', null);
            const entry = new J.KeyStore.SecretKeyEntry(new J.SecretKeySpec(new Uint8Array(16), 'AES'));
            store.setEntry('a', entry, new J.KeyStore.PasswordProtection('clé', cipher, null));
            return open(peer, 'PKCS12', save(J, store, 'clé'), 'clé')
              .getKey('a', 'clé')
              .getEncoded();
          });
        }
      },
    };
  }
  yield {
    id: 'CaseExactJKS',
    crosses: true,
    run({ J, peer, see }) {
      const store = open(J, 'CaseExactJKS', fixture('stores/keytool.jks'));
      for (const alias of ['Root', 'root']) store.setCertificateEntry(alias, store.getCertificate('main'));
      seeEntries(peer, see, open(peer, 'CaseExactJKS', save(J, store)), 'key password');
      see('PKCS12', () => open(J, 'CaseExactJKS', fixture('stores/openssl.p12')));
    },
  };
}

function* bksCases(type, file) {
  yield {
    id: `${type} from keytool, whole and damaged`,
    bc: true,
    run({ J, see }) {
      const bytes = fixture(`key-files/${file}`);
      const store = open(J, type, bytes);
      seeEntries(J, see, store);
      seeStore(J, see, store, 'changeit');
      see('date', () => store.getCreationDate('Main').getTime());
      see('its alias', () => store.getCertificateAlias(store.getCertificate('Trusted')));
      for (const password of ['wrong', '', null]) see(`key under ${password}`, () => store.getKey('Main', password));
      for (const other of ['stores/keytool.jks', 'stores/keytool.p12', 'stores/chain.pem'])
        see(other, () => open(J, type, fixture(other)));
      // What BC makes of the noise in an UBER file depends on that noise.
      if (type === 'UBER') return;
      for (const password of ['wrong', '', null]) see(`under ${password}`, () => open(J, type, bytes, password).size());
      see('bytes after the end', () => open(J, type, concat(bytes, bytes)).size());
      for (const at of [2, 10, 35, 200, -1]) see(`changed at ${at}`, () => open(J, type, flipBit(bytes, at)).size());
      for (const at of [0, 3, 10, 32, 500, -1]) see(`cut at ${at}`, () => open(J, type, bytes.slice(0, at)).size());
    },
  };
  for (const password of ['changeit', 'clé €', '', null]) {
    yield {
      id: `${type} written under ${JSON.stringify(password)}`,
      bc: true,
      crosses: true,
      run({ J, peer, see }) {
        const store = open(J, type, fixture(`key-files/${file}`));
        const [key, chain] = [store.getKey('Main', 'changeit'), store.getCertificateChain('Main')];
        const secret = new J.SecretKeySpec(hex('0102030405'), 'Any name');
        store.deleteEntry('Curve');
        store.setKeyEntry('main', key, password, chain);
        store.setKeyEntry('\0 😀', secret, password, null);
        store.setKeyEntry('secret with a chain', secret, password, chain);
        store.setKeyEntry('public', store.getCertificate('Main').getPublicKey(), password, null);
        see('a certificate over a key', () => store.setCertificateEntry('main', store.getCertificate('Main')));
        seeEntries(peer, see, open(peer, type, save(J, store, password), password), password);
      },
    };
  }
}

const NAMES = {
  text: [
    der(0x81, utf8('a@example.org')),
    der(0x82, utf8('*.example.org')),
    der(0x86, utf8('https://example.org/a')),
    der(0x88, hex('2a0304')),
  ],
  addresses: ['7f000001', '20010db8000000000000000000000a01', '00000000000000000000ffff01020304'].map((each) =>
    der(0x87, hex(each)),
  ),
  masks: ['0a000000ff000000'].map((each) => der(0x87, hex(each))),
  directory: [der(0xa4, fieldsOf(fieldsOf(derOf('authority.crt'))[0])[5])],
  malformed: [der(0x89, hex('00'))],
  other: [
    der(0xa0, oid('1.3.6.1.4.1.311.20.2.3'), der(0xa0, der(12, utf8('é@example.org')))),
    der(0xa0, oid('1.2.3'), der(0xa0, hex('020101'))),
  ],
};

const STRINGS = [' a', 'a ', '  a  b  ', ' ', '#a', 'a#', ' #', 'a,b+c=d;e<f>g"h\\i', '\\#a', '', 'a\nb', 'é'];
const ATTRIBUTES = [...Array(100).keys()]
  .map((arc) => `2.5.4.${arc}`)
  .concat('1.2.840.113549.1.9.1', '0.9.2342.19200300.100.1.1', '0.9.2342.19200300.100.1.25');
const SIGNATURES = ['1.2.840.113549.1.1.', '2.16.840.1.101.3.4.3.']
  .flatMap((arc) => Array.from({ length: 16 }, (_, i) => arc + (i + 1)))
  .filter((each) => !/\.1\.1\.(1|[6-9]|10)$/.test(each))
  .concat(
    '1.2.840.10040.4.3 1.2.840.10045.4.1 1.2.840.10045.4.3.2 1.3.14.3.2.27 1.3.14.3.2.29 1.3.101.112 1.3.101.113 1.2.3'.split(
      ' ',
    ),
  );
const nameOf = (...pairs) => sequence(...pairs.map(([type, value]) => der(0x31, sequence(oid(type), value))));

function* certificateCases(provider) {
  const bc = provider === 'BC';
  for (const [title, names] of Object.entries(NAMES)) {
    yield {
      id: `${provider} alternative names: ${title}`,
      bc,
      run({ J, see }) {
        for (const [arc, getter] of [
          [17, 'getSubjectAlternativeNames'],
          [18, 'getIssuerAlternativeNames'],
        ]) {
          const extension = sequence(oid(`2.5.29.${arc}`), der(4, sequence(...names)));
          see('none', () => certificateOf(J, provider, derOf('authority.crt'))[getter]());
          const certificate = certificateOf(J, provider, certificateWith({ 7: der(0xa3, sequence(extension)) }));
          for (const name of items(certificate[getter]()) ?? [])
            for (const part of items(name)) see(getter, () => part);
        }
      },
    };
  }
  yield {
    id: `${provider} prints names`,
    bc,
    run({ J, see }) {
      const print = (...pairs) =>
        certificateOf(J, provider, certificateWith({ 5: nameOf(...pairs) }))
          .getSubjectDN()
          .getName();
      for (const text of STRINGS) see(JSON.stringify(text), () => print(['2.5.4.3', der(12, utf8(text))]));
      for (const tag of [2, 4, 0x12, 0x13, 0x14, 0x16, 0x1a, 0x1b, 0x1c, 0x1e])
        see(`tag ${tag}`, () => print(['2.5.4.3', der(tag, hex(tag === 0x1c ? '00000031' : '3132'))]));
      for (const type of ATTRIBUTES) see(type, () => print([type, der(0x13, utf8('a'))]));
    },
  };
  yield {
    id: `${provider} names signatures`,
    bc,
    run({ J, see }) {
      const further = bc ? ['1.2.156.10197.1.501', '1.3.36.3.3.1.2', '1.2.643.2.2.3'] : [];
      for (const each of [...SIGNATURES, ...further])
        see(each, () => certificateOf(J, provider, certificateWith({ 2: sequence(oid(each)) })).getSigAlgName());
      for (const name of ['ec', 'ed25519', 'pss'])
        see(name, () =>
          certificateOf(J, provider, derOf(`${name}.crt`))
            .getPublicKey()
            .getAlgorithm(),
        );
    },
  };
  yield {
    id: `${provider} reads a certificate whose lengths are not minimal`,
    bc,
    run({ J, see }) {
      const verified = (certificate) => (certificate.verify(certificate.getPublicKey()), true);
      // Java 17 refuses three of the indefinite lengths that we take.
      for (const bytes of [
        ...loosened(derOf('authority.crt'), 'padded'),
        loosened(derOf('authority.crt'), 'indefinite')[0],
      ]) {
        const certificate = certificateOf(J, provider, concat(bytes, bytes));
        see('encoded', () => certificate.getEncoded());
        see('read', () => `${certificate.getSubjectX500Principal().getName()} ${certificate.getBasicConstraints()}`);
        see('verified', () => verified(certificate));
      }
    },
  };
  const [certificate, key, bundle] = [textOf('ec.crt'), textOf('rsa.key'), derOf('chain.p7b')];
  const streams = {
    'a key first': key + certificate,
    'a key between': certificate + textOf('des3.key') + certificate,
    'a key last': certificate + key,
    'a key alone': key,
    'parameters and a request': fixtureText('key-files/ec.pem') + textOf('request.csr') + certificate,
    'the old label': pem('X509 CERTIFICATE', derOf('ec.crt')),
    'a trusted certificate': pem('TRUSTED CERTIFICATE', derOf('ec.crt')),
    'a bundle labelled as a certificate': pem('CERTIFICATE', bundle),
    'a bundle labelled CMS': pem('CMS', bundle),
    'a bundle padded in PEM': pem('PKCS7', concat(bundle, new Uint8Array(90))),
    'a bundle padded in DER': concat(bundle, new Uint8Array(90)),
    'a certificate padded in PEM': pem('CERTIFICATE', concat(derOf('ec.crt'), new Uint8Array(3))),
    'a certificate padded in DER': concat(derOf('ec.crt'), new Uint8Array(3)),
    'an empty block': pem('CERTIFICATE', EMPTY) + certificate,
    'a byte-order mark': `\ufeff${certificate}`,
    'a byte-order mark on a line of its own': `\ufeff\n${certificate}`,
    'a byte-order mark before the second': `${certificate}\ufeff${certificate}`,
    'no line break between two': certificate.trim() + certificate,
    'no line break before END': certificate.replace('\n-----END', '-----END'),
    'a line of dashes': `----------\n${certificate}`,
  };
  for (const [title, content] of Object.entries(streams)) {
    yield {
      id: `${provider} stream: ${title}`,
      bc,
      run({ J, see }) {
        const bytes = typeof content === 'string' ? utf8(content) : content;
        see('first', () => certificateOf(J, provider, bytes)?.getEncoded());
        see('all', () => items(factoryOf(J, provider).generateCertificates(new J.ByteArrayInputStream(bytes))).length);
      },
    };
  }
}

const RSA_IDENTIFIERS = [
  '1.2.840.113549.1.1',
  ...[1, 2, 3, 4, 5, 7, 11, 16].map((arc) => `1.2.840.113549.1.1.${arc}`),
  '2.5.8.1.1',
  '1.3.14.3.2.15',
  '1.3.14.3.2.29',
  '2.16.840.1.101.3.4.3.14',
  '1.2.3',
];

function* rsaCases(provider) {
  const [spki, pkcs8] = [fieldsOf(fieldsOf(derOf('authority.crt'))[0])[6], derOf('rsa.key')];
  function seeKeys(J, see, title, publicKeys, privateKeys) {
    const factory = J.KeyFactory.getInstance('RSA', provider);
    for (const each of publicKeys)
      see(title, () => factory.generatePublic(new J.X509EncodedKeySpec(each)).getEncoded());
    for (const each of privateKeys)
      see(title, () => factory.generatePrivate(new J.PKCS8EncodedKeySpec(each)).getEncoded());
  }
  yield {
    id: `${provider} reads RSA keys whose lengths are not minimal`,
    bc: provider === 'BC',
    run({ J, see }) {
      for (const form of ['padded', 'indefinite']) seeKeys(J, see, form, loosened(spki, form), loosened(pkcs8, form));
      const [attributes, publicKey] = [
        der(0xa0, sequence(oid('2.5.29.15'), der(0x31, hex('03020010')))),
        der(0x81, parse(spki)[0].children[1].head, encode(parse(spki)[0].children[1].children[0])),
      ];
      const withExtras = (version, ...extras) =>
        sequence(hex(`02010${version}`), ...fieldsOf(pkcs8).slice(1), ...extras);
      seeKeys(
        J,
        see,
        'extras',
        [],
        [withExtras(0, attributes), withExtras(1, publicKey), withExtras(1, attributes, publicKey), withExtras(2)],
      );
      seeKeys(J, see, 'a byte after it', [concat(spki, hex('00'))], [concat(pkcs8, hex('00'))]);
    },
  };
  yield {
    id: `${provider} reads curve keys whose lengths are not minimal`,
    bc: provider === 'BC',
    run({ J, see }) {
      const factory = J.KeyFactory.getInstance('EC', provider === 'BC' ? provider : 'SunEC');
      for (const form of ['padded', 'indefinite']) {
        for (const each of loosened(derOf('ec.key'), form))
          see(form, () => factory.generatePrivate(new J.PKCS8EncodedKeySpec(each)).getS());
      }
    },
  };
  yield {
    id: `${provider} reads RSA keys under other identifiers`,
    bc: provider === 'BC',
    run({ J, see }) {
      for (const each of RSA_IDENTIFIERS) {
        for (const parameters of ['', '0500', '3000', '02020400']) {
          const [identifier, [version, , key]] = [sequence(oid(each), hex(parameters)), fieldsOf(pkcs8)];
          seeKeys(
            J,
            see,
            `${each} ${parameters}`,
            [sequence(identifier, fieldsOf(spki)[1])],
            [sequence(version, identifier, key)],
          );
        }
      }
    },
  };
}

function seeKey(see, title, make) {
  const key = see(title, make);
  if (key) see(key.getAlgorithm(), () => key.getEncoded());
  return key;
}

function written(J, B, object) {
  const sink = new J.StringWriter();
  const writer = new B.JcaPEMWriter(sink);
  writer.writeObject(object);
  writer.close();
  return sink.toString();
}

function* pemCases() {
  const parsed = (J, B, text) => new B.PEMParser(new J.StringReader(text)).readObject();
  for (const [i, block] of blocksIn('key-files/plain.pem').entries()) {
    const label = /BEGIN (.*?)-/.exec(block)[1];
    yield {
      id: `PEMParser ${i}: ${label}`,
      bc: true,
      run({ J, B, see }) {
        const object = parsed(J, B, block);
        if (label === 'EC PARAMETERS') return see('curve', () => object.getId());
        const isPair = /. PRIVATE/.test(label);
        const privateInfo = isPair ? object.getPrivateKeyInfo() : label === 'PRIVATE KEY' ? object : null;
        const publicInfo = isPair ? object.getPublicKeyInfo() : privateInfo ? null : object;
        const converters = [new B.JcaPEMKeyConverter().setProvider('BC'), new B.JcaPEMKeyConverter()];
        if (isPair) see('pair', () => written(J, B, converters[0].getKeyPair(object)));
        if (privateInfo) {
          see('info', () => privateInfo.getEncoded());
          see('algorithm', () => privateInfo.getPrivateKeyAlgorithm().getAlgorithm().getId());
          see('bare', () => privateInfo.parsePrivateKey().toASN1Primitive().getEncoded());
          const [key] = converters.map((each) => seeKey(see, 'private', () => each.getPrivateKey(privateInfo)));
          see('written', () => written(J, B, key));
          see('no such provider', () => new B.JcaPEMKeyConverter().setProvider('None').getPrivateKey(privateInfo));
        }
        if (!publicInfo) return;
        see('info', () => written(J, B, publicInfo));
        see('parameters', () => publicInfo.getAlgorithm().getParameters()?.toASN1Primitive().getEncoded());
        see('bare', () => publicInfo.getPublicKeyData().getBytes());
        for (const each of converters) seeKey(see, 'public', () => each.getPublicKey(publicInfo));
      },
    };
  }
  yield {
    id: 'PEMParser decrypts',
    bc: true,
    run({ J, B, see }) {
      // Those that BC 1.72 opens. We open more.
      for (const block of blocksIn('key-files/traditional.pem').filter((each) => /^# (aes|des|bf|rc2)/.test(each))) {
        const pair = parsed(J, B, block);
        const open = (password) =>
          pair.decryptKeyPair(new B.JcePEMDecryptorProviderBuilder().setProvider('BC').build(password));
        for (const password of ['changeit', 'wrong'])
          see(pair.getDekAlgName(), () => open(password).getPrivateKeyInfo().getEncoded());
      }
      for (const block of blocksIn('key-files/pkcs8.pem').filter(
        (each) => /^# -v. (PBE-SHA1-[23R]|aes-...-cbc\n|des3)/.test(each) && !/RC2-64/.test(each),
      )) {
        for (const Builder of [B.JceOpenSSLPKCS8DecryptorProviderBuilder, B.JcePKCSPBEInputDecryptorProviderBuilder]) {
          const open = (password) =>
            parsed(J, B, block).decryptPrivateKeyInfo(new Builder().setProvider('BC').build(password));
          for (const password of ['changeit', 'wrong']) see(block.split('\n')[0], () => open(password).getEncoded());
        }
      }
    },
  };
  yield {
    id: 'PEMParser on certificates and on what it cannot read',
    bc: true,
    run({ J, B, see }) {
      const holder = parsed(J, B, textOf('ec.crt'));
      see('key', () => holder.getSubjectPublicKeyInfo().getEncoded());
      see(
        'written',
        () => written(J, B, holder) + written(J, B, new B.JcaX509CertificateConverter().getCertificate(holder)),
      );
      see('a secret key', () => written(J, B, new J.SecretKeySpec(hex('00'), 'AES')));
      for (const label of [
        'CERTIFICATE',
        'PRIVATE KEY',
        'RSA PRIVATE KEY',
        'RSA PUBLIC KEY',
        'ENCRYPTED PRIVATE KEY',
        'OPENSSH PRIVATE KEY',
      ]) {
        for (const content of [derOf('request.csr').slice(0, 99), sequence(hex('0500'))])
          see(label, () => parsed(J, B, pem(label, content)));
      }
    },
  };
  yield {
    id: 'PublicKeyFactory and PrivateKeyFactory',
    run({ J, B, L, see }) {
      const describe = (key, text) => {
        if (/^MIIC|^MIG[fJ]/.test(text))
          return `${key.getModulus()} ${key.getExponent()} ${key.isPrivate() && key.getQInv()}`;
        if (/^(MIGH|MFkw)/.test(text)) return key.isPrivate() ? key.getD() : key.getQ().getEncoded(true);
        return key.getEncoded();
      };
      for (const block of blocksIn('key-files/plain.pem').filter(
        (each) => /BEGIN P/.test(each) && !/\nMIIB/.test(each),
      )) {
        const [Factory, text] = [
          block.includes('PRIVATE') ? L.PrivateKeyFactory : L.PublicKeyFactory,
          block.replace(/-----.*\n/g, ''),
        ];
        const bytes = new Uint8Array(Buffer.from(text, 'base64'));
        for (const source of [bytes, parsed(J, B, block), new J.ByteArrayInputStream(bytes)])
          see('key', () => describe(Factory.createKey(source), text));
      }
      const unknown = sequence(oid('1.2.3'));
      const others = [
        derOf('rsa.key').slice(0, 99),
        derOf('ec.crt'),
        concat(derOf('rsa.key'), hex('00')),
        sequence(unknown, hex('030100')),
        sequence(hex('020100'), unknown, hex('0400')),
      ];
      for (const bytes of others)
        for (const Factory of [L.PublicKeyFactory, L.PrivateKeyFactory]) see('refused', () => Factory.createKey(bytes));
    },
  };
  const block = pem('A B', utf8('some content'));
  const texts = {
    'text around': `before\n${block}between\n${block}after`,
    CRLF: (block + block).replaceAll('\n', '\r\n'),
    CR: (block + block).replaceAll('\n', '\r'),
    headers: block.replace('\n', '\nName: a: b \n Other:c\n\n'),
    'spaces in the body': block.replace('\nc2', '\n  c2 \t'),
    'spaces after BEGIN': block.replace('\n', '  \n'),
    indented: block.replace(/^/gm, ' '),
    'a byte-order mark': `\ufeff${block}`,
    'one line': block.replaceAll('\n', ''),
    'no last line break': block.trim(),
    'no END': block.replace(/-----END.*/, ''),
    'another END': block.replace('END A', 'END C'),
    'a short END': block.replace(/-----\n$/, '\n'),
    'no content': pem('A', EMPTY),
    'no Base64': block.replace('c2', '*2'),
    'no padding': pem('A', utf8('a')).replace('==', ''),
    empty: '',
  };
  for (const [title, text] of Object.entries(texts)) {
    yield {
      id: `PemReader and PemWriter: ${title}`,
      run({ J, B, see }) {
        const [reader, sink] = [new B.PemReader(new J.StringReader(text)), new J.StringWriter()];
        const writer = new B.PemWriter(sink);
        for (let object; (object = reader.readPemObject());) {
          see(object.getType(), () => object.getContent());
          for (const header of items(object.getHeaders())) see(header.getName(), () => header.getValue());
          writer.writeObject(object);
        }
        writer.writeObject(new B.PemObject('LONG', new Uint8Array(96)));
        writer.flush();
        see('written', () => sink.toString());
        reader.close();
        see('closed', () => reader.readPemObject());
      },
    };
  }
}

export default function* () {
  yield* pkcs12Cases();
  yield* [...bksCases('BKS', 'keytool.bks'), ...bksCases('UBER', 'keytool.uber')];
  yield {
    id: 'BKS of version 1',
    bc: true,
    run: ({ J, see }) => seeEntries(J, see, open(J, 'BKS', fixture('key-files/version-1.bks'))),
  };
  for (const provider of ['SUN', 'BC']) yield* certificateCases(provider);
  for (const provider of ['SunRsaSign', 'BC']) yield* rsaCases(provider);
  yield* pemCases();
}
