import { AEADBadTagException, IllegalArgumentException, createCipherTransformStream } from 'jca-ts';
import { createCipherTransform } from 'jca-ts/node';
import { Duplex } from 'node:stream';
import { setImmediate as idle } from 'node:timers/promises';
import { sample, toHex } from '../support.js';
import { CBC, CTR, GCM, decrypting, encrypting } from './stream-support.js';

const data = sample(5000);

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
