// Keys that SUN's DSA refuses, where Java would go on.
import * as J from 'jca-ts';
import { sample } from '../../support.js';
import { factoryOf, pairOf, signerOf, verifierOf } from '../shared/asymmetric/support.js';

const data = sample(40);

test('a scalar that stands for zero signs nothing', () => {
  const group = (pairOf('DSA').getPublic() as J.DSAPublicKey).getParams();
  for (const x of [0n, group.getQ()]) {
    const key = factoryOf('DSA').generatePrivate(new J.DSAPrivateKeySpec(x, group.getP(), group.getQ(), group.getG()));
    expect(() => signerOf('DSA', key, data)).toThrow(J.InvalidKeyException);
  }
});

test('a DSA key whose generator and value are 1 verifies nothing', () => {
  const params = (pairOf('DSA').getPublic() as J.DSAPublicKey).getParams();
  const key = factoryOf('DSA').generatePublic(new J.DSAPublicKeySpec(1n, params.getP(), params.getQ(), 1n));
  expect(verifierOf('DSA', key, data).verify(Uint8Array.of(0x30, 6, 2, 1, 1, 2, 1, 1))).toBe(false);
});
