import fs from 'node:fs';
import * as J from 'jca-ts';
import { DIFFERENCES } from '../../src/provider/releases.js';
import { sample } from '../support.js';

const follow = (release) => J.Security.setProperty('jca.javaVersion', release);
const aesBits = () => 8 * J.KeyGenerator.getInstance('AES').generateKey().getEncoded().length;

afterEach(() => follow('17'));

test('the default is 17, and a value that is no release changes nothing', () => {
  expect([J.Security.getProperty('jca.javaVersion'), aesBits()]).toEqual(['17', 128]);
  follow(' 21 ');
  for (const other of ['8', '22', '', '25.0.1']) expect(() => follow(other)).toThrow('one of 17, 21, 25');
  expect([J.Security.getProperty('jca.javaVersion'), aesBits()]).toEqual(['21', 256]);
});

test('a refusal names the nearest release that would not make it', () => {
  const passwordKey = () => J.SecretKeyFactory.getInstance('PBE').generateSecret(new J.PBEKeySpec('clé'));
  expect(passwordKey).toThrow("Security.setProperty('jca.javaVersion', '25')");
  expect(() => J.MessageDigest.getInstance('1.2.840.113549.2.5')).toThrow("('jca.javaVersion', '21')");
});

test("17 opens 21's padded wrap, and 21 names 17 for the reverse", () => {
  function run(release, opmode, input) {
    follow(release);
    const cipher = J.Cipher.getInstance('AES/KW/PKCS5Padding');
    cipher.init(opmode, new J.SecretKeySpec(sample(16), 'AES'));
    return cipher.doFinal(input);
  }
  const plain = new Uint8Array(sample(16, 'plain'));
  expect(run('17', J.Cipher.DECRYPT_MODE, run('21', J.Cipher.ENCRYPT_MODE, plain))).toEqual(plain);
  expect(() => run('21', J.Cipher.DECRYPT_MODE, run('17', J.Cipher.ENCRYPT_MODE, plain))).toThrow("'17')");
});

test('each row differs between releases, and is read', () => {
  const files = fs.readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  const source = files.map((name) => fs.readFileSync(`src/${name}`, 'utf8')).join();
  const isIdle = ([name, values]) => new Set(values).size === 1 || !source.includes(`inRelease('${name}')`);
  expect(
    Object.entries(DIFFERENCES)
      .filter(isIdle)
      .map(([name]) => name),
  ).toEqual([]);
});

describe('faults of later releases are not followed', () => {
  const passwordKey = (name) => J.SecretKeyFactory.getInstance(name).generateSecret(new J.PBEKeySpec('clé'));
  beforeEach(() => follow('25'));

  test('a password comes back out of its key', () => {
    expect(J.SecretKeyFactory.getInstance('PBE').getKeySpec(passwordKey('PBE'), J.PBEKeySpec).getPassword()).toBe(
      'clé',
    );
  });

  test('decryption draws no salt', () => {
    const name = 'PBEWithSHA1AndRC4_128';
    expect(() => J.Cipher.getInstance(name).init(J.Cipher.DECRYPT_MODE, passwordKey(name))).toThrow('salt');
  });

  test('decoded PBES2 parameters keep their HMAC', () => {
    const encoded = J.Cipher.getInstance('PBEWithHmacSHA512/256AndAES_256').getParameters().getEncoded();
    const parameters = J.AlgorithmParameters.getInstance('PBES2');
    parameters.init(encoded);
    expect(parameters.getEncoded()).toEqual(encoded);
  });
});
