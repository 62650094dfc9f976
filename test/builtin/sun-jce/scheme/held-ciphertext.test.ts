import * as J from 'jca-ts';
import { createCipherTransform } from 'jca-ts/node';
import { buffer } from 'node:stream/consumers';
import { PAGE_LENGTH } from '../../../../src/builtin/sun-jce/scheme/held-ciphertext.js';
import { onEveryBackend, sample } from '../../../support.js';

const PLAIN = sample(2 * PAGE_LENGTH + 100);
const same = (actual, wanted) => expect(Buffer.compare(actual, wanted)).toBe(0);

describe.each([
  ['AES/GCM/NoPadding', new J.GCMParameterSpec(128, sample(12))],
  ['ChaCha20-Poly1305', new J.IvParameterSpec(sample(12))],
])('%s over several pages', (transformation, spec) => {
  function start(opmode = J.Cipher.DECRYPT_MODE as number) {
    const cipher = J.Cipher.getInstance(transformation);
    cipher.init(opmode, new J.SecretKeySpec(sample(32), 'AES'), spec);
    cipher.updateAAD(sample(5));
    return cipher;
  }
  const seal = (plain) => start(J.Cipher.ENCRYPT_MODE).doFinal(plain);
  const sealed = seal(PLAIN);
  const changed = sealed.with(5, sealed[5] ^ 1);
  const reading = (bytes, cipher = start()) => new J.CipherInputStream(new J.ByteArrayInputStream(bytes), cipher);

  onEveryBackend(() => {
    test('doFinal joins its input to what is held', () => {
      const cipher = start();
      cipher.update(sealed, 0, PAGE_LENGTH + 7);
      same(cipher.doFinal(sealed.subarray(PAGE_LENGTH + 7)), PLAIN);
    });
  });

  test('the last piece may start anywhere', () => {
    for (const cut of [1, 64, ...[200, 81, 80, 79, 16, 3, 0].map((rest) => sealed.length - rest)]) {
      const [cipher, output] = [start(), new Uint8Array(PLAIN.length + 3)];
      cipher.update(sealed, 0, cut);
      expect(cipher.doFinal(sealed, cut, sealed.length - cut, output, 3)).toBe(PLAIN.length);
      same(output.subarray(3), PLAIN);
    }
  });

  test('the tag may lie across pages', () => {
    for (const length of [-17, -16, -15, -1, 0, 1].map((more) => PAGE_LENGTH + more)) {
      same(reading(seal(PLAIN.subarray(0, length))).readAllBytes(), PLAIN.subarray(0, length));
    }
  });

  test('an input stream counts, skips and reads across pages, as if there were one', () => {
    const stream = reading(sealed);
    expect([stream.read(), stream.available()]).toEqual([PLAIN[0], PLAIN.length - 1]);
    expect(stream.skip(PAGE_LENGTH + 9)).toBe(PAGE_LENGTH + 9);
    const rest = new Uint8Array(PLAIN.length);
    const count = stream.read(rest);
    same(rest.subarray(0, count), PLAIN.subarray(PAGE_LENGTH + 10));
    expect(stream.read()).toBe(-1);
  });

  test('an input stream that is closed between pages does not end cleanly', () => {
    const stream = reading(sealed);
    stream.readNBytes(PAGE_LENGTH);
    stream.close();
    expect(stream.available()).toBe(0);
    expect(() => stream.read()).toThrow(J.IOException);
  });

  test('a stream makes no array for the whole plaintext', async () => {
    const cipher = start();
    const [sink, doFinal] = [new J.ByteArrayOutputStream(), jest.spyOn(cipher, 'doFinal')];
    const [stream, write] = [new J.CipherOutputStream(sink, cipher), jest.spyOn(sink, 'write')];
    stream.write(sealed);
    expect(write).not.toHaveBeenCalled();
    stream.close();
    same(sink.toByteArray(), PLAIN);
    expect(doFinal).not.toHaveBeenCalled();
    expect(write.mock.calls.map(([page]) => (page as Uint8Array).some(Boolean))).toEqual([false, false, false]);
    same(await buffer(createCipherTransform(start()).end(sealed)), PLAIN);
  });

  test('nothing comes out under a bad tag', async () => {
    expect(() => reading(changed).read()).toThrow(
      expect.objectContaining({ cause: expect.any(J.AEADBadTagException) }),
    );

    const [transform, onData] = [createCipherTransform(start()), jest.fn()];
    const failure = await new Promise((resolve) => transform.on('data', onData).on('error', resolve).end(changed));
    expect(failure).toBeInstanceOf(J.AEADBadTagException);
    expect(onData).not.toHaveBeenCalled();

    const [cipher, output] = [start(), new Uint8Array(PLAIN.length)];
    cipher.update(changed);
    expect(() => cipher.doFinal(output, 0)).toThrow(J.AEADBadTagException);
    same(output, new Uint8Array(PLAIN.length));
  });

  test('a short buffer loses nothing', () => {
    const cipher = start();
    cipher.update(sealed);
    expect(() => cipher.doFinal(new Uint8Array(100), 0)).toThrow(J.ShortBufferException);
    same(cipher.doFinal(), PLAIN);
  });
});
