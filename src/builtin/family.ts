import { EC_OID, MD2_OID, MD5_OID, OAEP_OID } from '../format/oids.js';
import type { Key } from '../key/key.js';
import { hasMethod, wrongType } from '../lang/arguments.js';
import { Provider, Service } from '../provider/provider.js';
import { inRelease } from '../provider/releases.js';
import { Security } from '../provider/security.js';

/** @inline */
type DefaultProvider = 'SUN' | 'SunRsaSign' | 'SunJCE' | 'SunEC';

/** A row in a built-in provider's table. */
export interface ServiceEntry {
  readonly type: string;
  readonly algorithm: string;
  /** An object identifier also answers with `OID.` before it. */
  readonly aliases?: readonly string[];
  readonly attributes?: Readonly<Record<string, string>>;
  /** Where Java has this row, if not in the provider of its family. */
  readonly provider?: DefaultProvider;
  /** `parameter` is what the facade passes to the SPI's constructor, as `KDF` does. */
  create(provider: Provider, parameter?: unknown): object;
}

/** Algorithms of a default provider that are installed, and bundled, together. Pass it to `register`. */
export interface AlgorithmFamily {
  /** The provider that offers them, or most of them, in Java. */
  readonly provider: DefaultProvider;
  /** @internal */
  services(): ServiceEntry[];
}

const JAVA_ORDER: readonly string[] = ['SUN', 'SunRsaSign', 'SunJCE', 'SunEC'];

class TableService extends Service {
  readonly #entry: ServiceEntry;

  constructor(provider: Provider, entry: ServiceEntry) {
    const aliases = entry.aliases?.flatMap((alias) => (/^\d+\./.test(alias) ? [alias, `OID.${alias}`] : alias));
    super(provider, entry.type, entry.algorithm, `${entry.type}Spi`, aliases, entry.attributes);
    this.#entry = entry;
  }

  override newInstance(parameter?: unknown): object {
    return this.#entry.create(this.getProvider(), parameter);
  }

  /** A key with no encoding, such as one in a token, is left to its own provider, which can explain a refusal better. */
  override supportsParameter(key: Key | null): boolean {
    return super.supportsParameter(key) && !(key?.getKeyKind && key.getFormat() === null);
  }
}

/** Whether a service is a row of one of our tables. */
export const isBuiltIn = (service: Service): boolean => service instanceof TableService;

/** The name behind an identifier that only the later releases take as an alias. */
export function nameOfLaterAlias(type: string, alias: string): string | undefined {
  const byType: Partial<Record<string, Record<string, string>>> = {
    MessageDigest: { [MD2_OID]: 'MD2', [MD5_OID]: 'MD5' },
    AlgorithmParameters: { [OAEP_OID]: 'OAEP' },
    KeyFactory: { [EC_OID]: 'EC' },
    KeyPairGenerator: { [EC_OID]: 'EC' },
  };
  const oid = alias.replace(/^OID\./i, '');
  return /^\d/.test(oid) ? byType[type]?.[oid] : undefined;
}

/** A default provider is installed before a release can be chosen, so it asks the table of releases each time. */
export class ReleasedProvider extends Provider {
  constructor(name: string) {
    super(name, '', `The algorithms of Java's ${name} provider, as implemented by jca-ts`);
  }

  override getService(type: string, algorithm: string): Service | null {
    const service = super.getService(type, algorithm);
    const name = !service && inRelease('knowsLaterAliases') && nameOfLaterAlias(type, algorithm);
    return name ? super.getService(type, name) : service;
  }

  override getVersion(): number {
    return Number(this.getVersionStr());
  }

  override getVersionStr(): string {
    return inRelease('providerVersion');
  }

  override toString(): string {
    return `${this.getName()} version ${this.getVersionStr()}`;
  }
}

/** Fills a provider from a table, by the same calls that a user's provider makes. */
export function putServices(provider: Provider, entries: readonly ServiceEntry[]): void {
  for (const entry of entries) provider.putService(new TableService(provider, entry));
}

/**
 * Installs algorithms in the providers where Java has them. Only `jca-ts/core` needs it: `jca-ts` installs them all.
 *
 * @example
 * import { Cipher, aes, register } from 'jca-ts/core';
 * register(aes);
 */
export function register(...families: AlgorithmFamily[]): void {
  for (const family of families) {
    if (!hasMethod<AlgorithmFamily>(family, 'services'))
      throw wrongType('family', "an export of 'jca-ts/core'", family);
  }
  for (const family of families) {
    for (const entry of family.services()) {
      const name = entry.provider ?? family.provider;
      putServices(Security.getProvider(name) ?? install(name), [entry]);
    }
  }
}

function install(name: string): Provider {
  const provider = new ReleasedProvider(name);
  const later = Security.getProviders().findIndex(
    (each) => JAVA_ORDER.indexOf(each.getName()) > JAVA_ORDER.indexOf(name),
  );
  Security.insertProviderAt(provider, later + 1);
  return provider;
}
