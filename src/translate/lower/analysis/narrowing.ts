// After `if (state == 1)`, TypeScript takes `state` for 1 whatever is called meanwhile, and refuses to compare it with 2.
// This finds the reads that must be given their own type again. In doubt it finds one too many.
import type { Constant } from '../../parse/tree.js';
import { bodyOf } from '../../resolve/bodies.js';
import type { MemberSymbol } from '../../resolve/symbols.js';
import type { Expression, Node, Switch } from '../../resolve/tree.js';
import { childrenOf, unconverted } from '../../resolve/walk.js';
import { comparedBy } from './variables.js';

/** The values that TypeScript may take each place to have. Code that cannot be reached has no facts at all. */
type Facts = ReadonlyMap<string, readonly Constant[]> | undefined;

/** A text that is the same for all the reads of a place that TypeScript narrows. */
function placeOf(read: Expression): string | undefined {
  const value = unconverted(read);
  if (value.kind === 'local') return value.variable.name;
  if (value.kind === 'assign') return placeOf(value.target);
  if (value.kind === 'length') return `${placeOf(value.operand)}.length`;
  if (value.kind === 'index') return `${placeOf(value.array)}[${value.index.constant ?? placeOf(value.index)}]`;
  const name = value.kind === 'field' ? value.field.name : value.kind === 'call' && value.method.name;
  if (value.kind !== 'field' && (value.kind !== 'call' || name !== 'length')) return undefined;
  return `${value.receiver && placeOf(value.receiver)}.${name}`;
}

function literalOf(value: Expression): Constant | undefined {
  const { kind, constant } = unconverted(value);
  return kind === 'field' || kind === 'local' || typeof constant === 'boolean' ? undefined : constant;
}

function join(a: Facts, b: Facts): Facts {
  if (!a || !b || a === b) return a ?? b;
  const shared = [...a].filter(([place]) => b.has(place));
  return new Map(shared.map(([place, values]) => [place, [...new Set([...values, ...b.get(place)!])]]));
}

const knowing = (facts: Facts, place: string, values: readonly Constant[]): Facts =>
  facts && new Map(facts).set(place, values);

/** The reads in some members that TypeScript would take for fewer values than they are compared with. */
export class Narrowing {
  readonly reads: Set<Expression> = new Set();
  /** The facts at the `break`s so far, by label. */
  readonly #breaks = new Map<string | undefined, Facts>();

  constructor(members: Iterable<MemberSymbol>) {
    this.#runMembers(members, new Map());
  }

  #runMembers(members: Iterable<MemberSymbol>, facts: Facts): void {
    for (const member of members) this.#run(bodyOf(member)?.block ?? bodyOf(member)?.value, facts);
  }

  /** Gives the facts after a node. */
  #run(node: Node | undefined, facts: Facts): Facts {
    if (!node) return facts;
    switch (node.kind) {
      case 'if':
      case 'conditional': {
        const [whenTrue, whenFalse] = this.#test(node.condition, facts);
        return join(this.#run(node.then, whenTrue), this.#run(node.otherwise, whenFalse));
      }
      case 'while':
      case 'for':
        return this.#withBreaks(undefined, () => {
          const [inBody, atEnd] = this.#test(node.condition, this.#runAll('init' in node ? node.init : [], facts));
          this.#runAll([node.body, ...('updates' in node ? node.updates : [])], inBody);
          return atEnd;
        });
      case 'do':
        return this.#withBreaks(undefined, () => this.#test(node.condition, this.#run(node.body, facts) ?? facts)[1]);
      case 'forEach':
        return this.#withBreaks(undefined, () => join(facts, this.#runAll(childrenOf(node), facts)));
      case 'labeled':
        return this.#withBreaks(node.label, () => this.#run(node.body, facts));
      case 'switch':
      case 'switchStatement':
        return this.#withBreaks(undefined, () => this.#switch(node, facts)) ?? facts;
      case 'try': {
        const ways = [[...node.resources, node.body], ...node.catches.map(({ body }) => [body])];
        return this.#run(node.finalizer, ways.map((way) => this.#runAll(way, facts)).reduce(join) ?? facts);
      }
      case 'lambda':
        this.#run(node.body, facts);
        return facts;
      case 'binary':
      case 'call':
        return join(...this.#test(node, facts));
    }
    const after = this.#runAll(childrenOf(node), facts);
    if (node.kind === 'new' && node.anonymous && after?.size) this.#runMembers(node.anonymous.members, after);
    if (node.kind === 'break') this.#breaks.set(node.label, join(this.#breaks.get(node.label), after));
    if (node.kind === 'assign') return after && new Map([...after].filter(([place]) => place !== placeOf(node)));
    return ['return', 'yield', 'throw', 'break', 'continue'].includes(node.kind) ? undefined : after;
  }

  #runAll(nodes: readonly Node[], facts: Facts): Facts {
    return nodes.reduce((before, node) => this.#run(node, before), facts);
  }

  #withBreaks(label: string | undefined, run: () => Facts): Facts {
    const outer = this.#breaks.get(label);
    this.#breaks.delete(label);
    const after = join(run(), this.#breaks.get(label));
    this.#breaks.set(label, outer);
    return after;
  }

  /** Gives the facts where a condition is true, and where it is false. */
  #test(condition: Expression | undefined, facts: Facts): [Facts, Facts] {
    if (!condition || condition.constant === true) return [facts, undefined];
    if (condition.kind === 'unary') return this.#test(condition.operand, facts).reverse() as [Facts, Facts];
    if (condition.kind === 'binary' && (condition.operator === '&&' || condition.operator === '||')) {
      const isAnd = condition.operator === '&&';
      const first = this.#test(condition.left, facts);
      const second = this.#test(condition.right, first[isAnd ? 0 : 1]);
      return isAnd ? [second[0], join(first[1], second[1])] : [join(first[0], second[0]), second[1]];
    }
    const isOperation = condition.kind === 'binary' || condition.kind === 'call';
    const after = isOperation ? this.#runAll(childrenOf(condition), facts) : this.#run(condition, facts);
    const operands = isOperation ? comparedBy(condition) : [];
    const literal = operands.map(literalOf).find((value) => value !== undefined);
    let outcomes: [Facts, Facts] = [after, after];
    for (const operand of operands) {
      const place = placeOf(operand);
      const known = place === undefined ? undefined : after?.get(place);
      if (known && !(known.length > 1 && known.includes(literal!))) this.reads.add(unconverted(operand));
      else if (place && literal !== undefined) {
        const others = known?.filter((value) => value !== literal);
        outcomes = [knowing(after, place, [literal]), others ? knowing(after, place, others) : after];
      }
    }
    return 'operator' in condition && condition.operator === '!=' ? [outcomes[1], outcomes[0]] : outcomes;
  }

  #switch({ subject, cases }: Switch, before: Facts): Facts {
    const facts = this.#run(subject, before);
    const place = placeOf(subject);
    const isKnown = !!place && !!facts?.has(place);
    if (isKnown) this.reads.add(unconverted(subject));
    let after = cases.some(({ isDefault }) => isDefault) ? undefined : facts;
    let fallen: Facts;
    for (const { labels, guard, isDefault, isArrow, statements } of cases) {
      const values = labels.map(literalOf).filter((value) => value !== undefined);
      const entered = place && !isKnown && !isDefault && values.length > 0 ? knowing(facts, place, values) : facts;
      const atEnd = this.#runAll(statements, this.#test(guard, join(fallen, entered))[0]);
      if (isArrow) after = join(after, atEnd);
      else fallen = atEnd;
    }
    return join(after, fallen);
  }
}
