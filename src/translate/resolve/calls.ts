// Calls of methods and constructors (JLS 15.9 and 15.12).
import { Obstacle } from '../obstacle.js';
import type * as Syntax from '../parse/tree.js';
import type { Context } from './context.js';
import { convert } from './conversions.js';
import { Inference } from './inference.js';
import { canBeSkipped, enclosingInstance, qualifierOf, staticImports, thisOf } from './names.js';
import { type Argument, type Candidate, chooseOverload } from './overloads.js';
import { known, missingClass, notUnderstood } from './refusals.js';
import { bindingsIn, classesOf, methodsBySignature } from './relations.js';
import { knownType, memberClass } from './scope.js';
import { ClassSymbol, type MethodSymbol } from './symbols.js';
import type { Expression, Invocation } from './tree.js';
import * as types from './types.js';
import type { ClassType, Type, TypeVariable } from './types.js';

/** What a call's place says about it. */
interface Site {
  readonly context: Context;
  readonly at: Syntax.Position;
  readonly operands: readonly Argument[];
  readonly expected?: Type;
  readonly typeArguments?: readonly Syntax.TypeSyntax[];
}

/** JLS 15.12.2.1. */
function canTake(count: number, { target, name }: Syntax.MethodReference, context: Context): boolean {
  if (name === 'new' || target.kind === 'super') return true;
  const qualifier = qualifierOf(target, context);
  const isBound = 'at' in qualifier;
  return methodsOf(isBound ? qualifier.type : qualifier, name, context).some(({ method }) => {
    const own = isBound || method.isStatic ? count : count - 1;
    return own === method.parameters.length || (method.declaration.isVarargs && own >= method.parameters.length - 1);
  });
}

/** Resolves each argument by itself, leaving open what only its parameter can tell. */
export function argumentsOf(nodes: readonly Syntax.Expression[], context: Context): Argument[] {
  return nodes.map((syntax): Argument => {
    if (syntax.kind === 'lambda') return { syntax, takes: (count) => count === syntax.parameters.length };
    if (syntax.kind === 'reference') return { syntax, takes: (count) => canTake(count, syntax, context) };
    return { syntax, value: context.expression(syntax, context, types.OPEN) };
  });
}

function candidateOf(method: MethodSymbol, receiver: Type): Candidate {
  const bindings = method.isStatic ? new Map() : bindingsIn(receiver, method.owner);
  const seen = (type: Type): Type => types.substitute(type, bindings);
  // A value goes into `? super T` as a T, and into `? extends T` only as null.
  const parameters = method.parameters
    .map(seen)
    .map((type) => (type.kind === 'wildcard' ? (type.lower ?? type.upper) : type));
  return { method, parameters, result: method.isConstructor ? receiver : seen(method.result) };
}

function isAccessible({ owner, declaration: { modifiers } }: MethodSymbol, from: ClassSymbol): boolean {
  const chain = (symbol: ClassSymbol): ClassSymbol[] => [symbol, ...(symbol.outer ? chain(symbol.outer) : [])];
  if (modifiers.has('public') || (owner.isInterface && !modifiers.has('private'))) return true;
  if (modifiers.has('private')) return chain(from).pop() === chain(owner).pop();
  if (owner.unit?.packageName === from.unit!.packageName) return true;
  return modifiers.has('protected') && chain(from).some((symbol) => symbol.ancestors.has(owner));
}

/** Chooses a method, infers its type arguments, and converts the arguments. */
function invoke(
  name: string,
  candidates: readonly Candidate[],
  site: Site,
  diamond: readonly TypeVariable[] = [],
): Invocation & { type: Type } {
  const { context, operands, expected } = site;
  const choice = chooseOverload(name, candidates, operands);
  const { method, targets, isSpread } = choice;
  const inference = new Inference([...diamond, ...method.typeParameters]);
  site.typeArguments?.forEach(
    (type, i) =>
      method.typeParameters[i] && inference.relate(method.typeParameters[i], 'equals', context.scope.type(type)),
  );
  const isPending = ({ value }: Argument): boolean => !value || types.isOpen(value.type);
  operands.forEach(({ value }, i) => value && inference.relate(targets[i], 'above', value.type));
  if (expected) inference.relate(choice.result, 'below', expected);

  // As an argument of another call, this one is resolved again once that call has a parameter for it.
  const isTrial = expected === types.OPEN;
  const trialType = (): Type => types.upperBound(types.substitute(choice.result, inference.partial()));
  if (isTrial && types.isOpen(trialType()) && choice.result.kind !== 'variable') {
    return { method, arguments: [], isSpread, typeArguments: [], type: trialType() };
  }

  const values = operands.map((operand, i) => {
    if (!isPending(operand)) return operand.value!;
    const target = types.substitute(targets[i], inference.targets());
    const value = context.expression(operand.syntax!, context, target === types.OPEN ? undefined : target);
    inference.relate(targets[i], 'above', value.type);
    return value;
  });
  const solution = inference.solution();
  const solved = (type: Type): Type => types.substitute(type, solution);
  const converted = values.map((value, i) => {
    const target = solved(targets[i]);
    // A `?:` with results of unlike classes takes the parameter's type, and so needs no common supertype.
    const isChoice = value.kind === 'conditional' && types.isReference(value.type) && types.isReference(target);
    return convert(
      isChoice && operands[i].syntax ? context.expression(operands[i].syntax, context, target) : value,
      target,
    );
  });
  if (isSpread) {
    const last = choice.parameters.length - 1;
    converted.push({
      kind: 'array',
      type: solved(choice.parameters[last]),
      at: site.at,
      elements: converted.splice(last),
    });
  }
  const type = isTrial && trialType() === types.OPEN ? types.OPEN : types.upperBound(solved(choice.result));
  const typeArguments = method.typeParameters.map(solved);
  const isRegistration = method.owner.name.startsWith('java.security.Provider');
  const namedClasses = isRegistration ? values.map((value) => classNamedBy(value, context)) : undefined;
  return { method, arguments: converted, isSpread, typeArguments, namedClasses, type: known(type, context.scope.unit) };
}

/** The class of the sources that a string names, as a provider's `put` takes it. */
function classNamedBy(value: Expression, { scope }: Context): ClassSymbol | undefined {
  let named: Type | undefined;
  if (
    value.kind === 'call' &&
    /^get(Canonical)?Name$/.test(value.method.name) &&
    value.receiver?.kind === 'classLiteral'
  ) {
    named = value.receiver.subject;
  } else if (typeof value.constant === 'string' && /^[\w.$]+$/.test(value.constant)) {
    const symbol = scope.file!.qualified(value.constant.replaceAll('$', '.'));
    named = symbol?.type;
  }
  return named?.kind === 'class' && !named.symbol.isLibrary ? named.symbol : undefined;
}

function methodsOf(type: Type, name: string, { scope }: Context): Candidate[] {
  const methods = classesOf(type).flatMap((symbol) => methodsBySignature(symbol, name).map(([first]) => first));
  return methods.filter((method) => isAccessible(method, scope.owner!)).map((method) => candidateOf(method, type));
}

/** Calls a method of `type`. A supertype that was not found may have a better overload, unless this one fits exactly. */
function invokeOn(type: Type, name: string, site: Site): Invocation & { type: Type } {
  const [missing] = classesOf(type).flatMap((symbol) => symbol.missingAncestors);
  const candidates = methodsOf(type, name, site.context);
  if (missing && !candidates.some(({ parameters }) => parameters.length === site.operands.length))
    throw missingClass(missing);
  const invocation = invoke(`${types.simpleName(type)}.${name}`, candidates, site);
  const { parameters } = invocation.method;
  const fitsExactly = site.operands.every(
    ({ value }, i) => value && parameters[i] && types.haveSameErasure(value.type, parameters[i]),
  );
  if (missing && !fitsExactly) throw missingClass(missing);
  return invocation;
}

/** `receiver.name(…)`, where the receiver is a value or a class. */
export function callOn(receiver: Expression | Type, name: string, site: Site): Expression {
  const { at } = site;
  if (!('at' in receiver)) {
    const call = invokeOn(receiver, name, site);
    if (!call.method.isStatic) throw notUnderstood(`${name} is not static`);
    return { kind: 'call', at, ...call };
  }
  if (receiver.type.kind === 'array' && name === 'clone')
    return { kind: 'clone', type: receiver.type, at, operand: receiver };
  const call = invokeOn(receiver.type, name, site);
  if (call.method.isStatic)
    return { kind: 'call', at, ...call, discarded: canBeSkipped(receiver) ? undefined : receiver };
  const isGetClass = name === 'getClass' && site.operands.length === 0;
  const type = isGetClass
    ? knownType('java.lang.Class', { kind: 'wildcard', upper: types.erase(receiver.type) })
    : call.type;
  return { kind: 'call', at, ...call, type, receiver };
}

/** `super.name(…)` or `Interface.super.name(…)`. */
export function callSuper(qualifier: string | undefined, name: string, site: Site): Expression {
  const owner = site.context.scope.owner!;
  const named = qualifier ? site.context.scope.namedType(qualifier) : undefined;
  const parent = owner.supertypes.find((type) => !named || types.haveSameErasure(type, named));
  if (!parent)
    throw new Obstacle('A call of the superclass of an outer class is not translated. Give that class a method for it');
  const call = invokeOn(known(parent), name, site);
  const receiver = call.method.isStatic ? undefined : thisOf(owner, site.at);
  return { kind: 'call', at: site.at, ...call, receiver, isSuper: !!receiver };
}

/** A method call. */
export function resolveCall(node: Syntax.Call, context: Context, expected?: Type): Expression {
  const { target, name, typeArguments } = node;
  const qualifier = target && target.kind !== 'super' ? qualifierOf(target, context) : undefined;
  const site: Site = { context, at: node, operands: argumentsOf(node.arguments, context), expected, typeArguments };
  if (target?.kind === 'super') return callSuper(target.qualifier, name, site);
  if (qualifier) return callOn(qualifier, name, site);
  for (let owner = context.scope.owner; owner; owner = owner.outer) {
    if (methodsBySignature(owner, name).length > 0) return callOn(thisOf(owner, node), name, site);
    const [missing] = owner.missingAncestors;
    if (missing) throw missingClass(missing);
  }
  const imported = staticImports(name, context).flatMap((type) => methodsOf(type, name, context));
  return {
    kind: 'call',
    at: node,
    ...invoke(
      name,
      imported.filter(({ method }) => method.isStatic),
      site,
    ),
  };
}

/** Calls a constructor of `type`. With `isDiamond`, its type arguments are inferred. */
export function construct(
  type: ClassType,
  site: Site,
  isDiamond: boolean = false,
  from?: ClassSymbol,
): Invocation & { type: Type } {
  const { symbol } = type;
  const caller = from ?? site.context.scope.owner!;
  const accessible = symbol.constructors.filter((method) => isAccessible(method, caller));
  // The class's own variables may stand in the arguments too, so those that are inferred are copies.
  const copies = isDiamond ? symbol.typeParameters.map((variable) => ({ ...variable })) : [];
  const candidates = accessible.map((method) =>
    candidateOf(method, isDiamond ? types.classType(symbol, copies) : type),
  );
  return invoke(`new ${symbol.written.name}`, candidates, site, copies);
}

/** `new`, with the body of an anonymous class if there is one. */
export function instantiate(
  type: ClassType,
  site: Site,
  isDiamond: boolean,
  body?: Syntax.ClassDeclaration,
  given?: Expression,
): Expression {
  const { context, at } = site;
  const outer = given ?? enclosingInstance(type.symbol, context, at);
  if (!body) return { kind: 'new', at, outer, ...construct(type, site, isDiamond) };
  const anonymousOf = (parent: ClassType): ClassSymbol =>
    new ClassSymbol(
      `${context.scope.owner!.name}.${body.line}:${body.column}`,
      body,
      context.scope.nested(),
      true,
      parent,
    );
  const base = type.symbol.isInterface ? (knownType('java.lang.Object') as ClassType) : type;
  const invocation = construct(base, site, isDiamond && base === type, anonymousOf(type));
  let parent = base === type ? (invocation.type as ClassType) : type;
  if (isDiamond && base !== type) {
    const inference = new Inference(type.symbol.typeParameters);
    if (site.expected) inference.relate(type.symbol.type, 'below', site.expected);
    parent = types.substitute(
      type.symbol.type,
      site.expected === types.OPEN ? inference.partial() : inference.solution(),
    ) as ClassType;
  }
  const anonymous = anonymousOf(parent);
  return { kind: 'new', at, outer, ...invocation, anonymous, type: types.isOpen(parent) ? parent : anonymous.type };
}

/** A `new` expression. */
export function resolveNew(node: Syntax.New, context: Context, expected?: Type): Expression {
  const outer = node.outer && context.expression(node.outer, context);
  const inner = outer?.type.kind === 'class' ? memberClass(outer.type.symbol, node.type.name) : undefined;
  const type = known(
    inner ? types.substitute(inner.type, bindingsIn(outer!.type, inner.outer!)) : context.scope.type(node.type),
    context.scope.unit,
  );
  if (type.kind !== 'class') throw notUnderstood(`${node.type.name} is not a class`);
  const site: Site = { context, at: node, operands: argumentsOf(node.arguments, context), expected };
  // An empty raw collection that is assigned at once is as good as one with `<>`.
  const isAsGoodAsDiamond =
    types.isRaw(type) && node.arguments.length === 0 && !node.body && !!expected && expected !== types.OPEN;
  return instantiate(type, site, node.type.arguments?.length === 0 || isAsGoodAsDiamond, node.body, outer);
}
