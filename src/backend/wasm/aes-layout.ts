// The memory of the AES and GHASH kernel, for both sides of it. The regions adjoin, so that one fill wipes them all.

/** The mode's block of state, or the hash. Below it lie only tables that are the same for every key. */
export const STATE = 4096;
/** The key, which AES expands in place. */
export const KEY = STATE + 16;
/** Blocks on their way through the rounds, or the multiples of the hash key. */
export const WORK = KEY + 240;
export const WORK_LENGTH = 512;
/** Half as much again, for the middle of the S-box. */
export const NORMS = WORK + WORK_LENGTH;
/** The input, replaced by the output. */
export const DATA = NORMS + WORK_LENGTH / 2;
export const DATA_LENGTH = 16 * 1024;
