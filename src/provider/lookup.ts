// How a facade's `getInstance` gets from names to SPI objects.
import { type Class, asString, kindOf, wrongType } from '../lang/arguments.js';
import { IllegalArgumentException, NullPointerException } from '../lang/exceptions.js';
import { NoSuchAlgorithmException, NoSuchProviderException } from '../lang/security-exceptions.js';
import { settled } from '../spi/results.js';
import { advisor } from './advisor.js';
import { type Candidate, ServiceChoice } from './choice.js';
import { checkNotDisabled } from './policy.js';
import { Provider, type Service } from './provider.js';
import { recall, remember } from './remembered.js';
import { Security } from './security.js';

const MAX_NAME_LENGTH = 256;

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
export function instantiate<Spi>(service: Service, spiClass: Class<Spi>, parameter: object | null = null): Spi {
  const spi: unknown = settled(service.newInstance(parameter));
  if (spi instanceof spiClass) return spi;
  throw new NoSuchAlgorithmException(`${service} must extend ${service.getType()}Spi, but made ${kindOf(spi)}`);
}

/**
 * Finds the services of one type and name, most preferred first.
 * @param parameter what the constructor of a `KDFSpi` takes
 */
export function candidatesFor<Spi>(
  type: string,
  spiClass: Class<Spi>,
  algorithm: string,
  provider: Provider | string | undefined,
  parameter: object | null = null,
): Candidate<Spi>[] {
  checkName(algorithm);
  const providers = providersFor(provider);
  const services = providers.flatMap((each) => each.getService(type, algorithm) ?? []);
  checkNotDisabled(type, algorithm, services);
  if (services.length === 0) {
    throw new NoSuchAlgorithmException(
      `No ${type} is named '${algorithm}'. ${advisor.onName(type, algorithm, providers)}`,
    );
  }
  return services.map((service) => ({ service, create: () => instantiate(service, spiClass, parameter) }));
}

/** Opens the choice among those services. A repeated request costs three map look-ups. */
export function lookUp<Spi>(
  type: string,
  spiClass: Class<Spi>,
  algorithm: string,
  provider: Provider | string | undefined,
): ServiceChoice<Spi> {
  const known = recall(spiClass, provider, algorithm);
  const candidates =
    known ?? remember(spiClass, provider, algorithm, candidatesFor(type, spiClass, algorithm, provider));
  return ServiceChoice.among(candidates, provider);
}
