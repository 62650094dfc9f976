import { powerSteps } from '../../../backend/asymmetric/finite-field.js';
import type { DhGroup } from '../../../format/key/dh/encodings.js';
import { DHParameterSpec } from '../../../key/finite-field/dh-specs.js';
import type { Key, SecretKey } from '../../../key/key.js';
import type { AlgorithmParameterSpec } from '../../../key/parameter-specs.js';
import { SecretKeySpec } from '../../../key/secret-key-spec.js';
import { kindOf } from '../../../lang/arguments.js';
import { bitLength, fromUnsignedBytes, toBytes } from '../../../lang/bigint.js';
import { modInverse } from '../../../lang/modular.js';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  ProviderException,
} from '../../../lang/security-exceptions.js';
import type { Party } from '../asymmetric/agreement.js';
import { ownPrivateKey, ownPublicKey } from '../asymmetric/key-factory.js';
import { DH_KEYS, DhPublicKey, dhGroupOf } from './dh-keys.js';

function checkSameGroup(one: DhGroup, other: DhGroup): void {
  if (one.p === other.p && one.g === other.g) return;
  throw new InvalidKeyException("The groups differ. Generate the pair from the other side's key.getParams()");
}

/** One side of Diffie-Hellman. */
export function dhParty(privateKey: Key, params: AlgorithmParameterSpec | null): Party {
  if (params && !(params instanceof DHParameterSpec)) {
    throw new InvalidAlgorithmParameterException(`Diffie-Hellman takes a DHParameterSpec, not ${kindOf(params)}`);
  }
  const { group, x } = ownPrivateKey(privateKey, DH_KEYS).content();
  if (params) checkSameGroup(group, dhGroupOf(params));
  const { p } = group;
  const size = Math.ceil(bitLength(p) / 8);
  const isTrivial = (element: bigint): boolean => element <= 1n || element >= p - 1n;
  return {
    size,
    meet(publicKey) {
      const peer = ownPublicKey(publicKey, DH_KEYS).content();
      checkSameGroup(group, peer.group);
      if (isTrivial(peer.y) || p % peer.y === 0n) {
        throw new InvalidKeyException('The public value y must be from 2 to p - 2, and no factor of p');
      }
      return function* () {
        const secret = yield* x < 0n ? powerSteps(modInverse(peer.y, p) ?? 0n, -x, p) : powerSteps(peer.y, x, p);
        if (isTrivial(secret)) throw new ProviderException('The secret is 1 or p - 1, which anyone could guess');
        return toBytes(secret, size);
      };
    },
    passOn: (secret) => new DhPublicKey({ group: { ...group, l: 0 }, y: fromUnsignedBytes(secret) }),
  };
}

/** A secret without its leading zeros (RFC 5246, section 8.1.2). */
export function tlsPremasterSecret(secret: Uint8Array): SecretKey {
  return new SecretKeySpec(secret.subarray(secret.findIndex(Boolean)), 'TlsPremasterSecret');
}
