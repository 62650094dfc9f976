import { Obstacle, attempt, placed } from '../../obstacle.js';
import type { ClassSymbol, MemberSymbol } from '../../resolve/symbols.js';
import { Frame } from '../frame.js';
import type { ModuleNames } from '../module-names.js';
import type { Program } from '../program.js';

/** The class that is being written. */
export class ClassContext {
  /** @param around the frame whose code declares it, if it is local */
  constructor(
    readonly symbol: ClassSymbol,
    readonly program: Program,
    readonly module: ModuleNames,
    readonly around?: Frame,
  ) {}

  /** A frame for writing the signature of a member, or of one that the class inherits. */
  frameOf(member: MemberSymbol): Frame {
    return new Frame(this.program, this.module, member, this.around);
  }

  /**
   * Writes a member's code, or gives nothing if it is left out. A new obstacle leaves it out from the next round on. In a local
   * class, it is the obstacle of the member around that.
   */
  write<T>(member: MemberSymbol, work: (frame: Frame) => T): T | undefined {
    const { program, module, around } = this;
    const frame = this.frameOf(member);
    if (around && program.shortfall.obstacles.has(member)) throw program.shortfall.obstacles.get(member)!;
    if (around) return placed(member.declaration, () => work(frame));
    if (program.shortfall.isLeftOut(member)) return undefined;

    const usedOutside = module.used;
    module.used = new Set();
    const result = attempt(() => placed(member.declaration, () => work(frame)));
    const hidden = program.hiddenNames.get(member) ?? new Set();
    const clashes = [...module.used].filter((name) => frame.names.has(name) && !hidden.has(name));
    program.hiddenNames.set(member, new Set([...hidden, ...clashes]));
    module.used = new Set([...usedOutside, ...module.used]);
    if (result instanceof Obstacle) program.shortfall.add(member, result);
    program.mustRepeat ||= result instanceof Obstacle || clashes.length > 0;
    return result instanceof Obstacle ? undefined : result;
  }
}
