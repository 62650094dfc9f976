// BouncyCastle's ASN.1 values and structures, and the holder of a certificate.
import fs from 'node:fs';
import { EMPTY, concat, der, hex, utf8 } from '../steps.mjs';

const pemOf = (name) => fs.readFileSync(`test/fixtures/certificates/${name}`, 'latin1');
const derOf = (name) => new Uint8Array(Buffer.from(pemOf(name).replace(/-----.*-----/g, ''), 'base64'));
const TYPES = ['Integer', 'OctetString', 'BitString', 'ObjectIdentifier', 'Sequence', 'Set'];

const ENCODINGS = [
  ...['020100', '0201ff', '02020080', '0202007f', '0202ff80', '0200', '02810105', '0400', '0403010203', '030100'],
  ...['030204ff', '030208ff', '030101', '0300', '0500', '06032a8648', '010105', '01020000', '0c02c3a9'],
  ...['13024869', '3000', '30050201010500', '3106020102020101', '31083003020101020105', 'a003020105', '800105', '8000'],
  ...['a006020105020106', 'a000', '3003020101ff', '30030201', '3004020101', '02', '', '0000', '0f00', '1000', '2200'],
  ...['0280', '3085ffffffffff', '30847fffffff', '3003020205', '30040202007f', 'c10105', '8002007f', 'a10430020500'],
];

function seeValue(see, value) {
  see('text', () => value.toString());
  for (const encoding of ['DL', 'DER']) see(encoding, () => value.getEncoded(encoding));
}

function seeGetters(see, object, names) {
  for (const name of names) see(name, () => object[name]());
}

function* reading() {
  for (const text of ENCODINGS) {
    yield {
      id: `read '${text}'`,
      run({ A, see }) {
        const stream = new A.ASN1InputStream(hex(text));
        see('from a stream', () => stream.readObject()?.getEncoded());
        const value = see('whole', () => A.ASN1Primitive.fromByteArray(hex(text)));
        if (text) for (const type of TYPES) see(`${type} of bytes`, () => A[`ASN1${type}`].getInstance(hex(text)));
        if (!value) return;
        seeValue(see, value);
        for (const type of [...TYPES, 'TaggedObject']) see(type, () => A[`ASN1${type}`].getInstance(value));
        if (!/^[8-c]/.test(text)) return;
        seeGetters(see, value, ['getTagNo', 'getTagClass', 'isExplicit']);
        for (const name of ['getObject', 'getBaseObject', 'getExplicitBaseObject'])
          see(name, () => value[name]().getEncoded());
        if (value.getTagClass() !== 0x80) return;
        for (const type of ['Integer', 'OctetString', 'Sequence', 'Set'])
          for (const explicit of [true, false])
            see(`${type} ${explicit}`, () => A[`ASN1${type}`].getInstance(value, explicit).getEncoded());
      },
    };
  }
}

const CASES = {
  'indefinite lengths, and several values in a stream'({ A, J, see }) {
    const stream = new A.ASN1InputStream(new J.ByteArrayInputStream(hex('308024800401010401020000020105000005000201')));
    for (let i = 0; i < 4; i++) see('next', () => stream.readObject()?.getEncoded('DER'));
    see('limit', () => new A.ASN1InputStream(new J.ByteArrayInputStream(hex('0403010203')), 2).readObject());
  },
  integers({ A, see }) {
    for (const value of [0, -129, 2 ** 31, 1n << 63n, -(1n << 63n), hex('ff7f'), hex('007f'), EMPTY]) {
      const integer = see('new', () => new A.ASN1Integer(value));
      if (integer)
        seeGetters(see, integer, ['getValue', 'getPositiveValue', 'intValueExact', 'toString', 'getEncoded']);
      if (integer) see('hasValue', () => integer.hasValue(-129));
      if (integer) see('longValueExact', () => integer.longValueExact() !== null);
    }
    see('null', () => A.ASN1Integer.getInstance(null));
  },
  'bit and octet strings'({ A, see }) {
    const five = new A.ASN1Integer(5);
    for (const args of [[hex('01ff')], [hex('01ff'), 3], [hex('01'), 8], [EMPTY, 1], [EMPTY], [five]]) {
      const bits = see('new', () => new A.DERBitString(...args));
      if (bits) seeGetters(see, bits, ['getBytes', 'getOctets', 'getPadBits', 'intValue', 'getString', 'getEncoded']);
    }
    seeValue(see, new A.DEROctetString(five));
  },
  'object identifiers'({ A, see }) {
    for (const id of ['1.2', '2.999.3', '2.25.329800735698586629295641978511506172918', '3.1', '1', '1..2', '1.2.'])
      see(id, () => new A.ASN1ObjectIdentifier(id).getEncoded());
    const stem = new A.ASN1ObjectIdentifier('1.2.3');
    for (const other of [stem, stem.branch('4.5'), new A.ASN1ObjectIdentifier('1.2.34')])
      see('on', () => other.on(stem));
  },
  collections({ A, J, see }) {
    const unsorted = new A.DLSet([new A.ASN1Integer(9), new A.ASN1Integer(1)]);
    const vector = new A.ASN1EncodableVector();
    vector.addAll([new A.DEROctetString(hex('02')), unsorted, A.DERNull.INSTANCE, new A.ASN1Integer(300)]);
    for (const name of ['DERSequence', 'DLSequence', 'DERSet', 'DLSet']) {
      const collection = new A[name](vector);
      seeValue(see, new A[name]());
      seeValue(see, new A[name](unsorted.getObjectAt(0)));
      seeGetters(see, collection, ['size', 'getEncoded']);
      see('DER', () => collection.getEncoded('DER'));
      see('first', () => collection.getObjects().nextElement().getEncoded());
      see('past the end', () => collection.getObjectAt(4));
      see('equals', () => collection.equals(A.ASN1Primitive.fromByteArray(collection.getEncoded('DER'))));
    }
    const output = new J.ByteArrayOutputStream();
    const generator = new A.DERSequenceGenerator(output);
    generator.addObject(unsorted);
    const inner = new A.DERSequenceGenerator(generator.getRawOutputStream());
    inner.addObject(new A.ASN1Integer(7));
    inner.close();
    generator.close();
    see('generated', () => output.toByteArray());
  },
  'tagged objects'({ A, see }) {
    const five = new A.ASN1Integer(5);
    for (const base of [five, new A.DERSequence(five)]) {
      for (const args of [[3], [true, 30], [false, 0], [0x40, 2], [false, 0xc0, 1]]) {
        for (const name of ['DERTaggedObject', 'DLTaggedObject']) {
          const tagged = new A[name](...args, base);
          seeValue(see, tagged);
          seeGetters(see, tagged, ['isExplicit', 'getTagNo']);
          see('base', () => tagged.getBaseObject().getEncoded());
          if (tagged.getTagClass() === 0x80) see('implicit', () => A.ASN1Integer.getInstance(tagged, false).getValue());
        }
      }
    }
  },
  'RSA keys'({ A, see }) {
    const info = A.PrivateKeyInfo.getInstance(derOf('rsa.key'));
    const key = A.RSAPrivateKey.getInstance(info.parsePrivateKey());
    const getters = [
      'Modulus',
      'PublicExponent',
      'PrivateExponent',
      'Prime1',
      'Prime2',
      'Exponent1',
      'Exponent2',
      'Coefficient',
    ];
    const numbers = getters.map((name) => see(name, () => key[`get${name}`]()));
    const rsa = new A.AlgorithmIdentifier(A.PKCSObjectIdentifiers.rsaEncryption, A.DERNull.INSTANCE);
    see('same algorithm', () => rsa.equals(info.getPrivateKeyAlgorithm()));
    see('PKCS#8', () => new A.PrivateKeyInfo(rsa, new A.RSAPrivateKey(...numbers)).getEncoded());
    const open = new A.SubjectPublicKeyInfo(rsa, new A.RSAPublicKey(numbers[0], numbers[1]));
    see('X.509', () => new A.SubjectPublicKeyInfo(A.ASN1Sequence.getInstance(open.getEncoded())).getEncoded());
    see('n', () => A.RSAPublicKey.getInstance(open.parsePublicKey()).getModulus());
    see('private as public', () => A.RSAPublicKey.getInstance(key.getEncoded()));
    see('PKCS#1 as PKCS#8', () => A.PrivateKeyInfo.getInstance(key.toASN1Primitive()));
  },
  'EC and EdDSA keys'({ A, see, rng }) {
    const [curve, point] = [A.X9ObjectIdentifiers.prime256v1, new A.DERBitString(rng.bytes(65))];
    for (const args of [
      [256, 77n],
      [256, 77n, curve],
      [256, 77n, point, curve],
      [256, 77n, point, null],
      [300n],
      [8, 300n],
    ]) {
      const key = see('new', () => A.ECPrivateKey.getInstance(new A.ECPrivateKey(...args).getEncoded()));
      if (key) seeGetters(see, key, ['getKey', 'getEncoded']);
      if (key) for (const name of ['getPublicKey', 'getParametersObject']) see(name, () => key[name]()?.getEncoded());
    }
    const ed25519 = new A.AlgorithmIdentifier(A.EdECObjectIdentifiers.id_Ed25519);
    see('no parameters', () => ed25519.getParameters());
    for (const rest of [[], [new A.DERSet()], [null, rng.bytes(32)]]) {
      const made = new A.PrivateKeyInfo(ed25519, new A.DEROctetString(rng.bytes(32)), ...rest);
      const info = A.PrivateKeyInfo.getInstance(see('encoded', () => made.getEncoded()));
      see('hasPublicKey', () => info.hasPublicKey());
      for (const name of ['getVersion', 'getAttributes', 'getPublicKeyData', 'getPrivateKey', 'parsePrivateKey'])
        see(name, () => info[name]()?.getEncoded());
    }
  },
  names({ A, see }) {
    const part = (type, tag, text) => der(0x30, A.BCStyle[type].getEncoded(), der(tag, utf8(text)));
    const nameOf = (...levels) => A.X500Name.getInstance(der(0x30, ...levels.map((level) => der(0x31, level))));
    const [country, common] = [part('C', 0x13, 'DE'), part('CN', 0x0c, 'Müller,  Jo')];
    const name = nameOf(country, concat(part('O', 0x0c, '#1'), part('E', 0x16, 'a@example.org')), common);
    see('text', () => name.toString());
    for (const other of [nameOf(common, country), nameOf(country, part('CN', 0x0c, ' müller, jo')), name])
      see('equals', () => nameOf(country, common).equals(other));
    see('described', () => nameOf(der(0x30, hex('060355040d'), der(0x0c, utf8('x')))).toString());
    see('no name', () => A.X500Name.getInstance(hex('3003020101')));
    see('value', () => A.IETFUtils.valueToString(A.ASN1Primitive.fromByteArray(der(0x0c, utf8(' a+b')))));
  },
};

function* certificates() {
  for (const file of ['authority', 'ec', 'ed25519', 'pss', 'transport', 'version1']) {
    yield {
      id: `the holder of ${file}.crt`,
      run({ B, J, see }) {
        const holder = new B.PEMParser(new J.StringReader(pemOf(`${file}.crt`))).readObject();
        seeGetters(see, holder, ['getVersionNumber', 'getSerialNumber', 'getSignature', 'hasExtensions']);
        for (const name of ['getSubject', 'getIssuer']) see(name, () => holder[name]().toString());
        for (const name of ['getNotBefore', 'getNotAfter']) see(name, () => holder[name]().getTime());
        for (const name of ['getSubject', 'getSignatureAlgorithm']) see(name, () => holder[name]().getEncoded());
        see('isValidOn', () => holder.isValidOn(holder.getNotAfter()));
      },
    };
  }
}

export default function* () {
  yield* reading();
  for (const [id, run] of Object.entries(CASES)) yield { id, run };
  yield* certificates();
}
