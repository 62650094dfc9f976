// JavaScript is the same tree without what only TypeScript has.
import type { Class, Expression, Import, Member, Module, Statement } from './tree.js';

const TYPE_PARTS = new Set([
  'type',
  'result',
  'typeArguments',
  'typeParameters',
  'interfaces',
  'isDefinite',
  'isAbstract',
]);
const KEPT_MODIFIERS = new Set(['static', 'get', 'set']);

/** A module with no types. */
export function withoutTypes(module: Module): Module {
  const imports = module.imports.map((each): Import => ({
    ...each,
    names: each.names.filter(({ isType }) => !isType),
  }));
  return { ...module, imports, statements: erase(module.statements) as Statement[] };
}

function erase(part: unknown): unknown {
  if (typeof part !== 'object' || part === null) return part;
  if (Array.isArray(part)) return part.map(erase);
  const node = part as Expression | Statement;
  if (node.kind === 'as' || (node.kind === 'postfix' && node.operator === '!')) return erase(node.operand);
  if (node.kind === 'interface') return { kind: 'comment' };
  const entries = Object.entries(node.kind === 'class' ? { ...node, members: runningMembers(node) } : node);
  return Object.fromEntries(entries.filter(([key]) => !TYPE_PARTS.has(key)).map(([key, value]) => [key, erase(value)]));
}

/** The comments of an overload's signatures pass to the method that has the body. */
function runningMembers({ members }: Class): Member[] {
  let carried: readonly string[] = [];
  return members.flatMap((member) => {
    if (member.kind !== 'method' && member.kind !== 'field') return member;
    if (member.modifiers.includes('abstract') || member.modifiers.includes('declare')) return [];
    const comments = [...carried, ...(member.comments ?? [])];
    const isSignature = member.kind === 'method' && !member.body;
    carried = isSignature ? comments : [];
    return isSignature
      ? []
      : { ...member, comments, modifiers: member.modifiers.filter((each) => KEPT_MODIFIERS.has(each)) };
  });
}
