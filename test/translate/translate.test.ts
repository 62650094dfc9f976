import { translate } from 'jca-ts/translate';

const text = 'package p; public class A { static int f() { return B.g(); } }';

test('it gives plain data, and takes from a source path what is reached', async () => {
  const other = { path: 'B.java', text: 'package p; class B { static int g() { return 1; } static void unused() {} }' };
  const sourcePath = { find: (_, className) => (className === 'B' ? [other] : []) };
  const translation = await translate([{ path: 'A.java', text }], { sourcePath, js: true });
  expect(Object.keys(translation)).toEqual(['files', 'members', 'messages']);
  expect(translation.files.map(({ path }) => path).sort()).toEqual(['p/A.js', 'p/B.js']);
  expect(translation.members.map(({ name }) => name).sort()).toEqual(['f', 'g']);
});

test('a syntax error is a message, and other files are still translated', async () => {
  const sources = [
    { path: 'A.java', text: 'class A {\n  int a = (1;\n}' },
    { path: 'B.java', text: 'class B {}' },
  ];
  const { files, messages } = await translate(sources);
  expect(messages).toMatchObject([{ kind: 'obstacle', file: 'A.java', line: 2, column: 11 }]);
  expect(files.map(({ path }) => path)).toEqual(['B.ts']);
});

test.each([
  [text, {}, /^sources must be an array/],
  [['A.java'], {}, /^sources must be an array/],
  [[{ path: 'A.java', text: Buffer.from(text) }], {}, /^sources must be an array/],
  [[{ path: 'A.java', text }], { sourcePath: 'src' }, /^sourcePath must be/],
  [[{ path: 'A.java', text }], { sourcePath: ['src'] }, /^sourcePath must be/],
])('wrong arguments are refused: %#', (sources, options, message) =>
  expect(translate(sources as never, options as never)).rejects.toThrow(message),
);
