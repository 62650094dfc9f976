// The asynchronous calls, which hand their work to the runtime's WebCrypto where it has one, or else pause for it.
import * as J from 'jca-ts';
import { WebCryptoProvider } from 'jca-ts/webcrypto';
import { gcm, nonce } from './platform-cases.mjs';
import { DECRYPT, ENCRYPT, assertSame, sample } from './support.mjs';

const message = sample(20000);

async function assertSigns(name, generator) {
  const pair = await generator.generateKeyPairAsync();
  const [signer, verifier] = [J.Signature.getInstance(name), J.Signature.getInstance(name)];
  const publicKey = new J.X509EncodedKeySpec(pair.getPublic().getEncoded());
  signer.initSign(pair.getPrivate());
  verifier.initVerify(J.KeyFactory.getInstance(generator.getAlgorithm()).generatePublic(publicKey));
  signer.update(message);
  const signature = await signer.signAsync();
  verifier.update(message);
  assertSame(verifier.verify(signature), true);
  verifier.update(message);
  assertSame(await verifier.verifyAsync(signature), true);
  assertSame(await verifier.verifyAsync(signature), false);
}

function generatorOf(algorithm, size, provider) {
  const generator = J.KeyPairGenerator.getInstance(algorithm, provider);
  generator.initialize(size);
  return generator;
}

async function useWebCrypto() {
  const key = await J.KeyGenerator.getInstance('AES', 'WebCrypto').generateKeyAsync();
  assertSame(key.getFormat(), null);
  const through = (opmode, data) => {
    const cipher = J.Cipher.getInstance('AES/GCM/NoPadding');
    cipher.init(opmode, key, nonce(1));
    return cipher.doFinalAsync(data);
  };
  const sealed = await through(ENCRYPT, message);
  assertSame(await through(DECRYPT, sealed), message);
  assertSame(await through(DECRYPT, sealed.subarray(1)).catch((error) => error.name), 'AEADBadTagException');
  await assertSigns('SHA256withECDSA', generatorOf('EC', 256, 'WebCrypto'));
}

export const asyncCases = {
  async doFinalAsync() {
    const sealed = gcm(ENCRYPT).doFinal(message);
    assertSame(await gcm(ENCRYPT).doFinalAsync(message), sealed);
    assertSame(await gcm(DECRYPT).doFinalAsync(sealed), message);
    const refused = gcm(DECRYPT).doFinalAsync(sealed.subarray(1));
    assertSame(await refused.catch((error) => error.name), 'AEADBadTagException');
  },

  async digestAsync() {
    const digest = J.MessageDigest.getInstance('SHA-256');
    assertSame(await digest.digestAsync(message), digest.digest(message));
  },

  async generateSecretAsync() {
    const factory = J.SecretKeyFactory.getInstance('PBKDF2WithHmacSHA256');
    const spec = new J.PBEKeySpec('pässword', sample(16), 1000, 256);
    assertSame((await factory.generateSecretAsync(spec)).getEncoded(), factory.generateSecret(spec).getEncoded());
  },

  async 'generateKeyPairAsync, signAsync and verifyAsync'() {
    await assertSigns('SHA256withRSA', generatorOf('RSA', 1024, 'SunRsaSign'));
    await assertSigns('SHA256withECDSA', generatorOf('EC', 256, 'SunEC'));
  },

  async 'jca-ts/webcrypto'() {
    J.Security.addProvider(new WebCryptoProvider());
    try {
      if (crypto.subtle) await useWebCrypto();
      else assertSame(await useWebCrypto().catch((error) => error.message.includes('crypto.subtle')), true);
    } finally {
      J.Security.removeProvider('WebCrypto');
    }
  },
};
