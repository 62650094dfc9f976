// Classes and their members, from the sources and from the library alike. All is worked out at first use, so that a
// translation reads only the files that it needs.
import type * as Syntax from '../parse/tree.js';
import type { Scope } from './scope.js';
import { type ClassType, type Type, type TypeVariable, classType, simpleName } from './types.js';

/** A member that is translated or left out as a whole. */
export type MemberSymbol = MethodSymbol | FieldSymbol | InitializerSymbol;

const CLASS_KEYWORDS = ['class', 'interface', 'enum', 'record'];

/** A class, an interface, an enum or a record. */
export class ClassSymbol {
  /** Its body's scope. */
  readonly scope: Scope;
  /** Its own, and then those of the outer class if it is an inner one. */
  readonly typeParameters: readonly TypeVariable[];
  /** The class in whose body, or in one of whose methods, it stands. */
  readonly outer: ClassSymbol | undefined;
  readonly #header: Scope;
  #supertypes?: readonly Type[];
  #ancestors?: ReadonlySet<ClassSymbol>;
  #members?: readonly MemberSymbol[];
  #byName?: Map<string, MemberSymbol[]>;
  #memberClasses?: readonly ClassSymbol[];
  #declaration?: Syntax.ClassDeclaration;

  /**
   * @param name the qualified name, with dots
   * @param isLocal whether it stays inside the code that declares it
   * @param parent what an anonymous class extends or implements
   */
  constructor(
    readonly name: string,
    readonly written: Syntax.ClassDeclaration,
    around: Scope,
    readonly isLocal: boolean = false,
    private readonly parent?: ClassType,
  ) {
    this.outer = around.owner;
    this.#header = around.nested();
    const own = this.#header.declareTypeParameters(written.typeParameters);
    this.typeParameters = this.isInner ? [...own, ...this.outer!.typeParameters] : own;
    this.scope = this.#header.bodyOf(this);
  }

  /** The declaration, with the members that the compiler and Lombok add. */
  get declaration(): Syntax.ClassDeclaration {
    return (this.#declaration ??= this.scope.completed(this.written));
  }

  /** Its file. A class of the library has none. */
  get unit(): Syntax.Unit | undefined {
    return this.scope.unit;
  }

  get isLibrary(): boolean {
    return this.unit === undefined;
  }

  get isInterface(): boolean {
    return this.written.form === 'interface' || this.written.form === 'annotation';
  }

  get isEnum(): boolean {
    return this.written.form === 'enum';
  }

  get isAnonymous(): boolean {
    return this.written.name === '';
  }

  /** Whether it is a member class whose instances each belong to an instance of `outer`. */
  get isInner(): boolean {
    const { form, modifiers } = this.written;
    return !!this.outer && !this.isLocal && !this.outer.isInterface && form === 'class' && !modifiers.has('static');
  }

  /** The name that `Class.getName` gives, unless that has a number which the compiler chooses. */
  get binaryName(): string | undefined {
    const { outer, written } = this;
    if (!outer) return this.name;
    if (!outer.binaryName || this.isAnonymous) return undefined;
    if (outer.memberClasses.includes(this)) return `${outer.binaryName}$${written.name}`;
    const words = this.unit!.text.slice(outer.written.start, outer.written.end).split(/[^\p{L}\p{N}_$]+/u);
    const namesakes = words.filter((word, i) => word === written.name && CLASS_KEYWORDS.includes(words[i - 1]));
    return namesakes.length === 1 ? `${outer.binaryName}$1${written.name}` : undefined;
  }

  /** The type of `this`. */
  get type(): ClassType {
    return classType(this, this.typeParameters);
  }

  /** The superclass, which is `Object` for an interface, and then the interfaces. */
  get supertypes(): readonly Type[] {
    if (!this.#supertypes) {
      // A class that extends itself must not send the look-up round for ever.
      this.#supertypes = [];
      const supertypes = this.#resolveSupertypes();
      const isCircular = supertypes.some((type) => type.kind === 'class' && type.symbol.#reaches(this));
      this.#supertypes = isCircular ? [{ kind: 'missing', name: this.name }] : supertypes;
    }
    return this.#supertypes;
  }

  get superclass(): ClassSymbol | undefined {
    const [type] = this.supertypes;
    return type?.kind === 'class' ? type.symbol : undefined;
  }

  /** Itself, its superclasses from the nearest on, and then their interfaces. */
  get ancestors(): ReadonlySet<ClassSymbol> {
    if (this.#ancestors) return this.#ancestors;
    const above = this.supertypes.flatMap((type) => (type.kind === 'class' ? [...type.symbol.ancestors] : []));
    const rank = (symbol: ClassSymbol): number => (symbol.name === 'java.lang.Object' ? 2 : +symbol.isInterface);
    return (this.#ancestors = new Set([this, ...above.sort((a, b) => rank(a) - rank(b))]));
  }

  /** The names of its supertypes, near or far, that were not found. They may have members of any name. */
  get missingAncestors(): string[] {
    const supertypes = [...this.ancestors].flatMap((symbol) => symbol.supertypes);
    return supertypes.flatMap((type) => (type.kind === 'missing' ? [type.name] : []));
  }

  /** Its own methods, fields and initialisers, in the order of the source. */
  get members(): readonly MemberSymbol[] {
    return (this.#members ??= this.declaration.members.flatMap((member): MemberSymbol[] => {
      if (member.kind === 'class') return [];
      if (member.kind === 'initializer') return [new InitializerSymbol(this, member)];
      return [member.kind === 'method' ? new MethodSymbol(this, member) : new FieldSymbol(this, member)];
    }));
  }

  /** The classes that its source declares as members. */
  get memberClasses(): readonly ClassSymbol[] {
    return (this.#memberClasses ??= this.declaration.members
      .filter((member) => member.kind === 'class')
      .map((member) => new ClassSymbol(`${this.name}.${member.name}`, member, this.scope, this.isLocal)));
  }

  get constructors(): MethodSymbol[] {
    return this.methods('new');
  }

  /** Its own methods of a name. */
  methods(name: string): MethodSymbol[] {
    return this.#named(name).filter((member) => member.kind === 'method');
  }

  /** Its own field of a name. */
  field(name: string): FieldSymbol | undefined {
    return this.#named(name).find((member) => member.kind === 'field');
  }

  /** Whether it is, extends or implements the class of a qualified name. */
  is(name: string): boolean {
    return [...this.ancestors].some((symbol) => symbol.name === name);
  }

  #named(name: string): MemberSymbol[] {
    if (!this.#byName) {
      this.#byName = new Map();
      for (const member of this.members) this.#byName.set(member.name, [...this.#named(member.name), member]);
    }
    return this.#byName.get(name) ?? [];
  }

  #reaches(other: ClassSymbol): boolean {
    return this === other || this.supertypes.some((type) => type.kind === 'class' && type.symbol.#reaches(other));
  }

  #resolveSupertypes(): Type[] {
    const resolve = (type: Syntax.TypeSyntax): Type => this.#header.type(type);
    const known = (name: string, ...typeArguments: Type[]): Type => classType(this.scope.library(name), typeArguments);
    const { form, superclass, interfaces } = this.written;
    if (this.name === 'java.lang.Object') return [];
    if (this.parent) return this.parent.symbol.isInterface ? [known('java.lang.Object'), this.parent] : [this.parent];
    const implied = form === 'enum' ? known('java.lang.Enum', this.type) : known('java.lang.Object');
    return [superclass ? resolve(superclass) : implied, ...interfaces.map(resolve)];
  }
}

/** A method, or a constructor. */
export class MethodSymbol {
  readonly kind = 'method';
  #scope?: Scope;
  #parameters?: readonly Type[];

  constructor(
    readonly owner: ClassSymbol,
    readonly declaration: Syntax.Method,
  ) {}

  get name(): string {
    return this.declaration.name;
  }

  get isConstructor(): boolean {
    return this.name === 'new';
  }

  get isStatic(): boolean {
    return this.declaration.modifiers.has('static');
  }

  get isPrivate(): boolean {
    return this.declaration.modifiers.has('private');
  }

  get isAbstract(): boolean {
    const { modifiers, body } = this.declaration;
    return modifiers.has('abstract') || (this.owner.isInterface && !this.owner.isLibrary && !body);
  }

  /** The scope that holds its type parameters. */
  get scope(): Scope {
    if (!this.#scope) {
      this.#scope = this.owner.scope.nested();
      this.#scope.declareTypeParameters(this.declaration.typeParameters);
    }
    return this.#scope;
  }

  get typeParameters(): readonly TypeVariable[] {
    return this.scope.typeParameters;
  }

  get parameters(): readonly Type[] {
    return (this.#parameters ??= this.declaration.parameters.map(({ type }) => this.scope.type(type)));
  }

  get result(): Type {
    return this.scope.type(this.declaration.result);
  }

  /** Its key in the library's tables, such as `copyOf(byte[],int)`. */
  get key(): string {
    return `${this.name}(${this.parameters.map(simpleName).join(',')})`;
  }
}

/** A field, or a constant of an enum. */
export class FieldSymbol {
  readonly kind = 'field';
  #type?: Type;

  constructor(
    readonly owner: ClassSymbol,
    readonly declaration: Syntax.Field | Syntax.EnumConstant,
  ) {}

  get name(): string {
    return this.declaration.name;
  }

  get isStatic(): boolean {
    return this.#isImplicitlyConstant || this.declaration.modifiers.has('static');
  }

  get isFinal(): boolean {
    return this.#isImplicitlyConstant || this.declaration.modifiers.has('final');
  }

  get isPrivate(): boolean {
    return this.declaration.modifiers.has('private');
  }

  get type(): Type {
    const { declaration, owner } = this;
    return (this.#type ??= declaration.kind === 'constant' ? owner.type : owner.scope.type(declaration.type));
  }

  get #isImplicitlyConstant(): boolean {
    return this.owner.isInterface || this.declaration.kind === 'constant';
  }
}

/** A static block, or one that runs for each instance. */
export class InitializerSymbol {
  readonly kind = 'initializer';

  constructor(
    readonly owner: ClassSymbol,
    readonly declaration: Syntax.Initializer,
  ) {}

  get name(): string {
    return this.isStatic ? '<clinit>' : '<init>';
  }

  get isStatic(): boolean {
    return this.declaration.isStatic;
  }
}

/** A local variable, a parameter or a pattern's binding. */
export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
  readonly type: Type;
  /** Its value, if it is a constant variable (JLS 4.12.4). */
  readonly constant?: Syntax.Constant;
  /** Whether a variable of this name is in scope around its class. */
  readonly shadows: boolean;
}
