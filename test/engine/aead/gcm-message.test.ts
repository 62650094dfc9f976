import { type CipherGCMTypes, createCipheriv } from 'node:crypto';
import fc from 'fast-check';
import { multiply } from '../../../src/backend/ciphers/ghash.js';
import { NATIVE_CIPHERS } from '../../../src/backend/node/ciphers.js';
import { SLICE_LENGTH } from '../../../src/backend/node/openssl-messages.js';
import { GcmWithLateAad } from '../../../src/engine/aead/gcm-late-aad.js';
import { gcmMessage } from '../../../src/engine/aead/gcm-message.js';
import { BlockBuffer } from '../../../src/engine/block-buffer.js';
import { inBulk } from '../../../src/engine/block-cipher.js';
import { AESEngine } from '../../../src/engine/block/aes.js';
import { KeyParameter } from '../../../src/engine/parameters.js';
import { IllegalStateException } from '../../../src/lang/exceptions.js';
import { fromHex, onEveryBackend, sample, toHex } from '../../support.js';

/** Overriding `processBlock` makes it a cipher with no kernels, like a user's. */
class ForeignAes extends AESEngine {
  override processBlock(input, inputOffset, output, outputOffset) {
    return super.processBlock(input, inputOffset, output, outputOffset);
  }
}

const KEY = sample(32, 'key');
const NONCE = sample(12, 'nonce');

const MIN_LENGTH = NATIVE_CIPHERS.AES!.from.GCM!;

function start(engine, encrypting, iv, tagLength, expectedLength) {
  const message = gcmMessage(engine, { mode: 'GCM', encrypting, iv, tagLength }, expectedLength);
  return new GcmWithLateAad(message, engine, tagLength);
}

function keyed(Engine = AESEngine, key = KEY) {
  const engine = inBulk(new Engine());
  engine.init(true, new KeyParameter(key));
  return engine;
}

function byNode(nonce, aad, data) {
  const cipher = createCipheriv(`aes-${8 * KEY.length}-gcm` as CipherGCMTypes, KEY, nonce).setAAD(aad);
  return toHex(Buffer.concat([cipher.update(data), cipher.final(), cipher.getAuthTag()]));
}

/** Pieces of a message, in the order they are fed. */
type Pieces = { isAad: boolean; bytes: Uint8Array }[];

const joined = (pieces: Pieces, isAad) => Buffer.concat(pieces.filter((p) => p.isAad === isAad).map((p) => p.bytes));
const whole = (aadLength, dataLength): Pieces => [
  { isAad: true, bytes: sample(aadLength, 'aad') },
  { isAad: false, bytes: sample(dataLength, 'data') },
];

/** Feeds the pieces, transforming `data` in place, and gives the unfinished message. */
function feed(engine, encrypting, nonce, tagLength, pieces: Pieces, data) {
  const message = start(engine, encrypting, nonce, tagLength, data.length - tagLength);
  const blocks = new BlockBuffer({ unit: 16, transform: message.transform.bind(message) });
  let offset = 0;
  const pass = (length, count) => blocks.release(data, offset, length, count, data, offset - blocks.length);
  for (const { isAad, bytes } of pieces) {
    if (isAad) {
      message.addAad(Buffer.concat([sample(3), bytes]), 3, bytes.length);
    } else {
      pass(bytes.length, (blocks.length + bytes.length) & -16);
      offset += bytes.length;
    }
  }
  pass(0, blocks.length);
  return message;
}

/** Encrypts, decrypts, and then decrypts under a changed tag. Gives the sealed message. */
function roundTrip(engine, nonce, tagLength, pieces: Pieces) {
  const plaintext = joined(pieces, false);
  const data = Buffer.concat([plaintext, new Uint8Array(tagLength)]);
  feed(engine, true, nonce, tagLength, pieces, data).seal(data, plaintext.length);
  const sealed = toHex(data);
  expect(feed(engine, false, nonce, tagLength, pieces, data).verify(data, plaintext.length)).toBe(true);
  expect(toHex(data.subarray(0, plaintext.length))).toBe(toHex(plaintext));
  const forged = fromHex(sealed);
  forged[plaintext.length + (plaintext.length % tagLength)] ^= 1;
  expect(feed(engine, false, nonce, tagLength, pieces, forged).verify(forged, plaintext.length)).toBe(false);
  return sealed;
}

function expectAsNode(engine, nonce, tagLength, pieces: Pieces) {
  const data = joined(pieces, false);
  const expected = byNode(nonce, joined(pieces, true), data).slice(0, 2 * (data.length + tagLength));
  expect(roundTrip(engine, nonce, tagLength, pieces)).toBe(expected);
}

/** The 16-byte nonce N that hashes to `counter`, from counter = (N · H + lengths) · H and 1 / H = H^(2^128 - 2). */
function nonceFor(counter) {
  const hashKey = new Uint8Array(16);
  keyed().transform(hashKey, 0, hashKey, 0, 16);
  const divide = (element) => {
    for (let i = 1, power = hashKey.slice(); i < 128; i++) {
      multiply(power, power);
      multiply(element, power);
    }
  };
  const nonce = counter.slice();
  divide(nonce);
  nonce[15] ^= 128;
  divide(nonce);
  return nonce;
}

onEveryBackend(() => {
  test('gives the answer of test case 2 in the GCM specification', () => {
    const zeros = new Uint8Array(16);
    expect(roundTrip(keyed(AESEngine, zeros), new Uint8Array(12), 16, [{ isAad: false, bytes: zeros }])).toBe(
      '0388dace60b6a392f328c2b971b2fe78ab6e47d42cec13bdf53a67b21257bddf',
    );
  });

  test.each([1, 16, 64, 96, 480, 7680, 16 * 1024, SLICE_LENGTH])('agrees with Node around %i bytes', (length) => {
    for (const size of [length - 1, length, length + 1]) expectAsNode(keyed(), NONCE, 16, whole(size, size));
  });

  describe.each([AESEngine, ForeignAes])('over %p', (Engine) => {
    test('takes any nonce and tag length, and associated data and data in any order', () => {
      const piece = fc.record({ isAad: fc.boolean(), bytes: fc.uint8Array({ maxLength: 70, size: 'max' }) });
      const nonce = fc.oneof(fc.constant(NONCE), fc.uint8Array({ minLength: 1, maxLength: 128, size: 'max' }));
      fc.assert(
        fc.property(nonce, fc.integer({ min: 4, max: 16 }), fc.array(piece), (nonce, tagLength, pieces) =>
          expectAsNode(keyed(Engine), nonce, tagLength, pieces),
        ),
        { seed: 38, numRuns: 60 },
      );
    });

    test('takes associated data after long data', () => {
      expectAsNode(keyed(Engine), NONCE, 16, [...whole(5, 9001), ...whole(20, 0)]);
    });

    test.each(['ffffffff', 'fffffffe', 'fffffffc', 'fffffff4'])('wraps the counter in 32 bits from %s', (low) => {
      const counter = fromHex(low.padStart(32, 'f'));
      const nonce = nonceFor(counter);
      const mask = new Uint8Array(16);
      keyed().transform(counter, 0, mask, 0, 16);
      // Hashing no data gives zero, so this tag shows that the nonce does lead to that counter.
      expect(byNode(nonce, sample(0), sample(0))).toBe(toHex(mask));
      expectAsNode(keyed(Engine), nonce, 16, [...whole(0, 7), ...whole(0, 300)]);
    });
  });

  test('takes the expected length as a hint only', () => {
    for (const hint of [0, 20, 5000, Infinity]) {
      const data = sample(2000 + 16);
      const expected = byNode(NONCE, sample(0), data.subarray(0, 2000));
      const message = start(keyed(), true, NONCE, 16, hint);
      message.transform(data, 0, data, 0, 32);
      message.transform(data, 32, data, 32, 1968);
      message.seal(data, 2000);
      expect(toHex(data)).toBe(expected);
    }
  });

  test.each([768, 60_000])('takes %i bytes where a short message was expected', (length) => {
    expectAsNode(keyed(), NONCE, 16, whole(length, 5));
    const data = sample(length + 16);
    const expected = byNode(NONCE, sample(0), data.subarray(0, length));
    const message = start(keyed(), true, NONCE, 16, 5);
    message.transform(data, 0, data, 0, length);
    message.seal(data, length);
    expect(toHex(data)).toBe(expected);
  });

  test('keeps none of the arrays that it is given', () => {
    const [nonce, aad, data] = [NONCE.slice(), sample(9), sample(30 + 16)];
    const expected = byNode(nonce, aad, data.subarray(0, 30));
    const message = start(keyed(), true, nonce, 16, 30);
    message.addAad(aad, 0, 9);
    for (const array of [nonce, aad]) array.fill(0);
    message.transform(data, 0, data, 0, 16);
    message.transform(data, 16, data, 16, 14);
    message.seal(data, 30);
    expect(toHex(data)).toBe(expected);
  });

  test('takes a nonce longer than OpenSSL does', () => {
    expect(roundTrip(keyed(), new Uint8Array(200).fill(7), 16, [{ isAad: false, bytes: new Uint8Array(4) }])).toBe(
      'cf53890c564334b366a9c946b91e80b4dfbeaa94', // From the JVM.
    );
  });

  test('refuses data past the limit, and goes on as if it had not been asked', () => {
    const data = sample(20 + 16);
    const expected = byNode(NONCE, sample(0), data.subarray(0, 20));
    const message = start(keyed(), true, NONCE, 16, Infinity);
    message.transform(data, 0, data, 0, 16);
    expect(() => message.transform(data, 16, data, 16, 2 ** 36 - 32 - 15)).toThrow(IllegalStateException);
    message.transform(data, 16, data, 16, 4);
    message.seal(data, 20);
    expect(toHex(data)).toBe(expected);
  });

  test.each([true, false])('an abandoned message leaves its engine usable (encrypting: %p)', (encrypting) => {
    const engine = keyed();
    feed(engine, encrypting, NONCE, 16, whole(3, 40), sample(56)).wipe();
    expectAsNode(engine, NONCE, 16, whole(3, 40));
  });
});

test('gives node:crypto at most one piece of associated data, as Deno needs', () => {
  expectAsNode(keyed(), NONCE, 16, whole(5, 5000));
  const setAad = jest.spyOn(Object.getPrototypeOf(createCipheriv('aes-256-gcm', KEY, NONCE)), 'setAAD');
  feed(keyed(), true, NONCE, 16, [...whole(5, 0), ...whole(9, 5000)], sample(5016)).wipe();
  expect(setAad).toHaveBeenCalledTimes(1);
  feed(keyed(), true, NONCE, 16, whole(SLICE_LENGTH + 1, 5000), sample(5016)).wipe();
  expect(setAad).toHaveBeenCalledTimes(1);
  setAad.mockRestore();
});

test.each([64, 5000])('a message of %i bytes does not go on under the wiped key of its engine', (length) => {
  const [engine, data] = [keyed(), sample(length)];
  const message = start(engine, true, NONCE, 5, length);
  engine.destroy();
  expect(() => message.transform(data, 0, data, 0, length)).toThrow(IllegalStateException);
});

test.each([MIN_LENGTH - 1, MIN_LENGTH, 5000])('chooses its own back ends for %i bytes', (length) => {
  for (const tagLength of [5, 16]) expectAsNode(keyed(), NONCE, tagLength, whole(13, length));
});
