import { Obstacle, attempt } from '../obstacle.js';
import type * as Js from '../print/tree.js';
import { bodyOf, localClassesOf, nodesOf } from '../resolve/bodies.js';
import type { ClassSymbol, MemberSymbol, Variable } from '../resolve/symbols.js';
import type { Expression, Node, Statement } from '../resolve/tree.js';
import { NULL, type Type, isObject } from '../resolve/types.js';
import { unconverted, variablesOf } from '../resolve/walk.js';
import { runsDuringSuper } from './analysis/construction.js';
import { NARROWED, NULLABLE } from './analysis/nulls.js';
import * as js from './js.js';
import { allowedName, unusedName } from './member-names.js';
import { type ModuleNames, orNull } from './module-names.js';
import type { Program } from './program.js';

function variablesIn(node: Node): readonly Variable[] {
  if (node.kind === 'lambda') return node.parameters;
  if (node.kind === 'try') return node.catches.map(({ variable }) => variable);
  if (node.kind === 'instanceof') return variablesOf(node.pattern);
  if ('cases' in node) return node.cases.flatMap(({ pattern }) => variablesOf(pattern));
  return 'variable' in node ? [node.variable] : [];
}

function declaredNames(member: MemberSymbol): string[] {
  const variables = [...(bodyOf(member)?.parameters ?? []), ...nodesOf(member).flatMap(variablesIn)];
  const inLocalClasses = localClassesOf(member).flatMap(({ members }) => members.flatMap(declaredNames));
  return [...variables.filter(({ shadows }) => !shadows).map(({ name }) => name), ...inLocalClasses];
}

/** Where a `return` or a `yield` leads. */
export interface Exit {
  /** Whether the type of the result includes null. */
  readonly takesNull: boolean;
}

/** The code of one member while it is being written: its variables, its `this`, and what must stand before a statement. */
export class Frame {
  /** What stands for each variable. A pattern's binding may be another variable under a cast. */
  readonly variables: Map<Variable, Js.Expression>;
  /** Every name that the member's variables have. */
  readonly names: Set<string>;
  exit: Exit = { takesNull: true };
  /** The label by which a `break` leaves the innermost switch, if that became a chain of `if`s. */
  breakLabel?: string;
  /** What a compound assignment reads from its target. */
  current?: Js.Expression;
  /** The constructor's parameter that holds the outer instance. */
  outerParameter?: string;
  /** Whether this is an initialiser that runs as its module loads. */
  isEager: boolean = false;
  /** Whether the text being made goes to a log, where it need not be Java's to the letter. */
  isLogged: boolean = false;
  #hoisted: Js.Statement[] = [];
  #captured = new Map<ClassSymbol, Js.Expression>();

  /** @param around the frame in whose code this member's class is declared */
  constructor(
    readonly program: Program,
    readonly module: ModuleNames,
    readonly member: MemberSymbol,
    readonly around?: Frame,
  ) {
    this.variables = around?.variables ?? new Map();
    this.names = around?.names ?? new Set(declaredNames(member));
  }

  /** The frame of the member that holds this code, through all local classes. */
  get outermost(): Frame {
    return this.around?.outermost ?? this;
  }

  /** A value in its one form. */
  value(value: Expression): Js.Expression {
    return this.program.lowering.expression(value, this);
  }

  statements(statements: readonly Statement[]): Js.Statement[] {
    return this.program.lowering.statements(statements, this);
  }

  /** A value for a place whose type has no null, unless `takesNull`. Null passes all the same, as in Java. */
  passed(value: Expression, takesNull: boolean = false): Js.Expression {
    const lowered = this.value(value);
    return takesNull || isObject(value.type) || this.program.nulls.of(value) < NULLABLE
      ? lowered
      : js.asserted(lowered);
  }

  /** A value whose member is about to be used. If it is null, that fails with a `TypeError`, which counts as Java's exception. */
  dereferenced(value: Expression): Js.Expression {
    const code = this.passed(value);
    const isOfNothing =
      code.kind === 'array' &&
      value.kind === 'array' &&
      value.elements.every((each) => unconverted(each).type === NULL);
    // TypeScript would take either for `never`.
    return isOfNothing || this.program.nulls.of(value) === NARROWED ? js.as(code, this.module.type(value.type)) : code;
  }

  /** A type with null in it, if its level asks for that. */
  type(type: Type, level: number): Js.TypeText {
    return level >= NULLABLE ? orNull(this.module.type(type)) : this.module.type(type);
  }

  typeOf(variable: Variable): Js.TypeText {
    return this.type(variable.type, this.program.nulls.ofHolder(variable));
  }

  /** Gives a variable its name, where it is declared. */
  declare(variable: Variable): string {
    const { name, shadows } = variable;
    const isClassName = localClassesOf(this.member).some(({ written }) => written.name === name);
    const mustChange = shadows || isClassName || allowedName(name) !== name || this.#isHidden(name);
    const chosen = mustChange ? this.freshName(shadows ? allowedName(name) : `${name}_`) : name;
    this.variables.set(variable, js.name(chosen));
    return chosen;
  }

  /** A name that no variable has, for code that needs no other such name inside it. */
  spareName(base: string): string {
    return unusedName(base, (name) => this.names.has(name) || this.#isHidden(name));
  }

  /** A name that no other variable has or will get. */
  freshName(base: string): string {
    const name = this.spareName(base);
    this.names.add(name);
    return name;
  }

  /** Evaluates values once each and in order, for code that reads them otherwise. */
  binding(names: readonly string[], values: readonly Js.Expression[], body: Js.Expression): Js.Expression {
    return names.length === 0 ? body : js.call(js.arrow(body, ...names), ...values);
  }

  /** Puts a declaration before the statement that is being written. */
  hoist(statement: Js.Statement): void {
    this.#hoisted.push(statement);
  }

  /** Writes statements, with what they hoist before them. */
  hoisting(write: () => Js.Statement[]): Js.Statement[] {
    const [hoisted, captured] = [this.#hoisted, this.#captured];
    this.#hoisted = [];
    this.#captured = new Map(captured);
    try {
      const written = write();
      return [...this.#hoisted, ...written];
    } finally {
      [this.#hoisted, this.#captured] = [hoisted, captured];
    }
  }

  /** Runs `write` with some of the frame's state changed. */
  within<T>(state: Partial<Pick<Frame, 'exit' | 'breakLabel' | 'current' | 'isLogged'>>, write: () => T): T {
    const { exit, breakLabel, current, isLogged } = this;
    Object.assign(this, state);
    try {
      return write();
    } finally {
      Object.assign(this, { exit, breakLabel, current, isLogged });
    }
  }

  /** `this`, or the instance of a class around this one. */
  instanceOf(target: ClassSymbol): Js.Expression {
    let { owner } = this.member;
    if (owner === target) return js.THIS;
    if (this.around) return this.around.#capture(target);
    if (runsDuringSuper(this.member, this.program.families)) {
      throw new Obstacle(
        "The superclass's constructor may call this before the outer instance is at hand. Call it after construction",
      );
    }
    let instance = js.THIS;
    for (; owner !== target; owner = owner.outer!) {
      if (!owner.isInner)
        throw new Obstacle(`No instance of ${target.written.name} is at hand here. Check that the file compiles`);
      instance =
        instance === js.THIS && this.outerParameter
          ? js.name(this.outerParameter)
          : js.member(instance, this.program.names.outerFieldOf(owner));
    }
    return instance;
  }

  /** A type for a stub's signature, which must stand even if the type has no translation. */
  typeOr(fallback: Js.TypeText, type: Type, level: number): Js.TypeText {
    const text = attempt(() => this.type(type, level));
    return text instanceof Obstacle ? fallback : text;
  }

  /** A local class has its own `this`, so a constant holds the one that it needs from here. */
  #capture(target: ClassSymbol): Js.Expression {
    if (this.around && target !== this.member.owner) return this.around.#capture(target);
    if (!this.#captured.has(target)) {
      const name = this.freshName('outer');
      this.hoist(js.declare('const', name, this.instanceOf(target)));
      this.#captured.set(target, js.name(name));
    }
    return this.#captured.get(target)!;
  }

  #isHidden(name: string): boolean {
    return this.program.hiddenNames.get(this.outermost.member)?.has(name) ?? false;
  }
}
