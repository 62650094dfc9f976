// The values of constant expressions (JLS 15.29).
import { doubleToString, floatToString } from '../../util/lang/decimal.js';
import { intValue, longValue, floatValue } from '../../util/lang/numbers.js';
import type { BinaryOperator, Constant } from '../parse/tree.js';
import { BYTE, CHAR, DOUBLE, FLOAT, INT, LONG, SHORT, type Type, isFloating } from './types.js';

/** The number of bits in each integral type. */
export const WIDTHS: ReadonlyMap<Type, number> = new Map([
  [BYTE, 8],
  [SHORT, 16],
  [CHAR, 16],
  [INT, 32],
  [LONG, 64],
]);

/** The value of an integral constant, a `char` included. */
export const integerOf = (value: Constant): bigint => BigInt(typeof value === 'string' ? value.charCodeAt(0) : value);

function ofType(value: bigint, type: Type): Constant {
  if (type === CHAR) return String.fromCharCode(Number(value & 0xffffn));
  const wrapped = BigInt.asIntN(WIDTHS.get(type)!, value);
  return type === LONG ? wrapped : Number(wrapped);
}

/** A numeric constant after a conversion between primitives. */
export function converted(value: Constant, from: Type, to: Type): Constant {
  if (isFloating(from)) {
    const number = value as number;
    if (isFloating(to)) return to === FLOAT ? Math.fround(number) : number;
    return to === LONG ? longValue(number) : ofType(BigInt(intValue(number)), to);
  }
  const integer = integerOf(value);
  return to === FLOAT ? floatValue(integer) : to === DOUBLE ? Number(integer) : ofType(integer, to);
}

/** A constant as string concatenation writes it. */
export function textOf(value: Constant, type: Type): string {
  if (!isFloating(type)) return String(value);
  return type === FLOAT ? floatToString(value as number) : doubleToString(value as number);
}

/** The result of `-`, `~` or `!`. */
export function foldUnary(operator: string, value: Constant, type: Type): Constant {
  if (operator === '!') return !value;
  if (isFloating(type)) return -value;
  return ofType(operator === '-' ? -integerOf(value) : ~integerOf(value), type);
}

function compare(operator: BinaryOperator, a: Constant, b: Constant): boolean | undefined {
  const results = { '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b, '==': a === b, '!=': a !== b };
  return operator in results ? results[operator as keyof typeof results] : undefined;
}

function foldIntegers(operator: BinaryOperator, a: bigint, b: bigint, width: number): bigint | undefined {
  const shift = b & BigInt(width - 1);
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return b === 0n ? undefined : a / b;
    case '%':
      return b === 0n ? undefined : a % b;
    case '<<':
      return a << shift;
    case '>>':
      return a >> shift;
    case '>>>':
      return BigInt.asUintN(width, a) >> shift;
    case '&':
      return a & b;
    case '|':
      return a | b;
    default:
      return a ^ b;
  }
}

/** The result of an operator whose left operand has `type`. A division by zero has none. */
export function foldBinary(operator: BinaryOperator, a: Constant, b: Constant, type: Type): Constant | undefined {
  const comparison = compare(operator, a, b);
  if (comparison !== undefined) return comparison;
  if (typeof a === 'boolean') return operator === '^' ? a !== b : operator.includes('&') ? a && b : a || b;
  if (isFloating(type)) {
    const [x, y] = [a as number, b as number];
    const result = { '+': x + y, '-': x - y, '*': x * y, '/': x / y, '%': x % y }[operator as '+'];
    return type === FLOAT ? Math.fround(result) : result;
  }
  const result = foldIntegers(operator, integerOf(a), integerOf(b), WIDTHS.get(type)!);
  return result === undefined ? undefined : ofType(result, type);
}
