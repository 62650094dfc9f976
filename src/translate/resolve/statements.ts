// Resolves statements (JLS 14).
import { Obstacle, placed } from '../obstacle.js';
import type * as Syntax from '../parse/tree.js';
import { argumentsOf, callOn, construct } from './calls.js';
import { type Context, nested } from './context.js';
import { convert } from './conversions.js';
import { resolveAs, resolveExpression } from './expressions.js';
import { resultFor } from './lambdas.js';
import { lombokAnnotation } from './lombok.js';
import { enclosingInstance, localOf } from './names.js';
import { known, notUnderstood } from './refusals.js';
import { asSuper, commonSupertype } from './relations.js';
import { objectType } from './scope.js';
import { resolveSwitch } from './switches.js';
import type { Block, ConstructorCall, Declaration, Expression, Statement, Try } from './tree.js';
import { BOOLEAN, type ClassType, type Type, isReference, isString, qualifiedName, upperBound } from './types.js';
import { bindingsWhen, completesNormally, isLeftByBreak } from './walk.js';

type Of<Kind> = Syntax.Statement & { readonly kind: Kind };

/** Resolves a statement, and declares its variables in the context's scope. `int a, b;` gives two. */
export function resolveStatement(node: Syntax.Statement, context: Context): Statement[] {
  const resolved = placed(node, () => resolve(node, context));
  const statements = Array.isArray(resolved) ? resolved : [resolved];
  const last = statements.length - 1;
  return statements.map((statement, i) => ({
    ...statement,
    comments: i === 0 ? [...(node.comments ?? []), ...(statement.comments ?? [])] : undefined,
    startsParagraph: i === 0 && node.startsParagraph,
    trailingComment: i === last ? node.trailingComment : undefined,
  }));
}

/** Resolves statements in a scope of their own. */
export function resolveBlock(node: Syntax.Block, context: Context): Block {
  const inner = nested(context);
  const statements = node.statements.flatMap((statement) => resolveStatement(statement, inner));
  return { kind: 'block', at: node, statements, closingComments: node.closingComments };
}

function resolve(node: Syntax.Statement, context: Context): Statement | Statement[] {
  const at = node;
  const branch = (
    body: Syntax.Statement,
    condition: Expression | undefined,
    outcome: boolean,
    outer = context,
  ): Statement => resolveStatement(body, nested(outer, ...bindingsWhen(condition, outcome)))[0];
  switch (node.kind) {
    case 'block':
      return resolveBlock(node, context);
    case 'class':
      return { kind: 'class', at, symbol: context.scope.declareClass(node) };
    case 'variables':
      return node.variables.map((variable) => declare(variable, context));
    case 'expression':
      return { kind: 'expression', at, expression: resolveExpression(node.expression, context) };
    case 'if': {
      if (
        node.condition.kind === 'instanceof' &&
        node.condition.operand.kind === 'name' &&
        isNeverThrown(node.condition.type, context)
      ) {
        const rest = node.otherwise ? branch(node.otherwise, undefined, false) : ({ kind: 'empty', at } as const);
        return { ...rest, comments: [neverThrownComment(node.condition.type), ...(rest.comments ?? [])] };
      }
      const condition = resolveAs(node.condition, context, BOOLEAN);
      const then = branch(node.then, condition, true);
      const otherwise = node.otherwise && branch(node.otherwise, condition, false);
      for (const outcome of [true, false]) {
        const bindings = bindingsWhen(condition, outcome);
        if (bindings.length > 0 && !completesNormally(outcome ? otherwise : then)) context.scope.declare(...bindings);
      }
      return { kind: 'if', at, condition, then, otherwise };
    }
    case 'while':
    case 'do': {
      const condition = resolveAs(node.condition, context, BOOLEAN);
      const loop = {
        kind: node.kind,
        at,
        condition,
        body: branch(node.body, node.kind === 'while' ? condition : undefined, true),
      };
      return withBindingsAfter(loop, context);
    }
    case 'for': {
      const inner = nested(context);
      const init = node.init.flatMap((statement) => resolveStatement(statement, inner));
      const condition = node.condition && resolveAs(node.condition, inner, BOOLEAN);
      const updates = node.updates.map((update) =>
        resolveExpression(update, nested(inner, ...bindingsWhen(condition, true))),
      );
      return withBindingsAfter(
        { kind: 'for', at, init, condition, updates, body: branch(node.body, condition, true, inner) },
        context,
      );
    }
    case 'forEach':
      return forEach(node, context);
    case 'switchStatement': {
      const resolved = resolveSwitch(node, context);
      return {
        kind: 'switchStatement',
        at,
        ...resolved,
        isExhaustive: resolved.cases.some((each) => each.isDefault || each.pattern),
      };
    }
    case 'labeled':
      return { kind: 'labeled', at, label: node.label, body: resolveStatement(node.body, context)[0] };
    case 'break':
    case 'continue':
      return { kind: node.kind, at, label: node.label };
    case 'return':
    case 'yield': {
      const target = node.kind === 'return' ? context.returns : context.yields;
      const { value } = node;
      if (!value) return { kind: 'return', at };
      if (!target) throw notUnderstood(`Nothing takes the value of this ${node.kind}`);
      return {
        kind: node.kind,
        at,
        value: resultFor(target, (expected) => resolveExpression(value, context, expected)),
      };
    }
    case 'throw':
      return { kind: 'throw', at, value: resolveExpression(node.value, context) };
    case 'try':
      return resolveTry(node, context);
    case 'synchronized': {
      const lock = resolveExpression(node.lock, context);
      return { ...resolveBlock(node.body, context), lock: lock.kind === 'classLiteral' ? undefined : lock };
    }
    case 'assert': {
      const text = context.scope.unit!.text.slice(node.start, node.end).replace(/\s+/g, ' ');
      return { kind: 'empty', at, comments: [`// Java skips this unless it runs with -ea: ${text}`] };
    }
    case 'constructorCall':
      return constructorCall(node.target, node.arguments, context, node, node.outer);
  }
}

/** Declares what a loop's condition binds when it is false, unless a `break` leaves the loop too. */
function withBindingsAfter(loop: Statement & { condition?: Expression }, { scope }: Context): Statement {
  const bindings = bindingsWhen(loop.condition, false);
  if (bindings.length > 0 && !isLeftByBreak(loop)) scope.declare(...bindings);
  return loop;
}

const isInferred = (type: Syntax.TypeSyntax, { scope }: Context): boolean =>
  type.kind === 'named' &&
  (type.name === 'var' || (type.name === 'val' && scope.unit!.imports.some(({ name }) => name.startsWith('lombok'))));

function declare(node: Syntax.Variable, context: Context): Declaration {
  const { scope } = context;
  if (lombokAnnotation(node, 'Cleanup', scope.unit!))
    throw new Obstacle("Lombok's @Cleanup is not translated. Use try with resources");
  const inferred =
    isInferred(node.type, context) && node.initializer ? resolveExpression(node.initializer, context) : undefined;
  const type = inferred?.type ?? known(scope.type(node.type), scope.unit);
  let variable = scope.newVariable(node.name, type);
  scope.declare(variable);
  const value = inferred ?? (node.initializer && resolveAs(node.initializer, context, type));
  if (node.modifiers.has('final') && value?.constant !== undefined && (!isReference(type) || isString(type))) {
    variable = { ...variable, constant: value.constant };
    scope.declare(variable);
  }
  return { kind: 'declare', at: node, variable, value };
}

function forEach(node: Of<'forEach'>, context: Context): Statement {
  const { scope } = context;
  const iterable = resolveExpression(node.iterable, context);
  const view = asSuper(iterable.type, scope.library('java.lang.Iterable'));
  if (!view && iterable.type.kind !== 'array') throw notUnderstood('This is neither an array nor an Iterable');
  const itemType: Type =
    iterable.type.kind === 'array' ? iterable.type.element : upperBound(view!.arguments[0] ?? objectType());
  const { name, type } = node.variable;
  const variable = scope.newVariable(name, isInferred(type, context) ? itemType : known(scope.type(type), scope.unit));
  const item = { ...scope.newVariable('item', itemType), shadows: true };
  const element = convert(localOf(item, node), variable.type);
  return {
    kind: 'forEach',
    at: node,
    variable,
    iterable,
    item,
    element,
    body: resolveStatement(node.body, nested(context, variable))[0],
  };
}

/** Whether a type is an exception of a library that is not known. Code that could throw one is left out, so no one does. */
function isNeverThrown(syntax: Syntax.TypeSyntax, { scope }: Context): boolean {
  const type = scope.type(syntax);
  const name = type.kind === 'missing' || (type.kind === 'class' && type.symbol.isLibrary) ? qualifiedName(type) : '';
  const isForeign =
    type.kind === 'missing' && /\..*Exception$/.test(name) && !/^(javax?|org\.(bouncy|spongy)castle)\./.test(name);
  return isForeign || /^java\.lang\.reflect\.\w+Exception$/.test(name);
}

const neverThrownComment = (type: Syntax.TypeSyntax): string =>
  `// Java also handles ${(type as Syntax.NamedType).name} here, which no translated code throws.`;

function resolveTry(node: Syntax.Try, context: Context): Try {
  const { scope } = context;
  const inner = nested(context);
  const resources = node.resources.map((each) =>
    'kind' in each ? resolveExpression(each, inner) : declare(each, inner),
  );
  const closers = resources.map((each) =>
    callOn(each.kind === 'declare' ? localOf(each.variable, each.at) : each, 'close', {
      context,
      at: each.at,
      operands: [],
    }),
  );
  const body = resolveBlock(node.body, inner);
  const reachable = node.catches
    .map((clause) => ({ ...clause, types: clause.types.filter((type) => !isNeverThrown(type, context)) }))
    .filter(({ types }) => types.length > 0);
  const dropped = node.catches.flatMap(({ types }) => types.filter((type) => isNeverThrown(type, context)));
  const catches = reachable.map((clause) => {
    const types = placed(clause, () => clause.types.map((type) => known(scope.type(type), scope.unit)));
    const variable = scope.newVariable(clause.variable.name, types.reduce(commonSupertype));
    return { types, variable, body: resolveBlock(clause.body, nested(context, variable)) };
  });
  return {
    kind: 'try',
    at: node,
    comments: dropped.map(neverThrownComment),
    resources,
    closers,
    body,
    catches,
    finalizer: node.finalizer && resolveBlock(node.finalizer, context),
  };
}

/** `this(…)` or `super(…)`, written or implied. */
export function constructorCall(
  target: 'this' | 'super',
  operands: readonly Syntax.Expression[],
  context: Context,
  at: Syntax.Position,
  written?: Syntax.Expression,
): ConstructorCall {
  const owner = context.scope.owner!;
  const isSuper = target === 'super';
  // An enum's superclass takes a name and an ordinal, which no one writes.
  const type = (!isSuper ? owner.type : owner.isEnum ? objectType() : known(owner.supertypes[0])) as ClassType;
  const invocation = construct(type, { context, at, operands: argumentsOf(operands, context) });
  const outer = written
    ? resolveExpression(written, context)
    : isSuper
      ? enclosingInstance(type.symbol, context, at, owner.outer)
      : undefined;
  return { kind: 'constructorCall', at, ...invocation, isSuper, outer };
}
