// The lightweight keys in the standard encodings.
import { readBerSequence } from '../format/asn1/ber.js';
import { MAX_DER_SIZE } from '../format/asn1/der.js';
import { type ASN1Object, PrivateKeyInfo, SubjectPublicKeyInfo } from '../format/key/key-info-classes.js';
import { readPrivateKeyInfo, readPublicKeyInfo } from '../format/key/key-info.js';
import { keyIdentifier } from '../format/key/kinds.js';
import { readPkcs1PrivateKey, readPkcs1PublicKey } from '../format/key/rsa/encodings.js';
import { InputStream } from '../io/input-stream.js';
import { type Bytes, asBytes, isBytes } from '../lang/arguments.js';
import { wiping } from '../lang/bytes.js';
import { EOFException, IOException, RuntimeException } from '../lang/exceptions.js';
import { recast } from '../lang/failures.js';
import type { AsymmetricKeyParameter } from './asymmetric-key-parameter.js';
import { readCurvePrivateKey, readCurvePublicKey } from './ec/key-encodings.js';
import { RSAKeyParameters, RSAPrivateCrtKeyParameters } from './rsa/key-parameters.js';

/** A copy of the encoding. What is not even ASN.1 gets an `IOException`, and the wrong structure what `Info` throws. */
function encodingOf(
  source: Bytes | InputStream | ASN1Object,
  Info: { getInstance(source: Bytes | ASN1Object): ASN1Object },
): Uint8Array {
  const given = source instanceof InputStream ? source.readNBytes(MAX_DER_SIZE + 1) : source;
  try {
    if (isBytes(given)) readBerSequence(asBytes(given, 'source'));
  } catch (cause) {
    throw recast(cause, IOException, EOFException);
  }
  const info = Info.getInstance(given);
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
