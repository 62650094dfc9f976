// BC's keys of EdDSA and XDH. Each goes by the name of its curve, and a private one knows its public half.
import { rawPublicKeyOf, writeRawKeyPair } from '../../../engine/ec/key-encodings.js';
import type { RawKey } from '../../../format/key/rfc8410/curves.js';
import { copyOf } from '../../../lang/bytes.js';
import {
  EdwardsPrivateKey,
  EdwardsPublicKey,
  MontgomeryPrivateKey,
  MontgomeryPublicKey,
} from '../../shared/asymmetric/raw-keys.js';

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
  readonly #encodesPair: boolean;

  /** @internal */
  constructor(key: RawKey, encodesPair: boolean) {
    super(key.curve.name, 'PKCS#8', key);
    this.#encodesPair = encodesPair;
  }

  /** The public half. */
  getPublicKey(): BCEdDSAPublicKey {
    return new BCEdDSAPublicKey(rawPublicKeyOf(this.content()));
  }

  /** The PrivateKeyInfo, with the public half if the key was generated or came with it. */
  override getEncoded(): Uint8Array<ArrayBuffer> {
    return this.#encodesPair ? writeRawKeyPair(this.content()) : super.getEncoded();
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
  readonly #encodesPair: boolean;

  /** @internal */
  constructor(key: RawKey, encodesPair: boolean) {
    super(key.curve.name, 'PKCS#8', key);
    this.#encodesPair = encodesPair;
  }

  /** The public half. */
  getPublicKey(): BCXDHPublicKey {
    return new BCXDHPublicKey(rawPublicKeyOf(this.content()));
  }

  /** The PrivateKeyInfo, with the public half if the key was generated or came with it. */
  override getEncoded(): Uint8Array<ArrayBuffer> {
    return this.#encodesPair ? writeRawKeyPair(this.content()) : super.getEncoded();
  }
}
