// What can be shown of the check without Java. command.mjs has the rest.
import { differenceOf, isSame } from '../../src/check/compare.js';
import { readExample } from '../../src/check/examples.js';
import { Methods } from '../../src/check/methods.js';
import { show } from '../../src/check/show.js';
import { shrink } from '../../src/check/shrink.js';
import { NULL, decode, encode, value } from '../../src/check/values.js';
import { loadParser, loadTranslator } from '../../src/translate/load.js';
import { jcaTs } from '../cli/run.js';

const text = (content) => value('string', content);

test('a value survives its encoding, with a lone surrogate and an empty text', () => {
  const call = value('call', 'A f int', NULL, text('\ud800 \n'), value('list', '', text('')));
  expect(decode(encode(call))).toEqual(call);
});

test.each([
  [value('byte', -1), value('double', 255), true],
  [value('byte', 1), value('double', 257), false],
  [value('int', -1), value('double', 2 ** 32 - 1), false],
  [value('long', 2n ** 53n + 1n), value('double', 2 ** 53), false],
  [value('double', '1.0E10'), value('double', 1e10), true],
  [value('int', 1), text('1'), false],
  [value('chars', 'ab'), value('array', '', text('a'), text('b')), true],
  [value('bytes', '61'), text('61'), false],
  [value('list', '', text('a')), value('array', '', text('a'), text('b')), false],
  [text(''), NULL, false],
])("Java's %j and the port's %j are the same: %s", (java, port, expected) => {
  expect(isSame(java, port)).toBe(expected);
});

test('exceptions must be of one class, but for the kinds of bounds', () => {
  const threw = (...names) => value('threw', '', ...names.map(text));
  const differs = (java, port, anyException = false) => !!differenceOf(NULL, java, port, { anyException });
  const padding = threw('javax.crypto.BadPaddingException');
  const bounds = threw('java.lang.StringIndexOutOfBoundsException', 'java.lang.IndexOutOfBoundsException');
  expect(differs(padding, threw('BadPaddingException'))).toBe(false);
  expect(differs(padding, threw('AEADBadTagException', 'BadPaddingException'))).toBe(true);
  expect(differs(padding, threw('Error'), true)).toBe(false);
  expect(differs(padding, value('returned', '', NULL, text('')), true)).toBe(true);
  expect(differs(bounds, threw('IndexOutOfBoundsException'))).toBe(false);
});

test('shrinking keeps only what the difference needs', async () => {
  const attempt = async (call) =>
    call.parts[1].text.includes('é') && call.parts[2].text.length === 8
      ? { call, rank: 0, java: '', port: '' }
      : undefined;
  const call = value('call', 'A f', NULL, text('un café noir'), value('bytes', '12345678'), value('int', 900));
  const smallest = await shrink(await attempt(call), attempt, () => false);
  expect(show(smallest.call)).toBe('A.f("é", hex("00000000"), 0)');
});

describe('an example', () => {
  let read;
  beforeAll(async () => {
    const java = `import java.security.Key; import java.util.*;
      public class Box {
        public enum Size { SMALL }
        public Box(char[] password, Size size) {}
        public int open(byte[] data) { return 0; }
        public static int at(long time) { return 0; }
        public static int at(int counter) { return 0; }
        public static int with(Key key, Map<String, String> map, String[] rest) { return 0; }
      }`;
    const { callables, classes } = (await loadTranslator())([{ path: 'Box.java', text: java }], {});
    const parse = await loadParser();
    read = (example) => readExample(example, parse, new Methods(callables, classes)).map(show).at(-1);
  });

  test.each([
    'new Box("pw\\u00a0".toCharArray(), Size.SMALL).open(hex("00ff"))',
    'Box.at(-5)',
    'Box.at(-9223372036854775808L)',
    'Box.with(secretKey("AES", hex("01")), Map.of("a", "b"), new String[] {"c"})',
  ])('is read as a difference is shown: %s', (example) => expect(read(example)).toBe(example));

  test.each(['"a\\0".getBytes()', 'base64("YQA=")', 'new byte[] {(byte) 0x61, 0}'])(
    'may spell bytes as %s',
    (bytes) => {
      expect(read(`new Box(new char[] {'p'}, Box.Size.SMALL).open(${bytes});`)).toMatch('.open(hex("6100"))');
    },
  );

  test.each(['Box.at("5")', 'Box.at(', 'Other.at(5)', 'open(hex("00"))', 'Box.at(1, 2)'])(
    'is refused: %s',
    (example) => {
      expect(read(example)).toBeUndefined();
    },
  );
});

describe('the command', () => {
  const line = 'check test/check/fixtures/by-hand/java --against test/check/fixtures/by-hand/port';

  test('says that it needs a JDK', () => {
    const { status, stderr } = jcaTs(line, { env: { PATH: '/nowhere', JAVA_HOME: '' } });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/needs a JDK.*JAVA_HOME/)]);
  });

  test.each([
    ['check A.java', /--against/],
    [`${line} --class-path none.jar`, /none\.jar, which is not there/],
    [`${line} --time-limit 0`, /--time-limit/],
  ])('refuses %s', (wrong, message) => {
    expect(jcaTs(wrong)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
