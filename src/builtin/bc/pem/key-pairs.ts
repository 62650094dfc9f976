// OpenSSL's own forms of private key, such as `RSA PRIVATE KEY`, in the clear and encrypted.
import { SEQUENCE } from '../../../format/asn1/der.js';
import { PrivateKeyInfo, SubjectPublicKeyInfo } from '../../../asn1/key-info.js';
import { readPrivateKeyInfo, writePrivateKeyInfo } from '../../../format/key/key-info.js';
import type { BareForm } from '../../../format/key/kind.js';
import type { DekInfo } from '../../../format/pem.js';
import { toDefiniteForm } from '../../../format/asn1/ber.js';
import { wrongType } from '../../../lang/arguments.js';
import { wiping } from '../../../lang/bytes.js';
import { EOFException, IOException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import { NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import { WRONG_PASSWORD, decryptPem } from '../../shared/key-files/private-keys.js';
import { type PEMDecryptorProvider, passwordIn } from './decryptors.js';

/** Both halves of a key. `JcaPEMKeyConverter` makes a `KeyPair` of it. */
export class PEMKeyPair {
  readonly #publicKeyInfo: SubjectPublicKeyInfo | null;
  readonly #privateKeyInfo: PrivateKeyInfo;

  /** An EC key may come without its public half. */
  constructor(publicKeyInfo: SubjectPublicKeyInfo | null, privateKeyInfo: PrivateKeyInfo) {
    if (publicKeyInfo !== null && !(publicKeyInfo instanceof SubjectPublicKeyInfo)) {
      throw wrongType('publicKeyInfo', 'a SubjectPublicKeyInfo or null', publicKeyInfo);
    }
    if (!(privateKeyInfo instanceof PrivateKeyInfo))
      throw wrongType('privateKeyInfo', 'a PrivateKeyInfo', privateKeyInfo);
    this.#publicKeyInfo = publicKeyInfo;
    this.#privateKeyInfo = privateKeyInfo;
  }

  /** The public half. As in Java it is null if the block has none, though the type does not say so. */
  getPublicKeyInfo(): SubjectPublicKeyInfo {
    return this.#publicKeyInfo as SubjectPublicKeyInfo;
  }

  /** The private half. */
  getPrivateKeyInfo(): PrivateKeyInfo {
    return this.#privateKeyInfo;
  }
}

/** Decodes a bare key. Where a PrivateKeyInfo holds the same structure, BC puts that in whole. Throws `IOException`. */
export function keyPairOf(form: BareForm, content: Uint8Array): PEMKeyPair {
  return wiping(toDefiniteForm(content), (bare) => {
    const publicKeyInfo = form.publicKeyInfo?.(bare);
    const privateKeyInfo = wiping(form.toKeyInfo(bare), (encoded) => {
      const info = PrivateKeyInfo.getInstance(encoded);
      if (readPrivateKeyInfo(encoded).key[0] !== SEQUENCE) return info;
      const whole = writePrivateKeyInfo(info.getPrivateKeyAlgorithm().getEncoded(), bare);
      info.destroy();
      return wiping(whole, PrivateKeyInfo.getInstance);
    });
    return new PEMKeyPair(publicKeyInfo ? SubjectPublicKeyInfo.getInstance(publicKeyInfo) : null, privateKeyInfo);
  });
}

/** A key whose block has the header `Proc-Type: 4,ENCRYPTED`. */
export class PEMEncryptedKeyPair {
  readonly #form: BareForm;
  readonly #dekInfo: DekInfo;
  readonly #encrypted: Uint8Array;

  /** @internal */
  constructor(form: BareForm, dekInfo: DekInfo, encrypted: Uint8Array) {
    this.#form = form;
    this.#dekInfo = dekInfo;
    this.#encrypted = encrypted;
  }

  /** OpenSSL's name of the cipher, such as `AES-128-CBC`. */
  getDekAlgName(): string {
    return this.#dekInfo.cipher;
  }

  /**
   * Decrypts the key.
   * @throws IOException for a wrong password or an unknown cipher
   */
  decryptKeyPair(decryptorProvider: PEMDecryptorProvider): PEMKeyPair {
    try {
      const plain = decryptPem(this.#dekInfo, this.#encrypted, passwordIn(decryptorProvider));
      if (plain) return wiping(plain, () => keyPairOf(this.#form, plain));
    } catch (cause) {
      throw recast(cause, IOException, NoSuchAlgorithmException, EOFException);
    }
    throw new IOException(WRONG_PASSWORD);
  }
}
