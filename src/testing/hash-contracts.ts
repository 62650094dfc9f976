import { type Key, checkKey } from '../key/key.js';
import type { AlgorithmParameterSpec } from '../key/parameter-specs.js';
import { asString } from '../lang/arguments.js';
import { bytesEqual, copyOf } from '../lang/bytes.js';
import { CloneNotSupportedException } from '../lang/exceptions.js';
import type { Provider } from '../provider/provider.js';
import { Mac } from '../service/mac.js';
import { MessageDigest } from '../service/message-digest.js';
import {
  type Absorber,
  type AbsorbingOptions,
  COMMON_CLAUSES,
  type Clause,
  type Way,
  checksOf,
  demandEnd,
  feed,
} from './absorbing.js';
import { type AsyncContractCheck, checkOptions, demand, ifSynchronous, plaintextOf, referenceOf } from './checks.js';

/** Names a digest. */
export interface MessageDigestContractOptions extends AbsorbingOptions {}

/** Names a MAC, and says how to start it. */
export interface MacContractOptions extends AbsorbingOptions {
  /** The key, which a `reference` must take too. */
  readonly key: Key;
  /** The parameters, if the MAC has any. */
  readonly params?: AlgorithmParameterSpec | null;
}

/** `Mac` and `MessageDigest` differ in little but the names of their methods. */
interface Kind<Facade extends Mac | MessageDigest> {
  readonly type: string;
  /** The name of the method that finishes. */
  readonly method: string;
  create(provider: Provider | string): Facade;
  finish(facade: Facade, last?: Uint8Array): Uint8Array;
  finishAsync(facade: Facade, last?: Uint8Array): Promise<Uint8Array>;
  lengthOf(facade: Facade): number;
}

interface Hasher extends Absorber {
  /** The size that it announces, or 0. */
  readonly length: number;
  result(last?: Uint8Array): Promise<Uint8Array>;
  /** Nothing if it cannot be cloned. */
  clone(): Hasher | undefined;
}

const CLAUSES: Record<string, Clause<Hasher>> = {
  ...COMMON_CLAUSES,

  async 'the announced length is honest'(start, message) {
    const hasher = start();
    const { length } = await hasher.result(message);
    demand([0, length].includes(hasher.length), `it announces ${hasher.length} bytes, and gives ${length}`);
  },

  async 'a result stays as it was given'(start, message) {
    const hasher = start();
    const first = await hasher.result(message);
    const kept = copyOf(first);
    await hasher.result(plaintextOf(5));
    demand(bytesEqual(first, kept), 'the next result overwrote it');
  },

  async 'a clone goes on by itself'(start, message) {
    const [original, half] = [start(), message.length >> 1];
    feed(original, message.subarray(0, half));
    const clone = original.clone();
    if (!clone) return;
    feed(clone, message.subarray(half));
    await demandEnd(original, message, message.subarray(half), 'in the original');
    demand(await clone.endsAs(message), 'in the clone, the result is not that of the message');
  },
};

function contractOf<Facade extends Mac | MessageDigest>(
  kind: Kind<Facade>,
  options: AbsorbingOptions,
): AsyncContractCheck[] {
  const { provider } = options;
  const expected = (message: Uint8Array): Promise<Uint8Array> =>
    kind.finishAsync(kind.create(referenceOf(options) ?? provider), copyOf(message));

  function hasherOf(facade: Facade, isAsync: boolean): Hasher {
    const result = async (last?: Uint8Array): Promise<Uint8Array> =>
      kind[isAsync ? 'finishAsync' : 'finish'](facade, last?.length ? copyOf(last) : undefined);
    return {
      length: kind.lengthOf(facade),
      result,
      update: (input, offset, length) => facade.update(input, offset, length),
      endsAs: async (message, last) => bytesEqual(copyOf(await result(last)), await expected(message)),
      restart: () => facade.reset(),
      clone() {
        try {
          return hasherOf(facade.clone() as Facade, isAsync);
        } catch (error) {
          if (error instanceof CloneNotSupportedException) return undefined;
          throw error;
        }
      },
    };
  }

  const ways = [false, true].map((isAsync): Way<Hasher> => ({
    name: kind.method + (isAsync ? 'Async' : ''),
    isOffered: () => isAsync || ifSynchronous(() => kind.finish(kind.create(provider))) !== undefined,
    start: () => hasherOf(kind.create(provider), isAsync),
  }));
  return checksOf(kind.type, options, ways, CLAUSES);
}

/**
 * The checks of a `MessageDigest`, through `digest` if the provider has it, and through `digestAsync`. Without a
 * `reference`, the right result is what a new object gives in one call.
 *
 * @example
 * for (const { name, run } of messageDigestContract({ algorithm: 'SHA-256', provider, reference: 'SUN' })) test(name, run);
 */
export function messageDigestContract(options: MessageDigestContractOptions): AsyncContractCheck[] {
  checkOptions(options);
  const algorithm = asString(options.algorithm, 'algorithm');
  const kind: Kind<MessageDigest> = {
    type: 'MessageDigest',
    method: 'digest',
    create: (provider) => MessageDigest.getInstance(algorithm, provider),
    finish: (digest, last) => (last ? digest.digest(last) : digest.digest()),
    finishAsync: (digest, last) => (last ? digest.digestAsync(last) : digest.digestAsync()),
    lengthOf: (digest) => digest.getDigestLength(),
  };
  return contractOf(kind, { ...options });
}

/**
 * The checks of a `Mac`, through `doFinal` if the provider has it, and through `doFinalAsync`. Without a `reference`,
 * the right result is what a new object gives in one call.
 *
 * @example
 * for (const { name, run } of macContract({ algorithm: 'HmacSHA256', provider, key })) test(name, run);
 */
export function macContract(options: MacContractOptions): AsyncContractCheck[] {
  checkOptions(options);
  const { algorithm, key, params = null } = options;
  asString(algorithm, 'algorithm');
  checkKey(key);
  const kind: Kind<Mac> = {
    type: 'Mac',
    method: 'doFinal',
    create(provider) {
      const mac = Mac.getInstance(algorithm, provider);
      mac.init(key, params);
      return mac;
    },
    finish: (mac, last) => (last ? mac.doFinal(last) : mac.doFinal()),
    finishAsync: (mac, last) => (last ? mac.doFinalAsync(last) : mac.doFinalAsync()),
    lengthOf: (mac) => mac.getMacLength(),
  };
  return contractOf(kind, { ...options });
}
