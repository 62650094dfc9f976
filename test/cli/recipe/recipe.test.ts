import fs from 'node:fs';
import { MESSAGE, RECORDED, SYSTEMS } from '../../java/systems.mjs';
import { sample, toHex } from '../../support.js';
import { inProcess, scratchFolder } from '../run.js';

const folder = scratchFolder();
const recorded = JSON.parse(fs.readFileSync(RECORDED, 'utf8'));
const javaWrote = (name) => Buffer.from(recorded[name], 'base64');
const secretOf = (name) => ({ SECRET: SYSTEMS[name].secret });
const run = (line, input, env) => inProcess(`${line} -i ${folder.save('in', input)}`, env);

async function encrypt(line, env) {
  const { stderr } = await run(`encrypt ${line} -o ${folder.file('out')}`, MESSAGE, env);
  return { stderr, sealed: fs.readFileSync(folder.file('out')) };
}

test.each(Object.keys(SYSTEMS))('opens what Java wrote, and writes the like: %s', async (name) => {
  const { secret, publicKey = secret, recipe, toEncrypt = '' } = SYSTEMS[name];
  expect(await run(`decrypt ${recipe}`, javaWrote(name), secretOf(name))).toMatchObject({ status: 0, stdout: MESSAGE });
  const { sealed, stderr } = await encrypt(`${recipe} ${toEncrypt}`, { SECRET: publicKey });
  expect(stderr).not.toContain('To decrypt, pass');
  const isRandom = /prefix|suffix|PBE|RSA|SM2/.test(recipe);
  expect(sealed.equals(javaWrote(name))).toBe(!isRandom);
  expect(
    (await run(`decrypt ${recipe} ${/sm2/.test(toEncrypt) ? toEncrypt : ''}`, sealed, secretOf(name))).stdout,
  ).toBe(MESSAGE);
});

test.each([
  'AES/CBC/PKCS5Padding --derive PBKDF2WithHmacSHA384 --iterations 9',
  'AES/GCM/NoPadding --derive PBKDF2WithHmacSHA224 --iterations 9 --iv-size 16 --suffix salt',
  'PBEWithHmacSHA512AndAES_256 --iv-prefix --iterations 9',
  'PBEWithHmacSHA512AndAES_256 --iv-prefix --iterations 9 --salt 0102030405060708',
])('%s prints what the message does not carry', async (recipe) => {
  const [line, env] = [`${recipe} --password-env PASSWORD`, { PASSWORD: 'changeit' }];
  const { sealed, stderr } = await encrypt(line, env);
  const [, chosen = ''] = /To decrypt, pass (.*)/.exec(stderr) ?? [];
  expect((await run(`decrypt ${line} ${chosen}`, sealed, env)).stdout).toBe(MESSAGE);
});

test.each([
  ['on a line of a properties file', (value) => `db.password=${value}\r\n`],
  ['quoted in YAML', (value) => `password: "${value}"\n`],
  ['in UTF-16', (value) => Buffer.from(`\ufeff${value}`, 'utf16le')],
])("takes Jasypt's value %s", async (_, saved) => {
  const line = 'decrypt PBEWithHmacSHA512AndAES_256 --password-env SECRET';
  const name = 'Jasypt with AES';
  expect((await run(line, saved(`${javaWrote(name)}`), secretOf(name))).stdout).toBe(MESSAGE);
  expect((await run(line, `a=${javaWrote(name)}\nb=${javaWrote(name)}`, secretOf(name))).stderr).toMatch(
    'one at a time',
  );
});

test('takes an IV and a ciphertext that are Base64 each', async () => {
  const sealed = javaWrote('IV first');
  const input = [sealed.subarray(0, 16), sealed.subarray(16)].map((field) => field.toString('base64')).join(':');
  const line = `decrypt ${SYSTEMS['IV first'].recipe} --in-format base64`;
  expect((await run(line, input, secretOf('IV first'))).stdout).toBe(MESSAGE);
});

test('SM2 says which form it found, also without the leading 04', async () => {
  const [line, env] = ['decrypt SM2 --key-env SECRET', secretOf('SM2 as DER')];
  expect((await run(line, javaWrote('SM2 as DER'), env)).stderr).toMatch('as DER');
  expect(await run(line, javaWrote('SM2 as C1C3C2').subarray(1), env)).toMatchObject({
    stdout: MESSAGE,
    stderr: expect.stringMatching('C1C3C2, without its leading 04'),
  });
  expect((await run(`${line} --sm2-format C1C2C3`, javaWrote('SM2 as C1C3C2'), env)).status).toBe(1);
  const padded = { SECRET: `000${env.SECRET}` };
  expect((await run(line, javaWrote('SM2 as C1C2C3'), padded)).stdout).toBe(MESSAGE);
});

test('names white space as the reason that a key does not fit', async () => {
  const { stderr } = await run('encrypt AES --key-env KEY', MESSAGE, { KEY: 'MySuperSecretKey \n' });
  expect(stderr).toMatch(/white space.*text: 17 bytes/s);
});

test.each([
  ['AES', 'MySuperSecretKey', /as text: 16 bytes\n/],
  ['AES', 'MySuperSecretKey\r\n', /as text: 16 bytes\n/],
  ['AES', '1234567890123456', /as text: 16 bytes\n/],
  ['DES', '1234567890123456', /as hex: 8 bytes\n/],
  ['AES', toHex(sample(16)), /as hex: 16 bytes.*base64: 24 bytes.*text: 32 bytes. For that, pass --key-format text/],
  ['Blowfish', 'MySuperSecretKey', /as base64: 12 bytes. It also fits as text: 16 bytes/],
  ['DESede', toHex(sample(16)), /as hex: 16 bytes.*BC answers/s],
])('%s reads the key %j by the sizes that it takes', async (cipher, KEY, note) => {
  expect((await encrypt(`${cipher} --key-env KEY`, { KEY })).stderr).toMatch(note);
});
