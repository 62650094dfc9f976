// Java's two names for a file. Each gives the other, so they share a module.
import fs from 'node:fs';
import { isAbsolute, parse, sep } from 'node:path';
import { asRequiredString } from '../lang/arguments.js';
import { IOException } from '../lang/exceptions.js';
import { hashCode } from '../util/lang/objects.js';

/** Java drops repeated and final separators. Unlike Node, it leaves `.` and `..` as they are. */
function tidied(path: string): string {
  const native = asRequiredString(path, 'path').replaceAll('/', sep);
  const { root } = parse(native);
  return root + native.slice(root.length).split(sep).filter(Boolean).join(sep);
}

function nameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf(sep) + 1, parse(path).root.length));
}

function parentOf(path: string): string | null {
  const name = nameOf(path);
  return name && name !== path ? tidied(path.slice(0, -name.length)) : null;
}

function absolute(path: string): string {
  return isAbsolute(path) ? path : tidied(process.cwd() + sep + path);
}

/** What is known of a file, if it can be reached. */
export function statsOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path);
  } catch {
    return undefined;
  }
}

/** Deletes a file or an empty directory. */
export function deleteEntry(path: string): void {
  if (fs.lstatSync(path).isDirectory()) fs.rmdirSync(path);
  else fs.unlinkSync(path);
}

/** `File` reports a failure only as false. */
function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** `java.io.File`: the name of a file, which need not exist. */
export class File {
  /** What stands between the names in a path. */
  static readonly separator: string = sep;

  readonly #path: string;

  /** Takes a path, or a directory and a path within it. */
  constructor(...parts: [path: string] | [parent: string | File | null, child: string]) {
    const [parent, child] = parts.length === 1 ? [null, parts[0]] : parts;
    this.#path = tidied(parent === null ? child : `${parent}${sep}${asRequiredString(child, 'child')}`);
  }

  /** The path. */
  getPath(): string {
    return this.#path;
  }

  /** The last name in the path. */
  getName(): string {
    return nameOf(this.#path);
  }

  /** The path without its last name, or null if it has no more. */
  getParent(): string | null {
    return parentOf(this.#path);
  }

  /** The same as `getParent`, as a `File`. */
  getParentFile(): File | null {
    const parent = this.getParent();
    return parent === null ? null : new File(parent);
  }

  /** The path from the root, by way of the working directory. */
  getAbsolutePath(): string {
    return absolute(this.#path);
  }

  /** The same name as a `Path`. */
  toPath(): Path {
    return Path.of(this.#path);
  }

  /** Whether anything has this name. */
  exists(): boolean {
    return statsOf(this.#path) !== undefined;
  }

  /** Whether it is a plain file. */
  isFile(): boolean {
    return statsOf(this.#path)?.isFile() ?? false;
  }

  /** Whether it is a directory. */
  isDirectory(): boolean {
    return statsOf(this.#path)?.isDirectory() ?? false;
  }

  /** Whether it exists and may be read. */
  canRead(): boolean {
    return succeeds(() => fs.accessSync(this.#path, fs.constants.R_OK));
  }

  /** Its size in bytes, or 0 if it is not there. */
  length(): bigint {
    return BigInt(statsOf(this.#path)?.size ?? 0);
  }

  /** When it was last changed, in milliseconds since 1970, or 0 if it is not there. */
  lastModified(): bigint {
    return BigInt(Math.floor(statsOf(this.#path)?.mtimeMs ?? 0));
  }

  /** Makes an empty file unless the name is taken, and says whether it did. */
  createNewFile(): boolean {
    try {
      fs.writeFileSync(this.#path, '', { flag: 'wx' });
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
      throw new IOException((error as Error).message, error);
    }
  }

  /** Makes the directory, and says whether it did. */
  mkdir(): boolean {
    return succeeds(() => fs.mkdirSync(this.#path));
  }

  /** Makes the directory and those above it, and says whether it did. */
  mkdirs(): boolean {
    return !this.exists() && succeeds(() => fs.mkdirSync(this.#path, { recursive: true }));
  }

  /** Gives the file another name, and says whether it could. */
  renameTo(target: File): boolean {
    const path = target.#path;
    return succeeds(() => fs.renameSync(this.#path, path));
  }

  /** Deletes a file or an empty directory, and says whether it could. */
  delete(): boolean {
    return succeeds(() => deleteEntry(this.#path));
  }

  /** Whether `other` has the same path. */
  equals(other: unknown): boolean {
    return other instanceof File && other.#path === this.#path;
  }

  /** The hash code that Java gives outside Windows. */
  hashCode(): number {
    return hashCode(this.#path) ^ 1234321;
  }

  /** The path. */
  toString(): string {
    return this.#path;
  }
}

/** `java.nio.file.Path`: the name of a file, which need not exist. Java's `Paths.get` is `Path.of`. */
export class Path {
  readonly #path: string;

  private constructor(path: string) {
    this.#path = tidied(path);
  }

  /** The parts, with separators between them. */
  static of(first: string, ...more: string[]): Path {
    const parts = [first, ...more].map((part) => asRequiredString(part, 'path'));
    return new Path(parts.filter(Boolean).join(sep));
  }

  /** A path within this one, or `other` itself if it starts at the root. */
  resolve(other: string | Path): Path {
    const path = other.toString();
    return isAbsolute(path) ? new Path(path) : Path.of(this.#path, path);
  }

  /** The last name, or null for the root. */
  getFileName(): Path | null {
    const name = nameOf(this.#path);
    return name || !this.#path ? new Path(name) : null;
  }

  /** The path without its last name, or null if it has no more. */
  getParent(): Path | null {
    const parent = parentOf(this.#path);
    return parent === null ? null : new Path(parent);
  }

  /** The path from the root, by way of the working directory. */
  toAbsolutePath(): Path {
    return new Path(absolute(this.#path));
  }

  /** The same name as a `File`. */
  toFile(): File {
    return new File(this.#path);
  }

  /** Whether `other` is the same path. */
  equals(other: unknown): boolean {
    return other instanceof Path && other.#path === this.#path;
  }

  /** The hash code that Java gives a path in ASCII, outside Windows. */
  hashCode(): number {
    return hashCode(this.#path);
  }

  /** The path. */
  toString(): string {
    return this.#path;
  }
}
