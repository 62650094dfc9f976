// OpenSSL's raw RSA operation. The padding is ours, so PKCS#1 v1.5 decryption needs no flag.
import { generatedKey, suitsPlatform, toJwk } from '../asymmetric/rsa-jwk.js';
import type { RsaFunction, RsaNumbers } from '../asymmetric/rsa-numbers.js';
import { nodeCrypto } from './openssl.js';

/** The platform's RSA for a key, unless it refuses the key. */
export function nativeRsa(numbers: RsaNumbers): RsaFunction | undefined {
  try {
    if (!suitsPlatform(numbers)) return undefined;
    const { isPrivate } = numbers;
    const { constants, createPrivateKey, createPublicKey, privateDecrypt, publicEncrypt } = nodeCrypto();
    // OpenSSL 3 takes a JWK many times faster than it decodes DER.
    const key = (isPrivate ? createPrivateKey : createPublicKey)({ key: toJwk(numbers), format: 'jwk' });
    const [raise, options] = [isPrivate ? privateDecrypt : publicEncrypt, { key, padding: constants.RSA_NO_PADDING }];
    return (block) => {
      const result = raise(options, block);
      if (result.length !== block.length) throw new RangeError('This runtime does not give the raw RSA result');
      return result;
    };
  } catch {
    return undefined;
  }
}

/** A new private key from the platform, unless it cannot make one of exactly this size and exponent. */
export function nativeRsaKey(bits: number, e: bigint): RsaNumbers | undefined {
  try {
    const { createPrivateKey, generateKeyPairSync } = nodeCrypto();
    // Encoded at once: exporting the generator's own KeyObject can deadlock with the garbage collector.
    const { privateKey } = generateKeyPairSync('rsa', {
      modulusLength: bits,
      publicExponent: Number(e),
      publicKeyEncoding: { type: 'pkcs1', format: 'der' },
      privateKeyEncoding: { type: 'pkcs1', format: 'der' },
    });
    const jwk = createPrivateKey({ key: privateKey, type: 'pkcs1', format: 'der' }).export({ format: 'jwk' });
    privateKey.fill(0);
    return generatedKey(jwk, bits);
  } catch {
    return undefined;
  }
}
