// What can be seen of an object or a class while it is being set up.
import { bodyOf, constantOf, nodesOf } from '../../resolve/bodies.js';
import type { ClassSymbol, FieldSymbol, MemberSymbol, MethodSymbol } from '../../resolve/symbols.js';
import type { ConstructorCall, Node, Statement } from '../../resolve/tree.js';
import { childrenOf, descendants } from '../../resolve/walk.js';
import { initializersOf } from '../../select/initializers.js';
import type { Selection } from '../../select/selection.js';
import { calleesOf } from './effects.js';
import type { Families } from './families.js';

const INJECTED = /(^|\.)(Autowired|Inject|Resource|Value|ConfigProperty)$/;

/** Whether a framework sets the field, so that in TypeScript the caller must. */
export const isInjected = (field: FieldSymbol): boolean =>
  !field.isFinal && field.declaration.annotations.some(({ name }) => INJECTED.test(name));

/** The `this(…)` or `super(…)` with which a constructor starts. */
export function firstCallOf(constructor: MethodSymbol): ConstructorCall | undefined {
  const first = bodyOf(constructor)?.block?.statements[0];
  return first?.kind === 'constructorCall' ? first : undefined;
}

/** Whether `statements` assign the field at their top level before anything else names it. */
function assignsFirst(statements: readonly Statement[], field: FieldSymbol): boolean {
  const mentions = (node: Node): boolean =>
    descendants(node).some((each) => each.kind === 'field' && each.field === field);
  const returns = (node: Node): boolean => descendants(node).some(({ kind }) => kind === 'return');
  const first = statements.find((statement) => mentions(statement) || returns(statement));
  if (first?.kind !== 'expression' || first.expression.kind !== 'assign') return false;
  const { target, value, form } = first.expression;
  const isOwn =
    target.kind === 'field' && target.field === field && (!target.receiver || target.receiver.kind === 'this');
  return isOwn && form === 'plain' && !mentions(value);
}

/** Whether a field has been given a value by the time its object or class is ready. */
export function isSetInTime(field: FieldSymbol, selection: Selection): boolean {
  const { declaration, owner } = field;
  if (declaration.kind === 'constant' || declaration.initializer || field.isFinal) return true;
  const assigns = (member: MemberSymbol): boolean => assignsFirst(bodyOf(member)?.block?.statements ?? [], field);
  if (initializersOf(owner, field.isStatic).some(assigns)) return true;
  const constructors = owner.constructors.filter(
    (each) => selection.members.has(each) && firstCallOf(each)?.isSuper !== false,
  );
  return !field.isStatic && constructors.length > 0 && constructors.every(assigns);
}

/** Whether code hands `this` to anything, or calls a method on it. */
function leaksThis(member: MemberSymbol): boolean {
  const isThis = (node: Node): boolean => node.kind === 'this';
  return nodesOf(member).some(
    (node) => (node.kind === 'new' && !!node.anonymous) || (node.kind !== 'field' && childrenOf(node).some(isThis)),
  );
}

/** Whether code that runs before a class's own initialisers can reach the new object. */
function isReachedBySuperclass({ superclass }: ClassSymbol): boolean {
  if (!superclass) return false;
  // A throwable's constructor calls `fillInStackTrace` alone, and the library's other constructors call nothing.
  if (superclass.isLibrary) return false;
  return (
    [...superclass.constructors, ...initializersOf(superclass, false)].some(leaksThis) ||
    isReachedBySuperclass(superclass)
  );
}

/** Whether a method of an inner class may run before the constructor of its superclass has returned. */
export function runsDuringSuper(member: MemberSymbol, families: Families): boolean {
  const { owner } = member;
  if (member.kind !== 'method' || !isReachedBySuperclass(owner)) return false;
  const above = [...owner.ancestors].filter((each) => each !== owner && !each.isLibrary);
  const reached = new Set(above.flatMap((each) => [...each.constructors, ...initializersOf(each, false)]));
  for (const each of reached)
    for (const node of nodesOf(each)) calleesOf(node, families).forEach((callee) => reached.add(callee));
  return !member.isConstructor && reached.has(member);
}

/** Whether an instance initialiser names its own field, or one that is declared after it. */
export function readsAhead(symbol: ClassSymbol): boolean {
  const { members } = symbol;
  return initializersOf(symbol, false).some((member) =>
    nodesOf(member).some(
      (node) => node.kind === 'field' && !node.field.isStatic && members.indexOf(node.field) >= members.indexOf(member),
    ),
  );
}

/** Whether a field of a new object may be read while it still has its default value. */
export function showsDefaults(symbol: ClassSymbol): boolean {
  return isReachedBySuperclass(symbol) || initializersOf(symbol, false).some(leaksThis) || readsAhead(symbol);
}

/** The static fields of a class that its initialisers, or the code that these run, may read before they are set. */
function staticsSeenEarly(symbol: ClassSymbol, families: Families): FieldSymbol[] {
  const initializers = initializersOf(symbol, true);
  const reached = new Set<MemberSymbol>();
  const early: FieldSymbol[] = [];
  initializers.forEach((initializer, i) => {
    const pending = [initializer];
    for (let member = pending.pop(); member; member = pending.pop()) {
      if (reached.has(member)) continue;
      reached.add(member);
      if (member.owner !== symbol) pending.push(...initializersOf(member.owner, true));
      if (member.name === 'new') pending.push(...initializersOf(member.owner, false));
      for (const node of nodesOf(member)) {
        pending.push(...calleesOf(node, families));
        if (node.kind !== 'field' || !node.field.isStatic || node.field.owner.isLibrary) continue;
        const { field } = node;
        if (field.owner !== symbol) pending.push(field);
        else if (initializers.includes(field) ? initializers.indexOf(field) >= i : member !== initializer)
          early.push(field);
      }
    }
  });
  return early;
}

/** The fields of a class that may be read while they are still null, although they are given a value in time. */
export function fieldsSeenEarly(symbol: ClassSymbol, families: Families): FieldSymbol[] {
  const [isAnySeen, isLeaked] = [showsDefaults(symbol), constructorLeaks(symbol)];
  const own = symbol.members.filter(
    (member): member is FieldSymbol =>
      member.kind === 'field' && !member.isStatic && (isAnySeen || (isLeaked && !bodyOf(member)?.value)),
  );
  return [...own, ...staticsSeenEarly(symbol, families)].filter((field) => constantOf(field) === undefined);
}

/** Whether a constructor lets other code see the object before it has set all its fields. */
export const constructorLeaks = (symbol: ClassSymbol): boolean => symbol.constructors.some(leaksThis);
