import { toDefiniteForm } from '../../../format/asn1/ber.js';
import { PrivateKeyInfo, SubjectPublicKeyInfo } from '../../../asn1/key-info.js';
import { type ASN1Object, parseValue } from '../../../asn1/values.js';
import { KEY_KINDS } from '../../../format/key/kinds.js';
import { inBinary } from '../../../format/key/material.js';
import { dekInfoOf } from '../../../format/pem.js';
import { copyOf, wiping } from '../../../lang/bytes.js';
import { Exception, IOException } from '../../../lang/exceptions.js';
import { PKCS8EncryptedPrivateKeyInfo, X509CertificateHolder } from './holders.js';
import { PEMEncryptedKeyPair, type PEMKeyPair, keyPairOf } from './key-pairs.js';
import type { PemObject } from './pem-object.js';
import { PemReader, fieldsOf } from './pem-streams.js';

/** @inline */
type Parsed =
  | PEMKeyPair
  | PEMEncryptedKeyPair
  | PrivateKeyInfo
  | PKCS8EncryptedPrivateKeyInfo
  | SubjectPublicKeyInfo
  | X509CertificateHolder
  | ASN1Object;

/** By label, apart from OpenSSL's bare forms, which the kinds of key name. */
const PARSERS: Readonly<Record<string, (content: Uint8Array) => Parsed>> = {
  CERTIFICATE: (content) => new X509CertificateHolder(content),
  'X509 CERTIFICATE': (content) => new X509CertificateHolder(content),
  'PUBLIC KEY': (content) => SubjectPublicKeyInfo.getInstance(content),
  'PRIVATE KEY': (content) => PrivateKeyInfo.getInstance(content),
  'ENCRYPTED PRIVATE KEY': (content) => new PKCS8EncryptedPrivateKeyInfo(content),
  'EC PARAMETERS': parseValue,
};

function parse(block: PemObject, content: Uint8Array): Parsed | undefined {
  const label = block.getType();
  if (Object.hasOwn(PARSERS, label)) return PARSERS[label](content);
  for (const { barePrivate, barePublic } of KEY_KINDS) {
    if (barePublic?.label === label)
      return SubjectPublicKeyInfo.getInstance(barePublic.toKeyInfo(toDefiniteForm(content)));
    if (barePrivate?.label !== label) continue;
    const dekInfo = dekInfoOf(fieldsOf(block));
    return dekInfo ? new PEMEncryptedKeyPair(barePrivate, dekInfo, copyOf(content)) : keyPairOf(barePrivate, content);
  }
  return undefined;
}

const HELPERS = {
  public: 'readPublicKey',
  private: 'readPrivateKey',
  encrypted: 'readPrivateKey',
  certificate: 'readCertificate',
};

/** The key helper that reads a block. The helpers go by the content, whatever the label. */
function helperFor(block: PemObject): string | undefined {
  try {
    if (dekInfoOf(fieldsOf(block))) return HELPERS.encrypted;
    const [{ kind, bytes }] = wiping(block.getContent(), inBinary);
    bytes.fill(0);
    return kind && HELPERS[kind];
  } catch (error) {
    if (error instanceof IOException) return undefined;
    throw error;
  }
}

/**
 * Reads keys and certificates from PEM text. Tell the results apart with `instanceof`.
 *
 * By its label, a block gives:
 * - `PRIVATE KEY`: `PrivateKeyInfo`. Go on with `JcaPEMKeyConverter`, or the lightweight `PrivateKeyFactory`.
 * - `PUBLIC KEY`, `RSA PUBLIC KEY`: `SubjectPublicKeyInfo`. Go on with `JcaPEMKeyConverter`, or the lightweight
 *   `PublicKeyFactory`.
 * - `RSA`, `EC` or `DSA PRIVATE KEY`: `PEMKeyPair`. Go on with `JcaPEMKeyConverter`.
 * - The same, encrypted: `PEMEncryptedKeyPair`. Go on with `decryptKeyPair(new
 *   JcePEMDecryptorProviderBuilder().build(password))`.
 * - `ENCRYPTED PRIVATE KEY`: `PKCS8EncryptedPrivateKeyInfo`. Go on with `decryptPrivateKeyInfo(new
 *   JceOpenSSLPKCS8DecryptorProviderBuilder().build(password))`.
 * - `CERTIFICATE`: `X509CertificateHolder`. Go on with `JcaX509CertificateConverter`.
 * - `EC PARAMETERS`: `ASN1ObjectIdentifier`. Go on with `readObject` again, for the key.
 *
 * @example
 * const parsed = new PEMParser(new StringReader(text)).readObject();
 * if (parsed instanceof PEMKeyPair) pair = new JcaPEMKeyConverter().getKeyPair(parsed);
 */
export class PEMParser extends PemReader {
  /**
   * What the next block holds, by its label, or null if there is none. For `EC PARAMETERS` it is the curve's
   * `ASN1ObjectIdentifier`.
   * @throws IOException if the block is malformed, or of another type
   */
  readObject(): Parsed | null {
    const block = this.readPemObject();
    if (!block) return null;
    const subject = `The PEM block '${block.getType().slice(0, 40)}'`;
    let helper: string | undefined;
    try {
      const parsed = wiping(block.getContent(), (content) => parse(block, content));
      if (parsed) return parsed;
      helper = helperFor(block);
    } catch (cause) {
      throw cause instanceof Exception ? new IOException(`${subject} cannot be read. ${cause.message}`, cause) : cause;
    } finally {
      block.destroy();
    }
    if (helper) throw new IOException(`${subject} is not one that PEMParser reads. Use ${helper} from 'jca-ts/util'`);
    throw new IOException(`${subject} holds no key or certificate. readPemObject gives the bytes of any block`);
  }
}
