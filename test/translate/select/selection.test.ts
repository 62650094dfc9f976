import { UntranslatedError } from 'jca-ts/util';
import { translated } from '../support.js';

describe('the source path', () => {
  const A = 'class A { static int f() { return B.used() + B.TABLE[1]; } }';

  test('gives only what is reached, whatever else a class holds', async () => {
    const B = `import com.fasterxml.jackson.databind.ObjectMapper;
      class B {
        static final ObjectMapper MAPPER = new ObjectMapper();
        static final int[] TABLE = new int[2];
        static String setting;
        static { TABLE[1] = 40; }
        static { setting = MAPPER.toString(); }
        static int used() { return 2; }
        static int unused() { return 3; }
      }`;
    const { translatedNames, messages, classNamed } = await translated({ A }, { project: { B } });
    expect(translatedNames).toEqual(['A.f', 'B.TABLE', 'B.<clinit>', 'B.used']);
    expect(messages).toEqual([]);
    expect(classNamed('A').f()).toBe(42);
  });

  test('keeps an initialiser that changes something else', async () => {
    const B = `class B {
      static final int[] TABLE = new int[2];
      static int count;
      static final int FIRST = ++count;
      static int used() { return count; }
    }`;
    expect((await translated({ A }, { project: { B } })).classNamed('A').f()).toBe(1);
  });

  test('brings the overriders of a method that is called', async () => {
    const project = {
      Base: 'class Base { int size() { return 1; } }',
      Sub: 'class Sub extends Base { int size() { return 2; } int other() { return 3; } }',
    };
    const { translatedNames, classNamed } = await translated(
      { A: 'class A { static int f() { Base b = new Sub(); return b.size(); } }' },
      { project },
    );
    expect(translatedNames.sort()).toEqual(['A.f', 'Base.size', 'Sub.size']);
    expect(classNamed('A').f()).toBe(2);
  });
});

test('cryptoOnly asks for the methods that use cryptography, their public callers, and what those reach', async () => {
  const A = `import java.security.*;
    public class A {
      public static int size(String text) throws Exception { return hash(bytes(text)).length; }
      private static byte[] hash(byte[] data) throws Exception { return MessageDigest.getInstance("MD5").digest(data); }
      private static byte[] bytes(String text) { return new byte[text.length()]; }
      public static void send() { Http.post(); }
    }`;
  const { translatedNames, leftOutNames, classNamed } = await translated({ A }, { cryptoOnly: true });
  expect([translatedNames, leftOutNames]).toEqual([['A.size', 'A.hash', 'A.bytes'], []]);
  expect(classNamed('A').size('x')).toBe(16);
});

describe('a member that is left out', () => {
  const A = `class A {
    static String key = Config.read("key");
    static int fine() { return 1; }
    static int broken() {
      return Missing.value();
    }
    static int swallows() { try { return broken(); } catch (Throwable e) { return 0; } }
    static int reads() { return key.length(); }
  }`;

  test('is named with its place, and takes along those that need it', async () => {
    const { messages, members, translatedNames } = await translated({ A });
    expect(messages.map(({ line, column }) => `${line}:${column}`)).toEqual(['2:25', '5:14']);
    expect(translatedNames).toEqual(['A.fine']);
    expect(members.find(({ name }) => name === 'swallows')!.reason).toMatch(
      /^It needs A\.broken.*Missing is not known.*--source-path/,
    );
  });

  test('keeps its Java in a comment and throws, while the rest runs', async () => {
    const { code, classNamed } = await translated({ A });
    expect(code).toContain('//     return Missing.value();');
    expect(classNamed('A').fine()).toBe(1);
    for (const name of ['broken', 'swallows', 'reads'])
      expect(() => classNamed('A')[name]()).toThrow(UntranslatedError);
  });

  test('takes its whole class along if it is a block that the process depends on', async () => {
    const B = `class B {
      static { java.security.Security.addProvider(new Hardware()); }
      static int f() { return 1; }
    }`;
    const { translatedNames, classNamed } = await translated({ B });
    expect(translatedNames).toEqual([]);
    expect(() => classNamed('B').f()).toThrow(UntranslatedError);
  });
});
