import { strictUtf8Bytes } from '../../../engine/derivation/password-bytes.js';
import { scryptSteps } from '../../../engine/derivation/scrypt.js';
import { SCRYPT_OID } from '../../../format/oids.js';
import { PasswordKey } from '../../../key/derivation/password-keys.js';
import { ScryptKeySpec } from '../../../key/derivation/scrypt-key-spec.js';
import type { KeySpec } from '../../../key/encoded-key-specs.js';
import type { SecretKey } from '../../../key/key.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import { InvalidKeySpecException } from '../../../lang/security-exceptions.js';
import type { Steps } from '../../../lang/steps.js';
import type { ServiceEntry } from '../../family.js';
import { wrongKeySpec } from '../../shared/key/secret-key-factories.js';
import { macServices } from '../digest/macs.js';
import { passwordMacServices } from './macs.js';
import { bcFactory } from './secret-key-factories.js';

function* scryptKey(spec: KeySpec): Steps<SecretKey> {
  if (!(spec instanceof ScryptKeySpec)) throw wrongKeySpec('ScryptKeySpec', spec);
  const bits = spec.getKeyLength();
  if (bits <= 0) throw new InvalidKeySpecException(`keySize must be a positive number of bits, not ${bits}`);
  const password = strictUtf8Bytes(spec.getPassword());
  if (password.length === 0)
    throw new IllegalArgumentException('BC derives no key from an empty password. SCrypt.generate does');
  const costs = [spec.getCostParameter(), spec.getBlockSize(), spec.getParallelizationParameter()] as const;
  try {
    return new PasswordKey(yield* scryptSteps(password, spec.getSalt()!, ...costs, Math.floor(bits / 8)), 'SCRYPT');
  } finally {
    password.fill(0);
  }
}

/** BC's scrypt, and its MACs over ciphers and passwords. */
export function derivationServices(): ServiceEntry[] {
  return [bcFactory(['SCRYPT', SCRYPT_OID], 'SCRYPT', scryptKey), ...macServices(), ...passwordMacServices()];
}
