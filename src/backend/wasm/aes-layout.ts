// The memory of the AES and GHASH kernel, for both sides of it. The regions adjoin, so that one fill wipes them all.

/** The mode's block of state, the hash, or GCM's tag. Below it lie only tables that are the same for every key. */
export const STATE = 4096 - 32;
/** The rest of a GCM message's state. */
export const GCM_HASH = STATE + 16;
export const NONCE = GCM_HASH + 16;
/** The key, which AES expands in place. */
export const KEY = NONCE + 16;
/** Blocks on their way through the rounds, or with `NORMS` the hash key's table. Its address is a multiple of 256. */
export const WORK = KEY + 240;
export const WORK_LENGTH = 512;
/** Half as much again, for the middle of the S-box. */
export const NORMS = WORK + WORK_LENGTH;
/** The input, replaced by the output. */
export const DATA = NORMS + WORK_LENGTH / 2;
export const DATA_LENGTH = 16 * 1024;
