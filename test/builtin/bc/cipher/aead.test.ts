import { AEADParameterSpec, BouncyCastleProvider } from '../../../../src/bc.js';
import {
  AEADBadTagException,
  AlgorithmParameters,
  Cipher,
  GCMParameterSpec,
  IOException,
  InvalidParameterSpecException,
  NoSuchAlgorithmException,
  SecretKeySpec,
  ShortBufferException,
} from '../../../../src/index.js';
import { sample, toHex } from '../../../support.js';

const provider = new BouncyCastleProvider();
const [key, spec] = [new SecretKeySpec(sample(32), 'AES'), new AEADParameterSpec(sample(12), 128, sample(5))];
const modes = ['GCM', 'CCM', 'EAX', 'OCB', 'GCM-SIV'];

describe.each([...modes.map((mode) => `AES/${mode}/NoPadding`), 'ChaCha20-Poly1305'])('%s', (transformation) => {
  function started(opmode) {
    const cipher = Cipher.getInstance(transformation, provider);
    cipher.init(opmode, key, spec);
    return cipher;
  }
  const sealed = started(Cipher.ENCRYPT_MODE).doFinal(sample(200));

  test.each([0, 3])('leaves no plaintext after a bad tag, with %i bytes held', (held) => {
    const [cipher, output] = [started(Cipher.DECRYPT_MODE), new Uint8Array(200)];
    cipher.update(sealed, 0, held);
    expect(() => cipher.doFinal(sealed, held, 215 - held, output)).toThrow(AEADBadTagException);
    expect(output).toEqual(new Uint8Array(200));
    expect(cipher.doFinal(sealed)).toEqual(sample(200));
  });

  test('loses nothing to a short buffer, and works in place', () => {
    const [cipher, buffer] = [started(Cipher.DECRYPT_MODE), sealed.slice()];
    expect(() => cipher.doFinal(buffer, 0, 216, buffer, 17)).toThrow(ShortBufferException);
    expect(buffer.subarray(0, cipher.doFinal(buffer, 0, 216, buffer))).toEqual(sample(200));
  });

  test('works in place with bytes held, where the output runs ahead of the input', () => {
    const [cipher, buffer] = [started(Cipher.ENCRYPT_MODE), new Uint8Array(216)];
    cipher.update(sample(200), 0, 5);
    buffer.set(sample(200).subarray(5));
    cipher.doFinal(buffer, 0, 195, buffer);
    expect(buffer).toEqual(sealed);
  });
});

test("ARIA's identifiers for CCM mean ARIA, where BouncyCastle runs AES", () => {
  const [byOid, byName] = ['1.2.410.200046.1.1.39', 'ARIA/CCM/NoPadding'].map((name) => {
    const cipher = Cipher.getInstance(name, provider);
    cipher.init(Cipher.ENCRYPT_MODE, key, spec);
    return cipher.doFinal(sample(20));
  });
  expect(byOid).toEqual(byName);
});

describe('as on the JVM', () => {
  const zeros = new GCMParameterSpec(128, new Uint8Array(12));
  const aesOids = (...arcs) => arcs.map((arc) => `2.16.840.1.101.3.4.1.${arc}`);
  const chaChaNames = ['ChaCha20-Poly1305', '1.2.840.113549.1.9.16.3.18'];

  test.each([
    [['GCM', ...aesOids(6, 26, 46)], 16, 'cea7957c05e58a61bd271536ef0c15582fe2'],
    [['CCM', ...aesOids(7, 27, 47)], 16, 'c1944772a0e33db01d683d892b336d2f7653'],
    [['ARIAGCM'], 16, '2820d8c61221037be5d3a487345106d26c41'],
    [['ARIACCM'], 16, '45d870d94a76ddec7c509cfadf56b819017b'],
    [chaChaNames, -1, '9f0758336e20e19c64d766e94705fc31f12e'],
  ])('%j name one cipher', (names, blockSize, sealed) => {
    for (const name of names) {
      const cipher = Cipher.getInstance(name, provider);
      cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(new Uint8Array(32), 'AES'), zeros);
      expect([cipher.getBlockSize(), toHex(cipher.doFinal(new Uint8Array(2)))]).toEqual([blockSize, sealed]);
    }
  });

  test.each([
    'DES/GCM/NoPadding',
    'DES/CCM/NoPadding',
    '1.3.14.3.2.7/GCM/NoPadding',
    'DES/OCB/NoPadding',
    'ChaCha20-Poly1305/None/ ',
  ])("there is no '%s'", (name) => expect(() => Cipher.getInstance(name, provider)).toThrow(NoSuchAlgorithmException));

  test.each(chaChaNames)('%s names parameters', (name) => {
    expect(AlgorithmParameters.getInstance(name, provider).getProvider()).toBe(provider);
  });

  test.each(['GCM', 'CCM'])('the parameters of %s have one format, and may have a tag of no bytes', (name) => {
    const parameters = AlgorithmParameters.getInstance(name, provider);
    parameters.init(new AEADParameterSpec(zeros.getIV(), 0));
    expect(toHex(parameters.getEncoded('ASN.1'))).toBe('3011040c000000000000000000000000020100');
    expect(() => parameters.getEncoded('RAW')).toThrow(IOException);
  });
});

test('parameters refuse a negative tag size, which BouncyCastle encodes', () => {
  const parameters = AlgorithmParameters.getInstance('GCM', provider);
  expect(() => parameters.init(new AEADParameterSpec(sample(12), -8))).toThrow(InvalidParameterSpecException);
});
