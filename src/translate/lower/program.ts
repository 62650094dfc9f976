import { Obstacle } from '../obstacle.js';
import type { Position, Unit } from '../parse/tree.js';
import type * as Js from '../print/tree.js';
import type { Message, TranslateOptions } from '../report.js';
import { type Surroundings, isFunctionType } from '../resolve/library-rules.js';
import { isSubtype } from '../resolve/relations.js';
import type { ClassSymbol, MemberSymbol, MethodSymbol } from '../resolve/symbols.js';
import type { Expression, Statement } from '../resolve/tree.js';
import { type Type, isReference, simpleName } from '../resolve/types.js';
import type { Selection } from '../select/selection.js';
import type { Shortfall } from '../select/shortfall.js';
import { isHarmless, leavesTrace } from './analysis/effects.js';
import { Families } from './analysis/families.js';
import { Narrowing } from './analysis/narrowing.js';
import { NARROWED, NEVER, Nulls } from './analysis/nulls.js';
import { Usage } from './analysis/usage.js';
import { survey } from './analysis/variables.js';
import type { Frame } from './frame.js';
import { Layout } from './layout.js';
import { MemberNames } from './member-names.js';

/** The ways back into this stage, whose files call each other. */
export interface Lowering {
  expression(value: Expression, frame: Frame): Js.Expression;
  statements(statements: readonly Statement[], frame: Frame): Js.Statement[];
  localClass(symbol: ClassSymbol, frame: Frame): Js.Class | Js.Interface;
}

/** All that is known about the selected code as a whole. */
export class Program {
  readonly families: Families;
  readonly nulls: Nulls;
  readonly narrowing: Narrowing;
  readonly usage: Usage;
  readonly names: MemberNames;
  readonly layout: Layout;
  /** The names that a member's variables must avoid, as its code uses an import of that name. */
  readonly hiddenNames: Map<MemberSymbol, Set<string>> = new Map();
  /** The static initialisers that wait for their class's first use. They are worked out anew in each round. */
  readonly putOff: Map<ClassSymbol, readonly MemberSymbol[]> = new Map();
  readonly notes: Map<string, Message> = new Map();
  /** Whether something was learnt that makes the code written so far obsolete. */
  mustRepeat: boolean = false;
  readonly #providers: Pick<Surroundings, 'hasOwnProvider' | 'insertsProvider'>;

  constructor(
    readonly selection: Selection,
    readonly shortfall: Shortfall,
    readonly options: TranslateOptions,
    readonly lowering: Lowering,
  ) {
    for (const member of selection.members.keys()) survey(member);
    this.families = new Families(selection);
    this.nulls = new Nulls(selection, this.families);
    this.narrowing = new Narrowing(selection.members.keys());
    this.usage = new Usage(selection);
    this.names = new MemberNames(selection, this.families);
    this.layout = new Layout(selection);
    this.#providers = {
      hasOwnProvider: [...selection.classes].some((symbol) => symbol.is('java.security.Provider')),
      insertsProvider: [...selection.nodes()].some(
        (node) => node.kind === 'call' && node.method.name === 'insertProviderAt',
      ),
    };
  }

  /** What the library's rows may ask about the code of a file. */
  surroundingsOf(unit: Unit): Surroundings {
    return {
      isAndroid: !!this.options.android || unit.imports.some(({ name }) => /^androidx?\./.test(name)),
      ...this.#providers,
      mayBeNull: (value) => this.nulls.of(value) > NEVER,
    };
  }

  /** Whether a method takes its varargs one by one, rather than as the array that they are. */
  hasRest(method: MethodSymbol): boolean {
    const last = method.parameters[method.parameters.length - 1];
    if (method.owner.isLibrary || !method.declaration.isVarargs || last.kind !== 'array' || !isReference(last.element))
      return false;
    return (
      !method.isAbstract &&
      this.families.of(method).length === 1 &&
      method.owner.methods(method.name).length === 1 &&
      !this.usage.givenArray.has(method)
    );
  }

  /** Whether it would show that Java evaluates a call's arguments before it finds the receiver null, and JavaScript after. */
  needsArgumentsFirst(receiver: Expression | undefined, given: readonly Expression[]): boolean {
    const level = receiver ? this.nulls.of(receiver) : NEVER;
    const shows = (value: Expression): boolean =>
      level === NARROWED ? !isHarmless(value) : leavesTrace(value, this.families);
    return level > NEVER && given.some(shows);
  }

  /** Throws if a function of this type may stand for an object of the sources, whose class and identity it does not have. */
  checkKeepsIdentity(type: Type): void {
    if (!isFunctionType(type)) return;
    const hidden = [...this.selection.instantiated].find(
      (symbol) => !symbol.isLibrary && !symbol.isAnonymous && isSubtype(symbol.type, type),
    );
    if (!hidden) return;
    const { name } = hidden.written;
    throw new Obstacle(`As a ${simpleName(type)}, a ${name} is only a function here. Keep it as a ${name}`);
  }

  /** Tells the user something about a place, once. */
  note(unit: Unit, { line, column }: Position, text: string): void {
    this.notes.set(`${unit.path}:${line}:${text}`, { kind: 'note', file: unit.path, line, column, text });
  }
}
