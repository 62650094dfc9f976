// BC's digests, MACs, key generators and random sources.
import type { BlockCipher } from '../../engine/block-cipher.js';
import { AESEngine } from '../../engine/block/aes.js';
import { BlowfishEngine } from '../../engine/block/blowfish.js';
import { DESEngine } from '../../engine/block/des.js';
import { DESedeEngine } from '../../engine/block/desede.js';
import { SEEDEngine } from '../../engine/block/seed.js';
import { SM4Engine } from '../../engine/block/sm4.js';
import { RIPEMD160Digest } from '../../engine/digest/ripemd160.js';
import { SM3Digest } from '../../engine/digest/sm3.js';
import { CMac } from '../../engine/mac/cmac.js';
import { HMac } from '../../engine/mac/hmac.js';
import { type DigestAlgorithm, digestAlgorithm, digestAlgorithms } from '../spi/digest/algorithms.js';
import { EngineDigestSpi } from '../spi/digest/engine-digest-spi.js';
import { EngineMacSpi } from '../spi/digest/engine-mac-spi.js';
import type { ServiceEntry } from '../family.js';
import { ANY_SIZE, keyGenerator } from '../spi/key/key-generators.js';
import { platformRandoms } from '../spi/platform-random-spi.js';
import { cipherKeyGenerators } from './key-generators.js';

/** The digests of the default providers, and the two that only BC has. */
export function bcDigestAlgorithms(): DigestAlgorithm[] {
  return [
    ...digestAlgorithms(),
    digestAlgorithm('RIPEMD160', 20, '1.3.36.3.2.1', '1.3.6.1.5.5.8.1.4', () => new RIPEMD160Digest()),
    digestAlgorithm('SM3', 32, '1.2.156.10197.1.401', '1.2.156.10197.1.401.2', () => new SM3Digest()),
  ];
}

function servicesOf({ name, shortName, aliases, oid, hmacOid, size, create }: DigestAlgorithm): ServiceEntry[] {
  const cut = name.split('/')[1];
  const spellings = cut ? [`SHA-512(${cut})`, `SHA512(${cut})`, `SHA512${cut}`] : [];
  // BC has no identifier for the HMACs over SHA-512/t.
  const hmac = {
    algorithm: `HMAC${shortName}`,
    aliases: [`HMAC-${shortName}`, `HMAC/${shortName}`, ...(cut ? [] : [hmacOid])],
  };
  return [
    {
      type: 'MessageDigest',
      algorithm: name,
      aliases: [...aliases, ...spellings, oid],
      create: () => new EngineDigestSpi(create(), name),
    },
    { type: 'Mac', ...hmac, create: () => new EngineMacSpi(new HMac(create())) },
    keyGenerator({ ...hmac, defaultBits: 8 * size, ...ANY_SIZE }),
  ];
}

function cmac(Engine: new () => BlockCipher, algorithm: string, ...aliases: string[]): ServiceEntry {
  return { type: 'Mac', algorithm, aliases, create: () => new EngineMacSpi(new CMac(new Engine())) };
}

/** BC's `MessageDigest`s, `Mac`s, `KeyGenerator`s and `SecureRandom`s. */
export function digestServices(): ServiceEntry[] {
  return [
    ...bcDigestAlgorithms().flatMap(servicesOf),
    cmac(AESEngine, 'AESCMAC'),
    cmac(BlowfishEngine, 'BLOWFISHCMAC'),
    cmac(DESEngine, 'DESCMAC'),
    cmac(DESedeEngine, 'DESEDECMAC'),
    cmac(SEEDEngine, 'SEED-CMAC', 'SEEDCMAC'),
    cmac(SM4Engine, 'SM4-CMAC', 'SM4CMAC'),
    ...cipherKeyGenerators(),
    ...platformRandoms('DEFAULT', 'NONCEANDIV'),
  ];
}
