// Type arguments that the source leaves out. This is the part of JLS 18 that ordinary code needs; the caller checks the result.
import { asSuper, boxed, commonSupertype } from './relations.js';
import {
  type Bindings,
  OPEN,
  type Type,
  type TypeVariable,
  erase,
  isObject,
  isOpen,
  partsOf,
  substitute,
} from './types.js';

/** How a variable stands to a type that was seen for it. */
type Relation = 'equals' | 'above' | 'below';

const OPPOSITE: Readonly<Record<Relation, Relation>> = { equals: 'equals', above: 'below', below: 'above' };

/** Gathers what the arguments and the place of one call say about its type variables. */
export class Inference {
  readonly #seen: Map<TypeVariable, Record<Relation, Type[]>>;

  constructor(variables: readonly TypeVariable[]) {
    this.#seen = new Map(variables.map((variable) => [variable, { equals: [], above: [], below: [] }]));
  }

  /** Notes that `formal`, which may hold the variables, stands in `relation` to `actual`. */
  relate(formal: Type, relation: Relation, actual: Type): void {
    if (actual.kind === 'open' || actual.kind === 'null') return;
    if (formal.kind === 'wildcard') {
      const bound = actual.kind === 'wildcard' ? (actual.lower ?? actual.upper) : actual;
      return this.relate(formal.lower ?? formal.upper, formal.lower ? 'below' : 'above', bound);
    }
    if (actual.kind === 'wildcard') {
      if (actual.lower) return this.relate(formal, 'above', actual.lower);
      return this.relate(formal, relation === 'equals' ? 'below' : relation, actual.upper);
    }
    if (formal.kind === 'variable') this.#seen.get(formal)?.[relation].push(boxed(actual));
    if (formal.kind === 'array' && actual.kind === 'array') this.relate(formal.element, relation, actual.element);
    if (formal.kind !== 'class' || formal.arguments.length === 0) return;
    for (const direction of [relation, OPPOSITE[relation]]) {
      const own = direction === 'below' && actual.kind === 'class' ? asSuper(formal, actual.symbol) : formal;
      const other = own && asSuper(actual, own.symbol);
      if (!other) continue;
      return other.arguments.forEach(
        (argument, i) => own.arguments[i] && this.relate(own.arguments[i], 'equals', argument),
      );
    }
  }

  /** What is known so far. A variable of which nothing is known is open. */
  partial(): Bindings {
    return new Map([...this.#seen.keys()].map((variable) => [variable, this.#best(variable) ?? OPEN]));
  }

  /** As `partial`, but an open variable stands for its bound where that tells more. It serves as a target for arguments. */
  targets(): Bindings {
    const known = this.partial();
    const hint = (variable: TypeVariable): Type => {
      const [bound] = variable.bounds();
      return bound.kind === 'class' && bound.arguments.length > 0 && !partsOf(bound).includes(variable)
        ? substitute(bound, known)
        : OPEN;
    };
    return new Map([...known].map(([variable, type]) => [variable, type === OPEN ? hint(variable) : type]));
  }

  /** The answer. A variable of which nothing is known stands for its bound. */
  solution(): Bindings {
    const settle = (variable: TypeVariable, type: Type): Type =>
      type === OPEN ? erase(variable) : isOpen(type) ? erase(type) : type;
    return new Map([...this.partial()].map(([variable, type]) => [variable, settle(variable, type)]));
  }

  #best(variable: TypeVariable): Type | undefined {
    const { equals, above, below } = this.#seen.get(variable)!;
    const upper = below.find((type) => !isObject(type) && !isOpen(type));
    const candidates = [
      ...equals,
      ...(above.length > 0 ? [above.reduce(commonSupertype)] : []),
      ...(upper ? [upper] : below),
    ];
    return candidates.find((type) => !isOpen(type)) ?? candidates[0];
  }
}
