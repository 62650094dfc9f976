// Chooses among methods of one name (JLS 15.12.2).
import type * as Syntax from '../parse/tree.js';
import { known, notUnderstood } from './refusals.js';
import { bindingsOf, functionalMethod, isAssignable, isSubtype } from './relations.js';
import type { MethodSymbol } from './symbols.js';
import type { Expression } from './tree.js';
import * as types from './types.js';
import type { Type } from './types.js';

/** A method, with its types as the receiver gives them. */
export interface Candidate {
  readonly method: MethodSymbol;
  readonly parameters: readonly Type[];
  readonly result: Type;
}

/** An argument before a method is chosen. A lambda or a method reference has no `value` until it has a target. */
export interface Argument {
  readonly syntax?: Syntax.Expression;
  readonly value?: Expression;
  /** Whether a lambda or a method reference can take this many arguments. */
  takes?(count: number): boolean;
}

/** The chosen method, and the type that each argument goes to. */
export interface Choice extends Candidate {
  readonly targets: readonly Type[];
  readonly isSpread: boolean;
}

function targetsOf({ parameters, method }: Candidate, count: number, isSpread: boolean): readonly Type[] | undefined {
  if (!isSpread) return parameters.length === count ? parameters : undefined;
  const last = parameters[parameters.length - 1];
  if (!method.declaration.isVarargs || last.kind !== 'array' || count < parameters.length - 1) return undefined;
  return Array.from({ length: count }, (_, i) => (i < parameters.length - 1 ? parameters[i] : last.element));
}

/** Whether a lambda has the shape of a functional interface's method. Its body's types play no part yet. */
function fitsShape({ syntax, takes }: Argument, target: Type): boolean {
  if (target.kind === 'missing') return true;
  const method = target.kind === 'class' ? functionalMethod(target.symbol) : undefined;
  if (!method || !takes!(method.parameters.length)) return false;
  if (syntax?.kind !== 'lambda') return true;
  const { body } = syntax;
  const isVoid = method.result === types.VOID;
  if (body.kind !== 'block') return !isVoid || ['call', 'new', 'assign', 'step'].includes(body.kind);
  const exit = firstReturnIn(body);
  if (exit) return isVoid === !exit.value;
  return isVoid || !['expression', 'variables', 'forEach', undefined].includes(body.statements.at(-1)?.kind);
}

function firstReturnIn(syntax: object): { readonly value?: Syntax.Expression } | undefined {
  const { kind } = syntax as Syntax.Statement | Syntax.Expression;
  if (kind === 'return') return syntax;
  if (kind === 'lambda' || kind === 'class') return undefined;
  return Object.values(syntax)
    .map((part) => (typeof part === 'object' && part ? firstReturnIn(part) : undefined))
    .find(Boolean);
}

/** Whether type arguments rule a value out, as `List<String>` is for `List<Integer>`. */
function contradicts(type: Type, target: Type): boolean {
  if (type.kind !== 'class' || target.kind !== 'class' || type.symbol !== target.symbol || types.isRaw(type))
    return false;
  const given = [...bindingsOf(type).values()];
  return target.arguments.some(
    (wanted, i) => wanted.kind === 'class' && given[i].kind === 'class' && wanted.symbol !== given[i].symbol,
  );
}

function accepts(target: Type, argument: Argument, mayBox: boolean, isLone: boolean): boolean {
  const { value } = argument;
  if (!value) return fitsShape(argument, target);
  if (!isLone && !types.isOpen(value.type) && contradicts(value.type, target)) return false;
  return mayBox ? isAssignable(value.type, target) : isSubtype(value.type, target);
}

/** The one method that Java calls with these arguments. */
export function chooseOverload(name: string, candidates: readonly Candidate[], operands: readonly Argument[]): Choice {
  const describe = (): string =>
    `${name}(${operands.map(({ value }) => (value ? types.simpleName(value.type) : 'a lambda')).join(', ')})`;
  const isLone = candidates.length === 1;
  for (const phase of ['strict', 'boxing', 'varargs']) {
    const isSpread = phase === 'varargs';
    const applicable = candidates.flatMap((candidate): Choice[] => {
      const targets = targetsOf(candidate, operands.length, isSpread);
      const fits = targets?.every((target, i) => accepts(target, operands[i], phase !== 'strict', isLone));
      return fits ? [{ ...candidate, targets: targets!, isSpread }] : [];
    });
    const best = applicable.filter((one) => applicable.every((other) => isAsSpecific(one, other, operands)));
    if (best.length > 0) return best.find(({ method }) => !method.isAbstract) ?? best[0];
    if (applicable.length > 0) throw notUnderstood(`${describe()} could be several methods`);
  }
  for (const { parameters } of candidates) parameters.forEach((type) => isLone && known(type));
  throw notUnderstood(`No method ${describe()} is known`);
}

/** JLS 15.12.2.5. */
function isAsSpecific(one: Choice, other: Choice, operands: readonly Argument[]): boolean {
  const count = Math.max(one.targets.length, ...(one.isSpread ? [one.parameters.length, other.parameters.length] : []));
  const [own, theirs] = [targetsOf(one, count, one.isSpread)!, targetsOf(other, count, one.isSpread)!];
  const resultOf = (type: Type): Type | undefined =>
    type.kind === 'class' ? functionalMethod(type.symbol)?.result : undefined;
  // For `() -> next()`, a function with a result is better than one with none.
  const keepsResult = (i: number): boolean => {
    const syntax = operands[i]?.syntax;
    const isBare = syntax?.kind === 'lambda' && syntax.parameters.length === 0 && syntax.body.kind !== 'block';
    return isBare && resultOf(theirs[i]) === types.VOID && resultOf(own[i]) !== types.VOID;
  };
  return own.every((type, i) => isSubtype(type, theirs[i]) || keepsResult(i));
}
