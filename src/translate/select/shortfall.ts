// Which members are left out, and which others that takes along.
import { Obstacle } from '../obstacle.js';
import { outcomeOf } from '../resolve/bodies.js';
import { isExtensible } from '../resolve/library-rules.js';
import { missingClass } from '../resolve/refusals.js';
import type { ClassSymbol, MemberSymbol } from '../resolve/symbols.js';
import { isEssential, isInitializedWithHeirs } from './initializers.js';
import type { Selection } from './selection.js';

/** A member as messages name it. */
export function titleOf({ owner, name, kind }: MemberSymbol): string {
  const className = owner.written.name;
  if (kind === 'initializer') return `the ${name === '<clinit>' ? 'static ' : ''}block of ${className}`;
  return name === 'new' ? `the constructor of ${className}` : `${className}.${name}`;
}

/** Why a class can have no instances: a superclass that is not at hand. */
export function obstacleToInstances(symbol: ClassSymbol): Obstacle | undefined {
  const [parent] = symbol.supertypes;
  if (parent.kind !== 'class') return missingClass(parent.kind === 'missing' ? parent.name : symbol.name, symbol.unit);
  if (!parent.symbol.isLibrary) return obstacleToInstances(parent.symbol);
  return isExtensible(parent.symbol)
    ? undefined
    : new Obstacle(`A subclass of ${parent.symbol.name} has no translation. Port this class by hand`);
}

/** Nothing here initialises an interface along with a class that implements it. */
function obstacleToOrder(member: MemberSymbol): Obstacle | undefined {
  const { kind, owner } = member;
  return kind === 'field' && owner.isInterface && isInitializedWithHeirs(owner) && isEssential(member)
    ? new Obstacle(
        'Java runs this when a class that implements the interface is first used. Move the field into a class',
      )
    : undefined;
}

/** The obstacles of one translation. Resolving finds some, and lowering adds the rest. */
export class Shortfall {
  /** The members that cannot be translated themselves. */
  readonly obstacles: Map<MemberSymbol, Obstacle> = new Map();
  #causes?: Map<MemberSymbol, MemberSymbol>;

  constructor(private readonly selection: Selection) {
    for (const member of selection.members.keys()) {
      const outcome =
        (member.isStatic ? obstacleToOrder(member) : obstacleToInstances(member.owner)) ?? outcomeOf(member);
      if (outcome instanceof Obstacle) this.add(member, outcome);
    }
  }

  add(member: MemberSymbol, obstacle: Obstacle): void {
    obstacle.position ??= member.declaration;
    this.obstacles.set(member, obstacle);
    this.#causes = undefined;
  }

  /** The nearest member with an obstacle that this one needs, or is. */
  causeOf(member: MemberSymbol): MemberSymbol | undefined {
    return (this.#causes ??= this.#findCauses()).get(member);
  }

  /** Why a member is not translated. */
  reasonFor(member: MemberSymbol): string | undefined {
    const cause = this.causeOf(member);
    const text = cause && this.obstacles.get(cause)!.message;
    return !cause || cause === member || cause.owner.isLocal
      ? text
      : `It needs ${titleOf(cause)}, which is left out: ${text}`;
  }

  /**
   * Whether a stub stands in a member's place. One that only needs a left-out member keeps its code, unless it is an
   * initialiser that would then take the rest of its class along.
   */
  isLeftOut(member: MemberSymbol): boolean {
    const cause = this.causeOf(member);
    if (!cause || cause === member || member.kind === 'method') return cause === member;
    return !isEssential(member) && !(cause.kind !== 'method' && isEssential(cause));
  }

  #findCauses(): Map<MemberSymbol, MemberSymbol> {
    const causes = new Map([...this.obstacles.keys()].map((member) => [member, member]));
    const users = new Map<MemberSymbol, MemberSymbol[]>(
      [...this.selection.members.keys()].map((member) => [member, []]),
    );
    for (const [member, needs] of this.selection.members) needs.forEach((needed) => users.get(needed)!.push(member));
    for (const [member, cause] of causes) {
      for (const user of users.get(member)!) if (!causes.has(user)) causes.set(user, cause);
    }
    return causes;
  }
}
