import { Cipher, GCMParameterSpec, SecretKeySpec } from '../../dist/node/index.js';

const cipher = Cipher.getInstance('AES/GCM/NoPadding');
cipher.init(
  Cipher.ENCRYPT_MODE,
  new SecretKeySpec(new Uint8Array(32), 'AES'),
  new GCMParameterSpec(128, new Uint8Array(12)),
);
console.log(JSON.stringify({ digest: cipher.doFinal(new Uint8Array(64)).join() }));
