import { derAlgorithm } from '../../format/asn1/identifiers.js';
import { writePrivateKeyInfo, writePublicKeyInfo } from '../../format/key/key-info.js';
import type { X509Certificate } from '../../key/certificate.js';
import type { PrivateKey, PublicKey } from '../../key/key.js';
import { type Bytes, asBytes, asPassword, isBytes, wrongType } from '../../lang/arguments.js';
import { wiping } from '../../lang/bytes.js';
import { IOException } from '../../lang/exceptions.js';
import type { Failure } from '../../lang/failures.js';
import { CertificateException, InvalidKeySpecException } from '../../lang/security-exceptions.js';
import { EncodedCertificate } from '../../builtin/spi/certificate/encoded-certificate.js';
import { privateKeyOf, publicKeyOf } from '../../builtin/spi/key/encoded-keys.js';
import { RSA_OID } from '../../format/key/rsa/identifiers.js';
import { decrypted } from './encrypted-keys.js';
import { type Kind, type Material, findMaterial } from './key-material.js';

type Readers<T> = Partial<Record<Kind, (material: Material) => T>>;

/**
 * Reads a public key: SubjectPublicKeyInfo, PKCS#1, or the key in a certificate. Of several it gives the first.
 *
 * The input is text or the bytes of a file: PEM, DER, Base64 or hexadecimal, however it was saved, quoted or escaped.
 * @throws InvalidKeySpecException that says what else the input seems to be
 * @example
 * cipher.init(Cipher.ENCRYPT_MODE, readPublicKey(process.env.PUBLIC_KEY!));
 */
export function readPublicKey(input: string | Bytes): PublicKey {
  return read(input, 'public key', InvalidKeySpecException, {
    spki: ({ bytes }) => publicKeyOf(bytes),
    pkcs1Public: ({ bytes }) => publicKeyOf(writePublicKeyInfo(derAlgorithm(RSA_OID), bytes)),
    certificate: ({ bytes }) => new EncodedCertificate(bytes).getPublicKey(),
  });
}

/**
 * Reads a private key: PKCS#8 or PKCS#1, encrypted or not. It takes the same forms of input as `readPublicKey`.
 * @throws UnrecoverableKeyException if the key is encrypted, and the password is missing or wrong
 * @throws InvalidKeySpecException that says what else the input seems to be
 */
export function readPrivateKey(input: string | Bytes, password?: string | null): PrivateKey {
  asPassword(password ?? null);
  const plain: Readers<PrivateKey> = {
    pkcs8: ({ bytes }) => privateKeyOf(bytes),
    pkcs1Private: ({ bytes }) => wiping(writePrivateKeyInfo(derAlgorithm(RSA_OID), bytes), privateKeyOf),
  };
  return read(input, 'private key', InvalidKeySpecException, {
    ...plain,
    encrypted: (material) => first(decrypted(material, password), plain),
  });
}

/**
 * Reads a certificate, or the first of a chain or PKCS#7 bundle. It takes the same forms of input as `readPublicKey`.
 * @throws CertificateException that says what else the input seems to be
 */
export function readCertificate(input: string | Bytes): X509Certificate {
  return read(input, 'certificate', CertificateException, {
    certificate: ({ bytes }) => new EncodedCertificate(bytes),
  });
}

function read<T>(input: string | Bytes, wanted: string, Failure: Failure, readers: Readers<T>): T {
  if (typeof input !== 'string' && !isBytes(input)) throw wrongType('input', 'a string or a Uint8Array', input);
  try {
    return first(findMaterial(typeof input === 'string' ? input : asBytes(input, 'input')), readers);
  } catch (cause) {
    if (!(cause instanceof IOException || cause instanceof CertificateException)) throw cause;
    throw new Failure(`No ${wanted} can be read. ${cause.message}`, cause);
  }
}

/** Reads the first thing for which there is a reader, and wipes all that it has looked at. */
function first<T>(found: Iterable<Material>, readers: Readers<T>): T {
  let description: string | undefined;
  for (const material of found) {
    try {
      const reader = material.kind && readers[material.kind];
      if (reader) return reader(material);
      description ??= material.description;
    } finally {
      material.bytes.fill(0);
    }
  }
  throw new IOException(`The input seems to be ${description ?? "an algorithm's parameters, without a key"}`);
}
