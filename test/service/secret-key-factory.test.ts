import { inspect } from 'node:util';
import {
  DESKeySpec,
  EncryptedPrivateKeyInfo,
  IllegalArgumentException,
  IllegalStateException,
  InvalidKeyException,
  InvalidKeySpecException,
  type PBEKey,
  PBEKeySpec,
  PBEParameterSpec,
  SecretKeyFactory,
} from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { sample } from '../support.js';

describe.each([
  ['PBKDF2WithHmacSHA256', 'SunJCE'],
  ['PBKDF2WithHmacSHA256', new BouncyCastleProvider()],
  ['PBEWithSHA256And256BitAES-CBC-BC', new BouncyCastleProvider()],
])('a key of %s from %s', (name, provider) => {
  const derive = (spec) => SecretKeyFactory.getInstance(name, provider).generateSecret(spec) as PBEKey;

  test('outlives its spec, and ends with destroy', () => {
    const [salt, spec] = [sample(8), new PBEKeySpec('hunter2', sample(8), 2, 256)];
    const key = derive(spec);
    spec.clearPassword();
    key.getSalt().fill(0);
    expect([key.getPassword(), key.getSalt(), key.getIterationCount()]).toEqual(['hunter2', salt, 2]);
    expect(() => derive(spec)).toThrow(IllegalStateException);
    key.destroy();
    expect(() => key.getPassword()).toThrow(IllegalStateException);
    expect(() => key.getEncoded()).toThrow(IllegalStateException);
  });

  test('is the same from a subclass of the spec that is cleared while the call is pending', async () => {
    class Counted extends PBEKeySpec {
      readonly #count = 3;
      override getIterationCount = () => this.#count;
    }
    const spec = new Counted('hunter2', sample(8), 2, 256);
    const pending = SecretKeyFactory.getInstance(name, provider).generateSecretAsync(spec);
    spec.clearPassword();
    expect((await pending).getEncoded()).toEqual(derive(new PBEKeySpec('hunter2', sample(8), 3, 256)).getEncoded());
    expect(() => spec.getPassword()).toThrow(IllegalStateException);
  });

  test('shows nothing, and neither does its spec', () => {
    const spec = new PBEKeySpec('hunter2', sample(8), 2, 256);
    for (const holder of [spec, derive(spec)]) {
      expect(inspect(holder)).toMatch(/^\w+ \{\}$/);
      expect(JSON.stringify(holder)).toBe('{}');
    }
  });
});

test.each<[string, (wrong) => unknown]>([
  ['a password', (wrong) => new PBEKeySpec(wrong === 'text' ? sample(3) : wrong)],
  ['a salt', (wrong) => new PBEKeySpec('a', wrong, 1)],
  ['an iteration count', (wrong) => new PBEKeySpec('a', sample(8), wrong)],
  ['a salt of parameters', (wrong) => new PBEParameterSpec(wrong, 1)],
  ['an iteration count of parameters', (wrong) => new PBEParameterSpec(sample(8), wrong)],
  ['a DES key', (wrong) => new DESKeySpec(wrong)],
  ['an encoding', (wrong) => new EncryptedPrivateKeyInfo(wrong)],
  ['encrypted data', (wrong) => new EncryptedPrivateKeyInfo('AES', wrong)],
])('%s of the wrong type is refused', (_name, make) => {
  for (const wrong of ['text', undefined, NaN, 1.5, 2 ** 31, {}])
    expect(() => make(wrong)).toThrow(IllegalArgumentException);
});

test('a bare IV is refused as the parameters of the cipher underneath', () => {
  expect(() => new PBEParameterSpec(sample(8), 1, sample(16))).toThrow(/IvParameterSpec/);
});

test('a factory refuses what is no spec or key', () => {
  const factory = SecretKeyFactory.getInstance('PBKDF2WithHmacSHA1');
  for (const wrong of ['password', undefined, sample(8)] as never[]) {
    expect(() => factory.generateSecret(wrong)).toThrow(InvalidKeySpecException);
    expect(() => factory.getKeySpec(wrong, PBEKeySpec)).toThrow(InvalidKeySpecException);
    expect(() => factory.translateKey(wrong)).toThrow(InvalidKeyException);
  }
});
