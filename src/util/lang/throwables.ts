// The methods of java.lang.Throwable, for any Error. Java tells a missing message from an empty one, and so do these.
import { hasMethod, required } from '../../lang/arguments.js';
import { Exception, IllegalArgumentException, IllegalStateException, wrappers } from '../../lang/exceptions.js';
import { knownName } from './class-names.js';
import type { Throwable } from './errors.js';

interface Overridable {
  getMessage(): string | null;
  getLocalizedMessage(): string | null;
  getCause(): unknown;
}

const suppressed = /* @__PURE__ */ new WeakMap<Throwable, Throwable[]>();

/** Whether a subclass has its own version of the method. */
function overrides(error: Throwable, method: keyof Overridable): error is Throwable & Overridable {
  return (
    hasMethod<Overridable>(error, method) && error[method] !== (Exception.prototype as Partial<Overridable>)[method]
  );
}

/** Java's `super.getMessage()` in a throwable: the message that it was constructed with, or null. */
export function detailMessage(error: Throwable): string | null {
  if (wrappers.has(error)) return describeThrowable(error.cause as Throwable);
  return Object.hasOwn(error, 'message') || error.message ? error.message : null;
}

/** Java's `error.getMessage()`, which is null where there is none. */
export function getMessage(error: Throwable): string | null {
  return overrides(error, 'getMessage') ? error.getMessage() : detailMessage(error);
}

/** Java's `error.getLocalizedMessage()`. */
export function getLocalizedMessage(error: Throwable): string | null {
  return overrides(error, 'getLocalizedMessage') ? error.getLocalizedMessage() : getMessage(error);
}

/** Java's `super.toString()` in a throwable: its qualified name, and its message if it has one. */
export function throwableToString(error: Throwable): string {
  const name = knownName(error.constructor) ?? error.name;
  const message = getLocalizedMessage(error);
  return message === null ? name : `${name}: ${message}`;
}

/** Java's `error.toString()`. */
export function describeThrowable(error: Throwable): string {
  return error.toString === Error.prototype.toString ? throwableToString(error) : error.toString();
}

/** Java's `super.getCause()` in a throwable. */
export function ownCause(error: Throwable): Throwable | null {
  return (error.cause ?? null) as Throwable | null;
}

/** Java's `error.getCause()`. */
export function getCause(error: Throwable): Throwable | null {
  return overrides(error, 'getCause') ? (error.getCause() as Throwable | null) : ownCause(error);
}

/** Java's `error.initCause(cause)`, which works once, and only if the constructor was given no cause. */
export function initCause<T extends Throwable>(error: T, cause: Throwable | null): T {
  // A null message alone also leaves a null cause.
  if (error.cause === null ? Object.hasOwn(error, 'message') : 'cause' in error) {
    throw new IllegalStateException(`Can't overwrite cause with ${cause ? describeThrowable(cause) : 'a null'}`, error);
  }
  if (cause === error) throw new IllegalArgumentException('Self-causation not permitted', error);
  return Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true });
}

/** Java's `error.addSuppressed(other)`: records a failure that `error` took the place of. */
export function addSuppressed(error: Throwable, other: Throwable): void {
  if (other === error) throw new IllegalArgumentException('Self-suppression not permitted', other);
  suppressed.set(error, [...getSuppressed(error), required(other, 'other')]);
}

/** Java's `error.getSuppressed()`. */
export function getSuppressed(error: Throwable): Throwable[] {
  return [...(suppressed.get(required(error, 'error')) ?? [])];
}

/** The lines of Java's `printStackTrace`, with the frames of JavaScript. */
export function stackTraceOf(error: Throwable, caption = '', indent = '', seen = new Set<Throwable>()): string[] {
  if (seen.has(error)) return [`${indent}${caption}[CIRCULAR REFERENCE: ${describeThrowable(error)}]`];
  seen.add(error);
  const cause = getCause(error);
  const frames = error.stack?.match(/^ +at .*|^\S*@.*:\d+$/gm) ?? [];
  return [
    indent + caption + describeThrowable(error),
    ...frames.map((frame) => `${indent}\t${frame.trim()}`),
    ...getSuppressed(error).flatMap((other) => stackTraceOf(other, 'Suppressed: ', `${indent}\t`, seen)),
    ...(cause ? stackTraceOf(cause, 'Caused by: ', indent, seen) : []),
  ];
}
