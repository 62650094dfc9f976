import type { Dss, NativeMessage } from '../../../backend/asymmetric/dss.js';
import {
  type SignatureForm,
  type SignaturePair,
  readSignature,
  writeSignature,
} from '../../../format/key/dss-signature.js';
import type { Key } from '../../../key/key.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { withoutSign } from '../../../lang/bigint.js';
import { wiping } from '../../../lang/bytes.js';
import { IOException } from '../../../lang/exceptions.js';
import type { Failure } from '../../../lang/failures.js';
import { SignatureException } from '../../../lang/security-exceptions.js';
import { type SecureRandom, isPlatformSource } from '../../../service/secure-random.js';
import { SignatureSpi } from '../../../spi/signature-spi.js';
import type { DigestAlgorithm } from '../digest/algorithms.js';
import { SignedMessage } from '../digest/signed-message.js';

/** What a nonce may be made from. */
export interface Signing<Private> {
  readonly key: Private;
  readonly order: bigint;
  readonly random: SecureRandom;
  readonly hash: Uint8Array;
  readonly digest: DigestAlgorithm | undefined;
}

/** The points on which DSA and ECDSA, and providers, differ. */
export interface DssRules<Private, Public> {
  readonly dss: Dss<Private, Public>;
  /** Throws `InvalidKeyException`, also for a value out of range. */
  signingKey(key: Key, digest: DigestAlgorithm | undefined): Private;
  /** Throws `InvalidKeyException`. */
  verifyingKey(key: Key): Public;
  /** The nonces for one signature. */
  nonces(signing: Signing<Private>): () => bigint;
  /** Whether they must be these, even where the caller gave no random source. */
  readonly isDeterministic?: boolean;
  /** Throws `SignatureException`, or gives nothing for a signature that is merely false. */
  read(form: SignatureForm, signature: Uint8Array, order: bigint): SignaturePair | undefined;
  /** Throws for a key that `init` takes, and `sign` and `verify` do not. */
  checkUse?(key: Private | Public): void;
  /** With no digest: throws for a message of this size so far, or in all. */
  checkUnhashed?(size: number, isWhole: boolean): void;
  /** What `setParameter` throws for anything but null. Without this, it is not supported at all. */
  readonly ParameterFailure?: Failure;
}

/** `readSignature`, which throws `SignatureException`. */
export function signaturePair(form: SignatureForm, signature: Uint8Array): SignaturePair {
  try {
    return readSignature(form, signature);
  } catch (cause) {
    if (!(cause instanceof IOException)) throw cause;
    const advice = form === 'der' ? '. For the raw form of JWS and WebCrypto, add inP1363Format to the name' : '';
    throw new SignatureException(`The signature cannot be read. ${cause.message}${advice}`, cause);
  }
}

/** Some signers leave out the leading zero that keeps a number positive. The JDK reads it as positive anyway. */
export function unsignedPair(form: SignatureForm, signature: Uint8Array): SignaturePair {
  const { r, s } = signaturePair(form, signature);
  return { r: withoutSign(r), s: withoutSign(s) };
}

/** `…withDSA` and `…withECDSA`, in either form. */
export class DssSignatureSpi<Private, Public> extends SignatureSpi {
  readonly #rules: DssRules<Private, Public>;
  readonly #digest: DigestAlgorithm | undefined;
  readonly #form: SignatureForm;
  #key: Private | Public | undefined;
  #random: SecureRandom | undefined;
  /** Whether the platform may hash and sign in one call, with a nonce that it draws itself. */
  #mayBeNative = false;
  #message: NativeMessage | SignedMessage | undefined;
  #size = 0;

  /** With no digest, the message is taken for a hash. */
  constructor(rules: DssRules<Private, Public>, digest: DigestAlgorithm | undefined, form: SignatureForm) {
    super();
    this.#rules = rules;
    this.#digest = digest;
    this.#form = form;
  }

  engineInitVerify(publicKey: Key): void {
    this.start(this.#rules.verifyingKey(publicKey));
  }

  engineInitSign(privateKey: Key, random: SecureRandom): void {
    this.start(this.#rules.signingKey(privateKey, this.#digest), random);
  }

  engineUpdate(input: Uint8Array, offset: number, length: number): void {
    if (!this.#digest) this.#rules.checkUnhashed?.(this.#size + length, false);
    (this.#message ??= this.#newMessage()).update(input, offset, length);
    this.#size += length;
  }

  engineSign(): Uint8Array {
    const [rules, key, message] = [this.#rules, this.#key as Private, this.#finish()];
    if (!(message instanceof Uint8Array)) return message.sign(this.#form);
    const order = rules.dss.orderOf(key);
    return wiping(message, (hash) => {
      const nonces = rules.nonces({ key, order, random: this.#random!, hash, digest: this.#digest });
      return writeSignature(this.#form, rules.dss.sign(key, hash, nonces), order);
    });
  }

  engineVerify(signature: Uint8Array): boolean {
    const [{ dss, read }, key, message] = [this.#rules, this.#key as Public, this.#finish()];
    const pair = read(this.#form, signature, dss.orderOf(key));
    return !!pair && (message instanceof Uint8Array ? dss.verify(key, message, pair) : message.verify(pair));
  }

  override engineSetParameter(params: AlgorithmParameterSpec | null): void {
    const { ParameterFailure } = this.#rules;
    if (!ParameterFailure) super.engineSetParameter(params);
    else if (params) throw new ParameterFailure('This signature takes no parameters');
  }

  override engineDestroy(): void {
    if (this.#message instanceof SignedMessage) this.#message.take().fill(0);
    this.#key = this.#message = undefined;
    this.#size = 0;
  }

  /** The key, once there is one. */
  protected get key(): Private | Public | undefined {
    return this.#key;
  }

  /** Starts afresh: to sign, if there is a random source. */
  protected start(key: Private | Public, random?: SecureRandom): void {
    this.engineDestroy();
    this.#key = key;
    this.#random = random;
    this.#mayBeNative = !random || (!this.#rules.isDeterministic && isPlatformSource(random));
  }

  #newMessage(): NativeMessage | SignedMessage {
    const digest = this.#digest;
    return (
      (digest && this.#mayBeNative && this.#rules.dss.startNative?.(this.#key!, digest.name)) ||
      new SignedMessage(digest)
    );
  }

  /** Gives the message's hash, or the message that the platform holds, and is ready for the next. */
  #finish(): NativeMessage | Uint8Array {
    const [message, size] = [this.#message ?? this.#newMessage(), this.#size];
    this.#message = undefined;
    this.#size = 0;
    const finished = message instanceof SignedMessage ? message.take() : message;
    this.#rules.checkUse?.(this.#key!);
    if (!this.#digest) this.#rules.checkUnhashed?.(size, true);
    return finished;
  }
}
