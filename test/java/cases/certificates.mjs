// CertificateFactory, X509Certificate and X500Principal.
import { EMPTY, ENCRYPT, WRAP, cipherFor, concat, der, flipBit, hex, items, utf8 } from '../steps.mjs';
import { derOf, file, textOf } from '../store-steps.mjs';

const read = (J, bytes, provider = 'SUN') =>
  J.CertificateFactory.getInstance('X.509', provider).generateCertificate(new J.ByteArrayInputStream(bytes));

const PLAIN_GETTERS =
  'Type Encoded Version SerialNumber TBSCertificate Signature SigAlgName SigAlgOID SigAlgParams BasicConstraints';

function describe(certificate, see) {
  for (const name of PLAIN_GETTERS.split(' ')) see(name, () => certificate[`get${name}`]());
  for (const who of ['Subject', 'Issuer']) {
    see(who, () => certificate[`get${who}X500Principal`]().getName());
    see(`${who}DN`, () => certificate[`get${who}DN`]().getName());
  }
  for (const end of ['Before', 'After']) see(end, () => certificate[`getNot${end}`]().getTime());
  see('key usage', () => certificate.getKeyUsage() === null);
  see('purposes', () => items(certificate.getExtendedKeyUsage())?.join());
  for (const kind of ['Critical', 'NonCritical']) {
    const oids = items(certificate[`get${kind}ExtensionOIDs`]())?.sort();
    see(kind, () => oids?.join());
    for (const oid of [...(oids ?? []), '1.2.3']) see(oid, () => certificate.getExtensionValue(oid));
  }
  see('key', () => certificate.getPublicKey().getEncoded());
}

function* certificates(provider) {
  for (const name of ['authority', 'transport', 'pss', 'version1', 'ec', 'ecdsa', 'ed25519']) {
    yield {
      id: `${provider} ${name}.crt`,
      bc: provider === 'BC',
      run({ J, see }) {
        const certificate = read(J, file(`${name}.crt`), provider);
        describe(certificate, see);
        see('equals', () => certificate.equals(read(J, derOf(`${name}.crt`))));
        see('differs', () => certificate.equals(read(J, flipBit(derOf(`${name}.crt`), -1))));
        see('checkValidity', () => certificate.checkValidity(certificate.getNotAfter()));
        if (provider === 'SUN') see('algorithm', () => certificate.getPublicKey().getAlgorithm());
        for (const opmode of [ENCRYPT, WRAP]) {
          see(`init(${opmode})`, () => cipherFor(J, 'RSA', 'SunJCE', opmode, certificate).getOutputSize(1));
        }
        if (name === 'ecdsa' || name === 'ed25519') return;
        const key = read(J, file('authority.crt')).getPublicKey();
        see('verify', () => certificate.verify(key));
        if (provider === 'SUN') see('verify by SunRsaSign', () => certificate.verify(key, 'SunRsaSign'));
        see('verify by SunJCE', () => certificate.verify(key, 'SunJCE'));
        see('verify by nobody', () => certificate.verify(key, 'nobody'));
        see('verify by an EC key', () => certificate.verify(read(J, file('ec.crt')).getPublicKey()));
        see('verify when changed', () => read(J, flipBit(derOf(`${name}.crt`), -1), provider).verify(key));
      },
    };
  }
}

function* streams(provider) {
  const [a, b] = [textOf('ec.crt'), textOf('authority.crt')];
  const inputs = {
    empty: EMPTY,
    'only text': 'no certificate\n',
    'two PEM': a + b,
    'text around': `Bag Attributes\n  name: a\n${a}between\n\n${b}after\n`,
    'blank line after': `${a}\n`,
    CRLF: (a + b).replaceAll('\n', '\r\n'),
    'no last line break': a.trim(),
    'one long line': a.replace(/(?<!-)\n(?!-)/g, ''),
    'two DER': concat(derOf('ec.crt'), derOf('authority.crt')),
    'DER, PEM, DER': concat(derOf('ec.crt'), utf8(b), derOf('pss.crt')),
    'DER and a line break': concat(derOf('ec.crt'), utf8('\n')),
    'DER cut short': derOf('ec.crt').subarray(0, -1),
    'PEM cut short': a.slice(0, 200),
    'bare Base64': a.replace(/-----.*/g, ''),
    'byte-order mark': `\ufeff${a}`,
    indented: a.replace(/^/gm, '  '),
    'old label': a.replaceAll('CERTIFICATE', 'X509 CERTIFICATE'),
    'PEM bundle': textOf('chain.p7b'),
    'DER bundle': derOf('chain.p7b'),
    'bundle of indefinite length': concat(hex('3080'), derOf('chain.p7b').subarray(4), hex('0000')),
    request: textOf('request.csr'),
    key: textOf('rsa.key'),
    'empty SEQUENCE': hex('3000'),
    'huge length': hex('30847fffffff00'),
  };
  const onlySun = {
    CR: (a + b).replaceAll('\n', '\r'),
    'trailing spaces': (a + b).replaceAll('\n', ' \n'),
    'no line break between': a.trim() + b,
    'labels differ': a.replace('END CERTIFICATE', 'END KEY'),
    'any label': a.replaceAll('CERTIFICATE', 'THING'),
    'a rule above': `--------\n${a}`,
    'not Base64': a.replace('MII', 'M*II'),
    'key after': a + textOf('rsa.key'),
  };
  for (const [name, input] of Object.entries({ ...inputs, ...(provider === 'SUN' && onlySun) })) {
    yield {
      id: `${provider} stream: ${name}`,
      // Java 25 leaves the end of such a line in the stream.
      until: name === 'trailing spaces' ? 21 : undefined,
      bc: provider === 'BC',
      run({ J, see }) {
        const factory = J.CertificateFactory.getInstance('X509', provider);
        const open = () => new J.ByteArrayInputStream(typeof input === 'string' ? utf8(input) : input);
        see('all', () =>
          items(factory.generateCertificates(open()))
            .map((each) => each.getSerialNumber())
            .join(),
        );
        const stream = open();
        for (let i = 0; i < 4 && see('next', () => factory.generateCertificate(stream)?.getSerialNumber()); i++) {
          see('available', () => stream.available());
        }
      },
    };
  }
}

const attribute = (oid, tag, value) => der(0x30, der(6, hex(oid)), der(tag, utf8(value)));
const commonName = (value, tag = 0x0c) => der(0x30, der(0x31, attribute('550403', tag, value)));

/** Certificates with one odd field. Their signatures are void. */
function* oddCertificates() {
  const algorithm = (oid, parameters = '0500') => der(0x30, der(6, hex(oid)), hex(parameters));
  const extension = (oid, value, flag = '') => der(0x30, der(6, hex(oid)), hex(flag), der(4, hex(value)));
  const extensions = (...list) => ({ extensions: der(0xa3, der(0x30, ...list)) });
  const time = (tag, text) => ({ validity: der(0x30, der(tag, utf8(text)), der(tag, utf8(text))) });
  const keyInfo = (oid, bits = '000102') => ({ key: der(0x30, algorithm(oid, ''), der(3, hex(bits))) });
  const CRITICAL = '0101ff';
  const usual = {
    version: hex('a003020102'),
    serial: hex('020101'),
    algorithm: algorithm('2a864886f70d01010b'),
    issuer: commonName('issuer'),
    ...time(0x17, '200101000000Z'),
    subject: commonName('subject'),
    ...keyInfo('2a0304'),
    extensions: EMPTY,
  };
  const changes = {
    usual: {},
    'version 4': { version: hex('a003020103') },
    'version 1 with extensions': { version: EMPTY, ...extensions(extension('2a03', '00')) },
    'unique identifiers': { version: hex('a003020101'), extensions: hex('8102000182020002') },
    'padded serial number': { serial: hex('02020001') },
    'algorithms differ': { algorithm: algorithm('2a864886f70d010105') },
    'algorithm without NULL': { algorithm: algorithm('2a864886f70d01010b', '') },
    'no issuer': { issuer: hex('3000') },
    'no subject': { subject: hex('3000') },
    'version 1 with no subject': { version: EMPTY, subject: hex('3000') },
    'broken RSA key': keyInfo('2a864886f70d010101'),
    'no extensions in the list': extensions(),
    'extension twice': extensions(extension('2a03', '00'), extension('2a03', '00')),
    'explicitly not critical': extensions(extension('2a03', '00', '010100')),
    'length without authority': extensions(extension('551d13', '3003020101')),
    'length zero': extensions(extension('551d13', '30060101ff020100')),
  };
  for (const oid of ['551d0f', '551d13', '551d25']) {
    for (const flag of ['', CRITICAL]) changes[`broken ${oid} ${flag}`] = extensions(extension(oid, '0500', flag));
  }
  for (const text of [
    '491231235959Z',
    '500101000000Z',
    '2001010000Z',
    '200101000000+0130',
    '200101000000',
    '201301000000Z',
    '200230000000Z',
    '200101240000Z',
    '200101000060Z',
  ]) {
    changes[`UTCTime ${text}`] = time(0x17, text);
  }
  for (const text of ['99991231235959Z', '20200101000000.5Z', '20200101000000.12345-0800', '202001010000Z', '2020Z']) {
    changes[`GeneralizedTime ${text}`] = time(0x18, text);
  }
  const changed = (change) =>
    der(0x30, der(0x30, ...Object.values({ ...usual, ...change })), usual.algorithm, hex('03020001'));
  yield {
    id: "BC's keywords",
    bc: true,
    run({ J, see }) {
      const under = (arc, count) => Array.from({ length: count }, (_, i) => `${arc}.${i + 1}`);
      const oids = [...under('2.5.4', 100), ...under('1.2.840.113549.1.9', 9), ...under('1.3.6.1.5.5.7.9', 6)];
      for (const oid of [...oids, '1.3.36.8.3.14', '1.3.6.1.4.1.42.2.11.2.1']) {
        const subject = new J.X500Principal(`${oid}=a`).getEncoded();
        see(oid, () => read(J, changed({ subject }), 'BC').getSubjectDN().getName());
      }
    },
  };
  for (const [name, change] of Object.entries(changes)) {
    const encoded = changed(change);
    yield {
      id: `odd certificate: ${name}`,
      run({ J, see }) {
        const certificate = read(J, encoded);
        describe(certificate, see);
        see('algorithm', () => certificate.getPublicKey().getAlgorithm());
        see('expired', () => certificate.checkValidity(read(J, file('ec.crt')).getNotBefore()));
      },
    };
  }
}

function* names() {
  const values = [
    '',
    ' a ',
    'a  b',
    'a,b',
    'a+b=c',
    '#a#',
    '"a"',
    '"',
    'a"b\\',
    '<a>;',
    'a\nb',
    '\na',
    'a\r',
    '\ta\t',
    'a\0',
    'Ǆ ßİ',
    '😀',
  ];
  const texts = [
    '',
    ' ',
    'CN=a',
    'cn = a b , O = c ; c=DE',
    'CN=a+OU=b+1.2.3=c+DC=d,O=e',
    'CN=, O=""',
    'CN=" a, b ", O="c\\"d" , L=e',
    'CN=a\\,b\\ , O=\\ c\\\\ ',
    'CN=\\C3\\A4\\41b',
    'CN=#0c0161, OID.2.5.4.10=#020101',
    'EMAIL=a@b, EMAILADDRESS=ä, DC=c, UID=d, S=e, T=f, SERIALNUMBER=1, DNQ=g, STREET=h, IP=1',
    'SURNAME=a, GIVENNAME=b, INITIALS=c, GENERATION=d, DNQUALIFIER=e',
    'CN=Müller_1, O=a=b#c',
    ...[
      'a',
      'CN=a,',
      ',CN=a',
      'CN=a+',
      'E=a',
      'CN=a<b',
      'CN=a"b',
      'CN="a',
      'CN="a"b',
      'CN=a\\',
      'CN=\\q',
      'CN=#0',
      'CN=#0c05',
      '1=a',
      '3.1=a',
      '=a',
    ],
  ];
  const inputs = [
    ...values.map((value) => [`value ${JSON.stringify(value)}`, commonName(value)]),
    ...[2, 0x12, 0x13, 0x14, 0x16, 0x1a, 0x1b, 0x1c, 0x1e].map((tag) => [`tag ${tag}`, commonName('\0\0\0A', tag)]),
    ...['3000', '30023100', '3003020101', '30053103'].map((bytes) => [`bytes ${bytes}`, hex(bytes)]),
    ...texts.map((text) => [`text ${JSON.stringify(text)}`, text]),
  ];
  for (const [id, input] of inputs) {
    yield {
      id: `name from ${id}`,
      run({ J, see }) {
        const name = new J.X500Principal(input);
        for (const format of ['RFC2253', 'rfc1779', 'CANONICAL', 'other']) see(format, () => name.getName(format));
        see('toString', () => name.toString());
        see('getEncoded', () => name.getEncoded());
        see('equals', () => name.equals(new J.X500Principal('cn=  A')));
      },
    };
  }
}

export default function* cases() {
  for (const provider of ['SUN', 'BC']) yield* [...certificates(provider), ...streams(provider)];
  yield* oddCertificates();
  yield* names();
  yield {
    id: 'getInstance',
    run({ J, see }) {
      for (const args of [['x.509'], ['PGP'], ['X.509', 'SunJCE'], ['X.509', 'nobody'], ['X.509', ''], [null]]) {
        see(`${args}`, () =>
          J.CertificateFactory.getInstance(...args)
            .getProvider()
            .getName(),
        );
      }
      see('null', () => J.CertificateFactory.getInstance('X.509').generateCertificate(null));
    },
  };
}
