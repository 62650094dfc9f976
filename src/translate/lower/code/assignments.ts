// `=`, `+=` and its kin, `++` and `--`.
import { Obstacle } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import { WIDTHS } from '../../resolve/constants.js';
import type { Assignment } from '../../resolve/tree.js';
import { simpleName } from '../../resolve/types.js';
import { isInBounds, staysInRange } from '../analysis/bounds.js';
import { NULLABLE } from '../analysis/nulls.js';
import type { Frame } from '../frame.js';
import * as js from '../js.js';
import { asElement } from './arrays.js';
import { integer } from './integers.js';

const COMPOUND = ['+', '-', '*', '/', '%', '<<', '>>', '>>>', '&', '|', '^', '&&', '||'];

/** A place that is read and then written, with its parts evaluated only once. */
interface Place {
  /** The place for `+=`, which evaluates it once by itself, if it can be written so. */
  readonly once?: Js.Expression;
  /** The place with its index checked, which comes first, and then without. */
  readonly write: Js.Expression;
  readonly read: Js.Expression;
  bind(body: Js.Expression): Js.Expression;
}

function placeOf({ target }: Assignment, frame: Frame): Place {
  const { module } = frame;
  const names: string[] = [];
  const values: Js.Expression[] = [];
  const bind = (body: Js.Expression): Js.Expression => frame.binding(names, values, body);
  const keep = (base: string, code: Js.Expression): Js.Expression => {
    names.push(frame.freshName(base));
    values.push(code);
    return js.name(names[names.length - 1]);
  };
  if (target.kind !== 'index') {
    const once = frame.value(target);
    const kept =
      once.kind === 'member' && !js.isSimple(once) ? js.member(keep('target', once.target), once.name) : once;
    // A copy, so that no other read of the same variable is taken for this one.
    return { once, read: { ...kept }, write: kept, bind };
  }
  const [array, index] = [frame.dereferenced(target.array), integer(target.index, frame).code];
  const isSafe = isInBounds(target.array, target.index);
  const isPlain = js.isSimple(array) && isRepeatable(index);
  const [keptArray, keptIndex] = isPlain ? [array, index] : [keep('array', array), keep('index', index)];
  const checked = (of: Js.Expression, at: Js.Expression): Js.Expression =>
    js.index(of, isSafe ? at : module.call('checkIndex', of, at));
  const once = js.isSimple(array) ? checked(array, index) : undefined;
  return { once, write: checked(keptArray, keptIndex), read: js.index(keptArray, keptIndex), bind };
}

function isRepeatable(code: Js.Expression): boolean {
  return code.kind === 'binary'
    ? COMPOUND.includes(code.operator) && isRepeatable(code.left) && isRepeatable(code.right)
    : js.isSimple(code);
}

/** The value that is stored, in the least form that its place and the expression around it need. */
function storedValue(assignment: Assignment, frame: Frame, isUsed: boolean): Js.Expression {
  const { target, value, form } = assignment;
  if (target.kind === 'index') return isUsed && form !== 'postfix' ? frame.passed(value) : asElement(value, frame);
  if (staysInRange(assignment)) return integer(value, frame, WIDTHS.get(value.type)).code;
  return frame.passed(
    value,
    frame.program.nulls.ofHolder(target.kind === 'local' ? target.variable : target.field) >= NULLABLE,
  );
}

/** @param isUsed whether the expression around it takes its value */
export function lowerAssignment(assignment: Assignment, frame: Frame, isUsed: boolean): Js.Expression {
  const { target, form } = assignment;
  if (target.kind === 'index' && frame.program.usage.mayBeOfSubclass(target.array.type)) {
    throw new Obstacle(
      `This ${simpleName(target.array.type)} may be an array of a subclass, whose elements Java checks. Declare it with that subclass`,
    );
  }
  if (form === 'plain') {
    if (target.kind !== 'index') return js.binary(frame.value(target), '=', storedValue(assignment, frame, isUsed));
    const [array, index] = [frame.dereferenced(target.array), integer(target.index, frame).code];
    const value = storedValue(assignment, frame, isUsed);
    return isInBounds(target.array, target.index)
      ? js.binary(js.index(array, index), '=', value)
      : frame.module.call('setAt', array, index, value);
  }

  const place = placeOf(assignment, frame);
  const value = frame.within({ current: place.read }, () => storedValue(assignment, frame, isUsed));
  if (place.once && value.kind === 'binary' && value.left === place.read && COMPOUND.includes(value.operator)) {
    if (form === 'compound') return js.binary(place.once, `${value.operator}=`, value.right);
    return { kind: form, operator: value.operator.repeat(2), operand: place.once };
  }
  const store = js.binary(place.write, '=', value);
  if (form !== 'postfix' || !isUsed) return place.bind(store);
  const before = frame.program.nulls.of(target) >= NULLABLE ? js.asserted(place.write) : place.write;
  return place.bind(frame.module.call('valueBefore', before, store));
}
