// What a simple name means at a place in the source (JLS 6.4 and 6.5).
import { libraryClass } from '../library/signatures.js';
import type * as Syntax from '../parse/tree.js';
import { withImplicitMembers } from './implicit-members.js';
import { ClassSymbol, type Variable } from './symbols.js';
import { PRIMITIVES, type Type, type TypeVariable, arrayOf, classType } from './types.js';

/** Finds the classes that a file names at its top level. A string is the name of one that was not found. */
export interface FileNames {
  readonly unit: Syntax.Unit;
  simple(name: string): ClassSymbol | string;
  qualified(name: string): ClassSymbol | undefined;
}

/** One level of nesting: a file, a class's body, a method or a block. */
export class Scope {
  /** The innermost class. */
  readonly owner: ClassSymbol | undefined;
  readonly variables: Map<string, Variable> = new Map();
  typeParameters: readonly TypeVariable[] = [];
  readonly #localClasses = new Map<string, ClassSymbol>();

  /** @param bodyOwner the class whose body this level is */
  constructor(
    readonly file?: FileNames,
    readonly parent?: Scope,
    readonly bodyOwner?: ClassSymbol,
  ) {
    this.owner = bodyOwner ?? parent?.owner;
  }

  get unit(): Syntax.Unit | undefined {
    return this.file?.unit;
  }

  /** This level and those around it, from the inside out. */
  *levels(): Iterable<Scope> {
    yield this;
    for (let level = this.parent; level; level = level.parent) yield level;
  }

  nested(): Scope {
    return new Scope(this.file, this);
  }

  bodyOf(owner: ClassSymbol): Scope {
    return new Scope(this.file, this, owner);
  }

  /** A class of the JDK that the language itself needs. */
  library(name: string): ClassSymbol {
    return librarySymbol(name)!;
  }

  /** A declaration with the members that the compiler and Lombok add to it. */
  completed(declaration: Syntax.ClassDeclaration): Syntax.ClassDeclaration {
    return this.unit ? withImplicitMembers(declaration, this.unit) : declaration;
  }

  declareTypeParameters(parameters: readonly Syntax.TypeParameter[]): readonly TypeVariable[] {
    return (this.typeParameters = parameters.map(({ name, bounds }) => {
      let resolved: Type[] | undefined;
      const resolve = (): Type[] => (bounds.length > 0 ? bounds.map((bound) => this.type(bound)) : [objectType()]);
      return { kind: 'variable', name, bounds: () => (resolved ??= resolve()) };
    }));
  }

  declareClass(declaration: Syntax.ClassDeclaration): ClassSymbol {
    // A record, an enum or an interface captures nothing. It is declared once, outside, unless it may name a class that is not.
    const words = this.unit!.text.slice(declaration.start, declaration.end).split(/[^\p{L}\p{N}_$]+/u);
    const seesLocal = [...this.levels()].some(
      (level) => level.owner?.isLocal || words.some((word) => level.#localClasses.get(word)?.isLocal),
    );
    const isLocal = declaration.form === 'class' || seesLocal;
    const symbol = new ClassSymbol(`${this.owner!.name}.${declaration.name}`, declaration, this, isLocal);
    this.#localClasses.set(declaration.name, symbol);
    return symbol;
  }

  /** Makes a variable, which is not yet in scope. */
  newVariable(name: string, type: Type, constant?: Syntax.Constant): Variable {
    const shadows = [...this.levels()].some((level) => level.owner !== this.owner && level.variables.has(name));
    return { kind: 'variable', name, type, constant, shadows };
  }

  declare(...variables: readonly Variable[]): this {
    for (const variable of variables) this.variables.set(variable.name, variable);
    return this;
  }

  /** The type that `syntax` stands for. */
  type(syntax: Syntax.TypeSyntax): Type {
    switch (syntax.kind) {
      case 'primitive':
        return PRIMITIVES[syntax.name];
      case 'array':
        return arrayOf(this.type(syntax.element));
      case 'wildcard': {
        const upper = syntax.upper ? this.type(syntax.upper) : objectType();
        return { kind: 'wildcard', upper, lower: syntax.lower && this.type(syntax.lower) };
      }
      case 'named': {
        const found = this.namedType(syntax.name);
        if (found.kind !== 'class') return found;
        const { typeParameters, written, outer } = found.symbol;
        const own = syntax.arguments?.map((argument) => this.type(argument)) ?? [];
        const implied = typeParameters.slice(written.typeParameters.length);
        if (implied.length === 0 || own.length < written.typeParameters.length) return { ...found, arguments: own };
        const isInside = [...this.levels()].some(({ bodyOwner }) => bodyOwner === outer);
        return isInside
          ? { ...found, arguments: [...own, ...implied] }
          : { kind: 'missing', name: `${outer!.name}<…>.${written.name}` };
      }
    }
  }

  /** The raw type of a name that may have dots. */
  namedType(name: string): Type {
    const [first, ...rest] = name.split('.');
    let found = this.#simpleType(first);
    for (const part of rest) {
      const prefix = found.kind === 'class' ? found.symbol.name : found.kind === 'missing' ? found.name : name;
      const whole = `${prefix}.${part}`;
      const member = found.kind === 'class' ? memberClass(found.symbol, part) : this.#qualified(whole);
      found = member ? classType(member) : { kind: 'missing', name: whole };
    }
    return found;
  }

  #qualified(name: string): ClassSymbol | undefined {
    return this.file ? this.file.qualified(name) : librarySymbol(name);
  }

  #simpleType(name: string): Type {
    for (const level of this.levels()) {
      const variable = level.typeParameters.find((parameter) => parameter.name === name);
      if (variable) return variable;
      if (!this.file) continue;
      const symbol = level.#localClasses.get(name) ?? (level.bodyOwner && memberClass(level.bodyOwner, name));
      if (symbol) return classType(symbol);
    }
    const found = this.file?.simple(name) ?? name;
    return typeof found === 'string' ? { kind: 'missing', name: found } : classType(found);
  }
}

/** The member class of a name that a class declares or inherits. */
export function memberClass(owner: ClassSymbol, name: string): ClassSymbol | undefined {
  const own = owner.isLibrary
    ? librarySymbol(`${owner.name}.${name}`)
    : owner.memberClasses.find((member) => member.written.name === name);
  if (own) return own;
  for (const type of owner.supertypes) {
    const inherited = type.kind === 'class' ? memberClass(type.symbol, name) : undefined;
    if (inherited && !inherited.written.modifiers.has('private')) return inherited;
  }
  return undefined;
}

const librarySymbols = new Map<string, ClassSymbol | undefined>();

/** The library's class of a qualified name. SpongyCastle is BouncyCastle under another name. */
export function librarySymbol(written: string): ClassSymbol | undefined {
  const name = written.replace(/^org\.spongycastle\./, 'org.bouncycastle.');
  if (!librarySymbols.has(name)) {
    const declaration = libraryClass(name);
    librarySymbols.set(name, declaration && new ClassSymbol(name, declaration, new Scope()));
  }
  return librarySymbols.get(name);
}

/** A type of the JDK that the language itself needs. */
export const knownType = (name: string, ...typeArguments: Type[]): Type =>
  classType(librarySymbol(name)!, typeArguments);
export const objectType = (): Type => knownType('java.lang.Object');
export const stringType = (): Type => knownType('java.lang.String');
