import { type KeySpec, PKCS8EncodedKeySpec, X509EncodedKeySpec } from '../../../key/encoded-key-specs.js';
import { type Key, type PrivateKey, type PublicKey, checkKey, isPrivateKey } from '../../../key/key.js';
import { encodingOf } from '../../../key/secret-key-spec.js';
import { type Class, kindOf } from '../../../lang/arguments.js';
import { wiping } from '../../../lang/bytes.js';
import { IOException, IllegalArgumentException } from '../../../lang/exceptions.js';
import { type Failure, recast } from '../../../lang/failures.js';
import { InvalidKeyException, InvalidKeySpecException } from '../../../lang/security-exceptions.js';
import { KeyFactorySpi } from '../../../spi/key-factory-spi.js';

/** How a provider makes one half of a pair. A refusal is an `IOException`, `IllegalArgumentException` or `InvalidKeyException`. */
export interface HalfRules<Own extends Key> {
  /** The classes of spec that `fromSpec` takes, for messages. */
  readonly specName: string;
  /** Keeps no view of the array. */
  decode(encoded: Uint8Array): Own;
  /** Gives nothing for a spec of another class. */
  fromSpec(spec: KeySpec): Own | undefined;
  /** Gives the provider's own key as it is, and remakes another from its getters. If it cannot, the encoding is read. */
  adopt(key: Key): Own | undefined;
  /** The specs that describe a key, apart from its encoding. */
  specsOf(key: Own): KeySpec[];
}

/** How a provider makes one kind of key. */
export interface KeyRules<Public extends PublicKey = PublicKey, Private extends PrivateKey = PrivateKey> {
  /** Such as `EC`, for messages. */
  readonly name: string;
  /** What another provider's key must give for `getAlgorithm`, if that matters. */
  readonly algorithms?: readonly string[];
  /** The part of an encoding that is read, if not all of it. */
  trimmed?(encoded: Uint8Array): Uint8Array;
  /** Whether `getKeySpec` gives a key's own encoding, and not that of its translation. */
  readonly keepsEncodings?: boolean;
  /** What a spec with a number out of range gets, if not the `InvalidKeySpecException` that Java documents. */
  readonly RangeFailure?: Failure;
  readonly public: HalfRules<Public>;
  readonly private: HalfRules<Private>;
}

/** Runs `make`, and reports a key that is malformed or out of range as a `Failure`. */
export function reporting<T>(Failure: Failure, make: () => T): T {
  try {
    return make();
  } catch (cause) {
    throw recast(cause, Failure, IOException, IllegalArgumentException, InvalidKeyException);
  }
}

/** Wipes the encoding. */
function decoded<Own extends Key>(
  encoded: Uint8Array,
  half: HalfRules<Own>,
  { name, trimmed }: KeyRules,
  Failure: Failure,
): Own {
  try {
    return wiping(encoded, () => half.decode(trimmed?.(encoded) ?? encoded));
  } catch (cause) {
    if (!(cause instanceof IOException)) throw cause;
    throw new Failure(`No ${name} key can be read. ${cause.message}`, cause);
  }
}

function translated<Own extends Key>(
  key: Key,
  half: HalfRules<Own>,
  rules: KeyRules,
  format: string,
  wanted: string,
): Own {
  return reporting(InvalidKeyException, () => {
    if (rules.algorithms?.includes(key.getAlgorithm()) !== false) {
      const own = half.adopt(key);
      if (own) return own;
      if (key.getFormat() === format) return decoded(encodingOf(key), half, rules, InvalidKeyException);
    }
    const given = `${key.getAlgorithm()} in the format ${key.getFormat()}`;
    throw new InvalidKeyException(`A ${wanted} ${rules.name} key is needed, not a key for ${given}`);
  });
}

/** Any public key of the kind as one of the provider's own. Throws `InvalidKeyException`. */
export function ownPublicKey<Public extends PublicKey>(key: Key, rules: KeyRules<Public>): Public {
  return translated(key, rules.public, rules, 'X.509', 'public');
}

/** Any private key of the kind as one of the provider's own. Throws `InvalidKeyException`. */
export function ownPrivateKey<Private extends PrivateKey>(key: Key, rules: KeyRules<PublicKey, Private>): Private {
  return translated(key, rules.private, rules, 'PKCS#8', 'private');
}

/** The same for either half. */
export function ownKey<Public extends PublicKey, Private extends PrivateKey>(
  key: Key,
  rules: KeyRules<Public, Private>,
): Public | Private {
  return isPrivateKey(key)
    ? ownPrivateKey(key, rules)
    : translated(key, rules.public, rules, 'X.509', 'public or private');
}

/** The `KeyFactory` of every kind of key. */
export class RuledKeyFactorySpi extends KeyFactorySpi {
  readonly #rules: KeyRules;

  constructor(rules: KeyRules) {
    super();
    this.#rules = rules;
  }

  engineGeneratePublic(spec: KeySpec): PublicKey {
    return this.#generate(spec, this.#rules.public, X509EncodedKeySpec, 'an X509EncodedKeySpec');
  }

  engineGeneratePrivate(spec: KeySpec): PrivateKey {
    return this.#generate(spec, this.#rules.private, PKCS8EncodedKeySpec, 'a PKCS8EncodedKeySpec');
  }

  override engineGetKeySpec(key: Key, type: Class<KeySpec>): KeySpec {
    const rules = this.#rules;
    const specs = reporting(InvalidKeySpecException, () => {
      checkKey(key);
      const own = ownKey(key, rules);
      const encoded = encodingOf(rules.keepsEncodings && key.getFormat() === own.getFormat() ? key : own);
      return wiping(encoded, () =>
        isPrivateKey(own)
          ? [...rules.private.specsOf(own as PrivateKey), new PKCS8EncodedKeySpec(encoded)]
          : [...rules.public.specsOf(own), new X509EncodedKeySpec(encoded)],
      );
    });
    const spec = specs.find((each) => each instanceof type);
    if (spec) return spec;
    throw new InvalidKeySpecException(`This key gives ${specs.map(kindOf).join(' or ')}, and no ${type.name}`);
  }

  override engineTranslateKey(key: Key): Key {
    return ownKey(key, this.#rules);
  }

  #generate<Own extends Key>(
    spec: KeySpec,
    half: HalfRules<Own>,
    Encoded: Class<X509EncodedKeySpec | PKCS8EncodedKeySpec>,
    encodedName: string,
  ): Own {
    const rules = this.#rules;
    const key =
      spec instanceof Encoded
        ? reporting(InvalidKeySpecException, () => decoded(spec.getEncoded(), half, rules, InvalidKeySpecException))
        : reporting(rules.RangeFailure ?? InvalidKeySpecException, () => half.fromSpec(spec));
    if (key) return key;
    throw new InvalidKeySpecException(`This key needs ${encodedName} or ${half.specName}, not ${kindOf(spec)}`);
  }
}
