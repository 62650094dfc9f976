// Each failure names options, and no class or call. Adding those options then does the work.
import fs from 'node:fs';
import { MESSAGE, RECORDED, SYSTEMS } from '../java/systems.mjs';
import { inProcess, scratchFolder } from './run.js';

const folder = scratchFolder();
const recorded = JSON.parse(fs.readFileSync(RECORDED, 'utf8'));
const OF_THE_LIBRARY = /\wSpec\b|read(Public|Private)Key|getInstance|setProperty|addProvider|KeyFactory/;

async function refusal(line, env) {
  const { status, stderr } = await inProcess(line, env);
  expect(status).not.toBe(0);
  expect(stderr).not.toMatch(OF_THE_LIBRARY);
  return stderr;
}

const [CBC, KEY, PASSWORD] = ['AES/CBC/PKCS5Padding', '--key-env SECRET', '--password-env SECRET'];
const PBKDF2 = `AES/GCM/NoPadding ${PASSWORD} --derive PBKDF2WithHmacSHA1 --key-bits 128`;

test.each([
  ['IV first', `${CBC} ${KEY}`, '--iv-prefix'],
  ['key as IV', `${CBC} ${KEY}`, '--iv-from-key'],
  ['GCM', `AES/GCM/NoPadding ${KEY}`, '--iv-prefix'],
  ['ChaCha20', `ChaCha20-Poly1305 ${PASSWORD} --derive SHA-256`, '--iv-prefix'],
  ['SHA1PRNG', `AES ${PASSWORD}`, '--derive', 'SHA1PRNG'],
  ['MD5 for DESede', `DESede/CBC/PKCS5Padding ${PASSWORD} --derive MD5 --iv 0000000000000000`, '--key-bits', '128'],
  ['PBKDF2, IV then salt', `${PBKDF2} --prefix iv,salt:8`, '--iterations', '1024'],
  ['PBKDF2, IV then salt', `${PBKDF2} --iterations 1024`, '--prefix', 'iv,salt:8'],
  ['text key', `AES ${KEY}`, '--in-format hex', '', (sealed) => sealed.toString('hex').replace(/^../, '$&\n')],
  ['IV first', `${CBC} ${KEY} --iv-prefix`, '--in-format base64', '', (sealed) => sealed.toString('base64')],
  ['RSA in segments', `RSA ${KEY}`, '--in-format', 'base64', (sealed) => sealed.toString('base64')],
  ['SM2 as DER', `SM2 ${KEY}`, '--in-format', 'hex', (sealed) => sealed.toString('hex')],
  ['Jasypt with AES', `PBEWithHmacSHA512AndAES_256 ${PASSWORD}`, '--jasypt', '', (sealed) => sealed.subarray(4, -1)],
] as [string, string, string, string?, ((sealed: Buffer) => string | Buffer)?][])(
  '%s: "decrypt %s" points to %s',
  async (...[name, recipe, option, value = '', saved = (sealed) => sealed]) => {
    const line = `decrypt ${recipe} -i ${folder.save('in', saved(Buffer.from(recorded[name], 'base64')))}`;
    const env = { SECRET: SYSTEMS[name].secret };
    expect(await refusal(line, env)).toContain(option);
    expect((await inProcess(`${line} ${option} ${value}`, env)).stdout).toBe(MESSAGE);
  },
);

const FILES = 'test/fixtures/certificates';

test.each([
  [
    'RSA --key-file test/fixtures/stores/keytool.p12',
    '--keystore',
    'RSA --keystore test/fixtures/stores/keytool.p12 --alias main --password-env STORE',
  ],
  ['RSA --key-env PATH_OF_KEY', '--key-file', `RSA --key-file ${FILES}/rsa.key`],
  [`RSA --key-file ${FILES}/authority.crt`, '--segments', `RSA --key-file ${FILES}/authority.crt --segments`],
  [`SM2 --key-file ${FILES}/ec.key`, 'the public key', `SM2 --key-file ${FILES}/ec.crt`],
  ['AES --key-env WORDS', '--derive', 'AES --password-env WORDS --derive SHA-256'],
  ['RSA --key-env HEX', 'PEM or DER', `RSA --key-file ${FILES}/rsa.key`],
  [
    'PBEWithMD5AndDES --password-env STORE --iv-prefix',
    '--prefix salt',
    'PBEWithMD5AndDES --password-env STORE --prefix salt --iterations 9',
  ],
  ['Twofish --provider SunJCE --key-env HEX', '--provider BC', 'Twofish --provider BC --key-env HEX'],
])('"encrypt %s" points to %s', async (wrong, advice, right) => {
  const env = { STORE: 'changeit', PATH_OF_KEY: `${FILES}/rsa.key`, WORDS: 'a few words', HEX: 'ab'.repeat(32) };
  const files = `-i ${folder.save('in', advice === '--segments' ? MESSAGE : 'hello')} -o ${folder.file('out')}`;
  expect(await refusal(`encrypt ${wrong} ${files}`, env)).toContain(advice);
  expect((await inProcess(`encrypt ${right} ${files}`, env)).status).toBe(0);
});

test.each([
  [`RSA --key-file ${FILES}/pbes2.key`, '--password-file or --password-env'],
  [`ECIESwithAES-CBC --key-file ${FILES}/ec.key`, '--iv-prefix'],
  [`PBEWithHmacSHA1AndAES_128 ${PASSWORD} --salt 0102030405060708 --iterations 2`, 'Pass --iv'],
  [`ChaCha20 ${KEY} --provider SunJCE`, '--iv'],
  [`AES/CCM/NoPadding ${KEY}`, '--iv'],
  [`AES ${KEY} --iv 00`, '--iv'],
  [`AES/CBC/PKCS5Padding ${KEY} --iv 00`, '--iv'],
  [`AES/CBC/PKCS5Padding ${KEY} --iv-prefix --iv-from-key`, 'from one place'],
  [`AES/CBC/PKCS5Padding ${KEY} --iv-prefix --aad head`, '--aad'],
  [`AES ${KEY} --prefix salt`, '--derive'],
  [`AES ${KEY} --prefix pepper`, 'such as salt,iv'],
  [`AES ${PASSWORD} --derive bcrypt`, 'SHA1PRNG'],
  [`AES ${KEY}`, 'jca-ts identify'],
  [`RSA-OAEP ${KEY}`, '--mgf1-digest'],
])('"decrypt %s" names %s', async (line, advice) => {
  const input = folder.save('in', Buffer.alloc(256, 0x80));
  expect(await refusal(`decrypt ${line} -i ${input}`, { SECRET: 'ab'.repeat(32) })).toContain(advice);
});
