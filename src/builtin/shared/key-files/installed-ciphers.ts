// Password-based ciphers that a key file takes from an installed provider, through the facades.
import { Cipher } from '../../../cipher/cipher.js';
import { PBEKeySpec, type PBEParameterSpec } from '../../../key/derivation/password-specs.js';
import { IOException } from '../../../lang/exceptions.js';
import { recast } from '../../../lang/failures.js';
import {
  IllegalBlockSizeException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
} from '../../../lang/security-exceptions.js';
import { type Steps, perform } from '../../../lang/steps.js';
import type { Service } from '../../../provider/provider.js';
import { Security } from '../../../provider/security.js';
import { SecretKeyFactory } from '../../../service/secret-key-factory.js';

/** The cipher of this name or identifier in the most preferred provider that has one. */
export function installedCipher(name: string): Service | undefined {
  return Security.getProviders().flatMap((provider) => provider.getService('Cipher', name) ?? [])[0];
}

/** Runs such a cipher. Its key comes from the factory of the same name, or else from any for `PBE`. */
export function* runInstalled(
  service: Service,
  encrypting: boolean,
  password: string,
  spec: PBEParameterSpec,
  data: Uint8Array,
): Steps<Uint8Array> {
  const [name, provider] = [service.getAlgorithm(), service.getProvider()];
  const hasFactory = provider.getService('SecretKeyFactory', name) !== null;
  const factory = hasFactory ? SecretKeyFactory.getInstance(name, provider) : SecretKeyFactory.getInstance('PBE');
  const cipher = Cipher.getInstance(name, provider);
  const keySpec = new PBEKeySpec(password);
  const key = yield* perform({
    now: () => factory.generateSecret(keySpec),
    later: () => factory.generateSecretAsync(keySpec),
  });
  try {
    cipher.init(encrypting ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE, key, spec);
    return yield* perform({ now: () => cipher.doFinal(data), later: () => cipher.doFinalAsync(data) });
  } catch (cause) {
    throw recast(
      cause,
      IOException,
      InvalidKeyException,
      InvalidAlgorithmParameterException,
      IllegalBlockSizeException,
    );
  } finally {
    keySpec.clearPassword();
    key.destroy?.();
    cipher.destroy();
  }
}
