// Private keys under a password, for BC's PEM classes and the key helpers.
import { bytesToKey } from '../../../engine/derivation/functions.js';
import { utf8Bytes } from '../../../engine/derivation/password-bytes.js';
import { MD5Digest } from '../../../engine/digest/md5.js';
import { readBerSequence } from '../../../format/asn1/ber.js';
import { readEncryptedKey } from '../../../format/key/key-info.js';
import type { DekInfo } from '../../../format/pem.js';
import { PBEParameterSpec } from '../../../key/derivation/password-specs.js';
import { NoSuchAlgorithmException } from '../../../lang/security-exceptions.js';
import { type Steps, runNow } from '../../../lang/steps.js';
import { deriveKeySteps } from '../password/recipe.js';
import { ALL_CIPHERS, decryptInMode, openSslCipher } from './all-ciphers.js';
import { checkedPlaintext, lockedData } from './encryption.js';
import { standardPassword, trySpellings } from './passwords.js';

/** The message for when these functions give nothing. */
export const WRONG_PASSWORD = 'The password is wrong, or the encrypted key was changed';

const SALT_SIZE = 8;

/** Every form of private key starts with its version. */
const checkShape = (plain: Uint8Array): unknown => readBerSequence(plain).readInt();

/**
 * What an EncryptedPrivateKeyInfo holds, for the caller to wipe. Nothing if the password is wrong.
 * @throws NoSuchAlgorithmException, IOException
 */
export function decryptPkcs8(encoded: Uint8Array, password: string): Uint8Array | undefined {
  return runNow(lockedData(readEncryptedKey(encoded), ALL_CIPHERS).decrypt(standardPassword(password), checkShape));
}

/** The same for the content of a PEM block that OpenSSL encrypted. The start of the IV is the salt. */
export function decryptPem({ cipher: name, iv }: DekInfo, data: Uint8Array, password: string): Uint8Array | undefined {
  const cipher = openSslCipher(name);
  if (!cipher) throw new NoSuchAlgorithmException(`DEK-Info names a cipher other than those of our providers: ${name}`);
  const decrypt = function* (spelling: Uint8Array): Steps<Uint8Array> {
    const recipe = {
      encoding: utf8Bytes,
      derivation: bytesToKey,
      digest: () => new MD5Digest(),
      keySize: cipher.keySize,
    };
    const { key } = yield* deriveKeySteps(recipe, spelling, new PBEParameterSpec(iv.subarray(0, SALT_SIZE), 1));
    return decryptInMode(cipher, key, () => iv, data);
  };
  return runNow(
    trySpellings(standardPassword(password), 'PBES1', (each) => checkedPlaintext(decrypt(each), checkShape)),
  );
}
