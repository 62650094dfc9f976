import { commaList, type Doc, group, ifBreak, indent, indented, join, line, softline } from './doc.js';
import { formOf } from './operators.js';
import type { Kind, Place, Printer } from './place.js';
import type { Parameter, TypeText } from './tree.js';

/** `: type`, if there is one. */
export const annotation = (type: TypeText | undefined): string => (type ? `: ${type}` : '');

/** `<A, B>`, if there are any. */
export const angled = (types: readonly TypeText[] = []): string => (types.length > 0 ? `<${types.join(', ')}>` : '');

/** Parameters in their parentheses, and the result's type. */
export function signature(parameters: readonly Parameter[], result: TypeText | undefined, mayBreak = true): Doc {
  const items = parameters.map(
    ({ name, type, isRest, isOptional }) =>
      `${isRest ? '...' : ''}${name}${isOptional && type ? '?' : ''}${annotation(type)}`,
  );
  if (!mayBreak || items.length === 0) return `(${items.join(', ')})${annotation(result)}`;
  const list = parameters[parameters.length - 1].isRest ? join([',', line], items) : commaList(items);
  return group(['(', indented(list), ')', annotation(result)]);
}

/** A last argument is laid out in two ways. Without this, nested ones would take twice as long at each level. */
const bodies = new WeakMap<Kind<'arrow'>, Doc>();

/** An arrow function. One that `isHugged` starts on the line of the call whose argument it is. */
export function arrow(print: Printer, place: Place<Kind<'arrow'>>, isHugged = false): Doc {
  const { node } = place;
  const { body } = node;
  const code = bodies.get(node) ?? (body.kind === 'block' ? print.body(body) : print.expression(body, 'body', place));
  bodies.set(node, code);
  const head = [signature(node.parameters, node.result, !isHugged), ' =>'];
  if (body.kind === 'block' || ['array', 'object', 'arrow'].includes(body.kind) || formOf(body) === 'sequence') {
    return group([head, ' ', code]);
  }
  const enclosed = body.kind === 'conditional' ? [ifBreak('', '('), code, ifBreak('', ')')] : code;
  return group([head, group([indent([line, enclosed]), isHugged ? [ifBreak(','), softline] : ''])]);
}
