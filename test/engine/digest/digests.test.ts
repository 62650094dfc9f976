// The contracts of Digest and Mac. node:crypto is the reference for whole messages.
import { createHash, createHmac } from 'node:crypto';
import { inspect } from 'node:util';
import fc from 'fast-check';
import * as L from 'jca-ts/lightweight';
import { forceBackend } from '../../../src/backend/choice.js';
import { fromHex, onEveryBackend, sample, toHex, utf8 } from '../../support.js';

const DIGESTS = [
  ...['MD5', 'SHA1', 'SHA224', 'SHA256', 'SHA384', 'SHA512', 'RIPEMD160', 'SM3'].map((name) => [name, name, undefined]),
  ...[224, 256].map((bits) => [`sha512-${bits}`, 'SHA512t', bits]),
  ...[224, 256, 384, 512].map((bits) => [`sha3-${bits}`, 'SHA3', bits]),
];

const LENGTHS = [0, 1, 55, 56, 63, 64, 65, 111, 112, 119, 120, 128, 135, 136, 4032, 4033, 4095, 4096, 4097, 17000];

const thrown = (name) => expect.objectContaining({ name });

function finish(engine) {
  const output = new Uint8Array(70);
  const size = engine.doFinal(output, 3);
  expect([...output.subarray(0, 3), ...output.subarray(3 + size)].some(Boolean)).toBe(false);
  return toHex(output.subarray(3, 3 + size));
}

function whole(engine, message) {
  engine.update(message, 0, message.length);
  return finish(engine);
}

/** What digests and MACs share. `expected` gives the result for a message, in hex. */
function absorberContract(create, expected) {
  test('gives the reference result around every padding and buffer boundary, and starts afresh each time', () => {
    const engine = create();
    for (const length of LENGTHS) {
      expect(whole(engine, sample(length))).toBe(expected(sample(length)));
    }
  });

  test('gives the same however the message is cut, while another is in progress', () => {
    const piece = fc.oneof(fc.constant(1), fc.nat(70), fc.nat(5000));
    const property = fc.property(fc.array(piece, { maxLength: 12 }), (lengths) => {
      const message = sample(lengths.reduce((sum, length) => sum + length, 0));
      const [engine, other] = [create(), create()];
      let offset = 0;
      for (const length of lengths) {
        const lent = new Int8Array(message);
        if (length === 1) engine.update(lent[offset]);
        else engine.update(lent, offset, length);
        lent.fill(0);
        other.update(message, 0, length);
        if (length % 3 === 0) other.reset();
        offset += length;
      }
      expect(finish(engine)).toBe(expected(message));
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  test.each([9, 5000])('forgets %d bytes on reset', (length) => {
    const engine = create();
    engine.update(sample(length), 0, length);
    engine.reset();
    expect(whole(engine, sample(5))).toBe(expected(sample(5)));
  });

  test('refuses bad arguments with a typed error, and goes on unharmed', () => {
    const engine = create();
    engine.update(7);
    const calls = [
      () => engine.update('text', 0, 4),
      () => engine.update(undefined),
      () => engine.update(256),
      () => engine.update(sample(4)),
      () => engine.update(sample(4), 0.5, 1),
      () => engine.update(sample(4), 3, 2),
      () => engine.update(sample(4), 0, -1),
      () => engine.doFinal(new Uint8Array(70), 63),
      () => engine.doFinal(new Uint8Array(70)),
      () => engine.doFinal([], 0),
    ];
    for (const call of calls) expect(call).toThrow(expect.objectContaining({ code: expect.stringMatching(/^ERR_/) }));
    expect(finish(engine)).toBe(expected(Uint8Array.of(7)));
  });
}

function macContract(createUnkeyed, key, expected) {
  const create = () => {
    const [mac, parameter] = [createUnkeyed(), new L.KeyParameter(key)];
    mac.init(parameter);
    parameter.destroy();
    return mac;
  };
  absorberContract(create, expected);

  test('needs a bare key first, hides it, and is of no use once destroyed', () => {
    expect(() => createUnkeyed().update(1)).toThrow(thrown('IllegalStateException'));
    expect(() => createUnkeyed().init(key)).toThrow(thrown('IllegalArgumentException'));
    const mac = create();
    expect(inspect(mac, { showHidden: true })).not.toMatch(/Array/);
    mac.destroy();
    expect(() => finish(mac)).toThrow(thrown('IllegalStateException'));
  });
}

const inWasm = DIGESTS.filter(([, name]) => /^SHA(?!3$)/.test(name));

describe.each([
  [undefined, DIGESTS],
  ['wasm', inWasm],
  ['plain', DIGESTS],
] as const)('with the back end %s', (backend, digests) => {
  beforeEach(() => forceBackend(backend));
  afterEach(() => forceBackend(undefined));

  describe.each(digests)('%s', (reference, name, bits) => {
    const Engine = L[`${name}Digest`];
    const expected = (message) => createHash(reference).update(message).digest('hex');
    absorberContract(() => new Engine(bits), expected);

    test.each([0, 9, 5000])('is copied after %d bytes', (length) => {
      const original = new Engine(bits);
      original.update(sample(length + 5), 0, length);
      for (const each of [new Engine(original), original.copy(), original]) {
        expect(whole(each, sample(length + 5).subarray(length))).toBe(expected(sample(length + 5)));
      }
    });

    describe('under HMac', () => {
      const create = () => new L.HMac(new Engine(bits));
      const code = (key, message) => createHmac(reference, key).update(message).digest('hex');
      macContract(create, sample(20), (message) => code(sample(20), message));

      test('takes keys of every size, one after another', () => {
        const mac = create();
        const block = mac.getUnderlyingDigest().getByteLength();
        for (const key of [block + 1, block, 0, 5000].map((length) => sample(length))) {
          mac.init(new L.KeyParameter(key));
          expect(whole(mac, sample(9))).toBe(code(key, sample(9)));
          mac.update(1);
        }
      });
    });
  });

  test('a digest is copied only from its own kind, and made only in the standard sizes', () => {
    const makers = [
      () => new L.SHA256Digest(new L.SM3Digest()),
      () => new L.SHA3Digest(new L.SHA256Digest()),
      () => new L.MD5Digest('text'),
      () => new L.SHA3Digest(128),
      () => new L.SHA512tDigest(),
      () => new L.HMac('SHA-256'),
    ];
    for (const make of makers) expect(make).toThrow(thrown('IllegalArgumentException'));
  });
});

describe("HMac over a user's digest", () => {
  class OwnDigest {
    bytes = [];
    getAlgorithmName = () => 'Own';
    getDigestSize = () => 64;
    getByteLength = () => 128;
    reset = () => (this.bytes = []);
    update(input, offset, length) {
      this.bytes.push(...(typeof input === 'number' ? [input] : input.subarray(offset, offset + length)));
    }
    doFinal(output, offset) {
      output.set(createHash('blake2b512').update(Buffer.from(this.bytes)).digest(), offset);
      this.reset();
      return 64;
    }
  }
  const key = sample(200);
  const expected = (message) => createHmac('blake2b512', key).update(message).digest('hex');
  macContract(() => new L.HMac(new OwnDigest()), key, expected);
});

// java/cases/macs-and-kdfs.mjs holds these to BouncyCastle's results.
describe.each(['MD2', 'MD4', 'Keccak', 'SHAKE', 'Blake2b', 'Blake2s'])('%s', (name) => {
  const create = () => new L[`${name}Digest`]();
  absorberContract(create, (message) => whole(create(), message));

  test.each([9, 5000])('is copied after %d bytes', (length) => {
    const original = create();
    original.update(sample(length + 5), 0, length);
    for (const each of [original.copy(), original]) {
      expect(whole(each, sample(length + 5).subarray(length))).toBe(whole(create(), sample(length + 5)));
    }
  });
});

function keyedWith(create, key) {
  const mac = create();
  mac.init(new L.KeyParameter(key));
  return mac;
}

describe.each<[string, number, () => L.Mac]>([
  ['CMac', 16, () => new L.CMac(new L.AESEngine())],
  ['CBCBlockCipherMac', 16, () => new L.CBCBlockCipherMac(new L.AESEngine(), 128, new L.TBCPadding())],
  ['ISO9797Alg3Mac', 16, () => new L.ISO9797Alg3Mac(new L.DESEngine(), 64)],
  ['Poly1305', 32, () => new L.Poly1305()],
])('%s', (_, keyLength, create) => {
  macContract(create, sample(keyLength), (message) => whole(keyedWith(create, sample(keyLength)), message));
});

test('CMac gives the code of RFC 4493, example 2', () => {
  const mac = keyedWith(() => new L.CMac(new L.AESEngine()), fromHex('2b7e151628aed2a6abf7158809cf4f3c'));
  expect(whole(mac, fromHex('6bc1bee22e409f96e93d7e117393172a'))).toBe('070a16b46b4d4144f79bdd9dd04a287c');
});

test('a copy of a keyed BLAKE2 has a key of its own', () => {
  const original = new L.Blake2sDigest(sample(9));
  const copy = original.copy();
  original.clearKey();
  expect(finish(copy)).toBe(finish(new L.Blake2sDigest(sample(9))));
});

onEveryBackend(() => {
  test('SM3 gives the hash of GB/T 32905, example 1', () => {
    expect(whole(new L.SM3Digest(), utf8('abc'))).toBe(
      '66c7f0f462eeedd9d1f2d46bdc10e4e24167c4875cf2f7a2297da02b8f4ba8e0',
    );
  });
});
