// The key that a sender makes for one message, and how it is written and read.
import { fieldSize } from '../../format/key/ec/curves.js';
import { type InputStream, asInputStream } from '../../io/input-stream.js';
import { type Bytes, asBytes, hasMethod, wrongType } from '../../lang/arguments.js';
import { concat, copyOf } from '../../lang/bytes.js';
import { EOFException, IOException } from '../../lang/exceptions.js';
import type { AsymmetricKeyParameter } from '../asymmetric-key-parameter.js';
import { type ECDomainParameters, asDomain } from '../ec/domain.js';
import { type AsymmetricCipherKeyPair, ECPublicKeyParameters } from '../ec/key-parameters.js';

/** Writes a public key, such as `{ getEncoded: (key) => key.getQ().getEncoded(false) }`. */
export interface KeyEncoder {
  /** The key's bytes. */
  getEncoded(publicKey: AsymmetricKeyParameter): Bytes;
}

/** Reads what a `KeyEncoder` wrote. */
export interface KeyParser {
  /** Reads one public key, and not a byte more. */
  readKey(stream: InputStream): AsymmetricKeyParameter;
}

/** The keys of one message. */
export interface EphemeralKeyPair {
  /** Both keys. */
  getKeyPair(): AsymmetricCipherKeyPair;
  /** What goes before the ciphertext. */
  getEncodedPublicKey(): Uint8Array<ArrayBuffer>;
}

/** @inline */
type PairGenerator = { generateKeyPair(): AsymmetricCipherKeyPair };

/** Gives an `IESEngine` a fresh key pair for each message. */
export class EphemeralKeyPairGenerator {
  readonly #generator: PairGenerator;
  readonly #encoder: KeyEncoder;

  /** `generator`, such as an `ECKeyPairGenerator`, must be initialised. */
  constructor(generator: PairGenerator, encoder: KeyEncoder) {
    if (!hasMethod<PairGenerator>(generator, 'generateKeyPair')) {
      throw wrongType('generator', 'a generator such as ECKeyPairGenerator', generator);
    }
    if (!hasMethod<KeyEncoder>(encoder, 'getEncoded')) throw wrongType('encoder', 'a KeyEncoder', encoder);
    this.#generator = generator;
    this.#encoder = encoder;
  }

  /** A new pair. */
  generate(): EphemeralKeyPair {
    const pair = this.#generator.generateKeyPair();
    return {
      getKeyPair: () => pair,
      getEncodedPublicKey: () => copyOf(asBytes(this.#encoder.getEncoded(pair.getPublic()), 'The encoded key')),
    };
  }
}

/** By a point's first byte, how many coordinates follow (SEC 1, section 2.3.4, and X9.62's hybrid form). */
const COORDINATES: Partial<Record<number, number>> = { 2: 1, 3: 1, 4: 2, 6: 2, 7: 2 };

/** Reads the point at the start of an ECIES message, compressed or not. */
export class ECIESPublicKeyParser implements KeyParser {
  readonly #domain: ECDomainParameters;

  /** Takes the recipient's curve. */
  constructor(parameters: ECDomainParameters) {
    this.#domain = asDomain(parameters);
  }

  /** Throws `IOException` for what is no point's encoding, and `IllegalArgumentException` for one off the curve. */
  readKey(stream: InputStream): ECPublicKeyParameters {
    const form = asInputStream(stream).read();
    const size = (COORDINATES[form] ?? 0) * fieldSize(this.#domain.group());
    if (size === 0) throw new IOException("The data does not start with the sender's point");
    const coordinates = stream.readNBytes(size);
    if (coordinates.length < size) throw new EOFException("The sender's point is cut short");
    const point = this.#domain.getCurve().decodePoint(concat(Uint8Array.of(form), coordinates));
    return new ECPublicKeyParameters(point, this.#domain);
  }
}
