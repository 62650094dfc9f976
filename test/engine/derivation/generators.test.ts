import { createHash, pbkdf2Sync } from 'node:crypto';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { IllegalArgumentException, IllegalStateException } from 'jca-ts';
import {
  OpenSSLPBEParametersGenerator,
  PKCS12ParametersGenerator,
  PKCS5S1ParametersGenerator,
  PKCS5S2ParametersGenerator,
  SHA1Digest,
  SHA256Digest,
} from 'jca-ts/lightweight';
import { onEveryBackend, sample, toHex, utf8 } from '../../support.js';

/** SHA-256 as a user would write a digest. */
class OwnDigest {
  hash = createHash('sha256');
  getAlgorithmName = () => 'Own';
  getDigestSize = () => 32;
  getByteLength = () => 64;
  update(input, offset?, length?) {
    this.hash.update(typeof input === 'number' ? Uint8Array.of(input) : input.subarray(offset, offset + length));
  }
  doFinal(output, offset) {
    output.set(this.hash.digest(), offset);
    this.reset();
    return 32;
  }
  reset() {
    this.hash = createHash('sha256');
  }
}

function derive(generator, password, salt, count, size) {
  generator.init(password, salt, count);
  return toHex(generator.generateDerivedParameters(8 * size).getKey());
}

onEveryBackend(() => {
  test.each([
    ['RFC 6070', SHA1Digest, 'password', 'salt', 4096, '4b007901b765489abead49d926f721d065a429c1'],
    ['RFC 6070', SHA1Digest, 'pass\0word', 'sa\0lt', 4096, '56fa6aa75548099dcc37d7f03425e0c3'],
    [
      'RFC 7914',
      SHA256Digest,
      'passwd',
      'salt',
      1,
      '55ac046e56e3089fec1691c22544b605f94185216dde0465e68b9d57c20dacbc49ca9ccc',
    ],
  ])('PBKDF2 gives the answer of %s', (_source, Digest, password, salt, count, expected) => {
    const generator = new PKCS5S2ParametersGenerator(new Digest());
    expect(derive(generator, utf8(password), utf8(salt), count, expected.length / 2)).toBe(expected);
  });
});

test("PBKDF2 over a user's digest agrees with OpenSSL", () => {
  const bytes = fc.uint8Array({ maxLength: 150, size: 'max' });
  const upTo = (max) => fc.integer({ min: 1, max });
  fc.assert(
    fc.property(bytes, bytes, upTo(5), upTo(100), (password, salt, count, size) => {
      const expected = toHex(pbkdf2Sync(password, salt, count, size, 'sha256'));
      expect(derive(new PKCS5S2ParametersGenerator(new OwnDigest()), password, salt, count, size)).toBe(expected);
    }),
    { seed: 1 },
  );
});

describe.each([
  PKCS5S1ParametersGenerator,
  PKCS5S2ParametersGenerator,
  PKCS12ParametersGenerator,
  OpenSSLPBEParametersGenerator,
])('%p', (Generator) => {
  const expected = () => derive(new Generator(new SHA256Digest()), sample(9), sample(8, 1), 3, 32);

  test("runs over a user's digest, whatever that held before", () => {
    const digest = new OwnDigest();
    digest.update(1);
    expect(derive(new Generator(digest), sample(9), sample(8, 1), 3, 32)).toBe(expected());
  });

  test('keeps its own password and salt, also through a refused init', () => {
    const [generator, password, salt] = [new Generator(new SHA256Digest()), sample(9), sample(8, 1)];
    generator.init(password, salt, 3);
    for (const bytes of [password, salt, generator.getPassword(), generator.getSalt()]) bytes.fill(0);
    expect(() => generator.init('text' as never, salt, 3)).toThrow(IllegalArgumentException);
    expect(() => generator.init(password, salt, 1.5)).toThrow(IllegalArgumentException);
    expect(toHex(generator.generateDerivedParameters(256).getKey())).toBe(expected());
  });

  test('refuses misuse with typed errors', () => {
    expect(() => new Generator('SHA-1' as never)).toThrow(IllegalArgumentException);
    const generator = new Generator(new SHA256Digest());
    expect(() => generator.generateDerivedParameters(128)).toThrow(IllegalStateException);
    generator.init(sample(9), sample(8), 1);
    for (const bits of [-8, NaN, 2 ** 31, undefined]) {
      expect(() => generator.generateDerivedParameters(bits)).toThrow(IllegalArgumentException);
    }
    generator.destroy();
    expect(() => generator.generateDerivedMacParameters(128)).toThrow(IllegalStateException);
  });

  test('shows no password', () => {
    const generator = new Generator(new SHA256Digest());
    generator.init(Uint8Array.of(201), null, 1);
    expect(inspect(generator, { showHidden: true }) + JSON.stringify(generator)).not.toContain('201');
  });
});
