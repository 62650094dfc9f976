// What a kernel's memory holds after a message must not depend on the key or the data. That needs no knowledge of its layout.
import fs from 'node:fs';
import {
  Cipher,
  GeneralSecurityException,
  Mac,
  MessageDigest,
  PBEKeySpec,
  SecretKeyFactory,
  SecretKeySpec,
  ShortBufferException,
} from 'jca-ts';
import { forceBackend } from '../../src/backend/choice.js';
import { sample } from '../support.js';
import { ACCELERATED, TRANSFORMATIONS, type Transformation } from './transformations.js';

const [ENCRYPT, DECRYPT] = [Cipher.ENCRYPT_MODE, Cipher.DECRYPT_MODE];
/** Seeds that give keys of one size. */
const SEEDS = [12, 24];

const memories: WebAssembly.Memory[] = [];
const { Instance } = WebAssembly;
jest.spyOn(WebAssembly, 'Instance').mockImplementation((module, imports) => {
  const instance = new Instance(module, imports);
  memories.push(instance.exports.memory as WebAssembly.Memory);
  return instance;
});

/** Ends a message in each way that there is, and pauses after each. */
function* endings(subject: Transformation, length: number, seed: number) {
  const plain = subject.plaintext(length, seed);
  const start = (opmode) => {
    const cipher = subject.start(opmode, seed);
    if (subject.isAead) cipher.updateAAD(sample(length, seed));
    return cipher;
  };
  const begin = (opmode, input) => {
    const cipher = start(opmode);
    cipher.update(input, 0, input.length - 1);
    return cipher;
  };
  const sealed = start(ENCRYPT).doFinal(plain);
  yield 'encryption';
  start(DECRYPT).doFinal(sealed);
  yield 'decryption';
  begin(ENCRYPT, plain).doFinal(plain.subarray(-1));
  yield 'encryption in pieces';
  begin(DECRYPT, sealed).doFinal(sealed.subarray(-1));
  yield 'decryption in pieces';
  begin(ENCRYPT, plain).destroy();
  yield 'destroy in the middle';
  expect(() => start(DECRYPT).doFinal(sealed, 0, sealed.length, new Uint8Array(plain.length - 1))).toThrow(
    ShortBufferException,
  );
  yield 'a short buffer';
  try {
    start(DECRYPT).doFinal(sealed.reverse());
  } catch (error) {
    expect(error).toBeInstanceOf(GeneralSecurityException);
  }
  yield 'a bad tag or padding';
}

/** The same for a hash, its HMAC and its PBKDF2. */
function* hashings(bits: number, length: number, seed: number) {
  MessageDigest.getInstance(`SHA-${bits}`).digest(sample(length, seed));
  yield 'a hash';
  const mac = Mac.getInstance(`HmacSHA${bits}`);
  mac.init(new SecretKeySpec(sample(length, seed), 'HMAC'));
  mac.update(sample(length, seed));
  yield 'a MAC in progress';
  mac.doFinal();
  yield 'a MAC';
  const spec = new PBEKeySpec(`password ${seed}`, sample(length, seed), 3, 256);
  SecretKeyFactory.getInstance(`PBKDF2WithHmacSHA${bits}`).generateSecret(spec);
  yield 'a derivation';
}

const snapshot = () => Buffer.concat(memories.map(({ buffer }) => new Uint8Array(buffer)));

/** The endings after which the kernels' memory tells two messages apart. */
function traces(title: string, messageOf: (seed: number) => Generator<string>) {
  // This compiles the kernels that the message needs, and lets them build their tables.
  Array.from(messageOf(0));
  const [first, second] = SEEDS.map(messageOf);
  return Array.from(first, (ending) => {
    const memory = snapshot();
    second.next();
    return memory.equals(snapshot()) ? [] : `${title}, ${ending}`;
  }).flat();
}

afterEach(() => forceBackend(undefined));

describe.each(['wasm', undefined] as const)('with the back end %s', (backend) => {
  test.each([17, 300, 1100, 40001])('the kernels keep nothing of %i bytes', (length) => {
    forceBackend(backend);
    const borrowers = TRANSFORMATIONS.filter(({ name, isAead, isWrap, cipher }) =>
      /^(Twofish|DESede)\//.test(name) ? isAead : isWrap && cipher === 'AES',
    );
    const ofCiphers = [...ACCELERATED, ...borrowers].flatMap((subject) =>
      traces(subject.title, (seed) => endings(subject, length, seed)),
    );
    const ofHashes = [1, 256, 512].flatMap((bits) => traces(`SHA-${bits}`, (seed) => hashings(bits, length, seed)));
    expect([...ofCiphers, ...ofHashes]).toEqual([]);
  });
});

test('those messages reach every kernel', () => {
  forceBackend('wasm');
  for (const subject of ACCELERATED) Array.from(endings(subject, 1100, 0));
  Array.from(hashings(256, 1100, 0));
  expect(memories.length).toBe(fs.readdirSync('assembly').filter((file) => file.endsWith('.kernel.ts')).length);
});
