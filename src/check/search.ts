// Chooses the calls. It looks for arguments that a method accepts, varies those one at a time, and passes results on.
import { Cipher } from '../index.js';
import type { Callable } from '../translate/report.js';
import { Candidates } from './candidates.js';
import { recipesFor } from './ciphertexts.js';
import type { Strictness } from './compare.js';
import { Judge } from './judge.js';
import { Links, affinity } from './links.js';
import { type Methods, callOf, isConstructor, simpleName, slotsOf } from './methods.js';
import { TEXTS, noise } from './samples.js';
import { shrink } from './shrink.js';
import { Tally, type Verdict } from './tally.js';
import { type Value, bytesOf, distinct, encode, interleaved, value, withPart } from './values.js';

/** A later round has the objects and results of the one before. */
const ROUNDS = 3;
const GUESSES = 250;
const MIXTURES = 25;
const ALTERNATIVES = 12;
/** What the name of an algorithm or a mode looks like. */
const NAME = /^[A-Z][\w/-]+$/;
/** How often a call with no arguments is made, since it may draw random numbers. */
const DRAWS = 25;
const FACTS_PASSED_ON = 40;
/** A slow method gets fewer calls: as many in each step as fit in this time, and at least `FEWEST_CALLS`. */
const STEP_MS = 1500;
const FEWEST_CALLS = 8;
const SHRINK_MS = 3000;

/** At most `count` elements, from all over a list. */
const spread = <T>(list: readonly T[], count: number): T[] =>
  list.filter((_, i) => i % Math.ceil(list.length / count) === 0);

/** Runs the calls of one check. */
export class Search {
  readonly #tallies: ReadonlyMap<Callable, Tally>;
  readonly #candidates: Candidates;
  readonly #links: Links;
  readonly #judge: Judge;

  constructor(
    private readonly methods: Methods,
    sides: ConstructorParameters<typeof Judge>[0],
    strictness: Strictness,
  ) {
    this.#tallies = new Map(methods.all.map((method) => [method, new Tally(method)]));
    this.#candidates = new Candidates(methods);
    const usual = new Map<string, Value | undefined>();
    this.#links = new Links(methods, this.#candidates.keyPairs, (method, place) => {
      const key = `${methods.all.indexOf(method)} ${place}`;
      if (!usual.get(key)) usual.set(key, this.#candidates.for(slotsOf(method)[place], method)[0]);
      return this.#tallies.get(method)!.facts[0]?.call.parts[place] ?? usual.get(key);
    });
    this.#judge = new Judge(sides, methods, this.#links, strictness);
  }

  /** Makes all calls, the user's examples first. */
  async run(examples: readonly Value[], onProgress: (method: Callable) => void): Promise<void> {
    for (const call of examples) await this.#try(this.#tallies.get(this.methods.of(call))!, call);
    const order = ({ method }: Tally): number => (isConstructor(method) ? 0 : method.isStatic ? 1 : 2);
    const tallies = [...this.#tallies.values()].sort((a, b) => order(a) - order(b));
    for (let round = 0; round < ROUNDS; round++) {
      for (const tally of tallies) {
        onProgress(tally.method);
        await this.#explore(tally, round);
        await this.#restore(tally);
      }
    }
    for (const tally of tallies) await this.#shrink(tally);
  }

  verdictOn(method: Callable): Verdict {
    const tally = this.#tallies.get(method)!;
    if (tally.tried.size > 0) return tally.verdict;
    const lacking = slotsOf(method).find((slot) => this.#candidates.for(slot, method).length === 0)!;
    return { verdict: 'not checked', reason: `no way was found to make a ${simpleName(lacking.type)} for it` };
  }

  async #explore(tally: Tally, round: number): Promise<void> {
    const { method, facts } = tally;
    const choices = slotsOf(method).map((slot) => this.#candidates.for(slot, method));
    if (choices.some((each) => each.length === 0)) return;
    // Arguments to a `main` may well name files.
    if (method.name === 'main' && method.parameters[0]?.type === 'java.lang.String[]') {
      return this.#tryAll(tally, [callOf(method, [choices[0][0], value('array', 'java.lang.String')])]);
    }
    const hadFacts = facts.length > 0;
    if (round > 0) await this.#passOnResults(tally);
    if (round === 1) await this.#tryCiphertexts(tally, choices);
    if (facts.length === 0) await this.#tryAll(tally, this.#guesses(method, choices, round), () => facts.length > 0);
    if (facts.length === 0) return;
    if (round === 0 || !hadFacts) {
      await this.#tryAlternatives(tally, choices);
      await this.#tryAll(tally, this.#signedAnew(facts[0].call, choices));
    }
    const { call } = round === 0 || !hadFacts ? facts[0] : facts[(facts.length * round) >> 2];
    const variations = choices.map((each, place) => each.map((choice) => withPart(call, place, choice)));
    await this.#tryAll(tally, round < ROUNDS - 1 || !hadFacts ? interleaved(variations) : variations[0]);
    const accepted = choices.map((_, place) => distinct(facts.map((fact) => fact.call.parts[place])));
    await this.#tryAll(tally, this.#picks(method, accepted, MIXTURES, `mixture ${round}`, 1));
  }

  /** Another mode or algorithm may want other arguments, such as a longer key. Each gets a search of its own. */
  async #tryAlternatives(tally: Tally, choices: readonly Value[][]): Promise<void> {
    const { method, facts } = tally;
    const isAlternative = ({ kind, text }: Value): boolean =>
      kind === 'enum' ||
      kind === 'boolean' ||
      (kind === 'string' && method.constants.includes(text) && NAME.test(text));
    for (const [place, each] of choices.entries()) {
      for (const alternative of each.filter(isAlternative).slice(0, ALTERNATIVES)) {
        const base = withPart(facts[0].call, place, alternative);
        const others = interleaved(
          choices.map((list, at) => (at === place ? [] : list.map((one) => withPart(base, at, one)))),
        );
        const isFound = (): boolean => facts.some(({ call }) => call.parts[place].text === alternative.text);
        await this.#tryAll(tally, [base, ...others.slice(0, 2 * MIXTURES)], isFound);
      }
    }
  }

  /** For a call with a sample signature, the same call with each other text and a signature of that. */
  #signedAnew(call: Value, choices: readonly Value[][]): Value[] {
    const signers = call.parts.map((part) => this.#candidates.keyPairs.signerOf(part));
    const place = signers.findIndex(Boolean);
    const textPlace = call.parts.findIndex((part) => bytesOf(part).equals(bytesOf(TEXTS[0])));
    if (place < 0 || textPlace < 0) return [];
    return choices[textPlace].map((text) => withPart(withPart(call, textPlace, text), place, signers[place]!(text)));
  }

  /** A static setter is left at the likeliest arguments that it accepted, for the methods that read what it sets. */
  async #restore({ method, facts }: Tally): Promise<void> {
    if (method.isStatic && method.result === 'void' && facts.length > 1) await this.#judge.judge(facts[0].call, 0);
  }

  /** The first choice for each place, then each other choice alone, and then several at once. */
  #guesses(method: Callable, choices: readonly Value[][], round: number): Value[] {
    const first = callOf(
      method,
      choices.map(([each]) => each),
    );
    const singles = interleaved(choices.map((each, place) => each.map((choice) => withPart(first, place, choice))));
    return interleaved([singles, this.#picks(method, choices, GUESSES, `guess ${round}`, 3)]);
  }

  /** Calls with a choice for each place that is drawn by lot. A `skew` over 1 favours the first choices. */
  #picks(method: Callable, choices: readonly Value[][], count: number, label: string, skew: number): Value[] {
    const lots = noise(count * choices.length, label);
    const pick = (each: Value[], lot: number): Value => each[Math.floor((lot / 256) ** skew * each.length)];
    return Array.from({ length: count }, (_, i) =>
      callOf(
        method,
        choices.map((each, place) => pick(each, lots[i * choices.length + place])),
      ),
    );
  }

  /** Gives a method that decrypts something to decrypt, unless other methods have. */
  async #tryCiphertexts(tally: Tally, choices: readonly Value[][]): Promise<void> {
    const { method, facts } = tally;
    const gives = (text: Value): boolean => facts.some(({ result }) => bytesOf(result).includes(bytesOf(text)));
    if (!method.constants.includes(Cipher.DECRYPT_MODE) || gives(TEXTS[0])) return;
    for (const recipe of recipesFor(
      method,
      callOf(
        method,
        choices.map(([first]) => first),
      ),
      this.methods,
    )) {
      await this.#try(tally, recipe(TEXTS[0]));
      if (gives(TEXTS[0])) return this.#tryAll(tally, TEXTS.map(recipe));
    }
  }

  /** Tries each link to this method on a few results, and one that works on many. */
  async #passOnResults(tally: Tally): Promise<void> {
    const to = tally.method;
    const sources = [...this.#tallies.values()].sort((a, b) => affinity(b.method, to) - affinity(a.method, to));
    const batches: Value[][] = [];
    const deadline = tally.spentMs + STEP_MS;
    for (const [index, { facts: all, method }] of sources.slice(0, 12).entries()) {
      if (index > 1 && tally.spentMs > deadline) break;
      const facts = spread(all, affinity(method, to) > 1 || method === to ? 3 * FACTS_PASSED_ON : FACTS_PASSED_ON / 4);
      const trials = spread(facts, 3);
      for (const [fact, link] of trials.flatMap((each) =>
        this.#links.from(each, to).map((one) => [each, one] as const),
      )) {
        if (!(await this.#try(tally, link.follow(fact)!))) continue;
        batches.push(facts.map((each) => link.follow(each)).filter((call) => call !== undefined));
      }
    }
    await this.#tryAll(tally, interleaved(batches).slice(0, 8 * FACTS_PASSED_ON));
  }

  async #tryAll(tally: Tally, calls: readonly Value[], isDone: () => boolean = () => false): Promise<void> {
    const [deadline, fewest] = [tally.spentMs + STEP_MS, tally.tried.size + FEWEST_CALLS];
    for (const call of calls) {
      if (isDone() || (tally.spentMs > deadline && tally.tried.size >= fewest)) return;
      await this.#try(tally, call);
    }
  }

  /** Makes a call unless it was made before. It gives whether that added a fact. */
  async #try(tally: Tally, call: Value): Promise<boolean> {
    const { method, tried, difference, facts } = tally;
    const hasNoInput = call.parts.length === 1 && method.isStatic;
    const key = hasNoInput ? `${tried.size % DRAWS}` : encode(call);
    // A method that differs is still called a little, for results that other methods need.
    const isSettled = tally.lateCalls > (difference ? 0 : 1) || (difference?.rank === 0 && facts.length > FEWEST_CALLS);
    if (isSettled || tried.has(key)) return false;
    tried.add(key);
    const start = Date.now();
    const fact = tally.add(call, await this.#judge.judge(call, difference?.rank));
    tally.spentMs += Date.now() - start;
    if (!fact) return false;
    const isNested = call.parts.some(
      ({ kind, parts }) => kind === 'after' || (kind === 'call' && parts[0].kind !== 'null'),
    );
    if (fact.result.kind !== 'object') this.#candidates.learn(method, fact.result);
    else if (!isNested) this.#candidates.learn(method, call);
    // An object is also tried in the state that a call leaves it in.
    if (call.parts[0].kind === 'call' && !isNested) this.#candidates.learnState(method, { ...call, kind: 'after' });
    return true;
  }

  async #shrink(tally: Tally): Promise<void> {
    if (!tally.difference || tally.lateCalls > 0) return;
    const found = tally.difference;
    // Ruling out chance takes many calls, so at first only the end result is confirmed.
    for (const knownRank of [0, Infinity]) {
      let deadline = Date.now() + SHRINK_MS;
      const attempt = async (call: Value): Promise<Tally['difference']> => {
        const { difference, isLate } = await this.#judge.judge(call, knownRank);
        if (isLate) deadline = 0;
        return difference;
      };
      const smallest = await shrink(found, attempt, () => Date.now() > deadline);
      const { difference } = await this.#judge.judge(smallest.call);
      if (difference?.rank !== found.rank) continue;
      tally.difference = difference;
      return;
    }
  }
}
