// The provider over WebCrypto, and the contracts of asynchronous calls.
import { KeyPairGenerator } from 'jca-ts';
import * as T from 'jca-ts/testing';
import { WebCryptoKey } from 'jca-ts/webcrypto';
import { anything, secretKey, statics, subject } from './support.js';

const options = { transformation: 'AES', provider: 'SunJCE', key: secretKey('AES') };
statics(T, ['asyncCipherContract', options], ['keyWrapContract', options]);

const pair = KeyPairGenerator.getInstance('Ed25519').generateKeyPair();
statics(
  T,
  ['messageDigestContract', { algorithm: 'SHA-256', provider: 'SUN' }],
  ['macContract', { algorithm: 'HmacSHA256', provider: 'SunJCE', key: secretKey('AES') }],
  [
    'signatureContract',
    { algorithm: 'Ed25519', provider: 'SunEC', privateKey: pair.getPrivate(), publicKey: pair.getPublic() },
  ],
);

/** The tables are made before anything can be awaited, and the class reads no more of a CryptoKey than this. */
const cryptoKey = { type: 'secret', algorithm: { name: 'AES-GCM' }, usages: ['encrypt'] } as CryptoKey;
statics(WebCryptoKey, ['new', cryptoKey]);
subject('a WebCryptoKey', () => new WebCryptoKey(cryptoKey), [['equals', anything(secretKey('AES'))]]);
