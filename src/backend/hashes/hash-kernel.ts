// What hash kernels promise to digests. Nothing here checks its arguments.

/** A hash in progress. After `finish` it is spent. */
export interface HashState {
  update(input: Uint8Array): void;
  /** Writes the hash, and wipes the state. */
  finish(output: Uint8Array, offset: number): void;
  /** Gives the next bytes of an extendable hash, which then takes no more input and cannot `finish`. */
  squeeze?(output: Uint8Array): void;
  /** Wipes the state of a message that is left unfinished. */
  wipe(): void;
  copy(): HashState;
}

/** The arguments of PBKDF2. There is at least one iteration, and one byte to derive. */
export type Pbkdf2Arguments = [password: Uint8Array, salt: Uint8Array, iterations: number, length: number];

/** One hash function. A kernel that cannot take every message stands in front of one that can. */
export interface HashKernel {
  start(): HashState;
  /** Hashes a whole message of a few kilobytes at most, sooner than `start` could. */
  once(input: Uint8Array, output: Uint8Array, offset: number): void;
  /** A library's PBKDF2 over this hash. It gives nothing where that is refused, or is not the fastest. */
  pbkdf2?(...input: Pbkdf2Arguments): Uint8Array | undefined;
  /** The same on another thread. */
  pbkdf2Later?(...input: Pbkdf2Arguments): Promise<Uint8Array | undefined>;
  /** Does the work of `HMac.chain` under HMAC's two padded keys, and tells whether it did. */
  chain?(innerKey: Uint8Array, outerKey: Uint8Array, link: Uint8Array, sum: Uint8Array, rounds: number): boolean;
}

/** The kernel of a hash that has no quicker way with a whole message. */
export function stateKernel(start: () => HashState): HashKernel {
  return {
    start,
    once(input, output, offset) {
      const state = start();
      state.update(input);
      state.finish(output, offset);
    },
  };
}
