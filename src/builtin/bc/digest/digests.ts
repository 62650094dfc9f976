// BC's digests, HMACs, key generators and random sources.
import { Blake2bDigest, Blake2sDigest } from '../../../engine/digest/blake2.js';
import { KeccakDigest } from '../../../engine/digest/keccak.js';
import type { KernelDigest } from '../../../engine/digest/kernel-digest.js';
import { MD4Digest } from '../../../engine/digest/md4.js';
import { RIPEMD160Digest } from '../../../engine/digest/ripemd160.js';
import { SM3Digest } from '../../../engine/digest/sm3.js';
import { HMac } from '../../../engine/mac/hmac.js';
import { HMAC_SM3_OID } from '../../../format/oids.js';
import type { ServiceEntry } from '../../family.js';
import { type DigestAlgorithm, digestAlgorithm, digestAlgorithms } from '../../shared/digest/algorithms.js';
import { EngineDigestSpi } from '../../shared/digest/engine-digest-spi.js';
import { md2Algorithm, shakeAlgorithms } from '../../shared/digest/further-algorithms.js';
import { ANY_SIZE, keyGenerator } from '../../shared/key/key-generators.js';
import { platformRandoms } from '../../shared/platform-random-spi.js';
import { cipherKeyGenerators } from '../cipher/key-generators.js';
import { bcMac } from './mac-spi.js';

/** The digests of the default providers, and two that only BC has. */
export function bcDigestAlgorithms(): DigestAlgorithm[] {
  return [
    ...digestAlgorithms(),
    digestAlgorithm('RIPEMD160', 20, '1.3.36.3.2.1', '1.3.6.1.5.5.8.1.4', () => new RIPEMD160Digest()),
    digestAlgorithm('SM3', 32, '1.2.156.10197.1.401', HMAC_SM3_OID, () => new SM3Digest()),
  ];
}

/** MD2 and MD4. */
export function oldestDigests(): DigestAlgorithm[] {
  return [md2Algorithm(), digestAlgorithm('MD4', 16, '1.2.840.113549.2.4', '', () => new MD4Digest())];
}

function keccakDigests(): DigestAlgorithm[] {
  return [224, 256, 288, 384, 512].map((bits) => ({
    ...digestAlgorithm(`KECCAK-${bits}`, bits / 8, '', '', () => new KeccakDigest(bits)),
    shortName: `KECCAK${bits}`,
  }));
}

/** The identifiers are those of RFC 7693, appendix B. */
function blake2Digests(): DigestAlgorithm[] {
  const row = (name: string, arc: number, Digest: new (bits: number) => KernelDigest) => (bits: number) =>
    digestAlgorithm(
      `${name}-${bits}`,
      bits / 8,
      `1.3.6.1.4.1.1722.12.2.${arc}.${bits / 32}`,
      '',
      () => new Digest(bits),
    );
  return [
    ...[160, 256, 384, 512].map(row('BLAKE2B', 1, Blake2bDigest)),
    ...[128, 160, 224, 256].map(row('BLAKE2S', 2, Blake2sDigest)),
  ];
}

function digestService({ name, aliases, oid, create }: DigestAlgorithm): ServiceEntry {
  const cut = name.split('/')[1];
  const spellings = cut ? [`SHA-512(${cut})`, `SHA512(${cut})`, `SHA512${cut}`] : [];
  return {
    type: 'MessageDigest',
    algorithm: name,
    aliases: [...aliases, ...spellings, oid].filter(Boolean),
    create(): EngineDigestSpi {
      const engine = create();
      return new EngineDigestSpi(engine, engine.getAlgorithmName());
    },
  };
}

function hmacServices({ name, shortName, hmacOid, size, create }: DigestAlgorithm): ServiceEntry[] {
  // BC has no identifier for the HMACs over SHA-512/t.
  const aliases = [`HMAC-${shortName}`, `HMAC/${shortName}`, name.includes('/') ? '' : hmacOid].filter(Boolean);
  const algorithm = `HMAC${shortName}`;
  return [
    bcMac([algorithm, ...aliases], () => new HMac(create())),
    keyGenerator({ algorithm, aliases, defaultBits: 8 * size, ...ANY_SIZE }),
  ];
}

const withHmac = (): DigestAlgorithm[] => [...bcDigestAlgorithms(), ...oldestDigests(), ...keccakDigests()];

/** BC's `MessageDigest`s. */
export function messageDigestServices(): ServiceEntry[] {
  return [...withHmac(), ...shakeAlgorithms(), ...blake2Digests()].map(digestService);
}

/** BC's `MessageDigest`s, HMACs, `KeyGenerator`s and `SecureRandom`s. */
export function digestServices(): ServiceEntry[] {
  return [
    ...messageDigestServices(),
    ...withHmac().flatMap(hmacServices),
    ...cipherKeyGenerators(),
    ...platformRandoms('DEFAULT', 'NONCEANDIV'),
  ];
}
