// BC's keys of EdDSA and XDH. Each goes by the name of its curve, and a private one knows its public half.
import { rawPublicKeyOf } from '../../../engine/ec/key-encodings.js';
import type { RawKey } from '../../../format/key/rfc8410/curves.js';
import { copyOf } from '../../../lang/bytes.js';
import {
  EdwardsPrivateKey,
  EdwardsPublicKey,
  MontgomeryPrivateKey,
  MontgomeryPublicKey,
} from '../../shared/asymmetric/raw-keys.js';
import { type KeyExtras, encodingWith } from './extras.js';

/** The public key of Ed25519 or Ed448 that BC hands out. */
export class BCEdDSAPublicKey extends EdwardsPublicKey {
  /** @internal */
  constructor(key: RawKey) {
    super(key.curve.name, 'X.509', key);
  }

  /** The key's bare bytes. */
  getPointEncoding(): Uint8Array<ArrayBuffer> {
    return copyOf(this.content().bytes);
  }
}

/** The private key of Ed25519 or Ed448 that BC hands out. */
export class BCEdDSAPrivateKey extends EdwardsPrivateKey {
  readonly #extras: KeyExtras;

  /** @internal */
  constructor(key: RawKey, extras: KeyExtras) {
    super(key.curve.name, 'PKCS#8', key);
    this.#extras = extras;
  }

  /** The public half. */
  getPublicKey(): BCEdDSAPublicKey {
    return new BCEdDSAPublicKey(rawPublicKeyOf(this.content()));
  }

  /** The PrivateKeyInfo, with the attributes that it came with, and the public half if it was generated or came with that. */
  override getEncoded(): Uint8Array<ArrayBuffer> {
    return encodingWith(this.#extras, this.content());
  }
}

/** The public key of X25519 or X448 that BC hands out. */
export class BCXDHPublicKey extends MontgomeryPublicKey {
  /** @internal */
  constructor(key: RawKey) {
    super(key.curve.name, 'X.509', key);
  }

  /** The key's bare bytes. */
  getUEncoding(): Uint8Array<ArrayBuffer> {
    return copyOf(this.content().bytes);
  }
}

/** The private key of X25519 or X448 that BC hands out. */
export class BCXDHPrivateKey extends MontgomeryPrivateKey {
  readonly #extras: KeyExtras;

  /** @internal */
  constructor(key: RawKey, extras: KeyExtras) {
    super(key.curve.name, 'PKCS#8', key);
    this.#extras = extras;
  }

  /** The public half. */
  getPublicKey(): BCXDHPublicKey {
    return new BCXDHPublicKey(rawPublicKeyOf(this.content()));
  }

  /** The PrivateKeyInfo, with the attributes that it came with, and the public half if it was generated or came with that. */
  override getEncoded(): Uint8Array<ArrayBuffer> {
    return encodingWith(this.#extras, this.content());
  }
}
