import { constants, privateDecrypt, publicEncrypt } from 'node:crypto';
import fc from 'fast-check';
import * as L from 'jca-ts/lightweight';
import { applyMask } from '../../../src/engine/derivation/mgf1.js';
import { oaepPadding } from '../../../src/engine/rsa/paddings.js';
import { IllegalArgumentException, IllegalStateException } from '../../../src/lang/exceptions.js';
import { platformRandom } from '../../../src/lang/random.js';
import { onEveryBackend, sample, toHex } from '../../support.js';
import { fixture } from './support.js';

const { n, e, d, crt, publicKey, privateKey } = fixture(1024);
const publicParameters = new L.RSAKeyParameters(false, n, e);
const privateParameters = () => new L.RSAPrivateCrtKeyParameters(n, e, d, crt.p, crt.q, crt.dP, crt.dQ, crt.qInv);
const run = (cipher, input) => cipher.processBlock(input, 0, input.length);

function initialised(cipher, forEncryption) {
  cipher.init(forEncryption, forEncryption ? publicParameters : privateParameters());
  return cipher;
}

/** An engine of the user's own, which strips leading zeros as BouncyCastle's does. */
function foreignEngine(): L.AsymmetricBlockCipher {
  const engine = new L.RSAEngine();
  return {
    init: (...args) => engine.init(...args),
    getInputBlockSize: () => engine.getInputBlockSize(),
    getOutputBlockSize: () => engine.getOutputBlockSize(),
    processBlock: (...args) => engine.processBlock(...args),
  };
}

const CIPHERS: Record<string, () => L.AsymmetricBlockCipher> = {
  RSAEngine: () => new L.RSAEngine(),
  PKCS1Encoding: () => new L.PKCS1Encoding(new L.RSABlindedEngine()),
  OAEPEncoding: () => new L.OAEPEncoding(new L.RSAEngine(), new L.SHA256Digest(), sample(5)),
  'OAEPEncoding over a foreign engine': () => new L.OAEPEncoding(foreignEngine()),
};

describe.each(Object.entries(CIPHERS))('%s', (_, make) => {
  onEveryBackend(() => {
    test('decrypts what it encrypts, block after block', () => {
      const [sender, receiver] = [initialised(make(), true), initialised(make(), false)];
      const messages = fc.uint8Array({ min: 1, maxLength: sender.getInputBlockSize(), size: 'max' });
      fc.assert(
        fc.property(messages, (message) => void expect(run(receiver, run(sender, message))).toEqual(message)),
        { seed: 1, numRuns: 10 },
      );
    });
  });

  test('refuses misuse with typed errors', () => {
    expect(() => run(make(), sample(3))).toThrow(IllegalStateException);
    expect(() => make().init(true, new L.KeyParameter(sample(16)))).toThrow(IllegalArgumentException);
    expect(() => make().init(2 as never, publicParameters)).toThrow(IllegalArgumentException);
    const cipher = initialised(make(), true);
    expect(() => run(cipher, 'text')).toThrow(IllegalArgumentException);
    expect(() => cipher.processBlock(sample(3), 0.5, 1)).toThrow(IllegalArgumentException);
    expect(() => cipher.processBlock(sample(3), 2, 2)).toThrow(L.DataLengthException);
  });
});

test("OAEP is OpenSSL's, both ways", () => {
  const options = { padding: constants.RSA_PKCS1_OAEP_PADDING, oaepHash: 'sha256', oaepLabel: sample(5) };
  const [message, make] = [sample(40), CIPHERS.OAEPEncoding];
  expect(run(initialised(make(), false), publicEncrypt({ key: publicKey, ...options }, message))).toEqual(message);
  const sealed = run(initialised(make(), true), message);
  expect(toHex(privateDecrypt({ key: privateKey, ...options }, sealed))).toBe(toHex(message));
});

test.each([
  ['the leading byte', { 0: 1 }],
  ["the label's hash", { 40: 0 }],
  ['the zeros', { 60: 2 }],
  ['the separator', { 127: 3 }],
  ['a missing separator', { 127: 0 }],
])('OAEP notices a fault in %s', (_, changes) => {
  const digest = new L.SHA1Digest();
  const padding = oaepPadding(digest, digest, new Uint8Array(0));
  const altered = (its) => {
    const block = padding.pad(new Uint8Array(0), 128, platformRandom);
    const [seed, rest] = [block.subarray(1, 21), block.subarray(21)];
    applyMask(digest, rest, seed);
    applyMask(digest, seed, rest);
    Object.assign(block, its);
    applyMask(digest, seed, rest);
    applyMask(digest, rest, seed);
    return block;
  };
  expect(padding.unpad(altered({}))).toEqual(new Uint8Array(0));
  expect(padding.unpad(altered(changes))).toBeUndefined();
});

test('destroyed parameters and engines refuse further use', () => {
  const [parameters, engine] = [privateParameters(), initialised(new L.RSAEngine(), false)];
  parameters.destroy();
  engine.destroy();
  expect(() => parameters.getP()).toThrow(IllegalStateException);
  expect(() => new L.RSAEngine().init(false, parameters)).toThrow(IllegalStateException);
  expect(() => run(engine, sample(3))).toThrow(IllegalStateException);
});
