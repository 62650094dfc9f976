// The default providers' EC, EdDSA, XDH, DSA and Diffie-Hellman. Seeded sources must give Java's very keys and signatures.
import { seeded } from '../rsa-steps.mjs';
import {
  EMPTY,
  PRIVATE_KEY,
  PUBLIC_KEY,
  UNWRAP,
  WRAP,
  cipherFor,
  concat,
  der,
  flipBit,
  hex,
  pieces,
} from '../steps.mjs';

/** The generator's name and size for each kind of pair, and the signature or agreement that uses it. */
const KINDS = {
  'P-256': ['EC', 256, 'SHA256withECDSA', 'ECDH'],
  'P-384': ['EC', 384, 'SHA384withECDSA', 'ECDH'],
  'P-521': ['EC', 521, 'SHA512withECDSA', 'ECDH'],
  Ed25519: ['EdDSA', 255, 'EdDSA'],
  Ed448: ['EdDSA', 448, 'EdDSA'],
  X25519: ['XDH', 255, undefined, 'XDH'],
  X448: ['XDH', 448, undefined, 'XDH'],
  'DSA 1024': ['DSA', 1024, 'SHA1withDSA'],
  'DSA 2048': ['DSA', 2048, 'SHA256withDSA'],
  'DH 1024': ['DH', 1024, undefined, 'DH'],
};
const kindsWith = (column) => Object.keys(KINDS).filter((kind) => KINDS[kind][column]);

function generated(J, rng, algorithm, setting) {
  const generator = J.KeyPairGenerator.getInstance(algorithm);
  generator.initialize(setting, seeded(J, rng));
  const pair = generator.generateKeyPair();
  return [pair.getPublic(), pair.getPrivate()];
}

const pairOf = (J, rng, kind) => generated(J, rng, ...KINDS[kind].slice(0, 2));
const factoryOf = (J, kind) => J.KeyFactory.getInstance(KINDS[kind][0]);

function curveSpec(J, name) {
  const parameters = J.AlgorithmParameters.getInstance('EC');
  parameters.init(new J.ECGenParameterSpec(name));
  return parameters.getParameterSpec(J.ECParameterSpec);
}

/** Each step is seen apart, since it matters which one throws. */
function signed({ J, see }, name, key, data, random, params) {
  const signer = J.Signature.getInstance(name);
  if (params) see('setParameter', () => signer.setParameter(params));
  if (!see('initSign', () => (random ? signer.initSign(key, random) : signer.initSign(key)) ?? true)) return undefined;
  if (!see('update', () => signer.update(data) ?? true)) return undefined;
  let signature;
  see('sign', () => ((signature = signer.sign()), random ? signature : 'signed'));
  return signature;
}

function verified({ J, see }, name, key, data, signature, params) {
  const verifier = J.Signature.getInstance(name);
  if (params) verifier.setParameter(params);
  if (!see('initVerify', () => verifier.initVerify(key) ?? true)) return;
  verifier.update(data);
  see('verify', () => verifier.verify(signature));
}

function agreed({ J, see }, name, own, peer) {
  const agreement = J.KeyAgreement.getInstance(name);
  if (!see('init', () => agreement.init(own) ?? true)) return;
  if (see('doPhase', () => agreement.doPhase(peer, true) ?? true)) see('secret', () => agreement.generateSecret());
}

function* names() {
  const digests = ['NONE', 'MD5', 'SHA1', 'SHA224', 'SHA256', 'SHA384', 'SHA512', 'SHA512/256', 'SHA3-224', 'SHA3-512'];
  const signatures = digests.flatMap((digest) =>
    ['DSA', 'ECDSA'].flatMap((cipher) => [`${digest}with${cipher}`, `${digest}with${cipher}inP1363Format`]),
  );
  const keys = [
    ...[
      'EC',
      'EllipticCurve',
      'ECDSA',
      'ECDH',
      'EdDSA',
      'Ed25519',
      'ed448',
      'XDH',
      'X25519',
      'X448',
      'DSA',
      'DH',
      'DiffieHellman',
    ],
    ...[
      '1.2.840.10045.2.1',
      'OID.1.3.101.110',
      '1.3.101.113',
      '1.2.840.10040.4.1',
      '1.3.14.3.2.12',
      '1.2.840.113549.1.3.1',
    ],
  ];
  const aliases = [
    'RawDSA',
    'DSS',
    'SHA/DSA',
    'DSAWithSHA1',
    '1.3.14.3.2.27',
    '1.2.840.10045.4.3.2',
    '2.16.840.1.101.3.4.3.12',
  ];
  for (const type of [
    'KeyFactory',
    'KeyPairGenerator',
    'KeyAgreement',
    'AlgorithmParameters',
    'AlgorithmParameterGenerator',
    'Signature',
  ]) {
    yield {
      id: `names of ${type}`,
      run({ J, see }) {
        for (const name of type === 'Signature' ? [...keys, ...aliases, ...signatures] : keys) {
          see(name, () => {
            const provider = J[type].getInstance(name).getProvider();
            const service = provider.getService(type, name);
            const attributes = ['ImplementedIn', 'KeySize', 'SupportedKeyClasses', 'SupportedCurves'];
            return [
              provider.getName(),
              service.getAlgorithm(),
              ...attributes.map((each) => service.getAttribute(each)),
            ].join();
          });
        }
      },
    };
  }
}

function* specs() {
  yield {
    id: 'the specs of curves',
    run({ J, see }) {
      const field = new J.ECFieldFp(23n);
      const [curve, point] = [new J.EllipticCurve(field, 1n, 1n), new J.ECPoint(3n, 10n)];
      const infinity = J.ECPoint.POINT_INFINITY;
      for (const p of [0n, -5n, 1n, 255n, null]) see(`field ${p}`, () => new J.ECFieldFp(p).getFieldSize());
      for (const a of [-1n, 0n, 22n, 23n, null]) see(`a ${a}`, () => new J.EllipticCurve(field, a, 1n).getA());
      for (const [n, h] of [
        [0n, 1],
        [7n, 0],
        [7n, 4],
        [null, 1],
      ])
        see(`order ${n} ${h}`, () => new J.ECParameterSpec(curve, point, n, h).getCofactor());
      for (const polynomial of [0b10011n, 0b11111n, 0b10010n, 0b10111n]) {
        see(`F2m ${polynomial}`, () => new J.ECFieldF2m(4, polynomial).getReductionPolynomial());
      }
      see('normal basis', () => new J.ECFieldF2m(4).getReductionPolynomial());
      see('seed', () => new J.EllipticCurve(field, 1n, 1n, hex('0102')).getSeed());
      see('equal curves', () => curve.equals(new J.EllipticCurve(new J.ECFieldFp(23n), 1n, 1n, hex('01'))));
      see('points', () =>
        [point.equals(new J.ECPoint(3n, 10n)), infinity.equals(new J.ECPoint(0n, 0n)), infinity.getAffineX()].join(),
      );
      see('infinity', () => new J.ECPublicKeySpec(infinity, new J.ECParameterSpec(curve, point, 7n, 4)));
      see('no params', () => new J.ECPrivateKeySpec(1n, null));
      see('no name', () => new J.ECGenParameterSpec(null));
      for (const size of [0, 255, 256])
        see(`context ${size}`, () => new J.EdDSAParameterSpec(true, new Uint8Array(size)).getContext().get());
      see('no context', () => new J.EdDSAParameterSpec(false).getContext().get());
      for (const sizes of [
        [1024, 160],
        [1024, 224],
        [2048, 256, 255],
        [3072, 256, 300],
        [512, 160],
      ]) {
        see(`DSA ${sizes}`, () => new J.DSAGenParameterSpec(...sizes).getSeedLength());
      }
    },
  };
  yield {
    id: 'EC parameters',
    run({ J, see }) {
      const filled = (source) => {
        const parameters = J.AlgorithmParameters.getInstance('EC');
        parameters.init(source);
        return parameters;
      };
      const numbers = (spec) =>
        [
          spec.getCurve().getField().getP(),
          spec.getCurve().getA(),
          spec.getCurve().getB(),
          spec.getGenerator().getAffineX(),
          spec.getGenerator().getAffineY(),
          spec.getOrder(),
          spec.toString(),
        ].join();
      for (const name of [
        'secp256r1',
        'nist p-384',
        '1.3.132.0.35',
        'X9.62 prime256v1',
        'prime256v1',
        'P-256',
        'secp256k1',
        'NIST P-192',
        'secp224r1',
        'brainpoolP256r1',
        'brainpoolP384r1',
        'brainpoolP512r1',
        '',
      ]) {
        see(name, () => numbers(curveSpec(J, name)));
        see('named', () => filled(curveSpec(J, name)).getParameterSpec(J.ECGenParameterSpec).getName());
        see('shown', () => filled(filled(curveSpec(J, name)).getEncoded()).toString());
      }
      const spec = curveSpec(J, 'secp256r1');
      for (const h of [1, 2])
        see(`spelt out ${h}`, () =>
          filled(new J.ECParameterSpec(spec.getCurve(), spec.getGenerator(), spec.getOrder(), h)).getEncoded(),
        );
      for (const bytes of ['', '0500', '06032b6570', '3003020101', '06052b8104002200'])
        see(bytes, () => filled(hex(bytes)).getEncoded());
      see('another spec', () => filled(J.NamedParameterSpec.X25519));
      see('as another spec', () => filled(spec).getParameterSpec(J.IvParameterSpec));
    },
  };
  yield {
    id: 'DSA and DH parameters',
    run({ J, see }) {
      const sources = [
        new J.DSAParameterSpec(23n, 11n, 4n),
        new J.DHParameterSpec(23n, 5n),
        new J.DHParameterSpec(23n, 5n, 3),
      ];
      for (const name of ['DSA', 'DH']) {
        for (const source of [
          ...sources,
          ...['3006020117020105', '3009020117020105020103', '300c020117020105020103020101', '3003020117', '0500'].map(
            hex,
          ),
        ]) {
          const parameters = J.AlgorithmParameters.getInstance(name);
          see(name, () => (parameters.init(source), parameters.getEncoded()));
          see('as DH', () => parameters.getParameterSpec(J.DHParameterSpec).getL());
          see('as DSA', () => parameters.getParameterSpec(J.DSAParameterSpec).getQ());
        }
      }
    },
  };
}

function* generators() {
  const sizes = {
    EC: [0, 111, 112, 160, 192, 224, 239, 255, 256, 320, 384, 512, 521, 571, 572],
    EdDSA: [255, 256, 448, 456],
    Ed25519: [255, 448],
    X448: [255, 448],
    XDH: [0, 255, 256, 448],
    DSA: [448, 512, 520, 576, 768, 1024, 1088, 2048, 3072, 4096],
    DH: [448, 512, 520, 576, 768, 1024, 1088, 1536, 2048, 3072, 4096, 5120, 6144, 8192, 8256],
  };
  for (const [algorithm, all] of Object.entries(sizes)) {
    yield {
      id: `${algorithm} pairs by size and by spec`,
      run({ J, see, rng }) {
        const [dh, dsa] = ['DH 1024', 'DSA 1024'].map((kind) => pairOf(J, rng, kind)[0].getParams());
        const specs = [
          ...['secp384r1', 'secp256k1', 'X25519', 'nope'].map((name) => new J.ECGenParameterSpec(name)),
          ...['secp256r1', 'ed25519', 'Ed448', 'x25519', 'X448', '1.3.101.111', 'OID.1.3.101.112'].map(
            (name) => new J.NamedParameterSpec(name),
          ),
          ...['secp256r1', 'secp256k1'].map((name) => curveSpec(J, name)),
          ...[0, -1, 100, 1024, 1025].map((l) => new J.DHParameterSpec(dh.getP(), dh.getG(), l)),
          new J.DHParameterSpec(23n, 5n),
          new J.DSAParameterSpec(dsa.getP(), dsa.getQ(), dsa.getG()),
          new J.DSAParameterSpec(23n, 11n, 4n),
          new J.DSAParameterSpec(dsa.getP(), dsa.getQ() >> 1n, dsa.getG()),
        ];
        [...all, ...specs].forEach((setting, i) => {
          const generator = J.KeyPairGenerator.getInstance(algorithm);
          if (
            !see(
              `initialize ${all[i] ?? `spec ${i - all.length}`}`,
              () => generator.initialize(setting, seeded(J, rng)) ?? true,
            )
          )
            return;
          see('pair', () => {
            const pair = generator.generateKeyPair();
            return concat(pair.getPublic().getEncoded(), pair.getPrivate().getEncoded());
          });
        });
        see(
          'by default',
          () => J.KeyPairGenerator.getInstance(algorithm).generateKeyPair().getPublic().getEncoded().length >> 4,
        );
      },
    };
  }
  for (const algorithm of ['DSA', 'DH']) {
    yield {
      id: `new ${algorithm} groups`,
      run({ J, see, rng }) {
        const specs = [
          [512, 200],
          [512, 0],
          [512, -1],
          [512, 512],
          [520, 200],
        ].map((each) => new J.DHGenParameterSpec(...each));
        for (const setting of [448, 512, 520, 1536, 4096, ...specs, new J.DSAGenParameterSpec(1024, 160, 200)]) {
          const generator = J.AlgorithmParameterGenerator.getInstance(algorithm);
          if (see('init', () => generator.init(setting, seeded(J, rng)) ?? true))
            see('group', () => generator.generateParameters().getEncoded());
        }
      },
    };
  }
}

const KEY_SPECS = ['EC', 'EdEC', 'XEC', 'DSA', 'DH'].flatMap((kind) => [
  `${kind}PublicKeySpec`,
  `${kind}PrivateKeySpec`,
]);

function* keys() {
  for (const kind of Object.keys(KINDS)) {
    yield {
      id: `${kind} keys`,
      run({ J, see, rng }) {
        const [factory, [open, secret]] = [factoryOf(J, kind), pairOf(J, rng, kind)];
        const wrapping = new J.SecretKeySpec(rng.bytes(16), 'AES');
        for (const [key, generate, type] of [
          [open, 'generatePublic', PUBLIC_KEY],
          [secret, 'generatePrivate', PRIVATE_KEY],
        ]) {
          see('named', () => `${key.getAlgorithm()} ${key.getFormat()}`);
          for (const name of [...KEY_SPECS, 'X509EncodedKeySpec', 'PKCS8EncodedKeySpec']) {
            const spec = see(name, () => factory.getKeySpec(key, J[name]));
            if (!spec) continue;
            for (const each of ['generatePublic', 'generatePrivate']) see(each, () => factory[each](spec).getEncoded());
            see('equal', () => factory[generate](spec).equals(key));
          }
          for (const other of ['EC', 'EdDSA', 'Ed25519', 'XDH', 'X448', 'DSA', 'DH', 'RSA']) {
            see(`translated by ${other}`, () => J.KeyFactory.getInstance(other).translateKey(key).getEncoded());
          }
          const wrapped = cipherFor(J, 'AESWrapPad', null, WRAP, wrapping).wrap(key);
          for (const other of [key.getAlgorithm(), 'EC', 'Ed25519', 'X448']) {
            see(`unwrapped as ${other}`, () =>
              cipherFor(J, 'AESWrapPad', null, UNWRAP, wrapping).unwrap(wrapped, other, type).equals(key),
            );
          }
        }
      },
    };
    yield {
      id: `${kind} keys, damaged`,
      run({ J, see, rng }) {
        const [factory, [open, secret]] = [factoryOf(J, kind), pairOf(J, rng, kind)];
        const damaged = (bytes) => [
          EMPTY,
          bytes.subarray(0, -1),
          concat(bytes, hex('00')),
          flipBit(bytes, 0),
          flipBit(bytes, -1),
        ];
        for (const bytes of damaged(open.getEncoded()))
          see('public', () => factory.generatePublic(new J.X509EncodedKeySpec(bytes)).getEncoded());
        for (const bytes of damaged(secret.getEncoded()))
          see('private', () => factory.generatePrivate(new J.PKCS8EncodedKeySpec(bytes)).getEncoded());
      },
    };
  }
  yield {
    id: 'EC keys in other forms',
    run({ J, see, rng }) {
      const [factory, [open]] = [factoryOf(J, 'P-256'), pairOf(J, rng, 'P-256')];
      const [point, scalar] = [open.getEncoded().subarray(-65), rng.bytes(32).fill(1, 0, 1)];
      const [curve, unknown] = [hex('06082a8648ce3d030107'), hex('06032a0304')];
      const identifier = (parameters) => der(0x30, hex('06072a8648ce3d0201'), parameters);
      const points = [
        point,
        hex('00'),
        concat(hex('02'), point.subarray(1, 33)),
        concat(hex('06'), point.subarray(1)),
        point.subarray(0, 63),
        concat(point, hex('0000')),
      ];
      for (const [parameters, bytes] of [
        ...points.map((each) => [curve, each]),
        [unknown, point],
        [EMPTY, point],
        [hex('0500'), point],
      ]) {
        see('public', () =>
          factory
            .generatePublic(new J.X509EncodedKeySpec(der(0x30, identifier(parameters), der(3, hex('00'), bytes))))
            .getEncoded(),
        );
      }
      const [version, octets, inner, held] = [
        hex('020101'),
        der(4, scalar),
        der(0xa0, curve),
        der(0xa1, der(3, hex('00'), point)),
      ];
      for (const fields of [
        [version, octets, inner, held],
        [version, octets, held],
        [version, der(4, scalar.subarray(1))],
        [version, der(4, hex('00'), scalar)],
        [hex('020100'), octets],
        [version],
        [version, octets, hex('0500')],
      ]) {
        for (const [outer, extras] of [
          ['020100', EMPTY],
          ['020100', hex('a000')],
          ['020101', der(0x81, hex('00'), point)],
        ]) {
          const encoded = der(0x30, hex(outer), identifier(curve), der(4, der(0x30, ...fields)), extras);
          const key = see('private', () => factory.generatePrivate(new J.PKCS8EncodedKeySpec(encoded)));
          if (key) see('read', () => `${key.getS()} ${key.getEncoded()}`);
        }
      }
    },
  };
  yield {
    id: 'EdDSA and XDH keys in other forms',
    run({ J, see, rng }) {
      for (const [kind, oid, Private, getter] of [
        ['Ed25519', '06032b6570', J.EdECPrivateKeySpec, 'getBytes'],
        ['X25519', '06032b656e', J.XECPrivateKeySpec, 'getScalar'],
      ]) {
        const [factory, bytes] = [factoryOf(J, kind), rng.bytes(32).fill(0xff, 31)];
        for (const identifier of [der(0x30, hex(oid)), der(0x30, hex(oid), hex('0500'))]) {
          const open = see('public', () =>
            factory.generatePublic(new J.X509EncodedKeySpec(der(0x30, identifier, der(3, hex('00'), bytes)))),
          );
          if (open)
            see(
              'read',
              () =>
                `${open.getEncoded()} ${kind === 'X25519' ? open.getU() : [open.getPoint().isXOdd(), open.getPoint().getY()]}`,
            );
          for (const [version, tail] of [
            ['020100', EMPTY],
            ['020101', der(0x81, hex('00'), bytes)],
          ]) {
            const encoded = der(0x30, hex(version), identifier, der(4, der(4, bytes)), tail);
            const key = see('private', () => factory.generatePrivate(new J.PKCS8EncodedKeySpec(encoded)));
            if (key) see('read', () => concat(key[getter]().get(), key.getEncoded()));
          }
        }
        for (const name of [kind, 'Ed448', 'X448', 'nope']) {
          for (const size of [31, 32, 33])
            see(`${name} ${size}`, () =>
              factory.generatePrivate(new Private(new J.NamedParameterSpec(name), rng.bytes(size))).getEncoded(),
            );
        }
      }
      for (const u of [9n, -1n, 2n ** 255n + 3n, 2n ** 300n]) {
        see(`u ${u}`, () =>
          factoryOf(J, 'X25519').generatePublic(new J.XECPublicKeySpec(J.NamedParameterSpec.X25519, u)).getEncoded(),
        );
      }
    },
  };
}

function* signatures() {
  for (const kind of kindsWith(2).filter((each) => !each.startsWith('Ed'))) {
    const cipher = kind.startsWith('DSA') ? 'DSA' : 'ECDSA';
    for (const form of ['', 'inP1363Format']) {
      yield {
        id: `${kind} signatures ${form}`.trim(),
        run(context) {
          const { J, rng } = context;
          const [open, secret] = pairOf(J, rng, kind);
          for (const digest of ['NONE', 'SHA1', 'SHA224', 'SHA256', 'SHA512', 'SHA3-384']) {
            const [name, data] = [`${digest}with${cipher}${form}`, rng.bytes(20)];
            const signature = signed(context, name, secret, data, seeded(J, rng));
            if (signature) verified(context, name, open, data, signature);
          }
        },
      };
    }
  }
  for (const kind of kindsWith(2)) {
    const name = KINDS[kind][2];
    yield {
      id: `${kind} signs for the other side, and again`,
      crosses: true,
      run({ J, peer, see, rng }) {
        const [open, secret] = pairOf(J, rng, kind);
        const [signer, verifier] = [J, peer].map((side) => side.Signature.getInstance(name));
        signer.initSign(secret);
        verifier.initVerify(factoryOf(peer, kind).generatePublic(new peer.X509EncodedKeySpec(open.getEncoded())));
        for (const data of [rng.bytes(300), EMPTY, rng.bytes(1)]) {
          for (const piece of pieces(data, rng)) signer.update(piece);
          const signature = signer.sign();
          for (const message of [concat(data, hex('00')), data])
            see('verify', () => (verifier.update(message), verifier.verify(signature)));
        }
      },
    };
    yield {
      id: `${kind} signatures with the wrong key`,
      run(context) {
        for (const key of ['P-256', 'Ed25519', 'X25519', 'DSA 1024', 'DH 1024'].filter((each) => each !== kind)) {
          const [open, secret] = pairOf(context.J, context.rng, key);
          const signature = context.J.Signature.getInstance(kind.startsWith('Ed') ? kind : name);
          context.see(key, () => signature.initSign(secret));
          context.see(key, () => signature.initVerify(open));
        }
      },
    };
  }
  for (const kind of ['P-256', 'DSA 1024']) {
    yield {
      id: `${kind} malformed signatures`,
      run(context) {
        const { J, rng } = context;
        const [[open, secret], name, data] = [pairOf(J, rng, kind), KINDS[kind][2], rng.bytes(9)];
        const order = kind === 'P-256' ? open.getParams().getOrder() : open.getParams().getQ();
        const integer = (value) =>
          der(
            2,
            hex(
              value
                .toString(16)
                .replace(/^(..)*.$/, '0$&')
                .replace(/^[89a-f]/, '00$&'),
            ),
          );
        const inputs = [
          '',
          '3006020100020101',
          '30060201ff020101',
          '300702020001020101',
          '308106020101020101',
          '3006020101020101',
          '300602010102010100',
          '3009020101020101020101',
          '30800201010201010000',
          '30050200020101',
        ];
        for (const bytes of inputs) verified(context, name, open, data, hex(bytes));
        for (let i = 0; i < 4; i++) {
          const raw = signed(context, `${name}inP1363Format`, secret, data, seeded(J, rng));
          const halves = [raw.subarray(0, raw.length / 2), raw.subarray(raw.length / 2)];
          const [r, s] = halves.map((half) => BigInt(`0x${Buffer.from(half).toString('hex')}`));
          for (const pair of [
            [r, order - s],
            [r + order, s],
            [r, s + order],
          ])
            verified(context, name, open, data, der(0x30, ...pair.map(integer)));
          verified(context, name, open, data, der(0x30, ...halves.map((half) => der(2, half))));
          verified(context, name, open, data, raw);
          for (const bytes of [
            concat(hex('00'), halves[0], hex('00'), halves[1]),
            raw.subarray(1),
            raw.subarray(2),
            hex('0101'),
          ]) {
            verified(context, `${name}inP1363Format`, open, data, bytes);
          }
        }
      },
    };
    yield {
      id: `${kind} unhashed messages and parameters`,
      run(context) {
        const { J, see, rng } = context;
        const [open, secret] = pairOf(J, rng, kind);
        for (const size of [0, 19, 20, 21, 40, 64, 65])
          signed(context, KINDS[kind][2].replace(/^SHA\d+/, 'NONE'), secret, rng.bytes(size), seeded(J, rng));
        for (const params of [
          null,
          new J.IvParameterSpec(hex('00')),
          new J.ECGenParameterSpec('secp256r1'),
          curveSpec(J, 'secp256r1'),
          curveSpec(J, 'secp384r1'),
        ]) {
          const [before, after] = [0, 1].map(() =>
            J.Signature.getInstance(KINDS[kind][2], kind === 'P-256' ? 'SunEC' : 'SUN'),
          );
          see('before', () => before.setParameter(params));
          see('init', () => before.initVerify(open));
          see('given back', () => before.getParameters()?.getEncoded());
          see('after', () => (after.initSign(secret), after.setParameter(params)));
        }
      },
    };
  }
  yield {
    id: 'private numbers that were read with a sign, or are too large',
    run(context) {
      const { J, see, rng } = context;
      const [curve, group] = ['P-256', 'DSA 1024'].map((kind) => pairOf(J, rng, kind)[0].getParams());
      for (const s of [9n - 2n ** 255n, -5n, curve.getOrder() + 5n, 2n ** 256n + 7n]) {
        const key = factoryOf(J, 'P-256').generatePrivate(new J.ECPrivateKeySpec(s, curve));
        see('encoded', () => key.getEncoded());
        signed(context, 'SHA256withECDSA', key, EMPTY, seeded(J, rng));
      }
      for (const x of [-5n, group.getQ() + 5n]) {
        const spec = new J.DSAPrivateKeySpec(x, group.getP(), group.getQ(), group.getG());
        signed(context, 'SHA256withDSA', factoryOf(J, 'DSA 1024').generatePrivate(spec), EMPTY, seeded(J, rng));
      }
    },
  };
  for (const kind of ['Ed25519', 'Ed448']) {
    yield {
      id: `${kind} variants`,
      run(context) {
        const { J, see, rng } = context;
        const [[open, secret], data] = [pairOf(J, rng, kind), rng.bytes(70)];
        const variants = [false, true].flatMap((prehash) => [[prehash], [prehash, EMPTY], [prehash, rng.bytes(9)]]);
        for (const variant of variants) {
          const params = new J.EdDSAParameterSpec(...variant);
          const signature = signed(context, kind, secret, data, seeded(J, rng), params);
          for (const each of [params, undefined]) verified(context, kind, open, data, signature, each);
        }
        const signer = J.Signature.getInstance(kind);
        signer.initSign(secret);
        for (const params of [new J.EdDSAParameterSpec(true), null, J.NamedParameterSpec.ED448]) {
          see('set', () => signer.setParameter(params));
          see('given back', () => signer.getParameters());
          signer.update(data);
          see('set late', () => signer.setParameter(params));
          see('sign', () => signer.sign());
        }
      },
    };
    yield {
      id: `${kind} malformed signatures and points`,
      run(context) {
        const { J, rng } = context;
        const [[open, secret], data] = [pairOf(J, rng, kind), rng.bytes(9)];
        const signature = signed(context, kind, secret, data, seeded(J, rng));
        const half = signature.length / 2;
        const inputs = [
          EMPTY,
          signature.subarray(1),
          concat(signature, hex('01')),
          concat(signature).fill(0x7f, -1),
          concat(signature).fill(0xff, 0, half),
        ];
        for (const bytes of [...inputs, ...[0, 1, 2, 3, half].map((at) => flipBit(signature, at))])
          verified(context, kind, open, data, bytes);
        for (const y of [2n, 3n, 4n, 5n, 6n, 7n, 2n ** 255n - 1n]) {
          const spec = new J.EdECPublicKeySpec(open.getParams(), new J.EdECPoint(true, y));
          verified(context, kind, factoryOf(J, kind).generatePublic(spec), data, signature);
        }
        for (const y of [0n, 1n]) {
          const ofSmallOrder = new J.EdECPublicKeySpec(open.getParams(), new J.EdECPoint(false, y));
          verified(context, kind, factoryOf(J, kind).generatePublic(ofSmallOrder), data, signature);
        }
      },
    };
  }
}

function* agreements() {
  for (const kind of kindsWith(3)) {
    yield {
      id: `${kind} agreement`,
      run({ J, see, rng }) {
        const [[open, secret], [theirs]] = [pairOf(J, rng, kind), pairOf(J, rng, kind)];
        const agreement = J.KeyAgreement.getInstance(KINDS[kind][3]);
        const phase = () => see('doPhase', () => agreement.doPhase(theirs, true));
        phase();
        see('init with the public key', () => agreement.init(open));
        for (const params of [
          new J.IvParameterSpec(hex('00')),
          open.getParams(),
          J.NamedParameterSpec.X448,
          new J.DHParameterSpec(23n, 5n),
        ]) {
          see('init with parameters', () => agreement.init(secret, params));
        }
        agreement.init(secret, new J.SecureRandom());
        see('too early', () => agreement.generateSecret());
        see('a private key', () => agreement.doPhase(secret, true));
        see('not the last', () => agreement.doPhase(theirs, false).getEncoded());
        see('still too early', () => agreement.generateSecret());
        [phase, phase].forEach((step) => step());
        const output = new Uint8Array(140);
        see('short', () => agreement.generateSecret(output, 110));
        see('into', () => `${agreement.generateSecret(output, 3)} ${output}`);
        see('spent', () => agreement.generateSecret());
        for (const algorithm of ['AES', 'TlsPremasterSecret', 'tlspremastersecret', 'Generic', null]) {
          phase();
          see(algorithm, () => {
            const key = agreement.generateSecret(algorithm);
            return `${key.getAlgorithm()} ${key.getEncoded()}`;
          });
        }
      },
    };
    yield {
      id: `${kind} agreement with other kinds`,
      run(context) {
        const { J, rng } = context;
        const [[open, secret], name] = [pairOf(J, rng, kind), kind.startsWith('X') ? kind : KINDS[kind][3]];
        for (const other of ['P-256', 'X25519', 'X448', 'Ed25519', 'DSA 1024']) {
          const [theirs, wrong] = pairOf(J, rng, other);
          agreed(context, name, secret, theirs);
          agreed(context, name, wrong, open);
        }
      },
    };
  }
  yield {
    id: 'EC points and scalars that are not valid',
    run(context) {
      const { J, see, rng } = context;
      const [factory, [open, secret]] = [factoryOf(J, 'P-256'), pairOf(J, rng, 'P-256')];
      const [params, x, y] = [open.getParams(), open.getW().getAffineX(), open.getW().getAffineY()];
      const signature = signed(context, 'SHA256withECDSA', secret, EMPTY, seeded(J, rng));
      for (const point of [
        [x, y + 1n],
        [0n, 0n],
        [-1n, y],
        [x, params.getCurve().getField().getP()],
        [x << 16n, y],
      ]) {
        const key = see('key', () => factory.generatePublic(new J.ECPublicKeySpec(new J.ECPoint(...point), params)));
        if (!key) continue;
        agreed(context, 'ECDH', secret, key);
        verified(context, 'SHA256withECDSA', key, EMPTY, signature);
      }
      for (const s of [0n, 1n, params.getOrder() - 1n, params.getOrder(), params.getOrder() + 5n])
        agreed(context, 'ECDH', factory.generatePrivate(new J.ECPrivateKeySpec(s, params)), open);
      const known = curveSpec(J, 'secp256k1');
      const [point, scalar] = [
        factory.generatePublic(new J.ECPublicKeySpec(known.getGenerator(), known)),
        factory.generatePrivate(new J.ECPrivateKeySpec(5n, known)),
      ];
      see('on a curve that is only read', () => concat(point.getEncoded(), scalar.getEncoded()));
      agreed(context, 'ECDH', scalar, point);
      signed(context, 'SHA256withECDSA', scalar, EMPTY);
      verified(context, 'SHA256withECDSA', point, EMPTY, signature);
      const unknown = new J.ECParameterSpec(params.getCurve(), open.getW(), params.getOrder(), 1);
      see('on an unknown curve', () => factory.generatePublic(new J.ECPublicKeySpec(open.getW(), unknown)));
    },
  };
  yield {
    id: 'XDH points of small order',
    run(context) {
      const { J, rng } = context;
      const ofOrder8 = [
        325606250916557431795983626356110631294008115727848805560023387167927233504n,
        39382357235489614581723060781553021112529911719440698176882885853963445705823n,
      ];
      for (const kind of ['X25519', 'X448']) {
        const [, secret] = pairOf(J, rng, kind);
        for (const u of [0n, 1n, -1n, 2n, ...ofOrder8]) {
          agreed(
            context,
            'XDH',
            secret,
            factoryOf(J, kind).generatePublic(new J.XECPublicKeySpec(secret.getParams(), u)),
          );
        }
      }
    },
  };
  yield {
    id: 'DH values at the edges, and three sides',
    run(context) {
      const { J, see, rng } = context;
      const [factory, pairs] = [factoryOf(J, 'DH 1024'), [0, 1, 2].map(() => pairOf(J, rng, 'DH 1024'))];
      const [[open, secret]] = pairs;
      const [p, g] = [open.getParams().getP(), open.getParams().getG()];
      for (const y of [-1n, 0n, 1n, 2n, p - 2n, p - 1n, p])
        agreed(context, 'DH', secret, factory.generatePublic(new J.DHPublicKeySpec(y, p, g)));
      for (const x of [-77n, 0n, 1n, p - 1n, p + 5n])
        agreed(context, 'DH', factory.generatePrivate(new J.DHPrivateKeySpec(x, p, g)), open);
      agreed(context, 'DH', secret, factory.generatePublic(new J.DHPublicKeySpec(7n, p, 5n)));
      agreed(
        context,
        'DH',
        factory.generatePrivate(new J.DHPrivateKeySpec(6n, 23n, 5n)),
        factory.generatePublic(new J.DHPublicKeySpec(19n, 23n, 5n)),
      );
      const sides = pairs.map(() => J.KeyAgreement.getInstance('DH'));
      sides.forEach((side, i) => side.init(pairs[i][1]));
      const passed = sides.map((side, i) => side.doPhase(pairs[(i + 2) % 3][0], false));
      sides.forEach((side, i) => see('shared', () => (side.doPhase(passed[(i + 2) % 3], true), side.generateSecret())));
      const leadingZero = J.KeyAgreement.getInstance('DH');
      leadingZero.init(factory.generatePrivate(new J.DHPrivateKeySpec(9n, p, g)));
      for (const algorithm of ['Generic', 'TlsPremasterSecret']) {
        leadingZero.doPhase(factory.generatePublic(new J.DHPublicKeySpec(2n, p, g)), true);
        see(algorithm, () => leadingZero.generateSecret(algorithm).getEncoded());
      }
    },
  };
}

export default function* () {
  for (const cases of [names, specs, generators, keys, signatures, agreements]) yield* cases();
}
