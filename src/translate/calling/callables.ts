// What a caller must know of the translated methods.
import type { Program } from '../lower/program.js';
import { Obstacle } from '../obstacle.js';
import type { Callable, CallableClass, ClassPlace } from '../report.js';
import { membersOf, reportOf } from '../reporting.js';
import { nodesOf } from '../resolve/bodies.js';
import { ANYWHERE, ruleOf } from '../resolve/library-rules.js';
import type { ClassSymbol, MemberSymbol, MethodSymbol } from '../resolve/symbols.js';
import { isSynthetic } from '../resolve/synthetic.js';
import { qualifiedName, upperBound } from '../resolve/types.js';
import { isObjectMethod } from '../select/selection.js';

function placeOf(symbol: ClassSymbol, { layout }: Program, extension: string): ClassPlace {
  return {
    binaryName: symbol.binaryName ?? symbol.name,
    module: `${layout.pathOf(layout.homeOf(symbol.unit!))}.${extension}`,
    exportedAs: layout.exportNameOf(symbol),
  };
}

/** A method and all that it needs. With `isLoading`, also the initialisers that run when their classes are loaded. */
function reachedFrom(method: MethodSymbol, { selection, shortfall }: Program, isLoading: boolean): MemberSymbol[] {
  const reached = new Set<MemberSymbol>([method]);
  const loaded = new Set<ClassSymbol>();
  for (const member of reached) {
    selection.members.get(member)!.forEach((needed) => reached.add(needed));
    for (const owner of isLoading ? member.owner.ancestors : []) {
      if (loaded.has(owner)) continue;
      loaded.add(owner);
      for (const each of selection.membersOf(owner)) {
        if (each.kind !== 'method' && !shortfall.causeOf(each)) reached.add(each);
      }
    }
  }
  return [...reached];
}

function outsideReachOf(member: MemberSymbol): string[] {
  return nodesOf(member).flatMap((node) => {
    if (node.kind !== 'call' && node.kind !== 'new' && node.kind !== 'constructorCall') return [];
    const rule = node.method.owner.isLibrary ? ruleOf(node, ANYWHERE) : undefined;
    return rule && !(rule instanceof Obstacle) && rule.reaches ? [rule.reaches] : [];
  });
}

const isOpen = (symbol?: ClassSymbol): boolean =>
  !symbol ||
  (!symbol.written.modifiers.has('private') &&
    symbol.outer?.memberClasses.includes(symbol) !== false &&
    isOpen(symbol.outer));

function callableOf(method: MethodSymbol, program: Program, extension: string): Callable {
  const { owner, declaration } = method;
  const constants = reachedFrom(method, program, false)
    .flatMap((member) => nodesOf(member))
    .map((node) => ('constant' in node ? node.constant : undefined));
  return {
    ...reportOf(method, program),
    ...placeOf(owner, program, extension),
    isStatic: method.isStatic,
    isPublic: isOpen(owner) && (declaration.modifiers.has('public') || (owner.isInterface && !method.isPrivate)),
    isImplicit: isSynthetic(declaration),
    parameters: method.parameters.map((type, i) => ({
      name: declaration.parameters[i].name,
      type: qualifiedName(type),
      typeArguments: type.kind === 'class' ? type.arguments.map((each) => qualifiedName(upperBound(each))) : [],
    })),
    hasRest: program.hasRest(method),
    result: qualifiedName(method.result),
    reaches: [...new Set(reachedFrom(method, program, true).flatMap(outsideReachOf))],
    constants: [...new Set(constants.filter((value) => typeof value === 'string' || typeof value === 'number'))],
  };
}

/** The methods and constructors that can be called from outside, in the order of the source. */
export function callablesOf(program: Program, extension: string): Callable[] {
  const isCallable = (member: MemberSymbol): member is MethodSymbol => {
    if (member.kind !== 'method' || member.isAbstract) return false;
    const { owner, declaration } = member;
    if (member.isConstructor) return !owner.isEnum && !owner.isInner && !owner.written.modifiers.has('abstract');
    const isEnumMethod = owner.isEnum && member.isStatic;
    return !isSynthetic(declaration) || !(isEnumMethod || isObjectMethod(member));
  };
  return membersOf(program)
    .filter(isCallable)
    .map((method) => callableOf(method, program, extension));
}

/** The classes that the modules export. */
export function classesOf(program: Program, extension: string): CallableClass[] {
  return [...program.selection.classes]
    .filter(({ isLocal }) => !isLocal)
    .map((symbol) => ({
      ...placeOf(symbol, program, extension),
      name: symbol.name,
      ancestors: [...symbol.ancestors].map(({ name }) => name),
      constants: program.selection
        .membersOf(symbol)
        .filter((member) => member.declaration.kind === 'constant' && !program.shortfall.causeOf(member))
        .map(({ name }) => name),
    }));
}
