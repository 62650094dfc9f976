// The contract of every back end for ciphers: it starts a message, takes its pieces, and ends it. Nothing here checks
// its arguments: the public entry above did. Input and output are the very same range or do not overlap.
import { copyBytes, rangesEqual } from '../lang/bytes.js';
import { IllegalStateException } from '../lang/exceptions.js';

/** The classic modes (SP 800-38A). CFB and OFB feed back whole blocks. `Stream` is a stream cipher by itself. */
export type ClassicMode = 'ECB' | 'CBC' | 'CFB' | 'CFB8' | 'OFB' | 'CTR' | 'Stream';

/** All that starts a message, besides the cipher and its key. */
export interface MessageSetup {
  readonly mode: ClassicMode;
  readonly encrypting: boolean;
  /**
   * The IV, which the message keeps up to date in place, so that any back end can go on from it: the last ciphertext
   * for CBC and CFB, the last keystream for OFB, and for CTR the next counter, which wraps at the block size.
   */
  readonly iv: Uint8Array;
}

/** The same for an authenticated message. Its nonce is left as it is, and the message stays where it started. */
export interface AeadMessageSetup extends Omit<MessageSetup, 'mode'> {
  readonly mode: 'GCM' | 'CCM' | 'OCB' | 'Poly1305';
  readonly tagLength: number;
}

export type AnySetup = MessageSetup | AeadMessageSetup;

/** Turns each piece into as many bytes. */
export interface PieceTransformer {
  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void;
  /**
   * `transform` into a plain array that owns its buffer, where the back end allocates its result anyway and so saves a
   * copy. Otherwise it gives nothing, and takes nothing.
   */
  produce?(input: Uint8Array, from: number, length: number): Uint8Array | undefined;
}

/** One message under one key and IV, in one direction. It takes whole steps of its mode, and holds nothing back. */
export interface Message extends PieceTransformer {
  /** Whether it runs on the platform, whose CTR and stream ciphers also take pieces of any size. */
  readonly isNative?: boolean;
  /** Ends the message, and overwrites whatever it holds besides the IV. */
  wipe?(): void;
}

/** An authenticated message. Only its last piece may end inside a block. */
export interface AeadMessage extends Message {
  /** Authenticates associated data, which only OCB takes after data. The back ends of GCM and CCM take one piece. */
  addAad(input: Uint8Array, offset: number, length: number): void;
  /** Ends an encryption: writes the tag and wipes the state. */
  seal(output: Uint8Array, offset: number): void;
  /** Ends a decryption: compares the tag with no early exit and wipes the state. */
  verify(tag: Uint8Array, offset: number): boolean;
  wipe(): void;
}

/** What the platform has set up for a key object, and keeps for all the ciphers that get that object. */
export interface KeptContexts {
  /** The object's own bytes, to be read only. */
  readonly key: Uint8Array;
  /** Gives a message for the next piece alone, if that gains. With that piece, the whole has `length` bytes so far. */
  forPiece(cipher: string, setup: MessageSetup, length: number): Message | undefined;
  /** Ends every context, and opens no more. */
  wipe(): void;
}

/** The output of a whole message that runs off the thread. Without one nothing has happened, and the caller runs it. */
export type WholeMessage = Promise<Uint8Array | undefined> | undefined;

/** What a back end starts for a setup. */
export type MessageFor<Setup> = Setup extends AeadMessageSetup ? AeadMessage : Message;

/** An authenticated message whose tag is the start of a block that it computes. */
export abstract class TaggedMessage implements AeadMessage {
  readonly #tagLength: number;

  constructor(tagLength: number) {
    this.#tagLength = tagLength;
  }

  abstract addAad(input: Uint8Array, offset: number, length: number): void;
  abstract transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void;
  abstract wipe(): void;

  /** The whole tag, at the start of an array that `wipe` overwrites. */
  protected abstract tag(): Uint8Array;

  seal(output: Uint8Array, offset: number): void {
    copyBytes(this.tag(), 0, output, offset, this.#tagLength);
    this.wipe();
  }

  verify(tag: Uint8Array, offset: number): boolean {
    const matches = rangesEqual(this.tag(), 0, tag, offset, this.#tagLength);
    this.wipe();
    return matches;
  }
}

/** Transforms a piece into `output`, or without one into a new array. Gives the array. */
export function transformPiece(
  transformer: PieceTransformer,
  input: Uint8Array,
  from: number,
  output: Uint8Array | undefined,
  to: number,
  length: number,
): Uint8Array {
  const produced = !output && transformer.produce?.(input, from, length);
  if (produced) return produced;
  output ??= new Uint8Array(length);
  transformer.transform(input, from, output, to, length);
  return output;
}

/** Any more data, and a counter of 32 bits would come round to the block that keys the tag. */
export const MAX_GCM_LENGTH: number = 2 ** 36 - 32;
export const MAX_POLY1305_LENGTH: number = 2 ** 38 - 64;

/** Gives the length of a message so far, unless it is over the limit. */
export function withinLimit(length: number, limit: number): number {
  if (length <= limit) return length;
  const gibibytes = Math.ceil(limit / 2 ** 30);
  throw new IllegalStateException(`One nonce serves just under ${gibibytes} GiB. Split the data into messages`);
}
