import { translate } from 'jca-ts/translate';

/** The code of one statement, and what the user is told about it. */
async function outcomeOf(statement, options = {}, more = '') {
  const text = `import java.security.*; import javax.crypto.*;
    class A { static void f(Provider p, String name) throws Exception { ${statement}; } ${more} }`;
  const { files, messages } = await translate([{ path: 'A.java', text }], options);
  return { code: files[0].code, told: messages.map(({ kind, text }) => `${kind}: ${text}`).join('\n') };
}

const android = { android: true };
const ownProvider = 'static class Mine extends Provider { Mine() { super("Mine", "1", ""); } }';

test.each([
  [
    'Security.insertProviderAt(p, 1); Cipher.getInstance("RSA")',
    android,
    /^obstacle: Either the provider that you install/,
  ],
  ['System.setProperty("jdk.crypto.KeyAgreement.legacyKDF", "true")', {}, /^obstacle: .*Security.setProperty/],
])('%s is refused', async (statement, options, told) =>
  expect((await outcomeOf(statement, options)).told).toMatch(told),
);

test("Android's default key store is BKS", async () => {
  expect((await outcomeOf('name = KeyStore.getDefaultType()', android)).code).toContain("name = 'BKS'");
  expect((await outcomeOf('name = KeyStore.getDefaultType()')).code).toContain('name = KeyStore.getDefaultType()');
});

describe('getInstance', () => {
  test.each([
    ['Cipher.getInstance("RSA")', {}, /getInstance\('RSA'\)/, /^$/],
    [
      'Cipher.getInstance("RSA")',
      android,
      /new AndroidProvider.*getInstance\('RSA', ANDROID\)/s,
      /^note: .*no padding/,
    ],
    ['Mac.getInstance(name)', android, /getInstance\(name, ANDROID\)/, /^$/],
    ['Mac.getInstance(name, p)', android, /getInstance\(name, p\)/, /^$/],
    ['Mac.getInstance(name, "AndroidOpenSSL")', {}, /getInstance\(name, ANDROID\)/, /^$/],
    ['Mac.getInstance(name, "BC")', {}, /getInstance\(name, 'BC'\)/, /^$/],
    ['Mac.getInstance(name, "BC")', android, /new BouncyCastleProvider.*getInstance\(name, BC\)/s, /^$/],
    ['Mac.getInstance(name, "SC")', {}, /new BouncyCastleProvider.*getInstance\(name, BC\)/s, /^$/],
    ['Cipher.getInstance("RC6", "Mine")', {}, /getInstance\('RC6', 'Mine'\)/, /^$/],
  ])('%s with %j', async (statement, options, code, told) => {
    expect(await outcomeOf(statement, options)).toEqual({
      code: expect.stringMatching(code),
      told: expect.stringMatching(told),
    });
  });

  test("an algorithm that we lack may be the user's own", async () => {
    expect((await outcomeOf('Cipher.getInstance("RC6")', {}, ownProvider)).told).toBe('');
  });
});

test.each([
  ['KeyStore.getInstance("AndroidKeyStore")', /never leaves its device/],
  ['KeyGenerator.getInstance("AES", "AndroidKeyStore")', /never leaves its device/],
  ['SecureRandom.getInstance("SHA1PRNG", "Crypto")', /Export the derived key/],
  ['Cipher.getInstance("RC6/CBC/NoPadding")', /does not implement RC6/],
  ['MessageDigest.getInstance("Whirlpool", "BC")', /does not implement Whirlpool/],
  ['p.put("Cipher.X", name)', /registers a class/],
  ['p.put("Cipher.X", "com.example.Absent")', /registers a class/],
  ['p.size()', /does not have it/],
])('%s is refused', async (statement, reason) => {
  expect((await outcomeOf(statement)).told).toMatch(new RegExp(`^obstacle: .*${reason.source}`));
});
