import fc from 'fast-check';
import * as L from 'jca-ts/lightweight';
import { createECDH, getCurves } from 'node:crypto';
import { bcCurves } from '../../../src/engine/ec/curve-numbers.js';
import { decodePublicPoint } from '../../../src/engine/ec/domain.js';
import { parametersOf } from '../../../src/engine/ec/named-curves.js';
import { modInverse } from '../../../src/lang/modular.js';
import { SEED, toHex } from '../../support.js';

const OPENSSL_NAMES = { secp192r1: 'prime192v1', secp256r1: 'prime256v1', sm2p256v1: 'SM2' };
const opensslName = (name) => OPENSSL_NAMES[name] ?? name;

test.each(bcCurves().filter(({ name }) => getCurves().includes(opensslName(name))))(
  '$name has the generator and the order that OpenSSL has',
  (named) => {
    const [{ name, n }, g] = [named, parametersOf(named).getG()];
    const peer = createECDH(opensslName(name));
    peer.setPrivateKey((n - 2n).toString(16).padStart(132, '0'), 'hex');
    expect(toHex(g.twice().negate().getEncoded())).toBe(peer.getPublicKey('hex'));
  },
);

describe('a curve that is known by its numbers alone', () => {
  // The curve of secp160r2, which no table here has.
  const p = 0xfffffffffffffffffffffffffffffffeffffac73n;
  const n = 0x0100000000000000000000351ee786a818f3a1a16bn;
  const curve = new L.ECCurve.Fp(p, p - 3n, 0xb4e134d3fb59eb8bab57274904664d5af50388ban);
  const g = curve.decodePoint(Buffer.from('0252dcb034293a117e1f4ff11b30f7199d3144ce6d', 'hex'));

  test('multiplies by any scalar as addition would', () => {
    const scalars = fc.bigInt(-(n << 20n), n << 20n);
    const property = fc.property(scalars, scalars, (a, b) =>
      g
        .multiply(a)
        .add(g.multiply(b))
        .equals(g.multiply(a + b)),
    );
    fc.assert(property, { seed: SEED, numRuns: 4 });
    expect(g.multiply(n).isInfinity()).toBe(true);
  });

  test('takes no key under a wrong order', () => {
    const keyUnder = (order) => () => new L.ECPrivateKeyParameters(2n, new L.ECDomainParameters(curve, g, order));
    expect(keyUnder(n)().getD()).toBe(2n);
    for (const order of [5n, n - 2n, 4n * n, 1n << 100_000n]) expect(keyUnder(order)).toThrow(/not the order/);
  });

  test('refuses to reckon with a point that is off it', () => {
    const off = curve.createPoint(1n, 2n);
    expect(() => off.multiply(5n)).toThrow(L.IllegalStateException);
    expect(() => g.add(off)).toThrow(L.IllegalStateException);
  });
});

describe('curve25519, whose cofactor is 8', () => {
  const named = L.CustomNamedCurves.getByName('curve25519');
  const [curve, p] = [named.getCurve(), named.getCurve().getQ()];
  // A curve that is told no order takes any point.
  const lax = new L.ECCurve.Fp(p, curve.getA().toBigInteger(), curve.getB().toBigInteger());
  const g = lax.decodePoint(named.getG().getEncoded());
  const domains = [new L.ECDomainParameters(named), new L.ECDomainParameters(lax, g, named.getN(), 1n)];
  const fromMontgomery = (u) =>
    lax.decodePoint(Buffer.from(`02${((u + 486662n * modInverse(3n, p)!) % p).toString(16).padStart(64, '0')}`, 'hex'));
  const [ofOrder2, ofOrder4, ofOrder8] = [
    0n,
    1n,
    0xb8495f16056286fdb1329ceb8d09da6ac49ff1fae35616aeb8413b7c7aebe0n,
  ].map(fromMontgomery);

  test.each(Object.entries({ ofOrder2, ofOrder4, ofOrder8, mixed: ofOrder8.add(g) }))(
    'takes no point %s',
    (_, point) => {
      expect(() => curve.decodePoint(point.getEncoded())).toThrow(L.IllegalArgumentException);
      for (const domain of domains) {
        expect(() => new L.ECPublicKeyParameters(point, domain)).toThrow(/subgroup/);
        expect(() => decodePublicPoint(domain.group(), point.getEncoded(true))).toThrow(/subgroup/);
      }
    },
  );
});

test('a scalar and a prime have a limit', () => {
  expect(() =>
    L.GMNamedCurves.getByName('sm2p256v1')
      .getG()
      .multiply(1n << 16384n),
  ).toThrow(/16384 bits/);
  expect(() => new L.ECCurve.Fp((1n << 1279n) - 1n, 1n, 1n)).toThrow(/1042 bits/);
});

test('a point of order 2 is refused, and leaves its curve as it was', () => {
  // y² = x³ + x has p + 1 points, and 65,707 + 1 is 4 times a prime.
  const [p, order] = [65707n, 16427n];
  const outcomes = (curve) => [
    () => curve.validatePoint(0n, 0n),
    () => curve.createPoint(0n, 0n).twice(),
    () => curve.decodePoint(Uint8Array.of(2, 0, 0, 0)),
  ];
  const some = new L.ECCurve.Fp(p, 1n, 0n).decodePoint(Uint8Array.of(2, 0, 0, 2));
  const { x, y } = some.multiply(4n).affine!;
  for (const [i, name] of ['IllegalArgumentException', 'IllegalStateException', 'IllegalArgumentException'].entries()) {
    const curve = new L.ECCurve.Fp(p, 1n, 0n, order, 4n);
    expect(outcomes(curve)[i]).toThrow(expect.objectContaining({ name, message: expect.stringMatching(/subgroup/) }));
    expect(curve.validatePoint(x, y).multiply(order).isInfinity()).toBe(true);
  }
});
