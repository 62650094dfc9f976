/** The checked arguments of a call that ends a message, which a facade's method shares with its asynchronous twin. */
export interface Ending {
  /** The last piece of the message, if the call brings one. */
  readonly input?: Uint8Array;
  /** Writes the result where the caller asked for it, and gives what the call returns. Absent if that is the array. */
  readonly deliver?: (result: Uint8Array) => number | undefined;
}

/** What the call returns. */
export function returned({ deliver }: Ending, result: Uint8Array): Uint8Array | number | undefined {
  if (!deliver) return result;
  try {
    return deliver(result);
  } finally {
    result.fill(0);
  }
}
