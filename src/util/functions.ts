/** The methods of `java.util.function`'s interfaces, whose instances are plain functions here. */
export const Functions = {
  /** Gives its argument. */
  identity<T>(): (value: T) => T {
    return (value) => value;
  },
  /** Gives the result of `first` to `second`. */
  andThen<Args extends unknown[], Middle, Result>(
    first: (...args: Args) => Middle,
    second: (value: Middle) => Result,
  ): (...args: Args) => Result {
    return (...args) => second(first(...args));
  },
  /** A consumer's `andThen`: gives the same arguments to both. */
  both<Args extends unknown[]>(
    first: (...args: Args) => void,
    second: (...args: Args) => void,
  ): (...args: Args) => void {
    return (...args) => {
      first(...args);
      second(...args);
    };
  },
  /** Passes what fails `test`. */
  not<Args extends unknown[]>(test: (...args: Args) => boolean): (...args: Args) => boolean {
    return (...args) => !test(...args);
  },
  /** Passes what passes both tests. */
  and<Args extends unknown[]>(
    a: (...args: Args) => boolean,
    b: (...args: Args) => boolean,
  ): (...args: Args) => boolean {
    return (...args) => a(...args) && b(...args);
  },
  /** Passes what passes either test. */
  or<Args extends unknown[]>(a: (...args: Args) => boolean, b: (...args: Args) => boolean): (...args: Args) => boolean {
    return (...args) => a(...args) || b(...args);
  },
};
