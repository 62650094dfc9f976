// Makes one call on both sides and judges it. Unequal answers are a difference only if chance does not explain them.
import type { Callable } from '../translate/report.js';
import { type Difference, type Strictness, differenceOf, isOpaque, isSame } from './compare.js';
import { type Fact, type Link, type Links, affinity } from './links.js';
import type { Methods } from './methods.js';
import { show } from './show.js';
import type { Caller, Conditions } from './side.js';
import { type Value, bytesOf, encode } from './values.js';

/** What came of a call. With neither `difference` nor `doubt`, both sides did the same. */
export interface Judgement {
  readonly java: Value;
  readonly difference?: Difference;
  /** Why the call shows nothing either way. */
  readonly doubt?: string;
  /** Whether a side had to be ended. */
  readonly isLate?: boolean;
}

/** How often a result must repeat to count as fixed. A coin passes once in 2,000 times. */
const REPEATS = 12;

const RANDOM = 'its result is random, and no method here opens it';

const resultOf = (answer: Value): Value | undefined => (answer.kind === 'returned' ? answer.parts[0] : undefined);

/** An answer without what was printed and without an exception's message, which may hold anything. */
function essenceOf(answer: Value): string {
  const isVoid = resultOf(answer)?.kind === 'null';
  return encode({ ...answer, text: '', parts: answer.parts.filter((_, i) => i !== 1 || isVoid) });
}

/** The length of a result that is text or bytes. */
function lengthOf(answer: Value): number | undefined {
  const result = resultOf(answer);
  return result?.kind === 'string' || result?.kind === 'bytes' ? result.text.length : undefined;
}

/** Judges calls. */
export class Judge {
  #seed = 1;
  /** Whether the sides have drawn different random numbers, which their static fields may now hold. */
  #haveParted = false;
  /** For a method with random results: the links that have opened one, and how often a search for one has failed. */
  readonly #openers = new Map<Callable, { links: Link[]; failures: number }>();
  /** The methods that give a new result at each call on both sides. */
  readonly #varying = new Set<Callable>();

  constructor(
    private readonly sides: { readonly java: Caller; readonly port: Caller; readonly limitMs: number },
    private readonly methods: Methods,
    private readonly links: Links,
    private readonly strictness: Strictness,
  ) {}

  /** @param knownRank that of a difference which the method already has, so that no worse one needs confirming */
  async judge(call: Value, knownRank: number = Infinity): Promise<Judgement> {
    const conditions = { seed: this.#nextSeed(), now: Date.now() };
    const java = await this.sides.java.call(call, conditions);
    const javaMs = Date.now() - conditions.now;
    if (java.kind === 'unable') return { java, doubt: java.text };
    const port = java.kind === 'late' ? java : await this.sides.port.call(call, conditions);
    if (port.kind === 'late') {
      // Both start over, so that their static fields stay alike.
      this.sides.java.stop();
      this.sides.port.stop();
      if (port === java) return { java, isLate: true, doubt: `in Java it ${java.text}` };
      if (javaMs > this.sides.limitMs / 50) return { java, isLate: true, doubt: `in the port it ${port.text}` };
      return { java, isLate: true, difference: { call, rank: 1, java: show(java), port: port.text } };
    }
    if (port.kind === 'unable') return { java, doubt: port.text };
    const difference = differenceOf(call, java, port, this.strictness);
    if (difference && difference.rank >= knownRank) return { java, difference };
    if (difference) return { java, ...(await this.#confirm(difference, java, port, conditions.now)) };
    const [result, portResult] = [resultOf(java), resultOf(port)];
    if (!result || !isOpaque(result, portResult!)) return { java };
    return {
      java,
      doubt: 'its result is an object that shows nothing to compare',
    };
  }

  #nextSeed(): number {
    return (this.#seed = (Math.imul(this.#seed, 48271) + 11) | 0);
  }

  /** Whether a side gives another `view` of its answer when the call is repeated with other random numbers. */
  async #varies(
    side: Caller,
    call: Value,
    around: Omit<Conditions, 'seed'>,
    view: (answer: Value) => unknown,
    first?: Value,
  ): Promise<boolean> {
    const again = async (): Promise<unknown> => view(await side.call(call, { ...around, seed: this.#nextSeed() }));
    const expected = first ? view(first) : await again();
    for (let i = 1; i < REPEATS; i++) if ((await again()) !== expected) return true;
    return false;
  }

  async #confirm(difference: Difference, java: Value, port: Value, now: number): Promise<Omit<Judgement, 'java'>> {
    const { call } = difference;
    const { java: javaSide, port: portSide } = this.sides;
    const fresh = { now, isFresh: true };
    if (!(await this.#varies(javaSide, call, fresh, essenceOf))) {
      const first = await javaSide.call(call, { ...fresh, seed: this.#nextSeed() });
      const restsOnState = essenceOf(first) !== essenceOf(java);
      return restsOnState && this.#haveParted
        ? { doubt: 'it rests on static fields that hold random values' }
        : { difference };
    }
    this.#haveParted = true;
    const kindOf = (answer: Value): string => resultOf(answer)?.kind ?? answer.parts[0]?.text;
    // Chance does not explain that one side always throws, or always gives another length.
    for (const [view, isUnlike] of [
      [kindOf, java.kind !== 'returned' || port.kind !== 'returned' || resultOf(port)!.kind === 'null'],
      [lengthOf, lengthOf(java) !== lengthOf(port)],
    ] as const) {
      if (!isUnlike || (await this.#varies(javaSide, call, fresh, view, java))) continue;
      if (!(await this.#varies(portSide, call, { now }, view, port))) return { difference };
    }
    const [result, portResult] = [resultOf(java), resultOf(port)];
    if (!result || !portResult) return { doubt: RANDOM };
    const opened = await this.#open({ call, result }, portResult, now);
    if (opened?.failure) return { difference: { ...difference, port: `${difference.port}, ${opened.failure}` } };
    // A signature may be made without randomness, but an IV, a salt or a key may not.
    if (!opened?.isSignature && (await this.#isStuck(call, java, port, now))) {
      return {
        difference: { ...difference, java: `${difference.java}, new at each call`, port: `${difference.port}, always` },
      };
    }
    return opened ? {} : { doubt: RANDOM };
  }

  /** Whether the port repeats a result that is new at each of Java's calls. */
  async #isStuck(call: Value, java: Value, port: Value, now: number): Promise<boolean> {
    const method = this.methods.of(call);
    if (this.#varying.has(method) || !(await this.#varies(this.sides.java, call, { now }, essenceOf, java)))
      return false;
    if (!(await this.#varies(this.sides.port, call, { now }, essenceOf, port))) return true;
    this.#varying.add(method);
    return false;
  }

  /** Has Java open the port's result with a method that opens its own. It gives nothing if there is no such method. */
  async #open(
    fact: Fact,
    portResult: Value,
    now: number,
  ): Promise<{ failure?: string; isSignature: boolean } | undefined> {
    const method = this.methods.of(fact.call);
    const known = this.#openers.get(method) ?? { links: [], failures: 0 };
    this.#openers.set(method, known);
    // With fresh classes, a key that Java drew for itself opens nothing, as it could not open the port's result either.
    const open = async (link: Link, result: Value, isFresh: boolean): Promise<Value | undefined> => {
      const call = link.follow({ ...fact, result });
      return call && this.sides.java.call(call, { seed: this.#nextSeed(), now, isFresh });
    };
    const others = known.failures > 2 + known.links.length * 10 ? [] : [...this.methods.all];
    const links = others
      .sort((a, b) => affinity(method, b) - affinity(method, a))
      .flatMap((to) => this.links.from(fact, to));
    for (const link of [...known.links, ...links.slice(0, 100)]) {
      const answer = await open(link, fact.result, true);
      const opened = answer && resultOf(answer);
      if (!opened || !(opened.text === 'true' || fact.call.parts.some((part) => isSameData(part, opened)))) continue;
      // A method that gives the same for anything proves nothing.
      const control = await open(link, { ...fact.result, text: [...fact.result.text].reverse().join('') }, true);
      if (control && resultOf(control) && isSame(opened, resultOf(control)!)) continue;
      if (!known.links.includes(link)) known.links.push(link);
      const other = await open(link, portResult, true);
      const isOpened = other && resultOf(other) && isSame(opened, resultOf(other)!);
      const failure = `for which Java's ${link.to.name} ${other?.kind === 'returned' ? 'gives ' : ''}${other ? show(other) : 'has no use'}`;
      return {
        isSignature: opened.kind === 'boolean' && !/hash|pass/i.test(method.name),
        ...(!isOpened && { failure }),
      };
    }
    known.failures++;
    return undefined;
  }
}

const isSameData = (a: Value, b: Value): boolean =>
  [a, b].every(({ kind }) => /^(string|chars|bytes)$/.test(kind))
    ? bytesOf(a).equals(bytesOf(b))
    : b.kind === 'key' && isSame(a, b);
