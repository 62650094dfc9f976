// Methods, and the bridges by which a base class from the library reaches them.
import { Obstacle } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import { bodyOf } from '../../resolve/bodies.js';
import { classIs, classRowOf } from '../../resolve/library-rules.js';
import { sameSignatureIn } from '../../resolve/relations.js';
import type { ClassSymbol, MethodSymbol } from '../../resolve/symbols.js';
import { isObjectMethod } from '../../select/selection.js';
import { fill } from '../code/library-uses.js';
import { lowerBlock } from '../code/try.js';
import * as js from '../js.js';
import { overrideOf } from '../member-names.js';
import { accessOf } from './access.js';

import type { ClassContext } from './context.js';
import { type Signature, givesNull, ownSignature, signatureIn } from './signatures.js';
import { commentsOf, failure } from './stubs.js';

const FITS_ANY_BASE: Signature = { parameters: [{ name: '_args', type: 'unknown[]', isRest: true }], result: 'never' };

function overrides(method: MethodSymbol, { symbol, program }: ClassContext): boolean {
  const { superclass } = symbol;
  if (!superclass?.superclass) return false;
  const isInBase = (other: MethodSymbol): boolean => {
    if (!superclass.ancestors.has(other.owner)) return false;
    if (!other.owner.isLibrary) return program.selection.members.has(other);
    if (other.owner.name === 'java.lang.Object') return other.name === 'toString';
    return !other.owner.isInterface && !!overrideOf(other, symbol)?.isInBase && !isObjectMethod(other);
  };
  return method.isStatic && method.name === 'valueOf'
    ? program.names.of(method) === 'valueOf'
    : sameSignatureIn(symbol, method).some(isInBase);
}

/** Why a method cannot override the library's: that would go on calling its own. */
function obstacleToOverride(method: MethodSymbol): Obstacle | undefined {
  const original = sameSignatureIn(method.owner, method).find(({ owner }) => owner.isLibrary);
  if (!original || method.isStatic || isObjectMethod(method) || overrideOf(method, method.owner)) return undefined;
  if (
    classIs(original.owner, 'function')
      ? original.isAbstract
      : original.owner.isInterface && !classRowOf(original.owner)?.overrides
  )
    return undefined;
  return new Obstacle(
    `An override of ${original.owner.name}.${original.key} has no translation. Port this class by hand`,
  );
}

export function lowerMethod(method: MethodSymbol, context: ClassContext): Js.Method {
  const { program } = context;
  const misfit = obstacleToOverride(method);
  const written = context.write(method, (frame) => {
    if (misfit) throw misfit;
    const signature = ownSignature(method, frame);
    const { block } = bodyOf(method)!;
    frame.exit = { takesNull: givesNull(method, program) };
    return { ...signature, body: block && lowerBlock(block, frame) };
  });
  const code = written ?? {
    ...(misfit ? FITS_ANY_BASE : signatureIn(context, method)),
    body: method.isAbstract ? undefined : js.block([failure(method, context)]),
  };
  const modifiers = js.modifiers({
    ...accessOf(method, program),
    static: method.isStatic,
    abstract: method.isAbstract,
    override: overrides(method, context),
  });
  const commented = commentsOf(method, context);
  // The dispatcher shows the doc comment.
  const comments =
    program.names.dispatcherFor(method, method.owner)?.owner === method.owner
      ? commented.comments?.filter((each) => !each.startsWith('/**'))
      : commented.comments;
  return { kind: 'method', modifiers, name: program.names.of(method), ...commented, comments, ...code };
}

/** The bridges that a class needs for the methods of the library that it overrides. */
export function lowerBridges(context: ClassContext): Js.Member[] {
  const { symbol, program, module } = context;
  const methodsOf = (owner: ClassSymbol): MethodSymbol[] =>
    program.selection.membersOf(owner).filter((member) => member.kind === 'method');
  const keysOf = (owner: ClassSymbol): string[] =>
    methodsOf(owner).flatMap((method) => sameSignatureIn(owner, method).flatMap(({ key, name }) => [key, name]));
  const superclasses = [...symbol.ancestors].filter((each) => each !== symbol && !each.isLibrary && !each.isInterface);
  const [own, inherited] = [keysOf(symbol), superclasses.flatMap(keysOf)];
  const taken = new Set([symbol, ...superclasses].flatMap(methodsOf).map((method) => program.names.of(method)));
  const bridges = symbol.isInterface ? [] : [...symbol.ancestors].flatMap((each) => classRowOf(each)?.bridges ?? []);
  return bridges.flatMap(({ when, name, parameters, result, body }): Js.Member[] => {
    if (taken.has(name) || !when.some((key) => own.includes(key)) || when.some((key) => inherited.includes(key)))
      return [];
    taken.add(name);
    const names = Object.keys(parameters).map((each) => each.replace('?', ''));
    const operands = new Map([
      ['$this', js.THIS],
      ['$super', js.name('super')],
      ...names.map((each, i) => [`$${i}`, js.name(each)] as const),
    ]);
    const value = fill(body, { operands }, context.frameOf(methodsOf(symbol)[0]));
    const typed = Object.entries(parameters).map(([key, type]) => ({
      name: key.replace('?', ''),
      isOptional: key.endsWith('?'),
      type: module.libraryType(type),
    }));
    return [
      {
        kind: 'method',
        modifiers: [],
        name,
        parameters: typed,
        result: result ? module.libraryType(result) : undefined,
        body: js.block([{ kind: 'return', value }]),
      },
    ];
  });
}
