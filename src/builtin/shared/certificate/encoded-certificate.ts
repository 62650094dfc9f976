import { withMinimalLength } from '../../../format/asn1/ber.js';
import { OCTET_STRING, der } from '../../../format/asn1/der.js';
import {
  type CertificateFields,
  EXTENDED_KEY_USAGE,
  readCertificateFields,
  reading,
} from '../../../format/certificate/contents.js';
import { type GeneralName, readOtherName, wrappedTwice } from '../../../format/certificate/general-names.js';
import { signatureName } from '../../../format/key/kinds.js';
import { PSS_OID } from '../../../format/oids.js';
import { X509Certificate } from '../../../key/certificate/certificate.js';
import type { AlternativeName } from '../../../key/certificate/certificate.js';
import { DisplayedPrincipal, type Principal, type X500Principal } from '../../../key/certificate/x500-principal.js';
import type { PublicKey } from '../../../key/key.js';
import { asString } from '../../../lang/arguments.js';
import { copyOf } from '../../../lang/bytes.js';
import { lazy } from '../../../lang/lazy.js';
import {
  CertificateException,
  CertificateParsingException,
  SignatureException,
} from '../../../lang/security-exceptions.js';
import type { Provider } from '../../../provider/provider.js';
import { inRelease } from '../../../provider/releases.js';
import { Signature } from '../../../service/signature.js';
import { publicKeyOf } from '../key/encoded-keys.js';
import { pssCodec } from '../rsa/padding-parameters.js';

/** A certificate read from DER. */
export class EncodedCertificate extends X509Certificate {
  readonly #encoded: Uint8Array;
  readonly #contents: CertificateFields;
  readonly #provider: Provider | undefined;
  readonly #publicKey: () => PublicKey;

  /**
   * Copies `encoded`, or throws `CertificateException`, or `IOException` if even its outline is wrong.
   * @param provider the first to be asked for the key, and for the signature. It is asked only once they are needed
   */
  constructor(encoded: Uint8Array, provider?: Provider) {
    super();
    this.#encoded = withMinimalLength(encoded);
    this.#contents = readCertificateFields(this.#encoded);
    this.#provider = provider;
    this.#publicKey = lazy(() =>
      reading(CertificateParsingException, () => publicKeyOf(this.#contents.publicKeyInfo, provider)),
    );
    if (!provider) this.#publicKey();
  }

  getEncoded(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#encoded);
  }

  getPublicKey(): PublicKey {
    return this.#publicKey();
  }

  verify(key: PublicKey, provider?: string): void {
    const { algorithm, signed, signature } = this.#contents;
    const own = provider === undefined && this.#provider?.getService('Signature', algorithm.oid);
    const verifier = own
      ? Signature.getInstance(algorithm.oid, this.#provider)
      : Signature.getInstance(signatureName(algorithm.oid), provider);
    verifier.initVerify(key);
    const { oid, parameters } = algorithm;
    if (oid === PSS_OID && parameters)
      verifier.setParameter(reading(CertificateException, () => pssCodec.decode(parameters)));
    verifier.update(signed);
    if (!verifier.verify(signature)) {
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
    return copyOf(this.#contents.signed);
  }

  getSignature(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#contents.signature);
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
    const { purposes, extensions } = this.#contents;
    if (purposes) return [...purposes];
    if (!extensions?.has(EXTENDED_KEY_USAGE) || this.overlooksFaultIn(EXTENDED_KEY_USAGE)) return null;
    throw new CertificateParsingException('The extended key usage is malformed');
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

  protected override alternativeNameOf(name: GeneralName): AlternativeName | undefined {
    const plain = super.alternativeNameOf(name);
    if (!plain || name.form !== 'other') return plain;
    return inRelease('describesOtherNames') ? [...plain, ...readOtherName(name)] : [name.type, wrappedTwice(name)];
  }

  protected override overlooksFaultIn(oid: string): boolean {
    return !this.#contents.extensions?.get(oid)?.isCritical && !inRelease('reportsBrokenExtensions');
  }

  #extensionOids(isCritical: boolean): Set<string> | null {
    const { extensions } = this.#contents;
    if (!extensions) return null;
    return new Set([...extensions.keys()].filter((oid) => extensions.get(oid)?.isCritical === isCritical).sort());
  }
}
