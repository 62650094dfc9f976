// The lightweight keys in the standard encodings.
import { readBerSequence } from '../format/asn1/ber.js';
import { derAlgorithm } from '../format/asn1/identifiers.js';
import { MAX_DER_SIZE } from '../format/asn1/der.js';
import { PrivateKeyInfo, SubjectPublicKeyInfo } from '../asn1/key-info.js';
import type { ASN1Object } from '../asn1/values.js';
import {
  readPrivateKeyInfo,
  readPublicKeyInfo,
  writePrivateKeyInfo,
  writePublicKeyInfo,
} from '../format/key/key-info.js';
import { keyIdentifier } from '../format/key/kinds.js';
import {
  readPkcs1PrivateKey,
  readPkcs1PublicKey,
  writePkcs1PrivateKey,
  writePkcs1PublicKey,
} from '../format/key/rsa/encodings.js';
import { RSA_OID } from '../format/oids.js';
import { InputStream } from '../io/input-stream.js';
import { type Bytes, asBytes, isBytes, kindOf, required } from '../lang/arguments.js';
import { wiping } from '../lang/bytes.js';
import { EOFException, IOException, RuntimeException } from '../lang/exceptions.js';
import { recast } from '../lang/failures.js';
import type { AsymmetricKeyParameter } from './asymmetric-key-parameter.js';
import {
  readCurvePrivateKey,
  readCurvePublicKey,
  writeCurvePrivateKey,
  writeCurvePublicKey,
} from './ec/key-encodings.js';
import { RSAKeyParameters, RSAPrivateCrtKeyParameters } from './rsa/key-parameters.js';

/** A copy of the encoding. What is not even ASN.1 gets an `IOException`, and the wrong structure what `Info` throws. */
function encodingOf(
  source: Bytes | InputStream | ASN1Object,
  Info: typeof SubjectPublicKeyInfo | typeof PrivateKeyInfo,
): Uint8Array {
  const given = source instanceof InputStream ? source.readNBytes(MAX_DER_SIZE + 1) : source;
  try {
    if (isBytes(given)) readBerSequence(asBytes(given, 'source'));
  } catch (cause) {
    throw recast(cause, IOException, EOFException);
  }
  const info = Info.getInstance(required(given, 'source'));
  const encoded = info.getEncoded();
  if (info !== source) info.destroy();
  return encoded;
}

const isRsa = (oid: string): boolean => keyIdentifier(oid)?.algorithm.startsWith('RSA') === true;

/** Reads public keys of RSA and on curves. */
export class PublicKeyFactory {
  private constructor() {}

  /**
   * The key in a SubjectPublicKeyInfo, such as `publicKey.getEncoded()`. Tell its class with `instanceof`.
   * @throws IOException if it is malformed or of another algorithm, IllegalArgumentException if it is no valid key
   */
  static createKey(source: Bytes | InputStream | SubjectPublicKeyInfo): AsymmetricKeyParameter {
    const encoded = encodingOf(source, SubjectPublicKeyInfo);
    const { oid, key } = readPublicKeyInfo(encoded);
    if (!isRsa(oid)) return readCurvePublicKey(encoded);
    const { n, e } = readPkcs1PublicKey(key);
    return new RSAKeyParameters(false, n, e);
  }
}

/** Reads private keys of RSA and on curves. */
export class PrivateKeyFactory {
  private constructor() {}

  /**
   * The key in a PrivateKeyInfo, such as `privateKey.getEncoded()`.
   * @throws as `PublicKeyFactory` does, but RuntimeException for an unknown algorithm
   */
  static createKey(source: Bytes | InputStream | PrivateKeyInfo): AsymmetricKeyParameter {
    return wiping(encodingOf(source, PrivateKeyInfo), (encoded) => {
      const { oid, key } = readPrivateKeyInfo(encoded);
      if (!keyIdentifier(oid)) throw new RuntimeException(`No kind of key has the identifier ${oid}`);
      if (!isRsa(oid)) return readCurvePrivateKey(encoded);
      const { n, e, d, p, q, dP, dQ, qInv } = readPkcs1PrivateKey(key);
      return new RSAPrivateCrtKeyParameters(n, e, d, p, q, dP, dQ, qInv);
    });
  }
}

function unknownKey(key: unknown, half: string): IOException {
  return new IOException(`The key must be a ${half} one of RSA or on a curve, not ${kindOf(key)}`);
}

/** Writes public keys of RSA and on curves. */
export class SubjectPublicKeyInfoFactory {
  private constructor() {}

  /** The key beside its algorithm, whose `getEncoded` suits `X509EncodedKeySpec`. Throws `IOException` for any other. */
  static createSubjectPublicKeyInfo(key: AsymmetricKeyParameter): SubjectPublicKeyInfo {
    const encoded =
      key instanceof RSAKeyParameters && !key.isPrivate()
        ? writePublicKeyInfo(derAlgorithm(RSA_OID), writePkcs1PublicKey({ n: key.getModulus(), e: key.getExponent() }))
        : writeCurvePublicKey(key);
    if (encoded) return SubjectPublicKeyInfo.getInstance(encoded);
    throw unknownKey(key, 'public');
  }
}

function writeRsaPrivateKey(key: RSAPrivateCrtKeyParameters): Uint8Array {
  const [n, e, d] = [key.getModulus(), key.getPublicExponent(), key.getExponent()];
  const crt = { p: key.getP(), q: key.getQ(), dP: key.getDP(), dQ: key.getDQ(), qInv: key.getQInv() };
  return wiping(writePkcs1PrivateKey({ n, e, d, ...crt }), (bare) => writePrivateKeyInfo(derAlgorithm(RSA_OID), bare));
}

/** Writes private keys of RSA and on curves. */
export class PrivateKeyInfoFactory {
  private constructor() {}

  /** The key beside its algorithm, whose `getEncoded` suits `PKCS8EncodedKeySpec`. Throws `IOException` for any other. */
  static createPrivateKeyInfo(key: AsymmetricKeyParameter): PrivateKeyInfo {
    const encoded = key instanceof RSAPrivateCrtKeyParameters ? writeRsaPrivateKey(key) : writeCurvePrivateKey(key);
    if (encoded) return wiping(encoded, PrivateKeyInfo.getInstance);
    throw unknownKey(key, 'private');
  }
}
