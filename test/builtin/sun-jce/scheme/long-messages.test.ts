import { createCipheriv } from 'node:crypto';
import { Cipher, IvParameterSpec, SecretKeySpec } from 'jca-ts';
import { onEveryBackend, sample, toHex } from '../../../support.js';

const KEY = sample(32, 'key');
/** A counter that carries out of its low word, and then wraps, within three blocks. */
const IV = new Uint8Array(16).fill(0xff).with(15, 0xfd);

function start(transformation, opmode) {
  const cipher = Cipher.getInstance(transformation);
  cipher.init(opmode, new SecretKeySpec(KEY, 'AES'), new IvParameterSpec(IV));
  return cipher;
}

function declareTests() {
  describe.each([
    ['AES/CBC/PKCS5Padding', 'aes-256-cbc'],
    ['AES/CTR/NoPadding', 'aes-256-ctr'],
  ])('%s', (transformation, name) => {
    test.each([192, 320, 768, 4080, 4096, 65536])('agrees with Node around %i bytes, in arrays of its own', (size) => {
      const [encryptor, decryptor] = [Cipher.ENCRYPT_MODE, Cipher.DECRYPT_MODE].map((m) => start(transformation, m));
      for (const length of [size - 1, size, size + 1]) {
        const plain = sample(length);
        const reference = createCipheriv(name, KEY, IV);
        const sealed = Buffer.concat([reference.update(plain), reference.final()]);
        for (const [cipher, input, expected] of [
          [encryptor, plain, sealed],
          [decryptor, sealed, plain],
        ] as const) {
          for (const cut of [0, 5, 16]) {
            const [head, rest] = [cipher.update(input, 0, cut), cipher.doFinal(input, cut, input.length - cut)];
            expect(toHex(head) + toHex(rest)).toBe(toHex(expected));
            expect([rest.constructor, rest.buffer.byteLength]).toEqual([Uint8Array, rest.length]);
          }
        }
      }
    });
  });
}

describe('by default', declareTests);
onEveryBackend(declareTests);
