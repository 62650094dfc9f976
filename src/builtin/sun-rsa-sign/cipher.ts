import { NO_PADDING, type RsaPadding, pkcs1Padding } from '../../engine/rsa/paddings.js';
import { MGF1ParameterSpec, OAEPParameterSpec, PSource } from '../../key/rsa/padding-specs.js';
import { kindOf } from '../../lang/arguments.js';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  NoSuchAlgorithmException,
  NoSuchPaddingException,
} from '../../lang/security-exceptions.js';
import type { ServiceEntry } from '../family.js';
import { cipherService } from '../shared/cipher/scheme-cipher-spi.js';
import type { Scheme } from '../shared/cipher/scheme.js';
import { parametersService } from '../shared/parameters/codec.js';
import { RsaOperation, oaepPaddingOf } from '../shared/rsa/cipher-operation.js';
import { ownRsaKey } from '../shared/rsa/key-rules.js';
import { oaepCodec } from '../shared/rsa/padding-parameters.js';
import { SUN_KEY_POLICY } from './key-policy.js';

const OAEP_DIGESTS = ['MD5', 'SHA1', 'SHA-1', 'SHA-224', 'SHA-256', 'SHA-384', 'SHA-512', 'SHA-512/224', 'SHA-512/256'];

/** SunJCE blames the key for a size that `wrap` or `unwrap` cannot take. */
class SunRsaOperation extends RsaOperation {
  wrap(encoded: Uint8Array): Uint8Array {
    this.checkSize(encoded.length, InvalidKeyException);
    return this.transform(encoded);
  }

  unwrap(wrapped: Uint8Array): Uint8Array {
    return this.wrap(wrapped);
  }
}

function schemeWithoutParameters(paddingFor: (privateKeyPads: boolean) => RsaPadding): Scheme {
  return {
    blockSize: 0,
    start(request) {
      const key = ownRsaKey(request.key, SUN_KEY_POLICY).rsaKey();
      if (request.params)
        throw new InvalidAlgorithmParameterException('Of the RSA paddings, only OAEP takes parameters');
      return new SunRsaOperation(request, key, paddingFor(key.numbers.isPrivate === request.encrypting));
    },
  };
}

/** The digest in the padding's name hashes only the label. The masks use SHA-1. */
function oaepScheme(digest: string): Scheme {
  return {
    blockSize: 0,
    start(request) {
      const key = ownRsaKey(request.key, SUN_KEY_POLICY).rsaKey();
      if (key.numbers.isPrivate === request.encrypting) {
        throw new InvalidKeyException('OAEP encrypts with the public key and decrypts with the private key');
      }
      const spec =
        request.params ?? new OAEPParameterSpec(digest, 'MGF1', MGF1ParameterSpec.SHA1, PSource.PSpecified.DEFAULT);
      if (!(spec instanceof OAEPParameterSpec)) {
        throw new InvalidAlgorithmParameterException(`OAEP takes an OAEPParameterSpec, not ${kindOf(spec)}`);
      }
      const padding = oaepPaddingOf(spec, InvalidKeyException);
      if (padding.overhead >= key.size) {
        throw new InvalidKeyException(
          `A key of ${key.bits} bits is too short for OAEP with ${spec.getDigestAlgorithm()}`,
        );
      }
      return new SunRsaOperation(request, key, padding, spec);
    },
  };
}

/** SunJCE's `RSA`, and the parameters of OAEP. */
export function rsaCipherServices(): ServiceEntry[] {
  const byPadding = new Map<string, Scheme>([
    ['NOPADDING', schemeWithoutParameters(() => NO_PADDING)],
    ['PKCS1PADDING', schemeWithoutParameters(pkcs1Padding)],
    ['OAEPPADDING', oaepScheme('SHA-1')],
    ...OAEP_DIGESTS.map((digest) => [`OAEPWITH${digest}ANDMGF1PADDING`, oaepScheme(digest)] as const),
  ]);
  return [
    cipherService({
      algorithm: 'RSA',
      standsFor: 'RSA/NONE/PKCS1Padding',
      attributes: { SupportedModes: 'ECB', SupportedPaddings: [...byPadding.keys()].join('|') },
      schemes(mode = 'ECB', padding = 'PKCS1PADDING') {
        if (mode !== 'ECB') throw new NoSuchAlgorithmException("SunJCE's name for RSA's lack of a mode is ECB");
        const scheme = byPadding.get(padding);
        if (scheme) return scheme;
        throw new NoSuchPaddingException(`RSA has no padding '${padding}'`);
      },
    }),
    parametersService('OAEP', oaepCodec(false)),
  ];
}
