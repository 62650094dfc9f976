import type { Rfc8410Curve } from '../../format/key/rfc8410/curves.js';
import { writeRawPrivateKey } from '../../format/key/rfc8410/encodings.js';
import { lazy } from '../../lang/lazy.js';
import { randomBytes } from '../../lang/random.js';
import { InvalidAlgorithmParameterException, InvalidParameterException } from '../../lang/security-exceptions.js';
import type { ServiceEntry } from '../family.js';
import { type GeneratorRules, RuledKeyPairGeneratorSpi } from '../shared/asymmetric/generators.js';
import { type HalfRules, RuledKeyFactorySpi } from '../shared/asymmetric/key-factory.js';
import {
  BuiltInRawKey,
  type RawKeyRules,
  type RawKind,
  curveNamedBy,
  rawKeyPair,
  rawKeyRules,
} from '../shared/asymmetric/raw-keys.js';
import { jdkKeyEncoding, jdkPrivateEncoding } from '../shared/key/encoded-keys.js';
import { IN_SOFTWARE } from './attributes.js';

function keyRules(kind: RawKind, curves: readonly Rfc8410Curve[]): RawKeyRules {
  const rules = rawKeyRules(kind, curves);
  const decode = (original: Uint8Array): BuiltInRawKey => {
    const key = rules.private.decode(original).content();
    const encoded = jdkPrivateEncoding(writeRawPrivateKey(key), original);
    return new kind.private.Own(kind.name, 'PKCS#8', { ...key, encoded });
  };
  return { ...rules, trimmed: jdkKeyEncoding, private: { ...rules.private, decode } };
}

/** A signature or agreement takes BC's keys as they are. The factory reads them anew from their encodings. */
function factoryRules(kind: RawKind, keys: RawKeyRules): RawKeyRules {
  const remaking = (half: HalfRules<BuiltInRawKey>): HalfRules<BuiltInRawKey> => ({
    ...half,
    adopt: (key) => (key instanceof BuiltInRawKey && key.getAlgorithm() !== kind.name ? undefined : half.adopt(key)),
  });
  return { ...keys, public: remaking(keys.public), private: remaking(keys.private) };
}

function pairRules(kind: RawKind, curves: readonly Rfc8410Curve[]): GeneratorRules<Rfc8410Curve> {
  return {
    initial: () => curves[0],
    ofSize(bits) {
      const curve = curves.find((each) => each.bits === bits);
      if (curve) return curve;
      throw new InvalidParameterException(
        `This key has ${curves.map((each) => each.bits).join(' or ')} bits, not ${bits}`,
      );
    },
    ofSpec(spec) {
      curveNamedBy(spec, kind.curves, InvalidAlgorithmParameterException);
      // For the kind's other curve, the JDK's two generators throw different classes.
      return curveNamedBy(
        spec,
        curves,
        kind.name === 'XDH' ? InvalidParameterException : InvalidAlgorithmParameterException,
      );
    },
    generate: (curve, random) => rawKeyPair(kind, { curve, bytes: randomBytes(curve.size, random) }),
  };
}

/** A factory, a generator and a service of `type`: one set for both curves, and one under each curve's name. */
export function rawKeyServices(kind: RawKind, type: string, create: (keys: RawKeyRules) => object): ServiceEntry[] {
  return [undefined, ...kind.curves].flatMap((only) => {
    const curves = only ? [only] : kind.curves;
    const keys = lazy(() => keyRules(kind, curves));
    const row = { algorithm: (only ?? kind).name, aliases: only && [only.oid], attributes: IN_SOFTWARE };
    return [
      { ...row, type: 'KeyFactory', create: () => new RuledKeyFactorySpi(factoryRules(kind, keys())) },
      { ...row, type: 'KeyPairGenerator', create: () => new RuledKeyPairGeneratorSpi(pairRules(kind, curves)) },
      { ...row, type, create: () => create(keys()) },
    ];
  });
}
