import type { JavaClass } from './class-names.js';
import { UntranslatedError } from './errors.js';
import { Integer } from './integer.js';
import { Long } from './long.js';
import { requireNonNull } from './objects.js';

/** Java's `value.getClass()`. A number is an `Integer`, and a bigint is a `Long`. */
export function getClass(value: unknown): JavaClass {
  if (typeof value === 'number') return Integer;
  if (typeof value === 'bigint') return Long;
  if (Array.isArray(value) || typeof value === 'function') {
    throw new UntranslatedError('The class of a function, or of an array that is not typed, is not known at run time');
  }
  return value instanceof Uint8Array ? Uint8Array : (requireNonNull(value) as object).constructor;
}
