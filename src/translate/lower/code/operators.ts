// Operators other than integer arithmetic: comparisons, logic, floating point and the joining of strings.
import { Obstacle } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import { integerOf, textOf } from '../../resolve/constants.js';
import { findRow } from '../../resolve/library-rules.js';
import { methodsBySignature } from '../../resolve/relations.js';
import { stringType } from '../../resolve/scope.js';
import type { Binary, Expression, Node } from '../../resolve/tree.js';
import * as types from '../../resolve/types.js';
import { descendants, unconverted } from '../../resolve/walk.js';
import { isHarmless } from '../analysis/effects.js';
import { NEVER } from '../analysis/nulls.js';
import { isWithin, unsigned } from '../analysis/ranges.js';
import type { Frame } from '../frame.js';
import * as js from '../js.js';
import { isComparedByValue, kindOf } from '../runtime-kinds.js';
import { integer, isIntegral } from './integers.js';

const STRICT: Readonly<Record<string, string>> = { '==': '===', '!=': '!==', '^': '!==' };

/** A `float` or `double` constant. */
export function floatingConstant(value: number, type: types.Type, frame: Frame): Js.Expression {
  const shortest = type === types.FLOAT && Number.isFinite(value) ? Number(textOf(value, type)) : value;
  return Object.is(shortest, value) ? js.number(value) : frame.module.call('js.Math.fround', js.number(shortest));
}

/** An operator whose result is not an integer. */
export function lowerBinary(value: Binary, frame: Frame): Js.Expression {
  const { operator, left, right, type } = value;
  if (types.isReference(left.type)) return identity(value, frame);
  if (left.type === types.BOOLEAN) return logic(value, frame);
  const [a, b] = isIntegral(left.type) ? comparedIntegers(value, frame) : [frame.value(left), frame.value(right)];
  if (operator in STRICT && value.constant !== undefined) return js.constant(value.constant);
  const code = js.binary(operator in STRICT ? widened(a, b) : a, STRICT[operator] ?? operator, b);
  return type === types.FLOAT ? frame.module.call('js.Math.fround', code) : code;
}

/** TypeScript refuses to compare two literal types that differ. */
export function widened(operand: Js.Expression, other: Js.Expression): Js.Expression {
  return js.hasLiteralType(operand) && js.hasLiteralType(other) ? js.as(operand, 'unknown') : operand;
}

function comparedIntegers({ operator, left, right }: Binary, frame: Frame): Js.Expression[] {
  const written = [left, right].map(unconverted);
  // Strings compare by their code units, as chars do.
  if (written.every(({ type }) => type === types.CHAR)) return written.map((each) => frame.value(each));
  const isByte = ({ type, constant }: Expression): boolean =>
    constant === undefined
      ? type === types.BYTE
      : BigInt.asIntN(8, integerOf(constant)) === integerOf(constant) && type !== types.LONG;
  if (!(operator in STRICT) || !written.every(isByte) || written.every(({ type }) => type !== types.BYTE)) {
    return [left, right].map((each) => integer(each, frame).code);
  }
  // Two bytes are equal if their low bits are, whatever their signs.
  return written.map((each) => {
    const { code, range } = integer(each, frame, 8);
    return isWithin(range, unsigned(8)) ? code : js.binary(code, '&', { kind: 'literal', text: '0xff' });
  });
}

function logic({ operator, left, right }: Binary, frame: Frame): Js.Expression {
  const [a, b] = [frame.value(left), frame.value(right)];
  if (operator === '&&' || operator === '||') return js.binary(a, operator, b);
  if (operator === '&' || operator === '|') {
    // To read another class's field may initialise that class.
    const initializes = (node: Node): boolean =>
      node.kind === 'field' &&
      node.field.isStatic &&
      node.constant === undefined &&
      node.field.owner !== frame.member.owner;
    if (isHarmless(right) && !descendants(right).some(initializes)) return js.binary(a, operator + operator, b);
    return frame.module.call('js.Boolean', js.binary(js.prefix('+', a), operator, js.prefix('+', b)));
  }
  const wantsSame = operator === '==';
  if (right.kind === 'literal') return right.constant === wantsSame ? a : js.not(a);
  if (left.kind === 'literal') return left.constant === wantsSame ? b : js.not(b);
  // TypeScript may know the values of both, and then refuses to compare them.
  const isOpaque = (operand: Expression): boolean =>
    operand.kind === 'call' || (operand.kind === 'binary' && !'&&||'.includes(operand.operator));
  return js.binary(isOpaque(left) || isOpaque(right) ? a : frame.module.call('js.Boolean', a), STRICT[operator], b);
}

function identity({ operator, left, right, constant }: Binary, frame: Frame): Js.Expression {
  if (constant !== undefined) return js.constant(constant);
  const [a, b] = [left, right].map(unconverted);
  if (a.type === types.NULL || b.type === types.NULL)
    return js.binary(frame.value(a.type === types.NULL ? b : a), operator, js.NULL);
  [a, b].forEach((operand) => frame.program.checkKeepsIdentity(operand.type));
  const isClass = types.isClass(a.type, 'java.lang.Class');
  if (
    isComparedByValue(a.type) ||
    isComparedByValue(b.type) ||
    (!isClass && [a, b].every(({ type }) => kindOf(type).by === 'nothing'))
  ) {
    throw new Obstacle(
      `${operator} asks whether two ${types.simpleName(a.type)} values are the same object, which JavaScript cannot tell. Use equals`,
    );
  }
  return js.binary(frame.value(a), STRICT[operator], frame.value(b));
}

/** Throws unless the text that Java makes of a value can be made here. */
export function checkPrintable({ type }: Expression): void {
  if (type.kind !== 'class' || !type.symbol.isLibrary) return;
  const [[method]] = methodsBySignature(type.symbol, 'toString').filter(([first]) => first.parameters.length === 0);
  if (!findRow(method, type.symbol))
    throw new Obstacle(`The text of a ${type.symbol.name} has no translation. Print its parts instead`);
}

/** A value in a form of which JavaScript's `+` makes the same text as Java's. */
function printable(value: Expression, frame: Frame): Js.Expression {
  const { type, constant } = value;
  if (types.isFloating(type)) {
    if (value.kind === 'literal') return js.string(textOf(constant!, type));
    return frame.module.call(type === types.FLOAT ? 'floatToString' : 'doubleToString', frame.value(value));
  }
  if (isIntegral(type) && type !== types.CHAR) return integer(value, frame).code;
  const kind = kindOf(type);
  if (type === types.NULL || (kind.by === 'typeof' && kind.tag !== 'function')) return frame.value(value);
  if (frame.isLogged) return frame.module.call('stringOf', frame.value(value));
  checkPrintable(value);
  if (type.kind === 'class' && type.symbol.isLibrary && frame.program.nulls.of(value) === NEVER) {
    const [[method]] = methodsBySignature(type.symbol, 'toString').filter(([first]) => first.parameters.length === 0);
    return frame.value({
      kind: 'call',
      type: stringType(),
      at: value.at,
      method,
      receiver: value,
      arguments: [],
      isSpread: false,
      typeArguments: [],
    });
  }
  return frame.module.call('stringOf', frame.value(value));
}

/** Strings joined with `+`. */
export function lowerConcat(parts: readonly Expression[], frame: Frame): Js.Expression {
  checkOrderOfPrinting(parts);
  const lowered = parts.map((part) => printable(part, frame));
  const isText = (part: Expression): boolean => {
    const kind = kindOf(part.type);
    return kind.by === 'typeof' && !types.isFloating(part.type)
      ? kind.tag === 'string' && frame.program.nulls.of(part) === NEVER
      : part.type !== types.NULL;
  };
  const isAppended = parts[0].kind === 'current' && isText(parts[0]);
  const [own, codes] = isAppended ? [parts.slice(1), lowered.slice(1)] : [parts, lowered];
  // A template cannot be broken over lines, so it serves where the Java has one line too.
  const isTemplate =
    own.length > 1 &&
    codes.some(({ kind }) => kind === 'string') &&
    own.some(({ kind }) => kind !== 'literal') &&
    own.every(({ at }) => at.line === own[0].at.line);
  const template: Js.Expression = {
    kind: 'template',
    parts: codes.map((code) => (code.kind === 'string' ? code.value : code)),
  };
  if (isTemplate) return isAppended ? js.binary(lowered[0], '+', template) : template;
  return js.chain('+', parts.slice(0, 2).some(isText) ? lowered : [js.string(''), ...lowered]);
}

/** Up to Java 18, an object becomes text only after the later operands have run. From 19 on, it does so before them. */
function checkOrderOfPrinting(parts: readonly Expression[]): void {
  const objects = new Set<unknown>();
  const holderOf = (value?: Expression): unknown =>
    value?.kind === 'local' ? value.variable : value?.kind === 'field' ? value.field : undefined;
  const CHANGES = /^(add|append|clear|delete|inc|insert|next|offer|poll|pop|push|put|remove|replace|reverse|set)/;
  for (const part of parts) {
    for (const node of objects.size > 0 ? descendants(part) : []) {
      if (node.kind !== 'call' || !objects.has(holderOf(node.receiver)) || !CHANGES.test(node.method.name)) continue;
      throw new Obstacle(
        'An object is printed and changed in one expression, and releases of Java differ in which comes first. Split it in two',
      );
    }
    if (holderOf(part) && 'symbol' in kindOf(part.type)) objects.add(holderOf(part));
  }
}
