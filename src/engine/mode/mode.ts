import { type KeyedCipher, MIN_NATIVE_BLOCKS } from '../../backend/keyed-cipher.js';
import type { ClassicMode, Message, MessageSetup, PieceTransformer } from '../../backend/message.js';
import { NO_BYTES, copyBytes, copyOf } from '../../lang/bytes.js';
import type { BulkBlockCipher } from '../block-cipher.js';

/** A mode of operation (NIST SP 800-38A) running over a keyed engine. Its methods check nothing. */
export interface Mode extends PieceTransformer {
  /** `transform` takes multiples of this many bytes. */
  readonly unit: number;
  /** The block that the mode remembers between calls, to be read only. */
  readonly state: Uint8Array;
  /** Ends the message, and returns to the IV. In the modes that can be padded, a copy of `state` returns to that point. */
  reset(state?: Uint8Array): void;
}

/** A mode as a loop over any engine's bare cipher. It moves `state` on as a back end moves its IV. */
export type ModeLoop = (
  engine: BulkBlockCipher,
  unit: number,
  state: Uint8Array,
  ...piece: Parameters<Mode['transform']>
) => void;

/** No chaining: each block goes through the engine alone. */
export function ecb(engine: BulkBlockCipher): Mode {
  return {
    unit: engine.getBlockSize(),
    state: NO_BYTES,
    transform: (input, from, output, to, length) => engine.transform(input, from, output, to, length),
    produce: (input, from, length) => engine.produce(input, from, length),
    reset() {},
  };
}

/**
 * A mode whose whole state is one block that starts as the IV. Every back end keeps that block up to date, so a message
 * can start in our own code and move to the platform, where it then stays, once it has grown long enough to repay that.
 */
export class ChainedMode implements Mode {
  readonly unit: number;
  readonly state: Uint8Array;
  readonly #engine: BulkBlockCipher;
  readonly #iv: Uint8Array;
  readonly #setup: MessageSetup | undefined;
  readonly #loop: ModeLoop;
  /** From this length on, a piece gains from the platform. */
  readonly #longPiece: number;
  /** The key that `#message` runs under. */
  #cipher: KeyedCipher | undefined;
  #message: Message | undefined;
  #length = 0;

  /**
   * @param mode what back ends call it, if any may have it
   * @param unit the bytes that one block of the cipher serves
   * @param loop does what no back end does
   */
  constructor(
    engine: BulkBlockCipher,
    mode: ClassicMode | undefined,
    encrypting: boolean,
    iv: Uint8Array,
    unit: number,
    loop: ModeLoop,
  ) {
    this.unit = unit;
    this.state = copyOf(iv);
    this.#engine = engine;
    this.#iv = iv;
    this.#setup = mode && { mode, encrypting, iv: this.state };
    this.#loop = loop;
    this.#longPiece = MIN_NATIVE_BLOCKS * unit;
  }

  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    if (length === 0) return;
    const message = this.messageFor(length);
    if (message) message.transform(input, from, output, to, length);
    else this.#loop(this.#engine, this.unit, this.state, input, from, output, to, length);
    this.#length += length;
  }

  produce(input: Uint8Array, from: number, length: number): Uint8Array | undefined {
    const output = length > 0 ? this.messageFor(length)?.produce?.(input, from, length) : undefined;
    if (output) this.#length += length;
    return output;
  }

  reset(state: Uint8Array = this.#iv): void {
    this.#endMessage();
    copyBytes(state, 0, this.state, 0, state.length);
  }

  /** The back end's message for the next piece, if one takes it. */
  protected messageFor(length: number): Message | undefined {
    const cipher = this.#setup && this.#engine.keyedCipher();
    if (cipher !== this.#cipher) this.#endMessage();
    const isLong = length >= this.#longPiece;
    if (this.#message && (this.#message.isNative || !isLong)) return this.#message;
    this.#cipher = cipher;
    const total = this.#length + length;
    return (
      cipher?.forPiece(this.#setup!, isLong, total) ?? (this.#message = cipher?.start(this.#setup!, isLong ? total : 0))
    );
  }

  #endMessage(): void {
    if (this.#message) this.#cipher!.retire(this.#message);
    this.#message = undefined;
    this.#length = 0;
  }
}
