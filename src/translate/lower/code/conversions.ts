// Conversions other than those to an integer: to floating point, into and out of boxes, and to a supertype.
import { Obstacle } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import { needsAssertion } from '../../resolve/conversions.js';
import { classIs, isExtensible, isFunctionType } from '../../resolve/library-rules.js';
import { classesOf, functionalMethod } from '../../resolve/relations.js';
import type { ClassSymbol } from '../../resolve/symbols.js';
import type { Conversion, Expression } from '../../resolve/tree.js';
import * as types from '../../resolve/types.js';
import { obstacleToInstances } from '../../select/shortfall.js';
import { NEVER, NULLABLE } from '../analysis/nulls.js';
import type { Frame } from '../frame.js';
import * as js from '../js.js';
import { kindOf } from '../runtime-kinds.js';
import { stored } from './integers.js';
import { floatingConstant } from './operators.js';
import { required } from './type-tests.js';

/** Whether a box is an object of its own. The others are their primitives. */
const isWrapper = (box: types.Type): boolean => kindOf(box).by === 'class';

export function lowerConversion(value: Conversion, frame: Frame): Js.Expression {
  const { operand, type } = value;
  const from = operand.type;
  if (from === type) return frame.value(operand);
  if (from.kind === 'primitive') {
    if (type.kind === 'primitive') return toFloating(value, frame);
    const code = frame.value(operand);
    return isWrapper(type) ? js.call(js.member(frame.module.classValue(classesOf(type)[0]), 'valueOf'), code) : code;
  }
  if (type.kind !== 'primitive') return toSupertype(value, frame);
  return isWrapper(from)
    ? js.call(js.member(frame.dereferenced(operand), `${type.name}Value`))
    : required(operand, frame);
}

function toFloating({ operand, type, constant }: Conversion, frame: Frame): Js.Expression {
  const { module } = frame;
  if (operand.kind === 'literal') return floatingConstant(constant as number, type, frame);
  const number =
    operand.type === types.CHAR || operand.type === types.BYTE
      ? stored({ ...operand, kind: 'convert', type: types.INT, operand }, frame)
      : frame.value(operand);
  if (operand.type === types.LONG) return module.call(type === types.FLOAT ? 'floatValue' : 'js.Number', number);
  return type === types.FLOAT && (operand.type === types.INT || operand.type === types.DOUBLE)
    ? module.call('js.Math.fround', number)
    : number;
}

/** Throws if a class of the sources is written without this supertype. */
export function checkInherits(type: types.Type, ancestor: ClassSymbol): void {
  for (const symbol of classesOf(type).filter(({ isLibrary }) => !isLibrary)) {
    const obstacle =
      ancestor.isInterface || ancestor === symbol || ancestor.name === 'java.lang.Object'
        ? undefined
        : obstacleToInstances(symbol);
    if (obstacle) throw new Obstacle(obstacle.message);
    if (ancestor.isInterface && !isExtensible(ancestor) && !symbol.superclass?.ancestors.has(ancestor)) {
      throw new Obstacle(`A class that implements ${ancestor.name} has no translation. Port this member by hand`);
    }
  }
}

/** An object whose class implements a functional interface of the library, as the function that stands for it. */
export function asFunction(value: Expression, target: ClassSymbol, frame: Frame): Js.Expression {
  const code = frame.passed(value);
  if (code.kind === 'arrow') return code;
  const bind = (object: Js.Expression): Js.Expression => {
    const mayBeNull = frame.program.nulls.of(value) > NEVER;
    const typed = mayBeNull ? js.as(object, frame.module.type(value.type)) : object;
    const bound = js.call(js.member(js.member(typed, functionalMethod(target)!.name), 'bind'), object);
    return mayBeNull ? js.binary(typed, '&&', bound) : bound;
  };
  if (js.isSimple(code)) return bind(code);
  const name = frame.spareName('object');
  return frame.binding([name], [code], bind(js.name(name)));
}

function toSupertype({ operand, type, isWritten }: Conversion, frame: Frame): Js.Expression {
  const from = operand.type;
  const [target] = classesOf(type);
  if (types.isBigInteger(from) && !types.isBigInteger(type)) {
    throw new Obstacle(
      `As a ${types.simpleName(type)}, a BigInteger could not be told from a Long. Keep it as a BigInteger, or as its text`,
    );
  }
  if (from === types.NULL) return js.NULL;
  if (classIs(target, 'function') && !isFunctionType(from)) return asFunction(operand, target, frame);
  if (type.kind === 'class') checkInherits(from, target);
  if (types.isObject(type)) frame.program.checkKeepsIdentity(from);
  const code = frame.value(operand);
  const isUnchecked = needsAssertion(from, type) && !classIs(target, 'plain');
  const isKept = isUnchecked || (isWritten && types.isObject(type) && !js.hasLiteralType(code));
  const source = isUnchecked && !target.isLibrary ? js.as(code, 'unknown') : code;
  return isKept ? js.as(source, frame.type(type, Math.min(frame.program.nulls.of(operand), NULLABLE))) : code;
}
