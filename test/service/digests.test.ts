// What the comparison with Java cannot show: JavaScript's own misuses, users' providers, and what is not repeatable.
import { inspect } from 'node:util';
import {
  CloneNotSupportedException,
  DigestException,
  IllegalArgumentException,
  IllegalStateException,
  InvalidKeyException,
  InvalidParameterException,
  KeyGenerator,
  Mac,
  MacSpi,
  MessageDigest,
  MessageDigestSpi,
  Provider,
  SecretKeySpec,
  SecureRandom,
  Security,
} from 'jca-ts';
import { fromHex, sample, toHex, utf8 } from '../support.js';

function keyedMac() {
  const mac = Mac.getInstance('HmacSHA256');
  mac.init(new SecretKeySpec(utf8('Jefe'), 'HmacSHA256'));
  return mac;
}

function install(key, Spi) {
  const provider = new Provider('Own', '1', 'For one test');
  provider.put(key, Spi);
  Security.insertProviderAt(provider, 1);
}

afterEach(() => Security.removeProvider('Own'));

describe.each([
  // FIPS 180-4's first example, and RFC 4231's second.
  ['MessageDigest', () => MessageDigest.getInstance('SHA-256'), 'digest', 'abc', 'ba7816bf8f01cfea414140de5dae2223'],
  ['Mac', keyedMac, 'doFinal', 'what do ya want for nothing?', '5bdcc146bf60754e6a042426089575c7'],
])('%s', (_, create, finish, message, start) => {
  test('refuses what Java would not compile, and goes on unharmed', () => {
    const target = create();
    target.update(utf8(message));
    const detached = new Uint8Array(4);
    structuredClone(detached.buffer, { transfer: [detached.buffer] });
    for (const input of ['text', undefined, [1], detached, NaN, 256]) {
      expect(() => target.update(input)).toThrow(IllegalArgumentException);
      expect(() => target[finish](input)).toThrow(IllegalArgumentException);
    }
    for (const range of [[1], [0.5, 1], [0, NaN], [undefined, 1]]) {
      expect(() => target.update(sample(64), ...range)).toThrow(IllegalArgumentException);
    }
    expect(() => target[finish](sample(64), 0.5, 32)).toThrow(IllegalArgumentException);
    expect(toHex(target[finish]()).slice(0, 32)).toBe(start);
  });

  test('gives a plain array of its own, and shows nothing of its input', () => {
    const target = create();
    target.update(Buffer.from(message));
    expect(inspect(target, { showHidden: true, depth: null })).not.toMatch(/Array|Buffer/);
    const result = target[finish]();
    expect([result.constructor, result.buffer.byteLength]).toEqual([Uint8Array, 32]);
  });
});

test("a user's digest needs three methods", () => {
  install(
    'MessageDigest.Count',
    class extends MessageDigestSpi {
      count = 0;
      engineUpdate = (_input, _offset, length) => (this.count += length);
      engineReset = () => (this.count = 0);
      engineDigest = () => Uint8Array.of(0, this.count);
    },
  );
  const digest = MessageDigest.getInstance('Count');
  digest.update(9);
  expect(digest.digest(sample(4))).toEqual(Uint8Array.of(0, 5));
  expect(() => digest.digest(new Uint8Array(4), 0, 1)).toThrow(DigestException);
  expect(() => digest.clone()).toThrow(CloneNotSupportedException);
});

describe('Mac', () => {
  test('goes to the first provider that takes the key, unless one was asked for before', () => {
    install(
      'Mac.HmacSHA256',
      class extends MacSpi {
        engineInit() {
          throw new InvalidKeyException('Not ours');
        }
      },
    );
    expect(keyedMac().getProvider().getName()).toBe('SunJCE');
    const settled = Mac.getInstance('HmacSHA256');
    expect(settled.getProvider().getName()).toBe('Own');
    expect(() => settled.init(new SecretKeySpec(sample(4), 'any'))).toThrow(InvalidKeyException);
  });

  test('is of no use once destroyed, which leaves its clone alone', () => {
    const mac = keyedMac();
    const copy = mac.clone();
    mac.destroy();
    const key = new SecretKeySpec(sample(4), 'any');
    for (const use of [() => mac.update(1), () => mac.doFinal(), () => mac.clone(), () => mac.init(key)]) {
      expect(use).toThrow(IllegalStateException);
    }
    expect(copy.doFinal()).toEqual(keyedMac().doFinal());
  });
});

describe('KeyGenerator', () => {
  test('draws again after a weak DES key', () => {
    const draws = ['0101010101010101', '1fe01fe00ef10ef1', '0022446688aaccee'].map(fromHex);
    const generator = KeyGenerator.getInstance('DES');
    generator.init(Object.assign(new SecureRandom(), { nextBytes: (bytes) => bytes.set(draws.shift()) }));
    expect(toHex(generator.generateKey().getEncoded())).toBe('0123456789abcdef');
  });

  test.each(['HmacSHA1', 'HmacSHA256'])('refuses an enormous %s key', (name) => {
    expect(() => KeyGenerator.getInstance(name).init(2 ** 20 + 1)).toThrow(InvalidParameterException);
  });
});
