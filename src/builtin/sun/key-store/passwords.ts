// The JDK's stores make a key of their password with a factory for `PBE`, and each cipher reads that in its own way.
import {
  type PasswordEncoding,
  isAsciiPassword,
  jdkPkcs12Bytes,
  utf8Bytes,
} from '../../../engine/derivation/password-bytes.js';
import { PBEKeySpec } from '../../../key/derivation/password-specs.js';
import { encodingOf } from '../../../key/secret-key-spec.js';
import { wiping } from '../../../lang/bytes.js';
import { stringOf } from '../../../lang/code-units.js';
import { InvalidKeySpecException } from '../../../lang/security-exceptions.js';
import { inRelease, releaseAdvice } from '../../../provider/releases.js';
import { Security } from '../../../provider/security.js';
import { SecretKeyFactory } from '../../../service/secret-key-factory.js';
import { type FilePassword, standardPassword } from '../../shared/key-files/passwords.js';

function sevenBits(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  bytes.forEach((byte, i) => (bytes[i] = byte & 0x7f));
  return bytes;
}

/** What Java 25 hands to the ciphers of PKCS#12, in place of the password's characters. */
const sevenBitUtf8: PasswordEncoding = (text) => jdkPkcs12Bytes(wiping(sevenBits(utf8Bytes(text)), stringOf));

const isSunJcePassword = (text: string): boolean => isAsciiPassword(text) || inRelease('takesUnicodePasswords');

/** A password that SunJCE's own factory takes. Throws `InvalidKeySpecException` for any other. */
export function sunJcePassword(text: string): FilePassword {
  if (!isSunJcePassword(text)) {
    throw new InvalidKeySpecException(
      `The password must be printable ASCII here, though BC's stores take any. ${releaseAdvice('takesUnicodePasswords')}`,
    );
  }
  const password = standardPassword(text);
  if (isAsciiPassword(text)) return password;
  // Java cannot read the standard spelling, but OpenSSL and BC write it.
  const { encodings } = password;
  return { text, encodings: { ...encodings, PKCS12: [sevenBitUtf8, ...encodings.PKCS12] } };
}

/** The same, or else one that the factory of another installed provider takes, as BC's does. */
export function installedPassword(text: string): FilePassword {
  const other = Security.getProviders().find(
    (each) => each.getName() !== 'SunJCE' && each.getService('SecretKeyFactory', 'PBE'),
  );
  if (!other || isSunJcePassword(text)) return sunJcePassword(text);
  const keyBytes: PasswordEncoding = () => {
    const key = SecretKeyFactory.getInstance('PBE', other).generateSecret(new PBEKeySpec(text));
    const encoded = encodingOf(key);
    key.destroy?.();
    return encoded;
  };
  // Only the ciphers and the MAC of PKCS#12 ask such a key for its characters.
  const { encodings } = standardPassword(text);
  return { text, encodings: { ...encodings, PBES1: [keyBytes], PBES2: [() => sevenBits(keyBytes(text))] } };
}
