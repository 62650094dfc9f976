// What the calls of one method have shown, and the verdict that follows.
import type { Callable } from '../translate/report.js';
import type { Difference } from './compare.js';
import type { Judgement } from './judge.js';
import type { Fact } from './links.js';
import { show } from './show.js';
import type { Value } from './values.js';

/** The outcome for one method. `calls` returned the same value on both sides, and `uncompared` could not be compared. */
export type Verdict =
  | { readonly verdict: 'same'; readonly calls: number; readonly threw: number; readonly uncompared: number }
  | { readonly verdict: 'differs'; readonly input: string; readonly java: string; readonly port: string }
  | { readonly verdict: 'not checked'; readonly reason: string };

/** Methods that catch their exceptions say so with null, false or nothing at all. */
const isBlank = ({ kind, text }: Value): boolean =>
  kind === 'boolean' ? text === 'false' : /^(null|string|bytes)$/.test(kind) && text === '';

/** The record of one method. */
export class Tally {
  /** The calls for which Java gave something that is not blank. */
  readonly facts: Fact[] = [];
  /** The encoded calls that were made. */
  readonly tried: Set<string> = new Set();
  difference?: Difference;
  spentMs = 0;
  lateCalls = 0;
  #returned = 0;
  #telling = 0;
  #threw = 0;
  #uncompared = 0;
  #doubt?: string;
  #firstAnswer?: Value;

  constructor(readonly method: Callable) {}

  /** Records a call, and gives the fact that it adds, if any. */
  add(call: Value, { java, difference, doubt, isLate }: Judgement): Fact | undefined {
    const result = java.kind === 'returned' ? java.parts[0] : undefined;
    const fact = result && !isBlank(result) ? { call, result } : undefined;
    if (fact) this.facts.push(fact);
    if (isLate) this.lateCalls++;
    if (doubt && (fact || !this.#doubt)) this.#doubt = doubt;
    if (!doubt) this.#firstAnswer ??= java;
    if (difference) {
      if (difference.rank < (this.difference?.rank ?? Infinity)) this.difference = difference;
    } else if (doubt) this.#uncompared += Number(!!fact || !!isLate);
    else if (!result) this.#threw++;
    else {
      this.#returned += Number(result.kind !== 'null' || !!fact);
      this.#telling += Number(!!fact);
    }
    return fact;
  }

  get verdict(): Verdict {
    if (this.difference) {
      const { call, java, port } = this.difference;
      return { verdict: 'differs', input: show(call), java, port };
    }
    if (this.#telling > this.#uncompared) {
      return { verdict: 'same', calls: this.#returned, threw: this.#threw, uncompared: this.#uncompared };
    }
    if (this.#doubt && (this.#uncompared > 0 || !this.#firstAnswer))
      return { verdict: 'not checked', reason: this.#doubt };
    const did = this.#threw === this.tried.size ? 'threw' : 'threw, or gave null, false or nothing';
    const reason = `all ${this.tried.size} calls ${did} (the first: ${show(this.#firstAnswer!)}). Give one that works with --example`;
    return { verdict: 'not checked', reason };
  }
}
