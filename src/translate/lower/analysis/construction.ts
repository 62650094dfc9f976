// What can be seen of an object or a class while it is being set up.
import { bodyOf, nodesOf } from '../../resolve/bodies.js';
import type { ClassSymbol, FieldSymbol, MemberSymbol, MethodSymbol } from '../../resolve/symbols.js';
import type { ConstructorCall, Node, Statement } from '../../resolve/tree.js';
import { childrenOf, descendants } from '../../resolve/walk.js';
import { initializersOf } from '../../select/initializers.js';
import type { Selection } from '../../select/selection.js';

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
  const first = statements.find(mentions);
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
export function isReachedBySuperclass({ superclass }: ClassSymbol): boolean {
  if (!superclass) return false;
  // A throwable's constructor calls `fillInStackTrace` alone, and the library's other constructors call nothing.
  if (superclass.isLibrary) return false;
  return (
    [...superclass.constructors, ...initializersOf(superclass, false)].some(leaksThis) ||
    isReachedBySuperclass(superclass)
  );
}

/** Whether a field of a new object may be read while it still has its default value. */
export function showsDefaults(symbol: ClassSymbol): boolean {
  const readsAhead = (member: MemberSymbol): boolean =>
    nodesOf(member).some(
      (node) =>
        node.kind === 'field' &&
        !node.field.isStatic &&
        node.field.owner === symbol &&
        node.field.declaration.start > member.declaration.start,
    );
  const initializers = initializersOf(symbol, false);
  return isReachedBySuperclass(symbol) || initializers.some((member) => leaksThis(member) || readsAhead(member));
}

/** Whether a constructor lets other code see the object before it has set all its fields. */
export const constructorLeaks = (symbol: ClassSymbol): boolean => symbol.constructors.some(leaksThis);
