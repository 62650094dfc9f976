// Statements.
import { Obstacle, placed } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import { nodesOf } from '../../resolve/bodies.js';
import type { Declaration, Expression, For, ForEach, Node, Statement } from '../../resolve/tree.js';
import { CHAR, isReference, isString } from '../../resolve/types.js';
import { bindingsWhen, descendants } from '../../resolve/walk.js';
import { NEVER, NULLABLE } from '../analysis/nulls.js';
import { isReassigned, lifeOf } from '../analysis/variables.js';
import type { Frame } from '../frame.js';
import * as js from '../js.js';
import { allowedName } from '../member-names.js';
import { lowerEffect } from './expressions.js';
import { lowerSwitchStatement, returningSwitch } from './switches.js';
import { lowerBlock, lowerTry } from './try.js';

/** Statements, each with its comments and with what it needs declared before it. */
export function lowerStatements(statements: readonly Statement[], frame: Frame): Js.Statement[] {
  return statements.flatMap((statement) => {
    if (statement.kind === 'class' && !statement.symbol.isLocal) return [];
    const { comments, startsParagraph, trailingComment } = statement;
    const lowered = placed(statement.at, () => frame.hoisting(() => lower(statement, frame)));
    if (lowered.length === 0) return comments?.length ? [{ kind: 'comment', comments, startsParagraph }] : [];
    lowered[0] = { ...lowered[0], comments: [...(comments ?? []), ...(lowered[0].comments ?? [])], startsParagraph };
    return lowered.map((each, i) =>
      i === lowered.length - 1 && trailingComment ? { ...each, trailingComment } : each,
    );
  });
}

/** The one statement that a loop or an `if` governs. */
function governed(statement: Statement, frame: Frame): Js.Statement {
  const lowered = lowerStatements([statement], frame);
  return lowered.length === 1 && lowered[0].kind !== 'comment' ? lowered[0] : js.block(lowered);
}

const loopBody = (body: Statement, frame: Frame): Js.Statement =>
  frame.within({ breakLabel: undefined }, () => governed(body, frame));

/** TypeScript sees that a loop never ends only if its condition is the word `true`. */
const loopTest = (condition: Expression, frame: Frame): Js.Expression =>
  condition.constant === true ? js.constant(true) : frame.value(condition);

/** A pattern in a loop's condition has one variable here for all the rounds, which a function must not keep. */
function checkBindingsOf(loop: Statement & { condition?: Expression }): void {
  const bindings = bindingsWhen(loop.condition, true);
  const mayKeep = (node: Node): boolean =>
    node.kind === 'lambda'
      ? descendants(node).some((inner) => inner.kind === 'local' && bindings.includes(inner.variable))
      : node.kind === 'class' || (node.kind === 'new' && !!node.anonymous);
  if (bindings.length > 0 && descendants(loop).some(mayKeep))
    throw new Obstacle("A function keeps the binding of this loop's pattern. Test the pattern in the loop's body");
}

function lower(node: Statement, frame: Frame): Js.Statement[] {
  if (node.kind === 'while' || node.kind === 'for') checkBindingsOf(node);
  switch (node.kind) {
    case 'empty':
    case 'constructorCall':
      return [];
    case 'block':
      return [lowerBlock(node, frame)];
    case 'class':
      return [{ ...frame.program.lowering.localClass(node.symbol, frame), comments: [] }];
    case 'declare':
      return [{ kind: keywordOf(node), declarators: [declaratorOf(node, frame)] }];
    case 'expression':
      return [js.statement(lowerEffect(node.expression, frame))];
    case 'if':
      return [
        {
          kind: 'if',
          test: frame.value(node.condition),
          then: governed(node.then, frame),
          otherwise: node.otherwise && governed(node.otherwise, frame),
        },
      ];
    case 'while':
    case 'do':
      return [{ kind: node.kind, test: loopTest(node.condition, frame), body: loopBody(node.body, frame) }];
    case 'for':
      return [lowerFor(node, frame)];
    case 'forEach':
      return [lowerForEach(node, frame)];
    case 'switchStatement':
      return lowerSwitchStatement(node, frame);
    case 'labeled': {
      const body = lower(node.body, frame);
      return [{ kind: 'labeled', label: allowedName(node.label), body: body.length === 1 ? body[0] : js.block(body) }];
    }
    case 'break':
    case 'continue':
      return [
        {
          kind: node.kind,
          label: node.label ? allowedName(node.label) : node.kind === 'break' ? frame.breakLabel : undefined,
        },
      ];
    case 'return':
    case 'yield':
      if (node.value?.kind === 'switch') return returningSwitch(node.value, frame.exit, frame);
      return [{ kind: 'return', value: node.value && frame.passed(node.value, frame.exit.takesNull) }];
    case 'throw':
      return [
        {
          kind: 'throw',
          value:
            frame.program.nulls.of(node.value) === NEVER
              ? frame.value(node.value)
              : frame.module.call('requireNonNull', frame.value(node.value)),
        },
      ];
    case 'try':
      return lowerTry(node, frame);
  }
}

const keywordOf = ({ variable, value }: Declaration): 'let' | 'const' =>
  value && !isReassigned(variable) ? 'const' : 'let';

/** Whether TypeScript would infer another type for a variable than Java declares, or none. */
function needsType({ variable, value }: Declaration, code: Js.Expression | undefined, frame: Frame): boolean {
  const { type } = variable;
  const { nulls } = frame.program;
  if (!value || !code || nulls.ofHolder(variable) >= NULLABLE) return true;
  if (type.kind === 'class' && type.symbol.isAnonymous) return false;
  if (lifeOf(variable).isCompared && !isReassigned(variable) && (js.hasLiteralType(code) || code.kind === 'name'))
    return true;
  // In a loop, the type of a variable that may be null can depend on this one.
  if (
    descendants(value).some(
      (node) => node.kind === 'local' && isReassigned(node.variable) && nulls.ofHolder(node.variable) >= NULLABLE,
    )
  )
    return true;
  if (!isReference(type) || isString(type)) return code.kind === 'postfix' && code.operator === '!';
  if (type.kind === 'array')
    return (
      isReassigned(variable) ||
      (code.kind === 'array' && type.element !== CHAR) ||
      value.kind === 'convert' ||
      code.kind === 'conditional'
    );
  const isGeneric = type.kind !== 'class' || type.symbol.typeParameters.length > 0;
  return (
    !['call', 'new', 'local', 'field', 'index', 'cast'].includes(value.kind) ||
    (isGeneric && value.kind !== 'new') ||
    (isReassigned(variable) && value.kind === 'call')
  );
}

function branchesOnConstant(node: Node): boolean {
  if (node.kind === 'if' || node.kind === 'conditional') return node.condition.constant !== undefined;
  return node.kind === 'binary' && [node.left, node.right].some(({ constant }) => typeof constant === 'boolean');
}

function declaratorOf(node: Declaration, frame: Frame): Js.Declarator {
  const { variable, value } = node;
  const name = frame.declare(variable);
  const code = value && frame.passed(value, frame.program.nulls.ofHolder(variable) >= NULLABLE);
  // Java sees that a branch under a constant condition is taken, and TypeScript does not.
  const isDefinite = !value && nodesOf(frame.member).some(branchesOnConstant);
  return { name, isDefinite, value: code, type: needsType(node, code, frame) ? frame.typeOf(variable) : undefined };
}

function lowerFor({ init, condition, updates, body }: For, frame: Frame): Js.Statement {
  const sequence = (values: readonly Expression[]): Js.Expression | undefined =>
    values.length > 0
      ? js.chain(
          ',',
          values.map((value) => lowerEffect(value, frame)),
        )
      : undefined;
  const declarations = init.filter((each) => each.kind === 'declare');
  const start: Js.Variables | Js.Expression | undefined =
    declarations.length > 0
      ? { kind: 'let', declarators: declarations.map((each) => declaratorOf(each, frame)) }
      : sequence(init.flatMap((each) => (each.kind === 'expression' ? [each.expression] : [])));
  return {
    kind: 'for',
    init: start,
    test: condition && loopTest(condition, frame),
    update: sequence(updates),
    body: loopBody(body, frame),
  };
}

function lowerForEach({ variable, iterable, item, element, body, at }: ForEach, frame: Frame): Js.Statement {
  const source = frame.dereferenced(iterable);
  const isDirect =
    element.kind === 'local' || (isReference(item.type) && isReference(variable.type) && !isReassigned(variable));
  if (isDirect && !frame.program.usage.needsCast(element) && frame.program.nulls.ofHolder(variable) < NULLABLE) {
    return {
      kind: 'forOf',
      keyword: isReassigned(variable) ? 'let' : 'const',
      name: frame.declare(variable),
      iterable: source,
      body: loopBody(body, frame),
    };
  }
  const statements: Statement[] = [
    { kind: 'declare', at, variable, value: element },
    ...(body.kind === 'block' && !body.lock ? body.statements : [body]),
  ];
  return {
    kind: 'forOf',
    keyword: 'const',
    name: frame.declare(item),
    iterable: source,
    body: loopBody({ kind: 'block', at, statements }, frame),
  };
}
