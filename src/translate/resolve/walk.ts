// Ways through resolved code.
import type { Variable } from './symbols.js';
import type { Expression, Node, Pattern, Statement, Switch } from './tree.js';

const inPattern = (pattern?: Pattern): Node[] =>
  pattern?.components.flatMap((component) => [component.value, ...inPattern(component.pattern)]) ?? [];

function inSwitch({ subject, cases }: Switch): (Node | undefined)[] {
  return [
    subject,
    ...cases.flatMap((each) => [...each.labels, ...inPattern(each.pattern), each.guard, ...each.statements]),
  ];
}

function parts(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case 'call':
      return [node.receiver ?? node.discarded, ...node.arguments];
    case 'new':
    case 'constructorCall':
      return [node.outer, ...node.arguments];
    case 'field':
      return [node.receiver];
    case 'index':
      return [node.array, node.index];
    case 'binary':
      return [node.left, node.right];
    case 'unary':
    case 'convert':
    case 'length':
    case 'clone':
    case 'cast':
      return [node.operand];
    case 'instanceof':
      return [node.operand, ...inPattern(node.pattern)];
    case 'array':
      return node.elements;
    case 'newArray':
      return node.lengths;
    case 'concat':
      return node.parts;
    case 'assign':
      return [node.target, node.value];
    case 'lambda':
      return [node.captured?.value, node.body];
    case 'conditional':
    case 'if':
      return [node.condition, node.then, node.otherwise];
    case 'switch':
    case 'switchStatement':
      return inSwitch(node);
    case 'block':
      return [node.lock, ...node.statements];
    case 'declare':
    case 'return':
    case 'yield':
    case 'throw':
      return [node.value];
    case 'expression':
      return [node.expression];
    case 'while':
    case 'do':
      return [node.condition, node.body];
    case 'for':
      return [...node.init, node.condition, node.body, ...node.updates];
    case 'forEach':
      return [node.iterable, node.element, node.body];
    case 'labeled':
      return [node.body];
    case 'try':
      return [...node.resources, node.body, ...node.closers, ...node.catches.map(({ body }) => body), node.finalizer];
    default:
      return [];
  }
}

/** The nodes right under one, in the order in which they run. The members of a local class are not among them. */
export const childrenOf = (node: Node): Node[] => parts(node).filter((part) => part !== undefined);

/** The roots and all that is under them, parents first. */
export function descendants(...roots: readonly (Node | undefined)[]): Node[] {
  const found: Node[] = [];
  const pending = roots.filter((root) => root !== undefined).reverse();
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    const children = childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
  return found;
}

/** An expression as it was written, without the conversions that its place asked for. */
export function unconverted(expression: Expression): Expression {
  return expression.kind === 'convert' && !expression.isWritten ? unconverted(expression.operand) : expression;
}

/** The variables that a pattern binds. */
export function variablesOf(pattern?: Pattern): Variable[] {
  if (!pattern) return [];
  return [
    ...(pattern.variable ? [pattern.variable] : []),
    ...pattern.components.flatMap((each) => variablesOf(each.pattern)),
  ];
}

/** The bindings that are in scope where a condition has the value `outcome` (JLS 6.3.1). */
export function bindingsWhen(condition: Expression | undefined, outcome: boolean): Variable[] {
  if (condition?.kind === 'instanceof') return outcome ? variablesOf(condition.pattern) : [];
  if (condition?.kind === 'unary') return bindingsWhen(condition.operand, !outcome);
  if (condition?.kind !== 'binary' || condition.operator !== (outcome ? '&&' : '||')) return [];
  return [...bindingsWhen(condition.left, outcome), ...bindingsWhen(condition.right, outcome)];
}

/** Whether a `break` under `node` leaves it, by `label` or by being the innermost loop or switch. */
export function isLeftByBreak(node: Node, label?: string): boolean {
  const takesBreak = (inner: Node): boolean =>
    ['while', 'do', 'for', 'forEach', 'switchStatement'].includes(inner.kind);
  return childrenOf(node).some((child) =>
    child.kind === 'break' ? child.label === label : (!!label || !takesBreak(child)) && isLeftByBreak(child, label),
  );
}

/** Whether the statement after this one can be reached (JLS 14.22). In doubt, it can. */
export function completesNormally(statement: Statement | undefined): boolean {
  switch (statement?.kind) {
    case 'return':
    case 'yield':
    case 'throw':
    case 'break':
    case 'continue':
      return false;
    case 'block':
      return statement.statements.every(completesNormally);
    case 'if':
      return completesNormally(statement.then) || completesNormally(statement.otherwise);
    case 'while':
    case 'do':
    case 'for':
      return (statement.condition !== undefined && statement.condition.constant !== true) || isLeftByBreak(statement);
    case 'labeled':
      return completesNormally(statement.body) || isLeftByBreak(statement, statement.label);
    case 'try': {
      const ways = [statement.body, ...statement.catches.map(({ body }) => body)];
      return ways.some(completesNormally) && completesNormally(statement.finalizer);
    }
    case 'switchStatement': {
      const { cases, isExhaustive } = statement;
      const last = cases.filter((each, i) => each.isArrow || i === cases.length - 1);
      return !isExhaustive || isLeftByBreak(statement) || last.some((each) => each.statements.every(completesNormally));
    }
    default:
      return true;
  }
}
