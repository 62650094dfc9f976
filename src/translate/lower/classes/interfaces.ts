// An interface stays one, unless it has code or constants or is asked for at run time. Then it is an abstract class, which
// TypeScript lets a class implement, and each such class gets the default methods from it.
import type * as Js from '../../print/tree.js';
import { sameSignatureIn } from '../../resolve/relations.js';
import type { ClassSymbol, MethodSymbol } from '../../resolve/symbols.js';
import * as js from '../js.js';
import type { Program } from '../program.js';
import type { ClassContext } from './context.js';
import { signatureIn } from './signatures.js';

const ownInterfaces = (symbol: ClassSymbol): ClassSymbol[] =>
  [...symbol.ancestors].filter((each) => each.isInterface && !each.isLibrary);

export function isWrittenAsClass(symbol: ClassSymbol, { selection, usage }: Program): boolean {
  const hasCode = (each: ClassSymbol): boolean =>
    selection
      .membersOf(each)
      .some((member) => (member.isStatic ? each === symbol : member.kind === 'method' && !member.isAbstract));
  return !symbol.isInterface || ownInterfaces(symbol).some((each) => usage.tested.has(each) || hasCode(each));
}

/** The methods that a class has only from its interfaces: a default one is called from there, and the rest are abstract. */
export function methodsFromInterfaces(context: ClassContext): Js.Member[] {
  const { symbol, program, module } = context;
  const inherited = ownInterfaces(symbol)
    .filter((each) => each !== symbol)
    .flatMap((each) => program.selection.membersOf(each));
  const isNew = (method: MethodSymbol): boolean => {
    const { superclass } = symbol;
    const isInSuperclass = superclass?.ancestors.has(method.owner) && sameSignatureIn(superclass, method)[0] === method;
    return !method.isStatic && sameSignatureIn(symbol, method)[0] === method && !isInSuperclass;
  };
  return inherited.flatMap((method): Js.Member[] => {
    if (method.kind !== 'method' || !isNew(method)) return [];
    const name = program.names.of(method);
    const signature = signatureIn(context, method);
    if (method.isAbstract) return [{ kind: 'method', modifiers: ['abstract'], name, ...signature }];
    const operands = signature.parameters.map((each) =>
      each.isRest ? js.prefix('...', js.name(each.name)) : js.name(each.name),
    );
    const original = js.member(js.member(module.classValue(method.owner), 'prototype'), name);
    const result = js.call(js.member(original, 'call'), js.THIS, ...operands);
    const value = method.typeParameters.length > 0 ? js.as(result, signature.result!) : result;
    return [{ kind: 'method', modifiers: [], name, ...signature, body: js.block([{ kind: 'return', value }]) }];
  });
}

/** The call that makes `instanceof` true for the interfaces that the program asks for. */
export function interfaceDeclarations({ symbol, program, module }: ClassContext): Js.Statement[] {
  const tested = ownInterfaces(symbol).filter(
    (each) => each !== symbol && program.usage.tested.has(each) && !symbol.superclass?.ancestors.has(each),
  );
  return tested.length > 0
    ? [js.statement(module.call('declareInterfaces', js.THIS, ...tested.map((each) => module.classValue(each))))]
    : [];
}
