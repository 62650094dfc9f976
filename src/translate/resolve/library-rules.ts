// Finds the row for a use of the library.
import type { Argument, ClassRow, Row, Rule, Use } from '../library/rows.js';
import { rowOf } from '../library/table.js';
import { Obstacle } from '../obstacle.js';
import { classesOf, functionalMethod, sameSignatureIn } from './relations.js';
import type { ClassSymbol, FieldSymbol, MethodSymbol } from './symbols.js';
import type { Call, ConstructorCall, Expression, FieldAccess, New } from './tree.js';
import { type Type, qualifiedName } from './types.js';
import { unconverted } from './walk.js';

/** A call, a `new` or a field's access. */
export type MemberUse = Call | New | ConstructorCall | FieldAccess;

/** What a row may ask about the code around a use. */
export interface Surroundings extends Pick<Use, 'isAndroid' | 'hasOwnProvider' | 'insertsProvider'> {
  mayBeNull(value: Expression): boolean;
}

/** For questions whose answer does not depend on the code around. */
export const ANYWHERE: Surroundings = { isAndroid: false, hasOwnProvider: true, mayBeNull: () => true };

export const memberOf = (use: MemberUse): MethodSymbol | FieldSymbol => (use.kind === 'field' ? use.field : use.method);

export const classRowOf = (symbol: ClassSymbol): ClassRow | undefined =>
  symbol.isLibrary ? rowOf(symbol.name) : undefined;

export function classIs(symbol: ClassSymbol, quality: 'type' | 'plain' | 'function'): boolean {
  return classRowOf(symbol)?.is?.includes(quality) ?? false;
}

/** Whether the values of a type are plain functions. */
export const isFunctionType = (type: Type): boolean => classesOf(type).some((symbol) => classIs(symbol, 'function'));

const sameKeys = new WeakMap<ClassRow, ReadonlySet<string>>();

function entryOf(row: ClassRow, key: string): Row | undefined {
  if (row.members && Object.hasOwn(row.members, key)) return row.members[key];
  if (!sameKeys.has(row)) sameKeys.set(row, new Set(row.same?.split(/\s+/)));
  return sameKeys.get(row)!.has(key) ? {} : undefined;
}

/** The row of a member, as a member of `through`, and the class that has it. */
export function findRow(
  member: MethodSymbol | FieldSymbol,
  through: ClassSymbol,
): { row: Row; home: ClassSymbol } | undefined {
  const versions = member.kind === 'method' ? sameSignatureIn(through, member) : [member];
  for (const home of member.name === 'new' ? [through] : through.ancestors) {
    const classRow = classRowOf(home);
    const inHome = versions.filter(({ owner }) => home.ancestors.has(owner));
    if (!classRow || inHome.length === 0) continue;
    if (home.name === 'java.lang.Object' && !behavesAsObject(versions[0], through)) return undefined;
    const keys = [...inHome.map((each) => (each.kind === 'method' ? each.key : each.name)), member.name];
    const row = keys.map((key) => entryOf(classRow, key)).find((entry) => entry !== undefined);
    if (row !== undefined) return { row, home };
  }
  return undefined;
}

/** `Object`'s rows know nothing of what a class of the library does in their place. */
function behavesAsObject(member: MethodSymbol | FieldSymbol, through: ClassSymbol): boolean {
  const isAnyObject = ['java.io.Serializable', 'java.lang.Comparable'].includes(through.name);
  const hidesText = member.name === 'toString' && through.isLibrary && through.isInterface && !isAnyObject;
  return !hidesText && (member.owner.name === 'java.lang.Object' || member.owner.isInterface);
}

/** The arguments as they were written, with varargs one by one. */
export function writtenArguments(use: MemberUse): Expression[] {
  if (use.kind === 'field') return [];
  const last = use.arguments[use.arguments.length - 1];
  return (
    use.isSpread && last.kind === 'array' ? [...use.arguments.slice(0, -1), ...last.elements] : use.arguments
  ).map(unconverted);
}

function describe(value: Expression, surroundings: Surroundings, namesClass: boolean = false): Argument {
  const field =
    value.kind === 'field' && value.field.owner.isLibrary ? `${value.field.owner.name}.${value.field.name}` : undefined;
  return {
    type: qualifiedName(value.type),
    constant: value.constant,
    field,
    mayBeNull: surroundings.mayBeNull(value),
    namesClass,
  };
}

/** The rule for one use of a member of the library, or why there is none. */
export function ruleOf(use: MemberUse, surroundings: Surroundings): (Rule & { readonly home: ClassSymbol }) | Obstacle {
  const member = memberOf(use);
  const receiver = 'receiver' in use ? use.receiver : undefined;
  const through =
    (receiver && classesOf(receiver.type).find(({ ancestors }) => ancestors.has(member.owner))) ?? member.owner;
  const isInvocation = classIs(through, 'function') && functionalMethod(through) === member;
  const found = isInvocation ? { row: '$this($all)', home: through } : findRow(member, through);
  if (!found) {
    const shown = through.isLibrary ? through : member.owner;
    const name = member.kind === 'field' ? member.name : member.key;
    const whole = member.name === 'new' ? `new ${shown.name}${name.slice(3)}` : `${shown.name}.${name}`;
    return new Obstacle(`${whole} has no translation. Port this member by hand`);
  }
  const { row, home } = found;
  const named = use.kind === 'field' ? undefined : use.namedClasses;
  const chosen =
    typeof row === 'function'
      ? row({
          isAndroid: surroundings.isAndroid,
          hasOwnProvider: surroundings.hasOwnProvider,
          insertsProvider: surroundings.insertsProvider,
          receiver: receiver && describe(receiver, surroundings),
          arguments: writtenArguments(use).map((value, i) => describe(value, surroundings, !!named?.[i])),
        })
      : row;
  if (typeof chosen === 'string') return { to: chosen, home };
  return 'refusal' in chosen ? new Obstacle(chosen.refusal) : { ...chosen, home };
}

/** Whether a use of the library changes nothing and cannot throw. */
export function isInert(use: MemberUse): boolean {
  const rule = ruleOf(use, ANYWHERE);
  return !(rule instanceof Obstacle) && (rule.inert === true || (use.kind === 'field' && use.field.isFinal));
}

/** Whether a class of the sources can extend or implement one of the library. */
export function isExtensible(symbol: ClassSymbol): boolean {
  if (!symbol.isLibrary || ['java.lang.Object', 'java.lang.Enum'].includes(symbol.name) || classIs(symbol, 'function'))
    return true;
  const isMarker =
    symbol.isInterface &&
    [...symbol.ancestors].every((each) => !each.isInterface || each.members.every(({ kind }) => kind === 'field'));
  const row = classRowOf(symbol);
  // An exception adds nothing to its superclass but a name.
  return isMarker || !!row?.overrides || (!!row?.as && symbol.is('java.lang.Throwable'));
}
