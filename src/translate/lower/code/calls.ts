// Calls, `new` and fields.
import { Obstacle } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import { bodyOf, localClassesOf, nodesOf } from '../../resolve/bodies.js';
import { classIs, classRowOf } from '../../resolve/library-rules.js';
import { classesOf, functionalMethod, sameSignatureIn } from '../../resolve/relations.js';
import type { ClassSymbol, MemberSymbol, MethodSymbol } from '../../resolve/symbols.js';
import type { Call, ConstructorCall, FieldAccess, Invocation, New } from '../../resolve/tree.js';
import { isFloating } from '../../resolve/types.js';
import { isHarmless } from '../analysis/effects.js';
import { NULLABLE } from '../analysis/nulls.js';
import { calledName } from '../classes/access.js';
import { tagOf } from '../classes/constructor-tags.js';
import { isLazy, isReadableAtLoad } from '../classes/static-order.js';
import type { Frame } from '../frame.js';
import * as js from '../js.js';
import { overrideOf } from '../member-names.js';
import { lowerFunction } from './lambdas.js';
import { lowerLibraryUse } from './library-uses.js';
import { floatingConstant } from './operators.js';
import { required } from './type-tests.js';

/** The arguments for a method or a constructor of the sources. */
export function argumentsOf({ method, arguments: given }: Invocation, frame: Frame): Js.Expression[] {
  const { program } = frame;
  return given.flatMap((value, i) => {
    if (i === given.length - 1 && value.kind === 'array' && program.hasRest(method))
      return value.elements.map((element) => frame.passed(element));
    return [frame.passed(value, program.nulls.ofParameter(method, i) >= NULLABLE)];
  });
}

/** The arguments for a constructor, after those that Java passes unseen. */
export function constructorArguments(use: New | ConstructorCall, frame: Frame): Js.Expression[] {
  const { method, outer } = use;
  if (method.owner.isLibrary) {
    if (method.owner.name === 'java.lang.Object') return [];
    const made = lowerLibraryUse(use, frame);
    if (made.kind === 'new') return [...made.arguments];
    throw new Obstacle(`A subclass cannot call this constructor of ${method.owner.name}. Port this class by hand`);
  }
  const tag = tagOf(method, frame.program);
  return [
    ...(outer ? [required(outer, frame)] : []),
    ...(tag ? [js.member(frame.module.classValue(method.owner), tag)] : []),
    ...argumentsOf(use, frame),
  ];
}

/** Whether an anonymous class is no more than the one method of a functional interface of the library. */
function functionOf(anonymous: ClassSymbol): MethodSymbol | undefined {
  const [only, ...others] = anonymous.members;
  const usesItself = (member: MemberSymbol): boolean =>
    nodesOf(member).some((node) => node.kind === 'this' && node.owner === anonymous) ||
    localClassesOf(member).some(({ members }) => members.some(usesItself));
  const [, parent] = anonymous.supertypes;
  const isFunction =
    parent?.kind === 'class' && classIs(parent.symbol, 'function') && only?.kind === 'method' && others.length === 0;
  return isFunction &&
    bodyOf(only) &&
    !usesItself(only) &&
    sameSignatureIn(anonymous, only).includes(functionalMethod(parent.symbol)!)
    ? only
    : undefined;
}

/** @param leading the name and the ordinal of an enum's constant */
export function lowerNew(value: New, frame: Frame, leading: readonly Js.Expression[] = []): Js.Expression {
  const { method, anonymous, type } = value;
  const { module, program } = frame;
  const only = anonymous && functionOf(anonymous);
  if (only) return lowerFunction(bodyOf(only)!.parameters, bodyOf(only)!.block!, { takesNull: false }, frame);
  if (!anonymous && method.owner.isLibrary) return lowerLibraryUse(value, frame);
  // Java initialises the class before it evaluates the arguments.
  const operands = value.outer ? [value.outer, ...value.arguments] : value.arguments;
  const mustInitialize =
    isLazy(method.owner, program) && frame.member.owner !== method.owner && !operands.every(isHarmless);
  const made: Js.Expression = anonymous
    ? { kind: 'classExpression', definition: program.lowering.localClass(anonymous, frame) as Js.Class }
    : module.classValue(method.owner);
  const callee = mustInitialize ? module.call('initialize', made) : made;
  return js.generic(
    js.construct(callee, ...leading, ...constructorArguments(value, frame)),
    type.kind === 'class' && !anonymous ? module.typeArguments(type) : [],
  );
}

export function lowerField(value: FieldAccess, frame: Frame): Js.Expression {
  const { field, receiver, constant, type } = value;
  if (field.owner.isLibrary) return lowerLibraryUse(value, frame);
  if (constant !== undefined && frame.isEager && !isReadableAtLoad(field, frame.member, frame.program)) {
    return isFloating(type) ? floatingConstant(constant as number, type, frame) : js.constant(constant);
  }
  return js.member(
    receiver ? frame.dereferenced(receiver) : frame.module.classValue(field.owner),
    frame.program.names.of(field),
  );
}

/** The calls that the language defines, more than the library. */
function intrinsic({ method, receiver, arguments: given, isSuper }: Call, frame: Frame): Js.Expression | undefined {
  const { module } = frame;
  const whole = `${method.owner.name}.${method.name}`;
  const [first] = given;
  if (whole === 'java.lang.Enum.valueOf' && first.kind === 'classLiteral') {
    const values = js.call(js.member(module.classValue(classesOf(first.subject)[0]), 'values'));
    return module.call('enumValueOf', values, frame.passed(given[1]));
  }
  if (
    whole === 'java.lang.Object.clone' &&
    (isSuper || receiver?.kind === 'this') &&
    frame.member.owner.is('java.lang.Cloneable')
  ) {
    if ([...frame.member.owner.ancestors].every((each) => !each.isLibrary || each.isInterface || !each.superclass))
      return module.call('cloneObject', js.THIS);
  }
  const subject =
    receiver?.kind === 'classLiteral' && receiver.subject.kind === 'class' ? receiver.subject.symbol : undefined;
  if (subject && whole === 'java.lang.Class.getSimpleName') return js.string(subject.written.name);
  if (
    subject?.binaryName &&
    whole === 'java.lang.Class.getName' &&
    !/\.[A-Z].*\./.test(subject.isLibrary ? subject.name : '')
  )
    return js.string(subject.binaryName);
  return undefined;
}

function librarySuperCall(value: Call, frame: Frame): Js.Expression {
  const { method } = value;
  const { owner } = frame.member;
  const rows = [...owner.ancestors].map((symbol) => classRowOf(symbol)?.members?.[`super.${method.key}`]);
  const row = rows.find((each) => each !== undefined);
  const template = typeof row === 'object' ? row.to : typeof row === 'string' ? row : undefined;
  const override = overrideOf(method, owner);
  if (template && method.owner.name !== 'java.lang.Enum') return lowerLibraryUse(value, frame, template);
  if (override?.isInBase || method.owner.name === 'java.lang.Enum')
    return lowerLibraryUse(value, frame, `super.${override?.name ?? method.name}($all)`);
  const overriders = frame.program.families
    .of(sameSignatureIn(owner, method)[0])
    .filter((each) => !each.owner.isLibrary);
  if (overriders.length === 0) return lowerLibraryUse(value, frame);
  throw new Obstacle(
    `super.${method.name} in a subclass of ${method.owner.name} has no translation. Port this member by hand`,
  );
}

export function lowerCall(value: Call, frame: Frame): Js.Expression {
  const { method, receiver, discarded, isSuper } = value;
  const { module, program } = frame;
  if (discarded)
    return js.binary(
      js.prefix('void', frame.value(discarded)),
      ',',
      lowerCall({ ...value, discarded: undefined }, frame),
    );
  if (method.owner.isLibrary)
    return intrinsic(value, frame) ?? (isSuper ? librarySuperCall(value, frame) : lowerLibraryUse(value, frame));
  const name = calledName(value, program);
  if (isSuper && method.owner.isInterface) {
    const inherited = js.member(js.member(module.classValue(method.owner), 'prototype'), name);
    return js.call(js.member(inherited, 'call'), js.THIS, ...argumentsOf(value, frame));
  }
  const target = isSuper ? js.name('super') : receiver ? frame.dereferenced(receiver) : module.classValue(method.owner);
  const typeArguments = value.typeArguments.map((type) => module.type(type));
  const operands = argumentsOf(value, frame);
  const invoke = (on: Js.Expression, ...given: Js.Expression[]): Js.Expression =>
    js.generic(js.call(js.member(on, name), ...given), typeArguments);
  if (!program.needsArgumentsFirst(receiver, value.arguments)) return invoke(target, ...operands);
  const names = [frame.freshName('receiver'), ...operands.map(() => frame.freshName('value'))];
  return frame.binding(names, [target, ...operands], invoke(js.name(names[0]), ...names.slice(1).map(js.name)));
}
