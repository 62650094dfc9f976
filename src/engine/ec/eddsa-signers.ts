import { type EdwardsVariant, edwardsSign, edwardsVerify } from '../../backend/asymmetric/edwards.js';
import { ED25519, ED448, type RawKey, type Rfc8410Curve, copyOfKey } from '../../format/key/rfc8410/curves.js';
import { type Bytes, asBytes } from '../../lang/arguments.js';
import { ByteAccumulator } from '../../lang/byte-accumulator.js';
import { copyOf } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { type CipherParameters, splitRandom } from '../parameters.js';
import { rawKeyOf } from './raw-key-parameters.js';
import { CheckedSigner } from './signer.js';

/** RFC 8032, section 5.2. */
const MAX_CONTEXT_SIZE = 255;

/** What the two signers share. The message is hashed twice, so it is held whole. */
abstract class EdwardsSigner extends CheckedSigner {
  readonly #curve: Rfc8410Curve;
  readonly #variant: EdwardsVariant;
  readonly #message = new ByteAccumulator();
  #key: RawKey | undefined;

  /** @internal */
  protected constructor(curve: Rfc8410Curve, variant: EdwardsVariant) {
    super();
    this.#curve = curve;
    this.#variant = variant;
  }

  protected start(forSigning: boolean, parameters: CipherParameters): void {
    const key = copyOfKey(rawKeyOf(splitRandom(parameters)[0], this.#curve, forSigning));
    this.wipe();
    this.#key = key;
  }

  protected restart(): void {
    this.#message.clear();
  }

  protected absorb(input: Uint8Array, offset: number, length: number): void {
    this.#message.append(input, offset, length);
  }

  protected sign(): Uint8Array<ArrayBuffer> {
    return copyOf(edwardsSign(this.#key!, this.#whole, this.#variant).now());
  }

  protected verify(signature: Uint8Array): boolean {
    return edwardsVerify(this.#key!, this.#whole, signature, this.#variant).now();
  }

  protected wipe(): void {
    this.#key?.bytes.fill(0);
    this.restart();
  }

  get #whole(): Uint8Array {
    return this.#message.bytes.subarray(0, this.#message.length);
  }
}

/** Ed25519 (RFC 8032). No signature holds for a public key of small order. */
export class Ed25519Signer extends EdwardsSigner {
  constructor() {
    super(ED25519, {});
  }
}

/** Ed448 (RFC 8032). No signature holds for a public key of small order. */
export class Ed448Signer extends EdwardsSigner {
  /** The context has at most 255 bytes, and usually none. */
  constructor(context: Bytes) {
    const bytes = asBytes(context, 'context');
    if (bytes.length > MAX_CONTEXT_SIZE) {
      throw new IllegalArgumentException(`context has at most ${MAX_CONTEXT_SIZE} bytes, not ${bytes.length}`);
    }
    super(ED448, { context: copyOf(bytes) });
  }
}
