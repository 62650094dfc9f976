// The password-based ciphers that SunJCE offers, over its own plain ones.
import { PasswordKey } from '../../../key/derivation/password-keys.js';
import type { PBEParameterSpec } from '../../../key/derivation/password-specs.js';
import { IvParameterSpec } from '../../../key/parameter-specs.js';
import { lazy } from '../../../lang/lazy.js';
import type { InitRequest, Operation, Scheme } from '../../shared/cipher/scheme.js';
import {
  type PasswordAlgorithm,
  type Pbes2Algorithm,
  type PlainCipher,
  pbes2Algorithm,
} from '../../shared/password/algorithms.js';
import type { Pbes2Choice } from '../../shared/password/parameters.js';
import { deriveKey } from '../../shared/password/recipe.js';
import { aesOid } from '../cipher/aes-keys.js';
import { rc4Scheme } from '../cipher/rc4.js';
import { blockScheme } from '../scheme/block-schemes.js';
import { pbkdf2Digests } from './pbkdf2.js';

function schemeOf({ name, blockSize, engine }: PlainCipher): Scheme {
  return engine ? blockScheme({ keys: { name, sizes: { min: 5, max: 32 } }, blockSize, engine }, 'CBC') : rc4Scheme;
}

/** The PBES2 ciphers that SunJCE offers. */
export const pbes2Algorithms: () => readonly Pbes2Algorithm[] = /* @__PURE__ */ lazy(() =>
  pbkdf2Digests().flatMap((digest) => [16, 32].flatMap((size) => pbes2Algorithm(digest, aesOid('CBC', size)) ?? [])),
);

/** The one of those that has these parts. */
export function offeredPbes2({ hmacOid, cipherOid }: Pbes2Choice): Pbes2Algorithm | undefined {
  return pbes2Algorithms().find((each) => each.hmacOid === hmacOid && each.cipherOid === cipherOid);
}

/** Derives the key, and starts the plain cipher with it. A password that is already bytes is wiped. */
export function startWithPassword(
  algorithm: PasswordAlgorithm,
  password: string | Uint8Array,
  spec: PBEParameterSpec,
  request: Omit<InitRequest, 'key' | 'params'>,
): Operation {
  const { cipher, standard } = algorithm;
  const derived = deriveKey(algorithm, password, spec);
  const key = new PasswordKey(derived.key, cipher.name);
  const derivedIv = derived.iv.length > 0 ? new IvParameterSpec(derived.iv) : null;
  const params = standard === 'PBES2' ? spec.getParameterSpec() : derivedIv;
  try {
    return schemeOf(cipher).start({ ...request, key, params }, undefined);
  } finally {
    key.destroy();
  }
}
