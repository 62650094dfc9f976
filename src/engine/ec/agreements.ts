// The lightweight API's key agreements on curves. A secret is not uniform: derive keys from it.
import { sharedSecret } from '../../backend/asymmetric/weierstrass.js';
import { type EcPrivate, fieldSize, sameCurve } from '../../format/key/ec/curves.js';
import { type RawKey, type Rfc8410Curve, X25519, X448, copyOfKey } from '../../format/key/rfc8410/curves.js';
import type { Bytes } from '../../lang/arguments.js';
import { fromUnsignedBytes } from '../../lang/bigint.js';
import { wiping } from '../../lang/bytes.js';
import { Destroyable } from '../../lang/destroyable.js';
import { IllegalStateException } from '../../lang/exceptions.js';
import type { CipherParameters } from '../parameters.js';
import { ecPrivateOf, ecPublicOf } from './key-parameters.js';
import { rawKeyOf, writeSecret } from './raw-key-parameters.js';

function ready<Key>(key: Key | undefined): Key {
  if (key) return key;
  throw new IllegalStateException('The agreement has no private key. Call init first');
}

/** ECDH (SEC 1, section 3.3.1). */
export class ECDHBasicAgreement extends Destroyable {
  #key: EcPrivate | undefined;

  /** Sets this side's `ECPrivateKeyParameters`. */
  init(parameters: CipherParameters): void {
    this.checkNotDestroyed();
    this.#key = ecPrivateOf(parameters);
  }

  /** The size of the secret in bytes. */
  getFieldSize(): number {
    this.checkNotDestroyed();
    return fieldSize(ready(this.#key).curve);
  }

  /**
   * The secret with the other side's `ECPublicKeyParameters`. Keep its leading zeros when you make bytes of it:
   * `BigIntegers.asUnsignedByteArray(agreement.getFieldSize(), secret)`.
   * @throws IllegalStateException for a key on another curve
   */
  calculateAgreement(publicKey: CipherParameters): bigint {
    this.checkNotDestroyed();
    const [own, peer] = [ready(this.#key), ecPublicOf(publicKey)];
    if (!sameCurve(own.curve, peer.curve)) throw new IllegalStateException('The two keys are on different curves');
    return wiping(sharedSecret(own, peer).now(), fromUnsignedBytes);
  }

  protected wipe(): void {
    this.#key = undefined;
  }
}

/** What X25519 and X448 share. */
abstract class MontgomeryAgreement extends Destroyable {
  readonly #curve: Rfc8410Curve;
  #key: RawKey | undefined;

  /** @internal */
  protected constructor(curve: Rfc8410Curve) {
    super();
    this.#curve = curve;
  }

  /** Sets this side's private key. */
  init(parameters: CipherParameters): void {
    this.checkNotDestroyed();
    const key = copyOfKey(rawKeyOf(parameters, this.#curve, true));
    this.wipe();
    this.#key = key;
  }

  /** The size of the secret in bytes. */
  getAgreementSize(): number {
    return this.#curve.size;
  }

  /**
   * Writes the secret with the other side's public key at `offset`.
   * @throws IllegalStateException for a key of small order
   */
  calculateAgreement(publicKey: CipherParameters, output: Bytes, offset: number): void {
    this.checkNotDestroyed();
    writeSecret(ready(this.#key), publicKey, output, offset);
  }

  protected wipe(): void {
    this.#key?.bytes.fill(0);
  }
}

/** X25519 (RFC 7748). */
export class X25519Agreement extends MontgomeryAgreement {
  constructor() {
    super(X25519);
  }
}

/** X448 (RFC 7748). */
export class X448Agreement extends MontgomeryAgreement {
  constructor() {
    super(X448);
  }
}
