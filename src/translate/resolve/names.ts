// Names in expressions: variables, fields, and the classes that qualify them (JLS 6.5.2 and 6.5.6).
import { Obstacle } from '../obstacle.js';
import type * as Syntax from '../parse/tree.js';
import type { Context } from './context.js';
import { known, missingClass, notUnderstood } from './refusals.js';
import { bindingsIn, classesOf, findField } from './relations.js';
import type { ClassSymbol, FieldSymbol, Variable } from './symbols.js';
import type { Expression, Local } from './tree.js';
import { INT, type Type, simpleName, substitute, upperBound } from './types.js';

export const thisOf = (owner: ClassSymbol, at: Syntax.Position): Expression => ({
  kind: 'this',
  type: owner.type,
  at,
  owner,
});

export function localOf(variable: Variable, at: Syntax.Position): Local {
  return { kind: 'local', type: known(variable.type), at, variable, constant: variable.constant };
}

/** The instance that a new object of an inner class belongs to, where the source names none. */
export function enclosingInstance(
  inner: ClassSymbol,
  { scope }: Context,
  at: Syntax.Position,
  start = scope.owner,
): Expression | undefined {
  if (!inner.isInner) return undefined;
  for (let owner = start; owner; owner = owner.outer) {
    if (owner.ancestors.has(inner.outer!)) return thisOf(owner, at);
  }
  throw notUnderstood(`No instance of ${inner.outer!.name} is at hand`);
}

/** Whether a value through which a static member is named need not be evaluated. */
export function canBeSkipped(value: Expression): boolean {
  if (value.kind === 'new') return value.method.owner.isLibrary && !value.anonymous && value.arguments.length === 0;
  if (value.kind === 'field') return !value.receiver || canBeSkipped(value.receiver);
  return value.kind === 'local' || value.kind === 'this';
}

/** The classes from which a static import may bring a name. A single import hides those with `*`. */
export function staticImports(name: string, { scope }: Context): Type[] {
  const imports = scope.unit!.imports.filter(({ isStatic }) => isStatic);
  const single = imports.filter((each) => !each.isWildcard && each.name.endsWith(`.${name}`));
  if (single.length > 0) return single.map((each) => known(scope.namedType(each.name.slice(0, -name.length - 1))));
  const classes = imports.filter(({ isWildcard }) => isWildcard).map((each) => scope.namedType(each.name));
  return classes.filter(({ kind }) => kind === 'class');
}

/** Reads a field. Only a simple name or a class's member counts as a constant. */
export function fieldOf(
  field: FieldSymbol,
  receiver: Expression | undefined,
  context: Context,
  at: Syntax.Position,
  isSimple: boolean,
): Expression {
  const bindings = receiver ? bindingsIn(receiver.type, field.owner) : new Map();
  const type = known(upperBound(substitute(field.type, bindings)), field.owner.unit);
  const constant = isSimple || field.isStatic ? context.constantOf(field) : undefined;
  if (field.isStatic && receiver && !canBeSkipped(receiver))
    throw new Obstacle('A static field is reached through a computed value. Name it through its class');
  return { kind: 'field', type, at, field, constant, receiver: field.isStatic ? undefined : receiver };
}

function variableNamed(name: string, context: Context, at: Syntax.Position): Expression | undefined {
  let missing: string | undefined;
  const unlessInherited = (value: Expression): Expression => {
    if (missing) throw missingClass(missing);
    return value;
  };
  for (const { variables, bodyOwner } of context.scope.levels()) {
    const variable = variables.get(name);
    if (variable) return unlessInherited(localOf(variable, at));
    const field = bodyOwner && findField(bodyOwner, name);
    if (field) return unlessInherited(fieldOf(field, thisOf(bodyOwner, at), context, at, true));
    missing ??= bodyOwner?.missingAncestors[0];
  }
  const field = staticImports(name, context)
    .flatMap(classesOf)
    .map((symbol) => findField(symbol, name))
    .find((each) => each?.isStatic);
  return field && fieldOf(field, undefined, context, at, true);
}

function selectOn(value: Expression, name: string, context: Context, at: Syntax.Position): Expression {
  if (value.type.kind === 'array' && name === 'length') return { kind: 'length', type: INT, at, operand: value };
  const field = classesOf(value.type)
    .map((symbol) => findField(symbol, name))
    .find(Boolean);
  if (!field) throw notUnderstood(`${simpleName(value.type)} has no known field ${name}`);
  return fieldOf(field, value, context, at, false);
}

/** What a name stands for: a value, a class, or else the text of a package or of a class that was not found. */
function meaningOf(node: Syntax.Expression, context: Context): Expression | (Type & { text?: string }) {
  const typeNamed = (text: string): Type & { text: string } => ({ ...context.scope.namedType(text), text });
  if (node.kind === 'type') return context.scope.type(node.type);
  if (node.kind === 'name') return variableNamed(node.name, context, node) ?? typeNamed(node.name);
  if (node.kind !== 'select') return context.expression(node, context);
  if (node.target.kind === 'super') {
    const owner = context.scope.owner!;
    return selectOn({ ...thisOf(owner, node), type: known(owner.supertypes[0]) }, node.name, context, node);
  }
  const target = meaningOf(node.target, context);
  if ('at' in target) return selectOn(target, node.name, context, node);
  const field = target.kind === 'class' ? findField(target.symbol, node.name) : undefined;
  if (field) return fieldOf(field, undefined, context, node, true);
  const inner = typeNamed(`${target.text}.${node.name}`);
  const isClassThatWasNotFound =
    inner.kind === 'missing' && target.kind === 'missing' && /(^|\.)[A-Z][^.]*$/.test(target.name);
  return isClassThatWasNotFound ? target : inner;
}

/** What stands before a dot or `::`: a value or a class. */
export function qualifierOf(node: Syntax.Expression, context: Context): Expression | Type {
  const meaning = meaningOf(node, context);
  if (meaning.kind !== 'missing') return meaning;
  const [ancestor] = context.scope.owner!.missingAncestors;
  const obstacle = missingClass(
    node.kind === 'name' && /^[a-z]|^[A-Z_]+$/.test(node.name) ? (ancestor ?? meaning.name) : meaning.name,
    context.scope.unit,
  );
  throw new Obstacle(obstacle.message, node);
}

/** A name or a field access. */
export function resolveName(node: Syntax.Expression, context: Context): Expression {
  const meaning = qualifierOf(node, context);
  if ('at' in meaning) return meaning;
  throw notUnderstood(`${simpleName(meaning)} is a class, and a value is needed here`);
}
