// Arrays, and the arguments of calls.
import {
  breakParent,
  commaList,
  conditionalGroup,
  type Doc,
  fill,
  group,
  ifBreak,
  indented,
  line,
  willBreak,
} from './doc.js';
import { arrow } from './functions.js';
import { isNumber, isOperation, looksGeneric, needsParentheses } from './operators.js';
import type { Kind, Place, Printer, Role } from './place.js';
import type { Expression } from './tree.js';

function items(print: Printer, nodes: readonly Expression[], role: Role, parent: Place): Doc[] {
  return nodes.map((node, index) => {
    const item = print.expression(node, role, parent);
    return looksGeneric(nodes, index) && !needsParentheses({ node, role, parent }) ? ['(', item, ')'] : item;
  });
}

const isSignedNumber = (node: Expression): boolean =>
  isNumber(node.kind === 'prefix' && (node.operator === '-' || node.operator === '+') ? node.operand : node);

const holdsNumbers = (node: Expression): boolean =>
  node.kind === 'array' && node.elements.length > 1 && node.elements.every(isSignedNumber);

const sizeOf = (node: Expression): number =>
  node.kind === 'array' ? node.elements.length : node.kind === 'object' ? node.properties.length : 0;

/** An array. Numbers fill their lines, and the rows of a table get a line each. */
export function array(print: Printer, place: Place<Kind<'array'>>): Doc {
  const { elements } = place.node;
  if (elements.length === 0) return '[]';
  const docs = items(print, elements, 'element', place);
  const id = Symbol();
  const lastComma = ifBreak(',', '', { groupId: id });
  const content = holdsNumbers(place.node)
    ? fill(docs.flatMap((doc, index) => (index < docs.length - 1 ? [[doc, ','], line] : [[doc, lastComma]])))
    : commaList(docs.map((doc) => group(doc)));
  const isTable = elements.length > 1 && elements.every((row) => row.kind === elements[0].kind && sizeOf(row) > 1);
  return group(['[', indented(content), ']'], { id, shouldBreak: isTable });
}

/** Whether an argument can open on the call's line, and close with it. */
function canHug(node: Expression): boolean {
  if (node.kind === 'as') return canHug(node.operand);
  if (node.kind !== 'arrow') return sizeOf(node) > 0;
  const { kind } = node.body;
  if (kind === 'block') return true;
  if (node.result && /^[A-Z][\w.]*(<.*>)?$/.test(node.result)) return false;
  return kind === 'arrow' ? canHug(node.body as Expression) : ['object', 'array', 'call', 'conditional'].includes(kind);
}

/** The arguments of a call or of `new`, in their parentheses. */
export function callArguments(print: Printer, place: Place<Kind<'call' | 'new'>>): Doc {
  const nodes = place.node.arguments;
  if (nodes.length === 0) return '()';
  const docs = items(print, nodes, 'argument', place);
  const list = ['(', indented(commaList(docs)), ')'];
  const brokenOut = group(list, { shouldBreak: true });
  if (composesFunctions(nodes)) return brokenOut;

  const [first, second] = nodes;
  const last = nodes[nodes.length - 1];
  const hugsFirst =
    nodes.length === 2 && first.kind === 'arrow' && first.body.kind === 'block' && !canHug(second) && isPlain(second);
  const hugsLast = canHug(last) && nodes.at(-2)?.kind !== last.kind && !(nodes.length > 1 && holdsNumbers(last));
  if (!hugsFirst && !hugsLast) {
    const isCurried =
      place.role === 'callee' &&
      place.parent?.node.kind === 'call' &&
      place.parent.node.arguments.length > 0 &&
      nodes.length > place.parent.node.arguments.length;
    return isCurried ? list : group(list, { shouldBreak: docs.some(willBreak) });
  }

  const index = hugsFirst ? 0 : nodes.length - 1;
  if (docs.some((doc, other) => other !== index && willBreak(doc))) return brokenOut;
  const node = nodes[index];
  const hugged = node.kind === 'arrow' ? arrow(print, { node, role: 'argument', parent: place }, true) : docs[index];
  const around = (doc: Doc): Doc => ['(', docs.map((each, at) => [at > 0 ? ', ' : '', at === index ? doc : each]), ')'];
  const opened = around(group(hugged, { shouldBreak: true }));
  if (willBreak(hugged)) return [breakParent, conditionalGroup([opened, brokenOut])];
  return conditionalGroup([around(hugged), opened, brokenOut]);
}

function composesFunctions(nodes: readonly Expression[]): boolean {
  const isArrow = ({ kind }: Expression): boolean => kind === 'arrow';
  if (nodes.length < 2) return false;
  return nodes.filter(isArrow).length > 1 || nodes.some((node) => node.kind === 'call' && node.arguments.some(isArrow));
}

function isPlain(node: Expression): boolean {
  if (node.kind === 'binary' && isOperation(node)) return isSimple(node.left, 1) && isSimple(node.right, 1);
  if (node.kind === 'as') return isSimple(node.operand, 1);
  return isSimple(node) && !('arguments' in node && node.arguments.length > 1);
}

/** Whether an argument is read at a glance, when only `depth` levels of it may be calls. */
export function isSimple(node: Expression, depth = 2): boolean {
  if (depth <= 0) return false;
  const isSimplePart = (part: Expression | string): boolean => typeof part === 'string' || isSimple(part, depth - 1);
  switch (node.kind) {
    case 'name':
    case 'literal':
    case 'string':
      return true;
    case 'template':
      return node.parts.every(isSimplePart);
    case 'array':
      return node.elements.every(isSimplePart);
    case 'object':
      return node.properties.every(([, value]) => isSimplePart(value));
    case 'call':
    case 'new':
      return isSimple(node.callee, depth) && node.arguments.length <= depth && node.arguments.every(isSimplePart);
    case 'member':
      return isSimple(node.target, depth);
    case 'index':
      return isSimple(node.target, depth) && isSimple(node.index, depth);
    case 'prefix':
    case 'postfix':
      return /^[-+!~]+$/.test(node.operator) && isSimple(node.operand, depth);
    default:
      return false;
  }
}
