// The benchmark bundles this program before it runs it.
import { Cipher, GCMParameterSpec, SecretKeySpec, aes, register } from 'jca-ts/core';

register(aes);
const cipher = Cipher.getInstance('AES/GCM/NoPadding');
cipher.init(
  Cipher.ENCRYPT_MODE,
  new SecretKeySpec(new Uint8Array(32), 'AES'),
  new GCMParameterSpec(128, new Uint8Array(12)),
);
console.log(JSON.stringify({ digest: cipher.doFinal(new Uint8Array(64)).join() }));
