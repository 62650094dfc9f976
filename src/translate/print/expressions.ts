import { assignment } from './assignment.js';
import { conditional, operation } from './binary.js';
import { access, call } from './calls.js';
import { commaList, type Doc, group, indent, indented, join, line, render, willBreak } from './doc.js';
import { arrow } from './functions.js';
import { array } from './lists.js';
import { formOf, needsParentheses } from './operators.js';
import type { Kind, Place, Printer } from './place.js';
import { quoted, templateText } from './text.js';
import type { Expression } from './tree.js';

/** An expression, in parentheses if it needs them. */
export function expression(print: Printer, place: Place): Doc {
  const code = bare(print, place);
  return needsParentheses(place) ? ['(', code, ')'] : code;
}

function bare(print: Printer, place: Place): Doc {
  const { node, role } = place;
  switch (node.kind) {
    case 'name':
      return node.name;
    case 'literal':
      return node.text;
    case 'string':
      return quoted(node.value);
    case 'template':
      return template(print, { ...place, node });
    case 'array':
      return array(print, { ...place, node });
    case 'object': {
      if (node.properties.length === 0) return '{}';
      const properties = node.properties.map(([name, value]) =>
        assignment(keyOf(name), ':', value, print.expression(value, 'property', place)),
      );
      return group(['{', indented(commaList(properties), line), '}']);
    }
    case 'member':
    case 'index':
      return access(print, { ...place, node });
    case 'call':
    case 'new':
      return call(print, { ...place, node });
    case 'prefix':
      return [node.operator, /\w/.test(node.operator) ? ' ' : '', print.expression(node.operand, 'operand', place)];
    case 'postfix':
      return [print.expression(node.operand, 'operand', place), node.operator];
    case 'binary':
      return binary(print, { ...place, node });
    case 'conditional':
      return conditional(print, { ...place, node });
    case 'as': {
      const code = [print.expression(node.operand, 'operand', place), ' as ', node.type];
      return role === 'callee' || role === 'target' ? group(indented(code)) : code;
    }
    case 'arrow':
      return arrow(print, { ...place, node });
    case 'classExpression':
      return print.class(node.definition);
  }
}

/** Written plainly, `__proto__` would set the object's prototype. */
function keyOf(name: string): string {
  if (name === '__proto__') return `[${quoted(name)}]`;
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : quoted(name);
}

function binary(print: Printer, place: Place<Kind<'binary'>>): Doc {
  const { node, role } = place;
  const form = formOf(node);
  if (form === 'assignment') {
    const [left, right] = [print.expression(node.left, 'left', place), print.expression(node.right, 'right', place)];
    return assignment(left, ` ${node.operator}`, node.right, right);
  }
  if (form !== 'sequence') return operation(print, place);
  const steps = (part: Expression): Expression[] =>
    part.kind === 'binary' && part.operator === ',' ? [...steps(part.left), ...steps(part.right)] : [part];
  const docs = steps(node).map((step, index) => print.expression(step, index === 0 ? 'left' : 'right', place));
  if (role === 'statement' || role === 'for')
    return group([docs[0], indent(docs.slice(1).map((doc) => [',', line, doc]))]);
  const list = join([',', line], docs);
  return group(role === 'return' || role === 'body' || place.parent?.node.kind === 'prefix' ? indented(list) : list);
}

function template(print: Printer, place: Place<Kind<'template'>>): Doc {
  const docs: Doc[] = [];
  // Neighbouring texts are escaped as one, since a `$` may end one and a `{` start the next.
  let text = '';
  for (const part of place.node.parts) {
    if (typeof part === 'string') text += part;
    else {
      const code = print.expression(part, 'template', place);
      docs.push(templateText(text), '${', willBreak(code) ? code : render(code, Infinity), '}');
      text = '';
    }
  }
  return ['`', docs, templateText(text), '`'];
}
