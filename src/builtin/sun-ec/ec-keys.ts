// SunEC's keys on Weierstrass curves. As in Java, a point or a scalar is checked where it is used.
import { publicPoint } from '../../backend/asymmetric/weierstrass.js';
import { derAlgorithm, derOid } from '../../format/asn1/identifiers.js';
import { type EcPrivate, type EcPublic, type NamedCurve, fieldSize, orderSize } from '../../format/key/ec/curves.js';
import {
  UNCOMPRESSED,
  encodePoint,
  readCoordinates,
  readEcPrivateKey,
  readEcPublicKey,
  writeEcPrivateKey,
  writeEcPublicKey,
} from '../../format/key/ec/encodings.js';
import { writePrivateKeyInfo } from '../../format/key/key-info.js';
import { UnsupportedKey } from '../../format/key/key-parameters.js';
import { EC_OID } from '../../format/oids.js';
import { ECPrivateKey, ECPublicKey } from '../../key/curves/ec-keys.js';
import { type ECParameterSpec, ECPoint, ECPrivateKeySpec, ECPublicKeySpec } from '../../key/curves/ec-specs.js';
import { bitLength, fromUnsignedBytes, lowBits, withoutSign } from '../../lang/bigint.js';
import { copyOf, wiping } from '../../lang/bytes.js';
import { IOException, RuntimeException } from '../../lang/exceptions.js';
import type { Failure } from '../../lang/failures.js';
import { type RandomSource, randomBytes } from '../../lang/random.js';
import { InvalidKeyException } from '../../lang/security-exceptions.js';
import { inRelease, releaseAdvice } from '../../provider/releases.js';
import type { KeyRules } from '../shared/asymmetric/key-factory.js';
import { BuiltInKey } from '../shared/asymmetric/keys.js';
import { jdkKeyEncoding, jdkPrivateEncoding } from '../shared/key/encoded-keys.js';
import { curveFor, decodeCurve, ecSpecOf } from './curves.js';

/** A public key on a standard curve. */
export type NamedPublic = EcPublic & { readonly curve: NamedCurve };

/** A private key on a standard curve. One that was read keeps its encoding, which may hold the public point too. */
export type NamedPrivate = EcPrivate & { readonly curve: NamedCurve; readonly encoded?: Uint8Array };

/** A public key of SunEC. */
export class SunEcPublicKey extends BuiltInKey<NamedPublic> implements ECPublicKey {
  constructor(key: NamedPublic) {
    super('EC', 'X.509', key);
  }

  getParams(): ECParameterSpec {
    return ecSpecOf(this.content().curve);
  }

  getW(): ECPoint {
    const { x, y } = this.content();
    return new ECPoint(x, y);
  }

  getEncoded(): Uint8Array<ArrayBuffer> {
    const key = this.content();
    return writeEcPublicKey(derOid(key.curve.oid), encodePoint(key.curve, key));
  }
}

/** A private key of SunEC. */
export class SunEcPrivateKey extends BuiltInKey<NamedPrivate> implements ECPrivateKey {
  constructor(key: NamedPrivate) {
    super('EC', 'PKCS#8', key);
  }

  getParams(): ECParameterSpec {
    return ecSpecOf(this.content().curve);
  }

  getS(): bigint {
    return this.content().d;
  }

  getEncoded(): Uint8Array<ArrayBuffer> {
    const { curve, d, encoded } = this.content();
    return encoded ? copyOf(encoded) : writeEcPrivateKey(curve, withoutSign(d));
  }

  /**
   * With the public point, without which some browsers take no private key.
   * @internal
   */
  override commonEncoding(): Uint8Array<ArrayBuffer> {
    const key = usableKey(this.content(), InvalidKeyException);
    return writeEcPrivateKey(key.curve, key.d, publicPoint(key));
  }
}

function decodePublic(encoded: Uint8Array): SunEcPublicKey {
  const { parameters, point } = readEcPublicKey(encoded);
  const curve = decodeCurve(parameters);
  if (point[0] !== UNCOMPRESSED) {
    throw new UnsupportedKey(
      "SunEC takes only points that start with 04. For compressed ones, use BC from 'jca-ts/bc'",
    );
  }
  if (point.length !== 1 + 2 * fieldSize(curve))
    throw new IOException(`The point does not have the size of ${curve.name}`);
  return new SunEcPublicKey({ curve, ...readCoordinates(point) });
}

function publicKeyFrom(source: ECPublicKey | ECPublicKeySpec): SunEcPublicKey {
  const [curve, point] = [curveFor(source.getParams(), InvalidKeyException), source.getW()];
  if (point === ECPoint.POINT_INFINITY) throw new InvalidKeyException('The point at infinity is no public key');
  const [x, y] = [point.getAffineX(), point.getAffineY()];
  if (Math.max(bitLength(x), bitLength(y)) > 8 * fieldSize(curve)) {
    throw new RuntimeException(`The point's coordinates are too large for ${curve.name}`);
  }
  return new SunEcPublicKey({ curve, x, y });
}

function privateKeyFrom(source: ECPrivateKey | ECPrivateKeySpec): SunEcPrivateKey {
  return new SunEcPrivateKey({ curve: curveFor(source.getParams(), InvalidKeyException), d: source.getS() });
}

/** How SunEC makes EC keys. */
export const EC_KEYS: KeyRules<SunEcPublicKey, SunEcPrivateKey> = {
  name: 'EC',
  algorithms: ['EC'],
  trimmed: jdkKeyEncoding,
  public: {
    specName: 'an ECPublicKeySpec',
    decode: decodePublic,
    fromSpec: (spec) => (spec instanceof ECPublicKeySpec ? publicKeyFrom(spec) : undefined),
    adopt: (key) => (key instanceof SunEcPublicKey ? key : key instanceof ECPublicKey ? publicKeyFrom(key) : undefined),
    specsOf: (key) => [new ECPublicKeySpec(key.getW(), key.getParams())],
  },
  private: {
    specName: 'an ECPrivateKeySpec',
    decode(encoded) {
      const { parameters, d, sec1 } = readEcPrivateKey(encoded);
      const curve = decodeCurve(parameters);
      const plain = writePrivateKeyInfo(derAlgorithm(EC_OID, derOid(curve.oid)), sec1);
      return new SunEcPrivateKey({ curve, d, encoded: jdkPrivateEncoding(plain, encoded) });
    },
    fromSpec: (spec) => (spec instanceof ECPrivateKeySpec ? privateKeyFrom(spec) : undefined),
    adopt: (key) =>
      key instanceof SunEcPrivateKey ? key : key instanceof ECPrivateKey ? privateKeyFrom(key) : undefined,
    specsOf: (key) => [new ECPrivateKeySpec(key.getS(), key.getParams())],
  },
};

/** A key with its scalar in range. Releases that take any scalar use the one in the encoding, unless it is zero. */
export function usableKey(key: NamedPrivate, Failure: Failure): NamedPrivate {
  const { curve, d } = key;
  if (d > 0n && d < curve.n) return key;
  const meant = lowBits(withoutSign(d), 8 * orderSize(curve)) % curve.n;
  const rule = 'The private scalar must be from 1 to n - 1';
  if (meant === 0n) throw new Failure(rule);
  if (!inRelease('checksEcScalarAtInit')) return { curve, d: meant };
  throw new Failure(`${rule}: read its bytes as an unsigned number. ${releaseAdvice('checksEcScalarAtInit')}`);
}

/** A private scalar or a nonce, or rarely zero: 64 bits more than the order has, little-endian, and reduced. */
export function drawScalar(order: bigint, random: RandomSource): bigint {
  const bits = bitLength(order) + 64;
  return wiping(
    randomBytes(Math.ceil(bits / 8), random),
    (seed) => lowBits(fromUnsignedBytes(seed.reverse()), bits) % order,
  );
}
