import { AES_OID, RC4_OID } from '../../format/oids.js';
import { withOddParity } from '../../key/symmetric/des-keys.js';
import { wiping } from '../../lang/bytes.js';
import { type RandomSource, randomBytes } from '../../lang/random.js';
import { inRelease } from '../../provider/releases.js';
import type { AlgorithmFamily } from '../family.js';
import { type Sizes, between, drawDes, keyGenerator } from '../shared/key/key-generators.js';

function oneOf(...sizes: number[]): Sizes {
  return { sizes: sizes.join(' or '), accepts: (bits) => sizes.includes(bits) };
}

function drawDesEde(bits: number, random: RandomSource): Uint8Array {
  const key = new Uint8Array(24);
  wiping(randomBytes(bits / 7, random), (drawn) => key.set(drawn));
  return withOddParity(bits === 112 ? key.copyWithin(16, 0, 8) : key);
}

/** A `KeyGenerator` for each of SunJCE's ciphers. Those for HMAC keys come with `macs`. */
export const keyGenerators: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () =>
    [
      {
        algorithm: 'AES',
        aliases: [AES_OID],
        defaultBits: () => inRelease('aesKeyBits'),
        ...oneOf(128, 192, 256),
        keepsSize: true,
      },
      { algorithm: 'DES', defaultBits: 56, ...oneOf(56), draw: drawDes },
      {
        algorithm: 'DESede',
        aliases: ['TripleDES'],
        defaultBits: 168,
        ...oneOf(112, 168),
        keepsSize: true,
        draw: drawDesEde,
      },
      { algorithm: 'Blowfish', defaultBits: 128, ...between(32, 448, 8), keepsSize: true },
      { algorithm: 'RC2', defaultBits: 128, ...between(40, 1024) },
      { algorithm: 'ARCFOUR', aliases: ['RC4', RC4_OID], defaultBits: 128, ...between(40, 1024) },
      { algorithm: 'ChaCha20', defaultBits: 256, ...oneOf(256) },
    ].map(keyGenerator),
};
