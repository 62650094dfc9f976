import fs from 'node:fs';
import { StringReader } from '../io/string-streams.js';
import { type Bytes, asBytes, required } from '../lang/arguments.js';
import { bytesEqual } from '../lang/bytes.js';
import { IOException } from '../lang/exceptions.js';
import { ArrayList, type List } from '../util/collections/lists.js';
import { BufferedReader } from '../util/io/readers.js';
import { type Charset, getBytes, newString } from '../util/lang/charsets/charset.js';
import { NoSuchFileException, onFile } from './file-exceptions.js';
import { FileInputStream, FileOutputStream } from './file-streams.js';
import { type Path, deleteEntry, statsOf } from './paths.js';

/** To `Files`, the empty path is the working directory. */
const nameOf = (path: Path): string => required(path, 'path').toString() || '.';

/** `java.nio.file.Files`, without its options. A failure is a `FileSystemException` or one of its subclasses. */
export const Files = {
  /** Whether anything has this name. */
  exists: (path: Path): boolean => statsOf(nameOf(path)) !== undefined,
  /** Whether it is a plain file. */
  isRegularFile: (path: Path): boolean => statsOf(nameOf(path))?.isFile() ?? false,
  /** Whether it is a directory. */
  isDirectory: (path: Path): boolean => statsOf(nameOf(path))?.isDirectory() ?? false,
  /** Its size in bytes. */
  size: (path: Path): bigint => BigInt(onFile(nameOf(path), (name) => fs.statSync(name).size)),

  /** All the bytes of a file. */
  readAllBytes(path: Path): Uint8Array<ArrayBuffer> {
    return new Uint8Array(onFile(nameOf(path), (name) => fs.readFileSync(name)));
  },
  /** All the text of a file, by default in UTF-8. Unlike `newString`, it throws if some bytes are not text. */
  readString(path: Path, charset?: Charset): string {
    const bytes = Files.readAllBytes(path);
    const text = newString(bytes, charset);
    if (!text.includes('\ufffd') || bytesEqual(getBytes(text, charset), bytes)) return text;
    throw new IOException(`${path} is not text in ${charset ?? 'UTF-8'}. Name the charset that it was written in`);
  },
  /** The lines of a file, as `readString` reads it. */
  readAllLines(path: Path, charset?: Charset): List<string> {
    return new ArrayList(new BufferedReader(new StringReader(Files.readString(path, charset))).lines());
  },
  /** Makes or replaces a file, and gives its path. */
  write(path: Path, bytes: Bytes): Path {
    const data = asBytes(required(bytes, 'bytes'), 'bytes');
    onFile(nameOf(path), (name) => fs.writeFileSync(name, data));
    return path;
  },
  /** Writes text, by default in UTF-8. Unlike `getBytes`, it throws if the charset lacks a character. */
  writeString(path: Path, text: string, charset?: Charset): Path {
    const bytes = getBytes(required(text, 'text'), charset);
    if (newString(bytes, charset) === text) return Files.write(path, bytes);
    throw new IOException(`The text cannot be written in ${charset ?? 'UTF-8'}`);
  },
  /** Opens a file for reading. */
  newInputStream: (path: Path): FileInputStream => onFile(nameOf(path), (name) => new FileInputStream(name)),
  /** Makes or empties a file, and opens it for writing. */
  newOutputStream: (path: Path): FileOutputStream => onFile(nameOf(path), (name) => new FileOutputStream(name)),

  /** Makes the directory and those above it, as far as they are missing, and gives its path. */
  createDirectories(path: Path): Path {
    onFile(nameOf(path), (name) => fs.mkdirSync(name, { recursive: true }));
    return path;
  },
  /** Deletes a file or an empty directory. */
  delete: (path: Path): void => onFile(nameOf(path), deleteEntry),
  /** The same as `delete`, but gives false if there was nothing. */
  deleteIfExists(path: Path): boolean {
    try {
      Files.delete(path);
      return true;
    } catch (error) {
      if (error instanceof NoSuchFileException) return false;
      throw error;
    }
  },
};
