import { createCipheriv } from 'node:crypto';
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { run } from '../../java/recipes.mjs';
import { MESSAGE, RECORDED, SYSTEMS } from '../../java/systems.mjs';
import { sample, toHex } from '../../support.js';
import { captured, inProcess, jcaTs, scratchFolder } from '../run.js';

const folder = scratchFolder();
const recorded = JSON.parse(fs.readFileSync(RECORDED, 'utf8'));
const javaWrote = (name) => Buffer.from(recorded[name], 'base64');

/** Identifies a sample, and runs the line and the program that come of it. */
async function identify(input, SECRET, more = '', source = '--secret-env SECRET') {
  const env = { SECRET };
  const { status, stdout, stderr } = await inProcess(`identify ${source} -i ${folder.save('in', input)} ${more}`, env);
  expect(stdout + stderr).not.toContain(SECRET);
  const [, verdict, line, program] = /^(.*)\n\njca-ts (decrypt [^\n]*)\n\n(.*)$/s.exec(stdout) ?? [];
  if (!line) return { status, verdict: stdout + stderr };
  const byLine = (await inProcess(line, env)).stdout;
  expect((await captured(env, () => run(program, require))).stdout).toBe(byLine);
  return { status, verdict, line, plain: byLine };
}

const SPELLINGS = [
  (bytes) => bytes,
  (bytes) => `${bytes.toString('base64').replace(/.{76}/g, '$&\r\n')}\n`,
  (bytes) => Buffer.from(`\ufeff${bytes.toString('hex').toUpperCase().replace(/../g, '$& ')}`, 'utf16le'),
];

test.each(Object.keys(SYSTEMS).map((name, i) => [name, i] as const))('finds %s', async (name, i) => {
  const { secret, known, recipe } = SYSTEMS[name];
  const input = /Jasypt/.test(name) ? javaWrote(name) : SPELLINGS[i % SPELLINGS.length](javaWrote(name));
  const source = i % 2 ? `--secret-file ${folder.save('secret', `${secret}\n`)}` : undefined;
  expect(await identify(input, secret, known, source)).toMatchObject({
    status: 0,
    plain: MESSAGE,
    verdict: expect.stringMatching(/GCM|ChaCha|OAEP|SM2/.test(recipe) ? /^Certain/ : /^Almost certain/),
  });
});

const [key, iv] = [sample(16, 'key'), sample(16, 'iv')];

function aes(mode, plain, itsIv: Uint8Array | null = iv, isPadded = true) {
  const cipher = createCipheriv(`aes-128-${mode}`, key, itsIv).setAutoPadding(isPadded);
  return Buffer.concat([cipher.update(plain), cipher.final()]);
}

const LETTER = 'Dear Ada, 2 parcels leave on Monday, and the third one follows.';

test.each([
  ['an IV that is text', aes('cbc', LETTER, Buffer.from('0102030405060708')), ''],
  ['JSON that lacks its start', aes('cbc', MESSAGE), ''],
  ['the expected text', aes('cbc', LETTER), '--expect Dear'],
  ['all of the expected text', aes('cfb', LETTER), `--expect hex:${toHex(Buffer.from(LETTER))}`],
])('tells from %s that the IV is missing', async (_, input, more) => {
  expect((await identify(input, toHex(key), more)).verdict).toMatch(/^The IV is missing/);
});

test('admits that a leading IV cannot be told from a missing one, and takes the IV when it is given', async () => {
  expect((await identify(aes('cbc', LETTER), toHex(key))).verdict).toMatch(
    /lacks its first 16 bytes, the IV is missing/,
  );
  expect((await identify(aes('cbc', LETTER), toHex(key), `--iv ${toHex(iv)}`)).plain).toBe(LETTER);
});

test('says what a short or binary sample leaves open', async () => {
  const verdictOf = async (input, more = '') => (await identify(input, toHex(key), more)).verdict;
  expect(await verdictOf(aes('ecb', 'fifteen, bytes.', null))).toMatch(/^Likely.*rule out AES\/CBC/s);
  expect(await verdictOf(aes('ecb', sample(32), null))).toMatch(/^Unsure.*--expect/s);
  expect(await verdictOf(aes('cbc', '4111111111111111'))).toMatch(/^Unsure.*the IV is missing/s);
  expect(await verdictOf(aes('cbc', 'admin', Buffer.from('0102030405060708')))).toMatch('the IV is missing');
  expect(await verdictOf(aes('ecb', gzipSync(LETTER), null))).toMatch('known kind of file');
  expect(await verdictOf(aes('ecb', 'filled with zeros'.padEnd(32, '\0'), null, false))).toMatch('zero bytes');
});

test('finds a binary message by what is expected in it', async () => {
  const input = Buffer.concat([iv, aes('ctr', sample(100))]);
  const { line } = await identify(input, toHex(key), `--expect hex:${toHex(sample(100).subarray(40, 48))}`);
  expect(line).toMatch(/^decrypt AES\/CTR\/NoPadding --key-env SECRET .*--iv-prefix/);
});

test('finds the recipe of a long sample', async () => {
  const plain = '世界'.repeat(10_000);
  expect((await identify(Buffer.concat([iv, aes('ofb', plain)]), toHex(key))).plain).toBe(plain);
});

test.each([8, 32, 45, 256])('finds nothing in %i random bytes, and says what it tried', async (length) => {
  const { status, verdict } = await identify(sample(length), toHex(key), '--iterations 2');
  expect([status, verdict]).toEqual([1, expect.stringMatching(`^No recipe fits[^]*SHA1PRNG[^]*has ${length} bytes`)]);
});

test('quotes a file name for the shell, and reads a pipe', () => {
  const given = { cwd: folder.path, env: { SECRET: toHex(key) }, input: aes('ecb', LETTER, null) };
  folder.save("Ada's file", given.input);
  expect(jcaTs(['identify', '--secret-env', 'SECRET', '-i', "Ada's file"], given).stdout).toContain(
    `-i 'Ada'\\''s file'\n`,
  );
  expect(jcaTs('identify --secret-env SECRET', given).stdout).toMatch(/--key-format hex\n.*readFileSync\(0\)/s);
});

test.each([
  ['identify -i package.json', 2, '--secret-file or --secret-env'],
  ['identify --secret hunter2', 2, 'Other users can see'],
  ['identify --secret-env SECRET --iv zz!', 2, '--iv is not'],
  ['identify --secret-env SECRET -i /dev/null', 1, 'sample is empty'],
  ['identify --secret-file test/fixtures/certificates/pbes2.key -i package.json', 1, 'openssl pkey'],
  ['identify --secret-env SECRET -i test', 1, 'is a folder'],
])('"%s" ends with %i', async (line, status, advice) => {
  expect(await inProcess(line, { SECRET: 'changeit' })).toMatchObject({
    status,
    stderr: expect.stringContaining(advice),
  });
});
