// The door to this stage: a member goes in, and its resolved code or an obstacle comes out.
import { Obstacle, attempt, placed } from '../obstacle.js';
import type * as Syntax from '../parse/tree.js';
import { argumentsOf, instantiate } from './calls.js';
import type { Context } from './context.js';
import { resolveAs, resolveExpression } from './expressions.js';
import { known } from './refusals.js';
import type { ClassSymbol, FieldSymbol, MemberSymbol, MethodSymbol } from './symbols.js';
import { constructorCall, resolveBlock, resolveStatement } from './statements.js';
import type { Body, Node } from './tree.js';
import { isReference, isString } from './types.js';
import { descendants } from './walk.js';

const bodies = new WeakMap<MemberSymbol, Body | Obstacle>();
const nodes = new WeakMap<MemberSymbol, readonly Node[]>();
const constantsUnderWay = new WeakSet<FieldSymbol>();

/** The resolved code of a member, or why there is none. */
export function outcomeOf(member: MemberSymbol): Body | Obstacle {
  if (!bodies.has(member))
    bodies.set(
      member,
      attempt(() => placed(member.declaration, () => resolveMember(member))),
    );
  return bodies.get(member)!;
}

/** The resolved code of a member, if it has any. */
export function bodyOf(member: MemberSymbol): Body | undefined {
  const outcome = outcomeOf(member);
  return outcome instanceof Obstacle ? undefined : outcome;
}

/** All the nodes of a member's own code. */
export function nodesOf(member: MemberSymbol): readonly Node[] {
  if (!nodes.has(member)) nodes.set(member, descendants(bodyOf(member)?.block, bodyOf(member)?.value));
  return nodes.get(member)!;
}

/** The local and anonymous classes that a member's own code declares. */
export function localClassesOf(member: MemberSymbol): ClassSymbol[] {
  return nodesOf(member).flatMap((node) =>
    node.kind === 'class' && node.symbol.isLocal
      ? [node.symbol]
      : node.kind === 'new' && node.anonymous
        ? [node.anonymous]
        : [],
  );
}

/** The value of a field that is a constant variable (JLS 4.12.4). */
export function constantOf(field: FieldSymbol): Syntax.Constant | undefined {
  const { declaration, type } = field;
  if (declaration.kind !== 'field' || !declaration.initializer || !field.isFinal) return undefined;
  if ((isReference(type) && !isString(type)) || constantsUnderWay.has(field)) return undefined;
  if (field.owner.isLibrary) return libraryConstant(field, declaration.initializer);
  constantsUnderWay.add(field);
  const constant = bodyOf(field)?.value?.constant;
  constantsUnderWay.delete(field);
  return constant;
}

function libraryConstant(field: FieldSymbol, initializer: Syntax.Expression): Syntax.Constant | undefined {
  const value = attempt(() => resolveAs(initializer, contextOf(field), field.type));
  return value instanceof Obstacle ? undefined : value.constant;
}

function contextOf(member: MemberSymbol): Context {
  const scope = (member.kind === 'method' ? member.scope : member.owner.scope).nested();
  return { scope, expression: resolveExpression, statement: resolveStatement, constantOf };
}

function resolveMember(member: MemberSymbol): Body {
  const context = contextOf(member);
  if (member.kind === 'method') return resolveMethod(member, context);
  if (member.kind === 'initializer') return { parameters: [], block: resolveBlock(member.declaration.body, context) };
  const { declaration, owner } = member;
  if (declaration.kind === 'constant') {
    const site = { context, at: declaration, operands: argumentsOf(declaration.arguments, context) };
    return { parameters: [], value: instantiate(owner.type, site, false, declaration.body) };
  }
  const type = known(member.type, owner.unit);
  return { parameters: [], value: declaration.initializer && resolveAs(declaration.initializer, context, type) };
}

function resolveMethod(method: MethodSymbol, context: Context): Body {
  const { declaration, owner } = method;
  const { scope } = context;
  const parameters = declaration.parameters.map((parameter, i) =>
    placed(parameter, () => scope.newVariable(parameter.name, known(method.parameters[i], owner.unit))),
  );
  scope.declare(...parameters);
  const returns = { type: known(method.result, owner.unit), values: [] };
  if (declaration.modifiers.has('native'))
    throw new Obstacle('A native method has no Java to translate. Port it by hand');
  if (!declaration.body) return { parameters };
  const block = resolveBlock(declaration.body, { ...context, returns });
  if (!method.isConstructor || block.statements[0]?.kind === 'constructorCall') return { parameters, block };
  if (block.statements.some(({ kind }) => kind === 'constructorCall')) {
    throw new Obstacle('Statements before this(…) or super(…) are newer than Java 21. Move them into a static method');
  }
  return {
    parameters,
    block: { ...block, statements: [constructorCall('super', [], context, declaration), ...block.statements] },
  };
}
