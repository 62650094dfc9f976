import { hasSmallOrder, montgomerySecret } from '../../../backend/asymmetric/montgomery.js';
import { copyOfKey } from '../../../format/key/rfc8410/curves.js';
import type { Key } from '../../../key/key.js';
import type { Failure } from '../../../lang/failures.js';
import { InvalidKeyException } from '../../../lang/security-exceptions.js';
import { perform } from '../../../lang/steps.js';
import type { Party } from './agreement.js';
import { ownPrivateKey, ownPublicKey } from './key-factory.js';
import type { RawKeyRules } from './raw-keys.js';

/** One side of X25519 or X448. */
export function xdhParty(privateKey: Key, keys: RawKeyRules, SmallOrderFailure: Failure): Party {
  const own = copyOfKey(ownPrivateKey(privateKey, keys).content());
  return {
    size: own.curve.size,
    meet(publicKey) {
      const peer = ownPublicKey(publicKey, keys).content();
      if (peer.curve !== own.curve) {
        throw new InvalidKeyException(
          `The private key is for ${own.curve.name}, and the public key for ${peer.curve.name}`,
        );
      }
      if (hasSmallOrder(peer))
        throw new SmallOrderFailure('The public key has small order, so anyone would know the secret');
      return () => perform(montgomerySecret(own, peer));
    },
    wipe: () => own.bytes.fill(0),
  };
}
