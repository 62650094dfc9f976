// Between the lightweight API's curve keys and their encodings, as BouncyCastle writes them.
import { edwardsPublicKey } from '../../backend/asymmetric/edwards.js';
import { montgomeryPublicKey } from '../../backend/asymmetric/montgomery.js';
import { readBerSequence } from '../../format/asn1/ber.js';
import {
  BIT_STRING,
  DerReader,
  OBJECT_IDENTIFIER,
  OCTET_STRING,
  SEQUENCE,
  der,
  derInt,
  malformed,
} from '../../format/asn1/der.js';
import { derAlgorithm, derOid, readOid } from '../../format/asn1/identifiers.js';
import { orderSize } from '../../format/key/ec/curves.js';
import { readEcPrivateKey, readEcPublicKey, wrapSec1Key, writeEcPublicKey } from '../../format/key/ec/encodings.js';
import { readPrivateKeyInfo, readPublicKeyInfo } from '../../format/key/key-info.js';
import { UnsupportedKey } from '../../format/key/key-parameters.js';
import type { RawKey } from '../../format/key/rfc8410/curves.js';
import { readRawPrivateKey, readRawPublicKey, writeRawPublicKey } from '../../format/key/rfc8410/encodings.js';
import { EC_OID } from '../../format/oids.js';
import { bitLength, fromUnsignedBytes, toBytes, toTwosComplement } from '../../lang/bigint.js';
import { NO_BYTES, wiping } from '../../lang/bytes.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import type { AsymmetricKeyParameter } from '../asymmetric-key-parameter.js';
import { type Domain, ECDomainParameters, ECNamedDomainParameters } from './domain.js';
import { ECPrivateKeyParameters, ECPublicKeyParameters } from './key-parameters.js';
import { ECCurve } from './math.js';
import { ALL_CURVES, identifierOf, parametersOf } from './named-curves.js';
import {
  Ed25519PrivateKeyParameters,
  Ed25519PublicKeyParameters,
  Ed448PrivateKeyParameters,
  Ed448PublicKeyParameters,
  RawKeyParameters,
  X25519PrivateKeyParameters,
  X25519PublicKeyParameters,
  X448PrivateKeyParameters,
  X448PublicKeyParameters,
} from './raw-key-parameters.js';

const PRIME_FIELD_OID = '1.2.840.10045.1.1';
/** The primitive context tag `[1]`, under which RFC 5958 has the public key. */
const PUBLIC_KEY = 0x81;

/**
 * Decodes a curve's identifier, or explicit parameters (RFC 3279, section 2.3.5).
 * @throws IOException if they are malformed or of no curve here, IllegalArgumentException if they make no group
 */
export function readDomain(encoded: Uint8Array): ECDomainParameters {
  if (encoded[0] !== OBJECT_IDENTIFIER) return readExplicitDomain(readBerSequence(encoded));
  const reader = new DerReader(encoded);
  const oid = readOid(reader);
  reader.end();
  const named = ALL_CURVES.byOid(oid)?.curve;
  if (named) return new ECNamedDomainParameters(identifierOf(named)!, parametersOf(named));
  throw new UnsupportedKey(`There is no curve ${oid} here`);
}

function readExplicitDomain(fields: DerReader): ECDomainParameters {
  if (fields.readInt() !== 1) throw malformed('the version of EC parameters must be 1');
  const field = fields.enter();
  if (readOid(field) !== PRIME_FIELD_OID) throw new UnsupportedKey('There are only curves over prime fields here');
  const [p, equation, g, n] = [field.readBigInt(), fields.enter(), fields.read(OCTET_STRING), fields.readBigInt()];
  const h = fields.nextTag === undefined ? null : fields.readBigInt();
  const [a, b] = [equation.read(OCTET_STRING), equation.read(OCTET_STRING)].map(fromUnsignedBytes);
  const seed = equation.nextTag === undefined ? null : equation.read(BIT_STRING).subarray(1);
  if (n < 1n || n > 2n * p) throw new IllegalArgumentException('The order of the generator does not suit its curve');
  const curve = new ECCurve(p, a, b, n, h);
  return new ECDomainParameters(curve, curve.decodePoint(g), n, h, seed);
}

/** Encodes a curve's identifier if the domain has one, and else explicit parameters. */
export function writeDomain(domain: Domain, compressed = false): Uint8Array<ArrayBuffer> {
  if (domain instanceof ECNamedDomainParameters) return derOid(domain.oid);
  const [curve, seed, h] = [domain.getCurve(), domain.getSeed(), domain.getH()];
  const coefficients = [curve.getA(), curve.getB()].map((each) => der(OCTET_STRING, each.getEncoded()));
  return der(
    SEQUENCE,
    derInt(1),
    der(SEQUENCE, derOid(PRIME_FIELD_OID), derInt(curve.getQ())),
    der(SEQUENCE, ...coefficients, seed ? der(BIT_STRING, Uint8Array.of(0), seed) : NO_BYTES),
    der(OCTET_STRING, domain.getG().getEncoded(compressed)),
    derInt(domain.getN()),
    h === null ? NO_BYTES : derInt(h),
  );
}

/** The key in a SubjectPublicKeyInfo. Throws as `readDomain` does. */
export function readEcPublicParameters(encoded: Uint8Array): ECPublicKeyParameters {
  const { parameters, point } = readEcPublicKey(encoded);
  const domain = readDomain(parameters);
  return new ECPublicKeyParameters(domain.getCurve().decodePoint(point), domain);
}

/** Encodes a PrivateKeyInfo, for the caller to wipe. BouncyCastle always repeats the parameters inside. */
export function writeEcScalar(
  d: bigint,
  domain: Domain,
  point: Uint8Array | undefined,
  compressed = false,
): Uint8Array<ArrayBuffer> {
  const [parameters, size] = [writeDomain(domain, compressed), orderSize(domain.group())];
  const digits = d < 0n ? fromUnsignedBytes(toTwosComplement(d)) : d;
  if (bitLength(digits) > 8 * size)
    throw new IllegalArgumentException("The private scalar is longer than its curve's order");
  return wiping(toBytes(digits, size), (scalar) => wrapSec1Key(parameters, { scalar, parameters, point }));
}

/** The public half of a private key of EdDSA or XDH. */
export function rawPublicKeyOf(key: RawKey): RawKey {
  return (key.curve.name.startsWith('Ed') ? edwardsPublicKey : montgomeryPublicKey)(key).now();
}

/** Encodes a private key with its public half (RFC 5958, section 2), for the caller to wipe. */
export function writeRawKeyPair(key: RawKey): Uint8Array<ArrayBuffer> {
  const head = [derInt(1), derAlgorithm(key.curve.oid, NO_BYTES)];
  const tail = der(PUBLIC_KEY, Uint8Array.of(0), rawPublicKeyOf(key).bytes);
  return wiping(der(OCTET_STRING, key.bytes), (inner) =>
    wiping(der(OCTET_STRING, inner), (octets) => der(SEQUENCE, ...head, octets, tail)),
  );
}

const RAW_CLASSES = {
  Ed25519: [Ed25519PublicKeyParameters, Ed25519PrivateKeyParameters],
  Ed448: [Ed448PublicKeyParameters, Ed448PrivateKeyParameters],
  X25519: [X25519PublicKeyParameters, X25519PrivateKeyParameters],
  X448: [X448PublicKeyParameters, X448PrivateKeyParameters],
};

/** The key on any curve in a SubjectPublicKeyInfo. Throws as `readDomain` does, `IOException` for another algorithm. */
export function readCurvePublicKey(encoded: Uint8Array): AsymmetricKeyParameter {
  if (readPublicKeyInfo(encoded).oid === EC_OID) return readEcPublicParameters(encoded);
  const { curve, bytes } = readRawPublicKey(encoded);
  return new RAW_CLASSES[curve.name][0](bytes);
}

/** The same for a PrivateKeyInfo. */
export function readCurvePrivateKey(encoded: Uint8Array): AsymmetricKeyParameter {
  if (readPrivateKeyInfo(encoded).oid === EC_OID) {
    const { parameters, d } = readEcPrivateKey(encoded);
    return new ECPrivateKeyParameters(d, readDomain(parameters));
  }
  const { curve, bytes } = readRawPrivateKey(encoded);
  return wiping(bytes, () => new RAW_CLASSES[curve.name][1](bytes));
}

/** The SubjectPublicKeyInfo of a public key on any curve, or nothing for another key. */
export function writeCurvePublicKey(key: unknown): Uint8Array | undefined {
  if (key instanceof RawKeyParameters && !key.isPrivate()) return writeRawPublicKey(key.content());
  if (!(key instanceof ECPublicKeyParameters)) return undefined;
  return writeEcPublicKey(writeDomain(key.getParameters()), key.getQ().getEncoded(false));
}

/** The same for a PrivateKeyInfo, which holds the public key too, for the caller to wipe. */
export function writeCurvePrivateKey(key: unknown): Uint8Array | undefined {
  if (key instanceof RawKeyParameters && key.isPrivate()) return writeRawKeyPair(key.content());
  if (!(key instanceof ECPrivateKeyParameters)) return undefined;
  const [d, domain] = [key.getD(), key.getParameters()];
  return writeEcScalar(d, domain, domain.getG().multiply(d).getEncoded(false));
}
