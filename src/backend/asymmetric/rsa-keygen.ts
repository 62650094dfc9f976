import { nativeRsaKey } from '#platform/rsa';
import { bitLength, toBytes } from '../../lang/bigint.js';
import type { RandomSource } from '../../lang/random.js';
import { type Steps, perform } from '../../lang/steps.js';
import { chooses } from '../choice.js';
import { plainRsaKey } from '../plain/rsa-keygen.js';
import { generatedKey } from './rsa-jwk.js';
import type { RsaNumbers } from './rsa-numbers.js';
import { bySubtle } from '../subtle/call.js';

/**
 * A private key with a modulus of exactly `bits` bits, and the odd public exponent `e`.
 * @param isAnySource whether the platform may draw from its own source in place of `random`
 */
export function* newRsaKey(bits: number, e: bigint, random: RandomSource, isAnySource: boolean): Steps<RsaNumbers> {
  const native =
    isAnySource && chooses('native')
      ? yield* perform({ now: () => nativeRsaKey(bits, e), later: () => subtleRsaKey(bits, e) })
      : undefined;
  return native?.crt?.e === e ? native : yield* plainRsaKey(bits, e, random);
}

function subtleRsaKey(bits: number, e: bigint): Promise<RsaNumbers | undefined> {
  return bySubtle(async (subtle) => {
    const publicExponent = toBytes(e, Math.ceil(bitLength(e) / 8));
    const algorithm = { name: 'RSA-PSS', hash: 'SHA-256', modulusLength: bits, publicExponent };
    const { privateKey } = await subtle.generateKey(algorithm, true, ['sign']);
    return generatedKey(await subtle.exportKey('jwk', privateKey), bits);
  });
}
