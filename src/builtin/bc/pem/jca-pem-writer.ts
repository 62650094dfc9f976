import { PrivateKeyInfo, SubjectPublicKeyInfo } from '../../../asn1/key-info.js';
import { readPrivateKeyInfo } from '../../../format/key/key-info.js';
import { KEY_KINDS } from '../../../format/key/kinds.js';
import { Certificate } from '../../../key/certificate/certificate.js';
import { KeyPair } from '../../../key/key-pair.js';
import type { Key } from '../../../key/key.js';
import { encodingOf } from '../../../key/secret-key-spec.js';
import { hasMethod, kindOf, required } from '../../../lang/arguments.js';
import { wiping } from '../../../lang/bytes.js';
import { IOException } from '../../../lang/exceptions.js';
import { PKCS8EncryptedPrivateKeyInfo, X509CertificateHolder } from './holders.js';
import { PemObject } from './pem-object.js';
import { PemWriter } from './pem-streams.js';

/** @inline */
type Writable =
  | Key
  | KeyPair
  | Certificate
  | PrivateKeyInfo
  | SubjectPublicKeyInfo
  | PKCS8EncryptedPrivateKeyInfo
  | X509CertificateHolder
  | { generate(): PemObject };

/** A bare form does not name the algorithm, so it stands only for the first identifier of its kind. */
function privateKeyBlock(info: Uint8Array): PemObject {
  const { oid } = readPrivateKeyInfo(info);
  const form = KEY_KINDS.find(({ keys }) => Object.keys(keys)[0] === oid)?.barePrivate;
  return form
    ? wiping(form.fromKeyInfo(info), (bare) => new PemObject(form.label, bare))
    : new PemObject('PRIVATE KEY', info);
}

function blockOf(object: Writable): PemObject {
  if (object instanceof KeyPair) return blockOf(object.getPrivate());
  if (object instanceof Certificate || object instanceof X509CertificateHolder)
    return new PemObject('CERTIFICATE', object.getEncoded());
  if (object instanceof PKCS8EncryptedPrivateKeyInfo)
    return new PemObject('ENCRYPTED PRIVATE KEY', object.getEncoded());
  if (object instanceof SubjectPublicKeyInfo) return new PemObject('PUBLIC KEY', object.getEncoded());
  if (object instanceof PrivateKeyInfo) return wiping(object.getEncoded(), privateKeyBlock);
  const format = hasMethod<Key>(object, 'getFormat') && object.getFormat();
  if (format === 'X.509') return new PemObject('PUBLIC KEY', encodingOf(object as Key));
  if (format === 'PKCS#8') return wiping(encodingOf(object as Key), privateKeyBlock);
  throw new IOException(`PEM is written of public and private keys, pairs and certificates, not of ${kindOf(object)}`);
}

/**
 * Writes keys and certificates as PEM. As in Java, an RSA, EC or DSA private key gets OpenSSL's own form, and a pair is
 * written as its private key. For PKCS#8, write `new PemObject('PRIVATE KEY', key.getEncoded())`.
 */
export class JcaPEMWriter extends PemWriter {
  /** Writes one block. Throws `IOException` for anything that has none, such as a secret key. */
  override writeObject(object: Writable): void {
    if (hasMethod<PemObject>(required(object, 'object'), 'generate')) return super.writeObject(object as PemObject);
    const block = blockOf(object);
    try {
      super.writeObject(block);
    } finally {
      block.destroy();
    }
  }
}
