import { createCipheriv } from 'node:crypto';
import fc from 'fast-check';
import { chaCha20Poly1305Message } from '../../../src/engine/aead/chacha20-poly1305-message.js';
import { IllegalStateException } from '../../../src/lang/exceptions.js';
import { fromHex, onEveryBackend, sample, toHex, utf8 } from '../../support.js';

const key = sample(32, 'key');
const nonce = sample(12, 'nonce');

function sealedByNode(aad, data) {
  const cipher = createCipheriv('chacha20-poly1305', key, nonce, { authTagLength: 16 });
  cipher.setAAD(aad, { plaintextLength: data.length });
  return toHex(Buffer.concat([cipher.update(data), cipher.final(), cipher.getAuthTag()]));
}

/** Feeds both inputs in pieces, and transforms in place. */
function feed(message, aad, bytes, length, piece = Infinity) {
  for (let at = 0; at < aad.length; at += piece) {
    message.transform(bytes, 0, bytes, 0, 0);
    message.addAad(aad, at, Math.min(piece, aad.length - at));
  }
  for (let at = 0; at < length; at += piece) message.transform(bytes, at, bytes, at, Math.min(piece, length - at));
}

function seal(aad, data, piece?, message = chaCha20Poly1305Message(key, true, nonce, data.length)) {
  const sealed = sample(data.length + 16);
  sealed.set(data);
  feed(message, aad, sealed, data.length, piece);
  message.seal(sealed, data.length);
  return sealed;
}

function open(aad, sealed, piece?) {
  const bytes = sealed.slice();
  const length = sealed.length - 16;
  const message = chaCha20Poly1305Message(key, false, nonce, length);
  feed(message, aad, bytes, length, piece);
  return message.verify(bytes, length) && toHex(bytes.subarray(0, length));
}

describe('by default', declareTests);
onEveryBackend(declareTests);

function declareTests() {
  test('gives the tag of RFC 8439, 2.8.2, from its own copy of the key', () => {
    const rfcKey = Uint8Array.from({ length: 32 }, (_, i) => 0x80 + i);
    const text = utf8(
      "Ladies and Gentlemen of the class of '99: If I could offer you only one tip for the future, sunscreen would be it.",
    );
    const message = chaCha20Poly1305Message(rfcKey, true, fromHex('070000004041424344454647'), Infinity);
    rfcKey.fill(0);
    const sealed = seal(fromHex('50515253c0c1c2c3c4c5c6c7'), text, Infinity, message);
    expect(toHex(sealed.subarray(-16))).toBe('1ae10b594f09e26a7e902ecbd0600691');
  });

  test.each([1, 16, 64, 128, 256, 6144, 16384, 65536])('agrees with node:crypto around %i bytes', (size) => {
    for (const length of [size - 1, size, size + 17]) {
      const [aad, data] = [sample(length, 'aad'), sample(length)];
      const sealed = seal(aad, data);
      expect(toHex(sealed)).toBe(sealedByNode(aad, data));
      expect(open(aad, sealed)).toBe(toHex(data));
    }
  });

  test('gives the same for any cutting', () => {
    const property = fc.property(
      fc.nat(100),
      fc.nat(900),
      fc.integer({ min: 1, max: 300 }),
      (aadLength, length, piece) => {
        const [aad, data] = [sample(aadLength, 'aad'), sample(length)];
        const sealed = seal(aad, data, piece);
        expect(toHex(sealed)).toBe(sealedByNode(aad, data));
        expect(open(aad, sealed, piece)).toBe(toHex(data));
      },
    );
    fc.assert(property, { seed: 1305, numRuns: 50 });
  });

  test('refuses a change to any byte', () => {
    const aad = sample(5);
    const sealed = seal(aad, sample(70));
    for (const bytes of [aad, sealed]) {
      for (let i = 0; i < bytes.length; i++) {
        bytes[i] ^= 1 << (i % 8);
        expect(open(aad, sealed)).toBe(false);
        bytes[i] ^= 1 << (i % 8);
      }
    }
  });

  test.each([true, false])('stops before the counter ends, and can then be wiped (encrypting: %p)', (encrypting) => {
    const message = chaCha20Poly1305Message(key, encrypting, nonce, Infinity);
    const bytes = new Uint8Array(1);
    message.transform(bytes, 0, bytes, 0, 1);
    expect(() => message.transform(bytes, 0, bytes, 0, 2 ** 38 - 64)).toThrow(IllegalStateException);
    message.wipe();
    message.wipe();
  });
}
