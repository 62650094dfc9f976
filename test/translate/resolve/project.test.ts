import { translated } from '../support.js';

test('a pasted method finds its classes with no imports', async () => {
  const Pasted =
    'static String md5(byte[] data) throws Exception { return Base64.getEncoder().encodeToString(MessageDigest.getInstance("MD5").digest(data)); }';
  const { files, messages } = await translated({ Pasted });
  expect(messages).toEqual([]);
  expect(files[0].code).toContain("import { Base64 } from 'jca-ts/util';");
});

test('where Base64 could be several classes, it asks', async () => {
  const { messages } = await translated({ Pasted: 'static byte[] read(String text) { return Base64.decode(text); }' });
  expect(messages[0].text).toMatch(/^Base64 could be .*android\.util\.Base64.* Add the import/);
});

test('a class that two files declare is refused, and one that extends itself is no endless search', async () => {
  const { messages, leftOutNames } = await translated({
    A: 'class A extends A { int f() { return g(); } }',
    Copy: 'class A {}',
  });
  expect(messages[0]).toMatchObject({ file: 'Copy.java', text: expect.stringContaining('A.java also declares A') });
  expect(leftOutNames).toContain('A.f');
});
