// This folder imports nothing of the package but api.ts, which holds what `jca-ts` exports: it is a user's provider.
import { Exception, ProviderException, UnsupportedOperationException } from '../api.js';

/** The platform's WebCrypto. */
export function subtle(): SubtleCrypto {
  if (typeof crypto !== 'undefined' && crypto?.subtle) return crypto.subtle;
  throw new ProviderException('This runtime has no crypto.subtle. Browsers offer it only on HTTPS and localhost');
}

/** The body of a synchronous method. The facade adds which twin to call. */
export function onlyAsynchronous(): never {
  throw new UnsupportedOperationException('WebCrypto is asynchronous');
}

/** Gives the result of `work`, or turns WebCrypto's refusal into Java's exception. */
export async function orElse<Result>(work: Promise<Result>, failure: (cause: Error) => Exception): Promise<Result> {
  try {
    return await work;
  } catch (cause) {
    throw cause instanceof Exception ? cause : failure(cause as Error);
  }
}

/** Tries each choice in turn, and fails as the first did. */
export async function firstThatWorks<Choice, Result>(
  choices: readonly Choice[],
  attempt: (choice: Choice) => Promise<Result>,
): Promise<Result> {
  let failure: unknown;
  for (const choice of choices) {
    try {
      return await attempt(choice);
    } catch (error) {
      failure ??= error;
    }
  }
  throw failure;
}
