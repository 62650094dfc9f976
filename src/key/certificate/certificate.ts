import { OCTET_STRING, SEQUENCE, contentOf, der } from '../../format/asn1/der.js';
import {
  type GeneralName,
  addressText,
  plainTextOf,
  readGeneralNames,
} from '../../format/certificate/general-names.js';
import { wrongType } from '../../lang/arguments.js';
import { bytesEqual } from '../../lang/bytes.js';
import { Exception, IOException, IllegalArgumentException } from '../../lang/exceptions.js';
import { recast } from '../../lang/failures.js';
import {
  CertificateExpiredException,
  CertificateNotYetValidException,
  CertificateParsingException,
} from '../../lang/security-exceptions.js';
import type { PublicKey } from '../key.js';
import { type Principal, X500Principal } from './x500-principal.js';

/** The object identifier of the key usage extension. */
export const KEY_USAGE = '2.5.29.15';

const [SUBJECT_ALTERNATIVE_NAME, ISSUER_ALTERNATIVE_NAME] = ['2.5.29.17', '2.5.29.18'];

/**
 * A further name, after the number of its type. It is text for 1 (e-mail), 2 (DNS), 4 (directory), 6 (URI), 7 (IP
 * address) and 8 (object identifier), and DER for the others. Java 21 adds the identifier and the value of a type 0.
 * @inline
 */
export type AlternativeName = [type: number, name: string | Uint8Array, ...details: (string | Uint8Array)[]];

/** A public key that someone vouches for. */
export abstract class Certificate {
  readonly #type: string;

  /** `type` is the format's name, such as `X.509`. */
  protected constructor(type: string) {
    this.#type = type;
  }

  /** The format's name, such as `X.509`. */
  getType(): string {
    return this.#type;
  }

  /** A copy of the certificate's bytes: DER for X.509. */
  abstract getEncoded(): Uint8Array<ArrayBuffer>;

  /** The key that is vouched for. */
  abstract getPublicKey(): PublicKey;

  /**
   * Checks that the certificate was signed with the private half of `key`. It checks neither dates nor trust.
   * @throws SignatureException if it was not, InvalidKeyException, NoSuchAlgorithmException
   */
  abstract verify(key: PublicKey, provider?: string | { getName(): string }): void;

  /** Whether `other` is a certificate with the same bytes. */
  equals(other: unknown): boolean {
    return other instanceof Certificate && bytesEqual(this.getEncoded(), other.getEncoded());
  }

  /**
   * Whether a critical key usage rules out the use with this bit number (RFC 5280, section 4.2.1.3).
   * @internal
   */
  forbids(_usageBit: number): boolean {
    return false;
  }
}

/**
 * A certificate as RFC 5280 defines it. Get one from `CertificateFactory`.
 *
 * Unlike in Java, of its extensions only key usage, extended key usage, basic constraints and the alternative names are
 * decoded. A malformed critical one of another kind is not refused. Names are decoded when asked for, and DNS names and
 * URIs are not validated.
 */
export abstract class X509Certificate extends Certificate {
  protected constructor() {
    super('X.509');
  }

  /** 1, 2 or 3. */
  abstract getVersion(): number;

  /** The number that the issuer gave it. */
  abstract getSerialNumber(): bigint;

  /** Who signed it. */
  abstract getIssuerX500Principal(): X500Principal;

  /** Whose key it holds. */
  abstract getSubjectX500Principal(): X500Principal;

  /** The issuer, with a `getName` in the provider's own format. Prefer `getIssuerX500Principal`. */
  abstract getIssuerDN(): Principal;

  /** The subject, with a `getName` in the provider's own format. Prefer `getSubjectX500Principal`. */
  abstract getSubjectDN(): Principal;

  /** The first moment of validity. */
  abstract getNotBefore(): Date;

  /** The last moment of validity. */
  abstract getNotAfter(): Date;

  /** The part that is signed, in DER. */
  abstract getTBSCertificate(): Uint8Array<ArrayBuffer>;

  /** The issuer's signature. */
  abstract getSignature(): Uint8Array<ArrayBuffer>;

  /** The signature's algorithm, such as `SHA256withRSA`, or its object identifier if it has no name. */
  abstract getSigAlgName(): string;

  /** The object identifier of the signature's algorithm. */
  abstract getSigAlgOID(): string;

  /** The parameters of the signature's algorithm in DER, or null. */
  abstract getSigAlgParams(): Uint8Array<ArrayBuffer> | null;

  /**
   * What the key may be used for, or null if that is not stated: digitalSignature, nonRepudiation, keyEncipherment,
   * dataEncipherment, keyAgreement, keyCertSign, cRLSign, encipherOnly and decipherOnly.
   */
  abstract getKeyUsage(): boolean[] | null;

  /** The object identifiers of the key's purposes, or null if they are not stated. */
  abstract getExtendedKeyUsage(): string[] | null;

  /** -1 unless the subject is an authority. Else how many authorities may follow it: 2^31 - 1 for any number. */
  abstract getBasicConstraints(): number;

  /** An extension's value, still inside its DER OCTET STRING, or null. */
  abstract getExtensionValue(oid: string): Uint8Array<ArrayBuffer> | null;

  /** The extensions that a user of the certificate must understand. Null if it has no extensions at all. */
  abstract getCriticalExtensionOIDs(): Set<string> | null;

  /** The extensions that a user of the certificate may ignore. Null if it has no extensions at all. */
  abstract getNonCriticalExtensionOIDs(): Set<string> | null;

  /**
   * The subject's further names, such as `[2, 'example.org']`, or null if none are stated.
   * @throws CertificateParsingException
   */
  getSubjectAlternativeNames(): AlternativeName[] | null {
    return this.#alternativeNames(SUBJECT_ALTERNATIVE_NAME);
  }

  /** The same for the issuer. */
  getIssuerAlternativeNames(): AlternativeName[] | null {
    return this.#alternativeNames(ISSUER_ALTERNATIVE_NAME);
  }

  /**
   * Checks that `date`, by default now, lies within the period of validity.
   * @throws CertificateNotYetValidException, CertificateExpiredException
   */
  checkValidity(date: Date = new Date()): void {
    const time = date?.getTime?.();
    if (!Number.isFinite(time)) throw wrongType('date', 'a valid Date', date);
    const [first, last] = [this.getNotBefore(), this.getNotAfter()];
    if (time < first.getTime()) {
      throw new CertificateNotYetValidException(`The certificate is not valid before ${first.toISOString()}`);
    }
    if (time > last.getTime())
      throw new CertificateExpiredException(`The certificate expired at ${last.toISOString()}`);
  }

  /** The subject, the issuer, the serial number and the dates, for a log. */
  override toString(): string {
    const [from, to] = [this.getNotBefore(), this.getNotAfter()].map((date) => date.toISOString());
    return `${this.getSubjectX500Principal()}, issued by ${this.getIssuerX500Principal()} as ${this.getSerialNumber()}, valid from ${from} to ${to}`;
  }

  /** @internal */
  override forbids(usageBit: number): boolean {
    return this.getCriticalExtensionOIDs()?.has(KEY_USAGE) === true && this.getKeyUsage()?.[usageBit] === false;
  }

  /**
   * A name as the JDK gives it. Nothing leaves it out.
   * @internal
   */
  protected alternativeNameOf(name: GeneralName): AlternativeName | undefined {
    const { type, form, content } = name;
    if (form === 'directory') return [type, new X500Principal(content).getName()];
    if (form !== 'address') return [type, plainTextOf(name) ?? der(SEQUENCE, content)];
    const halves = [content.subarray(0, content.length / 2), content.subarray(content.length / 2)].map(addressText);
    const text = addressText(content) ?? (halves[0] && halves.join('/'));
    if (!text) throw new IOException('An IP address has 4 or 16 bytes');
    return [type, text];
  }

  /**
   * Whether an extension counts as absent if it is malformed.
   * @internal
   */
  protected overlooksFaultIn(_oid: string): boolean {
    return false;
  }

  #alternativeNames(oid: string): AlternativeName[] | null {
    const extension = this.getExtensionValue(oid);
    try {
      const names = extension ? readGeneralNames(contentOf(extension, OCTET_STRING)) : [];
      return names.length > 0
        ? names.map((name) => this.alternativeNameOf(name)).filter((each) => each !== undefined)
        : null;
    } catch (cause) {
      if (cause instanceof Exception && this.overlooksFaultIn(oid)) return null;
      throw recast(cause, CertificateParsingException, IOException, IllegalArgumentException);
    }
  }
}
