// Sends each kind of expression to the code that writes it.
import { Obstacle, placed } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import { classIs } from '../../resolve/library-rules.js';
import { classesOf } from '../../resolve/relations.js';
import type { Expression } from '../../resolve/tree.js';
import { type Type, isFloating, isString, simpleName } from '../../resolve/types.js';
import { NULLABLE } from '../analysis/nulls.js';
import type { Frame } from '../frame.js';
import * as js from '../js.js';
import { kindOf } from '../runtime-kinds.js';
import { lowerArrayLiteral, lowerIndex, lowerNewArray } from './arrays.js';
import { lowerAssignment } from './assignments.js';
import { lowerCall, lowerField, lowerNew } from './calls.js';
import { lowerConversion } from './conversions.js';
import { isArithmetic, stored } from './integers.js';
import { lowerLambda } from './lambdas.js';
import { floatingConstant, lowerBinary, lowerConcat } from './operators.js';
import { returningSwitch } from './switches.js';
import { lowerCast, lowerInstanceOf } from './type-tests.js';

/** An expression whose value is used. */
export function lowerExpression(value: Expression, frame: Frame): Js.Expression {
  const code = placed(value.at, () => (isArithmetic(value) ? stored(value, frame) : lower(value, frame)));
  const { narrowing, nulls } = frame.program;
  return narrowing.reads.has(value) ? js.as(code, frame.type(value.type, nulls.of(value))) : code;
}

/** An expression that runs for its effect alone. */
export function lowerEffect(value: Expression, frame: Frame): Js.Expression {
  if (value.kind === 'call') return placed(value.at, () => lowerCall(value, frame));
  return value.kind === 'assign'
    ? placed(value.at, () => lowerAssignment(value, frame, false))
    : lowerExpression(value, frame);
}

function lower(value: Expression, frame: Frame): Js.Expression {
  switch (value.kind) {
    case 'literal':
      if (value.constant === undefined) return js.NULL;
      return isFloating(value.type)
        ? floatingConstant(value.constant as number, value.type, frame)
        : js.constant(value.constant);
    case 'local':
      return checked(frame.variables.get(value.variable)!, value, frame);
    case 'current':
      return frame.current!;
    case 'this':
      return frame.instanceOf(value.owner);
    case 'field':
      return checked(lowerField(value, frame), value, frame);
    case 'call':
      return checked(lowerCall(value, frame), value, frame);
    case 'new':
      return lowerNew(value, frame);
    case 'classLiteral':
      return classLiteral(value.subject, frame);
    case 'index':
      return lowerIndex(value, frame);
    case 'length':
      return js.member(frame.dereferenced(value.operand), 'length');
    case 'clone':
      return frame.module.call('cloneArray', frame.dereferenced(value.operand));
    case 'array':
      return lowerArrayLiteral(value, frame);
    case 'newArray':
      return lowerNewArray(value.type, value.lengths, frame);
    case 'unary':
      return value.operator === '!' ? js.not(frame.value(value.operand)) : js.prefix('-', frame.value(value.operand));
    case 'binary':
      return lowerBinary(value, frame);
    case 'concat':
      return lowerConcat(value.parts, frame);
    case 'assign':
      return lowerAssignment(value, frame, true);
    case 'conditional':
      return {
        kind: 'conditional',
        test: frame.value(value.condition),
        then: frame.value(value.then),
        otherwise: frame.value(value.otherwise),
      };
    case 'convert':
      return lowerConversion(value, frame);
    case 'cast':
      return lowerCast(value.operand, value.type, frame);
    case 'instanceof':
      return lowerInstanceOf(value.operand, value.pattern, frame);
    case 'lambda':
      return lowerLambda(value, frame);
    case 'switch': {
      const level = frame.program.nulls.of(value);
      const body = js.block(frame.hoisting(() => returningSwitch(value, { takesNull: level >= NULLABLE }, frame)));
      return js.call({ kind: 'arrow', parameters: [], result: frame.type(value.type, level), body });
    }
  }
}

/** The cast that javac adds to a value whose type is a type argument. */
function checked(code: Js.Expression, value: Expression, { program, module }: Frame): Js.Expression {
  if (!program.usage.needsCast(value)) return code;
  const kind = kindOf(value.type);
  return module.call('cast', code, 'tag' in kind ? js.string(kind.tag) : module.classValue(classesOf(value.type)[0]));
}

function classLiteral(subject: Type, { module }: Frame): Js.Expression {
  if (isString(subject)) return module.global('String');
  if (subject.kind === 'class' && kindOf(subject).by === 'class' && !classIs(subject.symbol, 'type'))
    return module.classValue(subject.symbol);
  throw new Obstacle(`${simpleName(subject)}.class has no counterpart in JavaScript. Port this member by hand`);
}
