import type { Key } from '../key/key.js';
import { IllegalStateException } from '../lang/exceptions.js';
import { InvalidKeyException } from '../lang/security-exceptions.js';
import { BrokenContract, settled } from '../spi/results.js';
import type { Provider, Service } from './provider.js';

/** A service that may answer a request, and how to make its SPI ready for it. */
export interface Candidate<Spi> {
  readonly service: Service;
  create(): Spi;
}

/**
 * A facade's one way to its SPI. As in Java the choice among providers stays open until a key arrives, or until the SPI
 * is needed without one. While an asynchronous call is pending, nothing else gets through.
 */
export class ServiceChoice<Spi> {
  #spi: Spi;
  #provider: Provider | null;
  /** While the choice is open: the candidates, of which the first made `#spi`. */
  #open: readonly Candidate<Spi>[] | undefined;
  #isPending = false;
  /** A `destroy` that came while a call was pending. */
  #deferred: ((spi: Spi) => void) | undefined;

  /** A choice that is already made. */
  constructor(spi: Spi, provider: Provider | null) {
    this.#spi = spi;
    this.#provider = provider;
  }

  /**
   * Starts from the first of `candidates` that can be made, or throws why the first cannot.
   * @param named the provider that the caller named, which leaves nothing to choose
   */
  static among<Spi>(candidates: readonly Candidate<Spi>[], named: Provider | string | undefined): ServiceChoice<Spi> {
    let failure: unknown;
    for (let i = 0; i < candidates.length; i++) {
      try {
        const choice = new ServiceChoice(candidates[i].create(), candidates[i].service.getProvider());
        if (named === undefined) choice.#open = i === 0 ? candidates : candidates.slice(i);
        return choice;
      } catch (error) {
        failure = firstRefusal(failure, error);
      }
    }
    throw failure;
  }

  /** The SPI. Asking settles the choice. */
  get spi(): Spi {
    this.checkIdle();
    this.#open = undefined;
    return this.#spi;
  }

  /** The SPI's provider, which is null only for an SPI made outside the registry. Asking settles the choice. */
  get provider(): Provider {
    this.checkIdle();
    this.#open = undefined;
    return this.#provider as Provider;
  }

  /** Throws while an asynchronous call is pending. */
  checkIdle(): void {
    if (this.#isPending) {
      throw new IllegalStateException(
        'An asynchronous call on this object is pending. Await it, or use another object',
      );
    }
  }

  /**
   * Runs `use` on the SPI, and refuses a promise for its result. While the choice is open, it settles on the first
   * provider that does not throw.
   * @param staysOpen whether a later call may move on to the providers after that one, as Java's key factories do
   */
  select<Result>(key: Key | null, use: (spi: Spi) => Result, staysOpen = false): Result {
    this.checkIdle();
    const open = this.#open;
    if (!open) return settled(use(this.#spi));
    let failure: unknown;
    for (const candidate of open) {
      const spi = this.#spiOf(candidate, open, key);
      if (!spi) continue;
      try {
        const result = settled(use(spi));
        this.#settleOn(candidate, spi, staysOpen ? open : undefined);
        return result;
      } catch (error) {
        failure = firstRefusal(failure, error);
      }
    }
    throw failure ?? noTaker(key?.getFormat());
  }

  /**
   * Runs an asynchronous call, whose `use` starts at once. While the choice is open it moves on from a provider that
   * rejects, as `select` does.
   */
  async whilePending<Result>(use: (spi: Spi) => Promise<Result>, staysOpen = false): Promise<Result> {
    this.checkIdle();
    this.#isPending = true;
    try {
      const result = await (this.#open ? this.#firstToResolve(this.#open, use) : use(this.#spi));
      if (!staysOpen) this.#open = undefined;
      if (!this.#deferred) return result;
      if (result instanceof Uint8Array) result.fill(0);
      throw new IllegalStateException('This object was destroyed while the call was pending');
    } finally {
      this.#isPending = false;
      this.#deferred?.(this.#spi);
    }
  }

  /** Wipes the SPI. If it is at work, that waits until it has finished, and the pending call rejects. */
  destroy(wipe: (spi: Spi) => void): void {
    if (this.#isPending) this.#deferred = wipe;
    else wipe(this.spi);
  }

  async #firstToResolve<Result>(open: readonly Candidate<Spi>[], use: (spi: Spi) => Promise<Result>): Promise<Result> {
    let failure: unknown;
    for (const candidate of open) {
      const spi = this.#spiOf(candidate, open, null);
      if (!spi) continue;
      try {
        const result = await use(spi);
        this.#settleOn(candidate, spi, open);
        return result;
      } catch (error) {
        failure = firstRefusal(failure, error);
      }
    }
    throw failure;
  }

  #spiOf(candidate: Candidate<Spi>, open: readonly Candidate<Spi>[], key: Key | null): Spi | undefined {
    if (key && !candidate.service.supportsParameter(key)) return undefined;
    try {
      return candidate === open[0] ? this.#spi : candidate.create();
    } catch (error) {
      if (error instanceof BrokenContract) throw error;
      // If a later provider lacks the mode or padding, that must not replace an earlier one's refusal of the key.
      return undefined;
    }
  }

  #settleOn(candidate: Candidate<Spi>, spi: Spi, stillOpen: readonly Candidate<Spi>[] | undefined): void {
    this.#spi = spi;
    this.#provider = candidate.service.getProvider();
    this.#open = stillOpen?.slice(stillOpen.indexOf(candidate));
  }
}

function noTaker(format: string | null | undefined): InvalidKeyException {
  return new InvalidKeyException(
    format
      ? `No installed provider takes a key in the format ${format}`
      : 'The key has no encoding, and the provider that holds it is not installed or lacks this algorithm',
  );
}

/** The first refusal is the one to report, if no later provider takes the job. */
function firstRefusal(earlier: unknown, error: unknown): unknown {
  if (error instanceof BrokenContract) throw error;
  return earlier ?? error;
}
