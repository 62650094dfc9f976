// How members are reached: by which name, and from where.
import { classesOf } from '../../resolve/relations.js';
import type { FieldSymbol, MethodSymbol } from '../../resolve/symbols.js';
import type { Call, Expression, Node } from '../../resolve/tree.js';
import { haveSameErasure } from '../../resolve/types.js';
import { NEVER } from '../analysis/nulls.js';
import { canTellApart } from '../member-names.js';
import type { Program } from '../program.js';

/** Java's own name for a method, if the dispatcher of that name is sure to choose as Java did. */
export function calledName({ method, receiver, arguments: given, isSuper }: Call, program: Program): string {
  const { names, nulls, families } = program;
  const through =
    (receiver && classesOf(receiver.type).find(({ ancestors }) => ancestors.has(method.owner))) ?? method.owner;
  const dispatcher = isSuper || method.typeParameters.length > 0 ? undefined : names.dispatcherFor(method, through);
  const own = dispatcher?.overloads.find((each) => families.of(each) === families.of(method));
  const rivals = dispatcher?.overloads.filter((each) => each !== own && each.parameters.length === given.length) ?? [];
  const isPlain = (value: Expression): boolean => nulls.of(value) === NEVER && value.kind !== 'lambda';
  const isSure =
    rivals.length === 0 || (given.every(isPlain) && rivals.every((rival) => canTellApart(method, rival, true)));
  return own && isSure && haveSameErasure(own.result, method.result) ? dispatcher!.name : names.of(method);
}

/** An overload that only its dispatcher and its own class call need not be seen. */
function isBehindDispatcher(method: MethodSymbol, program: Program): boolean {
  const { names, selection, usage } = program;
  const isOwnDispatcher = [...selection.classes].every(
    (heir) => !heir.ancestors.has(method.owner) || names.dispatcherFor(method, heir)?.owner === method.owner,
  );
  return (
    isOwnDispatcher &&
    usage.outsideUsesOf(method).every(({ node }) => node.kind === 'call' && calledName(node, program) === method.name)
  );
}

/** Java's `private` or `protected`, where TypeScript's can stand. Java's reach further: into nested classes, and the package. */
export function accessOf(
  member: MethodSymbol | FieldSymbol,
  program: Program,
): { private: boolean; protected: boolean } {
  const { owner } = member;
  const family = member.kind === 'method' ? program.families.of(member) : [member];
  const isFree = !owner.isInterface && !owner.isLocal && family.every((each) => !each.owner.isLibrary);
  const isHiddenOverload =
    member.kind === 'method' && family.length === 1 && !member.isAbstract && isBehindDispatcher(member, program);
  const isPrivate =
    isFree && (isHiddenOverload || (member.isPrivate && program.usage.outsideUsesOf(member).length === 0));
  const isOnThis = (node: Node): boolean =>
    'receiver' in node && node.receiver?.kind === 'this' && node.receiver.owner.ancestors.has(owner);
  const isProtected = (each: MethodSymbol | FieldSymbol): boolean =>
    each.declaration.modifiers.has('protected') &&
    program.usage.outsideUsesOf(each).every(({ node, user }) => isOnThis(node) && user.owner.ancestors.has(each.owner));
  return {
    private: isPrivate,
    protected: isFree && !isPrivate && !member.isStatic && member.name !== 'new' && family.every(isProtected),
  };
}
