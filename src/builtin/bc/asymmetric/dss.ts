// What BC's DSA and ECDSA share: their digests, their nonces, and how strictly they read a signature.
import { readCheckedPair } from '../../../engine/ec/dsa-encodings.js';
import { HMacDSAKCalculator } from '../../../engine/ec/k-calculators.js';
import { drawNonce } from '../../../engine/ec/scalars.js';
import type { SignatureForm, SignaturePair } from '../../../format/key/dss-signature.js';
import { IOException, IllegalArgumentException } from '../../../lang/exceptions.js';
import { randomBytes } from '../../../lang/random.js';
import { SignatureException } from '../../../lang/security-exceptions.js';
import type { ServiceEntry } from '../../family.js';
import { type DssRules, DssSignatureSpi } from '../../shared/asymmetric/dss-signature.js';
import type { DigestAlgorithm } from '../../shared/digest/algorithms.js';
import { bcDigestAlgorithms } from '../digest/digests.js';

/** The points on which BC's DSA and ECDSA differ. */
export interface DssKeys<Private, Public> extends Pick<
  DssRules<Private, Public>,
  'dss' | 'signingKey' | 'verifyingKey'
> {
  secretOf(key: Private): bigint;
  /** How many bytes BouncyCastle draws after a nonce to blind it, which a seeded source must pass over. */
  readonly blindingSize?: number;
}

/** SHA-1, SHA-2, SHA-3 and RIPEMD-160. */
export function signatureDigests(): DigestAlgorithm[] {
  return bcDigestAlgorithms().filter(({ shortName }) => /^(SHA(3-)?\d+|RIPEMD160)$/.test(shortName));
}

/** A signature's name, and its usual aliases. */
export function spellings(digest: string, algorithm: string, oid?: string): string[] {
  return [`${digest}WITH${algorithm}`, `${digest}/${algorithm}`, ...(oid ? [oid] : [])];
}

function read(form: SignatureForm, signature: Uint8Array, order: bigint): SignaturePair {
  try {
    return readCheckedPair(form, signature, order);
  } catch (cause) {
    if (!(cause instanceof IOException || cause instanceof IllegalArgumentException)) throw cause;
    const advice = form === 'der' ? '. BC calls the raw form of JWS and WebCrypto PLAIN-ECDSA' : '';
    throw new SignatureException(`The signature cannot be read. ${cause.message}${advice}`, cause);
  }
}

/** A `Signature`: in DER with random nonces, in plain form with those, or in DER with the nonces of RFC 6979. */
export function dssService<Private, Public>(
  [algorithm, ...aliases]: readonly string[],
  keys: DssKeys<Private, Public>,
  digest: DigestAlgorithm | undefined,
  variant?: 'plain' | 'deterministic',
): ServiceEntry {
  const isDeterministic = variant === 'deterministic';
  const rules: DssRules<Private, Public> = {
    ...keys,
    read,
    isDeterministic,
    nonces({ key, order, random, hash }) {
      const calculator = isDeterministic ? new HMacDSAKCalculator(digest!.create()) : undefined;
      calculator?.init(order, keys.secretOf(key), hash);
      return () => {
        const nonce = calculator?.nextK() ?? drawNonce(order, random);
        if (keys.blindingSize && !calculator) randomBytes(keys.blindingSize, random);
        return nonce;
      };
    },
  };
  const form = variant === 'plain' ? 'ieee-p1363' : 'der';
  return { type: 'Signature', algorithm, aliases, create: () => new DssSignatureSpi(rules, digest, form) };
}
