// Conversions and operators: what Java does to operands before it works on them (JLS 5, 15.15 to 15.25).
import type { Obstacle } from '../obstacle.js';
import type { BinaryOperator, Position } from '../parse/tree.js';
import { WIDTHS, converted, foldBinary, foldUnary, integerOf, textOf } from './constants.js';
import { known, notUnderstood } from './refusals.js';
import { asSuper, boxed, commonSupertype, functionalMethod, isSubtype } from './relations.js';
import { stringType } from './scope.js';
import type { Expression } from './tree.js';
import * as types from './types.js';
import { BOOLEAN, DOUBLE, FLOAT, INT, LONG, type Type } from './types.js';

const mismatch = (from: Type, to: Type): Obstacle =>
  notUnderstood(`${types.qualifiedName(from)} does not convert to ${types.qualifiedName(to)}`);

function step(operand: Expression, type: Type): Expression {
  if (operand.type === type) return operand;
  const isFolded = operand.constant !== undefined && types.isNumeric(operand.type) && types.isNumeric(type);
  const constant = isFolded ? converted(operand.constant, operand.type, type) : undefined;
  return { kind: 'convert', type, at: operand.at, operand, constant };
}

/** Whether `value` is an `int` constant that a narrower type can hold. */
function fitsIn({ constant, type }: Expression, target: Type): boolean {
  if (constant === undefined || !isSubtype(type, INT) || (WIDTHS.get(target) ?? 32) >= 32) return false;
  return integerOf(converted(constant, type, target)) === integerOf(constant);
}

/** Whether Java takes type arguments that TypeScript does not: none at all, or a supertype for `? super T`. */
export function needsAssertion(from: Type, to: Type): boolean {
  if (from.kind === 'array' && to.kind === 'array') return needsAssertion(from.element, to.element);
  const view = to.kind === 'class' && !types.isRaw(to) ? asSuper(from, to.symbol) : undefined;
  if (!view || to.kind !== 'class') return false;
  const isWider = (wanted: Type, i: number): boolean =>
    wanted.kind === 'wildcard' &&
    !!wanted.lower &&
    view.arguments[i].kind === 'class' &&
    !isSubtype(view.arguments[i], wanted.lower);
  const isContainer = !to.symbol.isLibrary || to.symbol.is('java.lang.Iterable') || to.symbol.is('java.util.Map');
  return types.isRaw(view) || (isContainer && !functionalMethod(to.symbol) && to.arguments.some(isWider));
}

/** Converts a value as an assignment or a call does. */
export function convert(value: Expression, to: Type): Expression {
  const target = known(to.kind === 'wildcard' ? (to.lower ?? to.upper) : to);
  if (value.type === target) return value;
  if (target.kind === 'primitive') {
    const primitive = types.unboxed(value.type);
    if (!primitive || !(isSubtype(primitive, target) || fitsIn(value, target))) throw mismatch(value.type, target);
    return step(step(value, primitive), target);
  }
  if (value.type.kind === 'primitive') {
    const narrow = types.unboxed(target);
    const primitive = narrow && fitsIn(value, narrow) ? step(value, narrow) : value;
    if (primitive.type === types.VOID) throw mismatch(value.type, target);
    return convert(step(primitive, boxed(primitive.type)), target);
  }
  if (!isSubtype(value.type, target)) throw mismatch(value.type, target);
  const isSame =
    value.type.kind === target.kind && types.haveSameErasure(value.type, target) && !needsAssertion(value.type, target);
  return isSame || target.kind === 'open' ? value : step(value, target);
}

/** A cast (JLS 5.5). */
export function cast(value: Expression, target: Type): Expression {
  const written = (operand: Expression): Expression => {
    if (operand.kind === 'convert' && operand.type === target) return { ...operand, isWritten: true };
    const constant = types.isString(target) || target.kind === 'primitive' ? operand.constant : undefined;
    return { kind: 'convert', type: target, at: value.at, operand, constant, isWritten: true };
  };
  const checked = (type: Type): Expression => ({ kind: 'cast', type, at: value.at, operand: value });
  if (target.kind === 'primitive') {
    const primitive = types.unboxed(value.type);
    if (!primitive) return written(step(checked(boxed(target)), target));
    if ((primitive === BOOLEAN) !== (target === BOOLEAN)) throw mismatch(value.type, target);
    return written(step(step(value, primitive), target));
  }
  if (value.type.kind === 'primitive') return written(convert(value, target));
  const isGeneric = types.partsOf(target).some((part) => part.kind === 'variable') || types.partsOf(target).length > 1;
  const isPlainUpcast = isSubtype(value.type, target) && (!isGeneric || value.type.kind === 'null');
  return isPlainUpcast ? written(value) : checked(target);
}

/** The type in which an operator works on numeric operands (JLS 5.6). */
export function promotedType(...operands: readonly Type[]): Type {
  const primitives = operands.map((type) => types.unboxed(type) ?? type);
  const odd = primitives.find((type) => !types.isNumeric(type));
  if (odd) throw notUnderstood(`${types.qualifiedName(odd)} is not a number`);
  return [DOUBLE, FLOAT, LONG].find((type) => primitives.includes(type)) ?? INT;
}

/** `+`, `-`, `~` or `!`. */
export function unary(operator: '+' | '-' | '~' | '!', written: Expression, at: Position): Expression {
  const type = operator === '!' ? BOOLEAN : promotedType(written.type);
  const operand = convert(written, type);
  if (operator === '+') return cast(operand, type);
  const constant = operand.constant === undefined ? undefined : foldUnary(operator, operand.constant, type);
  return { kind: 'unary', type, at, operator, operand, constant };
}

/** Any operator with two operands. */
export function binary(operator: BinaryOperator, first: Expression, second: Expression, at: Position): Expression {
  if (operator === '+' && (types.isString(first.type) || types.isString(second.type))) return concat(first, second);
  const isEquality = operator === '==' || operator === '!=';
  const isShift = operator === '<<' || operator.startsWith('>>');
  let [left, right] = [first, second];
  if (isShift) {
    [left, right] = [convert(first, promotedType(first.type)), convert(second, promotedType(second.type))];
  } else if (!isEquality || !types.isReference(first.type) || !types.isReference(second.type)) {
    const isLogical = types.unboxed(first.type) === BOOLEAN || types.unboxed(second.type) === BOOLEAN;
    const common = isLogical ? BOOLEAN : promotedType(first.type, second.type);
    [left, right] = [convert(first, common), convert(second, common)];
  }
  const type = isEquality || (!isShift && /^[<>]/.test(operator)) ? BOOLEAN : left.type;
  const isConstant = left.constant !== undefined && right.constant !== undefined;
  const constant = isConstant ? foldBinary(operator, left.constant!, right.constant!, left.type) : undefined;
  return { kind: 'binary', type, at, operator, left, right, constant };
}

function concat(left: Expression, right: Expression): Expression {
  const isConstant = left.constant !== undefined && right.constant !== undefined;
  const constant = isConstant ? textOf(left.constant!, left.type) + textOf(right.constant!, right.type) : undefined;
  const parts = left.kind === 'concat' ? [...left.parts, right] : [left, right];
  return { kind: 'concat', type: stringType(), at: left.at, parts, constant };
}

/** The type of a `?:` or a switch expression whose results are all numbers or all booleans. */
export function primitiveResultType(results: readonly Expression[]): Type | undefined {
  const primitives = results.map(({ type }) => types.unboxed(type));
  if (primitives.includes(undefined)) return undefined;
  if (results.every(({ type }) => types.haveSameErasure(type, results[0].type))) return results[0].type;
  if (primitives.includes(BOOLEAN)) return primitives.every((type) => type === BOOLEAN) ? BOOLEAN : undefined;
  const holdsAll = (narrow: Type): boolean =>
    primitives.includes(narrow as types.Primitive) &&
    results.every((each, i) => isSubtype(primitives[i]!, narrow) || (each.type === INT && fitsIn(each, narrow)));
  return [types.BYTE, types.SHORT, types.CHAR].find(holdsAll) ?? promotedType(...(primitives as Type[]));
}

/** The type of a `?:` or a switch expression that stands alone. */
export function resultType(results: readonly Expression[]): Type {
  return primitiveResultType(results) ?? results.map(({ type }) => boxed(type)).reduce(commonSupertype, types.NULL);
}
