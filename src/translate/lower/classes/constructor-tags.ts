// A JavaScript class has one constructor, which tells Java's apart by their arguments. One that it could not tell from
// another takes a tag first: `new Counter(Counter.ofLong, 5)`.
import type { ClassSymbol, MethodSymbol } from '../../resolve/symbols.js';
import { NEVER } from '../analysis/nulls.js';
import { suffixOf, unusedName } from '../member-names.js';
import type { Program } from '../program.js';
import { areDistinct, kindOf } from '../runtime-kinds.js';

/** The parameter by which two overloads of one arity are told apart, or -1. A null can stand for only one of them. */
export function tellingParameter(a: MethodSymbol, b: MethodSymbol, { nulls }: Program, isCertain: boolean): number {
  const isDistinct = (i: number): boolean => areDistinct(kindOf(a.parameters[i]), kindOf(b.parameters[i]), isCertain);
  const nullCount = (i: number): number => [a, b].filter((method) => nulls.ofParameter(method, i) > NEVER).length;
  const candidates = a.parameters
    .map((_, i) => i)
    .filter(isDistinct)
    .sort((i, k) => nullCount(i) - nullCount(k));
  return candidates.length > 0 && !(isCertain && nullCount(candidates[0]) === 2) ? candidates[0] : -1;
}

export const constructorsOf = (symbol: ClassSymbol, { selection }: Program): MethodSymbol[] =>
  symbol.constructors.filter((method) => selection.members.has(method));

/** The name of the static field that is a constructor's tag, if it needs one. */
export function tagOf(constructor: MethodSymbol, program: Program): string | undefined {
  const all = constructorsOf(constructor.owner, program);
  const untagged: MethodSymbol[] = [];
  const tags = new Map<MethodSymbol, string>();
  for (const method of all) {
    const rivals = untagged.filter(({ parameters }) => parameters.length === method.parameters.length);
    const isTaken = (name: string): boolean =>
      [...tags.values()].includes(name) || method.owner.members.some((member) => member.name === name);
    if (rivals.every((rival) => tellingParameter(method, rival, program, true) >= 0)) untagged.push(method);
    else tags.set(method, unusedName(`of${suffixOf(method, all)}`, isTaken));
  }
  return tags.get(constructor);
}
