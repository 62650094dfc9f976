// Private keys under a password: PKCS#8, and the PEM headers that OpenSSL took from RFC 1421.
import { readSequence } from '../../format/asn1/der.js';
import { readEncryptedKey } from '../../format/key/key-info.js';
import type { BlockCipher } from '../../engine/block-cipher.js';
import { AESEngine } from '../../engine/block/aes.js';
import { DESEngine } from '../../engine/block/des.js';
import { DESedeEngine } from '../../engine/block/desede.js';
import { PaddedBufferedBlockCipher } from '../../engine/buffered/padded-buffered-block-cipher.js';
import { bytesToKey } from '../../engine/derivation/functions.js';
import { MD5Digest } from '../../engine/digest/md5.js';
import { InvalidCipherTextException } from '../../engine/exceptions.js';
import { CBCBlockCipher } from '../../engine/mode/cbc-block-cipher.js';
import { KeyParameter, ParametersWithIV } from '../../engine/parameters.js';
import { wipeAll } from '../../lang/bytes.js';
import { EOFException, IOException } from '../../lang/exceptions.js';
import { recast } from '../../lang/failures.js';
import {
  BadPaddingException,
  IllegalBlockSizeException,
  NoSuchAlgorithmException,
  UnrecoverableKeyException,
} from '../../lang/security-exceptions.js';
import { utf8 } from '../../lang/unicode.js';
import { decryptWithPassword } from '../../builtin/spi/password/encryption.js';
import { type Material, inBinary } from './key-material.js';

const SALT_SIZE = 8;

const PEM_CIPHERS: Partial<Record<string, [Engine: new () => BlockCipher, keySize: number]>> = {
  'AES-128-CBC': [AESEngine, 16],
  'AES-192-CBC': [AESEngine, 24],
  'AES-256-CBC': [AESEngine, 32],
  'DES-CBC': [DESEngine, 8],
  'DES-EDE3-CBC': [DESedeEngine, 24],
};

/** What an encrypted key holds. */
export function decrypted({ bytes, cipher }: Material, password: string | null | undefined): Material[] {
  if (password == null) throw new UnrecoverableKeyException('The key is encrypted. Pass its password too');
  let plain: Uint8Array | undefined;
  try {
    plain = cipher ? decryptPem(bytes, cipher, password) : decryptPkcs8(bytes, password);
    // One wrong password in 256 gives valid padding, and then shows here.
    readSequence(plain).readInt();
    return inBinary(plain);
  } catch (error) {
    if (plain || error instanceof BadPaddingException || error instanceof InvalidCipherTextException) {
      throw new UnrecoverableKeyException('The password is wrong, or the encrypted key was changed');
    }
    throw recast(error, IOException, NoSuchAlgorithmException, IllegalBlockSizeException);
  } finally {
    plain?.fill(0);
  }
}

function decryptPkcs8(encoded: Uint8Array, password: string): Uint8Array {
  const { algorithm, encrypted } = readEncryptedKey(encoded);
  return decryptWithPassword(algorithm, password, encrypted);
}

function decryptPem(ivAndData: Uint8Array, name: string, password: string): Uint8Array {
  const row = PEM_CIPHERS[name.toUpperCase()];
  if (!row) throw new IOException(`DEK-Info names a cipher other than ${Object.keys(PEM_CIPHERS).join(', ')}`);
  const [Engine, keySize] = row;
  const cipher = new PaddedBufferedBlockCipher(new CBCBlockCipher(new Engine()));
  const blockSize = cipher.getBlockSize();
  const length = ivAndData.length - blockSize;
  if (length <= 0 || length % blockSize !== 0) throw new EOFException('The encrypted key is cut short');
  const input = { password: utf8.encode(password), salt: ivAndData.subarray(0, SALT_SIZE), iterations: 1 };
  const { key } = bytesToKey(new MD5Digest(), input, keySize, 0);
  const keyParameter = new KeyParameter(key);
  const plain = new Uint8Array(length);
  try {
    cipher.init(false, new ParametersWithIV(keyParameter, ivAndData, 0, blockSize));
    const written = cipher.processBytes(ivAndData, blockSize, length, plain, 0);
    return plain.slice(0, written + cipher.doFinal(plain, written));
  } finally {
    wipeAll(input.password, key, plain);
    keyParameter.destroy();
    cipher.destroy();
  }
}
