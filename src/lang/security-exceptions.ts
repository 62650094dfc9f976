// The exceptions of java.security and javax.crypto.
import { Exception, IllegalArgumentException, RuntimeException } from './exceptions.js';

/** The parent of every failure of a cryptographic operation. */
export class GeneralSecurityException extends Exception {
  protected static override readonly javaName: string = 'GeneralSecurityException';
}

/** No provider offers this algorithm or mode. */
export class NoSuchAlgorithmException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'NoSuchAlgorithmException';
}

/** The provider does not offer this padding. */
export class NoSuchPaddingException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'NoSuchPaddingException';
}

/** No provider of this name is installed. */
export class NoSuchProviderException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'NoSuchProviderException';
}

/** The parent of failures that concern a key. */
export class KeyException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'KeyException';
}

/** The key has the wrong algorithm, size or encoding, or needs parameters with it. */
export class InvalidKeyException extends KeyException {
  protected static override readonly javaName: string = 'InvalidKeyException';
}

/** A key factory cannot use this key specification. */
export class InvalidKeySpecException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'InvalidKeySpecException';
}

/** The IV or other parameters are missing, of the wrong class, or of the wrong size. */
export class InvalidAlgorithmParameterException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'InvalidAlgorithmParameterException';
}

/** `AlgorithmParameters` cannot take or give this parameter specification. */
export class InvalidParameterSpecException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'InvalidParameterSpecException';
}

/** The decrypted data is not padded properly: the key, the IV or the data is wrong. */
export class BadPaddingException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'BadPaddingException';
}

/** The authentication tag does not match: the key, the nonce, the associated data or the data is wrong. */
export class AEADBadTagException extends BadPaddingException {
  protected static override readonly javaName: string = 'AEADBadTagException';
}

/** The data has a length that this cipher cannot take. */
export class IllegalBlockSizeException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'IllegalBlockSizeException';
}

/** The output array is too small. Nothing was consumed, so the call can be repeated with a larger one. */
export class ShortBufferException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'ShortBufferException';
}

/** A digest cannot be written to the given array. */
export class DigestException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'DigestException';
}

/** A signature cannot be made or checked. */
export class SignatureException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'SignatureException';
}

/** An encapsulation has the wrong size, or holds no valid public key. */
export class DecapsulateException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'DecapsulateException';
}

/** The key store is not loaded, or cannot hold this entry. */
export class KeyStoreException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'KeyStoreException';
}

/** An entry of a key store cannot be opened. */
export class UnrecoverableEntryException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'UnrecoverableEntryException';
}

/** A key in a key store cannot be opened, usually because the password is wrong. */
export class UnrecoverableKeyException extends UnrecoverableEntryException {
  protected static override readonly javaName: string = 'UnrecoverableKeyException';
}

/** A certificate cannot be read or used. */
export class CertificateException extends GeneralSecurityException {
  protected static override readonly javaName: string = 'CertificateException';
}

/** A certificate cannot be encoded. Java's `getEncoded` declares it, and the built-in certificates never throw it. */
export class CertificateEncodingException extends CertificateException {
  protected static override readonly javaName: string = 'CertificateEncodingException';
}

/** A certificate is malformed. */
export class CertificateParsingException extends CertificateException {
  protected static override readonly javaName: string = 'CertificateParsingException';
}

/** The date lies after the certificate's period of validity. */
export class CertificateExpiredException extends CertificateException {
  protected static override readonly javaName: string = 'CertificateExpiredException';
}

/** The date lies before the certificate's period of validity. */
export class CertificateNotYetValidException extends CertificateException {
  protected static override readonly javaName: string = 'CertificateNotYetValidException';
}

/** What `destroy` throws in Java for a key that cannot be wiped. Every key here can be, so only your own classes throw it. */
export class DestroyFailedException extends Exception {
  protected static override readonly javaName: string = 'DestroyFailedException';
}

/** A key size, operation mode or similar argument is out of range. */
export class InvalidParameterException extends IllegalArgumentException {
  protected static override readonly javaName: string = 'InvalidParameterException';
}

/** A provider or the platform beneath it failed, or a limit was reached. */
export class ProviderException extends RuntimeException {
  protected static override readonly javaName: string = 'ProviderException';
}
