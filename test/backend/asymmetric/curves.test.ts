// The contract of the arithmetic, on OpenSSL and on noble and bigint, against the standards' answers and node:crypto.
import { createECDH, createHash, getDiffieHellman } from 'node:crypto';
import { edwardsPublicKey, edwardsSign, edwardsVerify } from '../../../src/backend/asymmetric/edwards.js';
import { dsa, secretPower } from '../../../src/backend/asymmetric/finite-field.js';
import { hasSmallOrder, montgomeryPublicKey, montgomerySecret } from '../../../src/backend/asymmetric/montgomery.js';
import { decodePoint, ecdsa, publicPoint, sharedSecret } from '../../../src/backend/asymmetric/weierstrass.js';
import { type Backend, forceBackend } from '../../../src/backend/choice.js';
import { DEFAULT_GROUPS } from '../../../src/builtin/shared/finite-field/dsa-groups.js';
import { readSignature } from '../../../src/format/key/dss-signature.js';
import { orderSize, standardCurves } from '../../../src/format/key/ec/curves.js';
import { encodePoint } from '../../../src/format/key/ec/encodings.js';
import { ED25519, ED448, X25519, X448 } from '../../../src/format/key/rfc8410/curves.js';
import { fromUnsignedBytes } from '../../../src/lang/bigint.js';
import { IllegalArgumentException, IllegalStateException } from '../../../src/lang/exceptions.js';
import { ProviderException } from '../../../src/lang/security-exceptions.js';
import { fromHex, sample, toHex, utf8 } from '../../support.js';

const sha256 = (bytes) => createHash('sha256').update(bytes).digest();
const [P256] = standardCurves();
/** Its 28 points have a subgroup of 7, and no library knows it. */
const TINY = { p: 23n, a: 1n, b: 1n, gx: 17n, gy: 3n, n: 7n, h: 4n };

describe.each<Backend>(['native', 'plain'])('on %s', (backend) => {
  beforeEach(() => forceBackend(backend));
  afterEach(() => forceBackend(undefined));

  test.each(standardCurves())('$name has the points and secrets of node:crypto', (curve) => {
    const [mine, theirs] = [1, 2].map((seed) => {
      const side = createECDH(curve.name.replace(/secp(192|256)r1/, 'prime$1v1'));
      side.setPrivateKey(sample(orderSize(curve) - 1, seed));
      return side;
    });
    const own = { curve, d: fromUnsignedBytes(mine.getPrivateKey()) };
    expect(toHex(encodePoint(curve, publicPoint(own), true))).toBe(mine.getPublicKey('hex', 'compressed'));
    const peer = { curve, ...decodePoint(curve, theirs.getPublicKey(null, 'compressed')) };
    // OpenSSL takes another way for keys that it has seen.
    for (let i = 0; i < (backend === 'native' ? 2 : 1); i++) {
      expect(toHex(sharedSecret(own, peer).now())).toBe(toHex(mine.computeSecret(theirs.getPublicKey())));
    }
  });

  test('ECDSA gives the signature of RFC 6979, appendix A.2.5, and takes either s', () => {
    const own = { curve: P256, d: 0xc9afa9d845ba75166b5c215767b1d6934e50c3db36e89b127b8a622b120f6721n };
    const [peer, hash] = [{ curve: P256, ...publicPoint(own) }, sha256('sample')];
    const nonces = [0xa6e3c57dd01abe90086538398355dd4c3b17aa873382b0f24d6129493d8aad60n, 0n];
    const { r, s } = ecdsa.sign(own, hash, () => nonces.pop()!);
    expect([r, s]).toEqual([
      0xefd48b2aacb6a8fd1140dd9cd45e81d69d2c877b56aaf991c34d0ea84eaf3716n,
      0xf7cb1c942d657c41d436c7a1b6e29f65f3e900dbb9aff4064dc4ab2f843acda8n,
    ]);
    const verdicts = [s, P256.n - s, s + P256.n, s + 1n, 0n].map((each) => ecdsa.verify(peer, hash, { r, s: each }));
    expect(verdicts).toEqual([true, true, false, false, false]);
    expect(ecdsa.verify({ ...peer, y: peer.y + 1n }, hash, { r, s })).toBe(false);
    expect(() => ecdsa.sign(own, hash, () => 0n)).toThrow(ProviderException);
  });

  test('a curve that is only numbers works too', () => {
    const [own, other] = [3n, 5n].map((d) => ({ curve: TINY, d }));
    const [open, theirs] = [own, other].map((key) => ({ curve: TINY, ...publicPoint(key) }));
    // 3 times 5 is 1, modulo 7.
    expect([sharedSecret(own, theirs).now(), sharedSecret(other, open).now()]).toEqual([
      Uint8Array.of(17),
      Uint8Array.of(17),
    ]);
    expect(
      ecdsa.verify(
        open,
        sha256('a'),
        ecdsa.sign(own, sha256('a'), () => 2n),
      ),
    ).toBe(true);
    expect(() => publicPoint({ curve: { ...TINY, gy: 4n }, d: 2n })).toThrow(IllegalArgumentException);
  });

  test.each([
    [
      ED25519,
      '4ccd089b28ff96da9db6c346ec114e0f5b8a319f35aba624da8cf6ed4fb8a6fb',
      '72',
      '92a009a9f0d4cab8720e820b5f642540a2b27b5416503f8fb3762223ebdb69da',
    ],
    [
      ED448,
      '6c82a562cb808d10d632be89c8513ebf6c929f34ddfa8c9f63c9960ef6e348a3528c8a3fcc2f044e39a3fc5b94492f8f032e7549a20098f95b',
      '',
      '533a37f6bbe457251f023c0d88f976ae2dfb504a843e34d2074fd823d41a591f',
    ],
  ])('$name gives a signature of RFC 8032, section 7', (curve, secret, text, start) => {
    const [own, message] = [{ curve, bytes: fromHex(secret) }, fromHex(text)];
    const [peer, signature] = [edwardsPublicKey(own).now(), edwardsSign(own, message).now()];
    expect(toHex(signature).slice(0, 64)).toBe(start);
    const verdicts = [
      edwardsVerify(peer, message, signature),
      edwardsVerify(peer, utf8('other'), signature),
      edwardsVerify(peer, message, signature, { prehash: true }),
      edwardsVerify(peer, message, signature.subarray(1)),
    ];
    expect(verdicts.map((job) => job.now())).toEqual([true, false, false, false]);
  });

  test.each([
    [X25519, 9, '422c8e7a6227d7bca1350b3e2bb7279f7897b87bb6854b783c60e80311ae3079'],
    [
      X448,
      5,
      '3f482c8a9f19b01e6c46ee9711d9dc14fd4bf67af30765c2ae2b846a4d23a8cd0db897086239492caf350b51f833868b9bc2b3bca9cf4113',
    ],
  ])('$name gives the first iteration of RFC 7748, section 5.2, and no secret of zero', (curve, u, expected) => {
    const [base, zero] = [u, 0].map((first) => ({ curve, bytes: new Uint8Array(curve.size).fill(first, 0, 1) }));
    expect([montgomerySecret(base, base).now(), montgomeryPublicKey(base).now().bytes].map(toHex)).toEqual([
      expected,
      expected,
    ]);
    expect([base, zero].map(hasSmallOrder)).toEqual([false, true]);
    expect(() => montgomerySecret(base, zero).now()).toThrow(IllegalStateException);
  });

  test('powers are those of node:crypto, also for a modulus that OpenSSL refuses', () => {
    const side = getDiffieHellman('modp2');
    const [y, x, p] = [side.generateKeys(), side.getPrivateKey(), side.getPrime()].map(fromUnsignedBytes);
    const powers = [
      secretPower(2n, x, p),
      secretPower(p + 2n, x, p),
      secretPower(2n, 0n, p),
      secretPower(-2n, 3n, 22n),
    ];
    expect(powers).toEqual([y, y, 1n, 14n]);
  });
});

const group = DEFAULT_GROUPS[1024]!;

test.each([
  ['ECDSA', ecdsa, { curve: P256, d: 7n }, { curve: P256, ...publicPoint({ curve: P256, d: 7n }) }],
  ['DSA', dsa, { group, x: 7n }, { group, y: group.g ** 7n % group.p }],
] as [string, typeof dsa, never, never][])(
  "OpenSSL's %s over a message agrees with ours over its hash",
  (_, dss, own, peer) => {
    const message = sample(100);
    const [signer, verifier] = [own, peer].map((key) => dss.startNative!(key, 'SHA-256')!);
    for (const each of [signer, verifier]) each.update(message, 10, 80);
    const hash = sha256(message.subarray(10, 90));
    expect(dss.verify(peer, hash, readSignature('der', signer.sign('der')))).toBe(true);
    expect(verifier.verify(dss.sign(own, hash, () => 12345n))).toBe(true);
    expect(dss.startNative!(own, 'No such digest')).toBeUndefined();
  },
);

test.each(['', '00', '0411', '051103', '041104', '061103', '0202', '042803'])('%j is no point', (bytes) => {
  expect(decodePoint(TINY, fromHex('071103'))).toEqual({ x: 17n, y: 3n });
  expect(() => decodePoint(TINY, fromHex(bytes))).toThrow(IllegalArgumentException);
});
