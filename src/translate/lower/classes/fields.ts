// Fields and initialisers.
import { Obstacle } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import { bodyOf, constantOf } from '../../resolve/bodies.js';
import type { ClassSymbol, FieldSymbol, MemberSymbol } from '../../resolve/symbols.js';
import { BOOLEAN, CHAR, LONG, type Type, isReference } from '../../resolve/types.js';
import { initializersOf, isEssential } from '../../select/initializers.js';
import { mentionsOf } from '../../select/mentions.js';
import { constructorLeaks, isInjected, readsAhead, showsDefaults } from '../analysis/construction.js';
import { NULLABLE } from '../analysis/nulls.js';
import { lowerNew } from '../code/calls.js';
import { arrowBody } from '../code/lambdas.js';
import { lowerBlock } from '../code/try.js';
import type { Frame } from '../frame.js';
import * as js from '../js.js';
import type { Program } from '../program.js';
import { accessOf } from './access.js';
import { constructorsOf } from './constructor-tags.js';
import type { ClassContext } from './context.js';

import { isLazy, putOffInitializers } from './static-order.js';
import { commentsOf, failure } from './stubs.js';

/** Whether the constructor runs the instance initialisers: there is a block among them, or they may need the outer instance or a later field. */
export function initializesInConstructor(symbol: ClassSymbol, { selection, shortfall }: Program): boolean {
  const mustThrow = (member: MemberSymbol): boolean => shortfall.isLeftOut(member) && isEssential(member);
  return (
    symbol.isInner ||
    readsAhead(symbol) ||
    initializersOf(symbol, false).some(
      (member) => selection.members.has(member) && (member.kind === 'initializer' || mustThrow(member)),
    )
  );
}

function defaultOf(type: Type, takesNull: boolean): Js.Expression {
  if (isReference(type)) return takesNull ? js.NULL : js.asserted(js.NULL);
  return js.constant(type === BOOLEAN ? false : type === CHAR ? '\0' : type === LONG ? 0n : 0);
}

function initialValue(field: FieldSymbol, frame: Frame): Js.Expression | undefined {
  const { value } = bodyOf(field)!;
  if (field.declaration.kind !== 'constant' || value?.kind !== 'new')
    return value && frame.passed(value, frame.program.nulls.ofHolder(field) >= NULLABLE);
  const ordinal = field.owner.members.filter((member) => member.declaration.kind === 'constant').indexOf(field);
  return lowerNew(value, frame, [js.string(field.name), js.number(ordinal)]);
}

/** Initialisers as statements, for a constructor or for `onFirstUse`. */
export function initializingStatements(
  members: readonly MemberSymbol[],
  context: ClassContext,
  outerParameter?: string,
): Js.Statement[] {
  const { program, module, symbol } = context;
  return members.flatMap((member): Js.Statement[] => {
    if (!program.selection.members.has(member)) return [];
    const statements = context.write(member, (frame) => {
      frame.outerParameter = outerParameter;
      if (member.kind === 'field') {
        const target = js.member(member.isStatic ? module.classValue(symbol) : js.THIS, program.names.of(member));
        return frame.hoisting(() => [js.statement(js.binary(target, '=', initialValue(member, frame)!))]);
      }
      const block = lowerBlock(bodyOf(member)!.block!, frame);
      const declares = block.statements.some(({ kind }) => kind === 'let' || kind === 'const');
      const isAlone = members.length === 1 && member.isStatic;
      const comments = commentsOf(member, context).comments ?? [];
      return [
        ...(comments.length > 0 ? [{ kind: 'comment', comments } as const] : []),
        ...(declares && !isAlone ? [block] : block.statements),
      ];
    });
    if (statements || !isEssential(member)) return statements ?? [];
    // Called rather than thrown, so that TypeScript still checks what follows.
    const fails = js.statement(js.call(js.arrow(js.block([failure(member, context)]))));
    return [{ ...fails, comments: member.kind === 'field' ? undefined : commentsOf(member, context).comments }];
  });
}

/** A field that throws when it is used. */
function leftOutField(field: FieldSymbol, context: ClassContext): Js.Member[] {
  const { program } = context;
  const type = context.frameOf(field).typeOr('unknown', field.type, program.nulls.ofHolder(field));
  const base = { kind: 'method', name: program.names.of(field), body: js.block([failure(field, context)]) } as const;
  const modifiers = field.isStatic ? (['static'] as const) : [];
  const getter: Js.Member = {
    ...base,
    ...commentsOf(field, context),
    modifiers: [...modifiers, 'get'],
    parameters: [],
    result: type,
  };
  const hasValue = field.isFinal && (field.declaration.kind === 'constant' || !!field.declaration.initializer);
  return hasValue
    ? [getter]
    : [getter, { ...base, modifiers: [...modifiers, 'set'], parameters: [{ name: '_value', type }] }];
}

/** Whether `--crypto-only` drops a method by which callers set a field, so that they must reach the field itself. */
function hasLostSetter(field: FieldSymbol, { options, selection }: Program): boolean {
  const maySet = (member: MemberSymbol): boolean =>
    member.kind === 'method' &&
    !selection.members.has(member) &&
    mentionsOf(member).assigns &&
    mentionsOf(member).names.has(field.name);
  return !!options.cryptoOnly && !field.isFinal && field.owner.members.some(maySet);
}

export function lowerField(field: FieldSymbol, context: ClassContext): Js.Member[] {
  const { program, symbol } = context;
  const { isStatic, declaration } = field;
  const takesNull = program.nulls.ofHolder(field) >= NULLABLE;
  const isSetLater = isStatic
    ? putOffInitializers(symbol, program).includes(field)
    : initializesInConstructor(symbol, program);
  const written = context.write(field, (frame) => {
    if (isStatic && symbol.isLocal && !symbol.isEnum && constantOf(field) === undefined) {
      throw new Obstacle(
        'A static field of a local class is not translated. Make the class a member of its outer class',
      );
    }
    const type = frame.type(field.type, program.nulls.ofHolder(field));
    frame.isEager = isStatic;
    const statements = frame.hoisting(() => [
      { kind: 'return', value: isSetLater ? undefined : initialValue(field, frame) },
    ]);
    const body = arrowBody(js.block(statements));
    return { type, value: body.kind !== 'block' ? body : statements.length > 1 ? js.call(js.arrow(body)) : undefined };
  });
  if (!written) return leftOutField(field, context);

  const hasInitializer = declaration.kind === 'constant' || !!declaration.initializer;
  const [constructor, ...others] = constructorsOf(symbol, program);
  // A declaration would wipe what a method has set before it. The prototype has the default.
  const isDeclaredOnly = !isStatic && !written.value && showsDefaults(symbol);
  const isSeenEarly = isStatic ? !isReference(field.type) : constructorLeaks(symbol);
  const needsDefault = !isDeclaredOnly && (takesNull || isSeenEarly || (!isReference(field.type) && !field.isFinal));
  const value = written.value ?? (needsDefault ? defaultOf(field.type, takesNull) : undefined);
  const isProvenSet = !!constructor && others.length === 0 && !program.shortfall.causeOf(constructor);
  const isReadonly =
    field.isFinal && (isStatic ? !!written.value : !(symbol.isAnonymous && isSetLater && !hasInitializer));
  const modifiers = js.modifiers({
    ...(isInjected(field) || hasLostSetter(field, program) ? {} : accessOf(field, program)),
    declare: isDeclaredOnly,
    static: isStatic,
    readonly: isReadonly,
  });
  const commented = commentsOf(field, context);
  const comments = isInjected(field)
    ? [...(commented.comments ?? []), '// A framework sets this in Java. Here the caller must.']
    : commented.comments;
  const isDefinite = !value && !isStatic && !isDeclaredOnly && !isProvenSet;
  return [
    {
      kind: 'field',
      ...commented,
      comments,
      modifiers,
      name: program.names.of(field),
      type: written.type,
      isDefinite,
      value,
    },
  ];
}

/** Gives the prototype the default values of fields that can be read before they are declared. */
export function prototypeDefaults({ symbol, program, module }: ClassContext): Js.Statement[] {
  const fields = program.selection
    .membersOf(symbol)
    .filter(
      (member): member is FieldSymbol =>
        member.kind === 'field' && !member.isStatic && !program.shortfall.isLeftOut(member),
    );
  if (fields.length === 0 || !showsDefaults(symbol)) return [];
  const properties = fields.map((field) => {
    const constant = constantOf(field);
    return [
      program.names.of(field),
      constant === undefined ? defaultOf(field.type, true) : js.constant(constant),
    ] as const;
  });
  return [
    js.statement(module.call('js.Object.assign', js.member(js.THIS, 'prototype'), { kind: 'object', properties })),
  ];
}

/** The call of `onFirstUse`, if the class needs one. */
export function firstUseOf(context: ClassContext): Js.Statement[] {
  const { symbol, program, module } = context;
  if (!isLazy(symbol, program)) return [];
  const statements = initializingStatements(putOffInitializers(symbol, program), context);
  const hasOwnStatics = program.selection
    .membersOf(symbol)
    .some((member) => member.isStatic && (member.kind !== 'field' || constantOf(member) === undefined));
  if (!hasOwnStatics) return [];
  const isOpenConstant = (member: MemberSymbol): member is FieldSymbol =>
    member.kind === 'field' &&
    member.isStatic &&
    constantOf(member) !== undefined &&
    !accessOf(member, program).private;
  const constants = program.selection
    .membersOf(symbol)
    .filter(isOpenConstant)
    .map((field) => js.string(program.names.of(field)));
  return [
    js.statement(
      module.call(
        'onFirstUse',
        js.THIS,
        js.arrow(js.block(statements)),
        ...(constants.length > 0 ? [js.array(constants)] : []),
      ),
    ),
  ];
}
