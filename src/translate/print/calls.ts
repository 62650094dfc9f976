// Members and calls, alone and in chains.
import {
  breakParent,
  conditionalGroup,
  type Doc,
  group,
  hardline,
  indent,
  indented,
  softline,
  STEP,
  willBreak,
} from './doc.js';
import { angled } from './functions.js';
import { callArguments, isSimple } from './lists.js';
import { formOf, isAssertion, isNumber } from './operators.js';
import type { Kind, Place, Printer } from './place.js';
import type { Expression } from './tree.js';

const isAccess = (node: Expression): node is Kind<'member' | 'index'> =>
  node.kind === 'member' || node.kind === 'index';

const isMember = (node: Expression): boolean =>
  isAccess(node) || (node.kind === 'postfix' && isAssertion(node) && isMember(node.operand));

const hasLiteralIndex = (node: Expression): boolean =>
  node.kind === 'index' && (node.index.kind === 'literal' || node.index.kind === 'string');

/** What one link adds to those before it. */
function suffix(print: Printer, place: Place): Doc {
  const { node } = place;
  if (node.kind === 'member') return `${node.isOptional ? '?' : ''}.${node.name}`;
  if (node.kind === 'postfix') return node.operator;
  if (node.kind === 'index') {
    const index = print.expression(node.index, 'index', place);
    return isNumber(node.index) ? ['[', index, ']'] : group(['[', indented(index), ']']);
  }
  const call = place as Place<Kind<'call' | 'new'>>;
  return [angled(call.node.typeArguments), callArguments(print, call)];
}

/** `a.b` or `a[b]`, where that is not called. */
export function access(print: Printer, place: Place<Kind<'member' | 'index'>>): Doc {
  const { node, role, parent } = place;
  let outer = parent;
  while (outer && (isAccess(outer.node) || isAssertion(outer.node))) outer = outer.parent;
  const user = outer?.node;
  const isAssigned = role === 'variable' || formOf(parent?.node) === 'assignment';
  const staysOnLine =
    node.kind === 'index' ||
    user?.kind === 'new' ||
    (user?.kind === 'binary' && formOf(user) === 'assignment' && user.left.kind !== 'name') ||
    (node.target.kind === 'name' && node.target.name !== 'this' && !(parent && isAccess(parent.node))) ||
    (isAssigned && node.target.kind === 'call' && (node.target.arguments.length > 0 || breaksAsChain(node.target)));
  const lookUp = suffix(print, place);
  return [print.expression(node.target, 'target', place), staysOnLine ? lookUp : group(indent([softline, lookUp]))];
}

/** A call, or `new`. */
export function call(print: Printer, place: Place<Kind<'call' | 'new'>>): Doc {
  const { node } = place;
  if (node.kind === 'call' && isMember(node.callee)) return chain(print, place);
  const code = [
    node.kind === 'new' ? 'new ' : '',
    print.expression(node.callee, 'callee', place),
    suffix(print, place),
  ];
  return node.callee.kind === 'call' ? group(code) : code;
}

function before(parent: Place): Place | undefined {
  const { node } = parent;
  if (isAccess(node)) return { node: node.target, role: 'target', parent };
  if (node.kind === 'postfix' && isAssertion(node)) return { node: node.operand, role: 'operand', parent };
  const isLink = node.kind === 'call' && (isMember(node.callee) || node.callee.kind === 'call');
  return isLink ? { node: node.callee, role: 'callee', parent } : undefined;
}

/** The links of a chain, dealt into the lines that they get if it breaks. */
function linesOf(last: Place): Place[][] {
  const links: Place[] = [];
  for (let link: Place | undefined = last; link; link = before(link)) links.push(link);
  links.reverse();

  let count = 1;
  const clings = ({ node }: Place): boolean =>
    node.kind === 'call' || isAssertion(node) || (node.kind === 'index' && isNumber(node.index));
  while (count < links.length && clings(links[count])) count++;
  if (links[0].node.kind !== 'call') {
    while (count + 1 < links.length && isMember(links[count].node) && isMember(links[count + 1].node)) count++;
  }
  const lines = [links.slice(0, count)];
  let hasCall = true;
  for (const link of links.slice(count)) {
    if (lines.length === 1 || (hasCall && link.node.kind === 'member')) {
      lines.push([]);
      hasCall = false;
    }
    hasCall ||= link.node.kind === 'call';
    lines[lines.length - 1].push(link);
  }

  // A class, `this` or a very short name keeps its first call.
  const { node } = links[count - 1];
  const name = node.kind === 'member' || node.kind === 'name' ? node.name : '';
  const isShort =
    count === 1 && node.kind === 'name' && (name === 'this' || (last.role === 'statement' && name.length <= STEP));
  if (lines.length > 1 && (isShort || /^[A-Z]|^[$_]+$/.test(name) || (name && hasLiteralIndex(lines[1][0].node)))) {
    lines.splice(0, 2, [...lines[0], ...lines[1]]);
  }
  return lines;
}

/** Whether a call ends a chain that is long enough to be broken before its dots. */
export const breaksAsChain = (node: Kind<'call' | 'new'>): boolean =>
  isMember(node.callee) && linesOf({ node, role: 'variable' }).length > 2;

function chain(print: Printer, last: Place): Doc {
  const lines = linesOf(last);
  const [[head]] = lines;
  const docs = lines.map((links) =>
    links.map((link) => (link === head ? print.expression(link.node, link.role, link.parent) : suffix(print, link))),
  );
  if (lines.length <= 2) return group(docs);

  const expanded = [docs[0], indent(docs.slice(1).map((doc) => [hardline, doc]))];
  const calls = lines.flat().flatMap(({ node }) => (node.kind === 'call' ? [node.arguments] : []));
  const isBusy = calls.length > 2 && calls.flat().some((argument) => !isSimple(argument));
  if (isBusy || docs.slice(0, -1).some(willBreak)) return group(expanded);
  return [willBreak(docs) ? breakParent : '', conditionalGroup([docs, expanded])];
}
