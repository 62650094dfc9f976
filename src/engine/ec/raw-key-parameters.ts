// The keys of the lightweight API on the curves of RFC 7748 and RFC 8032, which are strings of bytes.
import { edwardsPublicKey } from '../../backend/asymmetric/edwards.js';
import { hasSmallOrder, montgomeryPublicKey, montgomerySecret } from '../../backend/asymmetric/montgomery.js';
import { ED25519, ED448, type RawKey, type Rfc8410Curve, X25519, X448 } from '../../format/key/rfc8410/curves.js';
import { type Bytes, asBytes, checkRange, hasMethod, wrongType } from '../../lang/arguments.js';
import { copyOf, wiping } from '../../lang/bytes.js';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IllegalStateException,
} from '../../lang/exceptions.js';
import { type RandomSource, randomBytes } from '../../lang/random.js';
import { AsymmetricKeyParameter } from '../asymmetric-key-parameter.js';

/** A new private key. BouncyCastle stores those of XDH as RFC 7748, section 5, would use them. */
export function drawRawKey(curve: Rfc8410Curve, random: RandomSource): RawKey {
  const bytes = randomBytes(curve.size, random);
  if (curve === X25519) [bytes[0], bytes[31]] = [bytes[0] & 0xf8, (bytes[31] & 0x7f) | 0x40];
  if (curve === X448) [bytes[0], bytes[55]] = [bytes[0] & 0xfc, bytes[55] | 0x80];
  return { curve, bytes };
}

function keyIn(curve: Rfc8410Curve, source: unknown, offset: number | undefined): RawKey {
  const bytes = asBytes(source, 'key');
  if (offset !== undefined) checkRange(bytes, offset, curve.size, ArrayIndexOutOfBoundsException);
  else if (bytes.length !== curve.size) {
    throw new IllegalArgumentException(`An ${curve.name} key has ${curve.size} bytes, not ${bytes.length}`);
  }
  return { curve, bytes: copyOf(bytes, offset, curve.size) };
}

/** What these keys share. */
export abstract class RawKeyParameters extends AsymmetricKeyParameter {
  readonly #key: RawKey;

  /** @internal */
  protected constructor(isPrivate: boolean, curve: Rfc8410Curve, source: Bytes | RandomSource, offset?: number) {
    super(isPrivate);
    const isDrawn = isPrivate && hasMethod<RandomSource>(source, 'nextBytes');
    this.#key = isDrawn ? drawRawKey(curve, source) : keyIn(curve, source, offset);
  }

  /** A copy of the key. */
  getEncoded(): Uint8Array<ArrayBuffer> {
    return copyOf(this.content().bytes);
  }

  /** Writes the key at `offset`. */
  encode(output: Bytes, offset: number): void {
    const [target, { bytes }] = [asBytes(output, 'output'), this.content()];
    checkRange(target, offset, bytes.length, ArrayIndexOutOfBoundsException);
    target.set(bytes, offset);
  }

  /**
   * The key as back ends take it.
   * @internal
   */
  content(): RawKey {
    this.checkNotDestroyed();
    return this.#key;
  }

  protected wipe(): void {
    if (this.isPrivate()) this.#key.bytes.fill(0);
  }
}

/** The content of an argument that must be this half of a pair on this curve. */
export function rawKeyOf(key: unknown, curve: Rfc8410Curve, isPrivate: boolean): RawKey {
  if (key instanceof RawKeyParameters && key.content().curve === curve && key.isPrivate() === isPrivate) {
    return key.content();
  }
  throw wrongType('The key', `${curve.name}${isPrivate ? 'Private' : 'Public'}KeyParameters`, key);
}

/** Writes the secret of X25519 or X448 at `offset`. */
export function writeSecret(own: RawKey, publicKey: unknown, output: Bytes, offset: number): void {
  const [peer, target] = [rawKeyOf(publicKey, own.curve, false), asBytes(output, 'output')];
  checkRange(target, offset, own.curve.size, ArrayIndexOutOfBoundsException);
  if (hasSmallOrder(peer)) throw new IllegalStateException('The public key has small order, so the secret is zero');
  wiping(montgomerySecret(own, peer).now(), (secret) => target.set(secret, offset));
}

/** The public half of an Ed25519 key pair. */
export class Ed25519PublicKeyParameters extends RawKeyParameters {
  /** The size of the key in bytes. */
  static readonly KEY_SIZE = 32;

  /** Copies the key: the whole array, or from `offset` on. */
  constructor(key: Bytes, offset?: number) {
    super(false, ED25519, key, offset);
  }
}

/** The private half of an Ed25519 key pair. */
export class Ed25519PrivateKeyParameters extends RawKeyParameters {
  /** The size of the key in bytes. */
  static readonly KEY_SIZE = 32;
  /** The size of a signature in bytes. */
  static readonly SIGNATURE_SIZE = 64;

  /** Draws a key from a random source, or copies one: the whole array, or from `offset` on. */
  constructor(source: Bytes | RandomSource, offset?: number) {
    super(true, ED25519, source, offset);
  }

  /** The public half. */
  generatePublicKey(): Ed25519PublicKeyParameters {
    return new Ed25519PublicKeyParameters(edwardsPublicKey(this.content()).now().bytes);
  }
}

/** The public half of an Ed448 key pair. */
export class Ed448PublicKeyParameters extends RawKeyParameters {
  /** The size of the key in bytes. */
  static readonly KEY_SIZE = 57;

  /** Copies the key: the whole array, or from `offset` on. */
  constructor(key: Bytes, offset?: number) {
    super(false, ED448, key, offset);
  }
}

/** The private half of an Ed448 key pair. */
export class Ed448PrivateKeyParameters extends RawKeyParameters {
  /** The size of the key in bytes. */
  static readonly KEY_SIZE = 57;
  /** The size of a signature in bytes. */
  static readonly SIGNATURE_SIZE = 114;

  /** Draws a key from a random source, or copies one: the whole array, or from `offset` on. */
  constructor(source: Bytes | RandomSource, offset?: number) {
    super(true, ED448, source, offset);
  }

  /** The public half. */
  generatePublicKey(): Ed448PublicKeyParameters {
    return new Ed448PublicKeyParameters(edwardsPublicKey(this.content()).now().bytes);
  }
}

/** The public half of an X25519 key pair. */
export class X25519PublicKeyParameters extends RawKeyParameters {
  /** The size of the key in bytes. */
  static readonly KEY_SIZE = 32;

  /** Copies the key: the whole array, or from `offset` on. */
  constructor(key: Bytes, offset?: number) {
    super(false, X25519, key, offset);
  }
}

/** The private half of an X25519 key pair. */
export class X25519PrivateKeyParameters extends RawKeyParameters {
  /** The size of the key in bytes. */
  static readonly KEY_SIZE = 32;
  /** The size of a shared secret in bytes. */
  static readonly SECRET_SIZE = 32;

  /** Draws a key from a random source, or copies one: the whole array, or from `offset` on. */
  constructor(source: Bytes | RandomSource, offset?: number) {
    super(true, X25519, source, offset);
  }

  /** The public half. */
  generatePublicKey(): X25519PublicKeyParameters {
    return new X25519PublicKeyParameters(montgomeryPublicKey(this.content()).now().bytes);
  }

  /** Writes the secret with the other side's key at `offset`. Throws `IllegalStateException` for one of small order. */
  generateSecret(publicKey: X25519PublicKeyParameters, output: Bytes, offset: number): void {
    writeSecret(this.content(), publicKey, output, offset);
  }
}

/** The public half of an X448 key pair. */
export class X448PublicKeyParameters extends RawKeyParameters {
  /** The size of the key in bytes. */
  static readonly KEY_SIZE = 56;

  /** Copies the key: the whole array, or from `offset` on. */
  constructor(key: Bytes, offset?: number) {
    super(false, X448, key, offset);
  }
}

/** The private half of an X448 key pair. */
export class X448PrivateKeyParameters extends RawKeyParameters {
  /** The size of the key in bytes. */
  static readonly KEY_SIZE = 56;
  /** The size of a shared secret in bytes. */
  static readonly SECRET_SIZE = 56;

  /** Draws a key from a random source, or copies one: the whole array, or from `offset` on. */
  constructor(source: Bytes | RandomSource, offset?: number) {
    super(true, X448, source, offset);
  }

  /** The public half. */
  generatePublicKey(): X448PublicKeyParameters {
    return new X448PublicKeyParameters(montgomeryPublicKey(this.content()).now().bytes);
  }

  /** Writes the secret with the other side's key at `offset`. Throws `IllegalStateException` for one of small order. */
  generateSecret(publicKey: X448PublicKeyParameters, output: Bytes, offset: number): void {
    writeSecret(this.content(), publicKey, output, offset);
  }
}
