// The answers are those of jaxb-api 2.3.1.
import { ArrayIndexOutOfBoundsException, IllegalArgumentException } from 'jca-ts';
import { DatatypeConverter } from 'jca-ts/util';
import { fromHex, toHex } from '../support.js';

test('prints padded Base64, and hexadecimal in upper case', () => {
  expect(DatatypeConverter.printBase64Binary(fromHex('fbff'))).toBe('+/8=');
  expect(DatatypeConverter.printHexBinary(fromHex('fb0a'))).toBe('FB0A');
});

test.each([
  ['', ''],
  ['QUJD\r\nREVG', '414243444546'],
  ['QQ==QUI=', '414142'],
  ['QU-J_D', '414243'],
  ['QUJDQQ', '414243'],
  ['wczEbWZ-Bw==', 'c1ccc46d6641'],
])('parses %j as %s', (text, hex) => expect(toHex(DatatypeConverter.parseBase64Binary(text))).toBe(hex));

test('refuses what JAXB refuses', () => {
  for (const text of ['QUJDé', 'QUJDQQ=']) {
    expect(() => DatatypeConverter.parseBase64Binary(text)).toThrow(ArrayIndexOutOfBoundsException);
  }
  for (const text of ['abc', '0g', '00 1']) {
    expect(() => DatatypeConverter.parseHexBinary(text)).toThrow(IllegalArgumentException);
  }
  expect(toHex(DatatypeConverter.parseHexBinary('0aFf'))).toBe('0aff');
});
