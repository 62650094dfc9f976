// Java's names for classes. A translated class carries its own, and those of the library's throwables are listed here.
import { IllegalStateException } from '../../lang/exceptions.js';
import { UntranslatedError } from './errors.js';

/** Java's `Class` object, which is the class itself. */
export interface JavaClass {
  /** The prototype of its instances. */
  readonly prototype: unknown;
  /** Its name in JavaScript. */
  readonly name: string;
  /** Its name in Java, such as `com.example.Outer$Inner`. */
  readonly qualifiedName?: string;
}

/** The library's throwables outside `java.lang`, each without its `Exception`. */
const PACKAGES: Readonly<Record<string, string>> = {
  'java.io': 'IO EOF UTFDataFormat FileNotFound UnsupportedEncoding UncheckedIO',
  'java.lang.reflect': 'InvocationTarget',
  'java.nio': 'BufferOverflow BufferUnderflow ReadOnlyBuffer InvalidMark',
  'java.nio.charset': 'UnsupportedCharset IllegalCharsetName',
  'java.nio.file': 'FileSystem NoSuchFile FileAlreadyExists AccessDenied DirectoryNotEmpty InvalidPath',
  'java.security':
    'GeneralSecurity NoSuchAlgorithm NoSuchProvider Key InvalidKey InvalidAlgorithmParameter Digest Signature KeyStore ' +
    'UnrecoverableEntry UnrecoverableKey InvalidParameter Provider',
  'java.security.cert': 'Certificate CertificateEncoding CertificateParsing CertificateExpired CertificateNotYetValid',
  'java.security.spec': 'InvalidKeySpec InvalidParameterSpec',
  'java.text': 'Parse',
  'java.time': 'DateTime',
  'java.util':
    'NoSuchElement ConcurrentModification EmptyStack IllegalFormat UnknownFormatConversion MissingFormatArgument ' +
    'IllegalFormatConversion MissingFormatWidth IllegalFormatFlags IllegalFormatPrecision IllegalFormatWidth ' +
    'DuplicateFormatFlags FormatFlagsConversionMismatch IllegalFormatCodePoint FormatterClosed IllegalFormatArgumentIndex',
  'java.util.zip': 'Zip',
  'java.util.regex': 'PatternSyntax',
  'javax.crypto': 'NoSuchPadding BadPadding AEADBadTag IllegalBlockSize ShortBuffer Decapsulate',
  'javax.security.auth': 'DestroyFailed',
  'org.bouncycastle.crypto': 'Crypto InvalidCipherText RuntimeCrypto DataLength OutputLength',
  'org.bouncycastle.crypto.io': 'CipherIO InvalidCipherTextIO',
  'org.bouncycastle.openssl': 'PEM Encryption',
  'org.bouncycastle.operator': 'OperatorCreation',
  'org.bouncycastle.pkcs': 'PKCS PKCSIO',
  'org.bouncycastle.util.encoders': 'Decoder Encoder',
};

function throwableName(type: JavaClass & { readonly javaName: string }): string {
  const name = type.javaName;
  const stem = name.replace(/Exception$/, '');
  const home = Object.keys(PACKAGES).find((key) => PACKAGES[key].split(' ').includes(stem)) ?? 'java.lang';
  // Apache's exceptions share their names with BouncyCastle's, but are checked.
  const isApaches = home.endsWith('.encoders') && !(type.prototype instanceof IllegalStateException);
  return `${isApaches ? 'org.apache.commons.codec' : home}.${name}`;
}

const BUILT_IN: Readonly<Record<string, string>> = {
  Object: 'java.lang.Object',
  String: 'java.lang.String',
  Boolean: 'java.lang.Boolean',
  Uint8Array: '[B',
  Int8Array: '[B',
  Buffer: '[B',
  Int16Array: '[S',
  Int32Array: '[I',
  BigInt64Array: '[J',
  Float32Array: '[F',
  Float64Array: '[D',
};

/** The name in Java, if it is known. */
export function knownName(type: JavaClass): string | undefined {
  if (Object.hasOwn(type, 'qualifiedName')) return type.qualifiedName;
  if ('javaName' in type) return throwableName(type as JavaClass & { javaName: string });
  return Object.hasOwn(BUILT_IN, type.name) ? BUILT_IN[type.name] : undefined;
}

/**
 * Java's `type.getName()`, such as `javax.crypto.BadPaddingException`.
 * @throws UntranslatedError if the class is no throwable, box or array of numbers, and has no static `qualifiedName`
 */
export function getName(type: JavaClass): string {
  const name = knownName(type);
  if (name !== undefined) return name;
  throw new UntranslatedError(`Java's name for ${type.name} is not known. Give the class a static qualifiedName`);
}

const ELEMENTS: Readonly<Record<string, string>> = {
  B: 'byte',
  S: 'short',
  I: 'int',
  J: 'long',
  F: 'float',
  D: 'double',
};

/** Java's `type.getSimpleName()`: the name without its package and outer classes. */
export function getSimpleName(type: JavaClass): string {
  const name = knownName(type) ?? ((type as unknown) === Array ? getName(type) : type.name);
  return name.startsWith('[') ? `${ELEMENTS[name[1]]}[]` : name.replace(/^.*(\.|\$\d*)/, '');
}
