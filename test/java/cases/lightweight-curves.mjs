// The lightweight API's curves, points, signers, agreements and SM2.
import { numberOf, seeAll } from '../bc-curve-steps.mjs';
import { seeded } from '../rsa-steps.mjs';
import { EMPTY, concat, flipBit, hex, pieces, utf8 } from '../steps.mjs';

const TABLES = [
  'SECNamedCurves',
  'NISTNamedCurves',
  'X962NamedCurves',
  'TeleTrusTNamedCurves',
  'GMNamedCurves',
  'CustomNamedCurves',
  'ECNamedCurveTable',
];
const NAMES = [
  ...['160k1', '160r1', '192k1', '192r1', '224k1', '224r1', '256k1', '256r1', '384r1', '521r1'].map(
    (tail) => `secp${tail}`,
  ),
  ...[160, 192, 224, 256, 320, 384, 512].flatMap((bits) => [`brainpoolP${bits}r1`, `brainpoolp${bits}t1`]),
  ...[
    'P-192',
    'p-256',
    'P-521',
    'prime192v1',
    'prime239v1',
    'prime256v1',
    'sm2p256v1',
    'Curve25519',
    'nope',
    '1.3.132.0.10',
  ],
];

/** The curve of the examples in GB/T 32918, which much code still has by its numbers: p, a, b, G and n. */
const EXAMPLE = [
  0x8542d69e4c044f18e8b92435bf6ff7de457283915c45517d722edb8b08f1dfc3n,
  0x787968b4fa32c3fd2417842e73bbfeff2f3c848b6831d7e0ec65228b3937e498n,
  0x63e4c6d3b23b0c849cf84241484bfe48f61d59a5b16ba06e6e12d1da27c5249an,
  0x421debd61b62eab6746434ebc3cc315e32220b3badd50bdc4c4e6c147fedd43dn,
  0x0680512bcbb42c07d47349d2153b70c4e5d7fdfcbfa36ea1a85841b9e46e09a2n,
  0x8542d69e4c044f18e8b92435bf6ff7dd297720630485628d5ae74ee7c32e79b7n,
];

function domainOf(L, name) {
  if (name !== 'example') return new L.ECDomainParameters(L.CustomNamedCurves.getByName(name));
  const [p, a, b, x, y, n] = EXAMPLE;
  const curve = new L.ECCurve.Fp(p, a, b);
  return new L.ECDomainParameters(curve, curve.createPoint(x, y), n);
}

function pairOn({ J, L, rng }, name) {
  const generator = new L.ECKeyPairGenerator();
  generator.init(new L.ECKeyGenerationParameters(domainOf(L, name), seeded(J, rng)));
  const pair = generator.generateKeyPair();
  return [pair.getPublic(), pair.getPrivate()];
}

function useSigner({ see, rng }, signer, secret, open) {
  const data = rng.bytes(50);
  const feed = () => pieces(data, rng).forEach((piece) => signer.update(piece, 0, piece.length));
  signer.init(true, secret);
  signer.update(7);
  signer.reset();
  const [signature] = [0, 1].map(() => (feed(), see('sign', () => signer.generateSignature())));
  for (const given of [signature, flipBit(signature, -1), signature.subarray(1), EMPTY]) {
    signer.init(false, open);
    feed();
    see('verify', () => signer.verifySignature(given));
  }
}

export default function* () {
  yield {
    id: 'tables of curves',
    run({ L, see }) {
      for (const name of NAMES) {
        for (const table of TABLES) {
          const oid = L[table].getOID(name);
          if (oid) see('identifier', () => `${oid.getId()} ${L[table].getName(oid)} ${L[table].getByOID(oid).getN()}`);
          see(
            `${table} ${name}`,
            (found = L[table].getByName(name)) =>
              found &&
              [
                found.getN(),
                found.getH(),
                found.getSeed(),
                found.getG().getEncoded(false),
                found.getCurve().getB().getEncoded(),
              ].join(' '),
          );
        }
      }
    },
  };
  for (const name of ['secp256k1', 'secp224r1', 'sm2p256v1', 'curve25519', 'example']) {
    yield {
      id: `points on ${name}`,
      run(context) {
        const { L, see, rng } = context;
        const domain = domainOf(L, name);
        const [curve, g, n] = [domain.getCurve(), domain.getG(), domain.getN()];
        const [p, zero] = [g.multiply(numberOf(rng.bytes(20))).normalize(), curve.getInfinity()];
        const shown = (label, make) => see(label, () => make().getEncoded(false));
        for (const k of [0n, 1n, -5n, n, n + 1n, numberOf(rng.bytes(70))])
          for (const base of [g, p]) shown('multiple', () => base.multiply(k));
        for (const other of [g, p, p.negate(), zero])
          for (const method of ['add', 'subtract']) shown(method, () => p[method](other));
        shown('twice', () => p.twice());
        shown('comb', () => new L.FixedPointCombMultiplier().multiply(g, 77n));
        shown('sum', () => L.ECAlgorithms.sumOfTwoMultiplies(g, 3n, p, n - 4n));
        seeAll(
          context,
          p,
          'getAffineXCoord.toBigInteger',
          'getYCoord.getEncoded',
          'getXCoord.toString',
          'getRawYCoord.testBitZero',
          'isValid',
        );
        seeAll(context, zero, 'isInfinity', 'isValid', 'toString', 'getXCoord');
        seeAll(
          context,
          curve,
          'getFieldSize',
          'getOrder',
          'getCofactor',
          'getA.toBigInteger',
          'getField.getCharacteristic',
        );
        const [short, long] = [p.getEncoded(true), p.getEncoded(false)];
        const forms = [
          short,
          flipBit(short, 0),
          long,
          ...['06', '07', '05'].map((form) => concat(hex(form), long.subarray(1))),
        ];
        for (const bytes of [
          ...forms,
          hex('00'),
          flipBit(long, -1),
          long.subarray(0, -1),
          flipBit(short, -1),
          flipBit(short, -2),
        ]) {
          shown('decoded', () => curve.decodePoint(bytes));
        }
        const off = curve.createPoint(1n, 2n);
        see('off', () => `${off.isValid()} ${off.equals(p)} ${p.equals(curve.decodePoint(short))}`);
        shown('validated', () => curve.validatePoint(1n, 2n));
        shown('negative', () => curve.createPoint(-1n, 2n));
        for (const q of [off, zero, domainOf(L, 'secp384r1').getG(), null])
          see('key', () => new L.ECPublicKeyParameters(q, domain));
        for (const d of [0n, n, -1n, null]) see('scalar', () => new L.ECPrivateKeyParameters(d, domain));
        see('bytes', (converter = new L.X9IntegerConverter()) =>
          converter.integerToBytes(n >> 9n, 1 + converter.getByteLength(curve)),
        );
      },
    };
    yield {
      id: `ECDSA and ECDH on ${name}`,
      run(context) {
        const { J, L, see, rng } = context;
        const [[open, secret], [peer]] = [pairOn(context, name), pairOn(context, name)];
        see('key', () => `${secret.getD()} ${open.getQ().getEncoded(true)}`);
        const signers = [
          new L.ECDSASigner(),
          ...[new L.SHA1Digest(), new L.SHA512Digest()].map(
            (digest) => new L.ECDSASigner(new L.HMacDSAKCalculator(digest)),
          ),
        ];
        for (const signer of signers) {
          const hash = rng.bytes(rng.pick([0, 20, 32, 70]));
          signer.init(true, new L.ParametersWithRandom(secret, seeded(J, rng)));
          const [r, s] = signer.generateSignature(hash);
          signer.init(false, open);
          see('signature', () => `${r} ${s}`);
          see('verify', () =>
            [s, signer.getOrder() - s, 0n, s + 1n].map((each) => signer.verifySignature(hash, r, each)).join(),
          );
        }
        const whole = new L.DSADigestSigner(new L.ECDSASigner(), new L.SHA256Digest(), L.PlainDSAEncoding.INSTANCE);
        useSigner(context, whole, new L.ParametersWithRandom(secret, seeded(J, rng)), open);
        const agreement = new L.ECDHBasicAgreement();
        agreement.init(secret);
        see('agreed', () => `${agreement.getFieldSize()} ${agreement.calculateAgreement(peer)}`);
        see('another curve', () => agreement.calculateAgreement(pairOn(context, 'secp192k1')[0]));
      },
    };
  }
  for (const name of ['sm2p256v1', 'example']) {
    yield {
      id: `SM2 on ${name}`,
      run(context) {
        const { J, L, see, rng } = context;
        const [open, secret] = pairOn(context, name);
        const randomised = (key) => new L.ParametersWithRandom(key, seeded(J, rng));
        const { C1C2C3, C1C3C2 } = L.SM2Engine.Mode;
        for (const engine of [
          new L.SM2Engine(),
          new L.SM2Engine(C1C3C2),
          new L.SM2Engine(new L.SHA1Digest(), C1C2C3),
        ]) {
          engine.init(true, randomised(open));
          const sealed = see('sealed', () => engine.processBlock(rng.bytes(80), 3, 70));
          see('size', () => engine.getOutputSize(70));
          for (const length of [0, 9]) see('range', () => engine.processBlock(new Uint8Array(8), 0, length));
          engine.init(false, secret);
          for (const given of [
            sealed,
            flipBit(sealed, -1),
            flipBit(sealed, 9),
            concat(hex('05'), sealed),
            sealed.subarray(0, -70),
          ]) {
            see('opened', () => engine.processBlock(concat(hex('ff'), given), 1, given.length));
          }
        }
        const named = (key) => new L.ParametersWithID(key, utf8('ALICE123@YAHOO.COM'));
        useSigner(context, new L.SM2Signer(), randomised(secret), open);
        useSigner(context, new L.SM2Signer(L.PlainDSAEncoding.INSTANCE), named(randomised(secret)), named(open));
        useSigner(context, new L.SM2Signer(new L.SHA512Digest()), named(randomised(secret)), open);
      },
    };
  }
  yield {
    id: 'a public key recovered from its signature, as Ethereum has it',
    run(context) {
      const { L, see, rng } = context;
      const [[open, secret], hash] = [pairOn(context, 'secp256k1'), rng.bytes(32)];
      const [domain, converter] = [open.getParameters(), new L.X9IntegerConverter()];
      const signer = new L.ECDSASigner(new L.HMacDSAKCalculator(new L.SHA256Digest()));
      signer.init(true, secret);
      const [[r, s], n] = [signer.generateSignature(hash), domain.getN()];
      const inverse = L.BigIntegers.modOddInverse(n, r);
      for (const form of [2, 3]) {
        const encoded = converter.integerToBytes(r, 1 + converter.getByteLength(domain.getCurve())).fill(form, 0, 1);
        const point = domain.getCurve().decodePoint(encoded);
        const q = L.ECAlgorithms.sumOfTwoMultiplies(
          domain.getG(),
          (-numberOf(hash) * inverse) % n,
          point,
          (s * inverse) % n,
        );
        see('recovered', () => `${point.multiply(n).isInfinity()} ${q.equals(open.getQ())} ${q.getEncoded(false)}`);
      }
    },
  };
  yield {
    id: 'curves from numbers, and the encodings of signatures',
    run({ L, see }) {
      for (const q of [2n ** 61n + 1n, 2n ** 1279n - 1n]) see('no prime', () => new L.ECCurve.Fp(q, 1n, 1n));
      see('negative', () => new L.ECCurve.Fp(EXAMPLE[0], -3n, 1n));
      see(
        'classes',
        () => `${new L.SM2P256V1Curve().getQ()} ${new L.SecP256K1Curve().getOrder()} ${L.SecP256K1Curve.q}`,
      );
      const n = 2n ** 17n - 1n;
      for (const { INSTANCE } of [L.StandardDSAEncoding, L.PlainDSAEncoding]) {
        for (const r of [0n, 200n, n - 1n, n, -1n]) see('encoded', () => INSTANCE.encode(n, r, 1n));
      }
      for (const text of ['3006020100020101', '3008020302ffff020101', '300702020001020101', '3006020101020101ff']) {
        see(text, () => L.StandardDSAEncoding.INSTANCE.decode(n, hex(text)).join());
      }
      for (const text of ['000001000002', '0000010002', 'ffffff000001'])
        see(text, () => L.PlainDSAEncoding.INSTANCE.decode(n, hex(text)).join());
    },
  };
  for (const name of ['Ed25519', 'Ed448', 'X25519', 'X448']) {
    yield {
      id: name,
      run(context) {
        const { J, L, see, rng } = context;
        const [Public, Private] = [L[`${name}PublicKeyParameters`], L[`${name}PrivateKeyParameters`]];
        const generator = new L[`${name}KeyPairGenerator`]();
        generator.init(new L[`${name}KeyGenerationParameters`](seeded(J, rng)));
        const [pair, size] = [generator.generateKeyPair(), Public.KEY_SIZE];
        seeAll(
          context,
          pair,
          'getPublic.getEncoded',
          'getPrivate.getEncoded',
          'getPrivate.isPrivate',
          'getPublic.isPrivate',
        );
        const secret = new Private(rng.bytes(size + 2), 2);
        see('derived', (output = new Uint8Array(size + 1)) => (secret.generatePublicKey().encode(output, 1), output));
        for (const Key of [Public, Private]) see('short', () => new Key(new Uint8Array(size - 1)));
        if (name.startsWith('Ed')) {
          const signer = name === 'Ed448' ? new L.Ed448Signer(rng.bytes(3)) : new L.Ed25519Signer();
          see('not ready', () => signer.generateSignature());
          return useSigner(context, signer, secret, secret.generatePublicKey());
        }
        const agreement = new L[`${name}Agreement`]();
        agreement.init(secret);
        for (const peer of [pair.getPublic(), new Public(new Uint8Array(size))]) {
          see(
            'agreed',
            (output = new Uint8Array(agreement.getAgreementSize() + 1)) => (
              agreement.calculateAgreement(peer, output, 1),
              output
            ),
          );
          see('by the key', (output = new Uint8Array(size + 1)) => (secret.generateSecret(peer, output, 1), output));
        }
      },
    };
  }
}
