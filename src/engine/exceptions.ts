// The exceptions of org.bouncycastle.crypto and of its encoders.
import { Exception, IOException, IllegalStateException, RuntimeException } from '../lang/exceptions.js';

/** The parent of failures that the data causes in an engine. */
export class CryptoException extends Exception {
  protected static override readonly javaName: string = 'CryptoException';
}

/** The padding, tag or checksum is wrong: so is the key, the IV or the data. */
export class InvalidCipherTextException extends CryptoException {
  protected static override readonly javaName: string = 'InvalidCipherTextException';
}

/** The parent of failures that the caller causes in an engine. */
export class RuntimeCryptoException extends RuntimeException {
  protected static override readonly javaName: string = 'RuntimeCryptoException';
}

/** The input is too short, or is not a whole number of blocks. */
export class DataLengthException extends RuntimeCryptoException {
  protected static override readonly javaName: string = 'DataLengthException';
}

/** The output array is too small. */
export class OutputLengthException extends DataLengthException {
  protected static override readonly javaName: string = 'OutputLengthException';
}

/** The cipher under a stream failed. Its exception is the `cause`. */
export class CipherIOException extends IOException {
  protected static override readonly javaName: string = 'CipherIOException';
}

/** The data under a stream has a wrong padding or tag. */
export class InvalidCipherTextIOException extends CipherIOException {
  protected static override readonly javaName: string = 'InvalidCipherTextIOException';
}

/** Text is not hexadecimal, or not Base64. */
export class DecoderException extends IllegalStateException {
  protected static override readonly javaName: string = 'DecoderException';
}

/** The range to encode lies outside its array. */
export class EncoderException extends IllegalStateException {
  protected static override readonly javaName: string = 'EncoderException';
}
