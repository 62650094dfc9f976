// Keys and signatures that SunEC refuses or mends, where Java would go on.
import * as J from 'jca-ts';
import { sample } from '../../support.js';
import { agreementOf, factoryOf, pairOf, signerOf, verifierOf } from '../shared/asymmetric/support.js';

const data = sample(40);

test('a scalar that stands for zero signs nothing', () => {
  const params = (pairOf('P-256').getPublic() as J.ECPublicKey).getParams();
  for (const s of [0n, params.getOrder(), 2n ** 256n]) {
    const key = factoryOf('P-256').generatePrivate(new J.ECPrivateKeySpec(s, params));
    expect(() => signerOf('P-256', key, data)).toThrow(J.InvalidKeyException);
  }
});

test('a scalar that was read with a sign gives the secret that was meant', () => {
  const peer = pairOf('P-256').getPublic() as J.ECPublicKey;
  const [meant, signed] = [2n ** 255n + 9n, 9n - 2n ** 255n].map((s) =>
    factoryOf('P-256').generatePrivate(new J.ECPrivateKeySpec(s, peer.getParams())),
  );
  expect(agreementOf('P-256', signed, peer).generateSecret()).toEqual(
    agreementOf('P-256', meant, peer).generateSecret(),
  );
});

test.each([
  ['Ed25519', 1n],
  ['Ed25519', 0n],
  ['Ed25519', 0x7a03ac9277fdc74ec6cc392cfa53202a0f67100d760b3cba4fd84d3d706a17c7n],
  ['Ed448', 1n],
  ['Ed448', 0n],
])('an %s key of small order, with y = %d, verifies nothing', (kind, y) => {
  const key = factoryOf(kind).generatePublic(
    new J.EdECPublicKeySpec(new J.NamedParameterSpec(kind), new J.EdECPoint(false, y)),
  );
  // With the neutral point and zero, the equation holds for one message in eight, or more.
  const forged = new Uint8Array(kind === 'Ed448' ? 114 : 64).fill(1, 0, 1);
  for (let size = 0; size < 32; size++) expect(verifierOf(kind, key, sample(size)).verify(forged)).toBe(false);
});

test('an EdDSA signature with a zero after it is refused', () => {
  const pair = pairOf('Ed25519');
  const padded = Uint8Array.of(...signerOf('Ed25519', pair.getPrivate(), data).sign(), 0);
  expect(() => verifierOf('Ed25519', pair.getPublic(), data).verify(padded)).toThrow(J.SignatureException);
});
