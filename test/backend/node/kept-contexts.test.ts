import fc from 'fast-check';
import * as J from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { RUNS, SEED, sample, toHex } from '../../support.js';

const nodeCrypto = process.getBuiltinModule('node:crypto');
const { createCipheriv, createDecipheriv } = nodeCrypto;
const [ENCRYPT, DECRYPT] = [J.Cipher.ENCRYPT_MODE, J.Cipher.DECRYPT_MODE];
const CBC = 'AES/CBC/PKCS5Padding';
const BYTES = sample(24, 'key');
const bc = new BouncyCastleProvider();

function start(key, opmode = ENCRYPT, transformation = CBC, seed = 0, provider?) {
  const cipher = J.Cipher.getInstance(transformation, provider);
  const iv = transformation.includes('ECB') ? null : new J.IvParameterSpec(sample(cipher.getBlockSize(), seed));
  cipher.init(opmode, key, iv);
  return cipher;
}

const newKey = (bytes = BYTES) => new J.SecretKeySpec(bytes, 'AES');

/** What a fresh context of node:crypto gives for `start(key)`. */
function expected(message, bytes = BYTES) {
  const context = createCipheriv('aes-192-cbc', bytes, sample(16));
  return toHex(Buffer.concat([context.update(message), context.final()]));
}

/** Uses a key until it keeps its contexts. */
function warm(key) {
  for (let i = 0; i < 3; i++) start(key).doFinal(sample(1000));
  return key;
}

/** Gives the list of the contexts that node:crypto makes from now on, after the trials. */
function watchContexts() {
  for (const name of [CBC, 'AES/ECB/PKCS5Padding']) start(newKey(), ENCRYPT, name).doFinal(sample(1000));
  const contexts: { update: jest.SpyInstance; final: jest.SpyInstance }[] = [];
  for (const create of [createCipheriv, createDecipheriv]) {
    jest.spyOn(nodeCrypto, create.name as 'createCipheriv').mockImplementation((...args) => {
      const context = Reflect.apply(create, null, args);
      contexts.push({ update: jest.spyOn(context, 'update'), final: jest.spyOn(context, 'final') });
      return context;
    });
  }
  return contexts;
}

afterEach(() => jest.restoreAllMocks());

test.each([
  [CBC, undefined],
  [CBC, bc],
  ['AES/ECB/PKCS5Padding', undefined],
  ['AES/ECB/PKCS5Padding', bc],
])('a key that comes back keeps one context for each direction of %s in %s', (transformation, provider) => {
  const contexts = watchContexts();
  const key = newKey();
  const roundTrip = (seed) => {
    const sealed = start(key, ENCRYPT, transformation, seed, provider).doFinal(sample(300));
    expect(toHex(start(key, DECRYPT, transformation, seed, provider).doFinal(sealed))).toBe(toHex(sample(300)));
  };
  roundTrip(0);
  expect(contexts).toHaveLength(0);
  for (let seed = 1; seed < 10; seed++) roundTrip(seed);
  expect(contexts.map(({ final }) => final.mock.calls.length)).toEqual([0, 0]);
  key.destroy();
  expect(contexts.map(({ final }) => final.mock.calls.length)).toEqual([1, 1]);
});

test('keys with equal bytes share nothing, and destroying a cipher leaves its key as it was', () => {
  const [first, second] = [warm(newKey()), warm(newKey())];
  const contexts = watchContexts();
  first.destroy();
  const cipher = start(second);
  cipher.update(sample(500));
  cipher.destroy();
  expect(toHex(start(second).doFinal(sample(1000)))).toBe(expected(sample(1000)));
  expect(contexts).toHaveLength(0);
});

test('a cipher outlives its destroyed key, on a context of its own', () => {
  const key = warm(newKey());
  const [begun, waiting, message] = [start(key), start(key), sample(3000)];
  const head = begun.update(message, 0, 1000);
  key.destroy();
  expect(toHex(head) + toHex(begun.doFinal(message, 1000, 2000))).toBe(expected(message));
  expect(toHex(waiting.doFinal(message))).toBe(expected(message));
});

test('a key that can change its bytes keeps nothing', () => {
  let bytes = BYTES;
  class Rotating extends J.SecretKeySpec {
    override getEncoded = () => new Uint8Array(bytes);
  }
  const own = { getAlgorithm: () => 'AES', getFormat: () => 'RAW', getEncoded: () => bytes };
  for (const key of [new Rotating(BYTES, 'AES'), own]) {
    bytes = BYTES;
    warm(key);
    const contexts = watchContexts();
    for (bytes of [BYTES, sample(24, 1), BYTES]) {
      expect(toHex(start(key).doFinal(sample(1000)))).toBe(expected(sample(1000), bytes));
    }
    expect(contexts).toHaveLength(3);
    jest.restoreAllMocks();
  }
});

test('a context whose call has thrown is ended, and the message can go on in a new one', () => {
  const contexts = watchContexts();
  const cipher = start(warm(newKey()));
  const { update, final } = contexts.at(-1)!;
  update.mockImplementationOnce(function (this: object, input) {
    Object.getPrototypeOf(this).update.call(this, input);
    throw new RangeError('Out of memory');
  });
  expect(() => cipher.doFinal(sample(1000))).toThrow('Out of memory');
  expect(toHex(cipher.doFinal(sample(1000)))).toBe(expected(sample(1000)));
  expect(final).toHaveBeenCalledTimes(1);
});

test('the copy that OpenSSL read is wiped', () => {
  const contexts = watchContexts();
  warm(newKey());
  const [[piece]] = contexts.at(-1)!.update.mock.calls;
  expect(toHex(piece)).toBe('00'.repeat(1008));
});

const steps = fc.array(
  fc.record({
    who: fc.nat(3),
    call: fc.constantFrom('init', 'update', 'update', 'doFinal', 'doFinal', 'valid', 'inPlace', 'short'),
    length: fc.oneof(fc.nat(700), fc.constantFrom(16, 64, 128, 1024, 8192, 16_384, 16_400)),
    seed: fc.nat(1000),
  }),
  { minLength: 40, maxLength: 80 },
);

/** Runs four ciphers in turns, and gives each call's output or exception. Decrypting noise gives the bad paddings. */
function transcript(transformation, provider, keyOf, script) {
  const opmodeOf = (who) => (who % 2 ? DECRYPT : ENCRYPT);
  const begin = (who, seed) => start(keyOf(), opmodeOf(who), transformation, seed, provider);
  const ciphers = [0, 1, 2, 3].map((who) => begin(who, who));
  return script.map(({ who, call, length, seed }) => {
    const [cipher, input] = [ciphers[who], sample(length, seed)];
    const calls = {
      init: () => ((ciphers[who] = begin(who, seed)), []),
      update: () => cipher.update(input),
      doFinal: () => cipher.doFinal(input),
      valid: () => begin(1, seed).doFinal(begin(0, seed).doFinal(input)),
      inPlace: () => (cipher.update(input, 0, length, input, 0), input),
      short: () => [cipher.doFinal(input, 0, length, new Uint8Array(Math.max(length - 3, 0)), 0)],
    };
    try {
      return toHex(calls[call]());
    } catch (error) {
      if (error instanceof J.GeneralSecurityException) return error.name;
      throw error;
    }
  });
}

describe.each([undefined, bc])('interleaved ciphers on one key give what fresh contexts give, in %s', (provider) => {
  test.each([CBC, 'AES/CBC/NoPadding', 'AES/ECB/PKCS5Padding', 'DESede/CBC/PKCS5Padding'])('%s', (transformation) => {
    const fresh = () => new J.SecretKeySpec(BYTES, transformation.split('/')[0]);
    const key = fresh();
    const agrees = (script) =>
      expect(transcript(transformation, provider, () => key, script)).toEqual(
        transcript(transformation, provider, fresh, script),
      );
    fc.assert(fc.property(steps, agrees), { seed: SEED, numRuns: 5 * RUNS });
  });
});
