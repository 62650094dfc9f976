import type { Class } from '../../lang/arguments.js';
import { ArithmeticException, NullPointerException } from '../../lang/exceptions.js';
import { javaFailures } from '../../lang/failures.js';
import { OutOfMemoryError, StackOverflowError, type Throwable, UntranslatedError } from './errors.js';

// Engines give these failures no class of their own. The patterns cover V8, SpiderMonkey, JavaScriptCore and QuickJS.
const STACK_OVERFLOW = /call stack|too much recursion|stack overflow/i;
const DIVISION_BY_ZERO = /division by zero|invalid divisor/i;
const TOO_LARGE =
  /allocation|out of memory|invalid (typed )?array (buffer )?length|string (length|too long)|too (big|large)/i;

/** What Java throws where the engine or this package threw `error`. */
function counterpartOf(error: Error): Throwable | undefined {
  const Java = javaFailures.get(error);
  if (Java) return new Java(error.message);
  if (error.name === 'TypeError') return new NullPointerException(error.message);
  if (error.name !== 'RangeError' && error.name !== 'InternalError') return undefined;
  if (STACK_OVERFLOW.test(error.message)) return new StackOverflowError();
  if (DIVISION_BY_ZERO.test(error.message)) return new ArithmeticException('/ by zero');
  return TOO_LARGE.test(error.message) ? new OutOfMemoryError('Java heap space') : undefined;
}

/**
 * The first step of a Java `catch`. It turns the engine's own errors into Java's: a `TypeError` becomes a
 * `NullPointerException`, and likewise for a stack overflow, a `bigint` division by zero and a failed allocation.
 * Where this package throws another class than Java by choice, it gives Java's.
 * @throws UntranslatedError if that is what was caught
 */
export function caught(error: unknown): Throwable;
/** The same for `catch (A | B e)`. It rethrows what is none of these classes. */
export function caught<Caught extends Error[]>(
  error: unknown,
  ...classes: { [Index in keyof Caught]: Class<Caught[Index]> }
): Caught[number];
export function caught(error: unknown, ...classes: Class<Error>[]): Throwable {
  if (error instanceof UntranslatedError || typeof (error as Error | null)?.message !== 'string') throw error;
  const counterpart = counterpartOf(error as Error);
  if (counterpart) counterpart.stack = (error as Error).stack;
  const throwable = counterpart ?? (error as Error);
  if (classes.length === 0 || classes.some((type) => throwable instanceof type)) return throwable;
  throw throwable;
}
