import fs from 'node:fs';
import path from 'node:path';
import { decoderFor } from '../../../src/cli/translate/decode.js';
import { readSources } from '../../../src/cli/translate/sources.js';
import { scratchFolder } from '../run.js';

const folder = scratchFolder();

function write(files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(folder.file(name)), { recursive: true });
    fs.writeFileSync(folder.file(name), text);
  }
}

const namesOf = (sources) => [...sources].map((source) => path.relative(folder.path, source.path));

describe('decoding', () => {
  const text = 'class A { char a = "密é"; }';
  const utf16 = (content) => Buffer.from(content, 'utf16le');

  test.each([
    ['UTF-8', Buffer.from(text), undefined],
    ['UTF-16LE with a mark', utf16(`\uFEFF${text}`), undefined],
    ['UTF-16BE with a mark', utf16(`\uFEFF${text}`).swap16(), undefined],
    ['UTF-16LE', utf16(text), undefined],
    ['UTF-16BE', utf16(text).swap16(), undefined],
    ['a mark that contradicts --encoding', Buffer.from(`\uFEFF${text}`), 'GBK'],
    ['GBK', Buffer.from(text.replace('密é', '\xC3\xDC\xA8\xA6'), 'latin1'), 'GBK'],
  ])('%s', async (_, bytes, encoding) => {
    const source = (await decoderFor(encoding))('A.java', bytes);
    expect([source.text.replace(/^\uFEFF/, ''), !!source.isDamaged]).toEqual([text, false]);
  });

  test('in a file that is not UTF-8, what passes for it by chance is not trusted', async () => {
    const source = (await decoderFor(undefined))('A.java', Buffer.from('a\xD2\xBBb\xFF', 'latin1'));
    expect(source).toMatchObject({ text: 'a\uFFFDb\uFFFD', isDamaged: true });
  });

  test('ISO-8859-1 is not windows-1252, and an unknown name is refused', async () => {
    expect((await decoderFor('ISO-8859-1'))('A.java', Buffer.of(0x80)).text).toBe('\x80');
    await expect(decoderFor('klingon')).rejects.toThrow(/^--encoding: /);
  });
});

test('a folder gives each Java file once, whatever links it holds', async () => {
  write({ 'a/A.java': '', 'a/package-info.java': '', 'b/B.java': '', 'b/notes.txt': '', '.git/C.java': '' });
  fs.symlinkSync('..', folder.file('a/up'));
  fs.symlinkSync('self', folder.file('a/self'));
  fs.symlinkSync('gone', folder.file('a/Gone.java'));
  const { sources } = await readSources([folder.path, folder.file('a/up/b/B.java')], {});
  expect(namesOf(sources)).toEqual(['a/A.java', 'b/B.java']);
});

test('the source path offers the nearest file first, and other files of the package last', async () => {
  write({
    'one/src/main/java/p/Main.java': 'package p;',
    'one/src/main/java/p/Other.java': 'package p; class Other {} class Util {}',
    'one/src/main/java/q/Util.java': 'package q;',
    'one/src/main/java/astray/Util.java': '/* a */ package p ;',
    'one/src/test/java/p/Util.java': 'package p;',
    'two/src/main/java/p/Util.java': 'package p;',
    'Util.java': 'class Util {}',
  });
  const from = folder.file('one/src/main/java/p/Main.java');
  const { sourcePath } = await readSources([from], { 'source-path': [folder.path] });
  expect(namesOf(sourcePath?.find('p', 'Util', from))).toEqual([
    'one/src/main/java/astray/Util.java',
    'two/src/main/java/p/Util.java',
    'one/src/test/java/p/Util.java',
    'one/src/main/java/p/Other.java',
  ]);
  expect(namesOf(sourcePath?.find('', 'Util', from))).toEqual(['Util.java']);
  expect(namesOf(sourcePath?.find('p', 'String', from))).toEqual([]);
});
