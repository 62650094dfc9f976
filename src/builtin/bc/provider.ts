import { putServices } from '../family.js';
import { Provider } from '../../provider/provider.js';
import { aeadServices } from './cipher/aead-services.js';
import { blockCipherServices } from './cipher/block-services.js';
import { certificateServices } from './certificate/services.js';
import { curveServices } from './asymmetric/services.js';
import { derivationServices } from './password/services.js';
import { digestServices } from './digest/digests.js';
import { keyStoreServices } from './key-store/services.js';
import { pbeServices } from './password/ciphers.js';
import { rsaServices } from './rsa/services.js';
import { streamCipherServices } from './cipher/stream-services.js';
import { wrapCipherServices } from './cipher/wrap-services.js';

/**
 * The algorithms of BouncyCastle 1.72's provider, with its defaults and its exceptions.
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
    putServices(this, [
      ...blockCipherServices(),
      ...streamCipherServices(),
      ...wrapCipherServices(),
      ...aeadServices(),
      ...digestServices(),
      ...pbeServices(),
      ...rsaServices(),
      ...curveServices(),
      ...derivationServices(),
      ...certificateServices(),
      ...keyStoreServices(),
    ]);
  }
}
