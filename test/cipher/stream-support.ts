import { Cipher, GCMParameterSpec, IvParameterSpec, SecretKeySpec } from 'jca-ts';
import { sample } from '../support.js';

export const CBC = 'AES/CBC/PKCS5Padding';
export const CTR = 'AES/CTR/NoPadding';
export const GCM = 'AES/GCM/NoPadding';

function initialised(transformation: string, opmode: number) {
  const cipher = Cipher.getInstance(transformation);
  const spec = transformation === GCM ? new GCMParameterSpec(128, sample(12)) : new IvParameterSpec(sample(16));
  cipher.init(opmode, new SecretKeySpec(sample(16, 'key'), 'AES'), spec);
  return cipher;
}

export const encrypting = (transformation: string) => initialised(transformation, Cipher.ENCRYPT_MODE);
export const decrypting = (transformation: string) => initialised(transformation, Cipher.DECRYPT_MODE);
