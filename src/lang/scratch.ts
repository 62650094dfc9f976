/** Room for a piece of 64 KiB, with what a cipher holds back or adds to it. */
export const SCRATCH_LENGTH: number = 64 * 1024 + 64;

/** Missing before its first use, and while it is lent: a user's engine may call a cipher in turn. */
let shared: Uint8Array | undefined;

/** Lends at least `length` zeros, and wipes that many after. Allocating them would cost more than encrypting them. */
export function withScratch<Result>(length: number, use: (scratch: Uint8Array) => Result): Result {
  const fits = length <= SCRATCH_LENGTH;
  const scratch = (fits && shared) || new Uint8Array(Math.max(length, SCRATCH_LENGTH));
  if (fits) shared = undefined;
  try {
    return use(scratch);
  } finally {
    scratch.fill(0, 0, length);
    if (fits) shared = scratch;
  }
}
