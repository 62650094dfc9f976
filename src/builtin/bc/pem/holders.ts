// What `PEMParser` gives for an encrypted PKCS#8 key and for a certificate.
import { readCertificateFields } from '../../../format/certificate/contents.js';
import {
  ASN1Object,
  AlgorithmIdentifier,
  PrivateKeyInfo,
  SubjectPublicKeyInfo,
} from '../../../format/key/key-info-classes.js';
import { readEncryptedKey } from '../../../format/key/key-info.js';
import { readSequence } from '../../../format/asn1/der.js';
import { type Bytes, asBytes } from '../../../lang/arguments.js';
import { wiping } from '../../../lang/bytes.js';
import { Exception, IOException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import { CertificateException, NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import { WRONG_PASSWORD, decryptPkcs8 } from '../../shared/key-files/private-keys.js';
import { type InputDecryptorProvider, passwordIn } from './decryptors.js';

/** What `BEGIN ENCRYPTED PRIVATE KEY` holds. */
export class PKCS8EncryptedPrivateKeyInfo extends ASN1Object {
  /** Reads DER, or throws `IOException`. */
  constructor(encoded: Bytes) {
    readEncryptedKey(asBytes(encoded, 'encoded'));
    super(asBytes(encoded, 'encoded'));
  }

  /** How the key is encrypted. */
  getEncryptionAlgorithm(): AlgorithmIdentifier {
    return new AlgorithmIdentifier(readSequence(this.view).readEncoded());
  }

  /**
   * Decrypts the key.
   * @throws Exception, in place of `PKCSException`, for a wrong password or an unknown cipher
   */
  decryptPrivateKeyInfo(decryptorProvider: InputDecryptorProvider): PrivateKeyInfo {
    try {
      const plain = decryptPkcs8(this.view, passwordIn(decryptorProvider));
      if (plain) return wiping(plain, PrivateKeyInfo.getInstance);
    } catch (cause) {
      throw recast(cause, Exception, NoSuchAlgorithmException, IOException);
    }
    throw new Exception(WRONG_PASSWORD);
  }
}

/** What `BEGIN CERTIFICATE` holds. `JcaX509CertificateConverter` makes an `X509Certificate` of it. */
export class X509CertificateHolder extends ASN1Object {
  /** Reads DER, or throws `IOException`. */
  constructor(encoded: Bytes) {
    try {
      readCertificateFields(asBytes(encoded, 'encoded'));
    } catch (cause) {
      throw recast(cause, IOException, CertificateException);
    }
    super(asBytes(encoded, 'encoded'));
  }

  /** The key that is vouched for. */
  getSubjectPublicKeyInfo(): SubjectPublicKeyInfo {
    return new SubjectPublicKeyInfo(readCertificateFields(this.view).publicKeyInfo);
  }
}
