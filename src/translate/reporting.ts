// The report of a translation: what became of each member, and what stood in the way.
import { tagOf } from './lower/classes/constructor-tags.js';
import type { Program } from './lower/program.js';
import { Obstacle } from './obstacle.js';
import type { Callable, MemberReport, Message, Source } from './report.js';
import { nodesOf } from './resolve/bodies.js';
import { ANYWHERE, ruleOf } from './resolve/library-rules.js';
import type { ClassSymbol, MemberSymbol, MethodSymbol } from './resolve/symbols.js';
import { isSynthetic } from './resolve/synthetic.js';
import { qualifiedName } from './resolve/types.js';
import { isObjectMethod } from './select/selection.js';

/** The selected members of the classes that are not local, in the order of the source. */
function membersOf({ layout, selection }: Program): MemberSymbol[] {
  const inOrder = (a: MemberSymbol, b: MemberSymbol): number => a.declaration.start - b.declaration.start;
  const named = [...selection.members.keys()].filter(({ owner }) => !owner.isLocal);
  return layout.units.flatMap((unit) => named.filter(({ owner }) => owner.unit === unit).sort(inOrder));
}

/** A method that Lombok adds and that nothing calls is not something that the user asked for. */
function isUnasked(member: MemberSymbol, { selection }: Program): boolean {
  if (member.kind !== 'method' || !isSynthetic(member.declaration) || !isObjectMethod(member)) return false;
  return ![...selection.members.values()].some((needs) => needs.has(member));
}

function reportOf(member: MemberSymbol, program: Program): MemberReport {
  const { owner, name, declaration } = member;
  const reason = program.shortfall.reasonFor(member) ?? null;
  const isConstructor = member.kind === 'method' && member.isConstructor;
  const as =
    member.kind === 'initializer'
      ? member.isStatic
        ? 'static'
        : 'constructor'
      : member.kind === 'field'
        ? program.names.of(member)
        : isConstructor
          ? (tagOf(member, program) ?? 'constructor')
          : program.names.publicNameOf(member);
  return {
    file: owner.unit!.path,
    class: owner.name,
    name: isConstructor ? '<init>' : name,
    line: declaration.line,
    translated: !reason,
    as,
    reason,
  };
}

export function memberReports(program: Program): MemberReport[] {
  const isShown = (member: MemberSymbol): boolean =>
    !isSynthetic(member.declaration) || (!!program.shortfall.causeOf(member) && !isUnasked(member, program));
  return membersOf(program)
    .filter(isShown)
    .map((member) => reportOf(member, program));
}

export function messagesOf(program: Program): Message[] {
  const obstacles = membersOf(program).flatMap((member): Message[] => {
    const obstacle = program.shortfall.obstacles.get(member);
    if (!obstacle) return [];
    const { line, column } = obstacle.position!;
    return [
      {
        kind: isUnasked(member, program) ? 'note' : 'obstacle',
        file: member.owner.unit!.path,
        line,
        column,
        text: obstacle.message,
      },
    ];
  });
  return [...obstacles, ...program.notes.values()];
}

function callableOf(method: MethodSymbol, program: Program, extension: string): Callable {
  const { owner, declaration } = method;
  const reached = new Set<MemberSymbol>([method]);
  for (const member of reached) program.selection.members.get(member)!.forEach((needed) => reached.add(needed));
  const nodes = [...reached].flatMap((member) => nodesOf(member));
  const rules = nodes.flatMap((node) =>
    (node.kind === 'call' || node.kind === 'new') && node.method.owner.isLibrary ? [ruleOf(node, ANYWHERE)] : [],
  );
  const constants = nodes.map((node) => ('constant' in node ? node.constant : undefined));
  const isOpen = (symbol?: ClassSymbol): boolean =>
    !symbol || (!symbol.written.modifiers.has('private') && isOpen(symbol.outer));
  return {
    ...reportOf(method, program),
    binaryName: owner.binaryName,
    module: `${program.layout.pathOf(program.layout.homeOf(owner.unit!))}.${extension}`,
    exportedAs: program.layout.exportNameOf(owner),
    isStatic: method.isStatic,
    isPublic: isOpen(owner) && (declaration.modifiers.has('public') || (owner.isInterface && !method.isPrivate)),
    parameters: method.parameters.map((type, i) => ({
      name: declaration.parameters[i].name,
      type: qualifiedName(type),
    })),
    hasRest: program.hasRest(method),
    result: qualifiedName(method.result),
    reaches: [...new Set(rules.flatMap((rule) => (rule instanceof Obstacle || !rule.reaches ? [] : [rule.reaches])))],
    constants: [...new Set(constants.filter((value) => typeof value === 'string' || typeof value === 'number'))],
  };
}

export function callablesOf(program: Program, extension: string): Callable[] {
  const methods = membersOf(program).filter(
    (member): member is MethodSymbol => member.kind === 'method' && !member.isAbstract,
  );
  const isWanted = ({ declaration, isConstructor, owner }: MethodSymbol): boolean =>
    isConstructor
      ? !owner.isEnum && !owner.isInner && !owner.written.modifiers.has('abstract')
      : !isSynthetic(declaration) || /^(get|set|is)/.test(declaration.name);
  return methods.filter(isWanted).map((method) => callableOf(method, program, extension));
}

/** The files that were used, each with only its translated members and the imports that those mention. */
export function reducedSources({ layout, selection, shortfall }: Program): Source[] {
  return layout.units.map((unit) => {
    const characters = unit.text.split('');
    const blank = ({ start, end }: { start: number; end: number }): void => {
      for (let i = start; i < end; i++) if (!/[\r\n]/.test(characters[i])) characters[i] = ' ';
    };
    const classes = [...selection.classes].filter((symbol) => symbol.unit === unit && !symbol.isLocal);
    const isKept = (member: MemberSymbol): boolean => selection.members.has(member) && !shortfall.causeOf(member);
    for (const { members, memberClasses, written } of classes) {
      const kept = members.filter(isKept);
      const sharesText = ({ declaration }: MemberSymbol): boolean =>
        kept.some((each) => each.declaration.start < declaration.end && declaration.start < each.declaration.end);
      members
        .filter((member) => member.declaration.kind !== 'constant' && !sharesText(member))
        .forEach(({ declaration }) => blank(declaration));
      memberClasses.filter((inner) => !selection.classes.has(inner)).forEach((inner) => blank(inner.written));
      const annotated = [
        written,
        ...kept.flatMap(({ declaration }) =>
          declaration.kind === 'initializer'
            ? []
            : [declaration, ...('parameters' in declaration ? declaration.parameters : [])],
        ),
      ];
      annotated
        .flatMap(({ annotations }) => annotations)
        .filter(({ name }) => !needsLombok(name))
        .forEach(blank);
    }
    unit.classes.filter((each) => !classes.some(({ written }) => written === each)).forEach(blank);
    const code = characters
      .slice(unit.imports[unit.imports.length - 1]?.end ?? 0)
      .join('')
      .replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
    const words = new Set(code.match(/[\p{L}\p{N}_$]+/gu));
    const isNeeded = (name: string): boolean =>
      /^(javax?|org\.bouncycastle|org\.apache\.commons\.codec)\./.test(name) ||
      layout.units.some(({ packageName }) => name.startsWith(packageName));
    unit.imports
      .filter(({ name, isWildcard }) => (isWildcard ? !isNeeded(name) : !words.has(name.replace(/.*\./, ''))))
      .forEach(blank);
    return { path: unit.path, text: characters.join('') };
  });
}

const needsLombok = (annotation: string): boolean =>
  /(Slf4j|Log|Log4j2?|Getter|Setter|Data|Constructor|SneakyThrows|UtilityClass)$/.test(annotation);
