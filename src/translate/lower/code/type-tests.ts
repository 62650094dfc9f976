// `instanceof`, casts and patterns.
import { Obstacle } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import { isSubtype } from '../../resolve/relations.js';
import type { Expression, Pattern } from '../../resolve/tree.js';
import { type Type, erase, isBigInteger, isObject, simpleName } from '../../resolve/types.js';
import { NARROWED, NEVER, NULLABLE } from '../analysis/nulls.js';
import { isReassigned } from '../analysis/variables.js';
import type { Frame } from '../frame.js';
import * as js from '../js.js';
import type { ModuleNames } from '../module-names.js';
import { type Kind, kindOf } from '../runtime-kinds.js';

/** The test for values of a kind, if there is one. */
export function testFor(kind: Kind, value: Js.Expression, module: ModuleNames): Js.Expression | undefined {
  if (kind.by === 'typeof') return js.binary(js.prefix('typeof', value), '===', js.string(kind.tag));
  if (kind.by === 'class') return js.binary(value, 'instanceof', module.classValue(kind.symbol));
  if (kind.by !== 'array') return undefined;
  return kind.tag === 'Array'
    ? module.call('js.Array.isArray', value)
    : js.binary(value, 'instanceof', module.global(kind.tag));
}

/** The kind of a type whose values, and no others, pass its test. */
function exactKindOf(type: Type, from: Type, frame: Frame): Kind & { by: 'typeof' | 'array' | 'class' } {
  const kind = kindOf(type);
  frame.program.checkKeepsIdentity(from);
  if ('symbol' in kind && kind.symbol.isLocal && frame.outermost.member.name !== 'main') {
    throw new Obstacle(
      `JavaScript makes the local class ${simpleName(type)} anew at each call, so a test for it could fail. Make it a member class`,
    );
  }
  if (type.kind === 'class' && type.symbol.name === 'java.lang.Number') return { by: 'class', symbol: type.symbol };
  // An interface of the sources becomes a class once it is tested for.
  if (kind.by === 'object' && !kind.symbol.isLibrary) return { ...kind, by: 'class' };
  const isShared = 'tag' in kind && (kind.tag === 'Array' || kind.tag === 'function' || isBigInteger(type));
  if (kind.by !== 'object' && kind.by !== 'nothing' && !isShared) return kind as Kind & { by: 'class' };
  throw new Obstacle(
    `JavaScript cannot tell whether a value is a ${simpleName(type)}. Give the value that type from the start`,
  );
}

/** A cast that Java checks. */
export function lowerCast(operand: Expression, type: Type, frame: Frame): Js.Expression {
  const { module } = frame;
  const text = module.type(type);
  // Java checks no type arguments.
  if (isSubtype(operand.type, erase(type))) {
    const code = frame.passed(operand);
    return module.type(operand.type) === text
      ? code
      : js.as(isObject(operand.type) ? code : js.as(code, 'unknown'), text);
  }
  const kind = exactKindOf(type, operand.type, frame);
  const target =
    kind.by === 'typeof'
      ? js.string(kind.tag)
      : 'tag' in kind
        ? module.global(kind.tag)
        : module.classValue(kind.symbol);
  const checked = module.call('cast', frame.value(operand), target);
  return type.kind === 'variable' || text.includes('<') ? js.as(checked, text) : checked;
}

/** TypeScript may take a `Number` or a `T` for a primitive, of which it lets no one ask the class. */
const untyped = (code: Js.Expression, type: Type): Js.Expression =>
  kindOf(type).by === 'nothing' && !isObject(type) ? js.as(code, 'unknown') : code;

function typeTest(code: Js.Expression, from: Type, type: Type, frame: Frame): Js.Expression {
  if (isSubtype(from, erase(type))) return js.binary(code, '!=', js.NULL);
  return testFor(exactKindOf(type, from, frame), untyped(code, from), frame.module)!;
}

/**
 * The conditions under which a value matches a pattern, which also bind its variables.
 * @param isFixed whether `code` gives the same value as long as the variables are in scope
 */
export function matching(
  code: Js.Expression,
  from: Type,
  pattern: Pattern,
  frame: Frame,
  isFixed: boolean,
): Js.Expression[] {
  const { variable, type, isTotal } = pattern;
  if (!variable) return [typeTest(code, from, type, frame)];
  const conditions: Js.Expression[] = [];
  if (isFixed && !isReassigned(variable)) {
    if (!isTotal) conditions.push(typeTest(code, from, type, frame));
    const isNarrowed = isTotal && frame.program.nulls.ofHolder(variable) < NULLABLE;
    frame.variables.set(variable, isNarrowed ? code : js.as(untyped(code, from), frame.typeOf(variable)));
  } else {
    const name = frame.declare({ ...variable, shadows: true });
    frame.variables.set(variable, js.name(name));
    frame.hoist({ kind: 'let', declarators: [{ name, type: frame.typeOf(variable), isDefinite: true }] });
    // An earlier test may have made TypeScript take a variable for another type.
    const source = code.kind === 'name' ? js.as(code, 'unknown') : code;
    const given =
      frame.module.type(from) === frame.typeOf(variable) && isTotal ? code : js.as(source, frame.typeOf(variable));
    const bound = js.binary(js.name(name), '=', given);
    conditions.push(isTotal ? js.binary(bound, ',', js.name('true')) : typeTest(bound, from, type, frame));
  }
  for (const { value, pattern: inner } of pattern.components)
    conditions.push(...matching(frame.value(value), value.type, inner, frame, false));
  return conditions;
}

/** `instanceof`, with or without a pattern. */
export function lowerInstanceOf(operand: Expression, pattern: Pattern, frame: Frame): Js.Expression {
  const isFixed = operand.kind === 'local' && !isReassigned(operand.variable);
  return js.chain('&&', matching(frame.value(operand), operand.type, pattern, frame, isFixed));
}

/** A value that must not be null, where JavaScript would go on with it. */
export function required(value: Expression, frame: Frame): Js.Expression {
  const level = frame.program.nulls.of(value);
  if (level === NEVER) return frame.value(value);
  const code = frame.module.call('requireNonNull', frame.value(value));
  return level === NARROWED ? js.generic(code, [frame.module.type(value.type)]) : code;
}
