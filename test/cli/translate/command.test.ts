import fs from 'node:fs';
import { jcaTs, scratchFolder } from '../run.js';

const folder = scratchFolder();

const run = (line, input = '') => jcaTs(`translate ${line}`, { cwd: folder.path, input });
const read = (name) => fs.readFileSync(folder.file(name), 'utf8');
const write = (name, content) => fs.writeFileSync(folder.file(name), content);
const returning = (value) => `package p;\npublic class A {\n  static Object f() { return ${value}; }\n}\n`;

test('pasted statements come from standard input, and their code goes to standard output', () => {
  const { status, stdout, stderr } = run('- --js', 'System.out.println("hello");');
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/export class Snippet {\n {2}static main\(args\)/);
});

test('an obstacle is named with its place, and the rest is still written', () => {
  write('A.java', returning('new Missing()'));
  const { status, stdout, stderr } = run('A.java --json --out out');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^A\.java:3:30: .*Missing.*--source-path/);
  expect(JSON.parse(stdout)).toEqual({
    members: [
      { file: 'A.java', class: 'p.A', name: 'f', line: 3, translated: false, as: 'f', reason: expect.any(String) },
    ],
  });
  expect(read('out/p/A.ts')).toContain('export class A');

  write('Missing.java', 'package p; class Missing {}');
  expect(run('A.java --source-path . --out out').status).toBe(0);
  expect(read('out/p/Missing.ts')).toContain('class Missing');
});

test('a file is overwritten only if it is as it was written, or with --force', () => {
  const translate = (value, flags = '') => (write('A.java', returning(value)), run(`A.java --out out ${flags}`));
  translate('"one"');
  write('out/p/A.ts', read('out/p/A.ts').replaceAll('\n', '\r\n'));
  expect(translate('"two"').status).toBe(0);

  const edited = `${read('out/p/A.ts')}// Mine.\n`;
  expect(edited).toContain('two');
  write('out/p/A.ts', edited);
  expect(translate('"three"')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/A\.ts has been changed.*--force/),
  });
  fs.rmSync(folder.file('out/.jca-ts-written.json'));
  expect(translate('"three"')).toMatchObject({ status: 1, stderr: expect.stringMatching(/A\.ts is there already/) });
  expect(read('out/p/A.ts')).toBe(edited);

  expect(translate('"three"', '--force').status).toBe(0);
  expect(read('out/p/A.ts')).toContain('three');
});

test('a class from the source path does not lose what an earlier run needed', () => {
  write('A.java', returning('Shared.a()'));
  write('B.java', 'package p; class B { int f() { return Shared.b(); } }');
  write('Shared.java', 'package p; class Shared { static int a() { return 1; } static int b() { return 2; } }');
  const translate = (names) => run(`${names} --source-path . --out out`);
  translate('A.java');
  expect(translate('B.java')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Shared\.ts is kept.* p\/A\.ts/),
  });
  expect(read('out/p/Shared.ts')).toContain('a()');
  expect(translate('A.java B.java').status).toBe(0);
  expect(read('out/p/Shared.ts')).toMatch(/a\(\).*b\(\)/s);
});

test('chains and tables of an ordinary length fit on the stack', () => {
  const chains = `static String a(String s) { return ${'s + "a" + '.repeat(250)}s; }
    static String b(StringBuilder s) { return s${'.append(1)'.repeat(500)}.toString(); }
    static int c(int n) { ${Array.from({ length: 500 }, (_, n) => `if (n == ${n}) return ${n}; else`).join(' ')} return 0; }
    static byte[] table = { ${'-1, '.repeat(20_000)} };`;
  expect(run('- --json', chains)).toMatchObject({ status: 0, stderr: '' });
});

test('a file that is not UTF-8 is refused only if a literal depends on it', () => {
  write('A.java', Buffer.from(`// café\n${returning('"a"')}`, 'latin1'));
  expect(run('A.java').status).toBe(0);
  write('A.java', Buffer.from(returning('"café"'), 'latin1'));
  expect(run('A.java')).toMatchObject({ status: 1, stderr: expect.stringMatching(/A\.java:3:30: .*--encoding/) });
  expect(run('A.java --encoding ISO-8859-1')).toMatchObject({ status: 0, stdout: expect.stringContaining("'café'") });
});

test.each([
  ['', /Name a Java file/],
  ['B.java', /no file or folder B\.java/],
  ['A.class', /not Java source/],
  ['.', /no \.java file/],
  ['- --out A.class', /--out takes a folder/],
  ['- --source-path A.class', /--source-path takes a folder/],
])('the command line "%s" is wrong', (line, message) => {
  write('A.class', '');
  expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
