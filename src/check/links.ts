// Feeds one method's result to another, with the other arguments of the first call: a ciphertext with its key, say.
import type { Callable } from '../translate/report.js';
import { type Methods, callOf, slotsOf } from './methods.js';
import { type KeyPairs, spellingsOf } from './samples.js';
import { NULL, type Value, bytesOf, bytesValue, distinct, encode, value } from './values.js';

/** A call that returned, and its result. */
export interface Fact {
  readonly call: Value;
  readonly result: Value;
}

/** Makes a call of `to` from a fact, if it can. */
export interface Link {
  readonly to: Callable;
  follow(fact: Fact): Value | undefined;
}

type Change = (given: Value) => Value | undefined;

/** The ways in which a result may have to be respelled. */
const RESPELLINGS: readonly Change[] = [
  (result) => result,
  ...[0, 1].map(
    (i): Change =>
      (result) =>
        result.kind === 'bytes' ? spellingsOf(bytesOf(result))[i] : undefined,
  ),
  ...(['base64', 'hex', 'utf8'] as const).map(
    (spelling): Change =>
      ({ kind, text }) =>
        kind === 'string' ? bytesValue(Buffer.from(text, spelling)) : undefined,
  ),
];

/** Turns `true` to `false`, and `Cipher.ENCRYPT_MODE` to `Cipher.DECRYPT_MODE`. */
const reversed: Change = ({ kind, text }) =>
  kind === 'boolean' ? value(kind, text !== 'true') : kind === 'int' && text === '1' ? value(kind, 2) : undefined;

const INVERSES =
  'enc:dec seal:open seal:unseal pack:unpack wrap:unwrap sign:verif hash:verif hash:match hash:check to:from';

/** How likely `to` is to undo `from`, by their names. */
export function affinity(from: Callable, to: Callable): number {
  const [first, second] = [from.name.toLowerCase(), to.name.toLowerCase()];
  const pairs = INVERSES.split(' ').map((pair) => pair.split(':'));
  const isInverse = pairs.some(([a, b]) => first.includes(a) && second.includes(b));
  const isTwin = pairs.some(([a, b]) => first.replace(a, b) === second && first !== second);
  return 2 * Number(isInverse) + Number(isTwin) + Number(from.class === to.class);
}

/** Finds the links between methods. */
export class Links {
  constructor(
    private readonly methods: Methods,
    private readonly keyPairs: KeyPairs,
    /** A value for a place of a call that the first call has nothing for. */
    private readonly fallback: (method: Callable, place: number) => Value | undefined,
  ) {}

  /** The ways to pass the result of a fact to a method. */
  from(fact: Fact, to: Callable): Link[] {
    const partner: Change = (given) => this.keyPairs.partnerOf(given) ?? this.#withPartners(given);
    const changes: Change[] = [() => undefined, partner, reversed];
    const links = to.parameters.flatMap((_, i) =>
      RESPELLINGS.flatMap((respell) =>
        changes.map((change): Link => ({ to, follow: (each) => this.#follow(each, to, i + 1, respell, change) })),
      ),
    );
    const calls = links.map((link) => link.follow(fact));
    const kept = distinct(calls.filter((call) => call !== undefined)).map(encode);
    return kept.map((text) => links[calls.findIndex((call) => call && encode(call) === text)]);
  }

  /** An object that is made with the other key of a pair. */
  #withPartners(given: Value): Value | undefined {
    if (given.kind !== 'call') return undefined;
    const slots = slotsOf(this.methods.of(given));
    const parts = given.parts.map((part, i) => {
      const other = this.keyPairs.partnerOf(part);
      return other && this.methods.fits(other, slots[i]) ? other : part;
    });
    return { ...given, parts };
  }

  #follow({ call, result }: Fact, to: Callable, place: number, respell: Change, change: Change): Value | undefined {
    const slots = slotsOf(to);
    const passed = respell(result);
    if (!passed || !this.methods.fits(passed, slots[place])) return undefined;
    const names = slotsOf(this.methods.of(call)).map((slot) => slot?.name);
    const spare = new Map(call.parts.map((part, i) => [i, change(part) ?? part]));
    const parts = slots.map((slot, i) => (i === place ? passed : slot ? undefined : NULL));
    // An argument goes to the parameter of its name, or else of its place, or else to any that it fits.
    const rules: ((from: number, at: number) => boolean)[] = [
      (from, at) => names[from] === slots[at]?.name,
      (from, at) => from === at,
      (from) => from !== place,
      () => true,
    ];
    for (const rule of rules) {
      for (const [at, slot] of slots.entries()) {
        const found = parts[at]
          ? undefined
          : [...spare].find(([from, part]) => rule(from, at) && this.methods.fits(part, slot));
        if (!found) continue;
        parts[at] = found[1];
        spare.delete(found[0]);
      }
    }
    const filled = parts.map((part, at) => part ?? this.fallback(to, at));
    return filled.every((part) => part !== undefined) ? callOf(to, filled) : undefined;
  }
}
