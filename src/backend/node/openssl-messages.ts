// Messages on node:crypto, whatever their cipher. Each keeps its OpenSSL context from the first piece to the end.
import type { CipherCCM, DecipherCCM } from 'node:crypto';
import { MAX_INT } from '../../lang/arguments.js';
import { NO_BYTES, copyOf, xorBytes } from '../../lang/bytes.js';
import { lazy } from '../../lang/lazy.js';
import { prefixesOf } from '../../lang/scratch.js';
import { ProviderException } from '../../lang/security-exceptions.js';
import {
  type AeadMessage,
  type AeadMessageSetup,
  type AnySetup,
  MAX_GCM_LENGTH,
  MAX_POLY1305_LENGTH,
  type Message,
  type MessageSetup,
  withinLimit,
} from '../message.js';
import { discard } from './discard.js';
import { nodeCrypto } from './openssl.js';

/** node:crypto allocates every result. At this size the allocator reuses memory that is still in the cache. */
export const SLICE_LENGTH: number = 64 * 1024;
/** node:crypto refuses 2 GiB in one call. */
export const MAX_CALL_LENGTH: number = 2 ** 30;
/** node:crypto copies each result to trim it, so for a moment it holds a long one twice. */
const LONGEST_PRODUCED = 32 * 1024 * 1024;

type Context = CipherCCM & DecipherCCM;

function viewOf(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  return length === bytes.length ? bytes : new Uint8Array(bytes.buffer, bytes.byteOffset + offset, length);
}

abstract class OpensslMessage<Setup> implements Message {
  readonly isNative = true;
  protected readonly context: Context;
  protected readonly setup: Setup;
  #hasEnded = false;

  constructor(context: Context, setup: Setup) {
    this.context = context;
    this.setup = setup;
  }

  transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    for (let done = 0; done < length; done += SLICE_LENGTH) {
      const result = this.update(input, from + done, Math.min(length - done, SLICE_LENGTH));
      output.set(result, to + done);
      discard(result);
    }
  }

  produce(input: Uint8Array, from: number, length: number): Uint8Array | undefined {
    if (length > LONGEST_PRODUCED) return undefined;
    const result = this.update(input, from, length);
    const { buffer } = result;
    if (buffer.byteLength === length) return new Uint8Array(buffer);
    const copy = copyOf(result);
    discard(result);
    return copy;
  }

  wipe(): void {
    if (!this.#hasEnded) this.end()?.fill(0);
  }

  /** One call of OpenSSL. */
  protected update(input: Uint8Array, from: number, length: number): Uint8Array {
    const result = this.context.update(viewOf(input, from, length));
    if (result.length === length) return result;
    discard(result);
    throw new ProviderException("This runtime's node:crypto held part of a message back");
  }

  /** Makes OpenSSL wipe its state now, and gives its last bytes. Gives nothing for a wrong or missing tag. */
  protected end(): Uint8Array | undefined {
    this.#hasEnded = true;
    try {
      return this.context.final();
    } catch {
      return undefined;
    }
  }
}

/** Moves the `length` bytes that end at `end` into the register from the right. */
function shiftIn(register: Uint8Array, bytes: Uint8Array, end: number, length: number): void {
  const size = register.length;
  const kept = Math.max(size - length, 0);
  for (let i = 0; i < kept; i++) register[i] = register[i + length];
  for (let i = kept; i < size; i++) register[i] = bytes[end - size + i];
}

function advance(counter: Uint8Array, blocks: number): void {
  for (let i = counter.length - 1, carry = blocks; i >= 0 && carry > 0; i--, carry >>>= 8) {
    counter[i] = carry += counter[i];
  }
}

/** OpenSSL does not show where its mode stands, so the IV is kept up to date from what goes in and comes out. */
class ClassicMessage extends OpensslMessage<MessageSetup> {
  /** In CTR, which it has only for blocks of 16 bytes: the keystream that is left of the last block. */
  #unused = 0;

  protected override update(input: Uint8Array, from: number, length: number): Uint8Array {
    const result = super.update(input, from, length);
    const { mode, encrypting, iv } = this.setup;
    const size = iv.length;
    if (mode === 'CTR') {
      const blocks = (length - this.#unused + 15) >> 4;
      this.#unused += 16 * blocks - length;
      advance(iv, blocks);
    } else if (mode === 'OFB') {
      xorBytes(input, from + length - size, result, length - size, iv, 0, size);
    } else if (mode !== 'Stream') {
      shiftIn(iv, encrypting ? result : input, encrypting ? length : from + length, length);
    }
    return result;
  }
}

class AuthenticatedMessage extends OpensslMessage<AeadMessageSetup> implements AeadMessage {
  #length = 0;

  addAad(input: Uint8Array, offset: number, length: number): void {
    for (let done = 0; done < length; done += MAX_INT) {
      this.context.setAAD(viewOf(input, offset + done, Math.min(length - done, MAX_INT)), undefined!);
    }
  }

  override transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    this.#count(length);
    super.transform(input, from, output, to, length);
  }

  override produce(input: Uint8Array, from: number, length: number): Uint8Array | undefined {
    if (length <= LONGEST_PRODUCED) this.#count(length);
    return super.produce(input, from, length);
  }

  seal(output: Uint8Array, offset: number): void {
    this.end();
    output.set(this.context.getAuthTag(), offset);
  }

  verify(tag: Uint8Array, offset: number): boolean {
    this.setTag(tag, offset);
    return this.end() !== undefined;
  }

  protected setTag(tag: Uint8Array, offset: number): void {
    this.context.setAuthTag(copyOf(tag, offset, this.setup.tagLength));
  }

  /** OpenSSL does not stop where ChaCha's counter ends, and for GCM gives no typed error. */
  #count(length: number): void {
    const { mode } = this.setup;
    const limit = mode === 'GCM' ? MAX_GCM_LENGTH : mode === 'Poly1305' ? MAX_POLY1305_LENGTH : Infinity;
    this.#length = withinLimit(this.#length + length, limit);
  }
}

/** OpenSSL's CCM needs the length ahead of the associated data, and the tag ahead of the data, which comes whole. */
class CcmMessage extends AuthenticatedMessage {
  #aad = NO_BYTES;

  override addAad(input: Uint8Array, offset: number, length: number): void {
    this.#aad = copyOf(input, offset, length);
  }

  /** In decryption, the tag follows the data in the same array. */
  override transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    if (!this.setup.encrypting) this.setTag(input, from + length);
    if (this.#aad.length > 0) this.context.setAAD(this.#aad, { plaintextLength: length });
    // It gives nothing if the tag is wrong.
    const result = this.context.update(viewOf(input, from, length));
    output.set(result, to);
    discard(result);
  }

  override produce(): undefined {
    return undefined;
  }

  override verify(): boolean {
    return this.end() !== undefined;
  }
}

/** OpenSSL's OCB gives a last, partial block only at the end. */
class OcbMessage extends AuthenticatedMessage {
  #rest: Uint8Array | undefined;

  override transform(input: Uint8Array, from: number, output: Uint8Array, to: number, length: number): void {
    const whole = length - (length % 16);
    super.transform(input, from, output, to, whole);
    if (whole === length) return;
    this.context.update(viewOf(input, from + whole, length - whole));
    this.#rest = output.subarray(to + whole, to + length);
  }

  override produce(input: Uint8Array, from: number, length: number): Uint8Array | undefined {
    return length % 16 === 0 ? super.produce(input, from, length) : undefined;
  }

  protected override end(): Uint8Array | undefined {
    const last = super.end();
    if (last) this.#rest?.set(last);
    return last?.fill(0);
  }
}

/**
 * Where a key and an IV wait for node:crypto. V8 keeps short arrays on its heap, and moving
 * two of them off it for the call would cost as much as the call.
 */
const staging = /* @__PURE__ */ lazy(() => {
  const all = new Uint8Array(new ArrayBuffer(48));
  return { all, keys: prefixesOf(all), ivs: prefixesOf(all.subarray(32)) };
});

/** Starts a message of the cipher that OpenSSL knows by this name. Throws whatever the runtime throws. */
export function openMessage(name: string, key: Uint8Array, setup: AnySetup): Message {
  const { all, keys, ivs } = staging();
  const { mode, iv } = setup;
  const { createCipheriv, createDecipheriv } = nodeCrypto();
  const create = setup.encrypting ? createCipheriv : createDecipheriv;
  all.set(key);
  all.set(iv, 32);
  try {
    if ('tagLength' in setup) {
      const context = create(name, keys(key.length), ivs(iv.length), { authTagLength: setup.tagLength } as object);
      const Kind = mode === 'CCM' ? CcmMessage : mode === 'OCB' ? OcbMessage : AuthenticatedMessage;
      return new Kind(context as Context, setup);
    }
    const context = create(name, keys(key.length), ivs(iv.length));
    // Only in decryption does padding hold a block back.
    if (!setup.encrypting && (mode === 'ECB' || mode === 'CBC')) context.setAutoPadding(false);
    return new ClassicMessage(context as Context, setup);
  } finally {
    all.fill(0);
  }
}
