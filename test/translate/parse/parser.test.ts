import fc from 'fast-check';
import { Obstacle } from '../../../src/translate/obstacle.js';
import { loadParser, MAX_LENGTH, MAX_NESTING } from '../../../src/translate/parse/parser.js';

let parser;
beforeAll(async () => (parser = await loadParser()));

const parse = (text, isDamaged = false) => parser({ path: 'A.java', text, isDamaged });
const membersOf = (text) => parse(`class A {${text}}`).classes[0].members;
const statementsOf = (text) => membersOf(`void f() {${text}}`)[0].body.statements;
const expressionOf = (text) => statementsOf(`x = ${text};`)[0].expression.value;

/** A node's parts in brackets, without places and empty lists. */
function shape(node) {
  if (Array.isArray(node)) return node.map(shape).join(' ');
  if (typeof node !== 'object') return String(node);
  if (node.kind === 'literal') return node.text;
  if (node.kind === 'name' || node.kind === 'primitive' || (node.kind === 'named' && !node.arguments)) return node.name;
  const parts = Object.entries(node)
    .filter(([key, value]) => !/^(line|column|start|end|modifiers)$/.test(key) && value !== false)
    .map(([key, value]) => (value === true ? key : shape(value)));
  return `(${parts.filter((part) => part !== '' && part !== 'binary').join(' ')})`;
}

function refusal(text, isDamaged = false) {
  try {
    parse(text, isDamaged);
  } catch (error) {
    if (error instanceof Obstacle) return `${error.position?.line}:${error.position?.column} ${error.message}`;
    throw error;
  }
  return 'accepted';
}

test.each([
  ['(a) + b', '(+ a b)'],
  ['c * (a.b) - 1 * d', '(- (* c (select a b)) (* 1 d))'],
  ['(a)++ + b', '(+ (step ++ a) b)'],
  ['(int) - 1 * d', '(* (cast int (unary - 1)) d)'],
  ['(A) & b', '(& A b)'],
  ['(A) ~b', '(cast A (unary ~ b))'],
  ['-i++', '(unary - (step ++ i))'],
  ['a < b >> c', '(< a (>> b c))'],
  ['f(a < b, c > d)', '(call f (< a b) (> c d))'],
  ['(A<B<C>>) d', '(cast (named A (named B C)) d)'],
  ['a + b instanceof C == d', '(== (instanceof (+ a b) C) d)'],
  [
    'a instanceof O.P(final int x, Q.R()) && b',
    '(&& (instanceof a O.P (record O.P (binding (x int)) (record Q.R))) b)',
  ],
  ['(A & B) () -> 1', '(unsupported a cast to several types)'],
  ['new int[2][]', '(newArray (array (array int)) 2)'],
  ['new int[][] {{1}, {}}', '(array (array (array int)) (array 1) (array))'],
  ['A.super.f(B.this, int[].class)', '(call (super A) f (this B) (classLiteral (array int)))'],
  ['f(a.B::c, byte[]::new)', '(call f (reference (select a B) c) (reference (type (array byte)) new))'],
  ['a.new B<>()', '(new (named B) a)'],
  ['yield + when + record + _', '(+ (+ (+ yield when) record) _)'],
  [
    'switch (a) { case 1, 2 -> b; case null, default -> c; }',
    '(switch a (1 2 isArrow (yield b)) (null isDefault isArrow (yield c)))',
  ],
  [
    'switch (a) { case B b when c -> { yield (d) - 1; } }',
    '(switch a ((binding (b B)) c isArrow (block (yield (- d 1)))))',
  ],
])('the expression %s', (text, expected) => expect(shape(expressionOf(text))).toBe(expected));

test.each([
  ['int a, b[] = {};;', '(variables (a int) (b (array int) (array)))'],
  ['open: (a[0]) += 1;', '(labeled open (expression (assign + (index a 0) 1)))'],
  ['for (;;);', '(for (block))'],
  ['for (int a[] : b) l: ;', '(forEach (a (array int)) b (labeled l (block)))'],
  ['if (a); else yield();', '(if a (block) (expression (call yield)))'],
  ['switch (a) { case 1: default: break; };', '(switchStatement a (1) (isDefault (break)))'],
  ['try (a; B b = c) {} catch (D | E e) {}', '(try a (b B c) (block) (D E (e D) (block)))'],
])('the statement %s', (text, expected) => expect(shape(statementsOf(text))).toBe(expected));

test.each([
  ['0xFFFFFFFF', -1],
  ['2147483648', -2147483648],
  ['0_17', 15],
  ['0b1__01L', 5n],
  ['0x8000000000000000l', -(2n ** 63n)],
  ['09.5', 9.5],
  ['.5e-1', 0.05],
  ['1.f', 1],
  ['0x1.8p1', 3],
  ['0x1p-1074', Number.MIN_VALUE],
  ['1.4e-45f', 2 ** -149],
  // The nearest double is halfway between two floats, so rounding twice gives 1.
  ['1.00000005960464477539062500001f', 1 + 2 ** -23],
  ['1.000000059604644775390625f', 1],
  ["'\\377'", 'ÿ'],
  ['"\\400\\s\\\\u0041\\uuu0041\\u005cn"', ' 0 \\u0041A\n'],
  ['""" \r\n    a \\\r\n\r      b\\t  \n   """', ' a \n   b\t\n'],
])('the literal %s', (text, value) => expect(expressionOf(text)).toMatchObject({ value, text }));

test('a double reads back as itself', () => {
  const doubles = fc.double({ min: Number.MIN_VALUE, noDefaultInfinity: true, noNaN: true });
  fc.assert(
    fc.property(doubles, (value) => expressionOf(`${value}d`).value === value),
    { seed: 1 },
  );
});

test('positions point into the text as it was written', () => {
  const text = '\uFEFFcl\\u0061ss A {\r\n// \\u000a int a;\r  @B\n  int größe() { return \\u0062\n.c(); } }';
  const [{ line, column, members }] = parse(text).classes;
  const call = members[1].body.statements[0].value;
  expect([line, column, members[0].name]).toEqual([1, 1, 'a']);
  expect(members[1]).toMatchObject({ name: 'größe', line: 4, column: 7 });
  expect([call.line, call.column, text.slice(call.start, call.end)]).toEqual([5, 2, '\\u0062\n.c()']);
});

test('each comment stays beside its code', () => {
  const unit = parse(`/* licence */ package p;
    /** A */
    class A {
      int a, b; // after b

      // before f
      void f() {
        g(/* inside */ 1);
        if (a) {} // before else
        else {}
        // closing
      }
    } // after A`);
  const [a, b, f] = unit.classes[0].members;
  expect(unit).toMatchObject({ comments: ['/* licence */'], isSnippet: false });
  expect(unit.classes[0]).toMatchObject({ comments: ['/** A */'], trailingComment: '// after A' });
  expect([a.trailingComment, b.trailingComment]).toEqual([undefined, '// after b']);
  expect(f).toMatchObject({ comments: ['// before f'], startsParagraph: true });
  expect(f.body).toMatchObject({
    statements: [{ comments: ['/* inside */'] }, { otherwise: { closingComments: ['// before else'] } }],
    closingComments: ['// closing'],
  });
});

test.each([
  ['int a = 1;\nf(a);', ['main']],
  ['if (a) return 1;', ['run']],
  ['f(() -> { return 1; });', ['main']],
  ['int a; static { f(); } int f() { return a; }', ['a', 'initializer', 'f']],
  ['static int a; int b; g(); static void g() {}', ['a', 'g', 'main']],
])('pasted text gets a class: %s', (text, names) => {
  const { classes, isSnippet } = parse(text);
  expect([isSnippet, classes.map(({ name }) => name)]).toEqual([true, ['Snippet']]);
  expect(classes[0].members.map(({ name, kind }) => name ?? kind)).toEqual(names);
});

test('only a literal with undecoded bytes is doubtful', () => {
  const [a, b] = parse(`class A { /* \uFFFD */ char a = '\uFFFD\uFFFD'; String b = "\\uFFFD"; }`, true).classes[0]
    .members;
  expect([a.initializer.isDoubtful, b.initializer.isDoubtful]).toEqual([true, undefined]);
  expect(refusal('class \uFFFD {}', true)).toMatch(/^1:7 .*--encoding/);
});

test.each([
  ['class A {\n  int a = 1\n  int b;\n}', /^2:\d+ Syntax error/],
  ['class A {\n  void f() {\n    g(1;\n  }\n}', /^3:6 .*"\(" is not closed/],
  ['class A {\n  void f() {\n    a = * 2;\n  }\n}', /^3:\d+ Syntax error/],
  ['class A { f() {} }', /^1:11 .*no return type/],
  ['a = "b\nc";', /^1:5 .*no closing "/],
  ['a = "\\d";', /escapes/],
  ['a = 2147483649;', /out of the range/],
  ['a = 1e39f;', /out of the range/],
  ['a = 09;', /malformed/],
  ['a = 1_;', /malformed/],
  ['a + b;', /not a statement/],
  ['f(); else x;', /"else" is not expected/],
  ['/* a', /no end/],
  ['a = “b”;', /^1:5 /],
])('%j is refused', (text, message) => expect(refusal(text)).toMatch(message));

test('long chains and tables pass, and what is beyond the limits is refused', () => {
  expect(expressionOf(Array(500).fill('"a"').join(' + ')).right.value).toBe('a');
  expect(expressionOf(`a${'.b(1)'.repeat(500)}`).name).toBe('b');
  expect(statementsOf(Array(500).fill('if (a) {}').join(' else '))).toHaveLength(1);
  expect(expressionOf(`new int[] {${'1,'.repeat(20_000)}}`).elements).toHaveLength(20_000);
  expect(statementsOf('{'.repeat(MAX_NESTING - 10) + '}'.repeat(MAX_NESTING - 10))).toHaveLength(1);
  expect(refusal(`a = ${'('.repeat(20_000)}1${')'.repeat(20_000)};`)).toMatch(/levels deep/);
  expect(refusal(' '.repeat(MAX_LENGTH + 1))).toMatch(/million characters/);
});
