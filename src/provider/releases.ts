// Where the releases of Java part. Nothing else in the source asks which release is chosen.
import { IllegalArgumentException } from '../lang/exceptions.js';

/** The security property that chooses the release. */
export const RELEASE_PROPERTY = 'jca.javaVersion';

/** The releases that can be chosen, in the order of each row's values. The first is the default. */
export const RELEASES: readonly string[] = ['17', '21', '25'];

/** A row: what differs, as docs/java-versions.md words it, and its value in each of `RELEASES`. */
export interface Difference<Value = unknown> {
  readonly about: string;
  readonly values: readonly [Value, Value, Value];
}

/** Every difference that the providers follow. */
export const DIFFERENCES = {
  providerVersion: { about: 'The version that the default providers report', values: ['17', '21', '25'] },
  skipsEmptyParts: { about: 'A transformation may have empty parts, as in `AES/`', values: [true, false, false] },
  knowsLaterAliases: {
    about: "The identifiers of MD2, MD5, OAEP's parameters and EC keys are aliases in the default providers",
    values: [false, true, true],
  },

  aesKeyBits: { about: 'Bits of an AES key from a `KeyGenerator` that was given no size', values: [128, 256, 256] },
  rsaKeyBits: { about: 'Bits of an RSA or RSASSA-PSS pair that was given no size', values: [2048, 3072, 3072] },
  ecKeyBits: { about: 'Bits of an EC pair that was given no size or curve', values: [256, 384, 384] },
  dhKeyBits: { about: 'Bits of a Diffie-Hellman pair that was given no size', values: [2048, 3072, 3072] },
  refusesEmptyHmacKeys: {
    about: 'The generators for `HmacMD5` and `HmacSHA1` refuse a size of 0 or less at `init`, not at `generateKey`',
    values: [false, true, true],
  },

  wrapBlockSize: {
    about: 'The block size of AES key wrap, to which `AES/KW/PKCS5Padding` pads',
    values: [16, 8, 8],
  },
  chaCha20DecryptsAgain: {
    about: 'A ChaCha20 or ChaCha20-Poly1305 cipher may decrypt again under its last key and nonce',
    values: [false, true, true],
  },
  gcmParametersAreStrict: {
    about:
      "GCM's `AlgorithmParameters` take only tags of 12 to 16 bytes, and leave the default of 12 out of their encoding",
    values: [false, false, true],
  },

  takesUnicodePasswords: {
    about: 'Password ciphers and key stores take a password that is not printable ASCII',
    values: [false, false, true],
  },
  pbes2StartsAfresh: {
    about: 'A `PBEWithHmac…` cipher keeps no salt, count or IV from its last `init`, and draws the IV before the salt',
    values: [false, true, true],
  },
  namesPbes2Cipher: {
    about: '`EncryptedPrivateKeyInfo` goes by the name of the cipher, not `PBES2`, so `getKeySpec(key)` opens it',
    values: [false, true, true],
  },

  checksEcScalarAtInit: {
    about: 'ECDH refuses a private scalar out of range at `init`, and not at `generateSecret`',
    values: [false, true, true],
  },
  ecParametersGiveName: {
    about: "EC's `AlgorithmParameters` give an `ECGenParameterSpec` with the curve's name, and not its identifier",
    values: [false, false, true],
  },
  ecdsaGivesParameters: {
    about: "ECDSA's `getParameters` gives the curve that `setParameter` took",
    values: [true, false, false],
  },

  takesBytesAfterKey: { about: '`KeyFactory` ignores bytes after an encoded key', values: [true, false, false] },
  takesPaddedKeyLength: {
    about: '`KeyFactory` takes an encoded key whose outermost length is not minimal',
    values: [false, true, true],
  },
  findsPemInsideLines: {
    about: '`CertificateFactory` finds a PEM header after a byte-order mark or other text on its line',
    values: [false, false, true],
  },
  describesOtherNames: {
    about: '`getSubjectAlternativeNames` adds the identifier and the value of an otherName, and wraps that only once',
    values: [false, true, true],
  },
  reportsBrokenExtensions: {
    about: 'Malformed purposes or alternative names that are not critical get an exception when asked for, not null',
    values: [false, true, true],
  },
  keepsPkcs8Extras: {
    about:
      "A private key of PKCS#8's second version keeps that version, its attributes and its public key in its encoding",
    values: [false, false, true],
  },
  storesMoreCiphers: {
    about: 'PKCS12 takes Blowfish and RC2 keys, and calls a DES key `DES`, not `DES/CBC`',
    values: [false, true, true],
  },
} as const satisfies Record<string, Difference>;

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
export function inRelease<Name extends DifferenceName>(name: Name): (typeof DIFFERENCES)[Name]['values'][number] {
  return DIFFERENCES[name].values[chosen];
}

/**
 * Ends the message of a refusal that follows a row. It names the setting and the nearest later release that differs,
 * or else the nearest earlier one.
 */
export function releaseAdvice(name: DifferenceName): string {
  const { values }: Difference = DIFFERENCES[name];
  const others = RELEASES.filter((_, index) => values[index] !== values[chosen]);
  const other = others.find((release) => release > RELEASES[chosen]) ?? others[others.length - 1];
  return `Java ${other} differs here from ${RELEASES[chosen]}: to follow it, call Security.setProperty('${RELEASE_PROPERTY}', '${other}')`;
}
