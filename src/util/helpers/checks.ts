// The checks of arguments that Apache, Guava and Spring offer.
import { IllegalArgumentException, IllegalStateException, NullPointerException } from '../../lang/exceptions.js';
import type { Failure } from '../../lang/failures.js';
import { format } from '../lang/format.js';
import { stringOf } from '../lang/objects.js';
import type { CharSequence } from '../lang/strings.js';
import { StringUtils } from './string-utils.js';

function validate(isValid: boolean, Failure: Failure, template: string, values: unknown[]): void {
  if (!isValid) throw new Failure(format(template, ...values));
}

/** Apache Commons Lang 3's `Validate`. A message is a template for `format`. */
export const Validate = {
  /** Throws `IllegalArgumentException` unless the condition holds. */
  isTrue(condition: boolean, message = 'The validated expression is false', ...values: unknown[]): void {
    validate(condition, IllegalArgumentException, message, values);
  },
  /** Throws `IllegalStateException` unless the condition holds. */
  validState(condition: boolean, message = 'The validated state is false', ...values: unknown[]): void {
    validate(condition, IllegalStateException, message, values);
  },
  /** Gives the value, or throws `NullPointerException`. */
  notNull<T>(value: T | null, message = 'The validated object is null', ...values: unknown[]): T {
    validate(value != null, NullPointerException, message, values);
    return value!;
  },
  /** Gives the text. It throws `NullPointerException` for null, and `IllegalArgumentException` if it is empty. */
  notEmpty<T extends CharSequence>(
    text: T | null,
    message = 'The validated character sequence is empty',
    ...values: unknown[]
  ): T {
    Validate.isTrue(StringUtils.isNotEmpty(Validate.notNull(text, message, ...values)), message, ...values);
    return text!;
  },
  /** The same as `notEmpty`, but white space is refused too. */
  notBlank<T extends CharSequence>(
    text: T | null,
    message = 'The validated character sequence is blank',
    ...values: unknown[]
  ): T {
    Validate.isTrue(StringUtils.isNotBlank(Validate.notNull(text, message, ...values)), message, ...values);
    return text!;
  },
};

/** Guava puts a value in the place of each `%s`, and lists those that are left in brackets. */
function check(holds: boolean, Failure: new (message?: string) => Error, [template, ...values]: unknown[]): void {
  if (holds) return;
  if (template === undefined) throw new Failure();
  const text = stringOf(template).replace(/%s/g, (place) => (values.length > 0 ? stringOf(values.shift()) : place));
  throw new Failure(values.length > 0 ? `${text} [${values.map(stringOf).join(', ')}]` : text);
}

/** Guava's `Preconditions`, which also stands for Spring's `Assert`. A message may be followed by a value for each `%s`. */
export const Preconditions = {
  /** Throws `IllegalArgumentException` unless the condition holds. */
  checkArgument: (condition: boolean, ...message: unknown[]): void =>
    check(condition, IllegalArgumentException, message),
  /** Throws `IllegalStateException` unless the condition holds. */
  checkState: (condition: boolean, ...message: unknown[]): void => check(condition, IllegalStateException, message),
  /** Gives the value, or throws `NullPointerException`. */
  checkNotNull<T>(value: T | null, ...message: unknown[]): T {
    check(value != null, NullPointerException, message);
    return value!;
  },
};
