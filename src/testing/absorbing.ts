// A digest, a MAC, a signer and a verifier all take a message in pieces and then finish, so they share most clauses.
import { bytesEqual, copyOf } from '../lang/bytes.js';
import {
  type AsyncContractCheck,
  type ContractProviders,
  KEEPS_ALIASES,
  awaitWithin,
  demand,
  demandAliases,
  plaintextOf,
} from './checks.js';

/** Names an algorithm that takes a message in pieces. */
export interface AbsorbingOptions extends ContractProviders {
  /** As for `getInstance`. */
  readonly algorithm: string;
  /** The lengths of message to try. By default they lie around the usual sizes of a hash's block. */
  readonly lengths?: readonly number[];
}

/** One facade that is ready for a message. */
export interface Absorber {
  update(input: Uint8Array, offset: number, length: number): void;
  /** Takes the last piece, finishes, and tells whether the result is that of `message`. */
  endsAs(message: Uint8Array, last?: Uint8Array): Promise<boolean>;
  /** Makes the call that must forget the pieces so far. */
  restart(): void;
}

/** One way to finish, such as `sign` or `verifyAsync`. */
export interface Way<Kind extends Absorber> {
  readonly name: string;
  /** Whether the provider has it. */
  isOffered(): boolean;
  start(): Kind;
}

export type Clause<Kind extends Absorber> = (start: () => Kind, message: Uint8Array) => Promise<void>;

const LENGTHS = [0, 1, 63, 64, 129, 1000];
/** Surrounds each piece, so that an ignored offset or length shows. */
const MARGIN = 3;
const FILLER = 0xa5;

/** Hands over one piece, from the middle of a longer array. */
export function feed(absorber: Absorber, piece: Uint8Array): void {
  const input = new Uint8Array(MARGIN + piece.length + MARGIN).fill(FILLER);
  input.set(piece, MARGIN);
  absorber.update(input, MARGIN, piece.length);
}

/** Throws unless the absorber, given `last`, ends as the whole message should. */
export async function demandEnd(
  absorber: Absorber,
  message: Uint8Array,
  last: Uint8Array,
  when: string,
): Promise<void> {
  demand(await absorber.endsAs(message, last), `${when}, the result is not that of the message`);
}

const changedAt = (message: Uint8Array, at: number): Uint8Array =>
  message.map((byte, i) => (i === at ? byte ^ 1 : byte));

/** The clauses that hold for all four. */
export const COMMON_CLAUSES: Record<string, Clause<Absorber>> = {
  async 'any cutting of the input gives the same result'(start, message) {
    const { length } = message;
    for (const cuts of [[], [length], [1, 2, 3], [length >> 1, length - 1]]) {
      const absorber = start();
      let offset = 0;
      for (const cut of cuts)
        if (cut > offset && cut <= length) feed(absorber, message.subarray(offset, (offset = cut)));
      await demandEnd(absorber, message, message.subarray(offset), `with cuts at [${cuts.join(', ')}]`);
    }
  },

  async 'another message gives another result'(start, message) {
    for (const at of message.length > 0 ? new Set([0, message.length - 1]) : []) {
      demand(!(await start().endsAs(message, changedAt(message, at))), `a change of byte ${at} goes unnoticed`);
    }
  },

  async "the caller's arrays stay the caller's"(start, message) {
    const [absorber, input] = [start(), copyOf(message)];
    absorber.update(input, 0, input.length);
    demand(bytesEqual(input, message), 'update changed its input');
    input.fill(FILLER);
    demand(await absorber.endsAs(message), 'it keeps a view of the input, which the caller may reuse');
  },

  async 'finishing resets'(start, message) {
    const absorber = start();
    await absorber.endsAs(message, copyOf(message));
    await demandEnd(absorber, message, message, 'the second time');
    await absorber.endsAs(message, changedAt(message, 0));
    await demandEnd(absorber, message, message, 'after another message');
  },

  async 'starting afresh forgets an unfinished message'(start, message) {
    const absorber = start();
    feed(absorber, plaintextOf(5));
    absorber.restart();
    await demandEnd(absorber, message, message, 'afterwards');
  },

  async 'two objects share no state'(start, message) {
    const [one, half] = [start(), message.length >> 1];
    feed(one, message.subarray(0, half));
    feed(start(), plaintextOf(5));
    await demandEnd(one, message, message.subarray(half), 'with another object in use');
  },
};

/** Runs each clause on each message, in each way that the provider has. */
export function checksOf<Kind extends Absorber>(
  type: string,
  options: AbsorbingOptions,
  ways: readonly Way<Kind>[],
  clauses: Record<string, Clause<Kind>>,
): AsyncContractCheck[] {
  const { algorithm, lengths = LENGTHS } = options;
  async function tryAll(clause: Clause<Kind>): Promise<void> {
    demand(lengths.some(Boolean), `${algorithm} gets no message of a byte or more. Give lengths that it takes`);
    for (const way of ways) {
      const where = `${algorithm}, through ${way.name}`;
      if (!(await awaitWithin(where, async () => way.isOffered()))) continue;
      for (const length of lengths) {
        await awaitWithin(`${where} of ${length} bytes`, () => clause(way.start, plaintextOf(length)));
      }
    }
  }
  const checks = Object.entries(clauses).map(([name, clause]) => ({ name, run: () => tryAll(clause) }));
  return options.wraps ? [...checks, { name: KEEPS_ALIASES, run: async () => demandAliases(options, type) }] : checks;
}
