// The exceptions of java.lang, java.util, java.io and java.nio.

/** The errors that were given a cause alone, and so took their message from it. */
export const wrappers: WeakSet<Error> = /* @__PURE__ */ new WeakSet();

/** The root of every error that this package throws. */
export class Exception extends Error {
  /** Spelled out in each class, because a minifier renames the class itself. */
  protected static readonly javaName: string = 'Exception';

  /** A stable identifier made from the name: `ERR_BAD_PADDING` for `BadPaddingException`. */
  readonly code: string;

  /** Takes a message, a message and a cause, or a cause alone, as Java's constructors do. */
  constructor(message?: unknown, cause?: unknown) {
    if (typeof message !== 'string') cause ??= message;
    super(message?.toString(), cause === undefined ? undefined : { cause });
    if (message instanceof Error) wrappers.add(this);
    const words = new.target.javaName.replace(/\BException$/, '').replace(/[a-z](?=[A-Z])|[A-Z](?=[A-Z][a-z])/g, '$&_');
    this.code = `ERR_${words.toUpperCase()}`;
  }

  /** The class's name in Java, or that of your subclass. An accessor, so that it is there for the stack trace. */
  override get name(): string {
    const type = this.constructor as typeof Exception;
    return (!Object.hasOwn(type, 'javaName') && type.name) || type.javaName;
  }

  override set name(value: string) {
    Object.defineProperty(this, 'name', { value, writable: true, configurable: true });
  }

  /** The same as `message`. */
  getMessage(): string {
    return this.message;
  }

  /** The error that led to this one, or null. */
  getCause(): unknown {
    return this.cause ?? null;
  }

  /** Prints the error, its stack and its cause with `console.error`. */
  printStackTrace(): void {
    console.error(this);
  }
}

/** A fault in the calling program, which Java does not make callers catch. */
export class RuntimeException extends Exception {
  protected static override readonly javaName: string = 'RuntimeException';
}

/** An argument has the wrong type or value. */
export class IllegalArgumentException extends RuntimeException {
  protected static override readonly javaName: string = 'IllegalArgumentException';
}

/** Text or bytes do not spell a number. */
export class NumberFormatException extends IllegalArgumentException {
  protected static override readonly javaName: string = 'NumberFormatException';
}

/** The object is not ready for this call: not initialised, in another mode, or destroyed. */
export class IllegalStateException extends RuntimeException {
  protected static override readonly javaName: string = 'IllegalStateException';
}

/** The implementation does not offer this operation. */
export class UnsupportedOperationException extends RuntimeException {
  protected static override readonly javaName: string = 'UnsupportedOperationException';
}

/** A required argument is null, where Java throws this too. */
export class NullPointerException extends RuntimeException {
  protected static override readonly javaName: string = 'NullPointerException';
}

/** An offset or length reaches outside its array or buffer. */
export class IndexOutOfBoundsException extends RuntimeException {
  protected static override readonly javaName: string = 'IndexOutOfBoundsException';
}

/** An offset or length reaches outside its array. */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  protected static override readonly javaName: string = 'ArrayIndexOutOfBoundsException';
}

/** An array of negative length was asked for. */
export class NegativeArraySizeException extends RuntimeException {
  protected static override readonly javaName: string = 'NegativeArraySizeException';
}

/** A number has no inverse, a modulus is not positive, or a number does not fit its type. */
export class ArithmeticException extends RuntimeException {
  protected static override readonly javaName: string = 'ArithmeticException';
}

/** An enumeration has no more elements. */
export class NoSuchElementException extends RuntimeException {
  protected static override readonly javaName: string = 'NoSuchElementException';
}

/** The implementation cannot be copied. */
export class CloneNotSupportedException extends Exception {
  protected static override readonly javaName: string = 'CloneNotSupportedException';
}

/** A `ByteBuffer` has no room for what is put. */
export class BufferOverflowException extends RuntimeException {
  protected static override readonly javaName: string = 'BufferOverflowException';
}

/** A `ByteBuffer` holds fewer bytes than were asked for. */
export class BufferUnderflowException extends RuntimeException {
  protected static override readonly javaName: string = 'BufferUnderflowException';
}

/** A read-only `ByteBuffer` was given for writing. */
export class ReadOnlyBufferException extends UnsupportedOperationException {
  protected static override readonly javaName: string = 'ReadOnlyBufferException';
}

/** A `ByteBuffer` was reset without a mark. */
export class InvalidMarkException extends IllegalStateException {
  protected static override readonly javaName: string = 'InvalidMarkException';
}

/** Reading, writing or decoding failed. A failure of the cipher under a stream is its `cause`. */
export class IOException extends Exception {
  protected static override readonly javaName: string = 'IOException';
}

/** The input ended too early. */
export class EOFException extends IOException {
  protected static override readonly javaName: string = 'EOFException';
}

/** Text is too long for `writeUTF`, or the bytes of `readUTF` are malformed. */
export class UTFDataFormatException extends IOException {
  protected static override readonly javaName: string = 'UTFDataFormatException';
}

/** A file cannot be opened. */
export class FileNotFoundException extends IOException {
  protected static override readonly javaName: string = 'FileNotFoundException';
}

/** No charset has this name. */
export class UnsupportedEncodingException extends IOException {
  protected static override readonly javaName: string = 'UnsupportedEncodingException';
}
