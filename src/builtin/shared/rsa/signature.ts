import { type SubtleRsaScheme, subtleSignature } from '../../../backend/subtle/rsa.js';
import type { RsaKey } from '../../../engine/rsa/rsa-key.js';
import type { SignatureEncoding } from '../../../engine/rsa/signature-encodings.js';
import type { Key } from '../../../key/key.js';
import type { PSSParameterSpec } from '../../../key/rsa/padding-specs.js';
import { ByteAccumulator } from '../../../lang/byte-accumulator.js';
import { IllegalStateException } from '../../../lang/exceptions.js';
import { type Failure, recast } from '../../../lang/failures.js';
import { InvalidKeyException, SignatureException } from '../../../lang/security-exceptions.js';
import { type SecureRandom, isPlatformSource } from '../../../service/secure-random.js';
import { SignatureSpi } from '../../../spi/signature-spi.js';
import type { SignedMessage } from '../digest/signed-message.js';
import type { RsaKeyPolicy } from './key-policy.js';
import { ownRsaKey } from './key-rules.js';

/** The points on which providers' signatures differ. */
export interface SignatureRules {
  readonly keys: RsaKeyPolicy;
  /** What `initSign` and `initVerify` throw for a key too short for the encoding. Otherwise only `sign` throws. */
  readonly ShortKeyFailure?: Failure;
  /** What PKCS#1 v1.5 throws for parameters other than null. Otherwise it has no `setParameter` at all. */
  readonly ParameterFailure?: Failure;
  /** Whether the parameters in an RSASSA-PSS key restrict its use. */
  readonly heedsRestrictions?: boolean;
  /** The sizes for which `verify` throws instead of saying no. */
  refusesSize?(signatureSize: number, keySize: number): boolean;
}

/** An initialised signature. */
export interface Run {
  readonly key: RsaKey;
  readonly message: SignedMessage;
  readonly encoding: SignatureEncoding;
  /** The same encoding, if WebCrypto may have it. */
  readonly scheme?: SubtleRsaScheme;
}

/** WebCrypto signs messages and not hashes, so a signer keeps a message of up to this size beside its hash. */
const LONGEST_KEPT = 65536;

/** What PKCS#1 v1.5 and PSS share. */
export abstract class RsaSignatureSpi extends SignatureSpi {
  protected readonly rules: SignatureRules;
  #random: SecureRandom | undefined;
  /** The message so far, unless it is being verified or has grown too long. */
  #kept: ByteAccumulator | undefined;

  constructor(rules: SignatureRules) {
    super();
    this.rules = rules;
  }

  engineInitVerify(publicKey: Key): void {
    this.#init(publicKey, false);
    this.#keep(false);
  }

  engineInitSign(privateKey: Key, random: SecureRandom): void {
    this.#init(privateKey, true);
    this.#keep(true);
    this.#random = random;
  }

  engineUpdate(input: Uint8Array, offset: number, length: number): void {
    this.run().message.update(input, offset, length);
    if (this.#kept && this.#kept.length + length > LONGEST_KEPT) this.#keep(false);
    this.#kept?.append(input, offset, length);
  }

  engineSign(): Uint8Array {
    const { key, message, encoding } = this.run();
    const messageHash = message.take();
    this.#keep(true);
    if (!encoding.fits(messageHash.length)) {
      throw new SignatureException(
        `A hash of ${messageHash.length} bytes does not suit this signature with a key of ${key.bits} bits`,
      );
    }
    try {
      return key.apply(encoding.encode(messageHash, this.#random!));
    } catch (cause) {
      throw recast(cause, SignatureException, IllegalStateException);
    }
  }

  override async engineSignAsync(): Promise<Uint8Array> {
    const { key, message, scheme } = this.run();
    const kept = this.#kept;
    const isAlike = scheme && kept && (!scheme.saltLength || isPlatformSource(this.#random!));
    const signature = isAlike && (await subtleSignature(key.numbers, scheme, kept.bytes.subarray(0, kept.length)));
    if (!signature || signature.length !== key.size) return this.engineSign();
    message.take();
    this.#keep(true);
    return signature;
  }

  override engineDestroy(): void {
    this.#keep(false);
  }

  engineVerify(signature: Uint8Array): boolean {
    const { key, message, encoding } = this.run();
    const messageHash = message.take();
    if (this.rules.refusesSize?.(signature.length, key.size)) {
      throw new SignatureException(`This key's signatures have ${key.size} bytes, not ${signature.length}`);
    }
    const isPossible = encoding.fits(messageHash.length) && signature.length <= key.size && key.admits(signature);
    return isPossible && encoding.matches(key.apply(signature), messageHash);
  }

  /** Starts afresh with a key, or throws and changes nothing. */
  protected abstract start(key: RsaKey, restriction: PSSParameterSpec | null): void;

  protected abstract run(): Run;

  /** Throws for a key that is too short, if the provider does so before `sign`. */
  protected checkFit({ encoding }: Run, hashSize?: number, Failure = this.rules.ShortKeyFailure): void {
    if (Failure && !encoding.fits(hashSize))
      throw new Failure('The key is too short for this signature. Use a longer key, or a shorter digest or salt');
  }

  /** Wipes what was kept, and keeps the next message or not. */
  #keep(isKept: boolean): void {
    this.#kept?.clear();
    this.#kept = isKept ? new ByteAccumulator(LONGEST_KEPT) : undefined;
  }

  #init(given: Key, signing: boolean): void {
    const key = ownRsaKey(given, this.rules.keys);
    if (key.rsaKey().numbers.isPrivate !== signing) {
      throw new InvalidKeyException('initSign takes the private key, and initVerify the public key');
    }
    this.start(key.rsaKey(), this.rules.heedsRestrictions ? key.getParams() : null);
  }
}
