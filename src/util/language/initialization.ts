// Java runs a class's static initialisers when the class is first used, not when it is loaded (JLS 12.4).
import { Exception } from '../../lang/exceptions.js';
import { caught } from '../lang/caught.js';
import { ExceptionInInitializerError, NoClassDefFoundError, UntranslatedError } from '../lang/errors.js';

type Statics = Record<string, unknown>;

/** What the next use of each class must run first. */
const pending = /* @__PURE__ */ new WeakMap<object, () => void>();

/** Runs what `onFirstUse` put off for a class and its superclasses, unless it has run. It gives the class. */
export function initialize<T extends object>(type: T): T {
  let waiting: object | null = type;
  while (waiting && !pending.has(waiting)) waiting = Object.getPrototypeOf(waiting);
  if (waiting) pending.get(waiting)!();
  return type;
}

/**
 * Puts off a class's static initialisers until one of its static members is used, or its constructor calls `initialize`.
 * Call it from a `static` block after the last static field.
 * @param constants the static fields that can be read without that
 */
export function onFirstUse(
  type: { readonly name: string; readonly qualifiedName?: string },
  initializers: () => void,
  constants: readonly string[] = [],
): void {
  const members = Object.entries(Object.getOwnPropertyDescriptors(type)).filter(
    ([name, { writable }]) => writable && name !== 'qualifiedName' && !constants.includes(name),
  );
  const statics = (): Statics => initialize(type) as Statics;

  function intercept(next: () => void): void {
    pending.set(type, next);
    for (const [name, { enumerable }] of members) {
      const field = { get: () => statics()[name], set: (given: unknown) => void (statics()[name] = given) };
      // A call's arguments are evaluated before the class is initialised.
      const method = {
        writable: true,
        value: (...given: unknown[]) => Reflect.apply(statics()[name] as () => unknown, type, given),
      };
      Object.defineProperty(type, name, enumerable ? field : method);
    }
  }

  intercept(() => {
    pending.delete(type);
    for (const [name, member] of members) Object.defineProperty(type, name, { ...member, value: member.value ?? null });
    try {
      initialize(Object.getPrototypeOf(type));
      initializers();
    } catch (error) {
      intercept(() => {
        throw error instanceof UntranslatedError
          ? error
          : new NoClassDefFoundError(
              `Could not initialize class ${Object.hasOwn(type, 'qualifiedName') ? type.qualifiedName : type.name}`,
            );
      });
      const failure = caught(error);
      throw failure instanceof Exception ? new ExceptionInInitializerError(failure) : failure;
    }
  });
}
