import { Provider } from '../../provider/provider.js';
import { type ServiceEntry, putServices } from '../family.js';
import { certificateServices } from './certificate/services.js';
import { aeadServices } from './cipher/aead-services.js';
import { blockCipherServices } from './cipher/block-services.js';
import { streamCipherServices } from './cipher/stream-services.js';
import { wrapCipherServices } from './cipher/wrap-services.js';
import { digestServices } from './digest/digests.js';
import { eciesServices } from './ec/ecies.js';
import { ecServices } from './ec/services.js';
import { sm2Services } from './ec/sm2.js';
import { diffieHellmanServices } from './finite-field/diffie-hellman.js';
import { dsaServices } from './finite-field/dsa.js';
import { keyStoreServices } from './key-store/services.js';
import { pbeServices } from './password/ciphers.js';
import { derivationServices } from './password/services.js';
import { rfc8410Services } from './rfc8410/services.js';
import { rsaServices } from './rsa/services.js';

/** Every row of the provider's table. */
export function bcServices(): ServiceEntry[] {
  return [
    ...blockCipherServices(),
    ...streamCipherServices(),
    ...wrapCipherServices(),
    ...aeadServices(),
    ...digestServices(),
    ...pbeServices(),
    ...rsaServices(),
    ...ecServices(),
    ...eciesServices(),
    ...sm2Services(),
    ...rfc8410Services(),
    ...dsaServices(),
    ...diffieHellmanServices(),
    ...derivationServices(),
    ...certificateServices(),
    ...keyStoreServices(),
  ];
}

/**
 * The algorithms of BouncyCastle 1.72's provider, with its defaults and its exceptions.
 *
 * Its smaller differences from Java are these:
 * - `getParameters()` always gives BC's own parameters, not the object that `init` was given.
 * - A bare block cipher such as `AES` ignores an IV that comes with a password's key, which BC refuses. A PBKDF2 key
 *   takes no `PBEParameterSpec`, which BC ignores.
 * - An object identifier that stands for CBC, CFB or OFB takes no further mode. BC runs that on top of the first.
 * - BC's EdDSA and XDH keys also have the JDK's interfaces. Where BC throws an unchecked exception for a key of the
 *   wrong kind or malformed parameters, we throw the checked one.
 * - BC's `unwrap` needs the name of the key's algorithm.
 * - In BC, `generateCertificate` gives null at the end of a stream, as in Java, though its type does not say so.
 *
 * @example
 * Security.addProvider(new BouncyCastleProvider());
 * const cipher = Cipher.getInstance('AES/CBC/PKCS7Padding', 'BC');
 */
export class BouncyCastleProvider extends Provider {
  /** `BC`. */
  static readonly PROVIDER_NAME = 'BC';
  /** What the constructors of `BCECPublicKey` and `BCECPrivateKey` take last. It holds no setting here. */
  static readonly CONFIGURATION: object = {};

  constructor() {
    super(
      BouncyCastleProvider.PROVIDER_NAME,
      '1.72',
      "The algorithms of BouncyCastle's provider, as implemented by jca-ts",
    );
    putServices(this, bcServices());
  }
}
