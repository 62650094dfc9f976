import { register } from '../builtin/family.js';
import { Security } from '../index.js';
import { mlDsa, mlKem } from '../post-quantum.js';
import { providersFor } from '../provider/lookup.js';
import { UsageError } from './command.js';
import type { Options } from './options.js';

/** The providers and their services, of one type or of all. */
export function list(type: string | undefined, options: Options): string {
  register(mlKem, mlDsa);
  const sections = providersFor(options.provider).flatMap((provider) => {
    const services = [...provider.getServices()].filter(
      (each) => !type || each.getType().toLowerCase() === type.toLowerCase(),
    );
    const lines = services.map((service) => {
      const aliases = service.getAliases().filter((alias) => !alias.startsWith('OID.'));
      return `  ${service.getType().padEnd(20)}${service.getAlgorithm()}${aliases.length > 0 ? `  (${aliases.join(', ')})` : ''}\n`;
    });
    return lines.length > 0 ? `${provider.getName()} ${provider.getVersionStr()}\n${lines.sort().join('')}` : [];
  });
  if (sections.length > 0) return sections.join('\n');
  const types = Security.getProviders().flatMap((provider) =>
    [...provider.getServices()].map((each) => each.getType()),
  );
  throw new UsageError(`No service has the type '${type}'. The types are ${[...new Set(types)].sort().join(', ')}`);
}
