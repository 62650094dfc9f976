// OpenSSL contexts that live as long as a key object, since setting one up takes most of a short message's time.
import { copyBytes, xorBytes } from '../../lang/bytes.js';
import { lazy } from '../../lang/lazy.js';
import { prefixesOf } from '../../lang/scratch.js';
import { chooses } from '../choice.js';
import type { KeptContexts, Message, MessageSetup } from '../message.js';
import { nativeMessage } from './ciphers.js';
import { discard } from './discard.js';

/** A longer message repays a context of its own, which needs no copy of the input. */
const LONGEST_MESSAGE = 16 * 1024;

/** OpenSSL reads a copy of each piece. We may change that, and no other thread can. */
const staging = /* @__PURE__ */ lazy(() => prefixesOf(new Uint8Array(LONGEST_MESSAGE)));

/**
 * One endless, unpadded message of ECB or CBC, in which the pieces of other messages take turns. CBC joins a piece to
 * the last ciphertext that the context saw, so the first block is XORed with that, and with the piece's own IV.
 */
class KeptContext {
  /** False during a call, and so for good after one that threw or was cut off. */
  isInStep = true;
  readonly message: Message;
  /** The endless message's IV, which it keeps up to date. */
  readonly #chain: Uint8Array;
  readonly #mask = new Uint8Array(16);

  constructor(message: Message, chain: Uint8Array) {
    this.message = message;
    this.#chain = chain;
  }

  run({ encrypting, iv }: MessageSetup, input: Uint8Array, from: number, length: number): Uint8Array {
    const chain = this.#chain;
    const mask = this.#mask;
    const piece = staging()(length);
    this.isInStep = false;
    try {
      copyBytes(input, from, piece, 0, length);
      xorBytes(iv, 0, chain, 0, mask, 0, iv.length);
      if (encrypting) xorBytes(mask, 0, piece, 0, piece, 0, iv.length);
      const result = this.message.produce!(piece, 0, length)!;
      if (!encrypting) xorBytes(mask, 0, result, 0, result, 0, iv.length);
      iv.set(chain);
      this.isInStep = true;
      return result;
    } finally {
      piece.fill(0);
    }
  }
}

/** One piece's turn in a kept context. */
class Turn implements Message {
  readonly #context: KeptContext;
  readonly #setup: MessageSetup;

  constructor(context: KeptContext, setup: MessageSetup) {
    this.#context = context;
    this.#setup = setup;
  }

  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    const result = this.produce(input, from, length);
    output.set(result, to);
    discard(result);
  }

  produce(input: Uint8Array, from: number, length: number): Uint8Array {
    return this.#context.run(this.#setup, input, from, length);
  }
}

interface Slot {
  readonly cipher: string;
  readonly mode: MessageSetup['mode'];
  readonly encrypting: boolean;
  /** Missing where OpenSSL lacks or refuses the cipher. */
  context: KeptContext | undefined;
}

class ContextsOfKey implements KeptContexts {
  readonly key: Uint8Array;
  /** Missing once the key is destroyed. */
  #slots: Slot[] | undefined = [];

  constructor(key: Uint8Array) {
    this.key = key;
  }

  forPiece(cipher: string, setup: MessageSetup, length: number): Message | undefined {
    const { mode, encrypting } = setup;
    const slots = this.#slots;
    if (!slots || (mode !== 'CBC' && mode !== 'ECB') || length > LONGEST_MESSAGE || !chooses('native'))
      return undefined;
    let slot = slots.find((each) => each.cipher === cipher && each.mode === mode && each.encrypting === encrypting);
    if (!slot) slots.push((slot = { cipher, mode, encrypting, context: this.#open(cipher, setup) }));
    if (slot.context?.isInStep === false) {
      slot.context.message.wipe?.();
      slot.context = this.#open(cipher, setup);
    }
    return slot.context && new Turn(slot.context, setup);
  }

  wipe(): void {
    for (const { context } of this.#slots ?? []) context?.message.wipe?.();
    this.#slots = undefined;
  }

  #open(cipher: string, setup: MessageSetup): KeptContext | undefined {
    const chain = new Uint8Array(setup.iv.length);
    const message = nativeMessage(cipher, this.key, { ...setup, iv: chain }, Infinity);
    return message && new KeptContext(message, chain);
  }
}

/** Where a key object keeps its contexts, on a platform that has any. It borrows the key. */
export const keptContexts = (key: Uint8Array): KeptContexts | undefined => new ContextsOfKey(key);
