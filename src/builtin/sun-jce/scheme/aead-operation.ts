import { type AeadMessage, type WholeMessage, transformPiece } from '../../../backend/message.js';
import { BlockBuffer } from '../../../engine/block-buffer.js';
import type { InPlaceFinish } from '../../../io/cipher-pump.js';
import { ByteAccumulator, checkBufferLimit } from '../../../lang/byte-accumulator.js';
import { bytesEqual, copyBytes, copyOf, wipeAll } from '../../../lang/bytes.js';
import { IllegalStateException } from '../../../lang/exceptions.js';
import { type Failure, inPlaceOf } from '../../../lang/failures.js';
import { BAD_TAG } from '../../../lang/messages.js';
import { AEADBadTagException } from '../../../lang/security-exceptions.js';
import type { Provider } from '../../../provider/provider.js';
import { releaseAdvice } from '../../../provider/releases.js';
import type { AlgorithmParameters } from '../../../service/algorithm-parameters.js';
import type { Destination } from '../../shared/cipher/destination.js';
import type { Operation } from '../../shared/cipher/scheme.js';
import { HeldCiphertext, PAGE_LENGTH } from './held-ciphertext.js';

/** That of ChaCha20. */
const LONGEST_BLOCK = 64;

/** The advice for a nonce that is used again. Only ChaCha20 refuses this when decrypting too. */
export function adviceOnReuse(encrypting: boolean): string {
  return encrypting ? 'Call init again with a new one' : `Use a new Cipher. ${releaseAdvice('chaCha20DecryptsAgain')}`;
}

/** A key with the nonce that it last encrypted under. */
export class KeyAndNonce {
  readonly #key: Uint8Array;
  readonly #nonce: Uint8Array;

  /** Shares the key's array with an operation, which is wiped at the same time. */
  constructor(key: Uint8Array, nonce: Uint8Array) {
    this.#key = key;
    this.#nonce = nonce;
  }

  matches(key: Uint8Array, nonce: Uint8Array): boolean {
    return bytesEqual(this.#nonce, nonce) && bytesEqual(this.#key, key);
  }

  /** A copy for the next operation, since this one is about to be wiped. */
  copy(): KeyAndNonce {
    return new KeyAndNonce(copyOf(this.#key), this.#nonce);
  }

  wipe(): void {
    this.#key.fill(0);
  }
}

/** What GCM and ChaCha20-Poly1305 differ in. */
export interface AeadOperationSetup {
  readonly encrypting: boolean;
  readonly nonce: Uint8Array;
  readonly tagLength: number;
  /** `update` releases ciphertext in multiples of this. */
  readonly unit: number;
  /** Whether each message needs its own `init`. */
  readonly isSingleUse: boolean;
  /** What the next `init` must not repeat. */
  readonly used: KeyAndNonce | undefined;
  readonly sizesBuffersExactly: boolean;
  /** What Java throws for input that is shorter than a tag, if not `AEADBadTagException`. */
  shortInputInJava?(intoArray: boolean): Failure | false;
  message(expectedLength: number): AeadMessage;
  runAsync?(input: Uint8Array, aad: Uint8Array): WholeMessage;
  parameters(provider: Provider): AlgorithmParameters | null;
  wipe(): void;
}

/** An authenticated cipher. Decryption holds the whole message, and releases nothing before the tag is checked. */
export class AeadOperation implements Operation {
  readonly iv: Uint8Array;
  readonly used: KeyAndNonce | undefined;
  readonly sizesBuffersExactly: boolean;
  readonly #setup: AeadOperationSetup;
  /** Associated data is held until the data comes, because the data's length decides the back end. */
  readonly #aad = new ByteAccumulator();
  /** A decryption in pieces. */
  #held: HeldCiphertext | undefined;
  /** An encryption in pieces. */
  #running: { message: AeadMessage; buffer: BlockBuffer } | undefined;
  #isSpent = false;

  constructor(setup: AeadOperationSetup) {
    this.iv = setup.nonce;
    this.used = setup.used;
    this.sizesBuffersExactly = setup.sizesBuffersExactly;
    this.#setup = setup;
  }

  get buffered(): number {
    return this.#running?.buffer.length ?? this.#held?.length ?? 0;
  }

  parameters(provider: Provider): AlgorithmParameters | null {
    return this.#setup.parameters(provider);
  }

  outputSize(inputLength: number): number {
    const { encrypting, tagLength } = this.#setup;
    return Math.max(this.buffered + inputLength + (encrypting ? tagLength : -tagLength), 0);
  }

  updateAad(input: Uint8Array, offset: number, length: number): void {
    this.#checkUnspent();
    if (this.#running || this.buffered > 0) {
      throw new IllegalStateException('Associated data must come before the data. Call updateAAD first');
    }
    this.#aad.append(input, offset, length);
  }

  update(input: Uint8Array, offset: number, length: number, to: Destination): void {
    this.#checkUnspent();
    const { encrypting, unit } = this.#setup;
    if (!encrypting) return (this.#held ??= new HeldCiphertext()).append(input, offset, length);
    const total = this.buffered + length;
    const output = to.offer(total - (total % unit));
    if (!this.#running) {
      const message = this.#begin(Infinity);
      const [transform, produce] = [message.transform.bind(message), message.produce?.bind(message)];
      this.#running = { message, buffer: new BlockBuffer({ unit, transform, produce }) };
    }
    // Past the mode's limit, part of the input may be consumed: such a message must never get a tag.
    this.#isSpent = true;
    to.adopt(this.#running.buffer.release(input, offset, length, to.length, output, to.offset));
    this.#isSpent = false;
  }

  finish(input: Uint8Array, offset: number, length: number, to: Destination): void {
    this.#checkUnspent();
    if (this.#held?.length) checkBufferLimit(this.#held.length + length);
    const { encrypting, isSingleUse } = this.#setup;
    const output = encrypting ? to.reserve(this.outputSize(length)) : to.offer(this.outputSize(length));
    this.#isSpent = isSingleUse;
    if (encrypting) this.#seal(input, offset, length, to);
    else this.#open(input, offset, length, to, output);
  }

  inPlaceFinish(): InPlaceFinish | undefined {
    const held = this.#held;
    return held && held.length > PAGE_LENGTH ? () => this.#openInPlace(held) : undefined;
  }

  async finishAsync(input: Uint8Array): Promise<Uint8Array | undefined> {
    if (this.#isSpent || this.#running || this.buffered > 0) return undefined;
    const output = await this.#setup.runAsync?.(input, this.#aad.bytes.subarray(0, this.#aad.length));
    if (!output) return undefined;
    this.#isSpent = this.#setup.isSingleUse;
    this.#aad.clear();
    return output;
  }

  wipe(): void {
    this.#running?.message.wipe();
    this.#running?.buffer.clear();
    this.#held = undefined;
    this.#aad.clear();
    this.used?.wipe();
    this.#setup.wipe();
  }

  #seal(input: Uint8Array, offset: number, length: number, to: Destination): void {
    const count = this.buffered + length;
    const running = this.#running;
    const message = running?.message ?? this.#begin(length);
    this.#running = undefined;
    if (running) running.buffer.release(input, offset, length, count, to.bytes, to.offset);
    else message.transform(input, offset, to.bytes, to.offset, length);
    running?.buffer.clear();
    message.seal(to.bytes, to.offset + count);
  }

  #open(input: Uint8Array, offset: number, length: number, to: Destination, output: Uint8Array | undefined): void {
    const held = this.#held?.length ? this.#held : undefined;
    this.#held = undefined;
    try {
      if ((held?.length ?? 0) + length < this.#setup.tagLength) {
        throw inPlaceOf(this.#setup.shortInputInJava?.(to.isCallers) ?? false, new AEADBadTagException(BAD_TAG));
      }
      const message = this.#begin(to.length);
      // If decrypting in place fails, this restores the caller's ciphertext.
      const overwritten = to.overlapsInput ? copyOf(to.bytes, to.offset, to.length) : undefined;
      if (held && held.length + length > PAGE_LENGTH) {
        if (this.#decryptPages(message, held, input.subarray(offset, offset + length), to)) return;
      } else {
        held?.append(input, offset, length);
        const source = held?.firstPage ?? input;
        const start = held ? 0 : offset;
        to.adopt(transformPiece(message, source, start, output, to.offset, to.length));
        if (message.verify(source, start + to.length)) return;
      }
      if (overwritten) copyBytes(overwritten, 0, to.bytes, to.offset, to.length);
      else to.discard();
      throw new AEADBadTagException(BAD_TAG);
    } finally {
      this.#aad.clear();
    }
  }

  /** Decrypts what is held, and then the last piece from where it lies. Tells whether the tag is right. */
  #decryptPages(message: AeadMessage, held: HeldCiphertext, last: Uint8Array, to: Destination): boolean {
    const { tagLength } = this.#setup;
    // What is held must end with a whole block, unless it ends the message.
    const joined = last.length < LONGEST_BLOCK + tagLength ? last.length : -held.length & (LONGEST_BLOCK - 1);
    held.append(last, 0, joined);
    const rest = last.subarray(joined);
    const tag = rest.length > 0 ? copyOf(rest, rest.length - tagLength) : held.takeLast(tagLength);
    const output = to.reserve(to.length);
    let at = to.offset;
    for (const piece of rest.length > 0 ? [...held.pieces(), rest.subarray(0, -tagLength)] : held.pieces()) {
      message.transform(piece, 0, output, at, piece.length);
      at += piece.length;
    }
    return message.verify(tag, 0);
  }

  #openInPlace(held: HeldCiphertext): Uint8Array[] {
    this.#held = undefined;
    this.#isSpent = this.#setup.isSingleUse;
    const tag = held.takeLast(this.#setup.tagLength);
    const message = this.#begin(held.length);
    const pieces = held.pieces();
    for (const piece of pieces) message.transform(piece, 0, piece, 0, piece.length);
    if (message.verify(tag, 0)) return pieces;
    wipeAll(...pieces);
    throw new AEADBadTagException(BAD_TAG);
  }

  #begin(expectedLength: number): AeadMessage {
    const message = this.#setup.message(expectedLength);
    if (this.#aad.length > 0) message.addAad(this.#aad.bytes, 0, this.#aad.length);
    this.#aad.clear();
    return message;
  }

  #checkUnspent(): void {
    if (this.#isSpent)
      throw new IllegalStateException(`A nonce serves one message. ${adviceOnReuse(this.#setup.encrypting)}`);
  }
}
