// What `PEMParser` gives for an encrypted PKCS#8 key and for a certificate.
import { type CertificateFields, readCertificateFields } from '../../../format/certificate/contents.js';
import { AlgorithmIdentifier, PrivateKeyInfo, SubjectPublicKeyInfo } from '../../../asn1/key-info.js';
import { X500Name } from '../../../asn1/names.js';
import { Structure, sequenceOf } from '../../../asn1/structure.js';
import { ASN1ObjectIdentifier } from '../../../asn1/values.js';
import { CONTEXT } from '../../../format/asn1/der.js';
import { partsOf } from '../../../format/asn1/values.js';
import { readEncryptedKey } from '../../../format/key/key-info.js';
import { type Bytes, asBytes, hasMethod, required, wrongType } from '../../../lang/arguments.js';
import { copyOf, wiping } from '../../../lang/bytes.js';
import { Exception, IOException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import { CertificateException, NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import { WRONG_PASSWORD, decryptPkcs8 } from '../../shared/key-files/private-keys.js';
import { type InputDecryptorProvider, passwordIn } from './decryptors.js';

/** What `BEGIN ENCRYPTED PRIVATE KEY` holds. */
export class PKCS8EncryptedPrivateKeyInfo extends Structure {
  /** Reads DER, or throws `IOException`. */
  constructor(encoded: Bytes) {
    readEncryptedKey(asBytes(encoded, 'encoded'));
    super(sequenceOf(asBytes(encoded, 'encoded')));
  }

  /** How the key is encrypted. */
  getEncryptionAlgorithm(): AlgorithmIdentifier {
    return AlgorithmIdentifier.getInstance(this.field(0));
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
export class X509CertificateHolder extends Structure {
  /** Reads DER, or throws `IOException`. */
  constructor(encoded: Bytes) {
    try {
      readCertificateFields(asBytes(encoded, 'encoded'));
    } catch (cause) {
      throw recast(cause, IOException, CertificateException);
    }
    super(sequenceOf(asBytes(encoded, 'encoded')));
  }

  /** 1, 2 or 3. */
  getVersionNumber(): number {
    return this.#fields.version;
  }

  /** The number that the issuer gave the certificate. */
  getSerialNumber(): bigint {
    return this.#fields.serialNumber;
  }

  /** Who signed. */
  getIssuer(): X500Name {
    return X500Name.getInstance(this.#signedField(2));
  }

  /** Whose key it is. */
  getSubject(): X500Name {
    return X500Name.getInstance(this.#signedField(4));
  }

  /** When the certificate starts to hold. */
  getNotBefore(): Date {
    return new Date(this.#fields.notBefore);
  }

  /** When it ends. */
  getNotAfter(): Date {
    return new Date(this.#fields.notAfter);
  }

  /** Whether `date` lies between the two. */
  isValidOn(date: Date): boolean {
    if (!hasMethod<Date>(required(date, 'date'), 'getTime')) throw wrongType('date', 'a Date', date);
    const { notBefore, notAfter } = this.#fields;
    return date.getTime() >= notBefore && date.getTime() <= notAfter;
  }

  /** The key that is vouched for. */
  getSubjectPublicKeyInfo(): SubjectPublicKeyInfo {
    return SubjectPublicKeyInfo.getInstance(this.#fields.publicKeyInfo);
  }

  /** How the issuer signed. */
  getSignatureAlgorithm(): AlgorithmIdentifier {
    return AlgorithmIdentifier.getInstance(this.field(1));
  }

  /** A copy of the signature. */
  getSignature(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#fields.signature);
  }

  /** Whether the certificate has extensions. To read one, convert it and call `getExtensionValue`. */
  hasExtensions(): boolean {
    return this.#fields.extensions !== undefined;
  }

  /** The identifiers of the extensions, in their order. */
  getExtensionOIDs(): ASN1ObjectIdentifier[] {
    return Array.from(this.#fields.extensions?.keys() ?? [], (oid) => new ASN1ObjectIdentifier(oid));
  }

  get #fields(): CertificateFields {
    return readCertificateFields(this.view);
  }

  /** A field of the TBSCertificate as it is encoded, counted from the serial number. */
  #signedField(index: number): Uint8Array {
    const fields = partsOf(partsOf(this.view)[0]);
    return fields[fields[0][0] === CONTEXT ? index + 1 : index];
  }
}
