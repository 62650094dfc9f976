import { WRONG_PASSWORD, decryptPem, decryptPkcs8 } from '../../builtin/shared/key-files/private-keys.js';
import { type Kind, type Material, findMaterial, inBinary } from '../../format/key/material.js';
import type { X509Certificate } from '../../key/certificate/certificate.js';
import type { PrivateKey, PublicKey } from '../../key/key.js';
import { type Bytes, asBytes, asPassword, isBytes, wrongType } from '../../lang/arguments.js';
import { wiping } from '../../lang/bytes.js';
import { IOException } from '../../lang/exceptions.js';
import type { Failure } from '../../lang/failures.js';
import {
  CertificateException,
  InvalidKeySpecException,
  NoSuchAlgorithmException,
  UnrecoverableKeyException,
} from '../../lang/security-exceptions.js';
import { EncodedCertificate } from '../../builtin/shared/certificate/encoded-certificate.js';
import { privateKeyOf, publicKeyOf } from '../../builtin/shared/key/encoded-keys.js';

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
    public: ({ bytes, bareForm }) => publicKeyOf(bareForm?.toKeyInfo(bytes) ?? bytes),
    certificate: ({ bytes }) => new EncodedCertificate(bytes).getPublicKey(),
  });
}

/**
 * Reads a private key: PKCS#8, or OpenSSL's own forms for RSA, EC and DSA, in the clear or under any cipher that one
 * of our providers has, installed or not. It takes the same forms of input as `readPublicKey`.
 * @throws UnrecoverableKeyException if the key is encrypted, and the password is missing or wrong
 * @throws InvalidKeySpecException that says what else the input seems to be
 */
export function readPrivateKey(input: string | Bytes, password?: string | null): PrivateKey {
  asPassword(password ?? null);
  const plain: Readers<PrivateKey> = {
    private: ({ bytes, bareForm }) => wiping(bareForm?.toKeyInfo(bytes) ?? bytes, privateKeyOf),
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

/** What an encrypted key holds. */
function decrypted({ bytes, dekInfo }: Material, password: string | null | undefined): Material[] {
  if (password == null) throw new UnrecoverableKeyException('The key is encrypted. Pass its password too');
  const plain = dekInfo ? decryptPem(dekInfo, bytes, password) : decryptPkcs8(bytes, password);
  if (plain) return wiping(plain, inBinary);
  throw new UnrecoverableKeyException(WRONG_PASSWORD);
}

function read<T>(input: string | Bytes, wanted: string, Failure: Failure, readers: Readers<T>): T {
  if (typeof input !== 'string' && !isBytes(input)) throw wrongType('input', 'a string or a Uint8Array', input);
  try {
    return first(findMaterial(typeof input === 'string' ? input : asBytes(input, 'input')), readers);
  } catch (cause) {
    if (![IOException, CertificateException, NoSuchAlgorithmException].some((kind) => cause instanceof kind))
      throw cause;
    throw new Failure(`No ${wanted} can be read. ${(cause as Error).message}`, cause);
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
