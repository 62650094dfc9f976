import { hugsRight } from './binary.js';
import { breaksAsChain } from './calls.js';
import { type Doc, group, indent, indentIfBreak, line, WIDTH } from './doc.js';
import { formOf, isAssertion, isNumber, isOperation } from './operators.js';
import { quoted } from './text.js';
import type { Expression } from './tree.js';

/** Lays out `left = value`, where `right` is the printed value. `operator` starts with its space, if it has one. */
export function assignment(left: Doc, operator: string, value: Expression, right: Doc): Doc {
  const start = [group(left), operator];
  const isShortKey = operator === ':' && typeof left === 'string' && left.length < 5;
  if (startsOwnLine(value) || (!isShortKey && isHardToBreak(value)))
    return group([start, group(indent([line, right]))]);
  const isWord = value.kind === 'name' && (value.name === 'true' || value.name === 'false');
  if (isShortKey || isWord || isNumber(value) || value.kind === 'template' || value.kind === 'classExpression') {
    return group([start, ' ', right]);
  }
  // The value moves to the next line only if not even its start fits on this one.
  const id = Symbol();
  return group([start, group(indent(line), { id }), indentIfBreak(right, { groupId: id })]);
}

function startsOwnLine(value: Expression): boolean {
  const main = value.kind === 'conditional' ? value.test : value;
  return (isOperation(main) && !hugsRight(main)) || formOf(value) === 'sequence';
}

/** A string, or a chain of names and short calls, is better moved whole than broken. */
function isHardToBreak(value: Expression): boolean {
  let node = value;
  while (node.kind === 'prefix' || (node.kind === 'postfix' && isAssertion(node))) node = node.operand;
  if (node.kind === 'string') return true;
  if (node.kind === 'name') return false;
  while (node.kind !== 'name') {
    if (node.kind === 'member' || node.kind === 'index') node = node.target;
    else if (node.kind === 'postfix' && isAssertion(node)) node = node.operand;
    else if (
      node.kind === 'call' &&
      node.arguments.length <= 1 &&
      node.arguments.every(isShort) &&
      !breaksAsChain(node)
    ) {
      node = node.callee;
    } else return false;
  }
  return true;
}

function isShort(node: Expression): boolean {
  if (node.kind === 'prefix' || node.kind === 'postfix')
    return !/\+\+|--|\.\.\./.test(node.operator) && isShort(node.operand);
  if (node.kind === 'name') return node.name.length <= WIDTH / 4;
  if (node.kind === 'array') return node.elements.length === 0;
  if (node.kind === 'object') return node.properties.length === 0;
  return node.kind === 'literal' || (node.kind === 'string' && quoted(node.value).length <= WIDTH / 4);
}
