import { constants, createCipheriv, createDecipheriv, privateDecrypt } from 'node:crypto';
import fs from 'node:fs';
import { sample, toHex, utf8 } from '../support.js';
import { jcaTs, scratchFolder } from './run.js';

const folder = scratchFolder();
const [key, iv, message] = [sample(32, 'key'), sample(16, 'iv'), sample(70_001)];
const env = { KEY: toHex(key), PASSWORD: 'changeit' };
const base64 = (bytes) => Buffer.from(bytes).toString('base64');

function cbc(plain, itsKey = key) {
  const cipher = createCipheriv(`aes-${8 * itsKey.length}-cbc`, itsKey, iv);
  return new Uint8Array(Buffer.concat([cipher.update(plain), cipher.final()]));
}

const CBC = `AES/CBC/PKCS5Padding --iv ${toHex(iv)}`;
const lines = (text) => text.replace(/.{16}/g, '$&\r\n');

test('encrypts a pipe as OpenSSL does', () => {
  const { status, bytes } = jcaTs(`encrypt ${CBC} --key-env KEY`, { input: message, env });
  expect([status, toHex(bytes)]).toEqual([0, toHex(cbc(message))]);
});

test('puts the IV first, and the tag last', () => {
  const { stdout } = jcaTs('encrypt AES/GCM/NoPadding --key-env KEY --iv-prefix --aad head --out-format base64', {
    input: message,
    env,
  });
  const sealed = Buffer.from(stdout, 'base64');
  const decipher = createDecipheriv('aes-256-gcm', key, sealed.subarray(0, 12))
    .setAAD(utf8('head'))
    .setAuthTag(sealed.subarray(-16));
  expect(toHex(Buffer.concat([decipher.update(sealed.subarray(12, -16)), decipher.final()]))).toBe(toHex(message));
  const opened = jcaTs('decrypt AES/GCM/NoPadding --key-env KEY --iv-prefix --aad head --in-format base64', {
    input: stdout,
    env,
  });
  expect(toHex(opened.bytes)).toBe(toHex(message));
});

test.each([
  'Twofish/CTR/NoPadding --key-env KEY',
  'ChaCha20 --key-env KEY',
  'ChaCha20 --key-env KEY --provider BC',
  'AES/CCM/NoPadding --key-env KEY --tag-bits 96',
  'AESWrapPad --key-env KEY',
  'PBEWithMD5AndDES --password-env PASSWORD',
  'PBEWithHmacSHA512AndAES_256 --password-env PASSWORD',
  'PBEWithSHA256And256BitAES-CBC-BC --password-env PASSWORD --salt text:seasalt! --iterations 9',
])('%s: prints all that decryption needs', (line) => {
  const sealed = jcaTs(`encrypt ${line}`, { input: 'attack at dawn', env });
  const chosen = /To decrypt, pass (.*)/.exec(sealed.stderr)?.[1] ?? '';
  expect(sealed.stdout).not.toContain('attack');
  expect(jcaTs(`decrypt ${line} ${chosen}`, { input: sealed.bytes, env }).stdout).toBe('attack at dawn');
});

test.each([
  ['upper-case hex in lines', Buffer.from(lines(toHex(key).toUpperCase()))],
  ['Base64 with a byte-order mark', Buffer.from(`\ufeff${base64(key)}\r\n`)],
  ['hex in UTF-16', Buffer.from(`\ufeff${toHex(key)}\r\n`, 'utf16le')],
  ['Base64 in big-endian UTF-16', Buffer.from(`\ufeff${lines(base64(key))}`, 'utf16le').swap16()],
  ['bytes', key],
])('reads a key saved as %s', (_form, saved) => {
  fs.writeFileSync(folder.file('key'), saved);
  expect(jcaTs(`encrypt ${CBC} --key-file key`, { input: 'a', cwd: folder.path }).bytes).toEqual(cbc(utf8('a')));
});

test('says how it read a key that could be text, and takes it as text when told', () => {
  const given = { input: 'a', env: { KEY: '0123456789abcdef0123456789abcdef' } };
  expect(jcaTs(`encrypt ${CBC} --key-env KEY`, given).stderr).toContain('as hex: 16 bytes');
  expect(jcaTs(`encrypt ${CBC} --key-env KEY --key-format text`, given).bytes).toEqual(
    cbc(utf8('a'), utf8(given.env.KEY)),
  );
});

test('warns of a password that an editor may have changed, and prints no IV that comes from it', () => {
  const line = 'encrypt PBEWithSHAAndTwofish-CBC --password-env PASSWORD --salt 0102030405060708 --iterations 2';
  const notes = ['secret\r\n', 'secret \n', ''].map((PASSWORD) => jcaTs(line, { env: { PASSWORD } }).stderr);
  expect(notes).toEqual(['', expect.stringContaining('white space'), expect.stringContaining('is empty')]);
});

test('reads a ciphertext saved as UTF-16 hex', () => {
  const input = Buffer.from(`\ufeff${lines(toHex(cbc(utf8('hello'))))}`, 'utf16le');
  expect(jcaTs(`decrypt ${CBC} --key-env KEY --in-format hex`, { input, env }).stdout).toBe('hello');
});

test('encrypts to a certificate, and decrypts with an encrypted key', () => {
  const cwd = 'test/fixtures/certificates';
  const oaep = 'RSA/ECB/OAEPWithSHA-256AndMGF1Padding --mgf1-digest SHA-256';
  const { bytes } = jcaTs(`encrypt ${oaep} --key-file authority.crt`, { input: 'hello', cwd });
  const rsa = { key: fs.readFileSync(`${cwd}/rsa.key`), oaepHash: 'sha256', padding: constants.RSA_PKCS1_OAEP_PADDING };
  expect(`${privateDecrypt(rsa, bytes)}`).toBe('hello');
  const given = { input: bytes, cwd, env: { PASSWORD: 'pässword' } };
  expect(jcaTs(`decrypt ${oaep} --key-file pbes2.key --password-env PASSWORD`, given).stdout).toBe('hello');
  expect(jcaTs(`decrypt ${oaep} --key-file pbes2.key`, given).stderr).toMatch(/encrypted/);
});

test.each([
  ['RSA', 'main', 'keytool.jks'],
  ['AES', 'AES', 'keytool.jceks'],
])('takes an %s key from a store', (transformation, alias, store) => {
  const given = { cwd: 'test/fixtures/stores', env: { STORE: 'changeit', PASSWORD: 'key password' } };
  const line = `${transformation} --keystore ${store} --storepass-env STORE --password-env PASSWORD`;
  const { bytes } = jcaTs(`encrypt ${line} --alias ${alias}`, { ...given, input: 'hello' });
  expect(jcaTs(`decrypt ${line} --alias ${alias}`, { ...given, input: bytes }).stdout).toBe('hello');
  expect(jcaTs(`decrypt ${line}`, given).stderr).toMatch(/--alias. The store has: .*main/);
});

test.each([
  [`decrypt ${CBC} --key-env KEY`, 1, 'IllegalBlockSizeException'],
  [`decrypt ${CBC} --key-env KEY --in-format hex`, 1, 'not hex'],
  [`decrypt ${CBC} --key-env KEY --in missing`, 1, 'no such file'],
  ['decrypt AES/GCM/NoPadding --key-env KEY --iv-prefix', 1, 'shorter than its IV'],
  [`encrypt AES --key-file ${env.KEY}`, 1, 'Cannot read'],
  [`encrypt AES --key-env ${env.KEY}`, 2, 'not set'],
  [`encrypt AES --key ${env.KEY}`, 2, 'Use --key-file or --key-env'],
  ['encrypt AES', 2, 'needs a key'],
  ['encrypt AES --key-env KEY --salt 00', 2, 'does not apply'],
  ['encrypt PBEWithSHAAndTwofish-CBC --password-env PASSWORD', 2, 'needs --salt and --iterations'],
  ['decrypt PBEWithMD5AndDES --password-env PASSWORD', 2, 'needs --salt and --iterations'],
  ['encrypt AES --key-env KEY --iv-prefix', 2, 'takes no IV'],
])('%s fails in one line, with no secret in it', (line, status, advice) => {
  const result = jcaTs(line, { input: 'short', env });
  expect([result.status, result.stdout]).toEqual([status, '']);
  expect(result.stderr).toContain(advice);
  expect(result.stderr).toMatch(/^(jca-ts: .*\n)+$/);
  expect(result.stderr).not.toContain(env.KEY);
});

test.each(['ECIESwithAES-CBC --iv-prefix', 'SM2'])('%s encrypts to a certificate, and its EC key decrypts', (line) => {
  const { bytes } = jcaTs(`encrypt ${line} --key-file test/fixtures/certificates/ec.crt`, { input: 'hello' });
  expect(jcaTs(`decrypt ${line} --key-file test/fixtures/certificates/ec.key`, { input: bytes }).stdout).toBe('hello');
});
