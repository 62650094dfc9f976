import { type Key, Provider } from '../api.js';
import { WebCryptoAgreementSpi } from './agreement.js';
import { type Mode, WebCryptoCipherSpi } from './cipher.js';
import { AesGeneratorSpi, PairGeneratorSpi, ecPairs, pairsOn25519, rsaPairs } from './generators.js';
import { WebCryptoKey } from './key.js';
import { cbc, ctr, gcm, keyWrap, oaep } from './modes.js';
import { HASHES } from './purposes.js';
import { type Scheme, WebCryptoSignatureSpi } from './signature.js';

class Row extends Provider.Service {
  readonly #create: () => object;

  constructor(provider: Provider, type: string, [name, ...aliases]: string[], create: () => object) {
    super(provider, type, name, `${type}Spi`, aliases);
    this.#create = create;
  }

  override newInstance(): object {
    return this.#create();
  }

  /** Asked only when no provider is named. An ordinary key that the others refuse must not be let in here. */
  override supportsParameter(key: Key | null): boolean {
    return key instanceof WebCryptoKey;
  }
}

/**
 * The provider `WebCrypto`. Its secret and private keys are non-extractable, and it answers only the asynchronous calls.
 * Install it last: `init` finds it for a `WebCryptoKey`, and it gets an ordinary key only where it is named.
 *
 * @example
 * Security.addProvider(new WebCryptoProvider());
 * const key = await KeyGenerator.getInstance('AES', 'WebCrypto').generateKeyAsync();
 * const cipher = Cipher.getInstance('AES/GCM/NoPadding');
 * cipher.init(Cipher.ENCRYPT_MODE, key);
 * const sealed = await cipher.doFinalAsync(message);
 */
export class WebCryptoProvider extends Provider {
  constructor() {
    super('WebCrypto', '1.0', 'Non-extractable CryptoKeys behind the asynchronous calls');
    const add = (type: string, names: string[], create: () => object): void =>
      this.putService(new Row(this, type, names, create));
    const cipher = (names: string[], mode: Mode): void => add('Cipher', names, () => new WebCryptoCipherSpi(mode));
    const signature = (names: string[], scheme: Scheme): void =>
      add('Signature', names, () => new WebCryptoSignatureSpi(scheme));

    cipher(['AES/GCM/NoPadding'], gcm);
    cipher(['AES/CBC/PKCS5Padding', 'AES/CBC/PKCS7Padding'], cbc);
    cipher(['AES/CTR/NoPadding'], ctr);
    cipher(['AES/KW/NoPadding', 'AESWrap'], keyWrap);
    cipher(['RSA/ECB/OAEPPadding'], oaep('SHA-1'));
    for (const hash of HASHES) {
      const digest = hash.replace('-', '');
      cipher(
        [hash, digest].map((name) => `RSA/ECB/OAEPWith${name}AndMGF1Padding`),
        oaep(hash),
      );
      signature([`${digest}withRSA`], { name: 'RSASSA-PKCS1-v1_5', hash });
      signature([`${digest}withECDSA`], { name: 'ECDSA', hash, isDer: true });
      signature([`${digest}withECDSAinP1363Format`], { name: 'ECDSA', hash });
    }
    signature(['RSASSA-PSS'], { name: 'RSA-PSS' });
    signature(['Ed25519', 'EdDSA'], { name: 'Ed25519' });

    add('KeyAgreement', ['ECDH'], () => new WebCryptoAgreementSpi('ECDH'));
    add('KeyAgreement', ['X25519', 'XDH'], () => new WebCryptoAgreementSpi('X25519'));
    add('KeyGenerator', ['AES'], () => new AesGeneratorSpi());
    add('KeyPairGenerator', ['RSA'], () => new PairGeneratorSpi(rsaPairs));
    add('KeyPairGenerator', ['EC'], () => new PairGeneratorSpi(ecPairs));
    add('KeyPairGenerator', ['Ed25519', 'EdDSA'], () => new PairGeneratorSpi(pairsOn25519('Ed25519')));
    add('KeyPairGenerator', ['X25519', 'XDH'], () => new PairGeneratorSpi(pairsOn25519('X25519')));
  }
}
