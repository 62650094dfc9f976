import fc from 'fast-check';
import {
  AEADBadTagException,
  BadPaddingException,
  ChaCha20ParameterSpec,
  Cipher,
  GCMParameterSpec,
  IllegalBlockSizeException,
  IllegalStateException,
  IvParameterSpec,
  SecretKeySpec,
  ShortBufferException,
} from 'jca-ts';
import { onEveryBackend, sample } from '../../../support.js';

const iv = (length) => new IvParameterSpec(sample(length, 'iv'));
const SUITES: [string, number, object | null][] = [
  ['AES/ECB/PKCS5Padding', 16, null],
  ...['CBC', 'PCBC', 'CFB', 'CFB24', 'CFB120', 'OFB8'].map((mode): [string, number, object] => [
    `AES/${mode}/PKCS5Padding`,
    32,
    iv(16),
  ]),
  ['AES/CTR/NoPadding', 24, iv(16)],
  ['AES/CTS/NoPadding', 16, iv(16)],
  ['AES/GCM/NoPadding', 16, new GCMParameterSpec(128, sample(12))],
  ['DESede/CBC/PKCS5Padding', 24, iv(8)],
  ['Blowfish/CTR/NoPadding', 3, iv(8)],
  ['RC4', 16, null],
  ['ChaCha20', 32, new ChaCha20ParameterSpec(sample(12), 7)],
  ['ChaCha20-Poly1305', 32, iv(12)],
];

function start([transformation, keyLength, spec]: (typeof SUITES)[0], opmode) {
  const cipher = Cipher.getInstance(transformation);
  cipher.init(opmode, new SecretKeySpec(sample(keyLength, 'key'), transformation.split('/')[0]), spec);
  return cipher;
}

describe.each(SUITES.map((suite) => [suite[0], suite] as const))('%s', (_name, suite) => {
  onEveryBackend(() => {
    test('any cutting, overlap and short buffer give the bytes of one call', () => {
      const numbers = [fc.integer({ min: 40, max: 1500 }), fc.nat(20), fc.nat(40)] as const;
      const property = fc.property(...numbers, (length, cut, shift) => {
        const plain = sample(length, length);
        const sealed = start(suite, Cipher.ENCRYPT_MODE).doFinal(plain);
        for (const [opmode, input, expected] of [
          [Cipher.ENCRYPT_MODE, plain, sealed],
          [Cipher.DECRYPT_MODE, sealed, plain],
        ] as const) {
          const cipher = start(suite, opmode);
          const head = cipher.update(input, 0, cut);
          const memory = new Uint8Array(length + 100);
          memory.set(input.subarray(cut), 20);
          expect(() => cipher.doFinal(memory, 20, input.length - cut, new Uint8Array(1))).toThrow(ShortBufferException);
          const written = cipher.doFinal(memory, 20, input.length - cut, memory, shift);
          expect(Buffer.concat([head, memory.subarray(shift, shift + written)]).equals(expected)).toBe(true);
        }
      });
      fc.assert(property, { seed: 1, numRuns: 25 });
    });
  });

  test('is of no use once destroyed', () => {
    const cipher = start(suite, Cipher.ENCRYPT_MODE);
    cipher.destroy();
    expect(() => cipher.doFinal(sample(32))).toThrow(IllegalStateException);
  });
});

test.each([
  ['AES/GCM/NoPadding', AEADBadTagException],
  ['ChaCha20-Poly1305', AEADBadTagException],
  ['AES/CBC/PKCS5Padding', BadPaddingException],
])('%s leaves no plaintext and loses no ciphertext when it fails', (name, Failure) => {
  const suite = SUITES.find(([transformation]) => transformation === name)!;
  const changed = start(suite, Cipher.ENCRYPT_MODE).doFinal(sample(1024));
  changed[changed.length - 17] ^= 0x80;
  const [apart, inPlace] = [new Uint8Array(changed.length), changed.slice()];
  expect(() => start(suite, Cipher.DECRYPT_MODE).doFinal(changed, 0, changed.length, apart)).toThrow(Failure);
  expect(() => start(suite, Cipher.DECRYPT_MODE).doFinal(inPlace, 0, changed.length, inPlace)).toThrow(Failure);
  expect(apart.some(Boolean)).toBe(false);
  expect(inPlace).toEqual(changed);
});

test.each([
  ['AES/CBC/NoPadding', iv(16), 15, 14, IllegalBlockSizeException],
  ['AES/CBC/NoPadding', iv(16), 33, 16, ShortBufferException],
  ['AES/KW/NoPadding', null, 68, 59, ShortBufferException],
])('%s, given a misfit and too little room, reports what Java reports', (name, spec, length, room, Failure) => {
  const cipher = start([name, 16, spec], Cipher.DECRYPT_MODE);
  expect(() => cipher.doFinal(sample(length), 0, length, new Uint8Array(room))).toThrow(Failure);
});
