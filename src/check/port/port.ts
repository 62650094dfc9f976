// The loaded port: finds its counterpart of each class and method, and calls it.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Callable, CallableClass } from '../../translate/report.js';
import { Methods, isConstructor, simpleName } from '../methods.js';
import { type Value, value } from '../values.js';
import { type Habits, argumentOf } from './arguments.js';
import { Describer } from './describe.js';
import type { PortSetup } from './files.js';
import type { Library } from './library.js';

type Bag = Record<string, unknown>;

/** A class of the sources in the port. */
interface Counterpart {
  /** The class, or else what may hold its static methods as plain functions. */
  readonly holders: readonly Bag[];
  readonly habits: Habits;
}

/** The call could not be made, which is not the same as the port's throwing. */
class Unable extends Error {}

async function counterpartOf({ binaryName, exportedAs }: CallableClass, file: string): Promise<Counterpart> {
  const module: Bag = await import(pathToFileURL(file).href).catch((error: Error) => {
    throw new Error(`${file} does not load: ${error.message}`);
  });
  const tops = [module, module.default as Bag].filter(Boolean);
  const path = binaryName.replace(/.*\./, '').split('$');
  const named = tops.flatMap((top) => [
    top[exportedAs],
    path.reduce<unknown>((outer, name) => (outer as Bag | undefined)?.[name], top),
    top[simpleName(binaryName)],
  ]) as Bag[];
  const found = named.find(Boolean);
  const code = fs.readFileSync(file, 'utf8');
  return {
    holders: found ? [found] : tops.reverse(),
    habits: { usesBuffer: /\bBuffer\b|node:crypto|['"]crypto['"]/.test(code) },
  };
}

const isUnsafeLong = ({ kind, text, parts }: Value): boolean =>
  (kind === 'long' && !Number.isSafeInteger(Number(text))) || parts.some(isUnsafeLong);

/** Makes calls on the port. */
export class Port {
  readonly #methods: Methods;
  readonly #describer: Describer;

  private constructor(
    setup: PortSetup,
    private readonly counterparts: ReadonlyMap<string, Counterpart>,
    private readonly library: Library,
  ) {
    this.#methods = new Methods(setup.methods, setup.classes);
    const classes = [...counterparts.values()].map(({ holders }) => holders[0] as unknown);
    this.#describer = new Describer(library, (object) =>
      classes.some((type) => typeof type === 'function' && type.prototype && object instanceof type),
    );
  }

  /** Imports the files of the classes that have something to call. */
  static async load(setup: PortSetup, library: Library): Promise<Port> {
    const counterparts = new Map<string, Counterpart>();
    for (const each of setup.classes) {
      const file = setup.files[each.binaryName];
      const isUsed = each.constants.length > 0 || setup.methods.some((method) => method.class === each.name);
      if (file && isUsed) counterparts.set(each.binaryName, await counterpartOf(each, file));
    }
    return new Port(setup, counterparts, library);
  }

  /** Why a method cannot be called, or nothing. */
  lackOf(method: Callable): string {
    const holders = this.counterparts.get(method.binaryName)?.holders;
    if (!holders) return `the port has no file for ${simpleName(method.class)}`;
    const found = isConstructor(method)
      ? typeof holders[0] === 'function'
      : !method.isStatic || this.#functionFor(method, holders);
    return found ? '' : `the port exports no ${isConstructor(method) ? simpleName(method.class) : method.as}`;
  }

  /**
   * Makes a call.
   * @param printed gives what was printed since it was last asked
   */
  async answer(call: Value, printed: () => string, usesNumbers: boolean = false): Promise<Value> {
    try {
      const parts = await this.#makeParts(call, usesNumbers);
      printed();
      const [result] = await this.#invoke(call, parts);
      const [described, ...after] = [result, ...parts.slice(1)].map((each) => this.#describer.describe(each));
      const isReceiver = result != null && result === parts[0];
      return value(
        'returned',
        '',
        isReceiver ? value('this', 'this') : described,
        value('string', printed()),
        ...after,
      );
    } catch (error) {
      if (error instanceof Unable) return value('unable', error.message);
      if (usesNumbers || !(error instanceof TypeError && /BigInt|bigint/.test(error.message))) {
        return this.#describer.describeThrown(error);
      }
      // A port that was written by hand may take a `long` as a number.
      const second = await this.answer(call, printed, true);
      if (second.kind !== 'returned') return second;
      return isUnsafeLong(call) ? value('unable', 'the port takes a long as a number, which cannot hold it') : second;
    }
  }

  #functionFor({ as, name }: Callable, holders: readonly Bag[]): ((...args: unknown[]) => unknown) | undefined {
    const [found] = [as, name].flatMap((each) =>
      holders.flatMap((holder) => (typeof holder[each] === 'function' ? [holder[each].bind(holder)] : [])),
    );
    return found;
  }

  /** The result comes in a list, so that only the call itself is awaited. */
  async #invoke(call: Value, [receiver, ...args]: unknown[]): Promise<[unknown]> {
    const method = this.#methods.of(call);
    const holders = this.counterparts.get(method.binaryName)!.holders;
    const operands = method.hasRest ? [...args.slice(0, -1), ...(args.at(-1) as unknown[])] : args;
    if (isConstructor(method)) {
      const tag = method.as === 'constructor' ? undefined : holders[0][method.as];
      const type = holders[0] as unknown as new (...args: unknown[]) => unknown;
      return [new type(...(tag === undefined ? [] : [tag]), ...operands)];
    }
    const target = this.#functionFor(method, method.isStatic ? holders : [receiver as Bag]);
    if (!target) throw new Unable(`the port's ${simpleName(method.class)} has no ${method.as}`);
    return [await target(...operands)];
  }

  async #makeParts(call: Value, usesNumbers: boolean): Promise<unknown[]> {
    const habits = { ...this.counterparts.get(this.#methods.of(call).binaryName)!.habits, usesNumbers };
    const make = async (given: Value): Promise<unknown> => {
      if (given.kind === 'enum') return this.#constant(given);
      if (given.kind === 'call' || given.kind === 'after') {
        const parts = await this.#makeParts(given, usesNumbers);
        const [result] = await this.#invoke(given, parts);
        return given.kind === 'call' ? result : parts[0];
      }
      return argumentOf(given, await makeAll(given.parts), this.library, habits);
    };
    // One after the other, since each may draw random numbers.
    const makeAll = async (values: readonly Value[]): Promise<unknown[]> => {
      const made: unknown[] = [];
      for (const each of values) made.push(await make(each));
      return made;
    };
    return makeAll(call.parts);
  }

  #constant({ text }: Value): unknown {
    const [, owner, name] = /(.*)\.(.*)/.exec(text)!;
    const constant = this.counterparts.get(owner)?.holders[0][name];
    if (constant === undefined) throw new Unable(`the port exports no ${simpleName(owner)}.${name}`);
    return constant;
  }
}
