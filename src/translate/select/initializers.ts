// Which initialisers a class cannot do without. One that only sets up fields is needed by those fields alone, so that an
// unknown library in it does not take the whole class along.
import { bodyOf, constantOf, nodesOf } from '../resolve/bodies.js';
import { isInert, writtenArguments } from '../resolve/library-rules.js';
import type { ClassSymbol, FieldSymbol, MemberSymbol } from '../resolve/symbols.js';
import type { Expression, Node } from '../resolve/tree.js';
import { type Type, isReference, isString, simpleName, unboxed } from '../resolve/types.js';
import { mentionsOf, withOwnCallees } from './mentions.js';

const PROCESS_WIDE = ['Security', 'System.out', 'java.security.Security'];
const PROCESS_WIDE_CALLS = ['setProperty', 'loadLibrary', 'exit', 'addProvider', 'insertProviderAt'];

const IMMUTABLE =
  /^java\..*\.(String|BigInteger|Charset|Pattern|Class|Provider|\w*Key|\w*Spec)$|^javax\.crypto\.(spec\.|SecretKey$)/;

const isLogger = (field: FieldSymbol): boolean => /^Log(ger)?$/.test(simpleName(field.type));

/** The blocks, and the fields with a value that is not a constant, in the order in which they run. */
export function initializersOf(owner: ClassSymbol, isStatic: boolean): MemberSymbol[] {
  return owner.members.filter((member) => {
    if (member.kind === 'method' || member.isStatic !== isStatic) return false;
    if (member.kind === 'initializer' || member.declaration.kind === 'constant') return true;
    return !!member.declaration.initializer && !(isStatic && constantOf(member) !== undefined);
  });
}

/** The static fields that a static block may set or fill. */
export function fieldsSetUpBy(block: MemberSymbol): FieldSymbol[] {
  const names = new Set([...withOwnCallees(block)].flatMap((member) => [...mentionsOf(member).names]));
  // `static final int[] ALIAS = TABLE;` gives the block a second way to the table.
  for (const name of names) {
    const declaration = block.owner.field(name)?.declaration;
    if (declaration?.kind === 'field' && declaration.initializer?.kind === 'name')
      names.add(declaration.initializer.name);
  }
  return block.owner.members.filter((member): member is FieldSymbol => {
    if (member.kind !== 'field' || !member.isStatic || !names.has(member.name) || isLogger(member)) return false;
    const hasValue = member.declaration.kind === 'constant' || !!member.declaration.initializer;
    return !(member.isFinal && hasValue && (!isReference(member.type) || isString(member.type)));
  });
}

/** Whether a call that is given a value of this type can change it. */
function isMutable(type: Type): boolean {
  if (type.kind !== 'class') return isReference(type);
  return !unboxed(type) && !type.symbol.isEnum && !IMMUTABLE.test(type.symbol.name);
}

/** What a node may change: the target of an assignment, or the objects that a call is given. */
function changedBy(node: Node): Expression[] {
  if (node.kind === 'assign') return [node.target];
  if (node.kind !== 'call' && node.kind !== 'new') return [];
  if (node.method.owner.isLibrary && (node.kind === 'new' || isInert(node))) return [];
  const given = [...(node.kind === 'call' && node.receiver ? [node.receiver] : []), ...writtenArguments(node)];
  return given.filter(({ type }) => isMutable(type));
}

/** The field through which a value is reached, if there is one. */
function fieldBehind(value: Expression): FieldSymbol | undefined {
  if (value.kind === 'index') return fieldBehind(value.array);
  if (value.kind !== 'field' || value.field.owner.isLibrary || isLogger(value.field)) return undefined;
  return (value.receiver && fieldBehind(value.receiver)) ?? value.field;
}

function hasOutsideEffects(initializer: MemberSymbol): boolean {
  const own = new Set<MemberSymbol>(initializer.kind === 'initializer' ? fieldsSetUpBy(initializer) : []);
  const isOutside = (field?: FieldSymbol): boolean =>
    !!field &&
    !own.has(field) &&
    (field.isStatic || (!initializer.isStatic && initializer.owner.ancestors.has(field.owner)));
  const reached = withOwnCallees(initializer);
  for (const member of reached) {
    const { names, calls, assigns } = mentionsOf(member);
    if (PROCESS_WIDE.some((name) => names.has(name)) || PROCESS_WIDE_CALLS.some((name) => calls.has(name))) return true;
    if (member.kind === 'field' && assigns && !bodyOf(member)) return true;
    for (const node of nodesOf(member)) {
      if (changedBy(node).map(fieldBehind).some(isOutside)) return true;
      if ('method' in node && !node.method.owner.isLibrary) reached.add(node.method);
    }
  }
  return false;
}

const essential = new WeakMap<MemberSymbol, boolean>();

/** Whether an initialiser matters beyond the fields that it sets up, so that it must run whenever its class is used. */
export function isEssential(initializer: MemberSymbol): boolean {
  if (!essential.has(initializer)) {
    const setsUpNothing =
      initializer.kind === 'initializer' && (!initializer.isStatic || fieldsSetUpBy(initializer).length === 0);
    essential.set(
      initializer,
      setsUpNothing || initializer.declaration.kind === 'constant' || hasOutsideEffects(initializer),
    );
  }
  return essential.get(initializer)!;
}

/** Whether using a subclass initialises this one too: it is a class, or an interface with a default method (JLS 12.4.1). */
export const isInitializedWithHeirs = ({ isInterface, members }: ClassSymbol): boolean =>
  !isInterface || members.some((member) => member.kind === 'method' && !member.isStatic && !member.isAbstract);
