// Readers, writers and files.
import type { ClassRow, Row, Rule, Table } from '../rows.js';
import { DEFAULT_CHARSET, withCharset } from './lang/charsets.js';
import { printing } from './lang/shorthands.js';
import { byName, each, textOf, withoutOptions } from './shorthands.js';

const onFiles = (to?: string, rest: Rule = {}): Rule => ({ to, reaches: 'files', ...rest });

/** `$0` as a path, whether it is a `String` or a `File`. */
function withEitherName(rest: string, rowFor: (path: string) => Row): Record<string, Row> {
  return { [`new(String${rest})`]: rowFor('$0'), [`new(File${rest})`]: rowFor('$0.getPath()') };
}

const reading = (path: string): string => `new node.FileInputStream(${path})`;
const writing = (path: string, append = ''): string => `new node.FileOutputStream(${path}${append})`;
const byDefault = (to: string): Rule => onFiles(to, { note: DEFAULT_CHARSET });

function exception(as: string): ClassRow {
  return { as, same: 'new(String)' };
}

const READING = each('read(char[]) read(char[],int,int)', 'readChars($this, $all)');

const WRITING: Readonly<Record<string, Row>> = {
  'write(char[])': "$this.write($0.join(''))",
  'write(char[],int,int)': '$this.write(fromCharArray($0, $1, $2))',
  'write(String,int,int)': '$this.write(substring($0, $1, $1 + $2))',
  'append(CharSequence)': { to: '$this.append(stringOf($0))', takesNull: [0] },
};

const TEXT_STREAMS: Table = {
  'java.io.StringReader': { members: READING },
  'java.io.StringWriter': { members: WRITING },
  'java.io.Reader': {
    as: 'Reader',
    is: ['type'],
    same: 'read() close',
    members: READING,
  },
  'java.io.InputStreamReader': {
    as: 'InputStreamReader',
    members: {
      'new(InputStream)': { note: DEFAULT_CHARSET },
      ...each('new(InputStream,String) new(InputStream,Charset)', withCharset('new InputStreamReader($0, $1)', 1)),
    },
  },
  'java.io.BufferedReader': {
    as: 'BufferedReader',
    same: 'lines',
    members: { new: 'new BufferedReader($0)', readLine: { nullable: true } },
  },
  'java.io.Writer': {
    as: 'Writer',
    is: ['type'],
    same: 'write(String) write(int) append(char) flush close',
    members: WRITING,
  },
  'java.io.OutputStreamWriter': {
    as: 'OutputStreamWriter',
    members: {
      'new(OutputStream)': { note: DEFAULT_CHARSET },
      ...each('new(OutputStream,String) new(OutputStream,Charset)', withCharset('new OutputStreamWriter($0, $1)', 1)),
    },
  },
  'java.io.BufferedWriter': { as: 'BufferedWriter', same: 'new(Writer) newLine' },
  'java.io.PrintWriter': {
    as: 'PrintWriter',
    same: 'new(Writer) new(Writer,boolean) println() checkError',
    members: {
      ...each('new(OutputStream) new(OutputStream,boolean)', { note: DEFAULT_CHARSET }),
      ...withEitherName('', (path) => byDefault(`new PrintWriter(${writing(path)})`)),
      ...printing('print'),
      ...printing('println'),
    },
  },
  'java.io.UncheckedIOException': { as: 'UncheckedIOException', same: 'new getCause' },
  'java.lang.Throwable': { members: { 'printStackTrace(PrintWriter)': 'printStackTrace($this, $0)' } },
};

const FILES: Table = {
  'java.io.File': {
    as: 'node.File',
    same: 'getPath getName getAbsolutePath toPath toString()',
    members: {
      separator: { inert: true },
      separatorChar: { to: 'node.File.separator', inert: true },
      'new(String)': { inert: true },
      ...each('new(String,String) new(File,String)', { takesNull: [0] }),
      ...each('getParent getParentFile', { nullable: true }),
      ...each(
        'exists isFile isDirectory canRead length lastModified createNewFile mkdir mkdirs renameTo delete',
        onFiles(),
      ),
    },
  },
  'java.io.FileInputStream': { members: { 'new(File)': onFiles(reading('$0.getPath()')) } },
  'java.io.FileOutputStream': {
    members: {
      'new(File)': onFiles(writing('$0.getPath()')),
      'new(File,boolean)': onFiles(writing('$0.getPath()', ', $1')),
    },
  },
  'java.io.FileReader': {
    as: 'InputStreamReader',
    is: ['type'],
    members: {
      ...withEitherName('', (path) => byDefault(`new InputStreamReader(${reading(path)})`)),
      ...withEitherName(',Charset', (path) => onFiles(`new InputStreamReader(${reading(path)}, $1)`)),
    },
  },
  'java.io.FileWriter': {
    as: 'OutputStreamWriter',
    is: ['type'],
    members: {
      ...withEitherName('', (path) => byDefault(`new OutputStreamWriter(${writing(path)})`)),
      ...withEitherName(',boolean', (path) => byDefault(`new OutputStreamWriter(${writing(path, ', $1')})`)),
      ...withEitherName(',Charset', (path) => onFiles(`new OutputStreamWriter(${writing(path)}, $1)`)),
    },
  },

  'java.nio.file.Path': {
    as: 'node.Path',
    same: 'resolve(String) resolve(Path) toAbsolutePath toFile toString()',
    members: {
      'of(String,String[])': 'node.Path.of($0, ...$1)',
      ...each('getFileName getParent', { nullable: true }),
      // A Path is iterable in Java, and not here.
      ...each('iterator forEach', () => ({ refusal: "Iterating over a path's names is not translated" })),
    },
  },
  'java.nio.file.Paths': { members: { 'get(String,String[])': 'node.Path.of($0, ...$1)' } },
  'java.nio.file.Files': {
    members: {
      ...byName('size readAllBytes readString readAllLines delete deleteIfExists', (name) =>
        onFiles(`node.Files.${name}($all)`),
      ),
      ...byName('exists isRegularFile isDirectory newInputStream newOutputStream createDirectories', (name) =>
        withoutOptions(1, onFiles(`node.Files.${name}($0)`)),
      ),
      notExists: withoutOptions(1, onFiles('!node.Files.exists($0)')),
      'write(Path,byte[],OpenOption[])': withoutOptions(2, onFiles('node.Files.write($0, $1)')),
      'writeString(Path,CharSequence,OpenOption[])': withoutOptions(2, (use) =>
        onFiles(`node.Files.writeString($0, ${textOf('$1', use.arguments[1])})`),
      ),
      'writeString(Path,CharSequence,Charset,OpenOption[])': withoutOptions(3, (use) =>
        onFiles(`node.Files.writeString($0, ${textOf('$1', use.arguments[1])}, $2)`),
      ),
      newBufferedReader: onFiles('new BufferedReader(new jca.StringReader(node.Files.readString($all)))'),
      lines: onFiles('Stream.from(node.Files.readAllLines($all))'),
    },
  },
  ...Object.fromEntries(
    ['FileSystem', 'NoSuchFile', 'FileAlreadyExists', 'AccessDenied', 'DirectoryNotEmpty'].map((name) => [
      `java.nio.file.${name}Exception`,
      exception(`node.${name}Exception`),
    ]),
  ),

  'java.util.zip.CRC32': { as: 'CRC32', same: 'new update(int) update(byte[]) update(byte[],int,int) getValue reset' },
  'java.util.zip.Checksum': { as: 'CRC32', same: 'update(int) update(byte[]) update(byte[],int,int) getValue reset' },
  'java.util.zip.GZIPInputStream': {
    as: 'node.GZIPInputStream',
    members: { new: 'new node.GZIPInputStream($0)', available: () => ({ refusal: 'Read until read gives -1' }) },
  },
  'java.util.zip.ZipException': exception('node.ZipException'),
};

export const JAVA_FILES: Table = { ...TEXT_STREAMS, ...FILES };
