// What is reached from the members that were asked for, and what each member needs.
import { bodyOf, constantOf, localClassesOf, nodesOf } from '../resolve/bodies.js';
import { classesOf, methodsBySignature, sameSignatureIn } from '../resolve/relations.js';
import type { ClassSymbol, MemberSymbol, MethodSymbol } from '../resolve/symbols.js';
import type { Node, Pattern } from '../resolve/tree.js';
import { type Type, partsOf } from '../resolve/types.js';
import { fieldsSetUpBy, initializersOf, isEssential, isInitializedWithHeirs } from './initializers.js';

/** Whether a method is one of `Object`'s three, which the library may call on any object. */
export function isObjectMethod(method: MethodSymbol): boolean {
  return sameSignatureIn(method.owner, method).some(({ owner }) => owner.name === 'java.lang.Object');
}

/** The classes that a pattern, or those inside it, tests for. */
const typesOf = (pattern?: Pattern): Type[] =>
  pattern ? [pattern.type, ...pattern.components.flatMap((each) => typesOf(each.pattern))] : [];

/** The types whose classes a node tests a value for at run time. */
export function typesTestedBy(node: Node): Type[] {
  if (node.kind === 'cast') return [node.type];
  if (node.kind === 'instanceof') return typesOf(node.pattern);
  if (node.kind === 'try') return node.catches.flatMap(({ types }) => types);
  return 'cases' in node ? node.cases.flatMap(({ pattern }) => typesOf(pattern)) : [];
}

/** The classes and members of the sources that the output holds. */
export class Selection {
  readonly classes: Set<ClassSymbol> = new Set();
  /** Each member, with those that must be translated for it to work. */
  readonly members: Map<MemberSymbol, Set<MemberSymbol>> = new Map();
  /** The classes that have instances, if only through a subclass. */
  readonly instantiated: Set<ClassSymbol> = new Set();
  readonly #virtualCalls = new Map<MethodSymbol, Set<MemberSymbol>>();
  readonly #pending: MemberSymbol[] = [];

  constructor(classes: readonly ClassSymbol[], roots: readonly MemberSymbol[]) {
    classes.forEach((symbol) => this.#addClass(symbol));
    roots.forEach((member) => this.#add(member));
    do {
      for (let member = this.#pending.pop(); member; member = this.#pending.pop()) this.#follow(member);
      for (const symbol of this.classes) this.#addOverriders(symbol);
    } while (this.#pending.length > 0);
  }

  /** The selected members of a class, in the order of the source. */
  membersOf(symbol: ClassSymbol): MemberSymbol[] {
    return symbol.members.filter((member) => this.members.has(member));
  }

  /** The nodes of all selected code. */
  *nodes(): Iterable<Node> {
    for (const member of this.members.keys()) yield* nodesOf(member);
  }

  #add(member: MemberSymbol, neededBy?: MemberSymbol): void {
    if (member.owner.isLibrary) return;
    if (neededBy) this.members.get(neededBy)!.add(member);
    if (this.members.has(member)) return;
    this.members.set(member, new Set());
    this.#pending.push(member);
    this.#addClass(member.owner);
  }

  #addClass(symbol: ClassSymbol): void {
    if (symbol.isLibrary || this.classes.has(symbol)) return;
    this.classes.add(symbol);
    this.#addTypes([...symbol.supertypes, ...symbol.typeParameters.flatMap((variable) => variable.bounds())]);
    if (symbol.isInner) this.#addClass(symbol.outer!);
  }

  #addTypes(types: readonly Type[]): void {
    for (const part of types.flatMap(partsOf)) if (part.kind === 'class') this.#addClass(part.symbol);
  }

  #follow(member: MemberSymbol): void {
    const { owner } = member;
    const needs = (other: MemberSymbol): void => this.#add(other, member);
    const isConstructor = member.kind === 'method' && member.isConstructor;
    if (member.kind === 'method')
      this.#addTypes([...member.parameters, member.result, ...member.typeParameters.flatMap((each) => each.bounds())]);
    if (member.kind === 'field') this.#addTypes([member.type]);

    if (isConstructor || (member.isStatic && member.kind === 'method')) this.#initialize(owner, member);
    if (member.kind === 'field' && member.isStatic && constantOf(member) === undefined) {
      this.#initialize(owner, member);
      const blocks = owner.members.filter((each) => each.kind === 'initializer' && each.isStatic);
      blocks.filter((block) => fieldsSetUpBy(block).includes(member)).forEach(needs);
    }
    if (isConstructor) {
      owner.ancestors.forEach((symbol) => this.instantiated.add(symbol));
      initializersOf(owner, false).filter(isEssential).forEach(needs);
    }
    this.#addTypes(bodyOf(member)?.parameters.map(({ type }) => type) ?? []);
    for (const node of nodesOf(member)) this.#followNode(node, member);
    for (const local of localClassesOf(member)) {
      this.#addClass(local);
      local.ancestors.forEach((symbol) => this.instantiated.add(symbol));
      local.members.forEach(needs);
    }
  }

  #initialize(owner: ClassSymbol, user: MemberSymbol): void {
    for (const symbol of owner.isInterface ? [owner] : owner.ancestors) {
      if (symbol.isLibrary || (symbol !== owner && !isInitializedWithHeirs(symbol))) continue;
      for (const initializer of initializersOf(symbol, true).filter(isEssential)) this.#add(initializer, user);
    }
  }

  #followNode(node: Node, member: MemberSymbol): void {
    const call = (method: MethodSymbol, isVirtual: boolean): void => {
      this.#add(method, member);
      if (isVirtual) this.#virtualCalls.set(method, (this.#virtualCalls.get(method) ?? new Set()).add(member));
    };
    this.#addTypes([
      ...('type' in node ? [node.type] : []),
      ...('variable' in node ? [node.variable.type] : []),
      ...typesTestedBy(node),
    ]);
    if (node.kind === 'field') this.#add(node.field, member);
    if (node.kind === 'classLiteral') this.#addTypes([node.subject]);
    if ('method' in node)
      call(node.method, node.kind === 'call' && !!node.receiver && !node.isSuper && !node.method.owner.isLibrary);
    if (node.kind === 'concat') {
      for (const symbol of node.parts.flatMap(({ type }) => classesOf(type)).filter(({ isLibrary }) => !isLibrary)) {
        for (const [method] of methodsBySignature(symbol, 'toString')) call(method, !method.owner.isLibrary);
      }
    }
    if (node.kind === 'call' && node.method.owner.name === 'java.lang.Enum' && node.method.name === 'valueOf') {
      classesOf(node.type).forEach((symbol) => symbol.methods('values').forEach((method) => call(method, false)));
    }
    for (const named of 'namedClasses' in node ? (node.namedClasses ?? []) : [])
      named?.constructors.forEach((method) => call(method, false));
  }

  /** Adds the methods of a class that run in the place of a selected one, or of one that the library calls. */
  #addOverriders(symbol: ClassSymbol): void {
    const isInstantiated = this.instantiated.has(symbol);
    const constructors = symbol.constructors.filter((method) => this.members.has(method));
    for (const method of [...symbol.ancestors].flatMap(({ isLibrary, members }) => (isLibrary ? [] : members))) {
      if (method.kind !== 'method' || method.isStatic || method.isConstructor) continue;
      const versions = sameSignatureIn(symbol, method);
      const [runs] = versions;
      if (this.members.has(method) && (isInstantiated || method.isAbstract)) this.#add(runs);
      if (isInstantiated) this.#virtualCalls.get(method)?.forEach((caller) => this.#add(runs, caller));
      const inLibrary = versions.filter(({ owner }) => owner.isLibrary);
      if (inLibrary.length === 0) continue;
      if (isInstantiated || (inLibrary.some(({ isAbstract }) => isAbstract) && !isObjectMethod(method)))
        this.#add(runs);
      if (!isObjectMethod(method)) constructors.forEach((constructor) => this.#add(runs, constructor));
    }
  }
}
