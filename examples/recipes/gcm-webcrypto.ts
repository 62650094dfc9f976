// The messages of the GCM recipe with WebCrypto, which appends the tag as Java does.
import type { SecretKey } from 'jca-ts';

const { subtle } = crypto;
const name = 'AES-GCM';

function imported(key: SecretKey, use: KeyUsage) {
  return subtle.importKey('raw', key.getEncoded(), name, false, [use]);
}

export async function encrypt(key: SecretKey, data: BufferSource) {
  const iv = crypto.getRandomValues(new Uint8Array(12));
  const webKey = await imported(key, 'encrypt');
  const body = await subtle.encrypt({ name, iv }, webKey, data);
  return new Uint8Array(await new Blob([iv, body]).arrayBuffer());
}

export async function decrypt(key: SecretKey, sealed: Uint8Array) {
  const [iv, body] = [sealed.slice(0, 12), sealed.slice(12)];
  const webKey = await imported(key, 'decrypt');
  return new Uint8Array(await subtle.decrypt({ name, iv }, webKey, body));
}
