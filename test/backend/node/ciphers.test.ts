import * as J from 'jca-ts';
import { sample, toHex } from '../../support.js';

const nodeCrypto = process.getBuiltinModule('node:crypto');
const { createCipheriv, createDecipheriv } = nodeCrypto;

const CIPHERS = [
  ['AES/CBC/PKCS5Padding', 'aes-256-cbc', (J) => new J.IvParameterSpec(sample(16))],
  ['AES/CTR/NoPadding', 'aes-256-ctr', (J) => new J.IvParameterSpec(sample(16))],
  ['AES/CFB8/NoPadding', 'aes-256-cfb8', (J) => new J.IvParameterSpec(sample(16))],
  ['AES/GCM/NoPadding', 'aes-256-gcm', (J) => new J.GCMParameterSpec(96, sample(12))],
  ['ChaCha20', 'chacha20', (J) => new J.ChaCha20ParameterSpec(sample(12), 1)],
  ['ChaCha20-Poly1305', 'chacha20-poly1305', (J) => new J.IvParameterSpec(sample(12))],
] as const;

/** Passes 20,000 bytes in pieces, and back, and then a changed message. */
function roundTrip(J, [transformation, , spec]: (typeof CIPHERS)[number]) {
  const run = (opmode, input) => {
    const cipher = J.Cipher.getInstance(transformation);
    cipher.init(opmode, new J.SecretKeySpec(sample(32), 'AES'), spec(J));
    const pieces = Array.from({ length: 20 }, (_, i) => cipher.update(input.subarray(1000 * i, 1000 * i + 1000)));
    const output = Buffer.concat([...pieces, cipher.doFinal(input.subarray(20_000))]);
    cipher.destroy();
    return output;
  };
  const sealed = run(1, sample(20_000));
  expect(toHex(run(2, sealed))).toBe(toHex(sample(20_000)));
  if (/GCM|Poly/.test(transformation)) expect(() => run(2, sealed.toReversed())).toThrow(J.AEADBadTagException);
  return toHex(sealed);
}

/** Lets `change` at each context that node:crypto makes, and gives the list of them. */
function watchContexts(change?) {
  const contexts: { name: string; final: jest.SpyInstance }[] = [];
  for (const create of [createCipheriv, createDecipheriv]) {
    jest.spyOn(nodeCrypto, create.name as 'createCipheriv').mockImplementation((...args) => {
      const context = Reflect.apply(create, null, args);
      change?.(context, () => Reflect.apply(create, null, [args[0], sample(32), sample(args[2].length), args[3]]));
      contexts.push({ name: args[0], final: jest.spyOn(context, 'final') });
      return context;
    });
  }
  return contexts;
}

afterEach(() => jest.restoreAllMocks());

test('a message in pieces opens one context, and ends it', () => {
  for (const cipher of CIPHERS) {
    roundTrip(J, cipher);
    const contexts = watchContexts();
    roundTrip(J, cipher);
    const expected = Array(/GCM|Poly/.test(cipher[0]) ? 3 : 2).fill([cipher[1], 1]);
    expect(contexts.map(({ name, final }) => [name, final.mock.calls.length])).toEqual(expected);
  }
});

test('destroy ends the context of an unfinished message', () => {
  const contexts = watchContexts();
  for (const [transformation, , spec] of [...CIPHERS, ['AES', '', () => null] as const]) {
    const cipher = J.Cipher.getInstance(transformation);
    cipher.init(1, new J.SecretKeySpec(sample(32), 'AES'), spec(J));
    cipher.update(sample(5000));
    const { final } = contexts.at(-1)!;
    expect(final).not.toHaveBeenCalled();
    cipher.destroy();
    expect(final).toHaveBeenCalledTimes(1);
  }
});

const FAULTS = {
  'takes one piece'(context) {
    const update = context.update.bind(context);
    context.update = (piece) => {
      context.update = () => {
        throw new Error('Cipher has already been updated');
      };
      return update(piece);
    };
  },
  'starts again at each piece'(context, another) {
    context.update = (piece) => another().setAutoPadding(false).update(piece);
  },
  'holds its output back'(context) {
    context.update = () => Buffer.alloc(0);
  },
  'accepts any tag'(context) {
    context.final = () => Buffer.alloc(0);
  },
};

test.each(Object.entries(FAULTS))('a runtime that %s gets no authenticated message', async (_, fault) => {
  const starts = async () => {
    jest.resetModules();
    const { nativeMessage } = await import('../../../src/backend/node/ciphers.js');
    const setup = { mode: 'Poly1305', encrypting: true, iv: sample(12), tagLength: 16 } as const;
    return nativeMessage('ChaCha20', sample(32), setup, Infinity) !== undefined;
  };
  expect(await starts()).toBe(true);
  watchContexts(fault);
  expect(await starts()).toBe(false);
});

test('a runtime that fails its trials changes no result', async () => {
  const expected = CIPHERS.map((cipher) => roundTrip(J, cipher));
  jest.resetModules();
  const untried = await import('jca-ts');
  watchContexts(FAULTS['takes one piece']);
  expect(CIPHERS.map((cipher) => roundTrip(untried, cipher))).toEqual(expected);
});

test('results that lie in a pool are copied out of it', () => {
  watchContexts((context) => {
    const update = context.update.bind(context);
    context.update = (piece) => Buffer.concat([Buffer.alloc(3), update(piece)]).subarray(3);
  });
  const cipher = J.Cipher.getInstance('AES/CTR/NoPadding');
  cipher.init(1, new J.SecretKeySpec(sample(32), 'AES'), new J.IvParameterSpec(sample(16)));
  const output = cipher.doFinal(sample(1000));
  expect(toHex(output)).toBe(toHex(createCipheriv('aes-256-ctr', sample(32), sample(16)).update(sample(1000))));
  expect(output.buffer.byteLength).toBe(1000);
});
