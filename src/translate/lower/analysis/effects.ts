// What evaluating an expression may do besides giving its value.
import { nodesOf } from '../../resolve/bodies.js';
import { isInert } from '../../resolve/library-rules.js';
import type { MemberSymbol, MethodSymbol } from '../../resolve/symbols.js';
import type { Expression, Node } from '../../resolve/tree.js';
import { isReference } from '../../resolve/types.js';
import { descendants } from '../../resolve/walk.js';
import type { Families } from './families.js';

/** Whether evaluating an expression can neither change anything nor throw. */
export function isHarmless(value: Expression): boolean {
  return descendants(value).every((node) => {
    if (node.kind === 'call' || node.kind === 'new') return node.method.owner.isLibrary && isInert(node);
    if (node.kind === 'newArray') return node.lengths.every(({ constant }) => (constant as number) >= 0);
    if (node.kind === 'binary') return node.operator !== '/' && node.operator !== '%';
    if (node.kind === 'convert') return !isReference(node.operand.type) || isReference(node.type);
    return node.kind === 'field'
      ? !node.receiver || node.receiver.kind === 'this'
      : ['local', 'literal', 'this', 'unary', 'conditional', 'array'].includes(node.kind);
  });
}

/** The methods of the sources that a node may call. */
export const calleesOf = (node: Node, families: Families): MethodSymbol[] =>
  'method' in node ? families.of(node.method).filter(({ owner }) => !owner.isLibrary) : [];

/** Whether a node changes a field, or what a field holds, as printing does to `System.out`. */
function changesField(node: Node): boolean {
  const isChangingCall = node.kind === 'call' && node.method.owner.isLibrary && !isInert(node);
  let changed = node.kind === 'assign' ? node.target : isChangingCall ? node.receiver : undefined;
  while (changed?.kind === 'index') changed = changed.array;
  return changed?.kind === 'field';
}

/** Whether an expression assigns to anything, or changes a field through the methods that it calls. */
export function leavesTrace(value: Expression, families: Families): boolean {
  const own = descendants(value);
  if (own.some((node) => node.kind === 'assign' || changesField(node))) return true;
  const reached = new Set<MemberSymbol>(own.flatMap((node) => calleesOf(node, families)));
  for (const member of reached) {
    if (member.name !== 'new' && nodesOf(member).some(changesField)) return true;
    for (const node of nodesOf(member)) calleesOf(node, families).forEach((callee) => reached.add(callee));
  }
  return false;
}
