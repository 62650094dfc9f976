import { translate } from 'jca-ts/translate';

async function translated(statement) {
  const imports = ['java.util.*', 'java.math.*', 'java.nio.file.*', 'java.text.*'].map((name) => `import ${name};`);
  const text = `${imports.join('')} class A { static void f(String s, byte[] b) throws Exception { ${statement}; } }`;
  const { files, members } = await translate([{ path: 'A.java', text }]);
  return { code: files[0].code, reason: members[0].reason };
}

test.each([
  ['android.util.Log.e("tag", s)', "Log.e('tag', s)"],
  ['org.slf4j.LoggerFactory.getLogger(A.class).info("{}", s)', "Logger.getLogger(A).info('{}', s)"],
  ['new sun.misc.BASE64Encoder().encode(b)', 'new BASE64Encoder().encode(b)'],
  ['cn.hutool.core.util.HexUtil.encodeHexStr(b, false)', 'HexFormat.of().withUpperCase().formatHex(b)'],
  ['org.springframework.util.Assert.hasText(s, "m")', "Preconditions.checkArgument(StringUtils.isNotBlank(s), 'm')"],
  ['Files.write(Paths.get(s), b)', 'Files.write(Path.of(s), b)'],
])('%s becomes %s', async (java, code) => expect((await translated(java)).code).toContain(`${code};`));

test.each([
  ['new HashSet<BigInteger>().add(BigInteger.ONE)', /BigInteger/],
  ['new SimpleDateFormat("dd MMM")', /MMM in a date pattern/],
  ['new SimpleDateFormat(s)', /constant date pattern/],
  ['TimeZone.getTimeZone("Asia/Shanghai")', /fixed offset/],
  ['Files.write(Paths.get(s), b, StandardOpenOption.APPEND)', /Option|options/],
])('%s is refused', async (java, reason) => expect((await translated(java)).reason).toMatch(reason));
