// The names of members. A JavaScript class has one member of each name, where Java has overloads, hidden fields, and a
// field beside a method.
import { classRowOf, isExtensible } from '../resolve/library-rules.js';
import { sameSignatureIn } from '../resolve/relations.js';
import type { ClassSymbol, FieldSymbol, MethodSymbol } from '../resolve/symbols.js';
import { type Type, simpleName } from '../resolve/types.js';
import { type Selection, isObjectMethod } from '../select/selection.js';
import type { Families, Family } from './analysis/families.js';
import { areDistinct, kindOf } from './runtime-kinds.js';

const RESERVED_STATICS = [
  'name',
  'length',
  'prototype',
  'constructor',
  'caller',
  'arguments',
  'qualifiedName',
  'javaName',
];
const RESERVED = ['constructor', '__proto__', 'valueOf', 'toLocaleString', 'hasOwnProperty'];
const PROPERTIES_OF_ERRORS = ['name', 'message', 'stack', 'cause', 'code'];

const RESERVED_WORDS =
  /^(arguments|await|debugger|delete|eval|export|function|in|let|typeof|var|with|yield|undefined|NaN|Infinity|globalThis)$/;
const RESERVED_TYPES = /^(any|bigint|never|number|object|string|symbol|unknown)$/;

/** A name that JavaScript allows for a variable, a parameter or a label. */
export const allowedName = (name: string): string => (RESERVED_WORDS.test(name) ? `${name}_` : name);

/** A name that TypeScript allows for a class or a type parameter. */
export const allowedTypeName = (name: string): string => (RESERVED_TYPES.test(name) ? `${name}_` : allowedName(name));

/** The overloads of a name that stand behind one method of that name. */
export interface Dispatcher {
  readonly name: string;
  readonly overloads: readonly MethodSymbol[];
  /** The class that declares it. */
  readonly owner: ClassSymbol;
  readonly overrides: boolean;
}

/** How the library knows a method that a class of the sources overrides. */
export interface Override {
  readonly name: string;
  /** Whether the base class in TypeScript has it. If not, a bridge calls it. */
  readonly isInBase: boolean;
  readonly mayGiveNull: boolean;
}

const capitalized = (word: string): string => word[0].toUpperCase() + word.slice(1);

function wordFor(type: Type): string {
  if (type.kind !== 'array') return capitalized(type.kind === 'variable' ? type.name : simpleName(type));
  return wordFor(type.element) + (type.element.kind === 'array' ? 'List' : 's');
}

/** The words that set one overload apart from the others, such as `Bytes` or `WithIv`. */
export function suffixOf(method: MethodSymbol, all: readonly MethodSymbol[]): string {
  const words = (each: MethodSymbol): string[] => each.parameters.map(wordFor);
  const own = words(method);
  const others = all.filter((each) => each !== method).map(words);
  const telling = own.findIndex((word, i) => others.every((other) => other[i] !== undefined && other[i] !== word));
  if (telling >= 0) return own[telling];
  const extendsAnother = others.some((other) => other.length < own.length && other.every((word, i) => word === own[i]));
  if (extendsAnother) return `With${capitalized(method.declaration.parameters[own.length - 1].name)}`;
  const isBasic = others.every((other) => other.length > own.length);
  return isBasic || own.length === 0 ? 'Default' : own.filter((word, i) => word !== own[i - 1]).join('');
}

export function canTellApart(a: MethodSymbol, b: MethodSymbol, isCertain: boolean): boolean {
  return (
    a.parameters.length !== b.parameters.length ||
    a.parameters.some((type, i) => areDistinct(kindOf(type), kindOf(b.parameters[i]), isCertain))
  );
}

/** A name made from `base` that `isTaken` does not refuse. */
export function unusedName(base: string, isTaken: (name: string) => boolean): string {
  let name = base;
  for (let n = 2; isTaken(name); n++) name = `${base}${n}`;
  return name;
}

/** What the library's tables say of a method of theirs that `heir` overrides. */
export function overrideOf(method: MethodSymbol, heir: ClassSymbol): Override | undefined {
  const versions = sameSignatureIn(heir, method).filter(({ owner }) => owner.isLibrary);
  for (const symbol of heir.ancestors) {
    const overrides = classRowOf(symbol)?.overrides ?? {};
    const key = versions.flatMap((each) => [each.key, each.name]).find((each) => Object.hasOwn(overrides, each));
    if (key)
      return {
        name: overrides[key].replace(/[+?]/g, ''),
        isInBase: !overrides[key].startsWith('+'),
        mayGiveNull: overrides[key].endsWith('?'),
      };
  }
  return undefined;
}

/** Names each selected member. */
export class MemberNames {
  readonly #names = new Map<Family | FieldSymbol, string>();
  readonly #dispatched = new Set<Family>();
  readonly #outerFields = new Map<ClassSymbol, string>();

  constructor(
    private readonly selection: Selection,
    private readonly families: Families,
  ) {
    const members = [...selection.members.keys()];
    const groups = this.#groups();
    for (const group of groups) this.#nameUnlessOverloaded(group);
    for (const group of groups)
      this.#nameOverloads(
        group.filter((method) => !this.#names.has(families.of(method))),
        group,
      );
    const depth = (field: FieldSymbol): number => field.owner.ancestors.size;
    for (const field of members.filter((member) => member.kind === 'field').sort((a, b) => depth(a) - depth(b))) {
      const isTaken = (name: string): boolean => this.#isTaken(name, field);
      this.#names.set(field, isTaken(field.name) ? unusedName(`_${field.name}`, isTaken) : field.name);
    }
  }

  of(member: MethodSymbol | FieldSymbol): string {
    return this.#names.get(member.kind === 'field' ? member : this.families.of(member)) ?? member.name;
  }

  /** The name by which users call a method: Java's, if a dispatcher has it. */
  publicNameOf(method: MethodSymbol): string {
    return this.dispatcherFor(method, method.owner)?.name ?? this.of(method);
  }

  /** The field in which an instance of an inner class keeps its outer one. */
  outerFieldOf(symbol: ClassSymbol): string {
    if (!this.#outerFields.has(symbol)) {
      const inherited = [...symbol.ancestors]
        .filter((each) => each !== symbol && each.isInner)
        .map((each) => this.outerFieldOf(each));
      const isMember = (name: string): boolean =>
        [...symbol.ancestors].some((each) => each.field(name) || each.methods(name).length > 0);
      this.#outerFields.set(
        symbol,
        unusedName('outer', (name) => inherited.includes(name) || isMember(name)),
      );
    }
    return this.#outerFields.get(symbol)!;
  }

  /** The dispatcher that has a method, as a member of `through`. */
  dispatcherFor(method: MethodSymbol, through: ClassSymbol): Dispatcher | undefined {
    const family = this.families.of(method);
    if (!this.#dispatched.has(family) || (through.isInterface && !method.isStatic)) return undefined;
    const overloads = this.#visible(through, method).filter((each) => this.#dispatched.has(this.families.of(each)));
    // The static methods of an interface are not inherited.
    if (overloads.length === 0) return undefined;
    const inherited = through.superclass
      ? this.#visible(through.superclass, method).filter((each) => this.#dispatched.has(this.families.of(each)))
      : [];
    if (inherited.length === overloads.length) return this.dispatcherFor(method, through.superclass!);
    return { name: method.name, overloads, overrides: inherited.length > 0, owner: through };
  }

  /** One method of each family that a class has under the name of `like`, private ones of its superclasses included. */
  #visible(symbol: ClassSymbol, like: MethodSymbol): MethodSymbol[] {
    const owners = [...symbol.ancestors].filter((owner) => owner === symbol || !(like.isStatic && owner.isInterface));
    const methods = owners
      .flatMap((owner) => owner.methods(like.name))
      .filter((each) => this.selection.members.has(each) && each.isStatic === like.isStatic);
    return methods.filter(
      (method, i) => methods.findIndex((other) => this.families.of(other) === this.families.of(method)) === i,
    );
  }

  /** The methods that would meet in some class under one name, one of each family. */
  #groups(): MethodSymbol[][] {
    const groups = new Map<Family, MethodSymbol[]>();
    for (const symbol of this.selection.classes) {
      for (const method of [...symbol.ancestors].flatMap((owner) => this.selection.membersOf(owner))) {
        if (method.kind !== 'method' || method.isConstructor) continue;
        const group = [
          ...new Set(this.#visible(symbol, method).flatMap((each) => groups.get(this.families.of(each)) ?? [each])),
        ];
        for (const each of group) groups.set(this.families.of(each), group);
      }
    }
    return [...new Set(groups.values())];
  }

  #nameUnlessOverloaded(group: readonly MethodSymbol[]): void {
    const own: MethodSymbol[] = [];
    for (const method of group) {
      const family = this.families.of(method);
      const overrides = family.filter((each) => !isObjectMethod(each)).map((each) => overrideOf(each, each.owner));
      const name = overrides.find(Boolean)?.name ?? method.name;
      const isInLibrary = family.some(({ owner }) => owner.isLibrary && (!owner.isInterface || isExtensible(owner)));
      if (isInLibrary && !group.some((other) => this.#names.get(this.families.of(other)) === name))
        this.#names.set(family, name);
      else own.push(method);
    }
    if (own.length < group.length || own.some((method) => this.#isReserved(method.name, method))) return;
    const open = own.filter((method) => !method.isPrivate);
    const takesAnything = (method: MethodSymbol): number =>
      +method.parameters.some((type) => kindOf(type).by === 'nothing');
    const chosen: MethodSymbol[] = [];
    for (const method of (open.length > 0 ? open : own).sort((a, b) => takesAnything(a) - takesAnything(b))) {
      const isForeign = method.isPrivate && chosen.some(({ owner }) => owner !== method.owner);
      if (!isForeign && chosen.every((other) => canTellApart(method, other, false))) chosen.push(method);
    }
    if (chosen.length === 1) this.#names.set(this.families.of(chosen[0]), chosen[0].name);
    else chosen.forEach((method) => this.#dispatched.add(this.families.of(method)));
  }

  #nameOverloads(methods: readonly MethodSymbol[], group: readonly MethodSymbol[]): void {
    for (const method of methods) {
      const isTaken = (name: string): boolean =>
        this.#isTaken(name, method) || group.some((other) => this.#names.get(this.families.of(other)) === name);
      const base =
        group.length === 1 && method.parameters.length === 0
          ? `_${method.name}`
          : method.name + suffixOf(method, group);
      this.#names.set(this.families.of(method), unusedName(base, isTaken));
    }
  }

  /** Whether JavaScript or a base class from the library has a use for a name. */
  #isReserved(name: string, { owner, isStatic }: MethodSymbol | FieldSymbol): boolean {
    if (isStatic) return RESERVED_STATICS.includes(name);
    if (RESERVED.includes(name) || (owner.is('java.lang.Throwable') && PROPERTIES_OF_ERRORS.includes(name)))
      return true;
    const isInLibrary = (symbol: ClassSymbol): boolean =>
      symbol.name === 'java.lang.Object'
        ? ['equals', 'hashCode', 'toString'].includes(name)
        : symbol.isLibrary && (!symbol.isInterface || isExtensible(symbol)) && symbol.methods(name).length > 0;
    return [...owner.ancestors].some(isInLibrary);
  }

  #isTaken(name: string, member: MethodSymbol | FieldSymbol): boolean {
    const heirs = [...this.selection.classes].filter(({ ancestors }) => ancestors.has(member.owner));
    const related = new Set(heirs.flatMap(({ ancestors }) => [...ancestors]));
    const hasName = (other: MethodSymbol | FieldSymbol): boolean =>
      other.kind === 'field'
        ? this.#names.get(other) === name
        : !other.isConstructor && (other.name === name || this.of(other) === name);
    const others = [...related]
      .filter(
        (owner) => owner === member.owner || !(member.isStatic && (owner.isInterface || member.owner.isInterface)),
      )
      .flatMap((owner) => this.selection.membersOf(owner));
    return (
      this.#isReserved(name, member) ||
      others.some(
        (other) =>
          other.kind !== 'initializer' && other !== member && other.isStatic === member.isStatic && hasName(other),
      )
    );
  }
}
