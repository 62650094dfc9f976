// Where the releases of Java part. Nothing else in the source asks which release is chosen.
import { IllegalArgumentException } from '../lang/exceptions.js';

/** The security property that chooses the release. */
export const RELEASE_PROPERTY = 'jca.javaVersion';

/** The releases that can be chosen, in the order of each row's values. The first is the default. */
export const RELEASES: readonly string[] = ['17', '21', '25'];

/**
 * Every difference that the providers follow, with its value in each of `RELEASES`. Each row's comment is its sentence in
 * docs/java-versions.md, and so weighs nothing in a bundle.
 */
export const DIFFERENCES = {
  /** The version that the default providers report. */
  providerVersion: ['17', '21', '25'],
  /** A transformation may have empty parts, as in `AES/`. */
  skipsEmptyParts: [true, false, false],
  /** The identifiers of MD2, MD5, OAEP's parameters and EC keys are aliases in the default providers. */
  knowsLaterAliases: [false, true, true],

  /** Bits of an AES key from a `KeyGenerator` that was given no size. */
  aesKeyBits: [128, 256, 256],
  /** Bits of an RSA or RSASSA-PSS pair that was given no size. */
  rsaKeyBits: [2048, 3072, 3072],
  /** Bits of an EC pair that was given no size or curve. */
  ecKeyBits: [256, 384, 384],
  /** Bits of a Diffie-Hellman pair that was given no size. */
  dhKeyBits: [2048, 3072, 3072],
  /** The generators for `HmacMD5` and `HmacSHA1` refuse a size of 0 or less at `init`, not at `generateKey`. */
  refusesEmptyHmacKeys: [false, true, true],

  /** The block size of AES key wrap, to which `AES/KW/PKCS5Padding` pads. */
  wrapBlockSize: [16, 8, 8],
  /** A ChaCha20 or ChaCha20-Poly1305 cipher may decrypt again under its last key and nonce. */
  chaCha20DecryptsAgain: [false, true, true],
  /**
   * GCM's `AlgorithmParameters` take only tags of 12 to 16 bytes, and leave the default of 12 out of their encoding.
   */
  gcmParametersAreStrict: [false, false, true],
  /** A translated `catch` gets `AEADBadTagException` for less than a tag in GCM, not a `ProviderException`. */
  shortGcmHasBadTag: [false, true, true],

  /** Password ciphers and key stores take a password that is not printable ASCII. */
  takesUnicodePasswords: [false, false, true],
  /** A `PBEWithHmac…` cipher keeps no salt, count or IV from its last `init`, and draws the IV before the salt. */
  pbes2StartsAfresh: [false, true, true],
  /** `EncryptedPrivateKeyInfo` goes by the name of the cipher, not `PBES2`, so `getKeySpec(key)` opens it. */
  namesPbes2Cipher: [false, true, true],

  /** ECDSA and ECDH refuse a private scalar out of range at `init`, such as one that was read with a sign. */
  checksEcScalarAtInit: [false, true, true],
  /** EC's `AlgorithmParameters` give an `ECGenParameterSpec` with the curve's name, and not its identifier. */
  ecParametersGiveName: [false, false, true],
  /** ECDSA's `getParameters` gives the curve that `setParameter` took. */
  ecdsaGivesParameters: [true, false, false],

  /** `KeyFactory` ignores bytes after an encoded key. */
  takesBytesAfterKey: [true, false, false],
  /** `KeyFactory` takes an encoded key whose outermost length is not minimal. */
  takesPaddedKeyLength: [false, true, true],
  /** `CertificateFactory` finds a PEM header after a byte-order mark or other text on its line. */
  findsPemInsideLines: [false, false, true],
  /** `getSubjectAlternativeNames` adds the identifier and the value of an otherName, and wraps that only once. */
  describesOtherNames: [false, true, true],
  /** Malformed purposes or alternative names that are not critical get an exception when asked for, not null. */
  reportsBrokenExtensions: [false, true, true],
  /** A private key of PKCS#8's second version keeps that version, its attributes and its public key in its encoding. */
  keepsPkcs8Extras: [false, false, true],
  /** PKCS12 takes Blowfish and RC2 keys, and calls a DES key `DES`, not `DES/CBC`. */
  storesMoreCiphers: [false, true, true],

  /** `jca-ts/util` prints a float or a double with the fewest digits that tell it from its neighbours. */
  printsFewestDigits: [false, true, true],

  /** A copy of a `HashMap` or `HashSet` of 12, 24, 48… keys has half as many buckets, and so another order. */
  sizesCopiedMapsTightly: [false, true, true],
} as const satisfies Record<string, readonly [unknown, unknown, unknown]>;

/** The name of a row. */
export type DifferenceName = keyof typeof DIFFERENCES;

let chosen = 0;

/** Takes the property's new value. */
export function chooseRelease(release: string): void {
  const index = RELEASES.indexOf(release);
  if (index < 0) throw new IllegalArgumentException(`${RELEASE_PROPERTY} must be one of ${RELEASES.join(', ')}`);
  chosen = index;
}

/** A row's value in the chosen release. Ask when an object is made or used, so that the setting can change. */
export function inRelease<Name extends DifferenceName>(name: Name): (typeof DIFFERENCES)[Name][number] {
  return DIFFERENCES[name][chosen];
}

/**
 * Ends the message of a refusal that follows a row. It names the setting and the nearest later release that differs,
 * or else the nearest earlier one.
 */
export function releaseAdvice(name: DifferenceName): string {
  const values: readonly unknown[] = DIFFERENCES[name];
  const others = RELEASES.filter((_, index) => values[index] !== values[chosen]);
  const other = others.find((release) => release > RELEASES[chosen]) ?? others[others.length - 1];
  return `Java ${other} differs here from ${RELEASES[chosen]}: to follow it, call Security.setProperty('${RELEASE_PROPERTY}', '${other}')`;
}
