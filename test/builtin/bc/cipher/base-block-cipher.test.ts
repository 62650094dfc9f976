import { Cipher, IllegalArgumentException, Provider, SecretKeySpec } from 'jca-ts';
import { BaseBlockCipher } from 'jca-ts/bc';
import { ToyEngine } from '../../../engine/toy-engine.js';
import { sample } from '../../../support.js';

class ToySpi extends BaseBlockCipher {
  constructor() {
    super(() => new ToyEngine());
  }
}

const provider = new Provider('Acme', '1', 'A toy');
provider.put('Cipher.Toy', ToySpi);

test.each([
  'Toy',
  ...['ECB', 'cbc', 'CFB8', 'OFB', 'CTR'].flatMap((mode) =>
    ['PKCS7Padding', 'X923Padding'].map((padding) => `Toy/${mode}/${padding}`),
  ),
  'Toy/CBC/WithCTS',
  ...['CTS', 'GCM', 'CCM', 'EAX', 'OCB', 'GCM-SIV'].map((mode) => `Toy/${mode}/NoPadding`),
])('a user’s engine runs as %s, with parameters of its own', (transformation) => {
  const key = new SecretKeySpec(sample(16), 'Toy');
  const [sender, receiver] = [0, 1].map(() => Cipher.getInstance(transformation, provider));
  sender.init(Cipher.ENCRYPT_MODE, key);
  receiver.init(Cipher.DECRYPT_MODE, key, sender.getParameters());
  const sealed = sender.doFinal(sample(41));
  expect(sealed.subarray(0, 41)).not.toEqual(sample(41));
  expect(receiver.doFinal(sealed)).toEqual(sample(41));
});

test('says how to pass the engine', () => {
  const pass = () => new BaseBlockCipher(new ToyEngine() as never);
  expect(pass).toThrow(IllegalArgumentException);
  expect(pass).toThrow('() => new YourEngine()');
});
