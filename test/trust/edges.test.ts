// Where the runtime, and not the algorithm, could make a result silently wrong.
import crypto from 'node:crypto';
import fs from 'node:fs';
import * as jca from 'jca-ts';
import { AESEngine, CBCBlockCipher, KeyParameter, ParametersWithIV } from 'jca-ts/lightweight';
import { Base64, HexFormat, newString, readCertificate } from 'jca-ts/util';
import { forceBackend } from '../../src/backend/choice.js';
import { Poly1305 } from '../../src/engine/aead/poly1305.js';
import { onEveryBackend, sample, toHex } from '../support.js';

function started(transformation, spec, opmode: number = jca.Cipher.ENCRYPT_MODE) {
  const cipher = jca.Cipher.getInstance(transformation);
  cipher.init(opmode, new jca.SecretKeySpec(sample(32), transformation.split(/[/-]/)[0]), spec);
  return cipher;
}

const ctr = () => started('AES/CTR/NoPadding', new jca.IvParameterSpec(sample(16)));

afterEach(() => {
  jest.restoreAllMocks();
  forceBackend(undefined);
});

onEveryBackend(() => {
  test('overlap shows between two objects over one block of shared memory', () => {
    const input = new Uint8Array(new SharedArrayBuffer(70_000));
    const output = new Uint8Array(structuredClone(input.buffer));
    input.set(sample(69_000));
    ctr().doFinal(input, 0, 69_000, output, 16);
    expect(toHex(output.subarray(16, 69_016))).toBe(toHex(ctr().doFinal(sample(69_000))));
  });

  test('CBC follows an engine that is keyed after it, as BouncyCastle 1.72 does', () => {
    const [engine, block] = [new AESEngine(), new Uint8Array(16)];
    const cbc = new CBCBlockCipher(engine);
    cbc.init(false, new ParametersWithIV(null, block));
    engine.init(false, new KeyParameter(new Uint8Array(16).fill(7)));
    cbc.processBlock(block, 0, block, 0);
    expect(toHex(block)).toBe('00952492b7372211f096d2bc7e9167e5');
  });
});

/** Runs `action` up to its first wipe of a kernel's memory, as a stack overflow or a timeout might. */
function cutOff(action) {
  const { fill } = Uint8Array.prototype;
  Uint8Array.prototype.fill = function (...args) {
    if (this.length >= 65_536) throw new RangeError('cut off');
    return fill.apply(this, args);
  };
  try {
    expect(action).toThrow('cut off');
  } finally {
    delete Uint8Array.prototype.fill;
  }
}

test.each([
  ['AES/GCM/NoPadding', new jca.GCMParameterSpec(128, sample(12)), 21, () => ctr().doFinal(sample(96))],
  [
    'ChaCha20-Poly1305',
    new jca.IvParameterSpec(sample(12)),
    16_384,
    () => new Poly1305(Int32Array.from(sample(8, 1))).update(sample(16_384), 0, 16_384),
  ],
])('a kernel call that is cut off does not spoil the next %s message', (transformation, spec, length, other) => {
  forceBackend('wasm');
  const seal = () => toHex(started(transformation, spec).doFinal(sample(length)));
  const expected = seal();
  cutOff(other);
  expect(seal()).toBe(expected);
});

test('a short tag is not left to a node:crypto that refuses it, as that of Deno 2.2 does', () => {
  const gcm = (opmode?) => started('AES/GCM/NoPadding', new jca.GCMParameterSpec(96, sample(12)), opmode);
  const { createDecipheriv } = crypto;
  const decipher = jest
    .spyOn(crypto, 'createDecipheriv')
    .mockImplementation((name, key, iv) => createDecipheriv(name, key, iv, { authTagLength: 16 } as object));
  expect(toHex(gcm(jca.Cipher.DECRYPT_MODE).doFinal(gcm().doFinal(sample(65_536))))).toBe(toHex(sample(65_536)));
  // That one call was its trial.
  expect(decipher.mock.calls.filter(([name]) => name === 'aes-256-gcm')).toHaveLength(1);
});

test('text that no string could hold is refused, not cut', () => {
  // Memory that is never touched costs nothing.
  const huge = new Uint8Array(2 ** 31 + 5);
  const part = huge.subarray(0, 450e6);
  const calls = [() => newString(huge), () => Base64.getEncoder().encode(part), () => HexFormat.of().formatHex(part)];
  for (const call of calls) expect(call).toThrow(jca.IllegalArgumentException);
});

test('a result that no array could hold is refused', () => {
  const cipher = started('AES/GCM/NoPadding', new jca.GCMParameterSpec(128, sample(12)));
  expect(() => cipher.doFinal(new Uint8Array(2 ** 32 - 1))).toThrow(jca.ProviderException);
});

test('a certificate whose signature claims unused bits does not verify', () => {
  const certificate = readCertificate(fs.readFileSync('test/fixtures/certificates/authority.crt'));
  const [encoded, signature] = [certificate.getEncoded(), certificate.getSignature()];
  certificate.verify(certificate.getPublicKey());
  expect(signature.at(-1) & 0x7f).not.toBe(0);
  encoded[encoded.length - signature.length - 1] = 7;
  expect(() => readCertificate(encoded).verify(certificate.getPublicKey())).toThrow(jca.SignatureException);
});
