import fs from 'node:fs';
import { jcaTs } from './run.js';

test('--help and --version answer on standard output', () => {
  expect(jcaTs('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--key-file FILE'), stderr: '' });
  expect(jcaTs('--version').stdout.trim()).toBe(JSON.parse(fs.readFileSync('package.json', 'utf8')).version);
});

test('lists providers and services', () => {
  expect(jcaTs('list').stdout).toMatch(/^SUN .*^SunRsaSign .*^SunJCE .*^BC .*Cipher +Twofish$/ms);
  expect(jcaTs('list mac --provider SunJCE').stdout).toMatch(/^SunJCE 17\n( {2}Mac .*\n)+$/);
});

test('--android answers as Android does, and shows where OpenJDK differs', () => {
  expect(jcaTs('explain AES/GCM/NoPadding --android').stdout).toMatch(
    /AndroidProvider.*update returns nothing.*SunJCE offers it too.*must be kept/s,
  );
  expect(jcaTs('explain RSA --android').stdout).toMatch(/NoPadding.*strips leading zeros.*SunJCE.*PKCS1Padding/s);
  expect(jcaTs('explain AES/PCBC/NoPadding --android').status).toBe(1);
});

test('--java chooses the release, and a refusal that it would lift says so', () => {
  expect(jcaTs('explain AES/KW/PKCS5Padding --java 21').stdout).toMatch(
    /of Java 21.*9 to 16 bytes longer.*data +safe/s,
  );
  const [line, env] = ['encrypt PBEWithHmacSHA1AndAES_128 --password-env PASSWORD', { PASSWORD: 'clé' }];
  expect(jcaTs(line, { env })).toMatchObject({ status: 1, stderr: expect.stringMatching(/Java 25.*--java/s) });
  expect(jcaTs(`${line} --java 25`, { env }).bytes).toHaveLength(16);
});

test.each([
  ['', 2, 'Name a command'],
  ['encrpyt AES', 2, "Did you mean 'encrypt'?"],
  ['explain', 2, 'Name a transformation'],
  ['explain AES --provder BC', 2, 'Did you mean --provider?'],
  ['explain AES --java 11', 2, '--java is one of 17, 21, 25'],
  ['list Nope', 2, 'The types are'],
  ['explain aes-256-cbc', 1, 'AES/CBC/PKCS5Padding'],
])('"%s" ends with %i', (line, status, advice) => {
  expect(jcaTs(line)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(advice) });
});

test('each command has its own help, and options may stand before its name', () => {
  expect(jcaTs('list --help').stdout).toMatch(/^Usage:\n {2}jca-ts list .*--provider NAME/s);
  expect(jcaTs('help list').stdout).not.toContain('--key-file');
  expect(jcaTs('--alias explain --provider SunJCE list mac').stdout).toMatch(/^SunJCE 17\n/);
});
