import { toDefiniteForm } from '../../../src/format/asn1/ber.js';
import { OCTET_STRING, SEQUENCE, der } from '../../../src/format/asn1/der.js';
import { concat } from '../../../src/lang/bytes.js';
import { IOException } from '../../../src/lang/exceptions.js';
import { fromHex, sample, toHex } from '../../support.js';

test.each([
  ['DER', '3003020105', '3003020105'],
  ['an indefinite length', '3080 020105 3080 0000 0000', '30050201053000'],
  ['a padded length', '30840000000402810105', '3003020105'],
  ['nested segments', '2480 040101 2403040102 0400 0000', '04020102'],
  ['bytes after the value', '0500 ff', '0500'],
])('rewrites %s', (_, ber, expected) => {
  expect(toHex(toDefiniteForm(fromHex(ber)))).toBe(expected);
});

test('has room where definite lengths are longer than indefinite ones', () => {
  let [ber, expected] = Array(2).fill(der(OCTET_STRING, sample(2 ** 16)));
  for (let depth = 0; depth < 60; depth++) {
    [ber, expected] = [concat(fromHex('3080'), ber, fromHex('0000')), der(SEQUENCE, expected)];
  }
  expect(toHex(toDefiniteForm(ber))).toBe(toHex(expected));
});

test.each(['', '30', '3080', '308000', '0480 0000', '2480 0500 0000', '3002 3080 0000', '0485 0000000000', '1f0100'])(
  'refuses %j',
  (ber) => expect(() => toDefiniteForm(fromHex(ber))).toThrow(IOException),
);
