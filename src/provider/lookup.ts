// How a facade's `getInstance` gets from names to SPI objects.
import type { Key } from '../key/key.js';
import { type Class, asString, kindOf, wrongType } from '../lang/arguments.js';
import { IllegalArgumentException, NullPointerException } from '../lang/exceptions.js';
import { InvalidKeyException, NoSuchAlgorithmException, NoSuchProviderException } from '../lang/security-exceptions.js';
import { advisor } from './advisor.js';
import { Provider, type Service } from './provider.js';
import { Security } from './security.js';

const MAX_NAME_LENGTH = 256;

/** A service that may answer a request, and how to make its SPI ready for it. */
export interface Candidate<Spi> {
  readonly service: Service;
  create(): Spi;
}

/** The providers that `getInstance` searches, given its last argument. */
export function providersFor(provider: Provider | string | undefined): readonly Provider[] {
  if (provider === undefined) return Security.getProviders();
  if (provider instanceof Provider) return [provider];
  if (typeof provider !== 'string') throw wrongType('provider', 'a name or a Provider', provider);
  if (provider === '') throw new IllegalArgumentException("The provider's name is empty. Leave the argument out");
  const installed = Security.getProvider(provider);
  if (installed) return [installed];
  const advice = advisor.onProvider(provider);
  throw new NoSuchProviderException(`No provider is named '${provider.slice(0, MAX_NAME_LENGTH)}'. ${advice}`);
}

/** Checks the name of an algorithm. */
export function checkName(name: string): void {
  if (name === null) throw new NullPointerException('The name of the algorithm is null');
  if (asString(name, 'The name of the algorithm').length > MAX_NAME_LENGTH) {
    throw new NoSuchAlgorithmException(`The name of an algorithm has at most ${MAX_NAME_LENGTH} characters`);
  }
}

/** Makes a service's SPI, and checks that it is of the class that the facade calls. */
export function instantiate<Spi>(service: Service, spiClass: Class<Spi>): Spi {
  const spi: unknown = service.newInstance(null);
  if (spi instanceof spiClass) return spi;
  throw new NoSuchAlgorithmException(`${service} must extend ${service.getType()}Spi, but made ${kindOf(spi)}`);
}

/** Finds the services of one type and name, most preferred first. */
export function lookUp<Spi>(
  type: string,
  spiClass: Class<Spi>,
  algorithm: string,
  provider: Provider | string | undefined,
): ServiceChoice<Spi> {
  checkName(algorithm);
  const providers = providersFor(provider);
  const services = providers.flatMap((each) => each.getService(type, algorithm) ?? []);
  if (services.length === 0) {
    throw new NoSuchAlgorithmException(
      `No ${type} is named '${algorithm}'. ${advisor.onName(type, algorithm, providers)}`,
    );
  }
  const candidates = services.map((service) => ({ service, create: () => instantiate(service, spiClass) }));
  return ServiceChoice.among(candidates, provider);
}

/** The choice among providers. As in Java it stays open until a key arrives, or until the SPI is needed without one. */
export class ServiceChoice<Spi> {
  #spi: Spi;
  #provider: Provider | null;
  /** While the choice is open: the candidates, of which the first made `#spi`. */
  #open: readonly Candidate<Spi>[] | undefined;

  /** A choice that is already made. */
  constructor(spi: Spi, provider: Provider | null) {
    this.#spi = spi;
    this.#provider = provider;
  }

  /**
   * Starts from the first of `candidates` that can be made, or throws why the first cannot.
   * @param named the provider that the caller named, which leaves nothing to choose
   */
  static among<Spi>(candidates: readonly Candidate<Spi>[], named: Provider | string | undefined): ServiceChoice<Spi> {
    let failure: unknown;
    for (let i = 0; i < candidates.length; i++) {
      try {
        const choice = new ServiceChoice(candidates[i].create(), candidates[i].service.getProvider());
        if (named === undefined) choice.#open = i === 0 ? candidates : candidates.slice(i);
        return choice;
      } catch (error) {
        failure ??= error;
      }
    }
    throw failure;
  }

  /** The SPI. Asking settles the choice. */
  get spi(): Spi {
    this.#open = undefined;
    return this.#spi;
  }

  /** The SPI's provider, which is null only for an SPI made outside the registry. Asking settles the choice. */
  get provider(): Provider {
    this.#open = undefined;
    return this.#provider as Provider;
  }

  /**
   * Runs `use` on the SPI. While the choice is open, it settles on the first provider that does not throw.
   * @param staysOpen whether a later call may move on to the providers after that one, as Java's key factories do
   */
  select<Result>(key: Key | null, use: (spi: Spi) => Result, staysOpen = false): Result {
    const open = this.#open;
    if (!open) return use(this.#spi);
    let failure: unknown;
    for (const candidate of open) {
      if (key && !candidate.service.supportsParameter(key)) continue;
      let spi: Spi | undefined;
      try {
        spi = candidate === open[0] ? this.#spi : candidate.create();
        const result = use(spi);
        this.#spi = spi;
        this.#provider = candidate.service.getProvider();
        this.#open = staysOpen ? open.slice(open.indexOf(candidate)) : undefined;
        return result;
      } catch (error) {
        // A later provider that lacks the mode or padding has nothing to say about the key.
        if (spi) failure ??= error;
      }
    }
    throw failure ?? new InvalidKeyException(`No installed provider takes a key in the format ${key?.getFormat()}`);
  }
}
