// Apache's and BouncyCastle's helpers answer null with null. These keep that null out of the type of every other call.

/**
 * `Result`, or null where `Argument` is null.
 * @inline
 */
export type NullLike<Argument, Result> = Argument extends null ? null : Result;

/** Gives null for null, and else what `convert` makes of the argument. */
export function unlessNull<Argument, Result>(
  argument: Argument,
  convert: (argument: NonNullable<Argument>) => Result,
): NullLike<Argument, Result> {
  return (argument === null ? null : convert(argument!)) as NullLike<Argument, Result>;
}
