import {
  type EdwardsVariant,
  edwardsSign,
  edwardsVerify,
  isEdwardsPoint,
  isEdwardsSignature,
  isSoundEdwardsKey,
} from '../../../backend/asymmetric/edwards.js';
import { type RawKey, copyOfKey } from '../../../format/key/rfc8410/curves.js';
import { EdDSAParameterSpec } from '../../../key/curves/edec-specs.js';
import type { Key } from '../../../key/key.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { ByteAccumulator } from '../../../lang/byte-accumulator.js';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidParameterException,
  SignatureException,
} from '../../../lang/security-exceptions.js';
import { type Job, type Steps, perform, runLater, runNow } from '../../../lang/steps.js';
import { SignatureSpi } from '../../../spi/signature-spi.js';
import { ownPrivateKey, ownPublicKey } from './key-factory.js';
import type { RawKeyRules } from './raw-keys.js';

/** The points on which providers' EdDSA differs. */
export interface EdDsaRules {
  readonly keys: RawKeyRules;
  /** Whether `setParameter` takes an `EdDSAParameterSpec`. */
  readonly takesVariants?: boolean;
  /** Whether `verify` throws for a malformed signature, instead of saying no. */
  readonly refusesMalformed?: boolean;
  /** Whether `initVerify` takes a key that is not on the curve. Such a key, or one of small order, verifies nothing. */
  readonly takesUnsoundKeys?: boolean;
}

/** Ed25519 and Ed448. The message is hashed twice, so it is held whole. */
export class EdDsaSignatureSpi extends SignatureSpi {
  readonly #rules: EdDsaRules;
  readonly #message = new ByteAccumulator();
  #key: RawKey | undefined;
  #variant: EdwardsVariant = {};

  constructor(rules: EdDsaRules) {
    super();
    this.#rules = rules;
  }

  engineInitVerify(publicKey: Key): void {
    const key = ownPublicKey(publicKey, this.#rules.keys).content();
    if (!this.#rules.takesUnsoundKeys && !isSoundEdwardsKey(key) && !isEdwardsPoint(key.curve, key.bytes)) {
      throw new InvalidKeyException('The public key is no point of its curve');
    }
    this.#start(key);
  }

  engineInitSign(privateKey: Key): void {
    this.#start(ownPrivateKey(privateKey, this.#rules.keys).content());
  }

  engineUpdate(input: Uint8Array, offset: number, length: number): void {
    this.#message.append(input, offset, length);
  }

  engineSign(): Uint8Array {
    return runNow(this.#sign());
  }

  override engineSignAsync(): Promise<Uint8Array> {
    return runLater(this.#sign());
  }

  engineVerify(signature: Uint8Array): boolean {
    return runNow(this.#verify(signature));
  }

  override engineVerifyAsync(signature: Uint8Array): Promise<boolean> {
    return runLater(this.#verify(signature));
  }

  override engineSetParameter(params: AlgorithmParameterSpec | null): void {
    if (!this.#rules.takesVariants) return super.engineSetParameter(params);
    if (params === null) return;
    if (!(params instanceof EdDSAParameterSpec)) {
      throw new InvalidAlgorithmParameterException(`EdDSA takes an EdDSAParameterSpec, not ${kindOf(params)}`);
    }
    if (this.#message.length > 0) throw new InvalidParameterException('Call setParameter before update');
    this.#variant = { prehash: params.isPrehash(), context: params.getContext().orElse(undefined) };
  }

  override engineDestroy(): void {
    this.#message.clear();
    this.#key?.bytes.fill(0);
    this.#key = undefined;
  }

  #start(key: RawKey): void {
    this.engineDestroy();
    this.#key = copyOfKey(key);
  }

  #sign(): Steps<Uint8Array> {
    return this.#finish((message) => edwardsSign(this.#key!, message, this.#variant));
  }

  *#verify(signature: Uint8Array): Steps<boolean> {
    const key = this.#key!;
    if (yield* this.#finish((message) => edwardsVerify(key, message, signature, this.#variant))) return true;
    if (!this.#rules.refusesMalformed || isEdwardsSignature(key.curve, signature)) return false;
    const { name, size } = key.curve;
    throw new SignatureException(`An ${name} signature is ${2 * size} bytes: a point, and a number below the order`);
  }

  *#finish<Result>(jobFor: (message: Uint8Array) => Job<Result>): Steps<Result> {
    try {
      return yield* perform(jobFor(this.#message.bytes.subarray(0, this.#message.length)));
    } finally {
      this.#message.clear();
    }
  }
}
