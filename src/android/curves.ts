// Where Conscrypt's services on curves differ from BouncyCastle's, whose keys they use here.
import { ecdsa } from '../backend/asymmetric/weierstrass.js';
import { ecPairRules, privateNumbersOf, publicNumbersOf } from '../builtin/bc/ec/key-rules.js';
import { ecdhParty } from '../builtin/bc/ec/services.js';
import type { ServiceEntry } from '../builtin/family.js';
import { RuledAgreementSpi } from '../builtin/shared/asymmetric/agreement.js';
import { type DssRules, DssSignatureSpi } from '../builtin/shared/asymmetric/dss-signature.js';
import { RuledKeyPairGeneratorSpi } from '../builtin/shared/asymmetric/generators.js';
import { findDigest } from '../builtin/shared/digest/algorithms.js';
import { readCheckedPair } from '../engine/ec/dsa-encodings.js';
import { drawNonce } from '../engine/ec/scalars.js';
import type { EcPrivate, EcPublic } from '../format/key/ec/curves.js';
import { SecretKeySpec } from '../key/secret-key-spec.js';
import { IOException, IllegalArgumentException } from '../lang/exceptions.js';

const ECDSA: DssRules<EcPrivate, EcPublic> = {
  dss: ecdsa,
  signingKey: privateNumbersOf,
  verifyingKey: publicNumbersOf,
  nonces:
    ({ order, random }) =>
    () =>
      drawNonce(order, random),
  // A signature that cannot be read is false, where the JDK and BC throw.
  read(form, signature, order) {
    try {
      return readCheckedPair(form, signature, order);
    } catch (error) {
      if (error instanceof IOException || error instanceof IllegalArgumentException) return undefined;
      throw error;
    }
  },
};

/** How to make the SPI of a name, for those that Conscrypt has its own rules for. */
export function curveSpiOf(type: string, name: string): ServiceEntry['create'] | undefined {
  if (type === 'Signature' && name.endsWith('withECDSA')) {
    return () => new DssSignatureSpi(ECDSA, findDigest(name.replace('withECDSA', '')), 'der');
  }
  if (type === 'KeyPairGenerator' && name === 'EC') {
    const rules = ecPairRules('EC');
    return () => new RuledKeyPairGeneratorSpi({ ...rules, initial: () => rules.ofSize(256) });
  }
  if (type !== 'KeyAgreement' || name !== 'ECDH') return undefined;
  return () =>
    new RuledAgreementSpi({
      start: (key) => ecdhParty(key, false),
      // The whole secret becomes the key, whatever its algorithm.
      keyMaker: (algorithm) => (secret) => new SecretKeySpec(secret, algorithm),
      replacesPhase: true,
      keepsSecret: true,
    });
}
