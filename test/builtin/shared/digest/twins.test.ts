// Hashes, HMACs and PBKDF2 give the same off the thread as on it, whoever does the work.
import fc from 'fast-check';
import { SEED, sample, toHex } from '../../../support.js';

function load(platform) {
  let api;
  jest.isolateModules(() => {
    jest.doMock('#platform/hashes', () => jest.requireActual(`../../../../src/backend/${platform}/hashes.js`));
    api = jest.requireActual('jca-ts');
  });
  return api;
}

const { subtle } = crypto;
const refuse = () => Promise.reject(new DOMException('Refused', 'OperationError'));
const SUBTLES = {
  WebCrypto: subtle,
  'no WebCrypto': undefined,
  'a WebCrypto that refuses': { digest: refuse, importKey: refuse },
};

const bits = fc.constantFrom(1, 224, 256, 384, 512);
const begun = fc.constantFrom(0, 0, 0, 5, 5000);
const length = fc.oneof(fc.nat(300), fc.integer({ min: 65_530, max: 65_540 }), fc.constant(140_000));
const holds = (property) => fc.assert(property, { seed: SEED, numRuns: 20 });

afterEach(() => jest.restoreAllMocks());

describe.each(['node', 'browser'])('in the build for %s', (platform) => {
  const { Mac, MessageDigest, PBEKeySpec, SecretKeyFactory, SecretKeySpec } = load(platform);
  const keyed = (name, size) => {
    const mac = Mac.getInstance(name);
    mac.init(new SecretKeySpec(sample(size), name));
    return mac;
  };

  /** Two messages, since the twin must also leave the object fresh. */
  async function expectTwins(object, method, begun, length) {
    for (const first of [sample(begun), sample(0)]) {
      object.update(first);
      const expected = toHex(object[method](sample(length, 1)));
      object.update(first);
      const input = sample(length, 1);
      const pending = object[`${method}Async`](input);
      input.fill(0);
      expect(toHex(await pending)).toBe(expected);
    }
  }

  describe.each(Object.entries(SUBTLES))('with %s', (_, offered) => {
    beforeEach(() => jest.spyOn(Object.getPrototypeOf(crypto), 'subtle', 'get').mockReturnValue(offered));

    test('digestAsync', () =>
      holds(
        fc.asyncProperty(bits, begun, length, (bits, ...lengths) =>
          expectTwins(MessageDigest.getInstance(`SHA-${bits}`), 'digest', ...lengths),
        ),
      ));

    test('doFinalAsync', () =>
      holds(
        fc.asyncProperty(bits, fc.constantFrom(1, 64, 129), begun, length, (bits, keySize, ...lengths) =>
          expectTwins(keyed(`HmacSHA${bits}`, keySize), 'doFinal', ...lengths),
        ),
      ));

    test('generateSecretAsync', () => {
      const password = fc.oneof(fc.constant(''), fc.string({ unit: 'binary', maxLength: 70, size: 'max' }));
      const upTo = (max) => fc.integer({ min: 1, max });
      const keyBits = fc.oneof(upTo(9), upTo(2500));
      return holds(
        fc.asyncProperty(bits, password, upTo(80), upTo(1100), keyBits, async (bits, password, saltSize, ...rest) => {
          const factory = SecretKeyFactory.getInstance(`PBKDF2WithHmacSHA${bits}`);
          const spec = new PBEKeySpec(password, sample(saltSize), ...rest);
          const expected = factory.generateSecret(spec);
          const pending = factory.generateSecretAsync(spec);
          spec.clearPassword();
          const key = await pending;
          expect([key.getEncoded(), key.getPassword()]).toEqual([expected.getEncoded(), password]);
        }),
      );
    });
  });

  test('long whole messages and PBKDF2 leave the thread', async () => {
    const helpers = [
      jest.spyOn(subtle, 'digest'),
      jest.spyOn(subtle, 'sign'),
      platform === 'node'
        ? jest.spyOn(process.getBuiltinModule('node:crypto'), 'pbkdf2')
        : jest.spyOn(subtle, 'deriveBits'),
    ];
    for (const length of [100, 100_000]) {
      await MessageDigest.getInstance('SHA-256').digestAsync(sample(length));
      await keyed('HmacSHA256', 32).doFinalAsync(sample(length));
    }
    await SecretKeyFactory.getInstance('PBKDF2WithHmacSHA256').generateSecretAsync(
      new PBEKeySpec('', sample(8), 9, 256),
    );
    expect(helpers.map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
  });
});
