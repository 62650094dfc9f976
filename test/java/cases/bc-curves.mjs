// The BC provider's EC, EdDSA, XDH, DSA and Diffie-Hellman, with ECIES and SM2.
import { agreement, generated, numberOf, reread, seeAll, verify } from '../bc-curve-steps.mjs';
import { seeded } from '../rsa-steps.mjs';
import {
  DECRYPT,
  EMPTY,
  ENCRYPT,
  SECRET_KEY,
  UNWRAP,
  WRAP,
  cipherFor,
  concat,
  flipBit,
  hex,
  pieces,
  utf8,
} from '../steps.mjs';

const CURVES = [
  'prime256v1',
  'P-384',
  'NIST P-521',
  'SECP256K1',
  '1.3.132.0.33',
  'secp160r1',
  'brainpoolP224t1',
  'sm2p256v1',
  'curve25519',
];
const DIGESTS = ['SHA1', 'SHA224', 'SHA256', 'SHA384', 'SHA512', 'SHA3-256', 'RIPEMD160', 'MD5'];
const SIGNATURES = ['ECDSA', 'PLAIN-ECDSA', 'CVC-ECDSA', 'ECDDSA', 'DETECDSA', 'SM2', 'DSA', 'DDSA', 'DETDSA'];
const KEY_NAMES = [
  'AES',
  'aes',
  'AES[128]',
  'DES',
  'DESede',
  'DESEDE',
  'Blowfish',
  'Other',
  'TlsPremasterSecret',
  'X[7]',
];
const KEY_OIDS = ['2.16.840.1.101.3.4.1.2', '2.16.840.1.101.3.4.1.25', '1.2.840.113549.3.7', '1.2.840.113549.2.9'];

const ec = (context, curve = 'secp256r1', provider = 'BC') => generated(context, 'EC', curve, provider);
const encodings = (context, keys) =>
  keys.forEach((key) => seeAll(context, key, 'getAlgorithm', 'getFormat', 'getEncoded'));

function signTwice(context, name, [open, secret], params) {
  const { J, see, rng } = context;
  const [signer, verifier] = [0, 1].map(() => J.Signature.getInstance(name, 'BC'));
  if (params) [signer, verifier].forEach((each) => each.setParameter(params));
  signer.initSign(secret, seeded(J, rng));
  verifier.initVerify(open);
  for (const data of [rng.bytes(70), EMPTY]) {
    signer.update(data);
    const signature = see('sign', () => signer.sign());
    verifier.update(data);
    see('verify', () => verifier.verify(signature));
    if (data.length > 0) see('other data', () => verify(context, name, open, flipBit(data, 0), signature));
  }
}

/** BouncyCastle wipes most secrets as it gives them, and then gives zeros, so each is asked of a new agreement. */
function secrets({ see }, agreed) {
  see('secret', () => agreed().generateSecret());
  see('short', () => agreed().generateSecret(new Uint8Array(5), 0));
  for (const name of [...KEY_NAMES, ...KEY_OIDS]) {
    see(name, () => {
      const key = agreed().generateSecret(name);
      return `${key.getAlgorithm()} ${key.getEncoded()}`;
    });
  }
}

function* keyCases() {
  for (const curve of CURVES) {
    yield [
      `keys on ${curve}`,
      (context) => {
        const pair = ec(context, curve);
        const read = reread(context, 'ECDSA', pair);
        encodings(context, [...pair, ...read]);
        for (const [open, secret] of [pair, read]) {
          seeAll(
            context,
            open,
            'getParams.getName',
            'getParameters.getName',
            'getParams.getCofactor',
            'getW.getAffineY',
          );
          seeAll(context, secret, 'getD', 'getS', 'getParameters.getN', 'getParams.getCurve.getSeed');
        }
        context.see('equal', () => `${pair[0].equals(read[0])} ${pair[1].equals(read[1])} ${pair[0].equals(pair[1])}`);
        signTwice(context, 'SHA256withECDDSA', read);
        const [peer] = ec(context, curve);
        for (const name of ['ECDH', 'ECDHC'])
          context.see(name, () => agreement(context, name, pair[1], peer).generateSecret());
      },
    ];
  }
  yield [
    'sizes, names and defaults of generators',
    (context) => {
      const { J, B, see } = context;
      for (const size of [192, 224, 239, 256, 384, 521, 255, 512])
        see(size, () => generated(context, 'EC', size)[0].getParams().getName());
      for (const name of ['ECDSA', 'ECDH', 'ECDHC', 'ECIES', '1.2.840.10045.2.1'])
        see(name, () => generated(context, name, 256)[1].getAlgorithm());
      see('default', () =>
        J.KeyPairGenerator.getInstance('EC', 'BC').generateKeyPair().getPublic().getParams().getName(),
      );
      for (const name of ['nope', 'SM2', 'OID.1.3.132.0.10']) see(name, () => ec(context, name));
      see('an IV', () => ec(context, new J.IvParameterSpec(EMPTY)));
      see("BC's own spec", () => ec(context, new B.ECNamedCurveGenParameterSpec('secp256k1'))[0].getEncoded());
    },
  ];
  yield [
    'named and explicit parameters',
    (context) => {
      const { J, B, see } = context;
      const named = B.ECNamedCurveTable.getParameterSpec('secp256r1');
      const parts = [named.getCurve(), named.getG(), named.getN()];
      const [open, secret] = ec(context);
      const factory = J.KeyFactory.getInstance('ECDH', 'BC');
      const own = [named, new B.ECParameterSpec(...parts), new B.ECParameterSpec(...parts, 1n, named.getSeed())];
      const jca = [ec(context, 'secp256r1', 'SunEC')[0].getParams(), new B.ECNamedCurveSpec('P-256', ...parts)];
      const specs = [
        ...own.map((spec) => [
          spec,
          new B.ECPublicKeySpec(open.getQ(), spec),
          new B.ECPrivateKeySpec(secret.getD(), spec),
        ]),
        ...jca.map((spec) => [
          spec,
          new J.ECPublicKeySpec(open.getW(), spec),
          new J.ECPrivateKeySpec(secret.getS(), spec),
        ]),
      ];
      for (const [spec, publicSpec, privateSpec] of specs) {
        const pair = [factory.generatePublic(publicSpec), factory.generatePrivate(privateSpec)];
        encodings(context, [...pair, ...reread(context, 'EC', pair), ...ec(context, spec)]);
        see('equal', () => `${open.equals(pair[0])} ${secret.equals(pair[1])}`);
        const compressed = [factory.generatePublic(publicSpec), factory.generatePrivate(privateSpec)];
        compressed.forEach((key) => key.setPointFormat('COMPRESSED'));
        encodings(context, [...compressed, reread(context, 'EC', compressed)[0]]);
      }
    },
  ];
  yield [
    'keys between BC and SunEC',
    (context) => {
      const { J, B, see } = context;
      const [sun, own] = [ec(context, 'secp384r1', 'SunEC'), ec(context, 'secp384r1')];
      const factory = J.KeyFactory.getInstance('ECDSA', 'BC');
      encodings(
        context,
        [...sun, ...own].map((key) => factory.translateKey(key)),
      );
      encodings(context, [...reread(context, 'EC', sun), reread(context, 'EC', own, 'SunEC')[0]]);
      signTwice(context, 'SHA384withECDSA', sun);
      see('agreed', () => agreement(context, 'ECDH', sun[1], own[0]).generateSecret());
      see('Q', () => factory.getKeySpec(sun[0], B.ECPublicKeySpec).getQ().getEncoded(true));
      see('W', () => factory.getKeySpec(own[0], J.ECPublicKeySpec).getW().getAffineX());
      see('D', () => factory.getKeySpec(sun[1], B.ECPrivateKeySpec).getD());
      see('wrong half', () => factory.getKeySpec(own[0], J.ECPrivateKeySpec));
      for (const [open, secret] of [sun, own]) {
        see('X.509', () => factory.getKeySpec(open, J.X509EncodedKeySpec).getEncoded());
        see('PKCS#8', () => factory.getKeySpec(secret, J.PKCS8EncodedKeySpec).getEncoded());
      }
      for (const [name, bits, provider] of [
        ['Ed25519', 255, 'SunEC'],
        ['X25519', 255, 'SunEC'],
        ['DH', 512, 'SunJCE'],
        ['DH', 512, 'BC'],
      ]) {
        const translator = J.KeyFactory.getInstance(name, provider);
        encodings(
          context,
          generated(context, name, bits).map((key) => translator.translateKey(key)),
        );
      }
    },
  ];
  yield [
    'generators with no provider named',
    ({ J, see }) => {
      const settings = [
        ['EC', new J.ECGenParameterSpec('secp256k1')],
        ['EC', 512],
        ['DSA', 4096],
        ['XDH', 256],
      ];
      for (const isFirst of [false, true]) {
        if (isFirst) {
          const provider = J.Security.getProvider('BC');
          J.Security.removeProvider('BC');
          J.Security.insertProviderAt(provider, 1);
        }
        for (const [name, setting] of settings) {
          const generator = J.KeyPairGenerator.getInstance(name);
          see(name, () => (generator.initialize(setting), generator.getProvider().getName()));
        }
      }
    },
  ];
  yield [
    'points and scalars that are refused',
    (context) => {
      const { J, B, see } = context;
      const spec = B.ECNamedCurveTable.getParameterSpec('secp256r1');
      const [[open, secret], factory] = [ec(context), J.KeyFactory.getInstance('EC', 'BC')];
      for (const q of [spec.getCurve().createPoint(1n, 2n), spec.getCurve().getInfinity()]) {
        see('point', () => factory.generatePublic(new B.ECPublicKeySpec(q, spec)));
      }
      const off = new J.X509EncodedKeySpec(flipBit(open.getEncoded(), -1));
      see('encoded', () => factory.generatePublic(off));
      see('trailing', () => factory.generatePublic(new J.X509EncodedKeySpec(concat(open.getEncoded(), hex('00')))));
      const foreign = J.KeyFactory.getInstance('EC', 'SunEC').generatePublic(off);
      see('agree', () => agreement(context, 'ECDH', secret, foreign));
      see('verify', () => verify(context, 'SHA256withECDSA', foreign, EMPTY, EMPTY));
      for (const name of ['ECIES', 'SM2']) see(name, () => cipherFor(J, name, 'BC', ENCRYPT, foreign));
      see('another curve', () => agreement(context, 'ECDH', secret, ec(context, 'secp256k1')[0]));
      for (const d of [0n, -1n, spec.getN(), 4n * spec.getN()]) {
        const key = factory.generatePrivate(new B.ECPrivateKeySpec(d, spec));
        see('encoding', () => key.getEncoded());
        see('sign', () => J.Signature.getInstance('SHA256withECDSA', 'BC').initSign(key));
        see('agree', () => agreement(context, 'ECDH', key, open));
      }
    },
  ];
  yield [
    'AlgorithmParameters of EC',
    (context) => {
      const { J, see } = context;
      const explicit = ec(context, 'secp256r1', 'SunEC')[0].getParams();
      for (const spec of [...['P-256', 'sm2p256v1', 'nope'].map((name) => new J.ECGenParameterSpec(name)), explicit]) {
        const [written, read] = [0, 1].map(() => J.AlgorithmParameters.getInstance('EC', 'BC'));
        if (!see('init', () => written.init(spec) ?? true)) continue;
        read.init(see('encoded', () => written.getEncoded()));
        see('identifier', () => read.getParameterSpec(J.ECGenParameterSpec).getName());
        see('order', () => `${read.toString()} ${read.getParameterSpec(J.ECParameterSpec).getOrder()}`);
      }
    },
  ];
  yield [
    'conversions',
    (context) => {
      const { J, B, L, see } = context;
      const [open, secret] = ec(context, 'secp256k1');
      const { EC5Util, ECUtil } = B;
      const [jca, own] = [open.getParams(), open.getParameters()];
      see('public', () => ECUtil.generatePublicKeyParameter(open).getQ().getEncoded(false));
      see('private', () => ECUtil.generatePrivateKeyParameter(secret).getD());
      see('not EC', () => ECUtil.generatePublicKeyParameter(generated(context, 'Ed25519', 256)[0]));
      see('by name', () => ECUtil.getNamedCurveByName('P-224').getN());
      see(
        'unknown',
        () => `${ECUtil.getNamedCurveByName('nope')} ${B.ECNamedCurveTable.getParameterSpec('NIST P-256')}`,
      );
      const oid = ECUtil.getNamedCurveOid(own);
      see('identifier', () => `${oid.getId()} ${ECUtil.getCurveName(oid)} ${ECUtil.getNamedCurveByOid(oid).getN()}`);
      see('named', () => ECUtil.generatePrivateKeyParameter(secret).getParameters().getName().equals(oid));
      see('to BC', () => EC5Util.convertPoint(jca, open.getW()).equals(open.getQ()));
      see('on a curve', () => EC5Util.convertPoint(EC5Util.convertCurve(jca.getCurve()), open.getW()).getEncoded(true));
      see('to Java', () => EC5Util.convertPoint(open.getQ()).equals(open.getW()));
      see('spec to BC', () => `${EC5Util.convertSpec(jca).equals(own)} ${EC5Util.convertSpec(jca).getName()}`);
      see('spec to Java', () =>
        EC5Util.convertSpec(EC5Util.convertCurve(own.getCurve(), own.getSeed()), own).getName(),
      );
      see('of a table', () =>
        EC5Util.convertToSpec(L.SECNamedCurves.getByName('secp192k1')).getGenerator().getAffineX(),
      );
      see('decoded', () => B.ECPointUtil.decodePoint(jca.getCurve(), open.getQ().getEncoded(true)).getAffineY());
      const configuration = J.BouncyCastleProvider.CONFIGURATION;
      const domain = ECUtil.getDomainParameters(configuration, own);
      for (const spec of [own, jca, null]) {
        const made = new B.BCECPublicKey(
          'EC',
          new L.ECPublicKeyParameters(open.getQ(), domain),
          spec ?? own,
          configuration,
        );
        const scalar = new L.ECPrivateKeyParameters(secret.getD(), domain);
        encodings(context, [made, new B.BCECPrivateKey('SM2', scalar, made, spec ?? jca, configuration)]);
      }
      encodings(context, [new B.BCECPublicKey('ECDH', new B.ECPublicKeySpec(open.getQ(), own), configuration)]);
    },
  ];
}

function* signatureCases() {
  for (const kind of SIGNATURES) {
    yield [
      `${kind} under each digest`,
      (context) => {
        const pair = /EC|SM2/.test(kind)
          ? ec(context, kind === 'SM2' ? 'sm2p256v1' : 'secp192r1')
          : generated(context, 'DSA', 512);
        for (const name of [...DIGESTS, 'SM3', 'NONE'].map((digest) => `${digest}with${kind}`)) {
          if (context.see(name, () => !!context.J.Signature.getInstance(name, 'BC'))) signTwice(context, name, pair);
        }
      },
    ];
  }
  yield [
    'aliases of signatures',
    (context) => {
      const [curve, field] = [ec(context, 'secp192k1'), generated(context, 'DSA', 512)];
      const ofCurve = [
        'ECDSA',
        'ECDDSA',
        'SHA256/ECDSA',
        'OID.1.2.840.10045.4.3.3',
        '0.4.0.127.0.7.1.1.4.1.9',
        '1.2.156.10197.1.501',
      ];
      for (const name of ofCurve) signTwice(context, name, curve);
      for (const name of ['DSA', 'DETDSA', 'RAWDSA', '2.16.840.1.101.3.4.3.2', '2.16.840.1.101.3.4.3.7'])
        signTwice(context, name, field);
    },
  ];
  yield [
    'SM2 with an ID',
    (context) => {
      const { J, see } = context;
      const pair = ec(context, 'sm2p256v1');
      for (const id of [EMPTY, utf8('ALICE123@YAHOO.COM'), new Uint8Array(8191)])
        signTwice(context, 'SM3withSM2', pair, new J.SM2ParameterSpec(id));
      see('too long', () => signTwice(context, 'SM3withSM2', pair, new J.SM2ParameterSpec(new Uint8Array(8192))));
    },
  ];
  for (const name of ['SHA256withECDSA', 'SHA256withPLAIN-ECDSA', 'SM3withSM2', 'SHA256withDSA', 'Ed25519']) {
    yield [
      `malformed input to ${name}`,
      (context) => {
        const { J, see } = context;
        const [open, secret] = /EC|SM2/.test(name)
          ? ec(context)
          : generated(context, name.replace('SHA256with', ''), name === 'Ed25519' ? 256 : 1024);
        const odd = [
          '',
          '30',
          '3006020100020101',
          '30060201ff020101',
          '300702020001020101',
          '308106020101020101',
          '3006020101020101ff',
        ];
        for (const text of [
          ...odd,
          `3026022100${'ff'.repeat(32)}020101`,
          '00'.repeat(64),
          'ff'.repeat(64),
          '01'.repeat(62),
        ]) {
          see(text, () => verify(context, name, open, EMPTY, hex(text)));
        }
        const signer = J.Signature.getInstance(name, 'BC');
        see('parameters', () => signer.setParameter(new J.IvParameterSpec(EMPTY)));
        if (name !== 'Ed25519') see('another kind', () => signer.initSign(generated(context, 'Ed25519', 256)[1]));
        see('own kind', () => signer.initSign(secret));
      },
    ];
  }
}

function* agreementCases() {
  const names = ['ECDH', 'ECDHwithSHA1KDF', 'ECCDHwithSHA512KDF', 'ECCDHwithSHA256CKDF', '1.3.132.1.11.1'];
  for (const name of [...names, 'XDH', 'X448', 'X25519withSHA256KDF', 'X448withSHA384CKDF', 'DH']) {
    yield [
      `agreement ${name}`,
      (context) => {
        const { J, see, rng } = context;
        const kind = /^X(25519|448)?/.test(name)
          ? ['XDH', name.includes('448') ? 448 : 255]
          : name === 'DH'
            ? ['DH', 512]
            : ['EC', 256];
        const [[open, secret], [peer]] = [0, 1].map(() => generated(context, ...kind));
        const material = new J.UserKeyingMaterialSpec(rng.bytes(9));
        const derives = /KDF|^1/.test(name);
        secrets(context, () => agreement(context, name, secret, peer, derives && material));
        const twice = agreement(context, name, secret, peer, derives && material);
        if (!derives) see('again', () => concat(twice.generateSecret(), twice.generateSecret()));
        if (!name.includes('CKDF')) see('plain', () => agreement(context, name, secret, peer).generateSecret());
        if (derives)
          see('long', () => agreement(context, name, secret, peer, material).generateSecret('K[1024]').getEncoded());
        const fresh = J.KeyAgreement.getInstance(name, 'BC');
        see('public half', () => fresh.init(open));
        see('an IV', () => fresh.init(secret, new J.IvParameterSpec(EMPTY)));
        see('material', () => fresh.init(secret, material));
        fresh.init(secret);
        see('private half', () => fresh.doPhase(secret, true));
        see('not the last', () => fresh.doPhase(peer, false).getEncoded());
      },
    ];
  }
}

function* cipherCases() {
  const names = [
    'ECIES',
    'ECIESwithSHA256',
    'ECIESwithAES-CBC/DHAES/PKCS7Padding',
    'ECIESwithSHA512andAES-CBC',
    'ECIESwithDESEDE-CBC',
    'SM2',
    'SM2withSHA256',
  ];
  for (const name of names) {
    yield [
      `cipher ${name}`,
      (context) => {
        const { J, see, rng } = context;
        const [open, secret] = ec(context, name === 'SM2' ? 'sm2p256v1' : 'secp224r1');
        const nonce = rng.bytes(name.includes('DESEDE') ? 8 : 16);
        const specs = [
          new J.IESParameterSpec(rng.bytes(3), rng.bytes(5), 256, 192, nonce),
          new J.IESParameterSpec(null, null, 100, 128, nonce, true),
        ];
        for (const spec of name.startsWith('SM2') ? [undefined] : [undefined, ...specs]) {
          const sender = cipherFor(J, name, 'BC', ENCRYPT, open, spec, seeded(J, rng));
          seeAll(context, sender, 'getBlockSize', 'getIV');
          const params = sender.getParameters() ?? undefined;
          see('parameters', () => params?.getEncoded());
          const receiver = () => cipherFor(J, name, 'BC', DECRYPT, secret, params);
          let sealed;
          for (const length of [0, 1, 48]) {
            for (const piece of pieces(rng.bytes(length), rng)) see('update', () => sender.update(piece) ?? EMPTY);
            if ((sealed = see('sealed', () => sender.doFinal()))) see('opened', () => receiver().doFinal(sealed));
          }
          if (params) see('room', () => receiver().getOutputSize(sealed.length) >= (spec === specs[1] ? 0 : 48));
          for (const at of [0, 5, -30, -1]) see('changed', () => receiver().doFinal(flipBit(sealed, at)));
          for (const length of [0, 1, 60, 80]) see('cut', () => receiver().doFinal(sealed.subarray(0, length)));
        }
        see('private half', () => cipherFor(J, name, 'BC', ENCRYPT, secret));
        see('no parameters', () => !cipherFor(J, name, 'BC', DECRYPT, secret));
        see('an IV', () => !cipherFor(J, name, 'BC', ENCRYPT, open, new J.IvParameterSpec(nonce)));
        see('no nonce', () => !cipherFor(J, name, 'BC', ENCRYPT, open, new J.IESParameterSpec(null, null, 128)));
        see('unwrapped', () => {
          const wrapped = cipherFor(J, name, 'BC', WRAP, open, specs[0]).wrap(new J.SecretKeySpec(nonce, 'AES'));
          return cipherFor(J, name, 'BC', UNWRAP, secret, specs[0]).unwrap(wrapped, 'AES', SECRET_KEY).getEncoded();
        });
        for (const tail of ['NONE/NoPadding', 'ECB/NoPadding', 'NONE/PKCS5Padding', 'NONE/PKCS1Padding']) {
          see(tail, () => !J.Cipher.getInstance(`${name.split('/')[0]}/${tail}`, 'BC'));
        }
      },
    ];
  }
}

function* otherCases() {
  for (const [name, kind, bits] of [
    ['Ed25519', 'EdDSA', 256],
    ['Ed448', 'EdDSA', 448],
    ['X25519', 'XDH', 255],
    ['X448', 'XDH', 448],
  ]) {
    yield [
      `${name} keys`,
      (context) => {
        const { J, B, see } = context;
        const [pair, sun] = [
          generated(context, kind, bits),
          generated(context, name, new J.NamedParameterSpec(name), 'SunEC'),
        ];
        encodings(context, [...pair, ...reread(context, name, pair), ...reread(context, kind, sun)]);
        seeAll(context, pair[1], `getPublicKey.${kind === 'XDH' ? 'getUEncoding' : 'getPointEncoding'}`);
        const settings = [
          255,
          448,
          100,
          'x448',
          '1.3.101.112',
          new B.XDHParameterSpec('x25519'),
          new B.EdDSAParameterSpec('Ed448'),
        ];
        for (const setting of settings) see('setting', () => generated(context, name, setting)[0].getEncoded());
        see('no default', () => J.KeyPairGenerator.getInstance(kind, 'BC').generateKeyPair());
        const [own, general] = [name, kind].map((each) => J.KeyFactory.getInstance(each, 'BC'));
        const raw = own.getKeySpec(pair[0], J.RawEncodedKeySpec);
        for (const factory of [own, general]) see('raw', () => factory.generatePublic(raw).getEncoded());
        see("the JDK's spec", () => own.generatePublic(new J.XECPublicKeySpec(J.NamedParameterSpec.X25519, 9n)));
        see('another curve', () => reread(context, name.includes('448') ? 'Ed25519' : 'X448', pair));
        const small = own.generatePublic(
          new J.RawEncodedKeySpec(new Uint8Array(raw.getEncoded().length).fill(kind === 'XDH' ? 0 : 2, 0, 1)),
        );
        if (kind === 'XDH') see('small order', () => agreement(context, name, pair[1], small));
        else see('no point', () => verify(context, name, small, EMPTY, new Uint8Array(2 * raw.getEncoded().length)));
        if (kind === 'EdDSA') for (const keys of [pair, sun]) signTwice(context, kind, keys);
      },
    ];
  }
  for (const algorithm of ['DSA', 'DH']) {
    yield [
      `${algorithm} keys`,
      (context) => {
        const { J, see, rng } = context;
        for (const size of [512, 768, 1024, 2048]) {
          const pair = generated(context, algorithm, size);
          encodings(context, [...pair, ...reread(context, algorithm, pair)]);
        }
        const [first] = reread(context, algorithm, generated(context, algorithm, 768));
        const params = first.getParams();
        encodings(context, generated(context, algorithm, params));
        const [p, q, g] = [params.getP(), params.getQ(), params.getG()];
        const factory = J.KeyFactory.getInstance(algorithm, 'BC');
        for (const y of [0n, 1n, g, p - 2n, p - 1n, numberOf(rng.bytes(20))]) {
          see('y', () =>
            factory
              .generatePublic(algorithm === 'DH' ? new J.DHPublicKeySpec(y, p, g) : new J.DSAPublicKeySpec(y, p, q, g))
              .getEncoded(),
          );
        }
        see('outside the subgroup', () =>
          factory.generatePublic(new J.X509EncodedKeySpec(flipBit(first.getEncoded(), -1))),
        );
        see('an IV', () => generated(context, algorithm, new J.IvParameterSpec(EMPTY)));
        if (algorithm === 'DSA') return see('size', () => generated(context, 'DSA', 1100));
        for (const l of [0, 100, 2000])
          see(`l = ${l}`, () => generated(context, 'DH', new J.DHParameterSpec(p, g, l))[1].getEncoded());
        see('a toy group', () => generated(context, 'DH', new J.DHParameterSpec(23n, 5n)));
        see('another group', () => agreement(context, 'DH', generated(context, 'DH', 512)[1], first));
      },
    ];
  }
}

export default function* () {
  for (const group of [keyCases, signatureCases, agreementCases, cipherCases, otherCases]) {
    for (const [id, run] of group()) yield { id, bc: true, run };
  }
}
