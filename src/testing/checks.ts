// What all the contracts share: how a check fails, and the providers that it compares.
import { asInteger, wrongType } from '../lang/arguments.js';
import { IllegalArgumentException, UnsupportedOperationException } from '../lang/exceptions.js';
import { ProviderException } from '../lang/security-exceptions.js';
import { providersFor } from '../provider/lookup.js';
import type { Provider } from '../provider/provider.js';

/** One clause of a contract. */
export interface ContractCheck {
  /** What must hold, worded as the title of a test. */
  readonly name: string;
  /** Throws a `ProviderException` that says which message and which calls broke the clause. */
  readonly run: () => void;
}

/** One clause of a contract, whose check waits. */
export interface AsyncContractCheck {
  /** What must hold, worded as the title of a test. */
  readonly name: string;
  /** Rejects with a `ProviderException` that says which input and which calls broke the clause. */
  readonly run: () => Promise<void>;
}

/** The provider under test, and those that it is compared with. None need be installed, unless it is given by name. */
export interface ContractProviders {
  /** The provider under test. */
  readonly provider: Provider | string;
  /** Another provider of the algorithm. The results must agree with its own, and it does the half that `only` leaves out. */
  readonly reference?: Provider | string;
  /** The provider that this one forwards to. It serves as the reference, and its aliases and sizes must be kept too. */
  readonly wraps?: Provider | string;
}

/** Throws unless `holds`. */
export function demand(holds: boolean, breach: string): void {
  if (!holds) throw new ProviderException(breach);
}

/** Has no zeros, which some paddings would strip, and starts low, to stay under an RSA modulus. */
export const plaintextOf = (length: number): Uint8Array => Uint8Array.from({ length }, (_, i) => 1 + ((i * 97) % 251));

/** The provider whose results count as right, if there is one. */
export const referenceOf = ({ reference, wraps }: ContractProviders): Provider | string | undefined =>
  reference ?? wraps;

/** Refuses what is wrong in the options that all contracts have. `halves` are the values that `only` may take. */
export function checkOptions(
  options: ContractProviders & { readonly only?: string; readonly lengths?: readonly number[] },
  halves: readonly string[] = [],
): void {
  if (typeof options !== 'object' || !options) throw wrongType('options', 'an object', options);
  const { provider, only, lengths } = options;
  if (!provider) throw wrongType('provider', 'a Provider or its name', provider);
  if (only !== undefined && !(halves.includes(only) && referenceOf(options))) {
    throw new IllegalArgumentException(
      `only is '${halves.join("' or '")}', and needs a reference to do the other half`,
    );
  }
  if (lengths !== undefined && !Array.isArray(lengths)) throw wrongType('lengths', 'an array', lengths);
  if (lengths?.some((length) => asInteger(length, 'A length') < 0)) {
    throw new IllegalArgumentException('A length is negative');
  }
}

export const KEEPS_ALIASES = 'it keeps the aliases of the provider that it wraps';

/** Of each service of this type that both providers have, the wrapper must know every name. */
export function demandAliases({ provider, wraps }: ContractProviders, type: string): void {
  const [[outer], [inner]] = [providersFor(provider), providersFor(wraps)];
  for (const service of inner.getServices()) {
    if (service.getType() !== type) continue;
    const names = [service.getAlgorithm(), ...service.getAliases()];
    const missing = names.filter((name) => !outer.getService(type, name));
    demand(
      missing.length === 0 || missing.length === names.length,
      `${service} also answers to ${missing.join(', ')}, and those requests would bypass ${outer.getName()}`,
    );
  }
}

/** Runs `action`, and puts `context` before the message of any error. */
export function within<T>(context: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw located(context, cause);
  }
}

/** `within`, for an action that waits. */
export async function awaitWithin<T>(context: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (cause) {
    throw located(context, cause);
  }
}

function located(context: string, cause: unknown): ProviderException {
  return new ProviderException(`${context}: ${cause instanceof ProviderException ? cause.message : cause}`, cause);
}

/** The result of a synchronous call, or nothing if the provider has only its twin. */
export function ifSynchronous<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (error instanceof UnsupportedOperationException && error.message.includes('Async')) return undefined;
    throw error;
  }
}
