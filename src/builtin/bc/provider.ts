import { putServices } from '../family.js';
import { Provider } from '../../provider/provider.js';
import { aeadServices } from './aead-ciphers.js';
import { blockCipherServices } from './block-ciphers.js';
import { certificateServices } from './certificates.js';
import { curveServices } from './curves.js';
import { derivationServices } from './derivations.js';
import { digestServices } from './digests.js';
import { keyStoreServices } from './key-stores.js';
import { pbeServices } from './password-ciphers.js';
import { rsaServices } from './rsa.js';
import { streamCipherServices } from './stream-ciphers.js';
import { wrapCipherServices } from './wrap-ciphers.js';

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
