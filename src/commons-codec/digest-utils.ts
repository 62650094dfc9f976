import { register } from '../builtin/family.js';
import { digests } from '../builtin/sun/digests.js';
import type { ByteBuffer } from '../io/byte-buffer.js';
import { InputStream, asInputStream, drain } from '../io/input-stream.js';
import { type Bytes, required, wrongType } from '../lang/arguments.js';
import { wiping } from '../lang/bytes.js';
import { IllegalArgumentException } from '../lang/exceptions.js';
import { recast } from '../lang/failures.js';
import { toHex } from '../lang/hex.js';
import { lazy } from '../lang/lazy.js';
import { NoSuchAlgorithmException } from '../lang/security-exceptions.js';
import { utf8 } from '../lang/unicode.js';
import { Security } from '../provider/security.js';
import { MessageDigest } from '../service/message-digest.js';

/**
 * Bytes, a string in UTF-8, or the rest of a buffer or stream. The stream stays open.
 * @inline
 */
type Data = Bytes | string | ByteBuffer | InputStream;

/** @inline */
type Hash = Uint8Array<ArrayBuffer>;

/** Importing `jca-ts` installs the digests, but a program may import nothing but this entry point. */
const installDigests = /* @__PURE__ */ lazy(() => {
  if (!Security.getProvider('SUN')?.getService('MessageDigest', 'SHA-256')) register(digests);
});

function asMessageDigest(digest: unknown): MessageDigest {
  if (digest instanceof MessageDigest) return digest;
  throw wrongType('digest', 'a MessageDigest', digest);
}

/** Apache's `DigestUtils`: `DigestUtils.sha256Hex(text)`. For a file, pass a `FileInputStream`. */
export class DigestUtils {
  /** MD2. */
  static readonly md2 = (data: Data): Hash => new DigestUtils('MD2').digest(data);
  /** MD2, in hexadecimal. */
  static readonly md2Hex = (data: Data): string => new DigestUtils('MD2').digestAsHex(data);
  /** A new digest for MD2. */
  static readonly getMd2Digest = (): MessageDigest => DigestUtils.getDigest('MD2');

  /** MD5. */
  static readonly md5 = (data: Data): Hash => new DigestUtils('MD5').digest(data);
  /** MD5, in hexadecimal. */
  static readonly md5Hex = (data: Data): string => new DigestUtils('MD5').digestAsHex(data);
  /** A new digest for MD5. */
  static readonly getMd5Digest = (): MessageDigest => DigestUtils.getDigest('MD5');

  /** SHA-1, under its older name. */
  static readonly sha = (data: Data): Hash => new DigestUtils('SHA-1').digest(data);
  /** SHA-1, under its older name, in hexadecimal. */
  static readonly shaHex = (data: Data): string => new DigestUtils('SHA-1').digestAsHex(data);
  /** A new digest for SHA-1. */
  static readonly getShaDigest = (): MessageDigest => DigestUtils.getDigest('SHA-1');

  /** SHA-1. */
  static readonly sha1 = (data: Data): Hash => new DigestUtils('SHA-1').digest(data);
  /** SHA-1, in hexadecimal. */
  static readonly sha1Hex = (data: Data): string => new DigestUtils('SHA-1').digestAsHex(data);
  /** A new digest for SHA-1. */
  static readonly getSha1Digest = (): MessageDigest => DigestUtils.getDigest('SHA-1');

  /** SHA-256. */
  static readonly sha256 = (data: Data): Hash => new DigestUtils('SHA-256').digest(data);
  /** SHA-256, in hexadecimal. */
  static readonly sha256Hex = (data: Data): string => new DigestUtils('SHA-256').digestAsHex(data);
  /** A new digest for SHA-256. */
  static readonly getSha256Digest = (): MessageDigest => DigestUtils.getDigest('SHA-256');

  /** SHA-384. */
  static readonly sha384 = (data: Data): Hash => new DigestUtils('SHA-384').digest(data);
  /** SHA-384, in hexadecimal. */
  static readonly sha384Hex = (data: Data): string => new DigestUtils('SHA-384').digestAsHex(data);
  /** A new digest for SHA-384. */
  static readonly getSha384Digest = (): MessageDigest => DigestUtils.getDigest('SHA-384');

  /** SHA-512. */
  static readonly sha512 = (data: Data): Hash => new DigestUtils('SHA-512').digest(data);
  /** SHA-512, in hexadecimal. */
  static readonly sha512Hex = (data: Data): string => new DigestUtils('SHA-512').digestAsHex(data);
  /** A new digest for SHA-512. */
  static readonly getSha512Digest = (): MessageDigest => DigestUtils.getDigest('SHA-512');

  /** SHA-512/224. */
  static readonly sha512_224 = (data: Data): Hash => new DigestUtils('SHA-512/224').digest(data);
  /** SHA-512/224, in hexadecimal. */
  static readonly sha512_224Hex = (data: Data): string => new DigestUtils('SHA-512/224').digestAsHex(data);
  /** A new digest for SHA-512/224. */
  static readonly getSha512_224Digest = (): MessageDigest => DigestUtils.getDigest('SHA-512/224');

  /** SHA-512/256. */
  static readonly sha512_256 = (data: Data): Hash => new DigestUtils('SHA-512/256').digest(data);
  /** SHA-512/256, in hexadecimal. */
  static readonly sha512_256Hex = (data: Data): string => new DigestUtils('SHA-512/256').digestAsHex(data);
  /** A new digest for SHA-512/256. */
  static readonly getSha512_256Digest = (): MessageDigest => DigestUtils.getDigest('SHA-512/256');

  /** SHA3-224. */
  static readonly sha3_224 = (data: Data): Hash => new DigestUtils('SHA3-224').digest(data);
  /** SHA3-224, in hexadecimal. */
  static readonly sha3_224Hex = (data: Data): string => new DigestUtils('SHA3-224').digestAsHex(data);
  /** A new digest for SHA3-224. */
  static readonly getSha3_224Digest = (): MessageDigest => DigestUtils.getDigest('SHA3-224');

  /** SHA3-256. */
  static readonly sha3_256 = (data: Data): Hash => new DigestUtils('SHA3-256').digest(data);
  /** SHA3-256, in hexadecimal. */
  static readonly sha3_256Hex = (data: Data): string => new DigestUtils('SHA3-256').digestAsHex(data);
  /** A new digest for SHA3-256. */
  static readonly getSha3_256Digest = (): MessageDigest => DigestUtils.getDigest('SHA3-256');

  /** SHA3-384. */
  static readonly sha3_384 = (data: Data): Hash => new DigestUtils('SHA3-384').digest(data);
  /** SHA3-384, in hexadecimal. */
  static readonly sha3_384Hex = (data: Data): string => new DigestUtils('SHA3-384').digestAsHex(data);
  /** A new digest for SHA3-384. */
  static readonly getSha3_384Digest = (): MessageDigest => DigestUtils.getDigest('SHA3-384');

  /** SHA3-512. */
  static readonly sha3_512 = (data: Data): Hash => new DigestUtils('SHA3-512').digest(data);
  /** SHA3-512, in hexadecimal. */
  static readonly sha3_512Hex = (data: Data): string => new DigestUtils('SHA3-512').digestAsHex(data);
  /** A new digest for SHA3-512. */
  static readonly getSha3_512Digest = (): MessageDigest => DigestUtils.getDigest('SHA3-512');

  readonly #digest: MessageDigest;

  /** Hashes with this digest, or with a new one of this name. */
  constructor(digest: MessageDigest | string) {
    this.#digest = typeof digest === 'string' ? DigestUtils.getDigest(digest) : asMessageDigest(digest);
  }

  /** A new digest. Throws `IllegalArgumentException` if no provider has the algorithm. */
  static getDigest(algorithm: string): MessageDigest;
  /** A new digest, or `fallback` if no provider has the algorithm. */
  static getDigest<Fallback extends MessageDigest | null>(
    algorithm: string,
    fallback: Fallback,
  ): MessageDigest | Fallback;
  static getDigest(algorithm: string, fallback?: MessageDigest | null): MessageDigest | null {
    if (fallback != null) asMessageDigest(fallback);
    installDigests();
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (error) {
      if (fallback !== undefined && (algorithm === null || error instanceof NoSuchAlgorithmException)) return fallback;
      throw recast(error, IllegalArgumentException, NoSuchAlgorithmException);
    }
  }

  /** Whether a provider has the algorithm. */
  static isAvailable(algorithm: string): boolean {
    return DigestUtils.getDigest(algorithm, null) !== null;
  }

  /** Gives `data` to a digest, and then its hash. */
  static digest(digest: MessageDigest, data: Data): Hash {
    return DigestUtils.updateDigest(digest, data).digest();
  }

  /** Gives `data` to a digest, and gives the digest back. */
  static updateDigest(digest: MessageDigest, data: Data): MessageDigest {
    asMessageDigest(digest);
    if (data instanceof InputStream)
      drain(asInputStream(data), Infinity, (chunk, count) => digest.update(chunk, 0, count));
    else if (typeof data === 'string') wiping(utf8.encode(data), (bytes) => digest.update(bytes));
    else if (typeof data === 'object') digest.update(required(data, 'data'));
    else throw wrongType('data', 'bytes, a string, a ByteBuffer or an InputStream', data);
    return digest;
  }

  /** The hash of `data`. */
  digest(data: Data): Hash {
    return DigestUtils.digest(this.#digest, data);
  }

  /** The hash of `data`, in lower-case hexadecimal. */
  digestAsHex(data: Data): string {
    return toHex(this.digest(data));
  }

  /** The digest that it hashes with. */
  getMessageDigest(): MessageDigest {
    return this.#digest;
  }
}
