// Memory that is used again. Allocating an array, or even a view of one, costs as much as encrypting a few blocks.

/** Room for a piece of 64 KiB, with what a cipher holds back or adds to it. */
export const SCRATCH_LENGTH: number = 64 * 1024 + 64;

/** Gives a view of the first `length` bytes of an array. */
export type Prefixes = (length: number) => Uint8Array;

const LONGEST_KEPT = 512;

/** The prefixes of `bytes`. It keeps the short ones, and the last long one, since pieces tend to be of one length. */
export function prefixesOf(bytes: Uint8Array): Prefixes {
  const kept = new Array<Uint8Array | undefined>(LONGEST_KEPT + 1);
  return (length) => {
    const slot = Math.min(length, LONGEST_KEPT);
    const view = kept[slot];
    return view?.length === length ? view : (kept[slot] = bytes.subarray(0, length));
  };
}

/** Missing before its first use, and while it is lent: a user's engine may call a cipher in turn. */
let shared: Prefixes | undefined;

/** Lends `length` zeros, and wipes them after. */
export function withScratch<Result>(length: number, use: (scratch: Uint8Array) => Result): Result {
  const prefixes = length > SCRATCH_LENGTH ? undefined : (shared ?? prefixesOf(new Uint8Array(SCRATCH_LENGTH)));
  const scratch = prefixes ? prefixes(length) : new Uint8Array(length);
  if (prefixes) shared = undefined;
  try {
    return use(scratch);
  } finally {
    scratch.fill(0);
    shared = prefixes ?? shared;
  }
}
