import { translate } from 'jca-ts/translate';

async function translated(expression) {
  const text = `import java.util.regex.*; class A { static Object f(String s, double d) throws Exception { return ${expression}; } }`;
  const { files, members, messages } = await translate([{ path: 'A.java', text }]);
  return { code: files[0].code, reason: members[0].reason, notes: messages.map((message) => message.text).join() };
}

test.each([
  ['s.replaceAll("[\\\\r\\\\n]", "")', "s.replace(/[\\r\\n]/g, '')"],
  ['s.matches("^[0-9a-f]+$")', '/^[0-9a-f]+$/.test(s)'],
  ['s.replaceAll("=+$", "")', "replaceAll(s, '=+$', '')"],
  ['s.replace("-", "+")', "s.replaceAll('-', '+')"],
  ['s.replace("-", "$&")', "replace(s, '-', '$&')"],
  ["s.indexOf(':')", "s.indexOf(':')"],
])('%s becomes %s', async (java, code) => expect((await translated(java)).code).toContain(`return ${code};`));

test.each([
  ['s.split("a++")', /possessive/],
  ['Pattern.compile("(?:(a)|b)+")', /inside a repeated group/],
  ['s.getBytes("EUC-JP")', /charset "EUC-JP"/],
  ['String.format("%tY", 0L)', /%t/],
  ['Math.pow(d, 2)', /last bit/],
  ['Math.log(2)', /last bit/],
  ['System.getProperty("os.name")', /describes a JVM/],
])('%s is refused', async (java, reason) => expect((await translated(java)).reason).toMatch(reason));

test.each([
  ['s.getBytes()', /default charset/],
  ['s.split(s)', /when the code runs/],
])('%s gets a note', async (java, note) => expect((await translated(java)).notes).toMatch(note));
