import { nativeMessage } from '#platform/ciphers';
import { NO_BYTES, bytesEqual } from '../lang/bytes.js';
import { chooses } from './choice.js';
import type { AnySetup, KeptContexts, Message, MessageFor, MessageSetup, PieceTransformer } from './message.js';
import { subtleMessage } from './subtle/ciphers.js';

/** A call into the platform costs as much as this many blocks in our own code, so a shorter piece gains nothing there. */
export const MIN_NATIVE_BLOCKS = 8;

const ENCRYPT_BLOCKS: MessageSetup = { mode: 'ECB', encrypting: true, iv: NO_BYTES };
const DECRYPT_BLOCKS: MessageSetup = { mode: 'ECB', encrypting: false, iv: NO_BYTES };

/** Our own code for a block cipher, under one key and in one direction. `transform` is the bare cipher. */
export interface BlockKernel extends PieceTransformer {
  /** Gives nothing for a mode that it runs no faster than a loop over `transform` would. */
  start(setup: AnySetup): Message | undefined;
  /** Overwrites what the kernel derived from the key. */
  wipe(): void;
}

/** What makes our own code for a cipher. */
export interface KernelSource {
  /** The kernel borrows the key. */
  kernel(key: Uint8Array, isForward: boolean): BlockKernel;
}

/** A block cipher under one key and in one direction. It picks the back end for each job, by platform and size. */
export class KeyedCipher implements PieceTransformer {
  readonly #name: string;
  readonly #key: Uint8Array;
  readonly #isForward: boolean;
  readonly #source: KernelSource;
  /** Made at first need, since the platform may take all the work. */
  #kernel: BlockKernel | undefined;
  /** The bare cipher on the platform, once long pieces have added up to what repays it. */
  #native: Message | undefined;
  #length = 0;
  /** The last message that was retired. */
  #retired: Message | undefined;
  #kept: KeptContexts | undefined;
  /** Whether `#kept` has had no piece yet. */
  #isFresh = true;
  #isWiped = false;

  /** Takes the key's array over. */
  constructor(name: string, key: Uint8Array, isForward: boolean, source: KernelSource) {
    this.#name = name;
    this.#key = key;
    this.#isForward = isForward;
    this.#source = source;
  }

  /**
   * Starts a message on the back end that is the fastest for `length` bytes. Gives nothing if that is the mode's own
   * loop over the bare cipher.
   */
  start<Setup extends AnySetup>(setup: Setup, length: number): MessageFor<Setup> | undefined {
    // Only CBC runs the inverse cipher. A mode over an engine that is keyed the other way is no standard mode.
    if (this.#isForward !== (setup.encrypting || setup.mode !== 'CBC')) return undefined;
    const message = nativeMessage(this.#name, this.#key, setup, length) ?? this.#ownKernel().start(setup);
    return message as MessageFor<Setup> | undefined;
  }

  /** Lets pieces run in the contexts of the object that the key came from, unless a provider has changed the key. */
  share(kept: KeptContexts): void {
    if (bytesEqual(kept.key, this.#key)) this.#kept = kept;
  }

  /**
   * A message for one piece, in a context that the key object keeps. A short piece gains from it only while that
   * spares us our own key schedule, so only the first gets one.
   */
  forPiece(setup: MessageSetup, isLong: boolean, lengthSoFar: number): Message | undefined {
    if (!this.#kept || !(isLong || this.#isFresh) || this.#isForward !== setup.encrypting) return undefined;
    this.#isFresh = false;
    return this.#kept.forPiece(this.#name, setup, lengthSoFar);
  }

  /**
   * Takes a classic message that has had its last piece. Ending it on the platform takes a tenth of a short message's
   * time, and wipes only what this object still holds, so that waits for the next one, or for `wipe`.
   */
  retire(message: Message): void {
    this.#retired?.wipe?.();
    this.#retired = message;
    if (this.#isWiped) message.wipe?.();
  }

  /** Runs a whole message off the thread, if the platform can: see `subtleMessage`. */
  runAsync(setup: AnySetup, input: Uint8Array, aad = NO_BYTES): Promise<Uint8Array | undefined> {
    return subtleMessage(this.#name, this.#key, setup, input, aad);
  }

  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    (this.#nativeFor(length) ?? this.#ownKernel()).transform(input, from, output, to, length);
  }

  produce(input: Uint8Array, from: number, length: number): Uint8Array | undefined {
    return this.#nativeFor(length)?.produce?.(input, from, length);
  }

  /** Overwrites the key and all that came of it. */
  wipe(): void {
    this.#isWiped = true;
    this.#key.fill(0);
    this.#kernel?.wipe();
    this.#native?.wipe?.();
    this.#retired?.wipe?.();
  }

  #ownKernel(): BlockKernel {
    return (this.#kernel ??= this.#source.kernel(this.#key, this.#isForward));
  }

  /** Bare blocks do not depend on each other, so a short piece can always stay in our own code. */
  #nativeFor(length: number): Message | undefined {
    const setup = this.#isForward ? ENCRYPT_BLOCKS : DECRYPT_BLOCKS;
    const isLong = length >= 16 * MIN_NATIVE_BLOCKS;
    const kept = length > 0 && !this.#native && this.forPiece(setup, isLong, length);
    if (kept) return kept;
    if (!chooses('native', isLong)) return undefined;
    return (this.#native ??= nativeMessage(this.#name, this.#key, setup, (this.#length += length)));
  }
}
