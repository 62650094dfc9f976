// What a member's source mentions, read from its syntax alone. This works for a member that cannot be resolved.
import type * as Syntax from '../parse/tree.js';
import type { MemberSymbol } from '../resolve/symbols.js';

/** The names in a piece of source. */
export interface Mentions {
  /** Variables, fields and classes. A qualified name is there whole, and part by part. */
  readonly names: ReadonlySet<string>;
  readonly calls: ReadonlySet<string>;
  /** The methods that are called with nothing before their name, or with the name of the member's own class. */
  readonly ownCalls: ReadonlySet<string>;
  readonly assigns: boolean;
}

const cache = new WeakMap<MemberSymbol, Mentions>();

function dotted(node: Syntax.Expression): string | undefined {
  return node.kind === 'name' ? node.name : node.kind === 'select' ? `${dotted(node.target)}.${node.name}` : undefined;
}

/** What a member's declaration mentions. */
export function mentionsOf(member: MemberSymbol): Mentions {
  if (cache.has(member)) return cache.get(member)!;
  const found = { names: new Set<string>(), calls: new Set<string>(), ownCalls: new Set<string>(), assigns: false };
  const pending: object[] = [member.declaration];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = next as Syntax.Expression | Syntax.NamedType;
    if (node.kind === 'name' || node.kind === 'named' || node.kind === 'select') found.names.add(node.name);
    if (node.kind === 'select') found.names.add(dotted(node)!);
    if (node.kind === 'assign' || node.kind === 'step') found.assigns = true;
    if (node.kind === 'call' || node.kind === 'reference') {
      found.calls.add(node.name);
      if (!node.target || node.target.kind === 'this' || dotted(node.target) === member.owner.written.name)
        found.ownCalls.add(node.name);
    }
    for (const part of Object.values(next)) if (typeof part === 'object' && part) pending.push(part);
  }
  cache.set(member, found);
  return found;
}

/** A member, and the methods of its class that it may call, near or far. */
export function withOwnCallees(member: MemberSymbol): Set<MemberSymbol> {
  const reached = new Set([member]);
  for (const each of reached) {
    for (const name of mentionsOf(each).ownCalls) member.owner.methods(name).forEach((method) => reached.add(method));
  }
  return reached;
}
