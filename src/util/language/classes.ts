// Casts and interfaces, which Java knows at run time and TypeScript does not.
import { ClassCastException } from '../lang/errors.js';

/** A class with instances of type `T`, whether or not its constructor is public. */
type ClassOf<T> = (abstract new (...parameters: never) => T) | { readonly prototype: T; readonly name: string };

interface Primitives {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
}

/**
 * Java's `(String) value`, and likewise for `Integer`, `Long` and `Boolean`. Null passes, as in Java.
 * @throws ClassCastException if the value is something else
 */
export function cast<Name extends keyof Primitives>(value: unknown, type: Name): Primitives[Name];
/** Java's `(Type) value`. */
export function cast<T>(value: unknown, type: ClassOf<T>): T;
/** Java's `(Type) value`, for an interface such as `PrivateKey`. */
export function cast<T>(value: unknown, type: { [Symbol.hasInstance](value: unknown): value is T }): T;
export function cast(value: unknown, type: string | object): unknown {
  if (value == null || (typeof type === 'string' ? typeof value === type : value instanceof (type as typeof Object)))
    return value;
  const wanted = typeof type === 'string' ? type : typeof type === 'function' ? type.name : 'that type';
  throw new ClassCastException(`${value.constructor.name} cannot be cast to ${wanted}`);
}

const implementors = /* @__PURE__ */ new WeakMap<object, WeakSet<object>>();

function hasInstance(this: { readonly prototype: object }, value: unknown): boolean {
  const known = implementors.get(this);
  for (let link = value == null ? null : Object.getPrototypeOf(value); link; link = Object.getPrototypeOf(link)) {
    if (link === this.prototype || known?.has(link)) return true;
  }
  return false;
}

/** Makes `instanceof` true of a class's instances for each of these interfaces, which are abstract classes. */
export function declareInterfaces(type: { readonly prototype: object }, ...interfaces: readonly object[]): void {
  for (const each of interfaces) {
    if (!implementors.has(each)) {
      implementors.set(each, new WeakSet());
      Object.defineProperty(each, Symbol.hasInstance, { value: hasInstance });
    }
    implementors.get(each)!.add(type.prototype);
  }
}

/** A lambda as an instance of an interface that has default methods, or that `instanceof` asks for. */
export function implement<T extends object>(type: ClassOf<T>, methods: Partial<T>): T {
  return Object.assign(Object.create(type.prototype), methods);
}

/** Java's `super.clone()` in a class that is `Cloneable`: a new object of the same class, with the same fields. */
export function cloneObject<T extends object>(original: T): T {
  return Object.assign(Object.create(Object.getPrototypeOf(original)), original);
}
