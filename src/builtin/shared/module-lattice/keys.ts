// The keys of ML-KEM and ML-DSA: strings of bytes under the name of a parameter set.
import { derAlgorithm } from '../../../format/asn1/identifiers.js';
import {
  type KeyInfo,
  readPrivateKeyInfo,
  readPublicKeyInfo,
  writePrivateKeyInfo,
  writePublicKeyInfo,
} from '../../../format/key/key-info.js';
import { readPrivateParts } from '../../../format/key/module-lattice/encodings.js';
import { EncodedKeySpec } from '../../../key/encoded-key-specs.js';
import type { Key } from '../../../key/key.js';
import { NamedParameterSpec } from '../../../key/named-parameter-spec.js';
import { NO_BYTES, bytesEqual, copyOf, wiping } from '../../../lang/bytes.js';
import { IOException } from '../../../lang/exceptions.js';
import { InvalidKeyException } from '../../../lang/security-exceptions.js';
import { type HalfRules, type KeyRules, ownPrivateKey, ownPublicKey } from '../asymmetric/key-factory.js';
import { BuiltInKey, type KeyFormat } from '../asymmetric/keys.js';
import { jdkKeyEncoding, jdkPrivateEncoding } from '../key/encoded-keys.js';

/** What keys need of the arithmetic. */
export interface Lattice {
  readonly lengths: { readonly seed?: number; readonly publicKey?: number; readonly secretKey?: number };
  keygen(seed: Uint8Array): { publicKey: Uint8Array; secretKey: Uint8Array };
}

/** Such as ML-KEM-768. */
export interface ParameterSet<Arithmetic extends Lattice = Lattice> {
  readonly name: string;
  /** `ML-KEM` or `ML-DSA`, which its keys give as their algorithm. */
  readonly algorithm: string;
  readonly oid: string;
  /** Loads it at first use. */
  arithmetic(): Arithmetic;
}

/** Either half of a pair. */
export interface LatticeContent<Set extends ParameterSet = ParameterSet> {
  readonly set: Set;
  /** The key as its encoding holds it. */
  readonly stored: Uint8Array;
  /** The key as the arithmetic takes it. */
  readonly expanded: Uint8Array;
  /** The whole PrivateKeyInfo of a key that was decoded, which may have further fields. */
  readonly info?: Uint8Array;
}

/** A key object for either half. */
export class LatticeKey<Set extends ParameterSet = ParameterSet> extends BuiltInKey<LatticeContent<Set>> {
  /** Takes the arrays over. */
  constructor(format: KeyFormat, content: LatticeContent<Set>) {
    super(content.set.algorithm, format, content);
  }

  getParams(): NamedParameterSpec {
    return new NamedParameterSpec(this.content().set.name);
  }

  getEncoded(): Uint8Array<ArrayBuffer> {
    const { set, stored, info } = this.content();
    if (info) return copyOf(info);
    const write = this.getFormat() === 'X.509' ? writePublicKeyInfo : writePrivateKeyInfo;
    return write(derAlgorithm(set.oid, NO_BYTES), stored);
  }
}

/** A key without its algorithm around it. */
class RawKeySpec extends EncodedKeySpec {
  getFormat(): string {
    return 'RAW';
  }
}

/** A public key with a copy of these bytes. */
export function publicLatticeKey<Set extends ParameterSet>(set: Set, bytes: Uint8Array): LatticeKey<Set> {
  const stored = copyOf(bytes);
  return new LatticeKey('X.509', { set, stored, expanded: stored });
}

/** The expanded key that any of the three forms stands for. Throws `IOException`. */
function expand(set: ParameterSet, stored: Uint8Array): Uint8Array {
  const { seed, expanded } = readPrivateParts(stored);
  const lattice = set.arithmetic();
  if (!seed) {
    if (expanded.length !== lattice.lengths.seed) return copyOf(expanded);
    throw new IOException('Its seed lacks the tag [0], as in drafts of the standard. Have its writer export it anew');
  }
  if (seed.length !== lattice.lengths.seed) {
    throw new IOException(`Its seed must have ${lattice.lengths.seed} bytes, not ${seed.length}`);
  }
  const { secretKey } = lattice.keygen(seed);
  if (!expanded || bytesEqual(expanded, secretKey)) return secretKey;
  secretKey.fill(0);
  throw new IOException('Its seed does not give its expanded key');
}

function privateLatticeKey<Set extends ParameterSet>(
  set: Set,
  stored: Uint8Array,
  original?: Uint8Array,
): LatticeKey<Set> {
  const expanded = expand(set, stored);
  const info = original && jdkPrivateEncoding(writePrivateKeyInfo(derAlgorithm(set.oid, NO_BYTES), stored), original);
  return new LatticeKey('PKCS#8', { set, expanded, stored: copyOf(stored), info });
}

/** The rules of keys in any of some parameter sets. */
export type LatticeKeyRules<Set extends ParameterSet> = KeyRules<LatticeKey<Set>, LatticeKey<Set>>;

/** The rules of the services named `name`, which take keys of `sets`. */
export function latticeKeyRules<Set extends ParameterSet>(name: string, sets: readonly Set[]): LatticeKeyRules<Set> {
  const half = (
    format: KeyFormat,
    read: (encoded: Uint8Array) => KeyInfo,
    make: (set: Set, stored: Uint8Array, original?: Uint8Array) => LatticeKey<Set>,
  ): HalfRules<LatticeKey<Set>> => ({
    specName: 'an EncodedKeySpec in the format RAW, which only the factory of one parameter set takes',
    decode(encoded) {
      const { oid, parameters, key } = read(encoded);
      const set = sets.find((each) => each.oid === oid);
      if (set && !parameters) return make(set, key, encoded);
      throw new IOException(set ? 'Its algorithm has parameters' : `It is a key of another algorithm or size, ${oid}`);
    },
    fromSpec: (spec) =>
      sets.length === 1 && spec instanceof EncodedKeySpec && spec.getFormat().toUpperCase() === 'RAW'
        ? wiping(spec.getEncoded(), (stored) => make(sets[0], stored))
        : undefined,
    adopt: (key) =>
      key instanceof LatticeKey && key.getFormat() === format && sets.includes(key.content().set) ? key : undefined,
    specsOf: (key) => [new RawKeySpec(key.content().stored)],
  });
  return {
    name,
    trimmed: jdkKeyEncoding,
    public: half('X.509', readPublicKeyInfo, publicLatticeKey),
    private: half('PKCS#8', readPrivateKeyInfo, privateLatticeKey),
  };
}

/** Any key as one to work with. As in Java, its size is checked only now. Throws `InvalidKeyException`. */
export function usableKey<Set extends ParameterSet>(
  given: Key,
  half: 'publicKey' | 'secretKey',
  rules: LatticeKeyRules<Set>,
): LatticeKey<Set> {
  const key = half === 'publicKey' ? ownPublicKey(given, rules) : ownPrivateKey(given, rules);
  const { set, expanded } = key.content();
  const size = set.arithmetic().lengths[half];
  if (expanded.length === size) return key;
  throw new InvalidKeyException(`This half of an ${set.name} pair must have ${size} bytes, not ${expanded.length}`);
}
