// The signatures of Es256.java with WebCrypto, whose raw form is converted to DER and back.
import type { PrivateKey, PublicKey } from 'jca-ts';
import { toCryptoKey } from 'jca-ts/util';

const ES256 = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };

function toDer(raw: Uint8Array) {
  const integers = [raw.subarray(0, 32), raw.subarray(32)].flatMap((half) => {
    const digits = [...half.subarray(half.findIndex((byte) => byte !== 0))];
    if (digits[0] >= 0x80) digits.unshift(0);
    return [0x02, digits.length, ...digits];
  });
  return Uint8Array.of(0x30, integers.length, ...integers);
}

function toRaw(der: Uint8Array) {
  const raw = new Uint8Array(64);
  const [r, s] = [der.subarray(4, 4 + der[3]).subarray(-32), der.subarray(6 + der[3]).subarray(-32)];
  raw.set(r, 32 - r.length);
  raw.set(s, 64 - s.length);
  if (toDer(raw).join() !== der.join()) throw new Error('This is no ES256 signature in DER');
  return raw;
}

export async function sign(ecPrivateKey: PrivateKey, data: Uint8Array<ArrayBuffer>) {
  const key = await toCryptoKey(ecPrivateKey, ES256, ['sign']);
  return toDer(new Uint8Array(await crypto.subtle.sign(ES256, key, data)));
}

export async function verify(ecPublicKey: PublicKey, data: Uint8Array<ArrayBuffer>, signed: Uint8Array) {
  const key = await toCryptoKey(ecPublicKey, ES256, ['verify']);
  return crypto.subtle.verify(ES256, key, toRaw(signed), data);
}
