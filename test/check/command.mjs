// Runs `jca-ts check` as users do. It needs a JDK, so `npm run test:java` runs it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { jar, scratchFolder } from '../java/jvm.mjs';

const FIXTURES = path.resolve('test/check/fixtures');
const COMMAND = path.resolve('dist/node/cli.js');
const env = { ...process.env, CLASSPATH: '', ...(process.env.JDK_BIN && { JAVA_HOME: `${process.env.JDK_BIN}/..` }) };

/** A folder outside any project, with these files. */
function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  return folder;
}

const jcaTs = (cwd, ...args) => spawnSync(process.execPath, [COMMAND, ...args], { cwd, env, encoding: 'utf8' });

/** The exit code, and the findings by the method's name. */
function check(cwd, ...args) {
  const { status, stdout, stderr } = jcaTs(cwd, 'check', ...args, '--json');
  assert.ok(stdout, stderr);
  return { status, ...Object.fromEntries(JSON.parse(stdout).methods.map((each) => [each.name, each])) };
}

function expectVerdict(verdict, found, names) {
  for (const name of names.split(' ')) assert.equal(found[name].verdict, verdict, JSON.stringify(found[name]));
}

function edit(file, changes) {
  let code = fs.readFileSync(file, 'utf8');
  for (const [from, to] of changes) {
    assert.notEqual(code.replace(from, to), code, `${from} is not in ${file}`);
    code = code.replace(from, to);
  }
  fs.writeFileSync(file, code);
}

const byHand = () => folderOf({ 'aes-util.js': fs.readFileSync(`${FIXTURES}/by-hand/port/aes-util.js`) });
const SERVICE = [`${FIXTURES}/project/com/acme/Service.java`, '--source-path', `${FIXTURES}/project`];

test('a port by hand is the same: plain functions, randomness of its own, promises, and a long as a number', () => {
  const found = check(byHand(), `${FIXTURES}/by-hand/java`, '--against', '.', '--any-exception');
  expectVerdict('same', found, 'encrypt decrypt mask stamp window digest');
  assert.ok(found.decrypt.calls > 20);
  assert.equal(found.status, 0);
});

test('its slips are found, each with its smallest input', () => {
  const folder = byHand();
  edit(`${folder}/aes-util.js`, [
    ["cipher.update(text, 'utf8')", "cipher.update(text.replace('ë', 'é'), 'utf8')"],
    ['byte ^ 0x5c', 'byte | 0x5c'],
    ['Date.now()', 'Math.floor(Date.now() / 1000)'],
    [/export const digest.*/, ''],
  ]);
  const found = check(folder, `${FIXTURES}/by-hand/java`, '--against', '.');
  expectVerdict('differs', found, 'encrypt decrypt mask stamp');
  assert.match(found.encrypt.input, /^AesUtil\.encrypt\("ë", "a{16}"\)$/);
  assert.match(found.encrypt.port, /for which Java's decrypt gives "é"/);
  assert.match(found.decrypt.java, /^throws \w+Exception/);
  assert.match(found.mask.input, /^AesUtil\.mask\(hex\("\w\w"\)\)$/);
  assert.match(found.mask.java, /^leaves argument 1 as/);
  assert.equal(found.stamp.input, 'AesUtil.stamp("")');
  assert.equal(found.digest.reason, 'the port exports no digest');
  assert.equal(found.status, 1);
});

test('an IV that never changes differs, although Java opens the message', () => {
  const folder = byHand();
  edit(`${folder}/aes-util.js`, [['randomFillSync(Buffer.alloc(16))', 'Buffer.alloc(16)']]);
  const found = check(folder, `${FIXTURES}/by-hand/java`, '--against', 'aes-util.js', '--any-exception');
  assert.match(found.encrypt.java, /new at each call$/);
});

test("a class of a Spring project is checked without the project's libraries", () => {
  const folder = folderOf({});
  jcaTs(folder, 'translate', ...SERVICE, '--out', 'out');
  const found = check(folder, ...SERVICE, '--against', 'out');
  expectVerdict('same', found, 'tag keyOf cipherOf sign verify openCallback nonce greet compareTo');
  expectVerdict('not checked', found, 'audit newPair hex home unlock');
  assert.match(found.audit.reason, /Repository is not known/);
  assert.match(found.newPair.reason, /random/);
  assert.match(found.hex.reason, /org\.apache\.commons\.codec\.binary with --class-path/);
  assert.match(found.home.reason, /reaches the environment/);
  assert.match(found.unlock.reason, /calls threw .*--example/);
  assert.equal(found.status, 0);
});

test('edited TypeScript is run, with a library and an example', () => {
  const folder = folderOf({});
  jcaTs(folder, 'translate', ...SERVICE, '--out', 'out');
  edit(`${folder}/out/com/acme/Service.ts`, [
    ['AES/CTR', 'AES/OFB'],
    ["bytes, 'AES'", "bytes, 'DES'"],
    ['SHA256withECDSA', 'SHA1withECDSA'],
    ['Hello, ', 'Hello '],
  ]);
  const more = ['--class-path', jar('commons-codec'), '--example', 'Service.unlock("open sesame")'];
  const found = check(folder, ...SERVICE, '--against', 'out', ...more);
  expectVerdict('differs', found, 'cipherOf keyOf sign greet');
  expectVerdict('same', found, 'hex unlock verify');
});

test('pasted methods are checked against CommonJS, and an endless loop on either side is ended', () => {
  const folder = folderOf({
    'Pasted.java': `private static String hash(String text) throws Exception {
        return Base64.getEncoder().encodeToString(MessageDigest.getInstance("MD5").digest(text.getBytes("UTF-8")));
      }
      static int one() { return 1; }
      static int spin() { while (true) {} }
      static int two() { return 2; }`,
    'port.cjs': `const { MessageDigest } = require('jca-ts');
      exports.hash = (text) => {
        console.log('a log');
        return Buffer.from(MessageDigest.getInstance('MD5').digest(Buffer.from(text))).toString('base64');
      };
      exports.one = () => { for (;;); };
      exports.spin = () => 0;
      exports.two = () => process.exit(0);`,
  });
  const found = check(folder, 'Pasted.java', '--against', '.', '--time-limit', '2');
  expectVerdict('same', found, 'hash');
  assert.match(found.one.port ?? found.one.reason, /does not end within 2 s/);
  assert.equal(found.spin.reason, 'in Java it does not end within 2 s');
  assert.match(found.two.port ?? found.two.reason, /ends the process/);
});

test('a run that checked nothing fails, and no file is touched', () => {
  const folder = folderOf({
    'Saver.java': `import java.io.*;
      public class Saver {
        public static int save() throws IOException { new FileOutputStream("written").close(); return 1; }
        public static int fail() { throw new IllegalStateException(); }
      }`,
  });
  jcaTs(folder, 'translate', 'Saver.java', '--out', 'out');
  const { status, stdout } = jcaTs(folder, 'check', 'Saver.java', '--against', 'out');
  assert.match(stdout, /Nothing was checked: 0 same, 0 differ, 2 not checked/);
  assert.equal(status, 1);
  assert.deepEqual(fs.readdirSync(folder).sort(), ['Saver.java', 'out']);
});

test('a port that does not load, and an example that is no call, are named', () => {
  const folder = folderOf({
    'A.java': 'public class A { public static int f() { return 1; } }',
    'A.js': 'export class {',
  });
  assert.match(jcaTs(folder, 'check', 'A.java', '--against', '.').stderr, /A\.js does not load/);
  fs.writeFileSync(`${folder}/A.js`, 'export const f = () => 1;');
  const { status, stderr } = jcaTs(folder, 'check', 'A.java', '--against', '.', '--example', 'A.f("secret")');
  assert.match(stderr, /Example 1 is not a call/);
  assert.doesNotMatch(stderr, /secret/);
  assert.equal(status, 2);
});
