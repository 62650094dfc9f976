// MacData (RFC 7292, section 4 and appendix B).
import { type DerReader, OCTET_STRING, SEQUENCE, der, derInt } from '../../../format/asn1/der.js';
import { derAlgorithm, readAlgorithm } from '../../../format/asn1/identifiers.js';
import { pkcs12MacKey } from '../../../engine/derivation/functions.js';
import { jdkPkcs12Bytes } from '../../../engine/derivation/password-bytes.js';
import { HMac } from '../../../engine/mac/hmac.js';
import { PBEParameterSpec } from '../../../key/password-specs.js';
import { bytesEqual, wiping } from '../../../lang/bytes.js';
import { IOException } from '../../../lang/exceptions.js';
import { randomBytes } from '../../../lang/random.js';
import { type DigestAlgorithm, findDigest } from '../digest/algorithms.js';
import { readIterationCount } from '../password/iteration-limit.js';
import { deriveKey } from '../password/recipe.js';
import type { Protection } from './pkcs12-protection.js';

const SALT_SIZE = 20;

/** The MAC that a file came with. */
export interface FileMac extends Protection {
  matches(password: string, data: Uint8Array): boolean;
}

/** The digest of a MAC with a name such as `HmacPBESHA256`. */
function digestOf(algorithm: string): DigestAlgorithm {
  const digest = findDigest(/^HmacPBE(SHA(?!3-).+)$/i.exec(algorithm)?.[1] ?? '');
  if (digest) return digest;
  throw new IOException(`A key store's MAC is HmacPBESHA1, HmacPBESHA256 or another of SHA-2, not ${algorithm}`);
}

function macOf(
  { algorithm, iterations }: Protection,
  salt: Uint8Array,
  password: string,
  data: Uint8Array,
): Uint8Array {
  const { create, size } = digestOf(algorithm);
  const hmac = new HMac(create());
  const recipe = { encoding: jdkPkcs12Bytes, derivation: pkcs12MacKey, digest: create, keySize: size };
  wiping(deriveKey(recipe, password, new PBEParameterSpec(salt, iterations)).key, (key) => hmac.setKey(key));
  const mac = new Uint8Array(size);
  hmac.update(data, 0, data.length);
  hmac.doFinal(mac, 0);
  hmac.destroy();
  return mac;
}

/** Reads the next value as MacData. */
export function readMac(reader: DerReader): FileMac {
  const fields = reader.enter();
  const digestInfo = fields.enter();
  const [{ oid }, expected] = [readAlgorithm(digestInfo), digestInfo.read(OCTET_STRING)];
  const salt = fields.read(OCTET_STRING);
  const iterations = fields.nextTag === undefined ? 1 : readIterationCount(fields);
  if (iterations === 0) throw new IOException("The iteration count of the key store's MAC is 0");
  const protection = { algorithm: `HmacPBE${findDigest(oid)?.shortName ?? oid}`, iterations };
  return { ...protection, matches: (password, data) => bytesEqual(macOf(protection, salt, password, data), expected) };
}

/** Encodes MacData for `data`, under a random salt. */
export function writeMac(protection: Protection, password: string, data: Uint8Array): Uint8Array {
  const salt = randomBytes(SALT_SIZE);
  const mac = der(OCTET_STRING, macOf(protection, salt, password, data));
  const digestInfo = der(SEQUENCE, derAlgorithm(digestOf(protection.algorithm).oid), mac);
  return der(SEQUENCE, digestInfo, der(OCTET_STRING, salt), derInt(protection.iterations));
}
