import { asInteger, asString, wrongType } from '../lang/arguments.js';
import { BUFFER_LIMIT_PROPERTY, setBufferLimit } from '../lang/byte-accumulator.js';
import { InvalidParameterException } from '../lang/security-exceptions.js';
import { type StringMap, entriesOf } from '../lang/string-map.js';
import { Provider } from './provider.js';
import { RELEASE_PROPERTY, chooseRelease } from './releases.js';
import { registryChanged } from './revision.js';

let providers: readonly Provider[] = [];
const properties = /* @__PURE__ */ new Map<string, string>([
  ['crypto.policy', 'unlimited'],
  [RELEASE_PROPERTY, '17'],
  ['keystore.type', 'pkcs12'],
  ['keystore.type.compat', 'true'],
]);

/** The registry: the installed providers in order of preference, and the settings that hold for all of them. */
export class Security {
  private constructor() {}

  /** Installs a provider last. Gives its position, counted from 1, or -1 if one of its name is there already. */
  static addProvider(provider: Provider): number {
    return Security.insertProviderAt(provider, 0);
  }

  /** Installs a provider at `position`, counted from 1, or else last. Gives the position, or -1 if its name is taken. */
  static insertProviderAt(provider: Provider, position: number): number {
    if (!(provider instanceof Provider)) throw wrongType('provider', 'a Provider', provider);
    const index = asInteger(position, 'position') < 1 ? providers.length : Math.min(position - 1, providers.length);
    if (Security.getProvider(provider.getName())) return -1;
    providers = [...providers.slice(0, index), provider, ...providers.slice(index)];
    registryChanged();
    return index + 1;
  }

  /** Uninstalls the provider of this name, if there is one. Objects that it made keep working. */
  static removeProvider(name: string): void {
    const removed = Security.getProvider(name);
    providers = providers.filter((provider) => provider !== removed);
    registryChanged();
  }

  /** The installed provider of exactly this name, or null. */
  static getProvider(name: string): Provider | null {
    if (name !== null) asString(name, 'name');
    return providers.find((provider) => provider.getName() === name) ?? null;
  }

  /** The installed providers, most preferred first. */
  static getProviders(): Provider[];
  /**
   * The installed providers that pass a filter, or null if none does. A filter is `Cipher.AES`, or
   * `Cipher.AES SupportedKeyFormats:RAW`, or a map of such criteria to their values.
   */
  static getProviders(filter: string | StringMap): Provider[] | null;
  static getProviders(filter?: string | StringMap): Provider[] | null {
    if (filter === undefined) return [...providers];
    const criteria = typeof filter === 'string' ? [filter.split(/:(.*)/s)] : entriesOf(filter, 'filter');
    const tests = criteria.map(([key, value = '']) => parseCriterion(key, value));
    const passing = providers.filter((provider) => tests.every((test) => test(provider)));
    return passing.length > 0 ? passing : null;
  }

  /** The names, in upper case and without aliases, of every installed algorithm of a type such as `Cipher`. */
  static getAlgorithms(type: string): Set<string> {
    const wanted = type === null ? '' : asString(type, 'type').toUpperCase();
    const services = providers.flatMap((provider) => [...provider.getServices()]);
    const ofType = services.filter((service) => service.getType().toUpperCase() === wanted);
    return new Set(ofType.map((service) => service.getAlgorithm().toUpperCase()));
  }

  /** The value of a setting, or null. */
  static getProperty(key: string): string | null {
    return properties.get(asString(key, 'key')) ?? null;
  }

  /**
   * Changes a setting, with effect from the next `getInstance`.
   *
   * @example
   * Security.setProperty('jca.javaVersion', '25'); // the release of Java to follow: 17, 21 or 25
   * Security.setProperty('jdk.crypto.disabledAlgorithms', 'ECB, DES, RC4, PKCS1Padding');
   * Security.setProperty('jca.maxBufferedBytes', '1048576'); // of a GCM decryption in pieces
   */
  static setProperty(key: string, value: string): void {
    const setting = asString(value, 'value').trim();
    if (asString(key, 'key') === BUFFER_LIMIT_PROPERTY) setBufferLimit(setting);
    if (key === RELEASE_PROPERTY) chooseRelease(setting);
    properties.set(key, setting);
    registryChanged();
  }
}

function parseCriterion(key: string, value: string): (provider: Provider) => boolean {
  const [, type, algorithm, attribute] = /^([^.]+)\.(\S+)(?: (.*))?$/.exec(key.trim()) ?? [];
  if (!algorithm || (value && !attribute)) {
    throw new InvalidParameterException("A filter looks like 'Cipher.AES' or 'Cipher.AES SupportedKeyFormats:RAW'");
  }
  return (provider) => {
    const service = provider.getService(type, algorithm);
    if (!service || !attribute) return service !== null;
    const actual = service.getAttribute(attribute.trim());
    if (actual === null || !value) return actual !== null;
    return /^KeySize$/i.test(attribute)
      ? Number(value) <= Number(actual)
      : value.toUpperCase() === actual.toUpperCase();
  };
}
