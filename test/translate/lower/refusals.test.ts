// Corners of Java that have no exact translation, and what may be dropped from a source path.
import { translate } from 'jca-ts/translate';

const run = (code) => `void run(Object o) { ${code} }`;
const classOf = (members) => ({ path: 'A.java', text: `import java.util.*; class A {\n${members}\n}` });

test.each([
  ['the identity of boxes', 'boolean same(Integer a, Integer b) { return a == b; }', /same object/],
  ['a store that Java checks', `Object[] all = new String[1]; ${run('all[0] = o;')}`, /array of a subclass/],
  ['a test for a local class', run('class L {} boolean is = o instanceof L;'), /anew at each call/],
  ['an anonymous exception', run('throw new RuntimeException() {};'), /compiler makes up/],
  [
    "a function that keeps a loop's binding",
    run('while (o instanceof String s) o = (Runnable) () -> s.length();'),
    /keeps the binding/,
  ],
  [
    'a boxed char among patterns',
    "void f(Character c) { switch (c) { case 'x' -> {} case Character d -> {} } }",
    /Unbox it first/,
  ],
  [
    'the identity of an object that became a function',
    'static class T implements Runnable { public void run() {} } boolean is(Runnable r) { return r instanceof T; }',
    /only a function here/,
  ],
  [
    'the outer instance while the superclass is constructed',
    'int x; static class B { B() { f(); } void f() {} } class C extends B { void f() { x++; } }',
    /before the outer instance/,
  ],
  [
    'a constructor that goes on after a return, two steps away',
    'int x; A(int n) { if (n > 0) return; x++; } A() { this(1); } A(String s) { this(); x++; }',
    /goes on after/,
  ],
  [
    'an interface that is initialised with its classes',
    'static int n; interface I { int ID = n++; default void f() {} }',
    /implements the interface/,
  ],
  [
    'inference that doubles at each level',
    `String of(String s) { return s; } ${run(`${'of(o == null ? '.repeat(30)}"a"${' : null)'.repeat(30)};`)}`,
    /too long to infer/,
  ],
])('%s is refused with its line', async (_, members, text) => {
  const { messages } = await translate([classOf(members)]);
  expect(messages).toMatchObject([{ kind: 'obstacle', file: 'A.java', line: 2, text: expect.stringMatching(text) }]);
});

test.each([
  ['a method that is given it', 'static int kept = fill(T); static int fill(int[] t) { return t[0] = 1; }', 'kept'],
  ['the library', 'static int kept = new java.io.ByteArrayInputStream(B).read(B, 0, 1);', 'kept'],
  ['a second name', 'static final int[] ALIAS = T; static { ALIAS[0] = 1; }', '<clinit>'],
])('an initialiser that fills a table through %s is kept', async (_, members, name) => {
  const tables = 'static final int[] T = new int[1]; static final byte[] B = new byte[1];';
  const text = `class S { ${tables} ${members} static int dropped = T[0] + 1; }`;
  const sourcePath = { find: (_, className) => (className === 'S' ? [{ path: 'S.java', text }] : []) };
  const translation = await translate([classOf('int f() { return S.T[0] + S.B[0]; }')], { sourcePath });
  const names = translation.members.map((member) => member.name);
  expect(names).toContain(name);
  expect(names).not.toContain('dropped');
});

test('a field stays within reach when cryptoOnly drops its setter', async () => {
  const members = `private String name; private int uses; public void setName(String name) { this.name = name; }
    public Object digest() throws Exception { uses++; return java.security.MessageDigest.getInstance(name); }`;
  const { files } = await translate([classOf(members)], { cryptoOnly: true });
  expect(files[0].code).toContain('\n  name: string | null = null;\n  private uses: number = 0;');
});

test.each([
  ['@lombok.ToString class B { int n; int getN() { return 1; } } class C { String s = "" + new B(); }', /toString/],
  ['@lombok.NoArgsConstructor(force = true) class B { final int n; }', /forced constructor/],
])('what Lombok makes of %s is refused', async (text, reason) => {
  const { messages } = await translate([{ path: 'B.java', text }]);
  expect(messages).toMatchObject([{ kind: 'obstacle', text: expect.stringMatching(reason) }]);
});
