// Java's key interfaces are also values, because ported code asks `key instanceof ECPublicKey`.
import { hasMethod } from '../lang/arguments.js';
import type { Key } from './key.js';

/** A class whose instances are all keys that pass a test, whatever they extend. */
export function keyInterface<T>(matches: (key: Key) => boolean): abstract new () => T {
  abstract class Interface {
    static [Symbol.hasInstance](value: object): boolean {
      if (this !== Interface) return Object.prototype.isPrototypeOf.call(this.prototype, value);
      return hasMethod<Key>(value, 'getEncoded') && matches(value);
    }
  }
  return Interface as abstract new () => object as abstract new () => T;
}

/** Whether a key has domain parameters, and one of these getters. */
export function hasParamsAnd(key: Key, ...getters: string[]): boolean {
  return 'getParams' in key && getters.some((getter) => getter in key);
}
