import type { AeadMessage, AeadMessageSetup, PieceTransformer, WholeMessage } from '../../backend/message.js';
import { type Bytes, asBoolean, asByte, asBytes, asInteger, wrongType } from '../../lang/arguments.js';
import { ByteAccumulator } from '../../lang/byte-accumulator.js';
import { NO_BYTES, bytesEqual, clobbers, concat, copyOf, wiping } from '../../lang/bytes.js';
import { Destroyable } from '../../lang/destroyable.js';
import { IllegalArgumentException, IllegalStateException } from '../../lang/exceptions.js';
import { BAD_TAG } from '../../lang/messages.js';
import { BlockBuffer } from '../block-buffer.js';
import { InvalidCipherTextException } from '../exceptions.js';
import { AEADParameters, type CipherParameters, type KeyParameter, ParametersWithIV } from '../parameters.js';
import { checkInput, checkOutput } from '../ranges.js';
import type { AEADCipher } from './aead-cipher.js';

/** Up to this much associated data waits for the data, whose length picks the back end. */
const MAX_WAITING_AAD = 64 * 1024;

/** What tells the modes apart, besides their arithmetic. */
export interface AeadRules {
  /** Output comes in multiples of this many bytes. Without it, the whole message is held until `doFinal`. */
  readonly unit?: number;
  readonly nonceBytes: readonly [least: number, most: number];
  /** Without it, the size that the caller asks for is ignored. */
  readonly tagBits?: readonly [least: number, most: number, step: number];
  readonly defaultTagBits: number;
  /** Whether associated data may follow data. */
  readonly takesLateAad: boolean;
  /** In a mode that refuses to encrypt twice under one key and nonce, the point from which a nonce counts as used. */
  readonly usesNonceAt?: 'init' | 'input';
}

/** What `init` settles. */
export interface AeadSetup {
  readonly encrypting: boolean;
  readonly key: Uint8Array;
  readonly nonce: Uint8Array;
  readonly tagLength: number;
  readonly aad: Uint8Array;
}

/** The same as a back end takes it. */
export function messageSetup(mode: AeadMessageSetup['mode'], setup: AeadSetup): AeadMessageSetup {
  return { mode, encrypting: setup.encrypting, iv: setup.nonce, tagLength: setup.tagLength };
}

function asAeadParameters(parameters: CipherParameters, tagBits: number): AEADParameters {
  if (parameters instanceof AEADParameters) return parameters;
  if (!(parameters instanceof ParametersWithIV)) {
    throw wrongType('parameters', 'AEADParameters or ParametersWithIV', parameters);
  }
  // The constructor checks the key.
  return new AEADParameters(parameters.getParameters() as KeyParameter | null, tagBits, parameters.getIV());
}

/** The base of the authenticated ciphers. It holds back an unfinished block and, in decryption, what may be the tag. */
export abstract class BufferedAead extends Destroyable implements AEADCipher {
  readonly #rules: AeadRules;
  readonly #held: BlockBuffer | ByteAccumulator;
  readonly #aad = new ByteAccumulator();
  #setup: AeadSetup | undefined;
  #message: AeadMessage | undefined;
  #mac: Uint8Array | undefined;
  #stage: 'fresh' | 'aad' | 'data' | 'spent' = 'fresh';

  /** @internal */
  constructor(rules: AeadRules) {
    super();
    this.#rules = rules;
    const { unit } = rules;
    const message: PieceTransformer = {
      transform: (input, from, output, to, length) => this.#message!.transform(input, from, output, to, length),
      produce: (input, from, length) => this.#message!.produce?.(input, from, length),
    };
    this.#held = unit ? new BlockBuffer({ unit, ...message }, 2 * unit) : new ByteAccumulator();
  }

  /** The name, such as `AES/GCM`. */
  abstract getAlgorithmName(): string;

  /**
   * Checks the key and passes it to the engines. Null keeps the last key.
   * @internal
   */
  protected abstract setKey(key: KeyParameter | null, encrypting: boolean): void;

  /**
   * Starts a message. It gets its data in whole units, but for the last piece, and `length` is a hint. In a mode without
   * a unit, it gets all `length` bytes in one piece, and in decryption the tag follows them in the same array.
   * @internal
   */
  protected abstract start(setup: AeadSetup, length: number): AeadMessage;

  /**
   * Runs a whole message off the thread, in a mode where the platform can.
   * @internal
   */
  protected runAsync?(setup: AeadSetup, input: Uint8Array, aad: Uint8Array): WholeMessage;

  /**
   * What `getMac` gives for a tag, which may be changed in place.
   * @internal
   */
  protected macOf(tag: Uint8Array<ArrayBuffer>, _setup: AeadSetup): Uint8Array<ArrayBuffer> {
    return tag;
  }

  /**
   * How many bytes of input are held back.
   * @internal
   */
  get buffered(): number {
    return this.#held.length;
  }

  /** Starts a message, with `AEADParameters` or `ParametersWithIV`. A null key keeps the last one. */
  init(forEncryption: boolean, parameters: CipherParameters): void {
    this.checkNotDestroyed();
    const encrypting = asBoolean(forEncryption, 'forEncryption');
    const { tagBits, defaultTagBits, usesNonceAt } = this.#rules;
    const given = asAeadParameters(parameters, defaultTagBits);
    const nonce = given.getNonce();
    this.#checkSizes(nonce.length, given.getMacSize());
    const last = this.#setup;
    const key = given.getKey()?.getKey() ?? last?.key;
    if (!key) throw new IllegalArgumentException(`The first init of ${this.getAlgorithmName()} needs a key`);
    if (usesNonceAt && encrypting && last && bytesEqual(nonce, last.nonce) && bytesEqual(key, last.key)) {
      throw new IllegalArgumentException(
        `${this.getAlgorithmName()} has just used this key and nonce. Encrypt under a new nonce`,
      );
    }
    this.setKey(given.getKey(), encrypting);
    const tagLength = (tagBits ? given.getMacSize() : defaultTagBits) / 8;
    this.#setup = { encrypting, key: copyOf(key), nonce, tagLength, aad: given.getAssociatedText() ?? NO_BYTES };
    last?.key.fill(0);
    this.#mac = undefined;
    this.#restart(false);
  }

  /** Authenticates one byte of associated data. */
  processAADByte(input: number): void {
    this.processAADBytes(Uint8Array.of(asByte(input, 'input')), 0, 1);
  }

  /** Authenticates a range of associated data. GCM, CCM and OCB also take it after data. */
  processAADBytes(input: Bytes, offset: number, length: number): void {
    const source = asBytes(input, 'input');
    this.#ready();
    checkInput(source, offset, length);
    if (this.#stage === 'data' && !this.#rules.takesLateAad) {
      throw new IllegalStateException(`${this.getAlgorithmName()} takes associated data only ahead of the data`);
    }
    if (this.#stage === 'fresh') this.#stage = 'aad';
    if (this.#rules.unit && this.#aad.length + length > MAX_WAITING_AAD) this.#message ??= this.#begin(Infinity);
    if (this.#message) this.#message.addAad(source, offset, length);
    else this.#aad.append(source, offset, length);
  }

  /** Takes one byte and gives the number of bytes written. */
  processByte(input: number, output: Bytes | null, outputOffset: number): number {
    return this.processBytes(Uint8Array.of(asByte(input, 'input')), 0, 1, output, outputOffset);
  }

  /** Takes a range and gives the number of bytes written. Trust plaintext only once `doFinal` returns. */
  processBytes(input: Bytes, inputOffset: number, length: number, output: Bytes | null, outputOffset: number): number {
    const source = asBytes(input, 'input');
    const target = output === null ? NO_BYTES : asBytes(output, 'output');
    this.#ready();
    checkInput(source, inputOffset, length);
    const count = this.getUpdateOutputSize(length);
    checkOutput(target, outputOffset, count);
    if (count > 0 && clobbers(source, inputOffset, length, target, outputOffset, this.buffered)) {
      wiping(copyOf(source, inputOffset, length), (copy) => this.process(copy, 0, length, target, outputOffset));
    } else {
      this.process(source, inputOffset, length, target, outputOffset);
    }
    return count;
  }

  /**
   * Ends the message and gives the number of bytes written.
   * @throws InvalidCipherTextException if the tag is wrong. This call then leaves no plaintext in `output`
   */
  doFinal(output: Bytes, outputOffset: number): number {
    const target = asBytes(output, 'output');
    this.#ready();
    checkOutput(target, outputOffset, this.getOutputSize(0));
    return this.finish(NO_BYTES, 0, 0, target, outputOffset);
  }

  /** The tag of the last message, or zeros unless it was finished and authentic. */
  getMac(): Uint8Array<ArrayBuffer> {
    this.checkNotDestroyed();
    const setup = this.#setup;
    return setup && this.#mac ? this.macOf(copyOf(this.#mac), setup) : new Uint8Array(setup?.tagLength ?? 0);
  }

  /** How many bytes `processBytes` would write for `length` more. */
  getUpdateOutputSize(length: number): number {
    const available = this.getOutputSize(length) - (this.#setup?.encrypting ? this.#setup.tagLength : 0);
    return available - (available % (this.#rules.unit ?? Infinity));
  }

  /** How many bytes `processBytes` and `doFinal` together would write for `length` more. */
  getOutputSize(length: number): number {
    return this.sizeFor(asInteger(length, 'length') + this.buffered);
  }

  /** Drops the message in progress. To encrypt again, GCM and ChaCha20-Poly1305 then need `init` with a new nonce. */
  reset(): void {
    this.#mac = undefined;
    this.#restart(this.#stage !== 'fresh' || this.#rules.usesNonceAt === 'init');
  }

  /**
   * `processBytes` for checked ranges, where the output overwrites no input that is still to be read.
   * @param expectsMore whether to pick the back end for a long message, however short this piece is
   * @returns `output`, or without one a new array
   * @internal
   */
  process(
    input: Uint8Array,
    offset: number,
    length: number,
    output: Uint8Array | undefined,
    to: number,
    expectsMore = false,
  ): Uint8Array {
    this.#ready();
    const count = this.getUpdateOutputSize(length);
    this.#stage = 'data';
    try {
      if (count > 0) this.#message ??= this.#begin(expectsMore ? Infinity : count);
      if (this.#held instanceof BlockBuffer) return this.#held.release(input, offset, length, count, output, to);
      this.#held.append(input, offset, length);
      return output ?? NO_BYTES;
    } catch (error) {
      // Past a mode's limit, part of the input may be consumed: such a message must never get a tag.
      this.#stage = 'spent';
      throw error;
    }
  }

  /**
   * Throws if `finish` could not hold `length` more bytes, so that no room is made for their output.
   * @internal
   */
  checkLastPiece(length: number): void {
    if (this.#held instanceof ByteAccumulator && this.#held.length > 0) this.#held.checkRoom(length);
  }

  /**
   * `process` and `doFinal` in one. A message that comes whole is not copied.
   * @internal
   */
  finish(input: Uint8Array, offset: number, length: number, output: Uint8Array, outputOffset: number): number {
    this.#ready();
    const held = this.#held;
    let head = 0;
    try {
      if (held.length === 0) return this.endWith(input, offset, length, output, outputOffset);
      head = this.getUpdateOutputSize(length);
      this.process(input, offset, length, output, outputOffset);
      const rest = held instanceof BlockBuffer ? held.held : held.bytes;
      return head + this.endWith(rest, 0, held.length, output, outputOffset + head);
    } catch (error) {
      output.fill(0, outputOffset, outputOffset + head);
      throw error;
    } finally {
      this.#restart(true);
    }
  }

  /**
   * `finish` off the thread, for a message that comes whole.
   * @internal
   */
  async finishAsync(input: Uint8Array): Promise<Uint8Array | undefined> {
    const setup = this.#ready();
    const output = this.#message || this.buffered > 0 ? undefined : await this.runAsync?.(setup, input, this.#allAad());
    if (!output) return undefined;
    const sealed = setup.encrypting ? output : input;
    this.#mac = copyOf(sealed, sealed.length - setup.tagLength);
    this.#restart(true);
    return output;
  }

  /**
   * The size of the output for `length` bytes of input in all.
   * @internal
   */
  protected sizeFor(length: number): number {
    const tagLength = this.#setup?.tagLength ?? 0;
    return this.#setup?.encrypting ? length + tagLength : Math.max(length - tagLength, 0);
  }

  /**
   * Runs the last of a message, and writes or checks its tag. What is held stays as it is.
   * @internal
   */
  protected endWith(input: Uint8Array, from: number, length: number, output: Uint8Array, to: number): number {
    const setup = this.#ready();
    const { encrypting, tagLength } = setup;
    const count = encrypting ? length : length - tagLength;
    this.#mac = undefined;
    if (count < 0) throw new InvalidCipherTextException(`The data is shorter than its tag of ${tagLength} bytes`);
    const message = this.#message ?? this.#begin(count);
    message.transform(input, from, output, to, count);
    this.#message = undefined;
    if (encrypting) {
      message.seal(output, to + count);
    } else if (!message.verify(input, from + count)) {
      output.fill(0, to, to + count);
      throw new InvalidCipherTextException(BAD_TAG);
    }
    this.#mac = encrypting ? copyOf(output, to + count, tagLength) : copyOf(input, from + count, tagLength);
    return this.sizeFor(length);
  }

  protected wipe(): void {
    this.#restart(true);
    this.#setup?.key.fill(0);
  }

  #checkSizes(nonceLength: number, tagBits: number): void {
    const [shortest, longest] = this.#rules.nonceBytes;
    if (nonceLength < shortest || nonceLength > longest) {
      const limit = nonceLength < shortest ? `at least ${shortest}` : `at most ${longest}`;
      throw new IllegalArgumentException(
        `A nonce of ${this.getAlgorithmName()} has ${limit} bytes, not ${nonceLength}`,
      );
    }
    if (!this.#rules.tagBits) return;
    const [least, most, step] = this.#rules.tagBits;
    if (tagBits < least || tagBits > most || tagBits % step !== 0) {
      const sizes = least === most ? `${most} bits` : `${least} to ${most} bits in steps of ${step}`;
      throw new IllegalArgumentException(`A tag of ${this.getAlgorithmName()} has ${sizes}, not ${tagBits}`);
    }
  }

  #ready(): AeadSetup {
    this.checkNotDestroyed();
    if (this.#setup && this.#stage !== 'spent') return this.#setup;
    const advice = this.#setup
      ? 'has ended its message. Call init with a new nonce'
      : 'is not initialised. Call init first';
    throw new IllegalStateException(`${this.getAlgorithmName()} ${advice}`);
  }

  #begin(length: number): AeadMessage {
    const message = this.start(this.#ready(), length);
    const aad = this.#allAad();
    if (aad.length > 0) message.addAad(aad, 0, aad.length);
    return message;
  }

  /** The associated data of `init` and what has waited since, in one piece. */
  #allAad(): Uint8Array {
    const { aad } = this.#ready();
    if (this.#aad.length === 0) return aad;
    const waiting = this.#aad.bytes.subarray(0, this.#aad.length);
    return aad.length === 0 ? waiting : concat(aad, waiting);
  }

  #restart(nonceWasUsed: boolean): void {
    this.#message?.wipe();
    this.#message = undefined;
    this.#held.clear();
    this.#aad.clear();
    this.#stage = nonceWasUsed && this.#rules.usesNonceAt && this.#setup?.encrypting ? 'spent' : 'fresh';
  }
}
