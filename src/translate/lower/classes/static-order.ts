// When static initialisers run. Java runs them at a class's first use, and JavaScript as its module loads. Those that
// no one can tell apart stay plain fields; the rest are put off with `onFirstUse`.
import { bodyOf, constantOf, nodesOf } from '../../resolve/bodies.js';
import { isInert } from '../../resolve/library-rules.js';
import type { ClassSymbol, FieldSymbol, MemberSymbol, MethodSymbol } from '../../resolve/symbols.js';
import type { Node } from '../../resolve/tree.js';
import { isReference, isString } from '../../resolve/types.js';
import { childrenOf } from '../../resolve/walk.js';
import { initializersOf, isEssential } from '../../select/initializers.js';
import { NEVER } from '../analysis/nulls.js';
import type { Program } from '../program.js';

/** Whether a static field has been declared when the initialiser `reader` runs at load. */
export function isReadableAtLoad(field: FieldSymbol, reader: MemberSymbol, { layout }: Program): boolean {
  const { owner } = reader;
  return field.owner === owner
    ? owner.members.indexOf(field) < owner.members.indexOf(reader)
    : layout.isReadyBefore(field.owner, owner);
}

/** Whether running an initialiser early changes nothing, cannot throw, and gives the same value. */
function canRunAtLoad(initializer: MemberSymbol, putOff: readonly MemberSymbol[], program: Program): boolean {
  const { owner } = initializer;
  const isReady = (symbol: ClassSymbol): boolean => symbol.isLibrary || program.layout.isReadyBefore(symbol, owner);
  const isSettled = (symbol: ClassSymbol): boolean => symbol === owner || (isReady(symbol) && !isLazy(symbol, program));
  const entered = new Set<MemberSymbol>();

  function isQuietMember(member: MemberSymbol): boolean {
    const body = program.shortfall.causeOf(member) ? undefined : bodyOf(member);
    if (entered.has(member)) return true;
    entered.add(member);
    return !!body && [body.block, body.value].every((node) => !node || isQuiet(node, true));
  }

  function constructsQuietly(constructor: MethodSymbol): boolean {
    const fields = initializersOf(constructor.owner, false).filter((member) => program.selection.members.has(member));
    return (
      isSettled(constructor.owner) &&
      (constructor.owner !== owner || putOff.length === 0) &&
      [constructor, ...fields].every(isQuietMember)
    );
  }

  function readsSettled(field: FieldSymbol, isNested: boolean): boolean {
    const isReadable = isReadableAtLoad(field, initializer, program);
    if (constantOf(field) !== undefined) return isReadable || !isNested;
    if (field.owner === owner) return isReadable && putOff.length === 0 && !program.shortfall.causeOf(field);
    const isImmutable = !isReference(field.type) || isString(field.type) || field.declaration.kind === 'constant';
    return isReadable && field.isFinal && isImmutable && isSettled(field.owner) && !program.shortfall.causeOf(field);
  }

  function isQuiet(node: Node, isNested: boolean): boolean {
    if (node.kind === 'lambda') return !node.captured && (node.method.owner.isLibrary || isReady(node.method.owner));
    const hasQuietParts = (): boolean => childrenOf(node).every((child) => isQuiet(child, isNested));
    switch (node.kind) {
      case 'field':
        return (
          (node.field.owner.isLibrary
            ? isInert(node)
            : node.receiver
              ? node.receiver.kind === 'this'
              : readsSettled(node.field, isNested)) && hasQuietParts()
        );
      case 'call':
      case 'new':
      case 'constructorCall': {
        const isPlain = node.kind !== 'new' || !node.anonymous || initializersOf(node.anonymous, false).length === 0;
        const isObject = node.method.owner.name === 'java.lang.Object' && node.method.isConstructor;
        const takesNull = childrenOf(node).some((child) => 'type' in child && program.nulls.of(child) > NEVER);
        if (node.kind === 'call' && node.receiver?.kind === 'classLiteral')
          return /^get(Simple)?Name$/.test(node.method.name);
        const isQuietCall = node.method.owner.isLibrary
          ? isObject || (isInert(node) && !takesNull)
          : node.method.isConstructor && constructsQuietly(node.method);
        return isPlain && isQuietCall && hasQuietParts();
      }
      case 'classLiteral':
        return node.subject.kind !== 'class' || isReady(node.subject.symbol);
      case 'assign':
        return (
          node.form === 'plain' &&
          node.target.kind === 'field' &&
          node.target.receiver?.kind === 'this' &&
          isQuiet(node.value, isNested)
        );
      case 'binary':
        return ((node.operator !== '/' && node.operator !== '%') || !!node.right.constant) && hasQuietParts();
      case 'newArray':
        return node.lengths.every(({ constant }) => (constant as number) >= 0) && hasQuietParts();
      case 'convert':
        return (isReference(node.type) || !isReference(node.operand.type)) && hasQuietParts();
      case 'concat':
        return node.parts.every(({ type }) => !isReference(type) || isString(type)) && hasQuietParts();
      case 'length':
        return program.nulls.of(node.operand) === NEVER && hasQuietParts();
      default:
        return (
          ['literal', 'local', 'this', 'array', 'unary', 'conditional', 'block', 'expression'].includes(node.kind) &&
          hasQuietParts()
        );
    }
  }

  const isOfAnotherClass = (field: FieldSymbol): boolean =>
    field.owner !== owner && !field.owner.isLibrary && constantOf(field) === undefined;
  // An earlier initialiser that is put off must still find this field without its value.
  const mayBeSeenEarly = putOff.some((earlier) =>
    nodesOf(earlier).some(
      (node) =>
        (node.kind === 'field' && (node.field === initializer || isOfAnotherClass(node.field))) ||
        ('method' in node && !node.method.owner.isLibrary),
    ),
  );
  const value = initializer.kind === 'field' ? bodyOf(initializer)?.value : undefined;
  return !!value && !mayBeSeenEarly && !program.shortfall.obstacles.has(initializer) && isQuiet(value, false);
}

/** The static initialisers of a class that wait for its first use, in their order. */
export function putOffInitializers(symbol: ClassSymbol, program: Program): readonly MemberSymbol[] {
  const { selection, shortfall, putOff: known } = program;
  if (known.has(symbol)) return known.get(symbol)!;
  const putOff: MemberSymbol[] = [];
  known.set(symbol, putOff);
  for (const member of symbol.isLibrary ? [] : initializersOf(symbol, true)) {
    const runs = selection.members.has(member) && (!shortfall.isLeftOut(member) || isEssential(member));
    if (runs && !canRunAtLoad(member, putOff, program)) putOff.push(member);
  }
  return putOff;
}

/** Whether a class or one of its superclasses has initialisers that wait. */
export function isLazy(symbol: ClassSymbol | undefined, program: Program): boolean {
  return (
    !!symbol &&
    !symbol.isLibrary &&
    (putOffInitializers(symbol, program).length > 0 || isLazy(symbol.superclass, program))
  );
}
