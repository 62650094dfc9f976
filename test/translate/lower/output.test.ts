// The output is code that a person keeps, so a helper stands only where JavaScript would differ.
import { translated } from '../support.js';

test('a typical method', async () => {
  const Gateway = `import java.util.Arrays; import javax.crypto.*; import javax.crypto.spec.*;
    public class Gateway {
      /** The gateway pads with zero bytes. */
      public static String encrypt(String body, String secret) throws Exception {
        byte[] data = body.getBytes("UTF-8");
        byte[] padded = Arrays.copyOf(data, (data.length + 15) / 16 * 16);
        Cipher cipher = Cipher.getInstance("AES/ECB/NoPadding");
        cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(secret.substring(0, 16).getBytes(), "AES"));
        StringBuilder hex = new StringBuilder();
        for (byte b : cipher.doFinal(padded)) hex.append(Integer.toHexString(b & 0xff | 0x100).substring(1));
        return hex.toString();
      }
    }`;
  expect((await translated({ Gateway })).code).toBe(`import { Cipher, SecretKeySpec } from 'jca-ts';
import { Arrays, Integer, StringBuilder, getBytes, substring } from 'jca-ts/util';

export class Gateway {
  /** The gateway pads with zero bytes. */
  static encrypt(body: string, secret: string): string {
    const data = getBytes(body, 'UTF-8');
    const padded = Arrays.copyOf(data, Math.trunc((data.length + 15) / 16) * 16);
    const cipher = Cipher.getInstance('AES/ECB/NoPadding');
    cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(getBytes(substring(secret, 0, 16)), 'AES'));
    const hex = new StringBuilder();
    for (const b of cipher.doFinal(padded)) hex.append(substring(Integer.toHexString((b & 0xff) | 0x100), 1));
    return hex.toString();
  }
}
`);
});

test.each([
  ['for (int i = 0; i < a.length; i++) a[i] ^= n;', 'for (let i = 0; i < a.length; i++) a[i] ^= n;'],
  ['for (int i = 0; i <= a.length; i++) a[i] = 1;', 'setAt(a, i, 1)'],
  ['for (int i = a.length - 1; i >= 0; i--) n = a[i];', 'n = signedByte(a[i])'],
  ['n = (a[0] >> 4) & 0xf;', 'n = (at(a, 0) >> 4) & 0xf;'],
  ['n = n * 31 + a.length;', 'n = (n * 31 + a.length) | 0;'],
  ['n = n * n / (n + 1);', 'n = divide(Math.imul(n, n), (n + 1) | 0);'],
  ['a[0] = (byte) (wide >>> 8);', 'setAt(a, 0, Number((wide >> 8n) & 0xffn));'],
  ['String text = "n is " + n + "."; text += a.length;', 'let text = `n is ${n}.`;\n    text += a.length;'],
])('%s', async (java, expected) => {
  expect((await translated({ A: `class A { static void f(byte[] a, int n, long wide) { ${java} } }` })).code).toContain(
    expected,
  );
});

test('overloads keep their name where their arguments tell them apart, and the report gives each name', async () => {
  const A = `class A {
    static String f(String s) { return "text"; }
    static String f(byte[] b) { return "bytes"; }
    static String f(int n) { return "int"; }
    static String f(short n) { return "short"; }
  }`;
  const { members, classNamed } = await translated({ A });
  expect(members.map(({ as }) => as)).toEqual(['f', 'f', 'f', 'fShort']);
  const Class = classNamed('A');
  expect([Class.f(''), Class.f(new Uint8Array(0)), Class.f(1), Class.fShort(1)]).toEqual([
    'text',
    'bytes',
    'int',
    'short',
  ]);
});
