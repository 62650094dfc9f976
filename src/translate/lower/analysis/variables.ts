// Where each local variable gets its values.
import { bodyOf } from '../../resolve/bodies.js';
import type { MemberSymbol, Variable } from '../../resolve/symbols.js';
import type { Assignment, Expression, Local, Node, Statement } from '../../resolve/tree.js';
import { childrenOf, unconverted } from '../../resolve/walk.js';

/** An assignment, with what stands between it and the variable's declaration. */
export interface Write {
  readonly node: Assignment;
  readonly loops: readonly Statement[];
  /** Whether it is a step that serves as an array's index, with no `try` to go on after that fails. */
  readonly isCheckedIndex: boolean;
}

/** The history of a variable. */
export interface Life {
  /** Whether a declaration makes it, so that `initial` and `writes` are all its values. */
  readonly isDeclared: boolean;
  readonly initial?: Expression;
  /** The array or the collection, if it is the variable of a `for (… : …)`. */
  readonly source?: Expression;
  readonly writes: Write[];
  /** Whether `==` or a `switch` takes it, which TypeScript refuses if its type is one literal. */
  isCompared?: boolean;
}

const lives = new WeakMap<Variable, Life & { readonly depth: number }>();
const loopsAroundBodies = new WeakMap<Local, readonly Statement[]>();

/** The history of a variable whose member has been surveyed. */
export function lifeOf(variable: Variable): Life {
  if (!lives.has(variable)) lives.set(variable, { isDeclared: false, writes: [], depth: 0 });
  return lives.get(variable)!;
}

export const isReassigned = (variable: Variable): boolean => lifeOf(variable).writes.length > 0;

/** The loops in whose body, rather than condition or update, a variable is read. */
export const loopsAround = (read: Local): readonly Statement[] => loopsAroundBodies.get(read) ?? [];

const LOOPS = ['for', 'forEach', 'while', 'do'];

/** Records the variables of a member. */
export function survey(member: MemberSymbol): void {
  /** The loops and `try`s that are running, and the loops whose body is. */
  const running: Statement[] = [];
  let bodies: readonly Statement[] = [];

  function visit(node: Node, parent?: Node): void {
    if (node.kind === 'declare')
      lives.set(node.variable, { isDeclared: true, initial: node.value, writes: [], depth: running.length });
    if (node.kind === 'forEach')
      lives.set(node.variable, { isDeclared: false, source: node.iterable, writes: [], depth: running.length });
    if (node.kind === 'local') loopsAroundBodies.set(node, bodies);
    if (node.kind === 'assign' && node.target.kind === 'local') {
      const { writes } = lifeOf(node.target.variable);
      const between = running.slice(lives.get(node.target.variable)!.depth);
      const isIndex = parent?.kind === 'index' && parent.index === node && node.form.endsWith('fix');
      const loops = between.filter(({ kind }) => kind !== 'try');
      writes.push({ node, loops, isCheckedIndex: isIndex && loops.length === between.length });
    }
    for (const operand of comparedBy(node).map(unconverted))
      if (operand.kind === 'local') lifeOf(operand.variable).isCompared = true;

    const repeats = LOOPS.includes(node.kind);
    for (const child of childrenOf(node)) {
      const isOnce =
        (node.kind === 'for' && node.init.includes(child as Statement)) ||
        (node.kind === 'forEach' && node.iterable === child);
      const outside = bodies;
      const isInside = (repeats && !isOnce) || node.kind === 'try';
      if (isInside) running.push(node as Statement);
      if (repeats && 'body' in node && node.body === child) bodies = [...bodies, node as Statement];
      visit(child, node);
      if (isInside) running.pop();
      bodies = outside;
    }
  }

  const body = bodyOf(member);
  const root = body?.block ?? body?.value;
  if (root) visit(root);
}

/** The operands that a node tests for equality. */
export function comparedBy(node: Node): Expression[] {
  if (node.kind === 'binary' && ['==', '!=', '^'].includes(node.operator)) return [node.left, node.right];
  if (node.kind === 'call' && node.method.name === 'equals')
    return [...(node.receiver ? [node.receiver] : []), ...node.arguments];
  return 'cases' in node ? [node.subject] : [];
}
