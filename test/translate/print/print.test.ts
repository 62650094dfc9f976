import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { print } from '../../../src/translate/print/print.js';
import { randomModule } from './trees.js';

const code = (statements, language: 'ts' | 'js' = 'ts') => print({ comments: [], imports: [], statements }, language);
const returning = (value) => code([{ kind: 'return', value }]);
const name = (text) => ({ kind: 'name', name: text });
const binary = (left, operator, right) => ({ kind: 'binary', left, operator, right });

test('Prettier leaves the output as it is', () => {
  const texts = Array.from({ length: 120 }, (_, index) =>
    print(randomModule(index * 7919 + 1, 2), index % 4 ? 'ts' : 'js'),
  );
  // Prettier imports its plugins in a way that Jest's sandbox does not allow.
  const script = `import fs from 'node:fs';
    import { format } from 'prettier';
    const options = { parser: 'babel-ts', printWidth: 120, singleQuote: true };
    const texts = JSON.parse(fs.readFileSync(0, 'utf8'));
    console.log(JSON.stringify(await Promise.all(texts.map((text) => format(text, options)))));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    input: JSON.stringify(texts),
  });
  expect(texts).toEqual(JSON.parse(`${output}`));
});

test('parentheses keep the value of any arithmetic', () => {
  const operators = '+ - * / % ** & | ^ << >> >>> < > === !== && || ?? ,'.split(' ');
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 5 },
      fc.nat(9).map((value) => ({ kind: 'literal', text: `${value}` })),
      fc.tuple(tie('tree'), fc.constantFrom(...operators), tie('tree')).map((parts) => binary(...parts)),
      fc.record({ kind: fc.constant('prefix'), operator: fc.constantFrom('-', '+', '~', '!'), operand: tie('tree') }),
      fc.record({ kind: fc.constant('conditional'), test: tie('tree'), then: tie('tree'), otherwise: tie('tree') }),
    ),
  }));
  const enclosed = (node) => {
    if (node.kind === 'literal') return node.text;
    if (node.kind === 'prefix') return `(${node.operator}${enclosed(node.operand)})`;
    if (node.kind === 'binary') return `(${enclosed(node.left)} ${node.operator} ${enclosed(node.right)})`;
    return `(${enclosed(node.test)} ? ${enclosed(node.then)} : ${enclosed(node.otherwise)})`;
  };
  const agrees = (node) => Object.is(Function(returning(node))(), Function(`return ${enclosed(node)}`)());
  fc.assert(fc.property(tree, agrees), { seed: 1, numRuns: 1000 });
});

const HARD_PIECES = [...'\'"`${}\\/*\n\r\t\0 0a\u2028\u2029\u202e\ud800\udc00\ufeff'.split(''), '*/', '${', '😀'];
const hardText = fc.array(fc.constantFrom(...HARD_PIECES)).map((pieces) => pieces.join(''));

test('strings, templates and comments stay text', () => {
  const staysText = (a, b) => {
    const elements = [
      { kind: 'string', value: a },
      { kind: 'template', parts: [a, b] },
    ];
    const comments = [`//${a}`, `/*${b}*/`];
    const text = code([{ kind: 'return', value: { kind: 'array', elements }, comments, trailingComment: `//${b}` }]);
    expect(Function(text)()).toEqual([a, a + b]);
    expect(text).not.toMatch(/[\0\r\u2028\u202e\p{Cs}]/u);
  };
  fc.assert(fc.property(hardText, hardText, staysText), { seed: 1, numRuns: 300 });
});

test.each([
  ['// @ts-ignore', '// (at)ts-ignore'],
  ['/** @ts-nocheck */', '/** (at)ts-nocheck */'],
  ['/* #__PURE__ */', '/* (hash)__PURE__ */'],
  ['/// <reference path="a" />', '/// In the Java: <reference path="a" />'],
  ['//# sourceMappingURL=a', '//# sourceMappingURL =a'],
  ['/* eslint-disable */', '/* In the Java: eslint-disable */'],
  ['// prettier-ignore', '// In the Java: prettier-ignore'],
  ['/**\n\t\t * @param global a\n\t\t */', '/**\n * @param global a\n */'],
])('the comment %j', (written, printed) => {
  expect(code([{ kind: 'comment', comments: [written] }])).toBe(`${printed}\n`);
});

test('what would be read in another way gets braces or parentheses', () => {
  const inner = { kind: 'if', test: name('b'), then: { kind: 'break' } };
  expect(code([{ kind: 'if', test: name('a'), then: inner, otherwise: { kind: 'continue' } }])).toBe(
    'if (a) {\n  if (b) break;\n} else continue;\n',
  );
  const elements = [binary(name('a'), '<', name('b')), binary(name('c'), '>', binary(name('d'), '&', name('e')))];
  expect(returning({ kind: 'array', elements })).toBe('return [a < b, (c > (d & e))];\n');
});

test('JavaScript drops the types, and keeps the comments of overloads', () => {
  const method = {
    kind: 'method',
    modifiers: ['private', 'static'],
    name: 'f',
    parameters: [{ name: 'a', type: 'A' }],
  };
  const value = { kind: 'as', operand: { kind: 'postfix', operator: '!', operand: name('a') }, type: 'B' };
  const members = [
    { kind: 'field', modifiers: ['declare'], name: 'b', type: 'B' },
    { ...method, comments: ['/** Takes an A. */'] },
    { ...method, result: 'B', body: { kind: 'block', statements: [{ kind: 'return', value }] } },
  ];
  const statements = [
    { kind: 'interface', name: 'I', members: [] },
    { kind: 'class', name: 'C', isAbstract: true, interfaces: ['I'], members },
  ];
  expect(code(statements, 'js')).toBe('class C {\n  /** Takes an A. */\n  static f(a) {\n    return a;\n  }\n}\n');
});

test('a long chain fits on the stack', () => {
  const sum = Array(600)
    .fill(name('a'))
    .reduce((left, right) => binary(left, '+', right));
  expect(Function('a', returning(sum))(1)).toBe(600);
});
