// What an SPI's method and its `…Async` twin know of each other.
import { UnsupportedOperationException } from '../lang/exceptions.js';

/** The methods of an SPI that have a twin. */
type Twinned<Spi> = { [Name in keyof Spi & string]: `${Name}Async` extends keyof Spi ? Name : never }[keyof Spi &
  string];

/** Whether the provider wrote its own twin of a method, in place of the default one of its `base` class. */
export function hasOwnTwin<Spi>(spi: Spi, base: { prototype: Spi }, method: Twinned<Spi>): boolean {
  const twin = `${method}Async` as keyof Spi;
  return spi[twin] !== base.prototype[twin];
}

/** The refusal of a synchronous call, such as `sign` for `engineSign`, that names its twin. */
export function onlyAsynchronous(method: string, cause?: Error): UnsupportedOperationException {
  const call = method.replace(/^engine(.)/, (_, initial: string) => initial.toLowerCase());
  const reason = cause?.message || `The provider has no synchronous ${call}`;
  return new UnsupportedOperationException(`${reason}. If it must wait for its key, call ${call}Async`, cause);
}

/** What to throw for the `error` of a synchronous method: where only its twin can do the work, the name of that. */
export function advisingTwin<Spi>(error: unknown, spi: Spi, base: { prototype: Spi }, method: Twinned<Spi>): unknown {
  if (!hasOwnTwin(spi, base, method)) return error;
  if (!spi[method]) return onlyAsynchronous(method);
  const needsAdvice = error instanceof UnsupportedOperationException && !error.message.includes('Async');
  return needsAdvice ? onlyAsynchronous(method, error) : error;
}
