// Where parentheses go: those that JavaScript needs, and those that Prettier adds for the reader.
import type { Kind, Place } from './place.js';
import type { Expression } from './tree.js';

const LEVELS = [
  '??',
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== === != !==',
  '< > <= >= in instanceof',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((sign) => [sign, index] as const)));

const BITWISE = new Set(['|', '^', '&', '<<', '>>', '>>>']);
const UNCHAINED = new Set(['==', '===', '!=', '!==', '<<', '>>', '>>>', '**']);

/** The tree's `binary` covers four things that are laid out differently. */
export function formOf(node: Expression | undefined): 'logical' | 'arithmetic' | 'assignment' | 'sequence' | undefined {
  if (node?.kind !== 'binary') return undefined;
  if (node.operator === ',') return 'sequence';
  if (!PRECEDENCE.has(node.operator)) return 'assignment';
  return PRECEDENCE.get(node.operator)! < PRECEDENCE.get('|')! ? 'logical' : 'arithmetic';
}

/** Whether this is an operator with two operands, other than an assignment or a comma. */
export const isOperation = (node: Expression): boolean => node.kind === 'binary' && PRECEDENCE.has(node.operator);

/** Whether this is TypeScript's `x!`. */
export const isAssertion = (node: Expression): boolean => node.kind === 'postfix' && node.operator === '!';

/** Whether this is a literal number, and not a `bigint` or a regular expression. */
export const isNumber = (node: Expression): boolean => node.kind === 'literal' && /^[\d.].*(?<!n)$/.test(node.text);

/** Whether the left operand continues its parent's chain, as in `a + b - c`. */
export function continuesChain({ operator, left }: Kind<'binary'>): boolean {
  if (left.kind !== 'binary' || PRECEDENCE.get(operator) !== PRECEDENCE.get(left.operator)) return false;
  if (UNCHAINED.has(operator)) return false;
  return !'*/%'.includes(operator) || (operator === left.operator && operator !== '%');
}

/** Whether an expression is written in parentheses. */
export function needsParentheses(place: Place): boolean {
  const { node, role } = place;
  const parent = place.parent?.node;
  const isReceiver = role === 'callee' || role === 'target' || (role === 'operand' && parent?.kind === 'postfix');
  const isOperand = isReceiver || role === 'operand' || role === 'superclass' || (!!parent && isOperation(parent));
  if (role === 'callee' && parent?.kind === 'new' && holdsCall(node)) return true;
  switch (node.kind) {
    case 'literal':
      return role === 'target' && isNumber(node);
    case 'object':
      return startsWith(place, 'statement') || startsWith(place, 'body');
    case 'classExpression':
      return startsWith(place, 'statement') || (role === 'callee' && parent?.kind === 'new');
    case 'prefix':
    case 'postfix':
      if (isAssertion(node)) return false;
      if (parent?.kind === 'prefix')
        return node.kind === 'prefix' && /^[+-]$/.test(parent.operator) && node.operator[0] === parent.operator;
      return (
        isReceiver || (role === 'left' && parent?.kind === 'binary' && /^(\*\*|in|instanceof)$/.test(parent.operator))
      );
    case 'as':
      return (
        parent?.kind !== 'as' &&
        (isOperand || parent?.kind === 'conditional' || (role === 'left' && formOf(parent) === 'assignment'))
      );
    case 'arrow':
    case 'conditional':
      return isOperand || role === 'test';
    case 'binary':
      return binaryNeedsParentheses(place as Place<Kind<'binary'>>, isOperand);
    default:
      return false;
  }
}

function binaryNeedsParentheses({ node, role, parent: outer }: Place<Kind<'binary'>>, isOperand: boolean): boolean {
  const parent = outer?.node;
  const form = formOf(node);
  if (form === 'sequence') return role !== 'for' && !(role === 'left' && formOf(parent) === 'sequence');
  if (form === 'assignment') {
    let top = outer;
    while (formOf(top?.parent?.node) === 'sequence') top = top?.parent;
    if (formOf(parent) === 'sequence') return top?.role !== 'for';
    return role !== 'statement' && role !== 'for' && formOf(parent) !== 'assignment';
  }
  if (parent?.kind === 'conditional') return node.operator === '??';
  if (parent?.kind !== 'binary' || !isOperation(parent)) return isOperand;
  if (form === 'logical' && formOf(parent) === 'logical') return node.operator !== parent.operator;
  // TypeScript would read type arguments into `a << 3 > (b | c)`.
  if (node.operator === '<<' && parent.operator === '>' && role === 'left') return true;
  const difference = PRECEDENCE.get(node.operator)! - PRECEDENCE.get(parent.operator)!;
  if (difference < 0 || BITWISE.has(parent.operator))
    return difference !== 0 || role === 'right' || !continuesChain(parent);
  if (difference === 0) return role === 'right' || !continuesChain(parent);
  return node.operator === '%' && '+-'.includes(parent.operator);
}

function holdsCall(node: Expression): boolean {
  if (node.kind === 'member' || node.kind === 'index') return holdsCall(node.target);
  return node.kind === 'call' || (node.kind === 'postfix' && holdsCall(node.operand));
}

/** Whether this is the first thing in a statement or an arrow's body, where a brace would mean something else. */
function startsWith({ role, parent }: Place, outermost: 'statement' | 'body'): boolean {
  if (!parent || role === 'body') return role === outermost;
  const { kind } = parent.node;
  const isFirst =
    ['target', 'left', 'test'].includes(role) ||
    kind === 'as' ||
    kind === 'postfix' ||
    (role === 'callee' && kind === 'call');
  return isFirst && startsWith(parent, outermost);
}

/** Whether TypeScript could read type arguments into two items of a list, as into `a < b, c > (d & 1)`. */
export function looksGeneric(items: readonly Expression[], index: number): boolean {
  const holds = (node: Expression, test: (node: Kind<'binary'>) => boolean): boolean => {
    if (node.kind === 'conditional') return holds(node.test, test) || holds(node.otherwise, test);
    return node.kind === 'binary' && (test(node) || holds(node.left, test) || holds(node.right, test));
  };
  const opensParenthesis = (place: Place): boolean => {
    const { node } = place;
    if (node.kind === 'template' || needsParentheses(place)) return true;
    if (node.kind === 'binary') return opensParenthesis({ node: node.left, role: 'left', parent: place });
    if (node.kind === 'call') return opensParenthesis({ node: node.callee, role: 'callee', parent: place });
    return 'target' in node && opensParenthesis({ node: node.target, role: 'target', parent: place });
  };
  const closes = (node: Kind<'binary'>): boolean =>
    node.operator === '>' && opensParenthesis({ node: node.right, role: 'right', parent: { node, role: 'element' } });
  return (
    holds(items[index], closes) &&
    items.slice(0, index).some((item) => holds(item, ({ operator }) => /^<<?$/.test(operator)))
  );
}
