// From what `PEMParser` gives to the JCA's keys and certificates.
import { type AlgorithmIdentifier, PrivateKeyInfo, SubjectPublicKeyInfo } from '../../../asn1/key-info.js';
import type { ASN1Object } from '../../../asn1/values.js';
import { keyIdentifier } from '../../../format/key/kinds.js';
import { ByteArrayInputStream } from '../../../io/byte-array-streams.js';
import type { X509Certificate } from '../../../key/certificate/certificate.js';
import { PKCS8EncodedKeySpec, X509EncodedKeySpec } from '../../../key/encoded-key-specs.js';
import { KeyPair } from '../../../key/key-pair.js';
import type { PrivateKey, PublicKey } from '../../../key/key.js';
import { wrongType } from '../../../lang/arguments.js';
import { wiping } from '../../../lang/bytes.js';
import { IOException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import {
  CertificateException,
  GeneralSecurityException,
  NoSuchProviderException,
} from '../../../lang/security-exceptions.js';
import { providersFor } from '../../../provider/lookup.js';
import type { Provider } from '../../../provider/provider.js';
import { CertificateFactory } from '../../../service/certificate-factory.js';
import { KeyFactory } from '../../../service/key-factory.js';
import { asProvider } from './decryptors.js';
import { X509CertificateHolder } from './holders.js';
import { PEMKeyPair } from './key-pairs.js';

/** By Java's name, the factory that BC prefers. Its keys then give that name as their algorithm. */
const PREFERRED_FACTORIES: Partial<Record<string, string>> = { EC: 'ECDSA' };

/** Makes keys of what `PEMParser` gives. Each method throws `IOException` if no provider takes the key. */
export class JcaPEMKeyConverter {
  #provider: Provider | string | undefined;

  /** Chooses the provider of the `KeyFactory`. By default it is the first that has one. */
  setProvider(provider: Provider | string): this {
    this.#provider = asProvider(provider);
    return this;
  }

  /** Both keys. */
  getKeyPair(pair: PEMKeyPair): KeyPair {
    if (!(pair instanceof PEMKeyPair)) throw wrongType('pair', 'a PEMKeyPair', pair);
    if (!pair.getPublicKeyInfo())
      throw new IOException('The block has no public key. Use getPrivateKey(pair.getPrivateKeyInfo())');
    return new KeyPair(this.getPublicKey(pair.getPublicKeyInfo()), this.getPrivateKey(pair.getPrivateKeyInfo()));
  }

  /** A public key. */
  getPublicKey(info: SubjectPublicKeyInfo): PublicKey {
    if (!(info instanceof SubjectPublicKeyInfo)) throw wrongType('info', 'a SubjectPublicKeyInfo', info);
    return this.#convert(info.getAlgorithm(), info, (factory, encoded) =>
      factory.generatePublic(new X509EncodedKeySpec(encoded)),
    );
  }

  /** A private key. */
  getPrivateKey(info: PrivateKeyInfo): PrivateKey {
    if (!(info instanceof PrivateKeyInfo)) throw wrongType('info', 'a PrivateKeyInfo', info);
    return this.#convert(info.getPrivateKeyAlgorithm(), info, (factory, encoded) =>
      factory.generatePrivate(new PKCS8EncodedKeySpec(encoded)),
    );
  }

  #convert<Made>(
    identifier: AlgorithmIdentifier,
    info: ASN1Object,
    make: (factory: KeyFactory, encoded: Uint8Array) => Made,
  ): Made {
    const oid = identifier.getAlgorithm().getId();
    const algorithm = keyIdentifier(oid)?.algorithm ?? oid;
    try {
      const providers = providersFor(this.#provider);
      const isOffered = (name: string | undefined): boolean =>
        name !== undefined && providers.some((each) => each.getService('KeyFactory', name));
      const factory = KeyFactory.getInstance(
        [PREFERRED_FACTORIES[algorithm], oid].find(isOffered) ?? algorithm,
        this.#provider,
      );
      return wiping(info.getEncoded(), (encoded) => make(factory, encoded));
    } catch (cause) {
      throw recast(cause, IOException, GeneralSecurityException);
    }
  }
}

/** Makes an `X509Certificate` of what `PEMParser` gives. */
export class JcaX509CertificateConverter {
  #provider: Provider | string | undefined;

  /** Chooses the provider of the `CertificateFactory`. By default it is the first that has one. */
  setProvider(provider: Provider | string): this {
    this.#provider = asProvider(provider);
    return this;
  }

  /** The certificate, or else a `CertificateException`. */
  getCertificate(holder: X509CertificateHolder): X509Certificate {
    if (!(holder instanceof X509CertificateHolder)) throw wrongType('holder', 'an X509CertificateHolder', holder);
    try {
      const factory = CertificateFactory.getInstance('X.509', this.#provider);
      return factory.generateCertificate(new ByteArrayInputStream(holder.getEncoded()));
    } catch (cause) {
      throw recast(cause, CertificateException, NoSuchProviderException);
    }
  }
}
