// New arrays, and the reading of their elements.
import type * as Js from '../../print/tree.js';
import { WIDTHS } from '../../resolve/constants.js';
import type { ArrayLiteral, Expression, Index } from '../../resolve/tree.js';
import { BOOLEAN, CHAR, type Type, elementOf } from '../../resolve/types.js';
import { isInBounds } from '../analysis/bounds.js';
import type { Frame } from '../frame.js';
import * as js from '../js.js';
import { TYPED_ARRAYS } from '../runtime-kinds.js';
import { integer } from './integers.js';

/** More elements than these read better in brackets, which also have no limit. */
const MOST_ARGUMENTS = 8;

/** A value on its way into an array. A typed array cuts an integer to size by itself. */
export function asElement(value: Expression, frame: Frame): Js.Expression {
  const width = value.type === CHAR ? undefined : WIDTHS.get(value.type);
  return width ? integer(value, frame, width).code : frame.passed(value);
}

export function lowerArrayLiteral({ type, elements }: ArrayLiteral, frame: Frame): Js.Expression {
  const typed = TYPED_ARRAYS.get(elementOf(type));
  const lowered = elements.map((element) => asElement(element, frame));
  if (!typed) return js.array(lowered);
  const arrayClass = frame.module.global(typed);
  if (lowered.length === 0) return js.construct(arrayClass, js.number(0));
  return lowered.length > MOST_ARGUMENTS
    ? js.construct(arrayClass, js.array(lowered))
    : js.call(js.member(arrayClass, 'of'), ...lowered);
}

/** `new T[a][b]`. Java evaluates all the lengths, and then checks them all, before it makes any array. */
export function lowerNewArray(type: Type, lengths: readonly Expression[], frame: Frame): Js.Expression {
  const { module } = frame;
  const sizes = lengths.map((length) => integer(length, frame));
  const isChecked = (i: number): boolean => sizes[i].range.min >= 0n;

  function make(arrayType: Type, [size, ...inner]: readonly Js.Expression[], isSafe: boolean): Js.Expression {
    const element = elementOf(arrayType);
    if (inner.length > 0)
      return module.call(
        'js.Array.from',
        { kind: 'object', properties: [['length', size]] },
        js.arrow(make(element, inner, true)),
      );
    const typed = TYPED_ARRAYS.get(element);
    if (typed) return js.construct(module.global(typed), isSafe ? size : module.call('checkLength', size));
    const initial = element === CHAR ? [js.string('\0')] : element === BOOLEAN ? [js.constant(false)] : [];
    return js.generic(module.call('newArray', size, ...initial), [module.type(element)]);
  }

  const codes = sizes.map(({ code }) => code);
  if (sizes.length === 1) return make(type, codes, isChecked(0));
  if (codes.every((code, i) => js.isSimple(code) && isChecked(i))) return make(type, codes, true);
  const names = codes.map((_, i) => frame.freshName(['rows', 'columns'][i] ?? 'depth'));
  const checks = names.filter((_, i) => !isChecked(i)).map((name) => module.call('checkLength', js.name(name)));
  return frame.binding(names, codes, js.chain(',', [...checks, make(type, names.map(js.name), true)]));
}

/** `array[index]`. */
export function lowerIndex({ array, index }: Index, frame: Frame): Js.Expression {
  const [target, position] = [frame.dereferenced(array), integer(index, frame).code];
  return isInBounds(array, index) ? js.index(target, position) : frame.module.call('at', target, position);
}
