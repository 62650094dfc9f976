import { Cipher, KeyPairGenerator, MGF1ParameterSpec, OAEPParameterSpec, PSource, SecretKeySpec } from 'jca-ts';
import { WebCryptoProvider } from 'jca-ts/webcrypto';
import { sample } from '../support.js';

export const provider = new WebCryptoProvider();
export const OAEP_256 = new OAEPParameterSpec(
  'SHA-256',
  'MGF1',
  MGF1ParameterSpec.SHA256,
  new PSource.PSpecified(sample(5)),
);

export function started(transformation, from, opmode, key, params: object | null = null) {
  const cipher = Cipher.getInstance(transformation, from);
  cipher.init(opmode, key, params);
  return cipher;
}

/** The same key, inside WebCrypto. */
export function held(key, keyType: number = Cipher.SECRET_KEY) {
  const transit = new SecretKeySpec(sample(16, 'transit'), 'AES');
  const wrapper = started('AES/CTR/NoPadding', 'SunJCE', Cipher.WRAP_MODE, transit);
  const unwrapper = started('AES/CTR/NoPadding', provider, Cipher.UNWRAP_MODE, transit, wrapper.getParameters());
  return unwrapper.unwrapAsync(wrapper.wrap(key), key.getAlgorithm(), keyType);
}

export function pairOf(algorithm, setting, from?) {
  const generator = KeyPairGenerator.getInstance(algorithm, from);
  generator.initialize(setting);
  return generator.generateKeyPairAsync();
}
