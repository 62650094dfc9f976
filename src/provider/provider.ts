// A provider and its services. They refer to each other, so they share a file, as they share a class in Java.
import type { Key } from '../key/key.js';
import { asString, hasMethod, wrongType } from '../lang/arguments.js';
import { Exception, IllegalArgumentException } from '../lang/exceptions.js';
import { NoSuchAlgorithmException } from '../lang/security-exceptions.js';
import { type StringMap, entriesOf } from '../lang/string-map.js';
import { registryChanged } from './revision.js';

/**
 * A class that implements a service: a subclass of `CipherSpi` or another SPI, constructed with no arguments. Only a
 * `KDFSpi` gets one, its parameters.
 * @inline
 */
export type SpiClass = new (...args: never[]) => object;

/** One algorithm of one type that a provider offers. Users know it as `Provider.Service`. */
export class Service {
  readonly #provider: Provider;
  readonly #type: string;
  readonly #algorithm: string;
  readonly #implementation: SpiClass | string;
  readonly #aliases: readonly string[];
  readonly #attributes = new Map<string, string>();
  readonly #keyFormats: readonly string[] | undefined;

  /**
   * @param type such as `Cipher` or `Mac`
   * @param implementation the SPI class; or only its name, in a subclass that overrides `newInstance`
   * @param attributes such as `SupportedModes`, `SupportedPaddings` and `SupportedKeyFormats`
   */
  constructor(
    provider: Provider,
    type: string,
    algorithm: string,
    implementation: SpiClass | string,
    aliases?: readonly string[] | null,
    attributes?: StringMap | null,
  ) {
    if (!hasMethod<Provider>(provider, 'getService')) throw wrongType('provider', 'a Provider', provider);
    if (typeof implementation !== 'function') asString(implementation, 'implementation');
    if (aliases != null && !Array.isArray(aliases)) throw wrongType('aliases', 'an array of names', aliases);
    this.#provider = provider;
    this.#type = asString(type, 'type');
    this.#algorithm = asString(algorithm, 'algorithm');
    this.#implementation = implementation;
    this.#aliases = aliases?.map((alias) => asString(alias, 'alias')) ?? [];
    for (const [name, value] of attributes == null ? [] : entriesOf(attributes, 'attributes')) {
      this.#attributes.set(name.toUpperCase(), value);
    }
    this.#keyFormats = this.#attributes.get('SUPPORTEDKEYFORMATS')?.split('|');
  }

  /** The provider that offers this service. */
  getProvider(): Provider {
    return this.#provider;
  }

  /** The kind of service, such as `Cipher`. */
  getType(): string {
    return this.#type;
  }

  /** The standard name, whichever alias found the service. */
  getAlgorithm(): string {
    return this.#algorithm;
  }

  /** The other names of the algorithm, object identifiers included. */
  getAliases(): string[] {
    return [...this.#aliases];
  }

  /** The name of the implementing class. */
  getClassName(): string {
    return typeof this.#implementation === 'string' ? this.#implementation : this.#implementation.name;
  }

  /** The value of an attribute, named in any letter case, or null. */
  getAttribute(name: string): string | null {
    return this.#attributes.get(asString(name, 'name').toUpperCase()) ?? null;
  }

  /** Makes a new SPI object. Override it where the SPI needs arguments. */
  newInstance(constructorParameter?: unknown): object {
    if (typeof this.#implementation === 'string') {
      throw new NoSuchAlgorithmException(`${this} names its class by a string. Register the class itself`);
    }
    try {
      return Reflect.construct(this.#implementation, this.#type === 'KDF' ? [constructorParameter ?? null] : []);
    } catch (cause) {
      throw cause instanceof Exception ? cause : new NoSuchAlgorithmException(`${this} cannot be constructed`, cause);
    }
  }

  /** Whether the service might take this key, judged by its `SupportedKeyFormats`. */
  supportsParameter(key: Key | null): boolean {
    if (key !== null && !hasMethod<Key>(key, 'getFormat')) throw wrongType('key', 'a Key', key);
    return this.#keyFormats?.includes(key?.getFormat() ?? '') ?? true;
  }

  /** Such as `SunJCE: Cipher.AES`. */
  toString(): string {
    return `${this.#provider.getName()}: ${this.#type}.${this.#algorithm}`;
  }
}

const nameKey = (type: string, algorithm: string): string => `${type}.${algorithm.toUpperCase()}`;

function asService(service: unknown): Service {
  if (service instanceof Service) return service;
  throw wrongType('service', 'a Provider.Service', service);
}

function indexService(index: Map<string, Service>, service: Service): void {
  for (const name of [service.getAlgorithm(), ...service.getAliases()]) {
    index.set(nameKey(service.getType(), name), service);
  }
}

/**
 * A named set of algorithms. Fill one with `put` or `putService`, and install it with `Security.addProvider`.
 *
 * Unlike Java's, it registers classes and not their names, and is no `Map`. `get` knows only what `put` was given, so
 * list algorithms with `getServices()`. `SupportedKeyClasses` is ignored.
 *
 * @example
 * const provider = new Provider('Acme', '1.0', 'Our ciphers');
 * provider.put('Cipher.Rot13', Rot13Spi);
 * Security.addProvider(provider);
 */
export class Provider {
  /** Describes one algorithm of a provider, for `putService`. */
  static readonly Service: typeof Service = Service;

  readonly #name: string;
  readonly #version: string;
  readonly #info: string;
  readonly #services = new Map<string, Service>();
  readonly #properties = new Map<string, string | SpiClass>();
  /** The services that the properties describe, worked out at the first look-up after a change. */
  #described: Map<string, Service> | undefined;

  /** `name` is what `getInstance` and `Security.getProvider` find the provider by. */
  constructor(name: string, version: string | number, info: string) {
    this.#name = asString(name, 'name');
    this.#version = Number.isFinite(version) ? formatVersion(version as number) : asString(version, 'version');
    this.#info = asString(info, 'info');
  }

  /** The name, such as `SunJCE`. */
  getName(): string {
    return this.#name;
  }

  /** The major and minor version as a number, or 0 if the version does not start with one. */
  getVersion(): number {
    return parseFloat(this.#version) || 0;
  }

  /** The version as it was given. */
  getVersionStr(): string {
    return this.#version;
  }

  /** A description for people. */
  getInfo(): string {
    return this.#info;
  }

  /** Such as `SunJCE version 17`. */
  toString(): string {
    return `${this.#name} version ${this.#version}`;
  }

  /**
   * Registers by property, and gives the value that was there or null:
   * - `put('Cipher.X', XSpi)`: an algorithm
   * - `put('Alg.Alias.Cipher.Y', 'X')`: another name for it
   * - `put('Cipher.X SupportedModes', 'ECB|CBC')`: an attribute
   */
  put(key: string, value: string | SpiClass): string | SpiClass | null {
    if (typeof value !== 'function') asString(value, 'value');
    const previous = this.remove(key);
    this.#properties.set(key, value);
    return previous;
  }

  /** What `put` stored under this key, or null. */
  get(key: string): string | SpiClass | null {
    return this.#properties.get(asString(key, 'key')) ?? null;
  }

  /** Takes back a `put`, and gives its value or null. */
  remove(key: string): string | SpiClass | null {
    const previous = this.get(key);
    this.#properties.delete(key);
    this.#described = undefined;
    registryChanged();
    return previous;
  }

  /** Adds a service, in place of any with the same type and name. It takes precedence over `put`. */
  putService(service: Service): void {
    if (asService(service).getProvider() !== this)
      throw new IllegalArgumentException(`${service} belongs to another provider`);
    const replaced = this.#services.get(nameKey(service.getType(), service.getAlgorithm()));
    if (replaced?.getAlgorithm().toUpperCase() === service.getAlgorithm().toUpperCase()) this.removeService(replaced);
    indexService(this.#services, service);
    registryChanged();
  }

  /** Takes back a `putService`. */
  removeService(service: Service): void {
    asService(service);
    for (const [key, each] of this.#services) if (each === service) this.#services.delete(key);
    registryChanged();
  }

  /** The service of this type under this name or alias, in any letter case, or null. */
  getService(type: string, algorithm: string): Service | null {
    const key = nameKey(asString(type, 'type'), asString(algorithm, 'algorithm'));
    return this.#services.get(key) ?? this.#describedServices().get(key) ?? null;
  }

  /** Every service of this provider. */
  getServices(): Set<Service> {
    return new Set([...this.#services.values(), ...this.#describedServices().values()]);
  }

  #describedServices(): Map<string, Service> {
    if (this.#described) return this.#described;
    const index = new Map<string, Service>();
    for (const [key, implementation] of this.#properties) {
      const [, type, algorithm] = /^(?!Alg\.Alias\.|Provider\.)([^.]+)\.(\S+)$/i.exec(key) ?? [];
      if (algorithm) indexService(index, this.#describe(type, algorithm, implementation));
    }
    return (this.#described = index);
  }

  #describe(type: string, algorithm: string, implementation: string | SpiClass): Service {
    const aliases: string[] = [];
    const attributes = new Map<string, string>();
    const isOurs = (itsType?: string, name = ''): boolean =>
      itsType === type && name.toUpperCase() === algorithm.toUpperCase();
    for (const [key, value] of this.#properties) {
      if (typeof value !== 'string') continue;
      const alias = /^Alg\.Alias\.([^.]+)\.(.+)$/i.exec(key);
      const attribute = /^([^.]+)\.(\S+) +(.+)$/.exec(key);
      if (alias && isOurs(alias[1], value)) aliases.push(alias[2]);
      else if (attribute && isOurs(attribute[1], attribute[2])) attributes.set(attribute[3], value);
    }
    return new Service(this, type, algorithm, implementation, aliases, attributes);
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- so that `Provider.Service` names a type, as in Java
export declare namespace Provider {
  /** One algorithm of one type that a provider offers. */
  type Service = InstanceType<typeof Provider.Service>;
}

/** As Java prints a double. */
function formatVersion(version: number): string {
  return Number.isInteger(version) ? version.toFixed(1) : String(version);
}
