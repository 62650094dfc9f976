// The messages of the GCM recipe with node:crypto, which keeps the tag apart. The key has 32 bytes.
import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import type { SecretKey } from 'jca-ts';

export function encrypt(key: SecretKey, data: Uint8Array) {
  const iv = randomBytes(12);
  const cipher = createCipheriv('aes-256-gcm', key.getEncoded(), iv);
  const body = [cipher.update(data), cipher.final()];
  return Buffer.concat([iv, ...body, cipher.getAuthTag()]);
}

export function decrypt(key: SecretKey, sealed: Uint8Array) {
  const iv = sealed.subarray(0, 12);
  const cipher = createDecipheriv('aes-256-gcm', key.getEncoded(), iv, {
    authTagLength: 16,
  });
  cipher.setAuthTag(sealed.subarray(-16));
  const data = cipher.update(sealed.subarray(12, -16));
  return Buffer.concat([data, cipher.final()]);
}
