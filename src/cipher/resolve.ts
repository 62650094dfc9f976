// From a transformation to the services that can run it.
import { NoSuchAlgorithmException, NoSuchPaddingException } from '../lang/security-exceptions.js';
import { type TransformationParts, advisor } from '../provider/advisor.js';
import { type Candidate, ServiceChoice } from '../provider/choice.js';
import { instantiate, providersFor } from '../provider/lookup.js';
import { forbidden } from '../provider/policy.js';
import type { Provider, Service } from '../provider/provider.js';
import { recall, remember } from '../provider/remembered.js';
import { CipherSpi } from '../spi/cipher-spi.js';
import { BrokenContract, settled } from '../spi/results.js';
import { forbiddingEntry } from './policy.js';
import { parseTransformation } from './transformation.js';

type Candidates = readonly Candidate<CipherSpi>[];

/** Finds the providers of a transformation. A repeated request costs three map look-ups. */
export function resolveCipher(
  transformation: string,
  provider: Provider | string | undefined,
): ServiceChoice<CipherSpi> {
  const known = recall(CipherSpi, provider, transformation);
  if (known) return ServiceChoice.among(known, provider);

  const request = parseTransformation(transformation);
  const providers = providersFor(provider);
  const offered = providers.map((each) => candidatesOf(each, request));
  // A provider's less specific service must not step in for a forbidden one: it may mean something weaker still.
  const objections = offered.map((own) => own.map(({ service }) => forbiddingEntry(service, request)).find(Boolean));
  const allowed = offered.filter((_, i) => !objections[i]).flat();
  const entry = objections.find(Boolean);
  if (entry && allowed.length === 0) throw forbidden(transformation, entry);
  let failure: unknown;
  try {
    const choice = ServiceChoice.among(allowed, provider);
    remember(CipherSpi, provider, transformation, allowed);
    return choice;
  } catch (error) {
    if (error instanceof BrokenContract) throw error;
    failure = error;
  }
  // Java tells a missing padding apart only when the provider was named.
  const lacksPadding = provider !== undefined && failure instanceof NoSuchPaddingException;
  const subject = provider === undefined ? 'No installed provider offers' : `${providers[0].getName()} does not offer`;
  const reason = failure instanceof Error ? `${failure.message}. ` : '';
  const message = `${subject} '${transformation}'. ${reason}${advisor.onTransformation(request, providers)}`;
  throw new (lacksPadding ? NoSuchPaddingException : NoSuchAlgorithmException)(message, failure);
}

/** A provider's services for a request, from the most to the least specific name. */
export function candidatesOf(provider: Provider, { algorithm, mode, padding }: TransformationParts): Candidates {
  const lookUps: [name: string, modeToSet?: string, paddingToSet?: string][] =
    mode || padding
      ? [
          [`${algorithm}/${mode}/${padding}`],
          [`${algorithm}/${mode}`, undefined, padding],
          [`${algorithm}//${padding}`, mode],
          [algorithm, mode, padding],
        ]
      : [[algorithm]];
  return lookUps.flatMap(([name, modeToSet, paddingToSet]) => {
    const service = provider.getService('Cipher', name);
    if (!service || !supports(service, 'SupportedModes', modeToSet)) return [];
    const hasPadding = supports(service, 'SupportedPaddings', paddingToSet);
    const create = (): CipherSpi => {
      if (!hasPadding) throw new NoSuchPaddingException(`${service} has no padding '${padding}'`);
      const spi = instantiate(service, CipherSpi);
      if (modeToSet) settled(spi.engineSetMode(modeToSet));
      if (paddingToSet) settled(spi.engineSetPadding(paddingToSet));
      return spi;
    };
    return { service, create };
  });
}

/** The attribute is a regular expression over names in upper case. Without it, only the SPI can tell. */
function supports(service: Service, attribute: string, name: string | undefined): boolean {
  const pattern = service.getAttribute(attribute);
  return name === undefined || pattern === null || new RegExp(`^(?:${pattern})$`, 'i').test(name);
}
