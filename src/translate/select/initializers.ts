// Which initialisers a class cannot do without. One that only sets up fields is needed by those fields alone, so that an
// unknown library in it does not take the whole class along.
import { bodyOf, constantOf, nodesOf } from '../resolve/bodies.js';
import { isInert } from '../resolve/library-rules.js';
import type { ClassSymbol, FieldSymbol, MemberSymbol } from '../resolve/symbols.js';
import type { Node } from '../resolve/tree.js';
import { isReference, isString, simpleName } from '../resolve/types.js';
import { mentionsOf, withOwnCallees } from './mentions.js';

const PROCESS_WIDE = ['Security', 'System.out', 'java.security.Security'];
const PROCESS_WIDE_CALLS = ['setProperty', 'loadLibrary', 'exit', 'addProvider', 'insertProviderAt'];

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
  return block.owner.members.filter((member): member is FieldSymbol => {
    if (member.kind !== 'field' || !member.isStatic || !names.has(member.name) || isLogger(member)) return false;
    const hasValue = member.declaration.kind === 'constant' || !!member.declaration.initializer;
    return !(member.isFinal && hasValue && (!isReference(member.type) || isString(member.type)));
  });
}

/** The field through which a node changes something, if it does. */
function fieldChangedBy(node: Node): FieldSymbol | undefined {
  const isLibraryCall = node.kind === 'call' && node.method.owner.isLibrary && !isInert(node);
  let changed = node.kind === 'assign' ? node.target : isLibraryCall ? node.receiver : undefined;
  if (isLibraryCall && changed && isString(changed.type)) return undefined;
  while (changed?.kind === 'index') changed = changed.array;
  return changed?.kind === 'field' && !changed.field.owner.isLibrary && !isLogger(changed.field)
    ? changed.field
    : undefined;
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
      if (isOutside(fieldChangedBy(node))) return true;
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
