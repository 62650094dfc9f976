import {
  BIT_STRING,
  DerReader,
  OCTET_STRING,
  SEQUENCE,
  contentOf,
  der,
  readSequence,
} from '../../../format/asn1/der.js';
import { type AlgorithmIdentifier, readAlgorithm } from '../../../format/asn1/identifiers.js';
import { X509Certificate } from '../../../key/certificate.js';
import type { PublicKey } from '../../../key/key.js';
import { DisplayedPrincipal, type Principal, type X500Principal } from '../../../key/x500-principal.js';
import { asString } from '../../../lang/arguments.js';
import { NO_BYTES, bytesEqual, copyOf } from '../../../lang/bytes.js';
import { Exception } from '../../../lang/exceptions.js';
import {
  CertificateException,
  CertificateParsingException,
  SignatureException,
} from '../../../lang/security-exceptions.js';
import { Signature } from '../../../service/signature.js';
import { PSS_OID } from '../../../format/key/rsa/identifiers.js';
import { type Contents, checkedBits, readContents } from './contents.js';
import { signatureName } from '../../../format/key/kinds.js';
import { pssSpecOf } from './signature-algorithms.js';

/** Runs `read`, and reports what is wrong with the data as a `Failure`. */
export function reading<T>(Failure: typeof CertificateException, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof CertificateException || !(cause instanceof Exception)) throw cause;
    throw new Failure(`This is not a valid X.509 certificate. ${cause.message}`, cause);
  }
}

function isSameAlgorithm(a: AlgorithmIdentifier, b: AlgorithmIdentifier): boolean {
  return a.oid === b.oid && bytesEqual(a.parameters ?? NO_BYTES, b.parameters ?? NO_BYTES);
}

/** A certificate read from DER. */
export class EncodedCertificate extends X509Certificate {
  readonly #encoded: Uint8Array;
  readonly #signed: Uint8Array;
  readonly #signature: Uint8Array;
  readonly #contents: Contents;

  /** Copies `encoded`, or throws `CertificateException`, or `IOException` if even its outline is wrong. */
  constructor(encoded: Uint8Array) {
    super();
    this.#encoded = copyOf(encoded);
    const fields = new DerReader(contentOf(this.#encoded, SEQUENCE));
    const [signed, algorithm, signature] = [fields.readEncoded(), fields.readEncoded(), fields.readEncoded()];
    fields.end();
    this.#signed = signed;
    this.#contents = reading(CertificateParsingException, () => readContents(readSequence(signed)));
    const bits = checkedBits(contentOf(signature, BIT_STRING));
    this.#signature = copyOf(bits, 1);
    // As in Java, unused bits count as zeros.
    this.#signature[bits.length - 2] &= 0xff << bits[0];
    if (!isSameAlgorithm(readAlgorithm(new DerReader(algorithm)), this.#contents.algorithm)) {
      throw new CertificateException('The certificate names two different signature algorithms');
    }
  }

  getEncoded(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#encoded);
  }

  getPublicKey(): PublicKey {
    return this.#contents.publicKey;
  }

  verify(key: PublicKey, provider?: string): void {
    const { oid, parameters } = this.#contents.algorithm;
    const verifier = Signature.getInstance(signatureName(oid), provider);
    verifier.initVerify(key);
    if (oid === PSS_OID && parameters)
      verifier.setParameter(reading(CertificateException, () => pssSpecOf(parameters)));
    verifier.update(this.#signed);
    if (!verifier.verify(this.#signature)) {
      throw new SignatureException("The certificate's signature does not match. Pass the public key of its issuer");
    }
  }

  getVersion(): number {
    return this.#contents.version;
  }

  getSerialNumber(): bigint {
    return this.#contents.serialNumber;
  }

  getIssuerX500Principal(): X500Principal {
    return this.#contents.issuer;
  }

  getSubjectX500Principal(): X500Principal {
    return this.#contents.subject;
  }

  getIssuerDN(): Principal {
    return new DisplayedPrincipal(this.#contents.issuer.getEncoded());
  }

  getSubjectDN(): Principal {
    return new DisplayedPrincipal(this.#contents.subject.getEncoded());
  }

  getNotBefore(): Date {
    return new Date(this.#contents.notBefore);
  }

  getNotAfter(): Date {
    return new Date(this.#contents.notAfter);
  }

  getTBSCertificate(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#signed);
  }

  getSignature(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#signature);
  }

  getSigAlgName(): string {
    return signatureName(this.getSigAlgOID());
  }

  getSigAlgOID(): string {
    return this.#contents.algorithm.oid;
  }

  getSigAlgParams(): Uint8Array<ArrayBuffer> | null {
    const { parameters } = this.#contents.algorithm;
    return parameters && copyOf(parameters);
  }

  getKeyUsage(): boolean[] | null {
    return this.#contents.keyUsage?.slice() ?? null;
  }

  getExtendedKeyUsage(): string[] | null {
    return this.#contents.purposes?.slice() ?? null;
  }

  getBasicConstraints(): number {
    return this.#contents.pathLength ?? -1;
  }

  getExtensionValue(oid: string): Uint8Array<ArrayBuffer> | null {
    asString(oid, 'oid');
    const extension = this.#contents.extensions?.get(oid);
    return extension ? der(OCTET_STRING, extension.value) : null;
  }

  getCriticalExtensionOIDs(): Set<string> | null {
    return this.#extensionOids(true);
  }

  getNonCriticalExtensionOIDs(): Set<string> | null {
    return this.#extensionOids(false);
  }

  #extensionOids(isCritical: boolean): Set<string> | null {
    const { extensions } = this.#contents;
    if (!extensions) return null;
    return new Set([...extensions.keys()].filter((oid) => extensions.get(oid)?.isCritical === isCritical).sort());
  }
}
