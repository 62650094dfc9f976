// The report of a translation: what became of each member, and what stood in the way.
import { tagOf } from './lower/classes/constructor-tags.js';
import type { Program } from './lower/program.js';
import type { MemberReport, Message } from './report.js';
import type { MemberSymbol } from './resolve/symbols.js';
import { isSynthetic } from './resolve/synthetic.js';
import { isObjectMethod } from './select/selection.js';

/** The selected members of the classes that are not local, in the order of the source. */
export function membersOf({ layout, selection }: Program): MemberSymbol[] {
  const inOrder = (a: MemberSymbol, b: MemberSymbol): number => a.declaration.start - b.declaration.start;
  const named = [...selection.members.keys()].filter(({ owner }) => !owner.isLocal);
  return layout.units.flatMap((unit) => named.filter(({ owner }) => owner.unit === unit).sort(inOrder));
}

/** A method that Lombok adds and that nothing calls is not something that the user asked for. */
function isUnasked(member: MemberSymbol, { selection }: Program): boolean {
  if (member.kind !== 'method' || !isSynthetic(member.declaration) || !isObjectMethod(member)) return false;
  return ![...selection.members.values()].some((needs) => needs.has(member));
}

/** What became of one member. */
export function reportOf(member: MemberSymbol, program: Program): MemberReport {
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
