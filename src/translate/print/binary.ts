// Operators with two operands, and the conditional.
import { align, type Doc, group, ifBreak, indent, indented, line, softline, STEP } from './doc.js';
import { continuesChain, formOf } from './operators.js';
import type { Kind, Place, Printer } from './place.js';
import type { Expression } from './tree.js';

/** Whether the right operand stays on its operator's line, as in `a ?? [`. */
export function hugsRight(node: Expression): boolean {
  if (node.kind !== 'binary' || formOf(node) !== 'logical') return false;
  const { right } = node;
  return (
    (right.kind === 'array' && right.elements.length > 0) || (right.kind === 'object' && right.properties.length > 0)
  );
}

/** `a && (b && c)` means the same as `a && b && c`, and is written so. */
function leaningLeft(node: Kind<'binary'>): Kind<'binary'> {
  const { operator, left, right } = node;
  if (formOf(node) !== 'logical' || right.kind !== 'binary' || right.operator !== operator) return node;
  return leaningLeft({ ...node, left: { ...node, left, right: right.left }, right: right.right });
}

/** The first operand of a chain, and then each operator with its operand. */
function links(print: Printer, given: Place<Kind<'binary'>>, isHead: boolean): Doc[] {
  const node = leaningLeft(given.node);
  const place = { ...given, node };
  const parts = continuesChain(node)
    ? links(print, { node: node.left as Kind<'binary'>, role: 'left', parent: place }, isHead)
    : [group(print.expression(node.left, 'left', place))];
  const right = [node.operator, hugsRight(node) ? ' ' : line, print.expression(node.right, 'right', place)];
  const form = formOf(node);
  const isAlone = ![place.parent?.node, node.left, node.right].some((other) => formOf(other) === form);
  parts.push([' ', isAlone && !(isHead && form === 'logical') ? group(right) : right]);
  return parts;
}

/** An operation other than an assignment or a comma. */
export function operation(print: Printer, place: Place<Kind<'binary'>>): Doc {
  const { node, role, parent } = place;
  const parts = links(print, place, role === 'head');
  if (role === 'head') return parts;
  const outer = parent?.node;
  const isUnary = outer?.kind === 'prefix' && outer.operator !== '...';
  if (role === 'callee' || isUnary || outer?.kind === 'member') return group(indented(parts));

  const isAssigned = ['variable', 'field', 'property'].includes(role) || formOf(outer) === 'assignment';
  const isIndentedAlready =
    ['return', 'for', 'body', 'template'].includes(role) ||
    (outer?.kind === 'conditional' && parent?.role !== 'return' && parent?.role !== 'argument') ||
    (hugsRight(node) ? !continuesChain(node) : isAssigned);
  return group(isIndentedAlready ? parts : [parts[0], indent(parts.slice(1))]);
}

/** `a ? b : c`. Those that are nested in one another break together. */
export function conditional(print: Printer, place: Place<Kind<'conditional'>>): Doc {
  const { node, role, parent } = place;
  const test = print.expression(node.test, 'test', place);
  const then = align(STEP, print.expression(node.then, 'then', place));
  const otherwise = align(STEP, print.expression(node.otherwise, 'otherwise', place));
  const isNested = role === 'then' || role === 'otherwise';
  const branches = [
    [line, '? ', node.then.kind === 'conditional' ? [ifBreak('', '('), then, ifBreak('', ')')] : then],
    [line, ': ', otherwise],
  ];
  const startsChain = isHeadOfAssignedChain(place);
  const content = [
    role === 'otherwise' ? align(STEP, test) : test,
    isNested ? branches : indent(branches),
    parent?.node.kind === 'member' && !startsChain ? softline : '',
  ];
  if (isNested) return content;
  return role === 'test' || startsChain ? group(indented(group(content))) : group(content);
}

/** Whether this is the `(a ? b : c)` of `x = (a ? b : c).d()`, which then gets lines of its own. */
function isHeadOfAssignedChain(place: Place): boolean {
  let top = place;
  while (
    top.parent &&
    (top.role === 'target' || top.role === 'callee' || /^(as|postfix)$/.test(top.parent.node.kind))
  ) {
    top = top.parent;
  }
  const outer = top.parent?.node;
  const isAssigned = top.role === 'variable' || (top.role === 'right' && formOf(outer) === 'assignment');
  return top !== place && (isAssigned || top.role === 'return' || outer?.kind === 'prefix');
}
