// The keys of EdDSA and XDH that the built-in providers hand out, and how they are made.
import { edwardsPublicKey } from '../../../backend/asymmetric/edwards.js';
import { coordinateOf, montgomeryPublicKey } from '../../../backend/asymmetric/montgomery.js';
import {
  ED25519,
  ED448,
  type RawKey,
  type Rfc8410Curve,
  X25519,
  X448,
  fromLittleEndian,
  toLittleEndian,
} from '../../../format/key/rfc8410/curves.js';
import {
  rawKey,
  readRawPrivateKey,
  readRawPublicKey,
  writeRawPrivateKey,
  writeRawPublicKey,
} from '../../../format/key/rfc8410/encodings.js';
import { EdECPrivateKey, EdECPublicKey, XECPrivateKey, XECPublicKey } from '../../../key/curves/edec-keys.js';
import {
  EdECPoint,
  EdECPrivateKeySpec,
  EdECPublicKeySpec,
  XECPrivateKeySpec,
  XECPublicKeySpec,
} from '../../../key/curves/edec-specs.js';
import type { KeySpec } from '../../../key/encoded-key-specs.js';
import { KeyPair } from '../../../key/key-pair.js';
import type { Key } from '../../../key/key.js';
import { NamedParameterSpec } from '../../../key/named-parameter-spec.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { lowBits } from '../../../lang/bigint.js';
import { copyOf, wiping } from '../../../lang/bytes.js';
import type { Failure } from '../../../lang/failures.js';
import { Optional } from '../../../lang/optional.js';
import { InvalidKeyException } from '../../../lang/security-exceptions.js';
import { type Job, type Steps, perform } from '../../../lang/steps.js';
import type { HalfRules, KeyRules } from './key-factory.js';
import { BuiltInKey } from './keys.js';

/** Either half of a pair. One that was read may keep its encoding. */
export abstract class BuiltInRawKey extends BuiltInKey<RawKey & { readonly encoded?: Uint8Array }> {
  /** The name of the curve. */
  getParams(): NamedParameterSpec {
    return new NamedParameterSpec(this.content().curve.name);
  }

  getEncoded(): Uint8Array<ArrayBuffer> {
    const { encoded } = this.content();
    return encoded ? copyOf(encoded) : this.commonEncoding();
  }

  /**
   * Without the public key that may be written beside the private one, which OpenSSL 3.0 cannot read.
   * @internal
   */
  override commonEncoding(): Uint8Array<ArrayBuffer> {
    return (this.getFormat() === 'X.509' ? writeRawPublicKey : writeRawPrivateKey)(this.content());
  }
}

/** A public key of EdDSA. */
export class EdwardsPublicKey extends BuiltInRawKey implements EdECPublicKey {
  getPoint(): EdECPoint {
    const { bytes } = this.content();
    return new EdECPoint(bytes[bytes.length - 1] >= 0x80, lowBits(fromLittleEndian(bytes), 8 * bytes.length - 1));
  }
}

/** A private key of EdDSA. */
export class EdwardsPrivateKey extends BuiltInRawKey implements EdECPrivateKey {
  getBytes(): Optional<Uint8Array<ArrayBuffer>> {
    return Optional.of(copyOf(this.content().bytes));
  }
}

/** A public key of XDH. */
export class MontgomeryPublicKey extends BuiltInRawKey implements XECPublicKey {
  getU(): bigint {
    return coordinateOf(this.content());
  }
}

/** A private key of XDH. */
export class MontgomeryPrivateKey extends BuiltInRawKey implements XECPrivateKey {
  getScalar(): Optional<Uint8Array<ArrayBuffer>> {
    return Optional.of(copyOf(this.content().bytes));
  }
}

/** A key's curve, and a new array with its bytes. */
type Parts = [params: AlgorithmParameterSpec, bytesOn: (curve: Rfc8410Curve) => Uint8Array];

/** How one half of a pair goes to and from Java's getters, which keys and specs share. */
interface RawHalf {
  readonly specName: string;
  readonly Own: new (...args: ConstructorParameters<typeof BuiltInRawKey>) => BuiltInRawKey;
  partsOf(source: object): Parts | undefined;
  specOf(key: BuiltInRawKey): KeySpec;
}

/** EdDSA or XDH. */
export interface RawKind {
  readonly name: string;
  readonly curves: readonly Rfc8410Curve[];
  readonly public: RawHalf;
  readonly private: RawHalf;
  publicKeyOf(key: RawKey): Job<RawKey>;
}

/** The bytes of another provider's key, which may be its only copy. */
function heldBytes(bytes: Optional<Uint8Array>): Uint8Array {
  return copyOf(bytes.orElseThrow(() => new InvalidKeyException('Only the provider that holds this key can use it')));
}

function pointBytes(point: EdECPoint, { size }: Rfc8410Curve): Uint8Array {
  const bytes = toLittleEndian(point.getY(), size);
  if (point.isXOdd()) bytes[size - 1] |= 0x80;
  return bytes;
}

/** Ed25519 and Ed448. */
export const EDDSA: RawKind = {
  name: 'EdDSA',
  curves: [ED25519, ED448],
  public: {
    specName: 'an EdECPublicKeySpec',
    Own: EdwardsPublicKey,
    partsOf: (source) =>
      source instanceof EdECPublicKey || source instanceof EdECPublicKeySpec
        ? [source.getParams(), (curve) => pointBytes(source.getPoint(), curve)]
        : undefined,
    specOf: (key: EdwardsPublicKey) => new EdECPublicKeySpec(key.getParams(), key.getPoint()),
  },
  private: {
    specName: 'an EdECPrivateKeySpec',
    Own: EdwardsPrivateKey,
    partsOf(source) {
      if (source instanceof EdECPrivateKeySpec) return [source.getParams(), () => source.getBytes()];
      return source instanceof EdECPrivateKey ? [source.getParams(), () => heldBytes(source.getBytes())] : undefined;
    },
    specOf: (key) => new EdECPrivateKeySpec(key.getParams(), key.content().bytes),
  },
  publicKeyOf: edwardsPublicKey,
};

/** X25519 and X448. */
export const XDH: RawKind = {
  name: 'XDH',
  curves: [X25519, X448],
  public: {
    specName: 'an XECPublicKeySpec',
    Own: MontgomeryPublicKey,
    partsOf: (source) =>
      source instanceof XECPublicKey || source instanceof XECPublicKeySpec
        ? [source.getParams(), ({ p, size }) => toLittleEndian(((source.getU() % p) + p) % p, size)]
        : undefined,
    specOf: (key: MontgomeryPublicKey) => new XECPublicKeySpec(key.getParams(), key.getU()),
  },
  private: {
    specName: 'an XECPrivateKeySpec',
    Own: MontgomeryPrivateKey,
    partsOf(source) {
      if (source instanceof XECPrivateKeySpec) return [source.getParams(), () => source.getScalar()];
      return source instanceof XECPrivateKey ? [source.getParams(), () => heldBytes(source.getScalar())] : undefined;
    },
    specOf: (key) => new XECPrivateKeySpec(key.getParams(), key.content().bytes),
  },
  publicKeyOf: montgomeryPublicKey,
};

/** The one of `curves` that a spec names, in any letter case. */
export function curveNamedBy(
  spec: AlgorithmParameterSpec,
  curves: readonly Rfc8410Curve[],
  Failure: Failure,
): Rfc8410Curve {
  const wanted = spec instanceof NamedParameterSpec && spec.getName().toUpperCase();
  const curve = curves.find(({ name }) => wanted === name.toUpperCase());
  if (curve) return curve;
  throw new Failure(`This service takes the NamedParameterSpec of ${curves.map(({ name }) => name).join(' or ')}`);
}

/** The rules of keys that go by `RawKey`. */
export type RawKeyRules = KeyRules<BuiltInRawKey, BuiltInRawKey>;

/** A provider's key object for a record. */
export type RawKeyMaker = (key: RawKey, half: 'public' | 'private') => BuiltInRawKey;

/** Keys of the classes here, under the kind's name. */
export function plainRawKeys(kind: RawKind): RawKeyMaker {
  return (key, half) => new kind[half].Own(kind.name, half === 'public' ? 'X.509' : 'PKCS#8', key);
}

/** The rules of a service that takes keys on `curves`. A key of any built-in provider is taken as it is. */
export function rawKeyRules(
  kind: RawKind,
  curves: readonly Rfc8410Curve[],
  make: RawKeyMaker = plainRawKeys(kind),
): RawKeyRules {
  const name = curves.map((curve) => curve.name).join(' or ');
  const checked = (key: RawKey): RawKey => {
    if (curves.includes(key.curve)) return key;
    throw new InvalidKeyException(`This service takes ${name} keys, not ${key.curve.name}`);
  };
  const halfRules = (half: 'public' | 'private', read: (encoded: Uint8Array) => RawKey): HalfRules<BuiltInRawKey> => {
    const { specName, Own, partsOf, specOf } = kind[half];
    const fromGetters = (source: object): BuiltInRawKey | undefined => {
      const [params, bytesOn] = partsOf(source) ?? [];
      if (!params || !bytesOn) return undefined;
      const curve = curveNamedBy(params, curves, InvalidKeyException);
      return make(
        wiping(bytesOn(curve), (bytes) => rawKey(curve, bytes)),
        half,
      );
    };
    return {
      specName,
      decode: (encoded) => make(checked(read(encoded)), half),
      fromSpec: fromGetters,
      adopt: (key: Key) => (key instanceof Own && checked(key.content()) ? key : fromGetters(key)),
      specsOf: (key) => [specOf(key)],
    };
  };
  return { name, public: halfRules('public', readRawPublicKey), private: halfRules('private', readRawPrivateKey) };
}

/** The pair of a private key, whose array it takes over. */
export function* rawKeyPair(kind: RawKind, key: RawKey, make: RawKeyMaker = plainRawKeys(kind)): Steps<KeyPair> {
  return new KeyPair(make(yield* perform(kind.publicKeyOf(key)), 'public'), make(key, 'private'));
}
