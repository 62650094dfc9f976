// What `identify` is given.
import type { Spelling } from '../spellings.js';

/** A message and a secret, and where each came from. */
export interface Sample {
  /** The value of `--in`. */
  readonly file: string | undefined;
  readonly saved: Uint8Array;
  readonly format: Spelling | 'raw';
  /** Whether the message stands in Jasypt's `ENC(…)`. */
  readonly isInEnc: boolean;
  /** The bytes that it spells. */
  readonly message: Uint8Array;
  readonly secret: Uint8Array;
  readonly secretFrom: 'env' | 'file';
  /** The name of the variable or the file. */
  readonly secretName: string;
  /** The value of `--java`. */
  readonly java: string | undefined;
}
