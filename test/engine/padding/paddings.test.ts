import { Cipher, SecretKeySpec, SecureRandom } from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import * as lightweight from 'jca-ts/lightweight';
import { pkcs7 } from '../../../src/engine/padding/paddings.js';
import { fromHex, sample, toHex } from '../../support.js';

test('PKCS#7 writes its count (RFC 5652, section 6.3) and nothing beyond', () => {
  const bytes = fromHex('aaaaaaaaaaaa');
  pkcs7.add(bytes, 1, 3);
  expect(toHex(bytes)).toBe('aa030303aaaa');
});

test.each(['PKCS7', 'X923', 'ISO10126d2', 'ISO7816d4', 'ZeroByte', 'TBC'])('%s leaves a full block alone', (name) => {
  const block = sample(8);
  expect(new lightweight[`${name}Padding`]().addPadding(block, 8)).toBe(0);
  expect(block).toEqual(sample(8));
});

test.each(['ISO10126', 'X9.23'])("BC's %s padding asks for an int for each byte", (name) => {
  class Counting extends SecureRandom {
    override nextBytes(bytes) {
      bytes.forEach((_, i) => (bytes[i] = i + 1));
    }
  }
  const [key, bc] = [new SecretKeySpec(sample(8), 'DES'), new BouncyCastleProvider()];
  const [padding, bare] = [name, 'No'].map((each) => Cipher.getInstance(`DES/ECB/${each}Padding`, bc));
  padding.init(Cipher.ENCRYPT_MODE, key, new Counting());
  bare.init(Cipher.DECRYPT_MODE, key);
  expect(toHex(bare.doFinal(padding.doFinal()))).toBe('0404040404040408');
});
