// Puts a class together from its members, in the order of the source.
import { Obstacle, attempt } from '../../obstacle.js';
import type * as Js from '../../print/tree.js';
import { classIs, classRowOf, isExtensible } from '../../resolve/library-rules.js';
import type { ClassSymbol, MemberSymbol } from '../../resolve/symbols.js';
import type { ClassType } from '../../resolve/types.js';
import { isEssential } from '../../select/initializers.js';
import * as js from '../js.js';
import { allowedTypeName } from '../member-names.js';
import type { Program } from '../program.js';
import { constructorsOf, tagOf } from './constructor-tags.js';
import { hasBase, lowerConstructors } from './constructors.js';
import type { ClassContext } from './context.js';
import { lowerDispatcher } from './dispatch.js';
import { firstUseOf, lowerField, prototypeDefaults } from './fields.js';
import { interfaceDeclarations, isWrittenAsClass, methodsFromInterfaces } from './interfaces.js';
import { lowerBridges, lowerMethod } from './methods.js';
import { typeParametersOf } from './signatures.js';
import { isLazy } from './static-order.js';
import { commentsOf } from './stubs.js';

const FAILED_INITIALIZATION = ['NoClassDefFoundError', 'LinkageError', 'Error', 'Throwable'].map(
  (name) => `java.lang.${name}`,
);

/** Whether the program can show a class's Java name: in an exception's text, an enum's message, or through `getClass`. */
function showsName(symbol: ClassSymbol | undefined, program: Program): boolean {
  if (!symbol || symbol.isLibrary || symbol.isInterface) return false;
  const isEnumByName =
    symbol.isEnum && symbol.methods('valueOf').some((method) => program.selection.members.has(method));
  const isNamedInFailure = program.usage.catches(...FAILED_INITIALIZATION) && isLazy(symbol, program);
  return symbol.is('java.lang.Throwable') || isNamedInFailure || isEnumByName || program.usage.needsName(symbol);
}

/** The fields that Java does not show: the class's name, the tags of its constructors, and its outer instance. */
function hiddenFields({ symbol, program, module }: ClassContext): Js.Member[] {
  const fields: Js.Member[] = [];
  if (showsName(symbol, program) && symbol.binaryName) {
    const isInherited = [...symbol.ancestors].some(
      (each) => each !== symbol && each.binaryName && showsName(each, program),
    );
    const modifiers = isInherited ? (['static', 'override', 'readonly'] as const) : (['static', 'readonly'] as const);
    fields.push({
      kind: 'field',
      modifiers,
      name: 'qualifiedName',
      type: 'string',
      value: js.string(symbol.binaryName),
    });
  }
  for (const name of constructorsOf(symbol, program).map((method) => tagOf(method, program))) {
    const comments = ['/** Pass this first, for a constructor that its arguments do not tell from another. */'];
    if (name)
      fields.push({
        kind: 'field',
        comments,
        modifiers: ['static', 'readonly'],
        name,
        value: module.call('js.Symbol'),
      });
  }
  if (symbol.isInner) {
    fields.push({
      kind: 'field',
      modifiers: ['readonly'],
      name: program.names.outerFieldOf(symbol),
      type: module.type(symbol.outer!.type),
      isDefinite: true,
    });
  }
  return fields;
}

function interfacesOf({ symbol, program, module }: ClassContext): Js.TypeText[] {
  return symbol.supertypes.slice(1).flatMap((type) => {
    if (type.kind === 'missing')
      program.note(
        symbol.unit!,
        symbol.written,
        `${symbol.written.name} is written without its interface ${type.name}, which is not known`,
      );
    if (type.kind !== 'class') return [];
    const other = type.symbol;
    // The library's other interfaces are checked where an instance is passed as one.
    const isChecked =
      !other.isLibrary ||
      (symbol.isInterface &&
        isExtensible(other) &&
        !!classRowOf(other)?.as &&
        !classIs(other, 'function') &&
        other.members.length > 0);
    const text = isChecked ? attempt(() => module.type(type)) : undefined;
    return typeof text === 'string' ? [text] : [];
  });
}

function membersOf(context: ClassContext): Js.Member[] {
  const { symbol, program } = context;
  const selected = program.selection.membersOf(symbol);
  const dispatched = new Set<string>();
  const dispatcherBefore = (member: MemberSymbol): Js.Member[] => {
    const dispatcher = member.kind === 'method' ? program.names.dispatcherFor(member, symbol) : undefined;
    const key = `${member.isStatic} ${member.name}`;
    if (dispatcher?.owner !== symbol || dispatched.has(key)) return [];
    dispatched.add(key);
    return lowerDispatcher(dispatcher, context);
  };
  const firstConstructor = selected.find(({ name }) => name === 'new');
  const own = selected.flatMap((member): Js.Member[] => {
    if (member.kind === 'field') return lowerField(member, context);
    if (member.kind === 'initializer')
      return program.shortfall.isLeftOut(member) && !isEssential(member)
        ? [{ kind: 'comment', ...commentsOf(member, context) }]
        : [];
    if (member.isConstructor) return member === firstConstructor ? lowerConstructors(context) : [];
    return [...dispatcherBefore(member), lowerMethod(member, context)];
  });
  if (symbol.isAnonymous) own.unshift(...lowerConstructors(context));
  const inherited = [...symbol.ancestors]
    .filter((each) => each.isInterface && each !== symbol)
    .flatMap((each) => program.selection.membersOf(each));
  const added = isWrittenAsClass(symbol, program)
    ? [...methodsFromInterfaces(context), ...inherited.filter(({ isStatic }) => !isStatic).flatMap(dispatcherBefore)]
    : [];

  const staticBlock = (statements: Js.Statement[]): Js.Member[] =>
    statements.length > 0 ? [{ kind: 'staticBlock', body: js.block(statements) }] : [];
  const setUp = isWrittenAsClass(symbol, program)
    ? staticBlock([...interfaceDeclarations(context), ...prototypeDefaults(context)])
    : [];
  const members = [...hiddenFields(context), ...setUp, ...own, ...added, ...lowerBridges(context)];
  // `onFirstUse` must see every static field.
  const isStaticField = (member: Js.Member): boolean => member.kind === 'field' && member.modifiers.includes('static');
  members.splice(members.map(isStaticField).lastIndexOf(true) + 1, 0, ...staticBlock(firstUseOf(context)));
  const { closingComments } = symbol.written;
  return closingComments?.length
    ? [...members, { kind: 'comment', comments: closingComments, startsParagraph: true }]
    : members;
}

export function lowerClass(context: ClassContext): Js.Class | Js.Interface {
  const { symbol, program, module } = context;
  if (symbol.isLocal && symbol.memberClasses.length > 0)
    throw new Obstacle('A class inside a local class is not translated. Make it a member of the outer class');
  if (symbol.isLocal && !symbol.binaryName && symbol.is('java.lang.Throwable'))
    throw new Obstacle("This exception's text has a class name that the compiler makes up. Make it a member class");
  const name = symbol.isLocal ? allowedTypeName(symbol.written.name) : program.layout.exportNameOf(symbol);
  const members = membersOf(context);
  const typeParameters = typeParametersOf(symbol.typeParameters, module);
  const head = {
    name,
    comments: symbol.written.comments,
    isExported: !symbol.isLocal,
    typeParameters,
    interfaces: interfacesOf(context),
  };
  if (!isWrittenAsClass(symbol, program)) {
    return {
      kind: 'interface',
      ...head,
      members: members.map((member) => (member.kind === 'method' ? { ...member, modifiers: [] } : member)),
    };
  }
  const parent = symbol.supertypes[0] as ClassType;
  const typeArguments = (): Js.TypeText[] => (symbol.isEnum ? [] : module.typeArguments(parent));
  const superclass = hasBase(symbol)
    ? { value: module.classValue(parent.symbol), typeArguments: typeArguments() }
    : undefined;
  const isAbstract =
    symbol.isInterface ||
    symbol.written.modifiers.has('abstract') ||
    members.some((member) => member.kind === 'method' && member.modifiers.includes('abstract'));
  return { kind: 'class', ...head, isAbstract, superclass, members };
}
