// DHKEM (RFC 9180, section 4.1), over SunEC's keys and key agreement.
import { montgomeryPublicKey } from '../../../backend/asymmetric/montgomery.js';
import { publicPoint } from '../../../backend/asymmetric/weierstrass.js';
import { hkdfExpand, hkdfExtract } from '../../../engine/derivation/hkdf.js';
import { type AlgorithmIdentifier, derAlgorithm, derOid } from '../../../format/asn1/identifiers.js';
import { type NamedCurve, fieldSize, standardCurves } from '../../../format/key/ec/curves.js';
import { encodePoint, readEcPrivateKey } from '../../../format/key/ec/encodings.js';
import { readPrivateKeyInfo, readPublicKeyInfo, writePublicKeyInfo } from '../../../format/key/key-info.js';
import { type Rfc8410Curve, X25519, X448 } from '../../../format/key/rfc8410/curves.js';
import { readRawPrivateKey } from '../../../format/key/rfc8410/encodings.js';
import { EC_OID } from '../../../format/oids.js';
import { ECGenParameterSpec } from '../../../key/curves/ec-specs.js';
import { X509EncodedKeySpec } from '../../../key/encoded-key-specs.js';
import { type Key, PrivateKey, PublicKey } from '../../../key/key.js';
import { NamedParameterSpec } from '../../../key/named-parameter-spec.js';
import { encodingOf } from '../../../key/secret-key-spec.js';
import { NO_BYTES, bytesEqual, concat, wiping } from '../../../lang/bytes.js';
import { latin1Bytes } from '../../../lang/code-units.js';
import { IndexOutOfBoundsException } from '../../../lang/exceptions.js';
import { type Failure, recast } from '../../../lang/failures.js';
import { lazy } from '../../../lang/lazy.js';
import {
  DecapsulateException,
  InvalidKeyException,
  InvalidKeySpecException,
  ProviderException,
} from '../../../lang/security-exceptions.js';
import type { Provider } from '../../../provider/provider.js';
import { Security } from '../../../provider/security.js';
import { KeyAgreement } from '../../../service/key-agreement.js';
import { KeyFactory } from '../../../service/key-factory.js';
import { KeyPairGenerator } from '../../../service/key-pair-generator.js';
import type { AlgorithmFamily } from '../../family.js';
import { type DigestAlgorithm, findDigest } from '../../shared/digest/algorithms.js';
import { type KemSizes, type Mechanism, MechanismSpi } from './mechanism.js';

/** A curve, as the services and the encodings know it. */
interface Group {
  readonly algorithm: 'EC' | 'XDH';
  readonly agreement: 'ECDH' | 'XDH';
  readonly spec: NamedParameterSpec;
  /** The AlgorithmIdentifier of its keys. */
  readonly identifier: Uint8Array;
  /** The size of a bare public key. */
  readonly encapsulationSize: number;
  /** The bare public key that belongs to a PrivateKeyInfo. */
  publicHalf(encoded: Uint8Array): Uint8Array;
}

interface Suite extends Group, KemSizes {
  readonly id: number;
  readonly digest: DigestAlgorithm;
}

function weierstrassGroup(curve: NamedCurve): Group {
  return {
    algorithm: 'EC',
    agreement: 'ECDH',
    spec: new ECGenParameterSpec(curve.name),
    identifier: derAlgorithm(EC_OID, derOid(curve.oid)),
    encapsulationSize: 1 + 2 * fieldSize(curve),
    publicHalf(encoded) {
      const { d } = readEcPrivateKey(encoded);
      if (d > 0n && d < curve.n) return encodePoint(curve, publicPoint({ curve, d }));
      throw new InvalidKeyException("The private key is not in the range of its curve's order");
    },
  };
}

function montgomeryGroup({ name, oid, size }: Rfc8410Curve): Group {
  return {
    algorithm: 'XDH',
    agreement: 'XDH',
    spec: new NamedParameterSpec(name),
    identifier: derAlgorithm(oid, NO_BYTES),
    encapsulationSize: size,
    publicHalf(encoded) {
      const key = readRawPrivateKey(encoded);
      return wiping(key.bytes, () => montgomeryPublicKey(key).now().bytes);
    },
  };
}

/** Section 7.1. */
const suites = /* @__PURE__ */ lazy((): Suite[] => {
  const nist = (name: string): Group => weierstrassGroup(standardCurves().find((each) => each.name === name)!);
  const suite = (id: number, group: Group, digestName: string): Suite => {
    const digest = findDigest(digestName)!;
    return { ...group, id, digest, secretSize: digest.size, RangeFailure: IndexOutOfBoundsException };
  };
  return [
    suite(0x10, nist('secp256r1'), 'SHA-256'),
    suite(0x11, nist('secp384r1'), 'SHA-384'),
    suite(0x12, nist('secp521r1'), 'SHA-512'),
    suite(0x20, montgomeryGroup(X25519), 'SHA-256'),
    suite(0x21, montgomeryGroup(X448), 'SHA-512'),
  ];
});

function unsuitableKey(): InvalidKeyException {
  return new InvalidKeyException(
    'DHKEM takes keys on P-256, P-384, P-521, X25519 and X448: the public one to send, and the private one to receive',
  );
}

/** Always SunEC, even if BC is preferred: BC would encode a named curve's numbers, and throw other exceptions. */
function providerFor(algorithm: string): Provider | undefined {
  // Only BC takes the keys that it calls ECDH or ECDSA.
  return /^EC./.test(algorithm) ? undefined : (Security.getProvider('SunEC') ?? undefined);
}

/** A key's encoding as its factory gives it, with the curve by name, whichever provider made the key. */
function standardEncoding(key: Key, isRightHalf: boolean): Uint8Array {
  const algorithm = /^EC/.test(key.getAlgorithm()) ? 'EC' : /^X/.test(key.getAlgorithm()) && 'XDH';
  if (!algorithm || !isRightHalf) throw unsuitableKey();
  return encodingOf(KeyFactory.getInstance(algorithm, providerFor(key.getAlgorithm())).translateKey(key));
}

function suiteOf({ oid, parameters }: AlgorithmIdentifier): Suite {
  const identifier = derAlgorithm(oid, parameters ?? NO_BYTES);
  const suite = suites().find((each) => bytesEqual(each.identifier, identifier));
  if (suite) return suite;
  throw unsuitableKey();
}

/** Agrees with a bare public key. `Failure` is the exception for one that is no valid point. */
function agree(suite: Suite, own: PrivateKey, peer: Uint8Array, Failure: Failure): Uint8Array {
  const spec = new X509EncodedKeySpec(writePublicKeyInfo(suite.identifier, peer));
  const provider = providerFor(own.getAlgorithm());
  const agreement = KeyAgreement.getInstance(suite.agreement, provider);
  try {
    agreement.init(own);
    agreement.doPhase(KeyFactory.getInstance(suite.algorithm, provider).generatePublic(spec), true);
    return agreement.generateSecret();
  } catch (error) {
    throw recast(error, Failure, InvalidKeyException, InvalidKeySpecException);
  } finally {
    agreement.destroy();
  }
}

/** ExtractAndExpand, with the labels of section 4. It wipes what was agreed. */
function secretOf({ id, digest, secretSize }: Suite, agreed: Uint8Array, context: Uint8Array): Uint8Array {
  const label = (text: string): Uint8Array =>
    concat(latin1Bytes('HPKE-v1KEM'), Uint8Array.of(0, id), latin1Bytes(text));
  const material = wiping(agreed, () => concat(label('eae_prk'), agreed));
  const prk = wiping(material, () => hkdfExtract(digest.create(), NO_BYTES, material));
  const info = concat(Uint8Array.of(0, secretSize), label('shared_secret'), context);
  return wiping(prk, () => hkdfExpand(digest.create(), prk, info, secretSize));
}

const mechanism: Mechanism = {
  sender(key) {
    const recipient = readPublicKeyInfo(standardEncoding(key, key instanceof PublicKey));
    const suite = suiteOf(recipient);
    return {
      ...suite,
      encapsulate(random) {
        const generator = KeyPairGenerator.getInstance(suite.algorithm, providerFor(suite.algorithm));
        generator.initialize(suite.spec, random);
        const pair = generator.generateKeyPair();
        try {
          const encapsulation = readPublicKeyInfo(pair.getPublic().getEncoded()).key;
          const agreed = agree(suite, pair.getPrivate(), recipient.key, ProviderException);
          return { secret: secretOf(suite, agreed, concat(encapsulation, recipient.key)), encapsulation };
        } finally {
          pair.getPrivate().destroy();
        }
      },
    };
  },

  receiver: (key) =>
    wiping(standardEncoding(key, key instanceof PrivateKey), (encoded) => {
      const suite = suiteOf(readPrivateKeyInfo(encoded));
      const publicHalf = suite.publicHalf(encoded);
      return {
        ...suite,
        decapsulate(encapsulation) {
          const agreed = agree(suite, key as PrivateKey, encapsulation, DecapsulateException);
          return secretOf(suite, agreed, concat(encapsulation, publicHalf));
        },
      };
    }),
};

/** The `KEM` named `DHKEM`. It needs the family of its keys too. */
export const dhKem: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () => [{ type: 'KEM', algorithm: 'DHKEM', create: () => new MechanismSpi(mechanism) }],
};
