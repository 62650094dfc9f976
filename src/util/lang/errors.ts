// The throwables of java.lang and java.util that the ciphers themselves never throw.
import {
  Exception,
  IllegalArgumentException,
  IndexOutOfBoundsException,
  RuntimeException,
  wrappers,
} from '../../lang/exceptions.js';

/** `java.lang.Throwable`. Every JavaScript `Error` counts as one, also for `instanceof`. */
export class Throwable extends Error {
  /** Spelled out in each class, because a minifier renames the class itself. */
  protected static readonly javaName: string = 'Throwable';

  /** Takes a message, a message and a cause, or a cause alone, as Java's constructors do. */
  constructor(message?: unknown, cause?: unknown) {
    if (typeof message !== 'string') cause ??= message;
    super(message?.toString(), cause === undefined ? undefined : { cause });
    if (message instanceof Error) wrappers.add(this);
    const name = (!Object.hasOwn(new.target, 'javaName') && new.target.name) || new.target.javaName;
    Object.defineProperty(this, 'name', { value: name, writable: true, configurable: true });
  }

  /** Whether `value` is an `Error`. A subclass has the usual meaning of `instanceof`. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Object.prototype.isPrototypeOf.call((this === Throwable ? Error : this).prototype, value as object);
  }
}

/** `java.lang.Error`: a failure that `catch (Exception e)` lets through. */
export class JavaError extends Throwable {
  protected static override readonly javaName: string = 'Error';
}

/** An assertion failed. */
export class AssertionError extends JavaError {
  protected static override readonly javaName: string = 'AssertionError';
}

/** A class cannot be used. */
export class LinkageError extends JavaError {
  protected static override readonly javaName: string = 'LinkageError';
}

/** A class is used after its initialisation failed. */
export class NoClassDefFoundError extends LinkageError {
  protected static override readonly javaName: string = 'NoClassDefFoundError';
}

/** Code reached what it must not, such as the constructor of a utility class. */
export class IllegalAccessError extends LinkageError {
  protected static override readonly javaName: string = 'IllegalAccessError';
}

/** The runtime is broken or exhausted. */
export class VirtualMachineError extends JavaError {
  protected static override readonly javaName: string = 'VirtualMachineError';
}

/** Something happened that was thought impossible. */
export class InternalError extends VirtualMachineError {
  protected static override readonly javaName: string = 'InternalError';
}

/** Calls are nested too deeply. */
export class StackOverflowError extends VirtualMachineError {
  protected static override readonly javaName: string = 'StackOverflowError';
}

/** An array, a string or a number is too large to be made. */
export class OutOfMemoryError extends VirtualMachineError {
  protected static override readonly javaName: string = 'OutOfMemoryError';
}

/** A static initialiser threw. What it threw is the cause. */
export class ExceptionInInitializerError extends LinkageError {
  protected static override readonly javaName: string = 'ExceptionInInitializerError';

  /** Takes a message or a cause. As in Java, a cause gives it no message. */
  constructor(messageOrCause?: unknown) {
    if (typeof messageOrCause === 'string') super(messageOrCause, null);
    else super(undefined, messageOrCause ?? null);
  }
}

/** A value is not of the class that it was cast to. */
export class ClassCastException extends RuntimeException {
  protected static override readonly javaName: string = 'ClassCastException';
}

/** An index reaches outside its string. */
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  protected static override readonly javaName: string = 'StringIndexOutOfBoundsException';
}

/** An array cannot hold elements of this type. */
export class ArrayStoreException extends RuntimeException {
  protected static override readonly javaName: string = 'ArrayStoreException';
}

/** The operation is not allowed. */
export class SecurityException extends RuntimeException {
  protected static override readonly javaName: string = 'SecurityException';
}

/** A collection was changed while it was being iterated. */
export class ConcurrentModificationException extends RuntimeException {
  protected static override readonly javaName: string = 'ConcurrentModificationException';
}

/** A format string is malformed, or does not fit its arguments. */
export class IllegalFormatException extends IllegalArgumentException {
  protected static override readonly javaName: string = 'IllegalFormatException';
}

/** A regular expression is malformed. */
export class PatternSyntaxException extends IllegalArgumentException {
  protected static override readonly javaName: string = 'PatternSyntaxException';
}

/** A thread was interrupted. Only your own code throws this here. */
export class InterruptedException extends Exception {
  protected static override readonly javaName: string = 'InterruptedException';
}

/** The parent of the failures of reflection. Only your own code throws this here. */
export class ReflectiveOperationException extends Exception {
  protected static override readonly javaName: string = 'ReflectiveOperationException';
}

/** No class has this name. Only your own code throws this here. */
export class ClassNotFoundException extends ReflectiveOperationException {
  protected static override readonly javaName: string = 'ClassNotFoundException';
}

/** A class cannot be instantiated. Only your own code throws this here. */
export class InstantiationException extends ReflectiveOperationException {
  protected static override readonly javaName: string = 'InstantiationException';
}

/** A member is out of reach. Only your own code throws this here. */
export class IllegalAccessException extends ReflectiveOperationException {
  protected static override readonly javaName: string = 'IllegalAccessException';
}

/** No method has this name. Only your own code throws this here. */
export class NoSuchMethodException extends ReflectiveOperationException {
  protected static override readonly javaName: string = 'NoSuchMethodException';
}

/** A method that was called by reflection threw the cause. Only your own code throws this here. */
export class InvocationTargetException extends ReflectiveOperationException {
  protected static override readonly javaName: string = 'InvocationTargetException';
}

/** Code was reached that has no exact translation. No translated `catch` takes this. */
export class UntranslatedError extends Error {
  /** The class's name, which survives minifying. */
  override readonly name: string = 'UntranslatedError';
}
