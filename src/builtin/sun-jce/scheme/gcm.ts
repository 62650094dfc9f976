import { gcmMessage } from '../../../engine/aead/gcm-message.js';
import { AESEngine } from '../../../engine/block/aes.js';
import { decodeGcm, encodeGcm } from '../../../format/cipher-parameters.js';
import { GCMParameterSpec } from '../../../key/parameter-specs.js';
import { kindOf } from '../../../lang/arguments.js';
import { IOException } from '../../../lang/exceptions.js';
import { randomBytes } from '../../../lang/random.js';
import {
  InvalidAlgorithmParameterException,
  ProviderException,
  ShortBufferException,
} from '../../../lang/security-exceptions.js';
import { inRelease } from '../../../provider/releases.js';
import type { InitRequest, Scheme } from '../../shared/cipher/scheme.js';
import { type KeyRule, keyedWith, secretKeyBytes } from '../../shared/cipher/secret-keys.js';
import { type ParameterCodec, parametersOf } from '../../shared/parameters/codec.js';
import { AeadOperation, KeyAndNonce } from './aead-operation.js';

/** AES-GCM with SunJCE's rules. */
export function gcmScheme(keys: KeyRule): Scheme {
  return {
    blockSize: 16,
    defaultParameters: (provider) => parametersOf('GCM', new GCMParameterSpec(128, randomBytes(12)), provider),
    start(request, previous) {
      const { encrypting } = request;
      const spec = chooseSpec(request);
      const nonce = spec.lendIV();
      if (nonce.length === 0) throw new InvalidAlgorithmParameterException('The nonce is empty. Use 12 random bytes');
      const key = secretKeyBytes(request.key, keys);
      const last = previous instanceof AeadOperation ? previous.used : undefined;
      if (encrypting && last?.matches(key, nonce)) {
        key.fill(0);
        throw new InvalidAlgorithmParameterException('This key has just encrypted under this nonce. Use a new nonce');
      }
      const used = encrypting ? new KeyAndNonce(key, nonce) : last?.copy();
      const engine = keyedWith(new AESEngine(), true, key);
      const tagLength = spec.getTLen() / 8;
      const setup = { mode: 'GCM', encrypting, iv: nonce, tagLength } as const;
      return new AeadOperation({
        encrypting,
        nonce,
        tagLength,
        unit: 16,
        isSingleUse: encrypting,
        used,
        sizesBuffersExactly: true,
        shortInputInJava: (intoArray) =>
          !inRelease('shortGcmHasBadTag') && (intoArray ? ShortBufferException : ProviderException),
        message: (expectedLength) => gcmMessage(engine, setup, expectedLength),
        runAsync: (input, aad) => engine.keyedCipher().runAsync(setup, input, aad),
        parameters: (provider) => parametersOf('GCM', spec, provider),
        wipe: () => engine.destroy(),
      });
    },
  };
}

function chooseSpec({ params, encrypting, random }: InitRequest): GCMParameterSpec {
  if (!params && encrypting) return new GCMParameterSpec(128, randomBytes(12, random));
  if (!(params instanceof GCMParameterSpec)) {
    throw new InvalidAlgorithmParameterException(`GCM takes new GCMParameterSpec(128, nonce), not ${kindOf(params)}`);
  }
  const bits = params.getTLen();
  if (bits >= 96 && bits <= 128 && bits % 8 === 0) return params;
  throw new InvalidAlgorithmParameterException(`The tag must have 128, 120, 112, 104 or 96 bits, not ${bits}`);
}

function tagObjection(spec: GCMParameterSpec): string | false {
  const length = spec.getTLen() >> 3;
  return (length < 12 || length > 16) && `The tag must have 12 to 16 bytes, not ${length}`;
}

/** SunJCE's parameters of GCM. */
export const gcmCodec: ParameterCodec<GCMParameterSpec> = {
  specClass: GCMParameterSpec,
  objection: (spec) => inRelease('gcmParametersAreStrict') && tagObjection(spec),
  encode: (spec) => encodeGcm(spec, inRelease('gcmParametersAreStrict')),
  decode(encoded) {
    const spec = decodeGcm(encoded);
    const objection = tagObjection(spec);
    if (objection) throw new IOException(objection);
    return spec;
  },
};
