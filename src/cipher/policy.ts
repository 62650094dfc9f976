import type { TransformationParts } from '../provider/advisor.js';
import { disabledEntries } from '../provider/policy.js';
import type { Service } from '../provider/provider.js';
import { Security } from '../provider/security.js';

/**
 * What a service will really run for a request, with aliases resolved and defaults filled in. The service tells by its
 * `DefaultTransformation` attribute; one that does not is taken to mean what other providers mean by its name.
 */
export function effectiveTransformation(service: Service, request: TransformationParts): TransformationParts {
  const name = service.getAlgorithm();
  const namesakes = Security.getProviders().flatMap((provider) => provider.getService('Cipher', name) ?? []);
  const declared = [service, ...namesakes].map((each) => each.getAttribute('DefaultTransformation')).find(Boolean);
  const [algorithm, mode, ...padding] = (declared ?? name).split('/');
  return {
    algorithm,
    // Java writes RSA/ECB and RC4/ECB for ciphers that have no mode at all.
    mode: mode === 'NONE' ? mode : (request.mode ?? mode),
    padding: request.padding ?? (padding.join('/') || undefined),
  };
}

/** The entry of the policy that forbids this use of a service, if one does. */
export function forbiddingEntry(service: Service, request: TransformationParts): string | undefined {
  const entries = disabledEntries();
  if (!entries) return undefined;
  const { algorithm, mode, padding } = effectiveTransformation(service, request);
  const algorithms = [algorithm, request.algorithm, service.getAlgorithm(), ...service.getAliases()];
  const modes = mode === 'NONE' ? [mode, 'ECB'] : [mode];
  const combined = algorithms.flatMap((each) =>
    modes.flatMap((its) => [`${each}/${its}`, `${each}/${its}/${padding}`]),
  );
  const names = new Set([...algorithms, mode, padding, ...combined].map((name) => name?.toUpperCase()));
  return entries.find((entry) => names.has(entry.toUpperCase().replace(/^CIPHER\./, '')));
}
