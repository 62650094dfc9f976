// The helpers around the cryptography: Apache's and BouncyCastle's codecs, arrays, numbers, and buffered and data streams.
import { DECRYPT, EMPTY, ENCRYPT, cipherFor, concat, utf8 } from '../steps.mjs';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const textOf = (rng, alphabet, most) => times(rng.int(most), () => rng.pick([...alphabet])).join('');
const numberOf = (rng) => BigInt(`0x0${Buffer.from(rng.bytes(rng.pick([0, 1, 1, 2, 4, 8, 20]))).toString('hex')}`);
const signedNumberOf = (rng) => numberOf(rng) * rng.pick([1n, 1n, -1n]);

function seeded(J, rng) {
  const random = J.SecureRandom.getInstance('SHA1PRNG');
  random.setSeed(rng.bytes(8));
  return random;
}

/** Valid Base64, or the same with one character put in or taken out. */
function nearlyBase64(rng) {
  const text = Buffer.from(rng.bytes(rng.int(9))).toString('base64');
  const at = rng.int(text.length + 1);
  return (
    text.slice(0, at) + rng.pick(['', '', ' ', '\r\n', '=', '-', '_', 'é', '\f', 'B']) + text.slice(at + rng.int(2))
  );
}

const CASES = {
  "Apache's Base64 decodes"({ C, see, rng }) {
    const strict = new C.Base64(0, null, false, C.CodecPolicy.STRICT);
    for (const text of [...times(60, () => nearlyBase64(rng)), ...times(20, () => textOf(rng, 'AQgz9+/-_= \n%', 12))]) {
      see(`decodeBase64 ${text}`, () => C.Base64.decodeBase64(text));
      see('from bytes', () => C.Base64.decodeBase64(utf8(text)));
      see('strictly', () => strict.decode(text));
      see('isBase64', () => C.Base64.isBase64(text));
      see('isInAlphabet', () => strict.isInAlphabet(utf8(text), false));
    }
    for (const byte of [-1, 10, 45, 47, 61, 65, 95, 96]) see(`isBase64 ${byte}`, () => C.Base64.isBase64(byte));
    see('null', () => C.Base64.decodeBase64(null));
  },
  "Apache's Base64 encodes"({ C, see, rng }) {
    const forms = [[], [true], [false], [3], [10], [-1], [8, null], [8, EMPTY], [4, utf8('|\n'), true], [8, utf8('-')]];
    for (const data of [0, 1, 2, 6, 57, 58].map(rng.bytes)) {
      for (const args of forms) {
        see(`new Base64(${args})`, () => {
          const codec = new C.Base64(...args);
          return [codec.encodeToString(data), codec.getEncodedLength(data), codec.isUrlSafe()].join();
        });
      }
      for (const name of ['', 'String', 'Chunked', 'URLSafe', 'URLSafeString']) {
        see(`encodeBase64${name}`, () => C.Base64[`encodeBase64${name}`](data));
      }
      see('up to a size', () => C.Base64.encodeBase64(data, true, true, 78));
    }
    see('a range', () => new C.Base64().encode(rng.bytes(9), 2, 4));
    see('past the end', () => new C.Base64().encode(rng.bytes(9), 7, 4));
    see('null', () => C.Base64.encodeBase64String(null));
    for (const value of [0n, 255n, 256n, -1n, -129n, ...times(8, () => signedNumberOf(rng))]) {
      const text = see(`encodeInteger ${value}`, () => C.Base64.encodeInteger(value));
      see('decodeInteger', () => C.Base64.decodeInteger(text));
    }
  },
  "Apache's Hex"({ C, J, see, rng }) {
    const data = rng.bytes(9);
    for (const text of times(20, () => textOf(rng, '0123456789aFaFg ', 7))) {
      see(`decodeHex ${text}`, () => C.Hex.decodeHex(text));
      const output = new Uint8Array(3);
      see('into an array', () => [C.Hex.decodeHex(text, output, 1), output].join());
    }
    see('upper case', () => C.Hex.encodeHexString(data, false));
    see('a range', () => C.Hex.encodeHex(data, 2, 3, false));
    see('past the end', () => C.Hex.encodeHex(data, 8, 3, false));
    const buffer = J.ByteBuffer.wrap(data, 2, 4);
    see('a buffer', () => `${C.Hex.encodeHex(buffer)} ${buffer.position()}`);
    for (const codec of [new C.Hex(), new C.Hex('utf-16le')]) {
      const text = see(codec.getCharsetName(), () => codec.encode(data));
      see('and back', () => codec.decode(text));
      see('a string', () => codec.encode('é'));
    }
    see('null', () => C.Hex.encodeHexString(null));
  },
  DigestUtils({ C: { DigestUtils }, J, see, rng }) {
    const data = rng.bytes(3000);
    const sizes = [224, 256, 384, 512].map((bits) => `sha3_${bits}`);
    for (const name of [
      'md2',
      'md5',
      'sha',
      'sha1',
      'sha256',
      'sha384',
      'sha512',
      'sha512_224',
      'sha512_256',
      ...sizes,
    ]) {
      see(name, () => DigestUtils[name](data));
      see('of text', () => DigestUtils[`${name}Hex`]('5 € \ud800'));
      see('of a stream', () => DigestUtils[`${name}Hex`](new J.ByteArrayInputStream(data)));
      see('the digest', () => DigestUtils[`get${name[0].toUpperCase()}${name.slice(1)}Digest`]().getAlgorithm());
    }
    const digest = DigestUtils.updateDigest(DigestUtils.getDigest('MD5'), 'a');
    see('continued', () => new DigestUtils(digest).digestAsHex(J.ByteBuffer.wrap(data)));
    see('unknown', () => DigestUtils.getDigest('other'));
    see('with a fallback', () => DigestUtils.getDigest('other', digest).getAlgorithm());
    for (const name of ['sha-256', 'other', null]) see(`isAvailable ${name}`, () => DigestUtils.isAvailable(name));
  },
  "BC's Hex and Base64"({ J, L, see, rng }) {
    const written = (use, sink = new J.ByteArrayOutputStream()) => [use(sink), sink.toByteArray()].join();
    const texts = { Hex: () => textOf(rng, '0123456789aFaF \n\tg', 9), Base64: () => nearlyBase64(rng) };
    const data = rng.bytes(100);
    for (const [name, make] of Object.entries(texts)) {
      for (const text of times(50, make)) {
        see(`${name}.decode ${text}`, () => L[name].decode(text));
        see('from bytes', () => L[name].decode(utf8(text)));
        if (name === 'Hex') see('strictly', () => L.Hex.decodeStrict(text));
      }
      see('decode to a stream', () => written((sink) => L[name].decode('00 ff', sink)));
      see('bad text to a stream', () => written((sink) => L[name].decode('00%f', sink)));
      see('encode a range', () => L[name].encode(data, 3, 7));
      see('past the end', () => L[name].encode(data, 98, 7));
      see('encode to a stream', () => written((sink) => L[name].encode(data, sink)));
      see('a range to a stream', () => written((sink) => L[name].encode(data, 1, 4, sink)));
    }
    see('toHexString', () => L.Hex.toHexString(data, 1, 2));
    see('toBase64String', () => L.Base64.toBase64String(data, 1, 2));
    see('a range of Base64', () => written((sink) => L.Base64.decode(utf8('.QUJD.'), 1, 4, sink)));
    for (const offset of [-1, 1, 3]) see('a range of hex', () => L.Hex.decodeStrict('x00ffx', offset, 4));
  },
  'Arrays and arraycopy'({ L, U, see, rng }) {
    const index = () => rng.int(8) - 1;
    for (let i = 0; i < 60; i++) {
      const [a, b] = [5, rng.int(7)].map((length) => rng.bytes(length).map((byte) => byte & 0x80));
      const [from, to, other] = [index(), index(), index()];
      for (const { Arrays } of [U, L]) {
        see(`copyOf ${to}`, () => Arrays.copyOf(a, to));
        see(`copyOfRange ${from} ${to}`, () => Arrays.copyOfRange(a, from, to));
        see(`fill ${from} ${to}`, () => (Arrays.fill(b, from, to, -128), b));
      }
      see('equals', () => U.Arrays.equals(a, b));
      see('equal ranges', () => U.Arrays.equals(a, from, to, b, other, other + to - from));
      see('toString', () => U.Arrays.toString(b));
      see(`arraycopy ${from} ${to} ${other}`, () => (U.System.arraycopy(a, from, b, to, other), b));
      const whole = rng.bytes(8);
      see('overlapping', () => (U.System.arraycopy(whole, from, whole, to, other), whole));
    }
  },
  "BC's Arrays"({ L: { Arrays }, see, rng }) {
    const samples = [EMPTY, Uint8Array.of(0, 0), Uint8Array.of(0, 200), Uint8Array.of(0, 200, 1), rng.bytes(20)];
    for (const a of samples) {
      for (const name of ['hashCode', 'clone', 'reverse', 'isNullOrEmpty']) see(name, () => Arrays[name](a));
      for (const name of ['append', 'prepend', 'contains']) see(name, () => Arrays[name](a, -56));
      see('areAllZeroes', () => Arrays.areAllZeroes(a, 0, 2));
      see('the hash of a range', () => Arrays.hashCode(a, 1, 1));
      for (const b of [null, ...samples]) {
        for (const name of ['areEqual', 'constantTimeAreEqual', 'compareUnsigned', 'concatenate']) {
          see(name, () => Arrays[name](a, b));
        }
        see('in ranges', () => Arrays.constantTimeAreEqual(2, a, 0, b ?? a, 0));
      }
    }
    see('four', () => Arrays.concatenate(samples[2], null, samples[3], samples[4]));
    const changed = rng.bytes(3);
    see('reverseInPlace', () => (Arrays.reverseInPlace(changed), changed));
    see('clone into', () => (Arrays.clone(samples[3], changed), changed));
    see('clear', () => (Arrays.clear(changed), changed));
  },
  BigIntegers({ J, L: { BigIntegers }, see, rng }) {
    const random = seeded(J, rng);
    for (const value of [0n, 127n, 128n, -128n, -129n, 2n ** 31n, ...times(25, () => signedNumberOf(rng))]) {
      const bytes = see(`asUnsignedByteArray ${value}`, () => BigIntegers.asUnsignedByteArray(value));
      see('fromUnsignedByteArray', () => BigIntegers.fromUnsignedByteArray(bytes));
      see('in 4 bytes', () => BigIntegers.asUnsignedByteArray(4, value));
      const output = rng.bytes(6);
      see('in a range', () => (BigIntegers.asUnsignedByteArray(value, output, 1, 4), output));
      for (const name of ['getUnsignedByteLength', 'byteValueExact', 'shortValueExact', 'intValueExact']) {
        see(name, () => BigIntegers[name](value));
      }
      see('modOddInverse', () => BigIntegers.modOddInverse(numberOf(rng) + 2n, value));
      see('createRandomInRange', () => BigIntegers.createRandomInRange(value < 0n ? 0n : value, numberOf(rng), random));
    }
    for (const bits of [0, 1, 2, 3, 9, 33, 100]) {
      see(`createRandomBigInteger ${bits}`, () => BigIntegers.createRandomBigInteger(bits, random));
      see('createRandomPrime', () => BigIntegers.createRandomPrime(bits, 100, random));
    }
  },
  BufferedInputStream({ J, see, rng }) {
    for (const size of [1, 4, 16, 0]) {
      const source = new J.ByteArrayInputStream(rng.bytes(150));
      const stream = see(`size ${size}`, () => new J.BufferedInputStream(source, size));
      if (!stream) continue;
      const steps = {
        read: () => stream.read(),
        array: (count, array = new Uint8Array(count)) => [stream.read(array), array].join(),
        skip: (count) => stream.skip(count),
        mark: (count) => stream.mark(count),
        reset: () => stream.reset(),
      };
      for (let i = 0; i < 70; i++) {
        const [name, count] = [rng.pick(Object.keys(steps)), rng.int(20)];
        see(`${name} ${count}`, () => steps[name](count));
        see('available', () => `${stream.available()} ${source.available()}`);
      }
      stream.close();
      for (const [name, step] of Object.entries(steps)) see(`${name} when closed`, () => step(1));
    }
  },
  BufferedOutputStream({ J, see, rng }) {
    for (const size of [1, 8]) {
      const sink = new J.ByteArrayOutputStream();
      const stream = new J.BufferedOutputStream(sink, size);
      for (let i = 0; i < 30; i++) {
        stream.write(rng.int(2) ? rng.int(256) : rng.bytes(rng.int(11)));
        see('passed on', () => sink.size());
      }
      see('closed', () => (stream.close(), sink.toByteArray()));
    }
  },
  'data streams around cipher streams'({ J, see, rng }) {
    const key = new J.SecretKeySpec(rng.bytes(16), 'AES');
    const sink = new J.ByteArrayOutputStream();
    const encrypting = new J.CipherOutputStream(sink, cipherFor(J, 'AES', null, ENCRYPT, key));
    const output = new J.DataOutputStream(new J.BufferedOutputStream(encrypting));
    const values = { Boolean: true, Byte: 456, Short: -2, Int: -(2 ** 31), Long: -5, UTF: '\0é€😀\ud800' };
    for (const [type, value] of Object.entries({ ...values, Char: 0x20ac, Bytes: 'a€\r\nb\rc\n\nd', Chars: '€' })) {
      see(`write${type}`, () => (output[`write${type}`](value), output.size()));
    }
    see('too long', () => output.writeUTF('é'.repeat(32768)));
    output.close();
    const source = new J.ByteArrayInputStream(see('written', () => sink.toByteArray()));
    const decrypting = new J.CipherInputStream(source, cipherFor(J, 'AES', null, DECRYPT, key));
    const input = new J.DataInputStream(new J.BufferedInputStream(decrypting));
    for (const type of [...Object.keys(values), 'UnsignedShort']) see(`read${type}`, () => `${input[`read${type}`]()}`);
    times(6, () => see('readLine', () => input.readLine()));
    for (const type of Object.keys(values)) see(`read${type} at the end`, () => input[`read${type}`]());
  },
  'a mark around readLine'({ J, see }) {
    for (const text of ['ab\r\ncd\r\ne', 'ab\rcd\refg', 'ab\r']) {
      const stream = new J.DataInputStream(new J.ByteArrayInputStream(utf8(text)));
      stream.mark(20);
      times(2, () => see('readLine', () => stream.readLine()));
      see('reset', () => stream.reset());
      see('the rest', () => [stream.markSupported(), stream.available(), stream.skip(1), stream.readAllBytes()].join());
    }
  },
  'DataInputStream on bad input'({ J, see, rng }) {
    const reading = (bytes) => new J.DataInputStream(new J.ByteArrayInputStream(bytes));
    for (let i = 0; i < 50; i++) {
      const text = Uint8Array.from(
        times(rng.int(5), () => rng.pick([0, 0x41, 0x80, 0xbf, 0xc0, 0xdf, 0xe0, 0xed, 0xf0])),
      );
      see(`readUTF ${text}`, () => reading(concat(Uint8Array.of(0, rng.int(5)), text)).readUTF());
    }
    const [stream, array] = [reading(rng.bytes(9)), new Uint8Array(5)];
    see('skipBytes', () => [-1, 2].map((count) => stream.skipBytes(count)).join());
    for (const range of [[], [4, 2], [0, 0], []])
      see(`readFully ${range}`, () => (stream.readFully(array, ...range), array));
    see('skipBytes at the end', () => stream.skipBytes(4));
  },
};

export default function* () {
  for (const [id, run] of Object.entries(CASES)) yield { id, run };
}
