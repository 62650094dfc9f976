// Java's integer arithmetic. Each operand is asked for only as many low bits as its result shows, and a value is wrapped
// only if its range can leave its type. So `(b & 0xff) + 1` stays as it is, and `a + b` becomes `(a + b) | 0`.
import type * as Js from '../../print/tree.js';
import { WIDTHS, integerOf } from '../../resolve/constants.js';
import type { Binary, Conversion, Expression, Unary } from '../../resolve/tree.js';
import { BYTE, CHAR, INT, LONG, SHORT, type Type, isFloating } from '../../resolve/types.js';
import { rangeOf } from '../analysis/bounds.js';
import {
  INT_RANGE,
  type Range,
  bitLength,
  combine,
  isWithin,
  negated,
  point,
  rangeOfType,
  signed,
  union,
  unsigned,
  wrapped,
} from '../analysis/ranges.js';
import { isReassigned, lifeOf } from '../analysis/variables.js';
import type { Frame } from '../frame.js';
import * as js from '../js.js';

/** An integer in JavaScript, and the range that it has there. */
export interface Integer {
  readonly code: Js.Expression;
  readonly range: Range;
  /** JavaScript gives -0 for `-4 % 2`, which shows only once it leaves the integers. */
  readonly mayBeMinusZero?: boolean;
}

/** More bits than any type has: the value itself is needed. */
export const EXACT = 65;

/** What a variable of type `byte` may hold. */
const ANY_BYTE: Range = { min: -128n, max: 255n };
/** Sums of these stay far from the end of a double's integers. */
const SMALL = signed(44);

const has = (range: Range, value: bigint): boolean => range.min <= value && value <= range.max;

export const isIntegral = (type: Type): boolean => WIDTHS.has(type);

/** Whether this file works out an expression, rather than reading it as it is. */
export function isArithmetic(value: Expression): boolean {
  if (!isIntegral(value.type)) return false;
  if (value.kind === 'convert') return value.operand.type.kind === 'primitive' && value.operand.type !== value.type;
  return (
    value.kind === 'binary' ||
    value.kind === 'unary' ||
    (value.type !== CHAR && (value.kind === 'literal' || value.kind === 'conditional'))
  );
}

/** An integer whose low `bits` are those of `value`. A `char` gives its code. */
export function integer(value: Expression, frame: Frame, bits: number = EXACT): Integer {
  const width = WIDTHS.get(value.type)!;
  const result = congruent(value, frame, Math.min(bits, width));
  return bits <= width || isWithin(result.range, rangeOfType(value.type))
    ? result
    : wrap(result.code, value.type, frame);
}

/** An integral value in the form in which variables hold it. */
export function stored(value: Expression, frame: Frame): Js.Expression {
  if (value.type === CHAR) {
    if (value.constant !== undefined && value.kind === 'convert' && value.operand.kind === 'literal')
      return js.constant(value.constant);
    return frame.module.call('js.String.fromCharCode', integer(value, frame, 16).code);
  }
  const { code, range, mayBeMinusZero } = integer(value, frame, value.type === BYTE ? 8 : EXACT);
  if (value.type === BYTE && (mayBeMinusZero || !isWithin(range, ANY_BYTE)))
    return js.binary(code, '&', hex(0xffn, INT));
  return mayBeMinusZero ? js.binary(code, '|', js.number(0)) : code;
}

const hex = (value: bigint, type: Type): Js.Expression => ({
  kind: 'literal',
  text: `0x${value.toString(16)}${type === LONG ? 'n' : ''}`,
});

function wrap(code: Js.Expression, type: Type, { module }: Frame): Integer {
  const range = rangeOfType(type);
  if (type === LONG) return { code: module.call('js.BigInt.asIntN', js.number(64), code), range };
  if (type === BYTE) return { code: module.call('signedByte', code), range };
  if (type === SHORT) return { code: js.binary(js.binary(code, '<<', js.number(16)), '>>', js.number(16)), range };
  return { code: type === CHAR ? js.binary(code, '&', hex(0xffffn, INT)) : js.binary(code, '|', js.number(0)), range };
}

/** As `integer`, for no more bits than the type has, so that nothing needs wrapping. */
function congruent(value: Expression, frame: Frame, bits: number): Integer {
  if (value.kind === 'convert' && value.operand.type === value.type) return congruent(value.operand, frame, bits);
  if (!isArithmetic(value)) return read(value, frame);
  switch (value.kind) {
    case 'literal':
      return literal(value.text, integerOf(value.constant!), value.type);
    case 'unary':
      return unary(value, frame, bits);
    case 'binary':
      return binary(value, frame, bits);
    case 'conditional': {
      const test = frame.value(value.condition);
      const [then, otherwise] = [value.then, value.otherwise].map((each) => congruent(each, frame, bits));
      const code: Js.Expression = { kind: 'conditional', test, then: then.code, otherwise: otherwise.code };
      return {
        code,
        range: union(then.range, otherwise.range),
        mayBeMinusZero: then.mayBeMinusZero || otherwise.mayBeMinusZero,
      };
    }
    default:
      return conversion(value as Conversion, frame, bits);
  }
}

/** Whether a byte comes straight from an array, and so is from 0 to 255. */
function isFromArray(value: Expression): boolean {
  if (value.kind === 'current') return isFromArray(value.target);
  if (value.kind !== 'local' || isReassigned(value.variable)) return value.kind === 'index';
  const { initial, source } = lifeOf(value.variable);
  return initial ? isFromArray(initial) : source?.type.kind === 'array' && source.type.element === BYTE;
}

function read(value: Expression, frame: Frame): Integer {
  const [code, range] = [frame.value(value), rangeOf(value)];
  if (value.type === CHAR) return { code: js.call(js.member(code, 'charCodeAt'), js.number(0)), range };
  return { code, range: value.type !== BYTE || range.min >= 0n ? range : isFromArray(value) ? unsigned(8) : ANY_BYTE };
}

/** Keeps the base in which a number was written. */
function literal(text: string, value: bigint, type: Type): Integer {
  const digits = text
    .toLowerCase()
    .replace(/l$/, '')
    .replace(/^0_*(?=\d)/, '0o')
    .replace(/_+/g, '_');
  const written =
    /^\d/.test(digits) && (value >= 0n || /^0[box]/.test(digits)) ? BigInt(digits.replaceAll('_', '')) : undefined;
  if (written === undefined) return { code: js.number(type === LONG ? value : Number(value)), range: point(value) };
  return { code: { kind: 'literal', text: type === LONG ? `${digits}n` : digits }, range: point(written) };
}

function unary({ operator, operand, type, constant }: Unary, frame: Frame, bits: number): Integer {
  const isPlainNumber = operator === '-' && operand.kind === 'literal' && integerOf(operand.constant!) <= 0n;
  if (isPlainNumber) return literal('', integerOf(constant!), type);
  const { code, range } = integer(operand, frame, bits);
  const seen = operator === '~' && type === INT ? wrapped(range, INT) : range;
  return {
    code: js.prefix(operator, code),
    range: negated(operator, seen),
    mayBeMinusZero: operator === '-' && type === INT && has(range, 0n),
  };
}

function conversion({ operand, type }: Conversion, frame: Frame, bits: number): Integer {
  const { module } = frame;
  if (isFloating(operand.type)) {
    return {
      code: module.call(type === LONG ? 'longValue' : 'intValue', frame.value(operand)),
      range: rangeOfType(type === LONG ? LONG : INT),
    };
  }
  const source = integer(operand, frame, bits);
  const { code, range } = source;
  if ((operand.type === LONG) === (type === LONG)) return source;
  if (type === LONG) {
    const digits = code.kind === 'prefix' && code.operator === '-' ? code.operand : code;
    if (digits.kind !== 'literal') return { code: module.call('js.BigInt', code), range };
    const long: Js.Expression = { kind: 'literal', text: `${digits.text}n` };
    return { code: digits === code ? long : js.prefix('-', long), range };
  }
  if (isWithin(range, SMALL)) return { code: module.call('js.Number', code), range };
  if (bits > 16)
    return { code: module.call('js.Number', module.call('js.BigInt.asIntN', js.number(32), code)), range: INT_RANGE };
  const mask = unsigned(bits > 8 ? 16 : 8);
  return { code: module.call('js.Number', js.binary(code, '&', hex(mask.max, LONG))), range: mask };
}

function binary(value: Binary, frame: Frame, bits: number): Integer {
  const { operator, type } = value;
  if (operator === '/' || operator === '%') return division(value, frame);
  if (operator.length > 1) return shift(value, frame, bits);
  const masked = ({ constant }: Expression): number => {
    const mask = operator === '&' && constant !== undefined ? integerOf(constant) : -1n;
    return mask < 0n ? bits : Math.min(bits, Math.max(bitLength(mask), 1));
  };
  const [left, right] = [
    integer(value.left, frame, masked(value.right)),
    integer(value.right, frame, masked(value.left)),
  ];
  const code = js.binary(left.code, operator, right.code);
  if (type === LONG) return { code, range: combine(operator, left.range, right.range, 64) };
  if ('&|^'.includes(operator))
    return { code, range: wrapped(combine(operator, wrapped(left.range, INT), wrapped(right.range, INT), 32), INT) };
  const range = combine(operator, left.range, right.range, 32);
  if (operator !== '*')
    return isWithin(range, signed(52)) ? { code, range, mayBeMinusZero: left.mayBeMinusZero } : wrap(code, INT, frame);
  if (!isWithin(range, SMALL))
    return { code: frame.module.call('js.Math.imul', left.code, right.code), range: INT_RANGE };
  const givesMinusZero = (a: Integer, b: Integer): boolean =>
    !!a.mayBeMinusZero || (has(a.range, 0n) && b.range.min < 0n);
  return { code, range, mayBeMinusZero: givesMinusZero(left, right) || givesMinusZero(right, left) };
}

function division({ operator, type, ...operands }: Binary, frame: Frame): Integer {
  const [left, right] = [integer(operands.left, frame), integer(operands.right, frame)];
  const range = combine(operator, left.range, right.range, WIDTHS.get(type)!);
  if (has(right.range, 0n))
    return {
      code: frame.module.call(operator === '/' ? 'divide' : 'remainder', left.code, right.code),
      range: wrapped(range, type),
    };
  const code = js.binary(left.code, operator, right.code);
  if (type === LONG) return { code, range };
  const mayBeMinusZero = left.mayBeMinusZero || left.range.min < 0n || right.range.min < 0n;
  if (operator === '%') return { code, range, mayBeMinusZero };
  return mayBeMinusZero
    ? { code: wrap(code, INT, frame).code, range: wrapped(range, INT) }
    : { code: frame.module.call('js.Math.trunc', code), range };
}

/** The distance of a shift, as the left operand's type takes it. */
function distanceOf(distance: Expression, type: Type, frame: Frame): Integer {
  const limit = unsigned(type === LONG ? 6 : 5);
  if (distance.kind === 'literal') return literal('', integerOf(distance.constant!) & limit.max, type);
  const { code, range } = integer(distance, frame, 6);
  // JavaScript's own shifts of numbers take the low five bits, as Java's do.
  if (type === INT && distance.type === INT) return { code, range };
  const masked = isWithin(range, limit)
    ? { code, range }
    : { code: js.binary(code, '&', js.number(distance.type === LONG ? limit.max : Number(limit.max))), range: limit };
  return type === distance.type
    ? masked
    : { ...masked, code: frame.module.call(type === LONG ? 'js.BigInt' : 'js.Number', masked.code) };
}

function shift({ operator, type, left: operand, right }: Binary, frame: Frame, bits: number): Integer {
  const width = WIDTHS.get(type)!;
  const places = right.constant === undefined ? undefined : Number(integerOf(right.constant) & BigInt(width - 1));
  const wanted = operator === '<<' ? Math.max(bits - (places ?? 0), 1) : bits + (places ?? width);
  // A `bigint` has no fixed width, so the bits that a shift brings in from the left must be made right first.
  const bringsIn = type === LONG && wanted > width;
  let left = integer(operand, frame, bringsIn && operator === '>>' ? EXACT : Math.min(wanted, width));
  if (bringsIn && operator === '>>>' && !isWithin(left.range, unsigned(64))) {
    left = { code: frame.module.call('js.BigInt.asUintN', js.number(64), left.code), range: unsigned(64) };
  }
  const distance = distanceOf(right, type, frame);
  const written = type === LONG && operator === '>>>' ? '>>' : operator;
  const code = js.binary(left.code, written, distance.code);
  if (type === LONG) return { code, range: combine(written, left.range, distance.range, 64) };
  const range = combine(operator, wrapped(left.range, INT), distance.range, 32);
  return { code, range: operator === '<<' ? wrapped(range, INT) : range };
}
