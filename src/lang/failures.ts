// Java throws different classes for one fault at different entries, so checks and adapters are told the class.

/** The class of an exception. */
export type Failure = new (message: string, cause?: unknown) => Error;

/** An error of one of these `kinds` as a `Failure` with the same message. Any other stays as it is. */
export function recast(error: unknown, Failure: Failure, ...kinds: Failure[]): unknown {
  return kinds.some((kind) => error instanceof kind) ? new Failure((error as Error).message, error) : error;
}

/** What Java throws in place of some of our errors. A translated `catch` goes by that. */
export const javaFailures: WeakMap<Error, Failure> = /* @__PURE__ */ new WeakMap();

/** Gives `error`, and notes the class that Java throws in its place, if there is one. */
export function inPlaceOf<Ours extends Error>(Java: Failure | false, error: Ours): Ours {
  if (Java) javaFailures.set(error, Java);
  return error;
}
