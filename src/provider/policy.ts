// The setting that forbids algorithms. Java's entries are `Type.name`; src/cipher/policy.ts adds shorter ones.
import { NoSuchAlgorithmException } from '../lang/security-exceptions.js';
import type { Service } from './provider.js';
import { Security } from './security.js';

const SETTING = 'jdk.crypto.disabledAlgorithms';
/** Java binds these by name, and `Cipher` by transformation. */
const BOUND_TYPES: readonly string[] = ['KeyStore', 'MessageDigest', 'Signature'];

/** The entries of the setting, if it was set. */
export function disabledEntries(): string[] | undefined {
  const entries = Security.getProperty(SETTING)?.replace(/^"(.*)"$/s, '$1');
  return entries?.split(',').map((entry) => entry.trim());
}

/** The refusal of a name that an entry forbids. */
export function forbidden(name: string, entry: string): NoSuchAlgorithmException {
  return new NoSuchAlgorithmException(`'${name}' is forbidden by '${entry}' in ${SETTING}`);
}

/** Refuses a request if an entry names its algorithm, under any alias that an installed provider has for it. */
export function checkNotDisabled(type: string, algorithm: string, services: readonly Service[]): void {
  const entries = BOUND_TYPES.includes(type) ? disabledEntries() : undefined;
  if (!entries) return;
  const namesOf = (service: Service): string[] => [service.getAlgorithm(), ...service.getAliases()];
  const own = [algorithm, ...services.flatMap(namesOf)];
  const namesakes = Security.getProviders().flatMap((each) => own.flatMap((name) => each.getService(type, name) ?? []));
  const names = new Set([...own, ...namesakes.flatMap(namesOf)].map((name) => `${type}.${name}`.toUpperCase()));
  const entry = entries.find((each) => names.has(each.toUpperCase()));
  if (entry) throw forbidden(algorithm, entry);
}
