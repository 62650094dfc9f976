// Facts about how the whole program uses its classes, which decide how each is declared.
import { nodesOf } from '../../resolve/bodies.js';
import { memberOf } from '../../resolve/library-rules.js';
import { classesOf, isSubtype } from '../../resolve/relations.js';
import type { ClassSymbol, MemberSymbol, MethodSymbol } from '../../resolve/symbols.js';
import type { Expression, Node } from '../../resolve/tree.js';
import { type Type, haveSameErasure, isObject, isReference } from '../../resolve/types.js';
import { unconverted } from '../../resolve/walk.js';
import { type Selection, typesTestedBy } from '../../select/selection.js';
import { kindOf } from '../runtime-kinds.js';

/** The class whose braces stand around a class in the output, or itself. Only local classes stay nested. */
export const hostOf = (symbol: ClassSymbol): ClassSymbol => (symbol.isLocal ? hostOf(symbol.outer!) : symbol);

/** What the selected code does with its own classes and members. */
export class Usage {
  /** The classes that a cast or an `instanceof` asks for. */
  readonly tested: Set<ClassSymbol> = new Set();
  /** The constructors that the program calls. */
  readonly constructed: Set<MethodSymbol> = new Set();
  /** The varargs methods that are given an array. */
  readonly givenArray: Set<MethodSymbol> = new Set();
  /** Whether a cast may put a value of the wrong class where a type argument promises another. */
  #hasUncheckedCasts = false;
  /** The values whose class javac does not check, since no more than an object is asked of them. */
  readonly #unchecked = new Set<Node>();
  /** The items of loops over collections. */
  readonly #items = new Set<Node>();
  /** The arguments that the library is given. */
  readonly #lent = new Set<Node>();
  readonly #outsideUses = new Map<MemberSymbol, { node: Node; user: MemberSymbol }[]>();
  readonly #askedForClass: Type[] = [];
  readonly #widenedArrays: Type[] = [];

  constructor(selection: Selection) {
    for (const user of selection.members.keys()) {
      for (const node of nodesOf(user)) this.#record(node, user);
    }
  }

  /** The places outside its class that name a member. */
  outsideUsesOf(member: MemberSymbol): { node: Node; user: MemberSymbol }[] {
    if (!this.#outsideUses.has(member)) this.#outsideUses.set(member, []);
    return this.#outsideUses.get(member)!;
  }

  /** Whether the program catches, or tests for, one of these classes by its own name. */
  catches(...names: string[]): boolean {
    return [...this.tested].some(({ name }) => names.includes(name));
  }

  /**
   * Whether a cast that javac adds to a generic value may fail. A string or a number from a call would then be used as
   * something else. Other casts are written only in a program that waits for their failure.
   */
  needsCast(value: Expression): boolean {
    const { type } = value;
    if (!this.#hasUncheckedCasts || this.#unchecked.has(value) || type.kind !== 'class') return false;
    const declared =
      value.kind === 'call' ? value.method.result : value.kind === 'field' ? value.field.type : undefined;
    if (declared?.kind !== 'variable' && !this.#items.has(value)) return false;
    const kind = kindOf(type);
    const isPrimitive = kind.by === 'typeof' && kind.tag !== 'function';
    if (isPrimitive && value.kind === 'call') return true;
    return (
      (isPrimitive || (kind.by === 'class' && type.arguments.length === 0)) &&
      this.catches('java.lang.ClassCastException')
    );
  }

  /** Whether the program may ask an instance of a class for its class. */
  needsName(symbol: ClassSymbol): boolean {
    return this.#askedForClass.some((type) => isSubtype(symbol.type, type));
  }

  /** Whether an array of this type may really be one of a subclass, so that Java checks what is stored in it. */
  mayBeOfSubclass(array: Type): boolean {
    return this.#widenedArrays.some((type) => isSubtype(type, array));
  }

  #record(node: Node, user: MemberSymbol): void {
    const used = node.kind === 'field' ? memberOf(node) : 'method' in node ? node.method : undefined;
    if (used && !used.owner.isLibrary && hostOf(used.owner) !== hostOf(user.owner))
      this.outsideUsesOf(used).push({ node, user });
    if (node.kind === 'new' || node.kind === 'constructorCall') this.constructed.add(node.method);
    if ('isSpread' in node && !node.isSpread) this.givenArray.add(node.method);
    if ('namedClasses' in node)
      node.namedClasses?.forEach((named) =>
        named?.constructors.forEach((each) => this.outsideUsesOf(each).push({ node, user })),
      );
    for (const symbol of typesTestedBy(node).flatMap(classesOf)) this.tested.add(symbol);
    if (node.kind === 'call' && node.method.name === 'getClass' && node.receiver)
      this.#askedForClass.push(node.receiver.type);
    if (node.kind === 'classLiteral' && node.subject.kind === 'class' && user.kind === 'method')
      this.#askedForClass.push(node.subject);
    if (node.kind === 'cast' && node.type.kind !== 'array') this.#hasUncheckedCasts ||= isUnchecked(node.type);
    if (node.kind === 'call' && node.receiver?.type.kind === 'class' && /^(add|put|set)/.test(node.method.name)) {
      this.#hasUncheckedCasts ||= node.receiver.type.arguments.length < node.receiver.type.symbol.typeParameters.length;
    }
    if ('arguments' in node && node.method.owner.isLibrary) node.arguments.forEach((value) => this.#lent.add(value));
    if (node.kind === 'assign') this.#unchecked.add(node.target);
    if (node.kind === 'binary' && isReference(node.left.type)) this.#unchecked.add(node.left).add(node.right);
    if (node.kind === 'forEach' && node.iterable.type.kind !== 'array') this.#items.add(unconverted(node.element));
    if (node.kind !== 'convert') return;
    if (isObject(node.type)) this.#unchecked.add(node.operand);
    const isWidened = node.type.kind === 'array' && node.operand.type.kind === 'array' && !this.#lent.has(node);
    if (isWidened && !haveSameErasure(node.type, node.operand.type)) this.#widenedArrays.push(node.type);
  }
}

const isUnchecked = (type: Type): boolean =>
  type.kind === 'variable' ||
  (type.kind === 'class' && type.arguments.some((argument) => argument.kind !== 'wildcard'));
