// Lambdas and method references (JLS 15.13 and 15.27). A reference becomes the lambda that it stands for.
import { Obstacle } from '../obstacle.js';
import type * as Syntax from '../parse/tree.js';
import { callOn, callSuper, instantiate } from './calls.js';
import { type Context, type ResultTarget, nested } from './context.js';
import { convert } from './conversions.js';
import { Inference } from './inference.js';
import { localOf, qualifierOf } from './names.js';
import { known, notUnderstood } from './refusals.js';
import { bindingsIn, boxed, commonSupertype, functionalMethod, isSubtype } from './relations.js';
import { objectType } from './scope.js';
import type { MethodSymbol, Variable } from './symbols.js';
import type { Block, Expression, Lambda, Statement } from './tree.js';
import * as types from './types.js';
import type { ClassType, Type } from './types.js';

/** The method that a function stands in for. Its `result` may still be open. */
interface Shape {
  readonly target: ClassType;
  readonly method: MethodSymbol;
  readonly parameters: readonly Type[];
  readonly result: Type;
}

function shapeOf(expected: Type | undefined): Shape {
  const wanted = expected && known(types.upperBound(expected));
  const method = wanted?.kind === 'class' ? functionalMethod(wanted.symbol) : undefined;
  if (wanted?.kind !== 'class' || !method) throw notUnderstood('The type of this function is not known');
  const target = {
    ...wanted,
    arguments: wanted.arguments.map((type) => (type.kind === 'wildcard' ? (type.lower ?? type.upper) : type)),
  };
  const bindings = bindingsIn(target, method.owner);
  const parameters = method.parameters.map((type) => types.substitute(type, bindings));
  return { target, method, parameters, result: types.substitute(method.result, bindings) };
}

const settled = (type: Type): Type =>
  type === types.OPEN ? objectType() : types.isOpen(type) ? types.erase(type) : type;

/** Builds the body, once to learn its result if that is open, and then for good. */
function finish(
  shape: Shape,
  parameters: readonly Variable[],
  at: Syntax.Position,
  build: (returns: ResultTarget) => Block,
): Lambda {
  let { result } = shape;
  const trial: ResultTarget = { values: [], hint: result };
  const isOpen = types.isOpen(result);
  let body = build(isOpen ? trial : { type: result, values: [] });
  if (isOpen) {
    const found = trial.values.map(({ type }) => boxed(type)).reduce(commonSupertype, types.NULL);
    result = found === types.NULL ? settled(result) : found;
    const isConverted = trial.values.every((value) => convert(value, result) === value);
    if (!isConverted) body = build({ type: result, values: [] });
  }
  const { symbol } = shape.target;
  const inference = new Inference(symbol.typeParameters);
  const own = bindingsIn(symbol.type, shape.method.owner);
  shape.target.arguments.forEach((type, i) => inference.relate(symbol.typeParameters[i], 'equals', type));
  shape.method.parameters.forEach((type, i) =>
    inference.relate(types.substitute(type, own), 'equals', parameters[i].type),
  );
  inference.relate(types.substitute(shape.method.result, own), 'equals', result);
  const type = types.isOpen(shape.target) ? types.substitute(symbol.type, inference.solution()) : shape.target;
  return { kind: 'lambda', type, at, method: shape.method, parameters, result, body };
}

/** Gives a value to `return` or `yield`. */
export function resultFor(target: ResultTarget, resolve: (expected?: Type) => Expression): Expression {
  const value = resolve(target.type ?? (target.hint === types.OPEN ? undefined : target.hint));
  target.values.push(value);
  return target.type ? convert(value, target.type) : value;
}

function bodyOf(returns: ResultTarget, at: Syntax.Position, resolve: (expected?: Type) => Expression): Block {
  const only: Statement =
    returns.type === types.VOID
      ? { kind: 'expression', at, expression: resolve() }
      : { kind: 'return', at, value: resultFor(returns, resolve) };
  return { kind: 'block', at, statements: [only] };
}

/** A lambda. */
export function resolveLambda(node: Syntax.Lambda, context: Context, expected?: Type): Lambda {
  const shape = shapeOf(expected);
  if (shape.parameters.length !== node.parameters.length)
    throw notUnderstood('This lambda has the wrong number of parameters');
  const parameters = node.parameters.map(({ name, type }, i) => {
    const isImplicit = type.kind === 'named' && type.name === 'var';
    return context.scope.newVariable(name, isImplicit ? settled(shape.parameters[i]) : context.scope.type(type));
  });
  return finish(shape, parameters, node, (returns) => {
    const inner: Context = { ...nested(context, ...parameters), returns, yields: undefined };
    const { body } = node;
    if (body.kind === 'block') return context.statement(body, inner)[0] as Block;
    return bodyOf(returns, node, (type) => context.expression(body, inner, type));
  });
}

/** A method reference. */
export function resolveReference(node: Syntax.MethodReference, context: Context, expected?: Type): Lambda {
  const shape = shapeOf(expected);
  const { target, name } = node;
  const qualifier = target.kind === 'super' ? undefined : qualifierOf(target, context);
  const owner = qualifier && !('at' in qualifier) ? qualifier : undefined;
  const fresh = (base: string, type: Type): Variable => ({ kind: 'variable', name: base, type, shadows: true });
  const parameters = shape.parameters.map((type, i, all) =>
    fresh(
      all.length === 1 ? 'value' : 'abcdefgh'[i % 8],
      i === 0 && type === types.OPEN && owner ? owner : settled(type),
    ),
  );
  const receiver = qualifier && 'at' in qualifier ? qualifier : undefined;
  // Such as `System.out`, which is never null and never changes.
  const isOfLibrary = receiver?.kind === 'field' && !receiver.receiver && receiver.field.owner.isLibrary;
  const isFixed = receiver?.kind === 'this' || isOfLibrary;
  const captured = receiver && !isFixed ? { variable: fresh('receiver', receiver.type), value: receiver } : undefined;

  const call = (type?: Type): Expression => {
    const values = parameters.map((variable) => localOf(variable, node));
    const siteOf = (operands: Expression[]) =>
      ({ context, at: node, expected: type, operands: operands.map((value) => ({ value })) }) as const;
    if (target.kind === 'super') return callSuper(target.qualifier, name, siteOf(values));
    if (!owner) return callOn(captured ? localOf(captured.variable, node) : receiver!, name, siteOf(values));
    if (name === 'new') {
      if (owner.kind === 'class') return instantiate(owner, siteOf(values), types.isRaw(owner));
      return { kind: 'newArray', type: owner, at: node, lengths: [convert(values[0], types.INT)] };
    }
    try {
      return callOn(owner, name, siteOf(values));
    } catch (error) {
      // No static method fits, so the first argument is the receiver.
      if (!(error instanceof Obstacle) || values.length === 0 || !isSubtype(values[0].type, owner)) throw error;
      return callOn(values[0], name, siteOf(values.slice(1)));
    }
  };
  return { ...finish(shape, parameters, node, (returns) => bodyOf(returns, node, call)), captured };
}
