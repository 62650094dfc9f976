import type { Key } from '../key/key.js';
import { hasMethod, wrongType } from '../lang/arguments.js';
import { Provider, Service } from './provider.js';

/** One call from a facade to an SPI, as a `ForwardingProvider` shows it. */
export interface ForwardedCall {
  /** The service of the provider that does the work. */
  readonly service: Provider.Service;
  /** The SPI's method, such as `engineInit`, `engineDoFinal` or `engineDoFinalInto`. */
  readonly method: string;
  /** Its arguments, which may hold keys and plaintext. */
  readonly args: readonly unknown[];
  /** Makes the call, and gives its result. That of a method which ends in `Async` is a promise. */
  proceed(): unknown;
}

type Around = (call: ForwardedCall) => unknown;

/** The prototype of the abstract class that an SPI extends, such as `CipherSpi`. */
function rootOf(spi: object): object {
  const parent: object | null = Object.getPrototypeOf(spi);
  return parent === null || parent === Object.prototype ? spi : rootOf(parent);
}

/** A stand-in for an SPI. What the SPI calls on itself is not shown, so each call is seen once. */
function intercepted(spi: object, service: Service, around: Around): object {
  const root = rootOf(spi);
  return new Proxy(spi, {
    get(_, method) {
      const member: unknown = Reflect.get(spi, method);
      if (typeof member !== 'function' || typeof method !== 'string' || method in Object.prototype) return member;
      // A default twin only calls the synchronous method, and facades tell by its identity that it is the default.
      if (method.endsWith('Async') && member === Reflect.get(root, method)) return member;
      return (...args: unknown[]) => {
        const result = around({ service, method, args, proceed: () => Reflect.apply(member, spi, args) });
        return method === 'clone' ? intercepted(result as object, service, around) : result;
      };
    },
  });
}

class ForwardingService extends Service {
  readonly #inner: Service;
  readonly #around: Around;

  constructor(provider: Provider, inner: Service, around: Around) {
    super(provider, inner.getType(), inner.getAlgorithm(), inner.getClassName(), inner.getAliases());
    this.#inner = inner;
    this.#around = around;
  }

  override getAttribute(name: string): string | null {
    return this.#inner.getAttribute(name);
  }

  override supportsParameter(key: Key | null): boolean {
    return this.#inner.supportsParameter(key);
  }

  override newInstance(constructorParameter?: unknown): object {
    return intercepted(this.#inner.newInstance(constructorParameter), this.#inner, this.#around);
  }
}

/**
 * Offers all that another provider does, under the same names and aliases, and shows each call to a function of yours:
 * to audit, count or refuse it. Java has no such class.
 *
 * @example
 * const audited = new ForwardingProvider('Audit', Security.getProvider('SunJCE')!, ({ service, method, proceed }) => {
 *   console.log(service.getAlgorithm(), method);
 *   return proceed();
 * });
 * Security.insertProviderAt(audited, 1);
 */
export class ForwardingProvider extends Provider {
  readonly #inner: Provider;
  readonly #around: Around;
  readonly #forwarded = new WeakMap<Service, Service>();

  /** @param around gives what the call should give, which is usually the result of its `proceed` */
  constructor(name: string, inner: Provider, around: (call: ForwardedCall) => unknown) {
    if (!hasMethod<Provider>(inner, 'getService')) throw wrongType('inner', 'a Provider', inner);
    if (typeof around !== 'function') throw wrongType('around', 'a function', around);
    super(name, inner.getVersionStr(), `Forwards to ${inner.getName()}`);
    this.#inner = inner;
    this.#around = around;
  }

  /** A service that was put into this provider, or else the other provider's. */
  override getService(type: string, algorithm: string): Provider.Service | null {
    const inner = this.#inner.getService(type, algorithm);
    return super.getService(type, algorithm) ?? (inner && this.#forward(inner));
  }

  /** The services that were put into this provider, and the rest of the other provider's. */
  override getServices(): Set<Provider.Service> {
    const inner = [...this.#inner.getServices()].filter(
      (each) => !super.getService(each.getType(), each.getAlgorithm()),
    );
    return new Set([...super.getServices(), ...inner.map((each) => this.#forward(each))]);
  }

  #forward(inner: Service): Service {
    const service = this.#forwarded.get(inner) ?? new ForwardingService(this, inner, this.#around);
    this.#forwarded.set(inner, service);
    return service;
  }
}
