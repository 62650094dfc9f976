// The memory of the SHA kernel, for both sides of it. The regions adjoin, so that one fill wipes them all.

/** The three compression functions. The other members of SHA-2 differ only in their IV and size. */
export enum Family {
  Sha1,
  Sha256,
  Sha512,
}

/** Up to sixteen 32-bit words. Below them lie only constants. */
export const STATE = 2048;
/** The states after HMAC's two padded keys. */
export const INNER = STATE + 64;
export const OUTER = INNER + 64;
/** PBKDF2's latest code, padded to a block, and the sum of its codes. */
export const LINK = OUTER + 64;
export const SUM = LINK + 128;
export const SCHEDULE = SUM + 64;
/** The input, with room after it for padding. */
export const DATA = SCHEDULE + 640;
export const DATA_LENGTH = 16 * 1024;
