// Subtypes, and which members a class has (JLS 4.10, 5.1, 8.4.8).
import { knownType, objectType } from './scope.js';
import type { ClassSymbol, FieldSymbol, MethodSymbol } from './symbols.js';
import * as types from './types.js';
import type { Bindings, ClassType, Type } from './types.js';

const WIDENING = ['byte', 'short', 'int', 'long', 'float', 'double'];
const ABOVE_ARRAYS = ['java.lang.Object', 'java.lang.Cloneable', 'java.io.Serializable'];

export const boxed = (type: Type): Type => (types.BOXES.has(type) ? knownType(types.BOXES.get(type)!) : type);

/** What a class's type parameters stand for in `type`. In a raw type they are erased. */
export function bindingsOf({ symbol, arguments: given }: ClassType): Bindings {
  return new Map(
    symbol.typeParameters.map((parameter, i) => {
      const argument = given[i] ?? types.erase(parameter);
      const isUnbounded = argument.kind === 'wildcard' && types.isObject(argument.upper);
      return [parameter, isUnbounded ? { ...argument, upper: types.erase(parameter) } : argument];
    }),
  );
}

/** `type` as an instance of one of its ancestors, with that one's type arguments. */
export function asSuper(type: Type, ancestor: ClassSymbol): ClassType | undefined {
  if (type.kind === 'wildcard') return asSuper(type.upper, ancestor);
  if (type.kind === 'variable')
    return type
      .bounds()
      .map((bound) => asSuper(bound, ancestor))
      .find(Boolean);
  if (type.kind === 'array') return ABOVE_ARRAYS.includes(ancestor.name) ? types.classType(ancestor) : undefined;
  if (type.kind !== 'class' || !type.symbol.ancestors.has(ancestor)) return undefined;
  if (type.symbol === ancestor) return type;
  if (types.isRaw(type) || ancestor.typeParameters.length === 0) return types.classType(ancestor);
  const direct = type.symbol.supertypes.find((each) => each.kind === 'class' && each.symbol.ancestors.has(ancestor))!;
  return asSuper(types.substitute(direct, bindingsOf(type)), ancestor);
}

/** Whether `type` is a subtype of `other` once both are erased. The source compiles, so type arguments need no check. */
export function isSubtype(type: Type, other: Type): boolean {
  if (type === other) return true;
  if (type.kind === 'primitive' || other.kind === 'primitive') {
    if (type.kind !== 'primitive' || other.kind !== 'primitive') return false;
    const from = WIDENING.indexOf(type === types.CHAR ? 'short' : type.name);
    return from >= 0 && WIDENING.indexOf(other.name) > from;
  }
  if (type.kind === 'null' || type.kind === 'open' || other.kind === 'open') return true;
  if (other.kind === 'wildcard') return isSubtype(type, other.lower ?? other.upper);
  if (other.kind === 'variable') return other.bounds().every((bound) => isSubtype(type, bound));
  if (other.kind === 'class') return types.isObject(other) || asSuper(type, other.symbol) !== undefined;
  if (other.kind !== 'array' || type.kind !== 'array')
    return other.kind === 'missing' && types.haveSameErasure(type, other);
  return types.isReference(type.element) ? isSubtype(type.element, other.element) : type.element === other.element;
}

/** Whether a value can be passed with boxing or unboxing (JLS 5.3). */
export function isAssignable(type: Type, target: Type): boolean {
  if (types.isReference(type) === types.isReference(target)) return isSubtype(type, target);
  if (type.kind === 'primitive') return type !== types.VOID && isSubtype(boxed(type), target);
  const primitive = types.unboxed(type);
  return primitive ? isSubtype(primitive, target) : type.kind === 'open';
}

/** The nearest common supertype. Where Java's is an intersection, this is its class, or else its first interface. */
export function commonSupertype(a: Type, b: Type): Type {
  if (a.kind === 'null' || a.kind === 'open') return b;
  if (b.kind === 'null' || b.kind === 'open') return a;
  if (a.kind === 'variable' && a !== b) return commonSupertype(a.bounds()[0], b);
  if (b.kind === 'variable' && a !== b) return commonSupertype(a, b.bounds()[0]);
  if (a.kind !== 'class' || b.kind !== 'class') return isSubtype(b, a) ? a : isSubtype(a, b) ? b : objectType();
  const shared = [...a.symbol.ancestors].filter((symbol) => b.symbol.ancestors.has(symbol));
  const nearest = shared.find((symbol) => !shared.some((other) => other !== symbol && other.ancestors.has(symbol)))!;
  const [first, second] = [asSuper(a, nearest)!, asSuper(b, nearest)!];
  if (types.isOpen(first) || types.isRaw(second)) return second;
  const agree = first.arguments.every((each, i) => types.haveSameErasure(each, second.arguments[i]));
  return agree || types.isOpen(second) ? first : objectType();
}

/** The classes in which the members of a value of `type` are looked up. */
export function classesOf(type: Type): ClassSymbol[] {
  if (type.kind === 'variable') return type.bounds().flatMap(classesOf);
  return type.kind === 'class' ? [type.symbol] : classesOf(objectType());
}

/** What the type parameters of a member's class stand for, as seen through a receiver. */
export function bindingsIn(receiver: Type, owner: ClassSymbol): Bindings {
  const view = owner.typeParameters.length > 0 ? asSuper(receiver, owner) : undefined;
  return view ? bindingsOf(view) : new Map();
}

/** The field of a name that a class declares or inherits. */
export function findField(symbol: ClassSymbol, name: string): FieldSymbol | undefined {
  const own = symbol.field(name);
  if (own) return own;
  for (const type of symbol.supertypes) {
    const inherited = type.kind === 'class' ? findField(type.symbol, name) : undefined;
    if (inherited && isInherited(inherited, symbol)) return inherited;
  }
  return undefined;
}

function isInherited({ owner, declaration: { modifiers } }: MethodSymbol | FieldSymbol, heir: ClassSymbol): boolean {
  if (modifiers.has('private')) return false;
  if (owner.isLibrary || owner.isInterface || modifiers.has('public') || modifiers.has('protected')) return true;
  return owner.unit!.packageName === heir.unit?.packageName;
}

/** Whether two methods have the same signature as members of `heir`. */
function haveSameSignature(method: MethodSymbol, other: MethodSymbol, heir: ClassSymbol): boolean {
  if (method.parameters.length !== other.parameters.length) return false;
  const [own, theirs] = [bindingsIn(heir.type, method.owner), bindingsIn(heir.type, other.owner)];
  return method.parameters.every((type, i) =>
    [other.parameters[i], types.substitute(other.parameters[i], theirs)].some((each) =>
      types.haveSameErasure(types.substitute(type, own), each),
    ),
  );
}

const methodGroups = new WeakMap<ClassSymbol, Map<string, MethodSymbol[][]>>();

/** A class's methods of a name, one group for each signature. The first of a group overrides or hides the rest. */
export function methodsBySignature(symbol: ClassSymbol, name: string): readonly (readonly MethodSymbol[])[] {
  if (!methodGroups.has(symbol)) methodGroups.set(symbol, new Map());
  let groups = methodGroups.get(symbol)!.get(name);
  if (groups) return groups;
  groups = [];
  for (const owner of symbol.ancestors) {
    for (const method of owner.methods(name)) {
      if (owner !== symbol && (!isInherited(method, symbol) || (method.isStatic && owner.isInterface))) continue;
      const group = groups.find(([first]) => first.owner !== owner && haveSameSignature(first, method, symbol));
      if (!group) groups.push([method]);
      else if (owner.isInterface && owner.ancestors.has(group[0].owner)) group.unshift(method);
      else group.push(method);
    }
  }
  methodGroups.get(symbol)!.set(name, groups);
  return groups;
}

/** The methods that have the signature of `method` in `heir`, from the one that runs to the farthest that it overrides. */
export function sameSignatureIn(heir: ClassSymbol, method: MethodSymbol): readonly MethodSymbol[] {
  if (method.isConstructor) return [method];
  return methodsBySignature(heir, method.name).find((group) => group.includes(method)) ?? [method];
}

/** The one abstract method of a functional interface (JLS 9.8). */
export function functionalMethod(symbol: ClassSymbol): MethodSymbol | undefined {
  if (!symbol.isInterface) return undefined;
  const methods = [...symbol.ancestors].flatMap(({ members }) => members.filter((member) => member.kind === 'method'));
  const open = methods.filter((method) => {
    const group = method.isAbstract ? sameSignatureIn(symbol, method) : [];
    return group[0] === method && group.every(({ owner }) => owner.isInterface || !isPublicInObject(method));
  });
  return open.length === 1 ? open[0] : undefined;
}

const isPublicInObject = ({ name }: MethodSymbol): boolean => ['equals', 'hashCode', 'toString'].includes(name);
