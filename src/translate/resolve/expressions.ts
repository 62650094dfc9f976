// Gives each expression its static type (JLS 15).
import { Obstacle, placed } from '../obstacle.js';
import type * as Syntax from '../parse/tree.js';
import { resolveCall, resolveNew } from './calls.js';
import { type Context, nested } from './context.js';
import { binary, cast, convert, primitiveResultType, resultType, unary } from './conversions.js';
import { resolveLambda, resolveReference } from './lambdas.js';
import { resolveName, thisOf } from './names.js';
import { known, notUnderstood } from './refusals.js';
import { boxed } from './relations.js';
import { knownType, stringType } from './scope.js';
import { resolvePattern, resolveSwitchExpression } from './switches.js';
import type { Assignment, Expression } from './tree.js';
import { BOOLEAN, INT, NULL, OPEN, PRIMITIVES, type Type, isOpen, isReference, unboxed } from './types.js';
import { bindingsWhen } from './walk.js';

type Of<Kind> = Syntax.Expression & { readonly kind: Kind };

const MOST_TRIALS = 1024;
const trials = new WeakMap<Syntax.Expression, number>();

/** Resolves an expression, and converts it to the type of its place. */
export function resolveAs(node: Syntax.Expression, context: Context, type: Type): Expression {
  return placed(node, () => convert(resolveExpression(node, context, known(type, context.scope.unit)), type));
}

/** Resolves an expression. `expected` guides the inference of its type, and nothing else. */
export function resolveExpression(node: Syntax.Expression, context: Context, expected?: Type): Expression {
  return placed(node, () => {
    if (node.kind === 'call' || node.kind === 'switch' || node.kind === 'new') countTrial(node);
    return resolve(node, context, expected);
  });
}

/** Inference resolves an argument or a lambda twice, so each level of nesting can double the work. */
function countTrial(node: Syntax.Expression): void {
  const count = (trials.get(node) ?? 0) + 1;
  trials.set(node, count);
  if (count > MOST_TRIALS)
    throw new Obstacle('The types here take too long to infer. Move an inner part into a variable with its type');
}

function resolve(node: Syntax.Expression, context: Context, expected?: Type): Expression {
  const { scope } = context;
  const typeOf = (syntax: Syntax.TypeSyntax): Type => known(scope.type(syntax), scope.unit);
  switch (node.kind) {
    case 'literal':
      return literal(node);
    case 'name':
    case 'select':
    case 'type':
      return resolveName(node, context);
    case 'this': {
      const named = node.qualifier ? typeOf({ kind: 'named', name: node.qualifier }) : undefined;
      return thisOf(named?.kind === 'class' ? named.symbol : scope.owner!, node);
    }
    case 'call':
      return resolveCall(node, context, expected);
    case 'new':
      return resolveNew(node, context, expected);
    case 'lambda':
      return resolveLambda(node, context, expected);
    case 'reference':
      return resolveReference(node, context, expected);
    case 'classLiteral': {
      const subject = typeOf(node.type);
      return { kind: 'classLiteral', type: knownType('java.lang.Class', boxed(subject)), at: node, subject };
    }
    case 'index': {
      const array = resolveExpression(node.array, context);
      if (array.type.kind !== 'array') throw notUnderstood('This is not an array');
      return { kind: 'index', type: array.type.element, at: node, array, index: resolveAs(node.index, context, INT) };
    }
    case 'newArray':
      return {
        kind: 'newArray',
        type: typeOf(node.type),
        at: node,
        lengths: node.lengths.map((each) => resolveAs(each, context, INT)),
      };
    case 'array': {
      const type = node.type ? typeOf(node.type) : expected;
      if (type?.kind !== 'array') throw notUnderstood('The type of this array is not known');
      return {
        kind: 'array',
        type,
        at: node,
        elements: node.elements.map((each) => resolveAs(each, context, type.element)),
      };
    }
    case 'unary':
      return unary(node.operator, resolveExpression(node.operand, context), node);
    case 'binary':
      return operatorChain(node, context);
    case 'step':
    case 'assign':
      return assignment(node, context);
    case 'conditional':
      return conditional(node, context, expected);
    case 'cast': {
      const type = typeOf(node.type);
      const isFunction = node.operand.kind === 'lambda' || node.operand.kind === 'reference';
      return cast(resolveExpression(node.operand, context, isFunction ? type : undefined), type);
    }
    case 'instanceof': {
      const operand = resolveExpression(node.operand, context);
      const pattern = node.pattern
        ? resolvePattern(node.pattern, operand.type, context, node)
        : { type: typeOf(node.type), components: [] };
      return { kind: 'instanceof', type: BOOLEAN, at: node, operand, pattern };
    }
    case 'switch':
      return resolveSwitchExpression(node, context, expected);
    case 'super':
      throw notUnderstood('`super` stands alone');
    case 'unsupported':
      throw new Obstacle(`There is no translation for ${node.what}. Port this member by hand`);
  }
}

function literal(node: Syntax.Literal): Expression {
  if (node.isDoubtful)
    throw new Obstacle("This literal has bytes that are not in the file's encoding. Name that with --encoding");
  const type = node.type === 'null' ? NULL : node.type === 'String' ? stringType() : PRIMITIVES[node.type];
  return { kind: 'literal', type, at: node, text: node.text, constant: node.value ?? undefined };
}

/** Works through `a + b + c` in a loop, since such chains can be very long. */
function operatorChain(node: Of<'binary'>, context: Context): Expression {
  const chain: Of<'binary'>[] = [];
  let first: Syntax.Expression = node;
  for (; first.kind === 'binary'; first = first.left) chain.push(first);
  return chain.reduceRight(
    (left, { operator, right }, i) => {
      const inner =
        operator === '&&' || operator === '||' ? nested(context, ...bindingsWhen(left, operator === '&&')) : context;
      return placed(chain[i], () => binary(operator, left, resolveExpression(right, inner), chain[i]));
    },
    resolveExpression(first, context),
  );
}

function assignment(node: Of<'assign' | 'step'>, context: Context): Assignment {
  const found = resolveExpression(node.target, context);
  if (found.kind !== 'local' && found.kind !== 'field' && found.kind !== 'index')
    throw notUnderstood('This cannot be assigned to');
  const target = { ...found, constant: undefined };
  const { type } = target;
  if (node.kind === 'assign' && !node.operator) {
    return { kind: 'assign', type, at: node, target, value: resolveAs(node.value, context, type), form: 'plain' };
  }
  const current: Expression = { kind: 'current', type, at: node, target };
  const one: Expression = { kind: 'literal', type: INT, at: node, text: '1', constant: 1 };
  const result =
    node.kind === 'assign'
      ? binary(node.operator!, current, resolveExpression(node.value, context), node)
      : binary(node.operator === '++' ? '+' : '-', current, one, node);
  const primitive = unboxed(type);
  const value = convert(primitive && result.type !== primitive ? cast(result, primitive) : result, type);
  const form = node.kind === 'assign' ? 'compound' : node.isPrefix ? 'prefix' : 'postfix';
  return { kind: 'assign', type, at: node, target, value, form };
}

function conditional(node: Of<'conditional'>, context: Context, expected?: Type): Expression {
  const condition = resolveAs(node.condition, context, BOOLEAN);
  const hint = expected && isReference(expected) ? expected : undefined;
  const results = [node.then, node.otherwise].map((each, i) =>
    resolveExpression(each, nested(context, ...bindingsWhen(condition, i === 0)), hint),
  );
  const open = results.find(({ type }) => isOpen(type));
  const type =
    primitiveResultType(results) ??
    (hint && !isOpen(hint) ? hint : expected === OPEN && open ? open.type : resultType(results));
  const [then, otherwise] = isOpen(type) ? results : results.map((result) => convert(result, type));
  const isConstant = [condition, then, otherwise].every(({ constant }) => constant !== undefined);
  const constant = isConstant ? (condition.constant ? then : otherwise).constant : undefined;
  return { kind: 'conditional', type, at: node, condition, then, otherwise, constant };
}
