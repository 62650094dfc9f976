/** The arguments of scrypt, under the names of RFC 7914. */
export interface ScryptInput {
  readonly password: Uint8Array;
  readonly salt: Uint8Array;
  /** The cost: a power of two. */
  readonly N: number;
  /** The block size. */
  readonly r: number;
  /** The parallelism. */
  readonly p: number;
  /** How many bytes to derive. */
  readonly length: number;
}

/** For the libraries, whose own limits would come before ours. */
export const NO_MEMORY_LIMIT = 0xffffffff;
