// Cases with no counterpart in Java: where the package meets the runtime. Each throws if it fails.
import * as J from 'jca-ts';
import { DigestUtils } from 'jca-ts/commons-codec';
import { cipherContract } from 'jca-ts/testing';
import { Base64, HexFormat, getBytes, newString } from 'jca-ts/util';
import { DECRYPT, ENCRYPT, assertSame, concat, fromHex, sample, thrownBy } from './support.mjs';

const key = new J.SecretKeySpec(sample(16), 'AES');
export const nonce = (seed) => new J.GCMParameterSpec(128, sample(12, seed));

export function gcm(opmode) {
  const cipher = J.Cipher.getInstance('AES/GCM/NoPadding');
  cipher.init(opmode, key, nonce(1));
  return cipher;
}

function cbc(opmode) {
  const cipher = J.Cipher.getInstance('AES/CBC/PKCS5Padding');
  cipher.init(opmode, key, new J.IvParameterSpec(sample(16)));
  return cipher;
}

function assertAdvises(action, Failure, advice) {
  const error = thrownBy(action);
  if (!(error instanceof Failure && error.message.includes(advice))) throw error;
}

function assertEncodes(text, charset, hex) {
  assertSame(getBytes(text, charset), fromHex(hex));
  assertSame(newString(fromHex(hex), charset), text);
}

async function piped(cipher, data) {
  const source = new ReadableStream({
    start(controller) {
      [data.subarray(0, 5), data.subarray(5)].forEach((chunk) => controller.enqueue(chunk));
      controller.close();
    },
  });
  const chunks = [];
  const sink = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
  await source.pipeThrough(J.createCipherTransformStream(cipher)).pipeTo(sink);
  return concat(...chunks);
}

export const platformCases = {
  'no secure random source'() {
    // Neither Postman's sandbox nor the edge runtime of Next.js lets a program take it away.
    if (typeof globalThis === 'undefined' || typeof EdgeRuntime === 'string') return;
    const provide = (value) => Object.defineProperty(globalThis, 'crypto', { value, configurable: true });
    const original = crypto;
    provide(undefined);
    try {
      for (const draw of [
        () => new J.SecureRandom().nextBytes(new Uint8Array(1)),
        () => J.KeyGenerator.getInstance('AES').generateKey(),
        () => J.Cipher.getInstance('AES/CBC/PKCS5Padding').init(ENCRYPT, key),
      ]) {
        assertAdvises(draw, J.ProviderException, 'crypto.getRandomValues');
      }
      assertSame(gcm(DECRYPT).doFinal(gcm(ENCRYPT).doFinal(sample(9))), sample(9));
    } finally {
      provide(original);
    }
  },

  'more random bytes than getRandomValues gives at once'() {
    const bytes = new Uint8Array(70000);
    new J.SecureRandom().nextBytes(bytes);
    assertSame(bytes.subarray(-32).some(Boolean), true);
  },

  'results are plain arrays of this realm that own their memory'() {
    const outputs = [9, 20000].flatMap((length) => [
      gcm(ENCRYPT).doFinal(sample(length)),
      J.MessageDigest.getInstance('SHA-256').digest(sample(length)),
      getBytes('a'.repeat(length)),
    ]);
    for (const output of outputs) {
      assertSame(output.constructor === new Uint8Array(0).constructor, true);
      assertSame(output.buffer.byteLength, output.length);
    }
  },

  charsets() {
    assertEncodes('é€😀', 'UTF-8', 'c3a9e282acf09f9880');
    assertEncodes('é😀', 'UTF-16', 'feff00e9d83dde00');
    assertEncodes('\x80é', 'ISO-8859-1', '80e9');
    assertEncodes('€é', 'windows-1252', '80e9');
    assertSame(getBytes('\ud800'), fromHex('3f'));
    assertSame(newString(fromHex('efbbbf41eda080')), '\ufeffA\ufffd');
    const gbk = () => assertEncodes('密码€', 'GBK', 'c3dcc2eba2e3');
    if (typeof TextDecoder === 'undefined') assertAdvises(gbk, J.UnsupportedEncodingException, 'TextDecoder');
    else gbk();
  },

  'Base64 and hex'() {
    assertSame(Base64.getUrlEncoder().encodeToString(fromHex('fbff00ff')), '-_8A_w==');
    assertSame(Base64.getMimeDecoder().decode(Base64.getMimeEncoder().encode(sample(200000))), sample(200000));
    assertSame(HexFormat.of().formatHex(HexFormat.of().parseHex('00FFa5')), '00ffa5');
  },

  async TransformStream() {
    if (typeof TransformStream === 'undefined') {
      const create = () => J.createCipherTransformStream(gcm(ENCRYPT));
      return assertAdvises(create, J.UnsupportedOperationException, 'CipherInputStream');
    }
    const sealed = await piped(gcm(ENCRYPT), sample(100000));
    assertSame(sealed, gcm(ENCRYPT).doFinal(sample(100000)));
    assertSame(await piped(gcm(DECRYPT), sealed), sample(100000));
    const failure = await piped(gcm(DECRYPT), sealed.subarray(1)).catch((error) => error);
    assertSame(failure.name, 'AEADBadTagException');
  },

  // Browsers never call a transformer's `cancel`.
  async 'a TransformStream that is broken off leaves nothing in the cipher'() {
    if (typeof TransformStream === 'undefined') return;
    for (const breakOff of [({ reader }) => reader.cancel(), ({ writer }) => writer.abort()]) {
      const cipher = cbc(ENCRYPT);
      const { readable, writable } = J.createCipherTransformStream(cipher);
      const [reader, writer] = [readable.getReader(), writable.getWriter()];
      await Promise.all([reader.read(), writer.write(concat(sample(16), getBytes('SECRET')))]);
      await breakOff({ reader, writer });
      assertSame(newString(cbc(DECRYPT).doFinal(cipher.doFinal(getBytes('next')))), 'next');
    }
  },

  'jca-ts/commons-codec'() {
    assertSame(DigestUtils.md5Hex('abc'), '900150983cd24fb0d6963f7d28e17f72');
  },

  exceptions() {
    const cause = new Error('cause');
    const error = new J.AEADBadTagException('message', cause);
    assertSame([error.name, error.code, error.message], ['AEADBadTagException', 'ERR_AEAD_BAD_TAG', 'message']);
    assertSame(error instanceof J.BadPaddingException && error instanceof Error && error.getCause() === cause, true);
  },

  'jca-ts/testing'() {
    const options = { transformation: 'AES/GCM/NoPadding', provider: 'SunJCE', key, associatedData: sample(20) };
    for (const { run } of cipherContract({ ...options, params: nonce(1), nextParams: nonce(2) })) run();
  },
};
