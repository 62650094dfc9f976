// BC's `PBEWithHmac…` MACs are plain HMACs. The password is stretched by the recipe of a key from these factories.
import { pkcs12MacKey } from '../../../engine/derivation/functions.js';
import { bcPkcs12Bytes } from '../../../engine/derivation/password-bytes.js';
import { HMac } from '../../../engine/mac/hmac.js';
import type { ServiceEntry } from '../../family.js';
import { asPasswordSpec } from '../../shared/key/secret-key-factories.js';
import { bcDigestAlgorithms } from '../digest/digests.js';
import { bcMac } from '../digest/mac-spi.js';
import { BcPasswordKey } from './keys.js';
import { bcFactory } from './secret-key-factories.js';

/** Those MACs, and the factories that BC has for three of them. */
export function passwordMacServices(): ServiceEntry[] {
  const digests = bcDigestAlgorithms().filter(({ name }) => /^(SHA-\d+|RIPEMD160)$/.test(name));
  return digests.flatMap(({ shortName, oid, size, create }) => {
    const [name, isSha1] = [`PBEWITHHMAC${shortName}`, shortName === 'SHA1'];
    const macs = [[name], ...(isSha1 ? [['PBEWITHHMACSHA', oid]] : [])].map((names) =>
      bcMac(names, () => new HMac(create())),
    );
    const aliases = { SHA1: ['PBEWITHHMACSHA', oid], SHA256: ['PBEWITHHMACSHA-256', oid], RIPEMD160: [] }[shortName];
    if (!aliases) return macs;
    const [names, keyName] = [[name, ...aliases], `PBEwithHmac${isSha1 ? 'SHA' : shortName}`];
    const recipe = {
      encoding: bcPkcs12Bytes,
      derivation: pkcs12MacKey,
      digest: create,
      keySize: size,
      cipher: '',
      names,
      keyName,
    };
    return [...macs, bcFactory(names, keyName, (spec) => BcPasswordKey.of(recipe, asPasswordSpec(spec)))];
  });
}
