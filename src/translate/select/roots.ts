// The members that were asked for.
import { nodesOf } from '../resolve/bodies.js';
import type { ClassSymbol, MemberSymbol } from '../resolve/symbols.js';
import { qualifiedName } from '../resolve/types.js';
import { mentionsOf } from './mentions.js';

const CRYPTOGRAPHY =
  /^(javax\.crypto|java\.security|org\.(bouncy|spongy)castle|cn\.hutool\.crypto)\.|\.(Digest|Hmac)Utils$/;

/** How many files away a method's cryptography may be. Each further step can mean reading much of a large project. */
const FARTHEST_CALL = 2;

/** Classes with all their member classes. */
export const withMemberClasses = (classes: readonly ClassSymbol[]): ClassSymbol[] =>
  classes.flatMap((symbol) => [symbol, ...withMemberClasses(symbol.memberClasses)]);

function namesCryptography(member: MemberSymbol): boolean {
  const { owner } = member;
  const { imports } = owner.unit!;
  const isSpi = (symbol: ClassSymbol): boolean => symbol.isLibrary && CRYPTOGRAPHY.test(symbol.name);
  const hasCryptoWildcard =
    owner.unit!.isSnippet || imports.some((each) => each.isWildcard && CRYPTOGRAPHY.test(`${each.name}.`));
  const meaningsOf = (name: string): string[] => {
    const field = owner.field(name);
    const imported = imports.filter((each) => each.name.endsWith(`.${name}`)).map((each) => each.name);
    const found = hasCryptoWildcard && /^[A-Z]/.test(name) ? [qualifiedName(owner.scope.namedType(name))] : [];
    return [name, ...imported, ...found, ...(field ? [qualifiedName(field.type)] : [])];
  };
  const { names, ownCalls } = mentionsOf(member);
  if ([...names, ...ownCalls].some((name) => meaningsOf(name).some((meaning) => CRYPTOGRAPHY.test(meaning))))
    return true;
  return !member.isStatic && !owner.is('java.lang.Throwable') && [...owner.ancestors].some(isSpi);
}

function usesCryptography(member: MemberSymbol, steps: number): boolean {
  if (namesCryptography(member)) return true;
  return nodesOf(member).some((node) => {
    if (!('method' in node)) return false;
    const { owner } = node.method;
    return owner.isLibrary ? CRYPTOGRAPHY.test(owner.name) : steps > 0 && usesCryptography(node.method, steps - 1);
  });
}

/** The methods that use cryptography and their public callers, with the constructors that they need to be called. */
export function cryptographicRoots(classes: readonly ClassSymbol[]): MemberSymbol[] {
  const code = classes.flatMap(({ members }) => members.filter(({ kind }) => kind === 'method'));
  const direct = new Set(code.filter((member) => usesCryptography(member, 0)));
  const callers = new Set([...direct, ...code.filter((member) => usesCryptography(member, FARTHEST_CALL))]);
  for (const callee of callers) {
    for (const member of code) {
      const { names, calls, ownCalls } = mentionsOf(member);
      const mayCall =
        member.owner === callee.owner
          ? ownCalls.has(callee.name)
          : calls.has(callee.name) && names.has(callee.owner.written.name);
      if (mayCall) callers.add(member);
    }
  }
  const isPublic = (member: MemberSymbol): boolean => member.kind === 'method' && !member.isPrivate;
  const roots = [...callers].filter((member) => direct.has(member) || isPublic(member));
  return [...roots, ...roots.flatMap((member) => (member.isStatic ? [] : member.owner.constructors.filter(isPublic)))];
}
