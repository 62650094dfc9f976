// What translated code gets where this package differs from Java by choice. The answers are OpenJDK 17's, with BC 1.72.
import * as J from 'jca-ts';
import { BouncyCastleProvider } from 'jca-ts/bc';
import * as L from 'jca-ts/lightweight';
import { SilentCipherOutputStream, caught, updateOrNull } from 'jca-ts/util';

const bc = new BouncyCastleProvider();
const bytes = (length) => new Uint8Array(length).fill(1);
const key = new J.SecretKeySpec(bytes(16), 'AES');
const generator = J.KeyPairGenerator.getInstance('RSA');
generator.initialize(512);
const pair = generator.generateKeyPair();

function started(transformation, provider, opmode, itsKey = key) {
  const cipher = J.Cipher.getInstance(transformation, provider);
  cipher.init(opmode, itsKey, transformation.includes('GCM') ? new J.GCMParameterSpec(128, bytes(12)) : null);
  return cipher;
}

const gcm = () => started('AES/GCM/NoPadding', 'SunJCE', J.Cipher.DECRYPT_MODE);

function sm2(length) {
  const engine = new L.SM2Engine();
  const domain = new L.ECDomainParameters(L.GMNamedCurves.getByName('sm2p256v1'));
  engine.init(false, new L.ECPrivateKeyParameters(10n, domain));
  engine.processBlock(bytes(length), 0, length);
}

function namesOf(action) {
  try {
    action();
  } catch (error) {
    return [error.name, caught(error).name].map((name) => name.replace('Exception', ''));
  }
}

describe('a translated catch', () => {
  afterEach(() => J.Security.setProperty('jca.javaVersion', '17'));

  test.each([
    ['less than a tag', 'AEADBadTag', 'Provider', () => gcm().doFinal(bytes(5))],
    ['less than a tag, into an array', 'AEADBadTag', 'ShortBuffer', () => gcm().doFinal(bytes(5), 0, 5, bytes(9))],
    [
      'less than a tag, between buffers',
      'AEADBadTag',
      'AEADBadTag',
      () => gcm().doFinal(J.ByteBuffer.allocate(5), J.ByteBuffer.allocate(9)),
    ],
    ['a wrong tag', 'AEADBadTag', 'AEADBadTag', () => gcm().doFinal(bytes(16))],
    [
      'KW of 5 bytes',
      'IllegalBlockSize',
      'NegativeArraySize',
      () => started('AES/KW/NoPadding', 'SunJCE', 2).doFinal(bytes(5)),
    ],
    [
      'KW of 8 bytes',
      'IllegalBlockSize',
      'IllegalBlockSize',
      () => started('AES/KW/NoPadding', 'SunJCE', 2).doFinal(bytes(8)),
    ],
    [
      "too much for BC's RSA",
      'IllegalBlockSize',
      'ArrayIndexOutOfBounds',
      () => started('RSA', bc, 1, pair.getPublic()).doFinal(bytes(65)),
    ],
    [
      "a byte too many for BC's RSA",
      'IllegalBlockSize',
      'DataLength',
      () => started('RSA', bc, 2, pair.getPrivate()).doFinal(bytes(65)),
    ],
    [
      "too much for SunJCE's RSA",
      'IllegalBlockSize',
      'IllegalBlockSize',
      () => started('RSA', 'SunJCE', 1, pair.getPublic()).doFinal(bytes(65)),
    ],
    ['SM2 with a cut point', 'InvalidCipherText', 'ArrayIndexOutOfBounds', () => sm2(64)],
    ['SM2 with a cut hash', 'InvalidCipherText', 'NegativeArraySize', () => sm2(96)],
    [
      'a key that leaves its array',
      'IllegalArgument',
      'ArrayIndexOutOfBounds',
      () => new L.KeyParameter(bytes(8), 0, 16),
    ],
    ['null that Java trips over', 'IllegalArgument', 'NullPointer', () => new L.KeyParameter(null)],
    ['null that Java looks for', 'IllegalArgument', 'IllegalArgument', () => gcm().doFinal(null)],
  ])('%s throws %s here, and is caught as %s', (_, ours, javas, action) => {
    expect(namesOf(action)).toEqual([ours, javas]);
  });

  test('follows the release', () => {
    J.Security.setProperty('jca.javaVersion', '21');
    expect(namesOf(() => gcm().doFinal(bytes(5)))).toEqual(['AEADBadTag', 'AEADBadTag']);
  });
});

test.each([
  ['AES', 'SunJCE', 0, null],
  ['AES', 'SunJCE', 3, 0],
  ['AES', 'SunJCE', 17, 16],
  ['AES/KW/NoPadding', 'SunJCE', 3, null],
  ['AES', bc, 3, null],
  ['AES', bc, 17, 16],
])('updateOrNull in %s of %s, on %d bytes, gives %p', (transformation, provider, length, expected) => {
  const cipher = () => started(transformation, provider, J.Cipher.ENCRYPT_MODE);
  expect(updateOrNull(cipher(), bytes(length))?.length ?? null).toBe(expected);
  expect(updateOrNull(cipher(), bytes(40), 1, length)?.length ?? null).toBe(expected);
});

describe('SilentCipherOutputStream', () => {
  test('keeps what came before a bad padding, and says nothing', () => {
    const sink = new J.ByteArrayOutputStream();
    const stream = new SilentCipherOutputStream(sink, started('AES', 'SunJCE', J.Cipher.DECRYPT_MODE));
    stream.write(new Uint8Array(32));
    stream.close();
    expect(sink.size()).toBe(16);
  });

  test('still reports a failure of the stream beneath', () => {
    class Full extends J.OutputStream {
      write() {
        throw new J.IOException('full');
      }
    }
    const stream = new SilentCipherOutputStream(new Full(), started('AES', 'SunJCE', J.Cipher.ENCRYPT_MODE));
    expect(() => stream.close()).toThrow('full');
  });
});
