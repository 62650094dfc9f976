// The Java files of one translation, and the classes that their imports name.
import { libraryClassNames } from '../library/signatures.js';
import { Obstacle } from '../obstacle.js';
import type { Parser } from '../parse/parser.js';
import type { Unit } from '../parse/tree.js';
import type { Message, Source, SourcePath } from '../report.js';
import { type FileNames, Scope, librarySymbol, memberClass } from './scope.js';
import { ClassSymbol } from './symbols.js';

/** The packages in which pasted code with no imports finds its classes, before any other of the library's. */
const SNIPPET_PACKAGES = /^javax?\./;

/** The files that were asked for, and those that are read from the source path as their classes are named. */
export class Project {
  /** Syntax errors, in the files that were asked for and in those that were needed. */
  readonly messages: Message[] = [];
  readonly #classesByUnit = new Map<Unit, readonly ClassSymbol[]>();
  readonly #classes = new Map<string, ClassSymbol | undefined>();
  readonly #parsed = new Map<string, Unit | undefined>();

  constructor(
    private readonly parse: Parser,
    private readonly sourcePath?: SourcePath,
  ) {}

  /** Reads a file that was asked for, and gives its top-level classes. */
  add(source: Source): readonly ClassSymbol[] {
    if (this.#parsed.has(source.path)) return [];
    const unit = this.#read(source, 'obstacle');
    return (unit ? this.classesOf(unit) : []).filter((symbol) => {
      const earlier = this.#classes.get(symbol.name);
      if (earlier) {
        const text = `${earlier.unit!.path} also declares ${symbol.name}. Translate the two files in separate runs`;
        this.messages.push({ kind: 'obstacle', file: source.path, line: symbol.written.line, column: 1, text });
      } else this.#classes.set(symbol.name, symbol);
      return !earlier;
    });
  }

  /** The top-level classes of a file. */
  classesOf(unit: Unit): readonly ClassSymbol[] {
    let classes = this.#classesByUnit.get(unit);
    if (!classes) {
      const scope = new Scope(new Imports(this, unit));
      classes = unit.classes.map((each) => new ClassSymbol(qualify(unit.packageName, each.name), each, scope));
      this.#classesByUnit.set(unit, classes);
    }
    return classes;
  }

  /** A top-level class. The library's wins over a copy on the source path, which a build would seldom use. */
  topLevel(packageName: string, name: string, from: Unit): ClassSymbol | undefined {
    const whole = qualify(packageName, name);
    if (!this.#classes.has(whole))
      this.#classes.set(whole, librarySymbol(whole) ?? this.#search(packageName, name, from));
    return this.#classes.get(whole);
  }

  #search(packageName: string, name: string, from: Unit): ClassSymbol | undefined {
    for (const source of this.sourcePath?.find(packageName, name, from.path) ?? []) {
      const unit = this.#read(source, 'note');
      const symbol =
        unit?.packageName === packageName && this.classesOf(unit).find((each) => each.written.name === name);
      if (symbol) return symbol;
    }
    return undefined;
  }

  #read(source: Source, kindOfFault: Message['kind']): Unit | undefined {
    if (!this.#parsed.has(source.path)) {
      this.#parsed.set(source.path, undefined);
      try {
        this.#parsed.set(source.path, this.parse(source));
      } catch (error) {
        if (!(error instanceof Obstacle)) throw error;
        const { line, column } = error.position ?? { line: 1, column: 1 };
        this.messages.push({ kind: kindOfFault, file: source.path, line, column, text: error.message });
      }
    }
    return this.#parsed.get(source.path);
  }
}

const qualify = (packageName: string, name: string): string => (packageName ? `${packageName}.${name}` : name);

/** The library's classes that pasted code could mean by a simple name. */
export function snippetCandidates(name: string): string[] {
  const all = libraryClassNames().filter((each) => each.endsWith(`.${name}`) && !/\.[A-Z].*\./.test(each));
  const jdk = all.filter((each) => SNIPPET_PACKAGES.test(each));
  // Only the codecs are commonly taken from elsewhere although the JDK has a class of the name.
  return jdk.length > 0 && name !== 'Base64' ? jdk : all;
}

class Imports implements FileNames {
  readonly #found = new Map<string, ClassSymbol | string>();

  constructor(
    private readonly project: Project,
    readonly unit: Unit,
  ) {}

  simple(name: string): ClassSymbol | string {
    if (!this.#found.has(name)) this.#found.set(name, this.#find(name));
    return this.#found.get(name)!;
  }

  qualified(name: string): ClassSymbol | undefined {
    const dot = name.lastIndexOf('.');
    const [prefix, last] = [name.slice(0, Math.max(dot, 0)), name.slice(dot + 1)];
    const outer = /(^|\.)[A-Z][^.]*$/.test(prefix) ? this.qualified(prefix) : undefined;
    return outer ? memberClass(outer, last) : this.project.topLevel(prefix, last, this.unit);
  }

  #find(name: string): ClassSymbol | string {
    const { imports, packageName, isSnippet } = this.unit;
    const own = this.project.classesOf(this.unit).find((symbol) => symbol.written.name === name);
    if (own) return own;
    for (const each of imports.filter((each) => !each.isWildcard && each.name.endsWith(`.${name}`))) {
      const symbol = this.qualified(each.name);
      if (symbol || !each.isStatic) return symbol ?? each.name;
    }
    const packages = [packageName, 'java.lang', ...imports.filter((each) => each.isWildcard).map((each) => each.name)];
    for (const prefix of packages) {
      const symbol = this.qualified(qualify(prefix, name));
      if (symbol) return symbol;
    }
    const candidates = isSnippet ? snippetCandidates(name) : [];
    if (name === 'Base64' && isSnippet && usesJdkBase64(this.unit)) return librarySymbol('java.util.Base64')!;
    return candidates.length === 1 ? librarySymbol(candidates[0])! : name;
  }
}

/** Only the JDK's `Base64` has these methods, so they settle which one is meant. */
const usesJdkBase64 = (unit: Unit): boolean => /\bBase64\s*\.\s*get(Url|Mime)?(En|De)coder\b/.test(unit.text);
