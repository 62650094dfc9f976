// BC's EdDSA and XDH.
import { drawRawKey } from '../../../engine/ec/raw-key-parameters.js';
import { type Rfc8410Curve, X25519, X448 } from '../../../format/key/rfc8410/curves.js';
import { rawKey } from '../../../format/key/rfc8410/encodings.js';
import type { Key } from '../../../key/key.js';
import { NamedParameterSpec } from '../../../key/named-parameter-spec.js';
import { IllegalStateException } from '../../../lang/exceptions.js';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidParameterException,
} from '../../../lang/security-exceptions.js';
import type { ServiceEntry } from '../../family.js';
import type { Party } from '../../shared/asymmetric/agreement.js';
import { EdDsaSignatureSpi } from '../../shared/asymmetric/eddsa-signature.js';
import { type GeneratorRules, RuledKeyPairGeneratorSpi } from '../../shared/asymmetric/generators.js';
import { RuledKeyFactorySpi } from '../../shared/asymmetric/key-factory.js';
import {
  EDDSA,
  type RawKeyMaker,
  type RawKeyRules,
  type RawKind,
  XDH,
  rawKeyPair,
  rawKeyRules,
} from '../../shared/asymmetric/raw-keys.js';
import { xdhParty } from '../../shared/asymmetric/xdh-party.js';
import { agreementService, concatenationKdf, x963Kdf } from '../asymmetric/agreement.js';
import { RawCurveSpec, RawEncodedKeySpec, rawCurveNamed } from '../ec/parameter-specs.js';
import { type KeyExtras, extrasOf } from './extras.js';
import { BCEdDSAPrivateKey, BCEdDSAPublicKey, BCXDHPrivateKey, BCXDHPublicKey } from './keys.js';

function keysOf(kind: RawKind, extras: KeyExtras = { hasPublicHalf: false }): RawKeyMaker {
  const [Public, Private] = kind === EDDSA ? [BCEdDSAPublicKey, BCEdDSAPrivateKey] : [BCXDHPublicKey, BCXDHPrivateKey];
  return (key, half) => (half === 'public' ? new Public(key) : new Private(key, extras));
}

/** BC takes none of the JDK's specs for these keys, and has one of its own. */
function keyRules(kind: RawKind, curves: readonly Rfc8410Curve[]): RawKeyRules {
  const plain = rawKeyRules(kind, curves, keysOf(kind));
  return {
    name: plain.name,
    public: {
      ...plain.public,
      specName: 'a RawEncodedKeySpec',
      fromSpec(spec) {
        if (!(spec instanceof RawEncodedKeySpec)) return undefined;
        if (curves.length > 1)
          throw new InvalidKeyException(`Bare bytes need the factory of their curve: ${plain.name}`);
        return keysOf(kind)(rawKey(curves[0], spec.getEncoded()), 'public');
      },
      specsOf: (key) => [new RawEncodedKeySpec(key.content().bytes)],
    },
    private: {
      ...plain.private,
      specName: "the JDK's factory",
      decode: (encoded) =>
        rawKeyRules(kind, curves, (key, half) => keysOf(kind, extrasOf(encoded))(key, half)).private.decode(encoded),
      fromSpec: () => undefined,
      specsOf: () => [],
    },
  };
}

function pairRules(kind: RawKind, curves: readonly Rfc8410Curve[]): GeneratorRules<Rfc8410Curve | undefined> {
  return {
    initial: () => (curves.length === 1 ? curves[0] : undefined),
    ofSize(bits) {
      const curve = curves.find((each) => each.bits === (bits === 256 ? 255 : bits));
      if (curve) return curve;
      throw new InvalidParameterException(
        `These keys have ${curves.map((each) => each.bits).join(' or ')} bits, not ${bits}`,
      );
    },
    ofSpec(spec) {
      const name =
        spec instanceof RawCurveSpec ? spec.getCurveName() : spec instanceof NamedParameterSpec && spec.getName();
      return rawCurveNamed(name || '', curves, InvalidAlgorithmParameterException);
    },
    generate(curve, random) {
      if (!curve) throw new IllegalStateException(`BC's ${kind.name} has no default curve. Call initialize first`);
      return rawKeyPair(kind, drawRawKey(curve, random), keysOf(kind, { hasPublicHalf: true }));
    },
  };
}

function servicesOf(kind: RawKind, algorithm: string, curves: readonly Rfc8410Curve[]): ServiceEntry[] {
  const keys = keyRules(kind, curves);
  const oids = curves.map(({ oid }) => oid);
  const [ofOneCurve, ofBoth] = curves.length === 1 ? [oids, []] : [[], oids];
  const rules = { keys, takesUnsoundKeys: true };
  return [
    { type: 'KeyFactory', algorithm, aliases: ofBoth, create: () => new RuledKeyFactorySpi(keys) },
    {
      type: 'KeyPairGenerator',
      algorithm,
      aliases: ofOneCurve,
      create: () => new RuledKeyPairGeneratorSpi(pairRules(kind, curves)),
    },
    kind === EDDSA
      ? { type: 'Signature', algorithm, aliases: ofOneCurve, create: () => new EdDsaSignatureSpi(rules) }
      : agreementService([algorithm, ...ofOneCurve], partyOn(curves)),
  ];
}

function partyOn(curves: readonly Rfc8410Curve[]): (key: Key) => Party {
  const keys = keyRules(XDH, curves);
  return (key) => xdhParty(key, keys, IllegalStateException);
}

/** Keys, signatures and agreements on Curve25519 and Curve448. */
export function rfc8410Services(): ServiceEntry[] {
  return [
    ...[EDDSA, XDH].flatMap((kind) => [
      ...servicesOf(kind, kind.name.toUpperCase(), kind.curves),
      ...kind.curves.flatMap((curve) => servicesOf(kind, curve.name.toUpperCase(), [curve])),
    ]),
    agreementService(['X25519WITHSHA256KDF'], partyOn([X25519]), x963Kdf('SHA256')),
    agreementService(['X448WITHSHA512KDF'], partyOn([X448]), x963Kdf('SHA512')),
    ...XDH.curves.flatMap((curve) =>
      ['SHA256', 'SHA384', 'SHA512'].map((digest) =>
        agreementService([`${curve.name}WITH${digest}CKDF`], partyOn([curve]), concatenationKdf(digest)),
      ),
    ),
  ];
}
