import { HMac } from '../../engine/mac/hmac.js';
import { IllegalArgumentException } from '../../lang/exceptions.js';
import { inRelease } from '../../provider/releases.js';
import type { MacSpi } from '../../spi/mac-spi.js';
import { type DigestAlgorithm, digestAlgorithms } from '../shared/digest/algorithms.js';
import { EngineMacSpi } from '../shared/digest/engine-mac-spi.js';
import type { AlgorithmFamily, ServiceEntry } from '../family.js';
import { ANY_SIZE, MAX_KEY_BITS, between, keyGenerator } from '../shared/key/key-generators.js';

class HmacSpi extends EngineMacSpi<HMac> {
  override clone(): MacSpi {
    return new HmacSpi(this.engine.copy());
  }
}

function acceptsOldHmacSize(bits: number): boolean {
  if (bits > 0 || !inRelease('refusesEmptyHmacKeys')) return ANY_SIZE.accepts(bits);
  throw new IllegalArgumentException(`The size of a key must be positive, not ${bits}`);
}

function servicesOf({ name, hmacName: algorithm, hmacOid, size, create }: DigestAlgorithm): ServiceEntry[] {
  const aliases = name === 'MD5' ? [] : [hmacOid];
  const attributes = { SupportedKeyFormats: 'RAW' };
  // The two oldest generators make a whole block, and have no least size.
  const sizes =
    size <= 20
      ? { defaultBits: 512, ...ANY_SIZE, accepts: acceptsOldHmacSize, keepsSize: true }
      : { defaultBits: 8 * size, ...between(40, MAX_KEY_BITS) };
  return [
    { type: 'Mac', algorithm, aliases, attributes, create: () => new HmacSpi(new HMac(create())) },
    keyGenerator({ algorithm, aliases, ...sizes }),
  ];
}

/** SunJCE's HMACs over MD5, SHA-1, SHA-2 and SHA-3, each with its `KeyGenerator`. */
export const macs: AlgorithmFamily = {
  provider: 'SunJCE',
  services: () => digestAlgorithms().flatMap(servicesOf),
};
