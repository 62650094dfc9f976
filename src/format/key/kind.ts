/** One identifier under which keys of a kind are encoded. */
export interface KeyIdentifier {
  /** Java's standard name for the identifier, which `EncryptedPrivateKeyInfo` and parameters go by. */
  readonly name: string;
  /** What `getAlgorithm` gives for such a key, and so the name of its `KeyFactory`. */
  readonly algorithm: string;
}

/** A form that OpenSSL writes without naming the algorithm, such as `RSA PRIVATE KEY`. */
export interface BareForm {
  /** The label of its PEM block. */
  readonly label: string;
  /** Tells it from other DER, by the tags of its fields in hexadecimal, with a space between them. */
  readonly tags: RegExp;
  /**
   * Gives the PrivateKeyInfo or SubjectPublicKeyInfo of the same key, in a new array.
   * @throws IOException if the form is malformed
   */
  toKeyInfo(bare: Uint8Array): Uint8Array<ArrayBuffer>;
  /** The reverse. */
  fromKeyInfo(info: Uint8Array): Uint8Array<ArrayBuffer>;
  /** The SubjectPublicKeyInfo of the public half, if a private key in this form carries it. */
  publicKeyInfo?(bare: Uint8Array): Uint8Array<ArrayBuffer> | undefined;
}

/** All that certificates, key stores and key files know of one kind of key. The arithmetic is a provider's. */
export interface KeyKind {
  /** By object identifier. */
  readonly keys: Readonly<Record<string, KeyIdentifier>>;
  /** Java's names for its signature algorithms, by object identifier. */
  readonly signatures?: Readonly<Record<string, string>>;
  readonly barePrivate?: BareForm;
  readonly barePublic?: BareForm;
}

/** The first identifier of the signature algorithm that has this Java name. */
export function signatureOid({ signatures = {} }: KeyKind, name: string): string | undefined {
  return Object.keys(signatures).find((oid) => signatures[oid] === name);
}
