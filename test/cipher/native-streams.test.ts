import {
  AEADBadTagException,
  IllegalArgumentException,
  IllegalStateException,
  IvParameterSpec,
  SecretKeySpec,
  createCipherTransformStream,
} from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import { createCipherTransform } from 'jca-ts/node';
import { Duplex } from 'node:stream';
import { setImmediate as idle } from 'node:timers/promises';
import { sample, toHex } from '../support.js';
import { provider as webCrypto, started } from '../webcrypto/support.js';
import { CBC, CTR, GCM, decrypting, encrypting } from './stream-support.js';

const data = sample(5000);
const [key, iv] = [new SecretKeySpec(sample(16), 'AES'), new IvParameterSpec(sample(16))];

// Node's stream is driven through its WHATWG face, so that one suite holds both.
describe.each([
  ['createCipherTransformStream', createCipherTransformStream],
  ['createCipherTransform', (cipher) => Duplex.toWeb(createCipherTransform(cipher, { highWaterMark: 16 })) as never],
])('%s', (_, create) => {
  async function through(cipher, bytes) {
    const { readable, writable } = create(cipher);
    const writer = writable.getWriter();
    const pieces = [[0, 1], [1, 1], [1, 700], [700]].map((range) => writer.write(bytes.subarray(...range)));
    void Promise.allSettled([...pieces, writer.close()]);
    const chunks = [];
    for await (const chunk of readable) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  test.each([CBC, CTR, GCM])('gives what doFinal gives with %s', async (transformation) => {
    const sealed = await through(encrypting(transformation), data);
    expect(toHex(sealed)).toBe(toHex(encrypting(transformation).doFinal(data)));
    expect(toHex(await through(decrypting(transformation), sealed))).toBe(toHex(data));
  });

  test("fails with the cipher's exception", async () => {
    await expect(through(decrypting(GCM), data)).rejects.toThrow(AEADBadTagException);
  });

  test('stops working while nobody reads', async () => {
    const cipher = encrypting(CTR);
    const update = jest.spyOn(cipher, 'update');
    const writer = create(cipher).writable.getWriter();
    for (let i = 0; i < 1000; i++) void writer.write(data);
    await idle();
    expect(update.mock.calls.length).toBeLessThan(50);
  });

  test('leaves nothing of a cancelled message in the cipher', async () => {
    const cipher = encrypting(CBC);
    const { readable, writable } = create(cipher);
    const [reader, writer] = [readable.getReader(), writable.getWriter()];
    await Promise.all([reader.read(), writer.write(data)]);
    await reader.cancel(new Error('enough'));
    await expect(writer.closed).rejects.toThrow('enough');
    expect(cipher.doFinal(data)).toStrictEqual(encrypting(CBC).doFinal(data));
  });

  async function cancelledAfterSixBytes(cipher) {
    const { readable, writable } = create(cipher);
    const [reader, writer] = [readable.getReader(), writable.getWriter()];
    void reader.read();
    await writer.write(sample(6));
    await reader.cancel(new Error('enough'));
    await expect(writer.closed).rejects.toThrow('enough');
    return cipher;
  }

  test.each([
    ['AES/CBC/NoPadding', 'SunJCE'],
    ['AES/CTS/NoPadding', 'SunJCE'],
    ['AES/CTR/NoPadding', webCrypto],
  ])('after a cancel, %s needs init, since it cannot end the message', async (transformation, from) => {
    const cipher = await cancelledAfterSixBytes(started(transformation, from, 1, key, iv));
    await expect(cipher.doFinalAsync(sample(10))).rejects.toThrow(IllegalStateException);
    cipher.init(1, key, iv);
    expect(await cipher.doFinalAsync(sample(32))).toEqual(
      started(transformation, 'SunJCE', 1, key, iv).doFinal(sample(32)),
    );
  });

  test('after a cancel, a cipher that starts afresh by itself needs none', async () => {
    const start = () => started('AES/CBC/NoPadding', new BouncyCastleProvider(), 1, key, iv);
    expect((await cancelledAfterSixBytes(start())).doFinal(sample(16))).toEqual(start().doFinal(sample(16)));
  });

  test('waits for a cipher that works only asynchronously', async () => {
    const start = (from, opmode) => started('AES/CBC/PKCS5Padding', from, opmode, key, iv);
    expect(toHex(await through(start(webCrypto, 1), data))).toBe(toHex(start('SunJCE', 1).doFinal(data)));
    await expect(through(start(webCrypto, 2), data)).rejects.toThrow(/whole blocks/);
  });

  test('needs a Cipher', () => {
    expect(() => create({} as never)).toThrow(IllegalArgumentException);
  });
});

describe("where, as in browsers, a transformer's cancel is never called", () => {
  const platform = TransformStream;
  beforeAll(() => {
    globalThis.TransformStream = function (transformer) {
      return new platform({ ...transformer, cancel: undefined });
    } as never;
  });
  afterAll(() => void (globalThis.TransformStream = platform));

  test.each(['cancel', 'abort'])('a TransformStream leaves nothing in the cipher after %s', async (ending) => {
    const cipher = encrypting(CBC);
    const { readable, writable } = createCipherTransformStream(cipher);
    const [reader, writer] = [readable.getReader(), writable.getWriter()];
    await Promise.all([reader.read(), writer.write(data)]);
    await (ending === 'cancel' ? reader.cancel() : writer.abort());
    expect(cipher.doFinal(data)).toStrictEqual(encrypting(CBC).doFinal(data));
  });
});

test('a TransformStream refuses text', async () => {
  const { readable, writable } = createCipherTransformStream(encrypting(CTR));
  writable
    .getWriter()
    .write('text' as never)
    .catch(() => {});
  await expect(readable.getReader().read()).rejects.toThrow(/getBytes/);
});
