// The names that one module declares and imports, and how it writes Java's types with them.
import { ENTRY_POINTS } from '../library/rows.js';
import { Obstacle } from '../obstacle.js';
import type { Unit } from '../parse/tree.js';
import type * as Js from '../print/tree.js';
import { classIs, classRowOf } from '../resolve/library-rules.js';
import { missingClass } from '../resolve/refusals.js';
import { bindingsIn, bindingsOf, functionalMethod } from '../resolve/relations.js';
import type { ClassSymbol } from '../resolve/symbols.js';
import { type ClassType, type Type, VOID, isBigInteger, substitute, upperBound } from '../resolve/types.js';
import * as js from './js.js';
import type { Layout } from './layout.js';
import { allowedTypeName, unusedName } from './member-names.js';
import { TYPED_ARRAYS, primitiveTag } from './runtime-kinds.js';

const KEYWORD_TYPES = ['string', 'number', 'bigint', 'boolean', 'unknown', 'object'];

const PROVIDERS = new Map([
  ['$android', 'android.AndroidProvider'],
  ['$bc', 'bc.BouncyCastleProvider'],
]);

/** The classes that hash their first type argument. A `bigint` hashes as a `Long`. */
const HASHING = /^java\.util\.(concurrent\.)?(Hash|Concurrent|Map$|Set$)/;

/** A type that may also be null. */
export const orNull = (type: Js.TypeText): Js.TypeText => (type === 'unknown' ? type : `${grouped(type)} | null`);

const grouped = (type: Js.TypeText): Js.TypeText => (type.startsWith('(') && !type.endsWith('[]') ? `(${type})` : type);

function relativePath(from: string, to: string): string {
  const [here, there] = [from.split('/').slice(0, -1), to.split('/')];
  let shared = 0;
  while (shared < here.length && shared < there.length - 1 && here[shared] === there[shared]) shared++;
  return `${'../'.repeat(here.length - shared) || './'}${there.slice(shared).join('/')}.js`;
}

/** One module's view of the world outside it. */
export class ModuleNames {
  /** The modules from which it imports values. */
  readonly dependencies: Set<Unit> = new Set();
  /** The names that the code now being written has used, which none of its variables may hide. */
  used: Set<string> = new Set();
  readonly #imports = new Map<string, Map<string, { alias: string; isType: boolean }>>();
  readonly #taken: Set<string>;
  readonly #globals = new Set<string>();
  readonly #providers = new Map<string, Js.Variables>();

  constructor(
    readonly unit: Unit,
    private readonly layout: Layout,
  ) {
    this.#taken = new Set([...layout.classesOf(unit).values(), ...layout.localNamesOf(unit)]);
  }

  get imports(): Js.Import[] {
    const rank = (from: string): string => (from.startsWith('.') ? `~${from}` : from);
    return [...this.#imports]
      .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
      .map(([from, names]) => ({
        from,
        names: [...names.keys()].sort().map((name) => {
          const { alias, isType } = names.get(name)!;
          return { name, alias: alias === name ? undefined : alias, isType };
        }),
      }));
  }

  /** The constants that its code relies on. */
  get preamble(): Js.Statement[] {
    return [...this.#providers.values()];
  }

  /** The path by which it imports another module. */
  pathTo(unit: Unit): string {
    return relativePath(this.layout.pathOf(this.unit), this.layout.pathOf(unit));
  }

  /** The provider that `$android` or `$bc` stands for. It is not installed, so the rest of the process is unchanged. */
  provider(placeholder: string): Js.Expression | undefined {
    const path = PROVIDERS.get(placeholder);
    if (!path) return undefined;
    if (!this.#providers.has(placeholder)) {
      const name = unusedName(placeholder.slice(1).toUpperCase(), (each) => this.#taken.has(each));
      this.#taken.add(name);
      this.#providers.set(placeholder, js.declare('const', name, js.construct(this.library(path))));
    }
    return js.name(this.#use(this.#providers.get(placeholder)!.declarators[0].name));
  }

  /** One of JavaScript's own names. */
  global(name: string): Js.Expression {
    return js.name(this.#global(name));
  }

  /** A value named as in a template: `substring`, `jca.Cipher` or `js.Math.trunc`. */
  library(path: string): Js.Expression {
    const [first, ...rest] = this.#libraryName(path, false).split('.');
    return rest.reduce(js.member, js.name(first));
  }

  /** A call of a function that is named as in a template. */
  call(path: string, ...operands: Js.Expression[]): Js.Expression {
    return js.call(this.library(path), ...operands);
  }

  /** A class as a value. */
  classValue(symbol: ClassSymbol): Js.Expression {
    if (!symbol.isLibrary) return js.name(this.#className(symbol, false));
    const path = classRowOf(symbol)?.as;
    if (!path || KEYWORD_TYPES.includes(path)) throw missingClass(symbol.name);
    return this.library(path);
  }

  /** A type of the library's tables, in which names have their prefixes. */
  libraryType(text: string): Js.TypeText {
    return text.replace(/\b\w+(\.\w+)+/g, (path) => this.#libraryName(path, true));
  }

  /** A Java type in TypeScript. */
  type(type: Type): Js.TypeText {
    switch (type.kind) {
      case 'primitive':
        return type === VOID ? 'void' : primitiveTag(type);
      case 'array':
        return TYPED_ARRAYS.has(type.element)
          ? this.#global(TYPED_ARRAYS.get(type.element)!)
          : `${grouped(this.type(type.element))}[]`;
      case 'variable':
        return allowedTypeName(type.name);
      case 'wildcard':
        return this.type(type.lower ?? type.upper);
      case 'class':
        return this.#classType(type);
      case 'missing':
        throw missingClass(type.name, this.unit);
      default:
        return type.kind === 'null' ? 'null' : 'unknown';
    }
  }

  /** The type arguments of a class in TypeScript. */
  typeArguments(type: ClassType): Js.TypeText[] {
    const { symbol } = type;
    const given = [...bindingsOf(type).values()];
    const hidesClass = given.some(
      (each, i) => isBigInteger(upperBound(each)) && (!symbol.isLibrary || (i === 0 && HASHING.test(symbol.name))),
    );
    if (hidesClass)
      throw new Obstacle(
        `In ${symbol.written.name}, a BigInteger could not be told from a Long. Keep its text there instead`,
      );
    // The erased bound of `T extends Comparable<T>` would unfold for ever.
    const isErased = (each: Type, i: number): boolean =>
      type.arguments[i] !== each &&
      upperBound(each).kind === 'class' &&
      isSelfBound(upperBound(each) as ClassType, symbol);
    return classIs(symbol, 'plain') ? [] : given.map((each, i) => (isErased(each, i) ? 'never' : this.type(each)));
  }

  #classType(type: ClassType): Js.TypeText {
    const { symbol } = type;
    if (symbol.isAnonymous) return this.type(symbol.supertypes[symbol.supertypes.length - 1]);
    if (symbol.name === 'java.lang.Object') return 'unknown';
    if (classIs(symbol, 'function')) {
      const method = functionalMethod(symbol)!;
      const bindings = bindingsIn(type, method.owner);
      const seen = (each: Type): Js.TypeText => this.type(substitute(each, bindings));
      const parameters = method.parameters.map(
        (each, i, all) => `${all.length === 1 ? 'value' : 'abcd'[i]}: ${seen(each)}`,
      );
      return `(${parameters.join(', ')}) => ${seen(method.result)}`;
    }
    const path = classRowOf(symbol)?.as;
    if (symbol.isLibrary && !path) throw missingClass(symbol.name);
    if (path && KEYWORD_TYPES.includes(path)) return path;
    const typeArguments = this.typeArguments(type);
    const name = path ? this.#libraryName(path, true) : this.#className(symbol, true);
    return typeArguments.length > 0 ? `${name}<${typeArguments.join(', ')}>` : name;
  }

  #className(symbol: ClassSymbol, isType: boolean): string {
    if (symbol.isLocal) return allowedTypeName(symbol.written.name);
    const home = this.layout.homeOf(symbol.unit!);
    const name = this.layout.exportNameOf(symbol);
    if (home === this.unit) return this.#use(name);
    if (!isType) this.dependencies.add(home);
    return this.#import(
      this.pathTo(home),
      name,
      isType,
      symbol.outer?.written.name ?? symbol.unit!.packageName.replace(/.*\./, ''),
    );
  }

  #libraryName(path: string, isType: boolean): string {
    const parts = path.split('.');
    const entry =
      parts.length > 1 && (parts[0] === 'js' || Object.hasOwn(ENTRY_POINTS, parts[0])) ? parts.shift()! : 'util';
    const [name, ...rest] = parts;
    return [
      entry === 'js'
        ? this.#global(name)
        : this.#import(ENTRY_POINTS[entry], name, isType, entry === 'util' || entry === 'jca' ? 'java' : entry),
      ...rest,
    ].join('.');
  }

  #global(name: string): string {
    if (this.#taken.has(name)) return `globalThis.${name}`;
    this.#globals.add(name);
    return this.#use(name);
  }

  /** @param qualifier the word that goes before the name if that is taken */
  #import(from: string, name: string, isType: boolean, qualifier: string): string {
    if (!this.#imports.has(from)) this.#imports.set(from, new Map());
    const names = this.#imports.get(from)!;
    const isTaken = (each: string): boolean => this.#taken.has(each) || this.#globals.has(each);
    const qualified = qualifier.replace(/^./, (letter) => letter.toUpperCase()) + name;
    const alias = names.get(name)?.alias ?? unusedName(isTaken(name) ? qualified : name, isTaken);
    this.#taken.add(alias);
    names.set(name, { alias, isType: isType && names.get(name)?.isType !== false });
    return this.#use(alias);
  }

  #use(name: string): string {
    this.used.add(name);
    return name;
  }
}

const isSelfBound = (bound: ClassType, symbol: ClassSymbol): boolean => bound.symbol === symbol;
