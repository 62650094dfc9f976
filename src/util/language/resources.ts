import { caught } from '../lang/caught.js';
import type { Throwable } from '../lang/errors.js';
import { addSuppressed } from '../lang/throwables.js';

/**
 * The resources of a Java `try (…)`. With `using`, a failure to close would hide the failure of the body.
 *
 * ```ts
 * const resources = new Resources();
 * try {
 *   const input = resources.add(new CipherInputStream(source, cipher));
 *   return input.readAllBytes();
 * } catch (error) {
 *   throw resources.closeAfter(error);
 * } finally {
 *   resources.close();
 * }
 * ```
 */
export class Resources {
  readonly #open: { close(): unknown }[] = [];

  /**
   * Takes a resource, or null, and gives it back.
   * @typeParam T anything with a `close` method
   */
  add<T extends Record<'close', () => unknown> | null>(resource: T): T {
    if (resource) this.#open.push(resource);
    return resource;
  }

  /** Closes what is still open, the last first. It throws the first failure, which then holds the others as suppressed. */
  close(): void {
    try {
      while (this.#open.length > 0) this.#open.pop()!.close();
    } catch (error) {
      throw this.closeAfter(error);
    }
  }

  /** Closes all after `error`, and gives that with each further failure added to it as suppressed. */
  closeAfter(error: unknown): Throwable {
    const first = caught(error);
    while (this.#open.length > 0) {
      try {
        this.#open.pop()!.close();
      } catch (further) {
        addSuppressed(first, caught(further));
      }
    }
    return first;
  }
}
