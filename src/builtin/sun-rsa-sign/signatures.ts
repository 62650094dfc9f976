import { SIGNATURE_OIDS } from '../../format/key/rsa/kind.js';
import { PSS_OID } from '../../format/oids.js';
import {
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  InvalidParameterException,
} from '../../lang/security-exceptions.js';
import type { AlgorithmFamily } from '../family.js';
import { digestAlgorithms } from '../shared/digest/algorithms.js';
import { md2Algorithm } from '../shared/digest/further-algorithms.js';
import { parametersService } from '../shared/parameters/codec.js';
import { pssCodec } from '../shared/rsa/padding-parameters.js';
import { pkcs1Signature } from '../shared/rsa/pkcs1-signature.js';
import { PssSignatureSpi } from '../shared/rsa/pss-signature.js';
import type { SignatureRules } from '../shared/rsa/signature.js';
import { SUN_KEY_POLICY } from './key-policy.js';

const RULES: SignatureRules = {
  keys: SUN_KEY_POLICY,
  ShortKeyFailure: InvalidKeyException,
  ParameterFailure: InvalidAlgorithmParameterException,
  heedsRestrictions: true,
  refusesSize: (signatureSize, keySize) => signatureSize !== keySize,
};

/** Java makes `NONEwithRSA` of SunJCE's cipher, whose checks are other ones. */
const CIPHER_RULES: SignatureRules = {
  keys: SUN_KEY_POLICY,
  ParameterFailure: InvalidParameterException,
  refusesSize: (signatureSize, keySize) => signatureSize > keySize,
};

/** `MD2withRSA` to `SHA3-512withRSA`, `NONEwithRSA` and `RSASSA-PSS`. The keys come from the family `rsa`. */
export const rsaSignatures: AlgorithmFamily = {
  provider: 'SunRsaSign',
  services: () => [
    ...[md2Algorithm(), ...digestAlgorithms()].map((digest) => ({
      type: 'Signature',
      algorithm: `${digest.shortName}withRSA`,
      aliases: SIGNATURE_OIDS[digest.name],
      create: pkcs1Signature(RULES, digest),
    })),
    {
      type: 'Signature',
      algorithm: 'NONEwithRSA',
      provider: 'SunJCE',
      create: pkcs1Signature(CIPHER_RULES),
    },
    {
      type: 'Signature',
      algorithm: 'RSASSA-PSS',
      aliases: [PSS_OID, 'PSS'],
      create: (provider) => new PssSignatureSpi(RULES, provider),
    },
    parametersService('RSASSA-PSS', pssCodec, [PSS_OID, 'PSS']),
  ],
};
