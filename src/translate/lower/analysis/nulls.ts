// Which values may be null. Java's types do not say, and TypeScript's must.
import { Obstacle } from '../../obstacle.js';
import { bodyOf } from '../../resolve/bodies.js';
import { ANYWHERE, type MemberUse, ruleOf } from '../../resolve/library-rules.js';
import { isSubtype } from '../../resolve/relations.js';
import { objectType } from '../../resolve/scope.js';
import type { FieldSymbol, MemberSymbol, MethodSymbol, Variable } from '../../resolve/symbols.js';
import type { Expression, Invocation, Lambda, Node, Statement, Switch, Try } from '../../resolve/tree.js';
import { NULL, type Type, elementOf, isObject, isReference, qualifiedName } from '../../resolve/types.js';
import { childrenOf, descendants, isLeftByBreak, unconverted } from '../../resolve/walk.js';
import type { Selection } from '../../select/selection.js';
import { fieldsSeenEarly, isSetInTime } from './construction.js';
import type { Families } from './families.js';
import { lifeOf } from './variables.js';

/** The value is never null. */
export const NEVER = 0;
/** It may be null although its type does not say so, as an array's element may. */
export const UNTYPED = 1;
/** Its type includes null. */
export const NULLABLE = 2;
/** TypeScript may take it for null and nothing else, after `x = null` or under `if (x == null)`. */
export const NARROWED = 3;

type Holder = Variable | FieldSymbol;

/** What the code so far has shown about variables and fields. Code that cannot be reached has no facts at all. */
type Facts = ReadonlyMap<Holder, number> | undefined;

function join(a: Facts, b: Facts): Facts {
  if (!a || !b || a === b) return a ?? b;
  const shared = [...a].filter(([holder]) => b.has(holder));
  return new Map(
    shared.map(([holder, level]) => [
      holder,
      level === b.get(holder) ? level : Math.min(Math.max(level, b.get(holder)!), NULLABLE),
    ]),
  );
}

/**
 * Follows null through assignments, calls and results until nothing changes. Within a member it narrows as TypeScript does,
 * and never further.
 */
export class Nulls {
  readonly #declared = new Map<object, number>();
  readonly #levels = new Map<Expression, number>();
  readonly #slots = new Map<object, object[]>();
  readonly #parameters = new Map<Variable, object>();
  /** The types of which a null may be in an array or a collection, by name. */
  readonly #stored = new Map<string, Type>();
  #hasChanged = true;
  #facts: Facts;
  #member!: MemberSymbol;
  #result: object = {};
  #yielded = NEVER;

  constructor(
    selection: Selection,
    private readonly families: Families,
  ) {
    const members = [...selection.members.keys()];
    for (const member of members) {
      if (member.kind === 'field' && isReference(member.type) && !isSetInTime(member, selection))
        this.#raise(member, NULLABLE);
      if (member.kind !== 'method') continue;
      const isCalledByLibrary = families.of(member).some(({ owner }) => owner.isLibrary);
      bodyOf(member)?.parameters.forEach((variable, i) => {
        this.#parameters.set(variable, this.#slot(member, i));
        if (isCalledByLibrary) this.#raise(variable, UNTYPED);
      });
    }
    for (const symbol of selection.classes)
      for (const field of fieldsSeenEarly(symbol, families)) this.#raise(field, UNTYPED);
    while (this.#hasChanged) {
      this.#hasChanged = false;
      members.forEach((member) => this.#follow(member));
    }
  }

  /** The level of a value where it stands. */
  of(value: Expression): number {
    return this.#levels.get(value) ?? NEVER;
  }

  /** The level of all that a variable or a field is given. */
  ofHolder(holder: Holder): number {
    return this.#declared.get(this.#parameters.get(holder as Variable) ?? holder) ?? NEVER;
  }

  ofParameter(method: MethodSymbol, index: number): number {
    return this.#declared.get(this.#slot(method, index)) ?? NEVER;
  }

  ofResult(method: MethodSymbol): number {
    return this.ofParameter(method, method.parameters.length);
  }

  /** What stands for a parameter of a whole family. Its result comes after the last. */
  #slot(method: MethodSymbol, index: number): object {
    const family = this.families.of(method);
    if (!this.#slots.has(family))
      this.#slots.set(
        family,
        [...method.parameters, method.result].map(() => ({})),
      );
    return this.#slots.get(family)![index];
  }

  #raise(holder: object, level: number): void {
    const slot = this.#parameters.get(holder as Variable) ?? holder;
    if (Math.min(level, NULLABLE) <= (this.#declared.get(slot) ?? NEVER)) return;
    this.#declared.set(slot, Math.min(level, NULLABLE));
    this.#hasChanged = true;
  }

  /** Notes that a value goes into an array or a collection. */
  #store(type: Type, level: number): void {
    const name = type.kind === 'variable' ? '' : qualifiedName(type);
    if (level === NEVER || !isReference(type) || this.#stored.has(name)) return;
    this.#stored.set(name, type.kind === 'variable' ? objectType() : type);
    this.#hasChanged = true;
  }

  /** The level of a value that comes out of an array or a collection. */
  #loaded(type: Type): number {
    const mayBe = (stored: Type): boolean =>
      type.kind === 'variable' || isSubtype(stored, type) || isSubtype(type, stored);
    return [...this.#stored.values()].some(mayBe) ? UNTYPED : NEVER;
  }

  #follow(member: MemberSymbol): void {
    const body = bodyOf(member);
    this.#member = member;
    this.#facts = new Map();
    this.#result = member.kind === 'method' ? this.#slot(member, member.parameters.length) : {};
    if (body?.block) this.#run(body.block);
    if (body?.value) this.#raise(member, this.#evaluate(body.value));
    if (
      member.kind === 'method' &&
      this.families.of(member).some(({ owner }) => owner.isLibrary && owner.typeParameters.length > 0)
    ) {
      this.#store(member.result, this.ofResult(member));
    }
  }

  /** The variable or field that an expression is, if TypeScript narrows it. */
  #holderOf(value: Expression): Holder | undefined {
    if (value.kind === 'local') return value.variable;
    if (value.kind !== 'field' || value.field.owner.isLibrary) return undefined;
    return !value.receiver || (value.receiver.kind === 'this' && value.receiver.owner === this.#member.owner)
      ? value.field
      : undefined;
  }

  #knowing(holder: Holder | undefined, level: number): Facts {
    // Any call may set a field to null again, unseen by TypeScript.
    const floor = holder?.kind === 'field' && !holder.isFinal ? Math.min(this.ofHolder(holder), UNTYPED) : NEVER;
    return holder && this.#facts ? new Map(this.#facts).set(holder, Math.max(level, floor)) : this.#facts;
  }

  /** The facts that hold however much of `nodes` has run. */
  #despite(...nodes: (Node | undefined)[]): Facts {
    if (!this.#facts || this.#facts.size === 0) return this.#facts;
    const facts = new Map(this.#facts);
    for (const node of descendants(...nodes)) if (node.kind === 'assign') facts.delete(this.#holderOf(node.target)!);
    return facts;
  }

  #evaluate(value: Expression): number {
    const level = this.#compute(value);
    this.#levels.set(value, isReference(value.type) ? level : NEVER);
    return this.of(value);
  }

  #compute(value: Expression): number {
    switch (value.kind) {
      case 'literal':
        return value.type === NULL ? NARROWED : NEVER;
      case 'current':
        return this.of(value.target);
      case 'local':
        return this.#facts?.get(value.variable) ?? this.ofHolder(value.variable);
      case 'field':
        if (value.receiver) this.#evaluate(value.receiver);
        if (value.field.owner.isLibrary) return this.#fromLibrary(value);
        return this.#facts?.get(this.#holderOf(value)!) ?? this.ofHolder(value.field);
      case 'convert':
        return this.#evaluate(value.operand);
      case 'cast':
        return Math.min(this.#evaluate(value.operand), UNTYPED);
      case 'assign': {
        this.#evaluate(value.target);
        const level = this.#evaluate(value.value);
        if (value.target.kind === 'index') this.#store(value.type, level);
        if (value.target.kind === 'index' || !isReference(value.type)) return Math.min(level, UNTYPED);
        this.#raise(value.target.kind === 'local' ? value.target.variable : value.target.field, level);
        this.#facts = this.#knowing(this.#holderOf(value.target), level);
        return level;
      }
      case 'conditional': {
        const [whenTrue, whenFalse] = this.#test(value.condition);
        this.#facts = whenTrue;
        const [first, after] = [this.#evaluate(value.then), this.#facts];
        this.#facts = whenFalse;
        const second = this.#evaluate(value.otherwise);
        this.#facts = join(after, this.#facts);
        return first === second ? first : Math.min(Math.max(first, second), NULLABLE);
      }
      case 'binary':
        if (!['&&', '||', '==', '!='].includes(value.operator)) break;
        this.#facts = join(...this.#test(value));
        return NEVER;
      case 'lambda':
        return this.#lambda(value);
      case 'switch': {
        const outer = this.#yielded;
        this.#yielded = NEVER;
        this.#switch(value, value);
        const level = Math.min(this.#yielded, NULLABLE);
        this.#yielded = outer;
        return level;
      }
      case 'instanceof':
        this.#evaluate(value.operand);
        this.#pattern(value.pattern);
        return NEVER;
    }
    for (const child of childrenOf(value)) this.#evaluate(child as Expression);
    if (value.kind === 'index') return this.#loaded(value.type);
    if (value.kind === 'array')
      value.elements.forEach((element) =>
        this.#store(unconverted(element).type === NULL ? element.type : unconverted(element).type, this.of(element)),
      );
    if (value.kind === 'newArray') this.#store(value.lengths.reduce(elementOf, value.type), UNTYPED);
    if (value.kind !== 'call' && value.kind !== 'new') return NEVER;
    this.#pass(value);
    if (value.kind === 'new') return NEVER;
    if (value.method.owner.isLibrary) return this.#fromLibrary(value);
    return this.ofResult(value.method);
  }

  #pattern(pattern: Switch['cases'][number]['pattern']): void {
    for (const { value, pattern: inner } of pattern?.components ?? []) {
      const level = this.#evaluate(value);
      if (inner.isTotal) this.#raise(inner.variable!, level);
      this.#pattern(inner);
    }
  }

  #pass({ method, arguments: operands }: Invocation): void {
    operands.forEach((operand, i) => {
      if (!method.owner.isLibrary) this.#raise(this.#slot(method, i), this.of(operand));
      else if (method.parameters[i].kind === 'variable' || method.name === 'fill')
        this.#store(operand.type, this.of(operand));
    });
  }

  #fromLibrary(use: MemberUse): number {
    const rule = ruleOf(use, { ...ANYWHERE, mayBeNull: (value) => this.of(value) > NEVER });
    if (!(rule instanceof Obstacle) && rule.nullable) return NULLABLE;
    const type = use.kind === 'field' ? use.field.type : use.method.result;
    // A copy of an array may be longer than the original.
    if (type.kind === 'array' && type.element.kind === 'variable' && 'type' in use)
      this.#store(elementOf(use.type), UNTYPED);
    // Many helpers give null for null.
    const mayPassNull = use.kind === 'call' && !use.receiver && use.arguments.some((value) => this.of(value) > NEVER);
    return isObject(type) || mayPassNull
      ? UNTYPED
      : type.kind === 'variable' && 'type' in use
        ? this.#loaded(use.type)
        : NEVER;
  }

  #lambda({ method, parameters, body, captured, result: resultType }: Lambda): number {
    if (captured) this.#raise(captured.variable, Math.min(this.#evaluate(captured.value), UNTYPED));
    const [facts, result] = [this.#facts, this.#result];
    const isOwn = !method.owner.isLibrary;
    parameters.forEach((variable, i) => {
      if (isOwn) this.#parameters.set(variable, this.#slot(method, i));
      // The library may also give null for what is absent, as `Map.compute` does.
      if (!isOwn) this.#raise(variable, parameters.length > 1 ? UNTYPED : this.#loaded(variable.type));
    });
    this.#facts = new Map([...(facts ?? [])].filter(([, level]) => level === NARROWED));
    this.#result = isOwn ? this.#slot(method, parameters.length) : body;
    this.#run(body);
    this.#store(resultType, this.#declared.get(body) ?? NEVER);
    [this.#facts, this.#result] = [facts, result];
    return NEVER;
  }

  /** Evaluates a condition, and gives the facts where it is true and where it is false. */
  #test(condition: Expression | undefined): [Facts, Facts] {
    if (!condition || condition.constant === true) return [this.#facts, undefined];
    if (condition.kind === 'unary') return this.#test(condition.operand).reverse() as [Facts, Facts];
    if (condition.kind !== 'binary' || !['&&', '||', '==', '!='].includes(condition.operator)) {
      this.#evaluate(condition);
      const isNullTest = condition.kind === 'instanceof' && isSubtype(condition.operand.type, condition.pattern.type);
      return [this.#facts, this.#knowing(isNullTest ? this.#holderOf(condition.operand) : undefined, NARROWED)];
    }
    const { operator, left, right } = condition;
    if (operator === '&&' || operator === '||') {
      const first = this.#test(left);
      this.#facts = first[operator === '&&' ? 0 : 1];
      const second = this.#test(right);
      return operator === '&&' ? [second[0], join(first[1], second[1])] : [join(first[0], second[0]), second[1]];
    }
    [left, right].forEach((operand) => this.#evaluate(operand));
    const subject = left.type === NULL ? right : right.type === NULL ? left : undefined;
    const plain = subject && unconverted(subject);
    const holder = plain && this.#holderOf(plain.kind === 'assign' ? plain.target : plain);
    // A parameter that is checked for null is one that callers may give null.
    if (holder?.kind === 'variable' && this.#isParameter(holder)) this.#raise(holder, NULLABLE);
    // What TypeScript takes for null has no type at all where it is not.
    const otherwise = plain && this.of(plain) === NARROWED ? NARROWED : NEVER;
    const outcomes: [Facts, Facts] = [this.#knowing(holder, NARROWED), this.#knowing(holder, otherwise)];
    return operator === '==' ? outcomes : [outcomes[1], outcomes[0]];
  }

  #isParameter(variable: Variable): boolean {
    return !lifeOf(variable).isDeclared && !lifeOf(variable).source;
  }

  #run(statement: Statement): void {
    switch (statement.kind) {
      case 'declare': {
        const level = statement.value ? this.#evaluate(statement.value) : NEVER;
        this.#raise(statement.variable, level);
        if (statement.value && isReference(statement.variable.type))
          this.#facts = this.#knowing(statement.variable, level);
        return;
      }
      case 'if': {
        const [whenTrue, whenFalse] = this.#test(statement.condition);
        this.#facts = whenTrue;
        this.#run(statement.then);
        const after = this.#facts;
        this.#facts = whenFalse ?? whenTrue;
        if (statement.otherwise) this.#run(statement.otherwise);
        this.#facts = join(after, this.#facts);
        return;
      }
      case 'while':
      case 'do':
      case 'for':
      case 'forEach':
        return this.#loop(statement);
      case 'switchStatement':
        return this.#switch(statement, statement);
      case 'try':
        return this.#try(statement);
      case 'labeled': {
        const after = this.#despite(statement);
        this.#run(statement.body);
        this.#facts = after;
        return;
      }
    }
    for (const child of childrenOf(statement)) {
      if ('type' in child) this.#evaluate(child);
      else this.#run(child);
    }
    if (statement.kind === 'constructorCall') this.#pass(statement);
    if (statement.kind === 'return' && statement.value) this.#raise(this.#result, this.of(statement.value));
    if (statement.kind === 'yield') this.#yielded = Math.max(this.#yielded, this.of(statement.value));
    if (['return', 'yield', 'throw', 'break', 'continue'].includes(statement.kind)) this.#facts = undefined;
  }

  #loop(loop: Statement & { kind: 'while' | 'do' | 'for' | 'forEach' }): void {
    if (loop.kind === 'for') loop.init.forEach((statement) => this.#run(statement));
    if (loop.kind === 'forEach') {
      this.#evaluate(loop.iterable);
      this.#raise(loop.item, this.#loaded(loop.item.type));
      this.#raise(loop.variable, this.#evaluate(loop.element));
    }
    const always = (this.#facts = this.#despite(loop));
    const [inBody, atEnd] =
      loop.kind === 'while' || loop.kind === 'for' ? this.#test(loop.condition) : [always, always];
    this.#facts = inBody;
    const atUpdate = this.#despite(loop.body);
    this.#run(loop.body);
    this.#facts = atUpdate;
    if (loop.kind === 'for') loop.updates.forEach((update) => this.#evaluate(update));
    if (loop.kind === 'do') this.#evaluate(loop.condition);
    this.#facts = isLeftByBreak(loop) ? always : atEnd;
  }

  #switch({ subject, cases }: Switch, whole: Node): void {
    const level = this.#evaluate(subject);
    const always = this.#despite(whole);
    for (const { labels, pattern, guard, statements } of cases) {
      this.#facts = always;
      labels.forEach((label) => this.#evaluate(label));
      if (pattern?.isTotal) this.#raise(pattern.variable!, level);
      this.#pattern(pattern);
      if (guard) this.#facts = this.#test(guard)[0];
      statements.forEach((statement) => this.#run(statement));
    }
    this.#facts = always;
  }

  #try(statement: Try): void {
    const [atCatch, atFinally] = [this.#despite(...statement.resources, statement.body), this.#despite(statement)];
    for (const resource of statement.resources) {
      if (resource.kind === 'declare') this.#run(resource);
      else this.#evaluate(resource);
    }
    this.#run(statement.body);
    let after = this.#facts;
    for (const { body } of statement.catches) {
      this.#facts = atCatch;
      this.#run(body);
      after = join(after, this.#facts);
    }
    this.#facts = atFinally;
    if (statement.finalizer) this.#run(statement.finalizer);
    this.#facts = after;
    this.#facts = this.#despite(statement.finalizer);
  }
}
