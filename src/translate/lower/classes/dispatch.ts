// One method under Java's name for overloads that their arguments tell apart.
import type * as Js from '../../print/tree.js';
import type { MethodSymbol } from '../../resolve/symbols.js';
import { NEVER } from '../analysis/nulls.js';
import { testFor } from '../code/type-tests.js';
import * as js from '../js.js';
import type { Dispatcher } from '../member-names.js';
import { kindOf } from '../runtime-kinds.js';
import { tagOf, tellingParameter } from './constructor-tags.js';
import type { ClassContext } from './context.js';
import { signatureIn, tupleOf } from './signatures.js';

/** The condition under which the arguments in `list` are those of `method`, and not of one of `others`. */
export function conditionFor(
  method: MethodSymbol,
  others: readonly MethodSymbol[],
  list: Js.Expression,
  context: ClassContext,
): Js.Expression {
  const { program, module, symbol } = context;
  const argument = (i: number): Js.Expression => js.index(list, js.number(i));
  const tag = (each: MethodSymbol): string | undefined => (each.isConstructor ? tagOf(each, program) : undefined);
  const hasTag = (each: MethodSymbol): Js.Expression =>
    js.binary(argument(0), '===', js.member(module.classValue(symbol), tag(each)!));
  if (tag(method)) return hasTag(method);

  const count = method.parameters.length;
  const rivals = others.filter((other) => other.parameters.length + (tag(other) ? 1 : 0) === count);
  const accepts = (each: MethodSymbol, other: MethodSymbol, i: number): Js.Expression | undefined => {
    const test = testFor(kindOf(each.parameters[i]), argument(i), module);
    const takesNull = program.nulls.ofParameter(each, i) > NEVER && program.nulls.ofParameter(other, i) === NEVER;
    return test && takesNull ? js.binary(test, '||', js.binary(argument(i), '==', js.NULL)) : test;
  };
  const tests = new Map<string, Js.Expression>();
  if (rivals.length < others.length) tests.set('count', js.binary(js.member(list, 'length'), '===', js.number(count)));
  for (const rival of rivals) {
    const i = tag(rival) ? -1 : tellingParameter(method, rival, program, method.isConstructor);
    const test = i < 0 ? js.not(hasTag(rival)) : (accepts(method, rival, i) ?? js.not(accepts(rival, method, i)!));
    tests.set(JSON.stringify(test), test);
  }
  return js.chain('&&', [...tests.values()]);
}

/** The signatures of the overloads, and the method that passes each call on. */
export function lowerDispatcher({ name, overloads, overrides }: Dispatcher, context: ClassContext): Js.Member[] {
  const { program, module, symbol } = context;
  const [{ isStatic }] = overloads;
  const isPrivate = overloads.every((each) => each.isPrivate && program.usage.outsideUsesOf(each).length === 0);
  const modifiers = js.modifiers({ private: isPrivate, static: isStatic, override: overrides });
  const list = js.name('args');
  const signatures = overloads.map((method) => signatureIn(context, method));
  const calls = overloads.map((method, i): Js.Statement => {
    const ownName = program.names.of(method);
    const target = isStatic ? module.classValue(method.owner) : js.THIS;
    const type =
      method.typeParameters.length > 0
        ? `${module.libraryType('js.Parameters')}<typeof ${(target as Js.Identifier).name}.${ownName}>`
        : tupleOf(signatures[i].parameters);
    const operands = method.parameters.length > 0 ? [js.prefix('...', js.as(list, type))] : [];
    const then: Js.Statement = { kind: 'return', value: js.call(js.member(target, ownName), ...operands) };
    return i === overloads.length - 1
      ? then
      : { kind: 'if', test: conditionFor(method, overloads.slice(i + 1), list, context), then };
  });
  const heads = overloads.map((method, i): Js.Method => {
    const comments =
      method.owner === symbol ? method.declaration.comments?.filter((comment) => comment.startsWith('/**')) : undefined;
    return { kind: 'method', modifiers, name, comments, startsParagraph: i === 0, ...signatures[i] };
  });
  const parameters = [{ name: list.name, type: 'unknown[]', isRest: true }];
  return [...heads, { kind: 'method', modifiers, name, parameters, result: 'unknown', body: js.block(calls) }];
}
