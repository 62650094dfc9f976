import { SIGNATURE_OIDS } from '../../../format/key/rsa/kind.js';
import { MD4_WITH_RSA_OID, OAEP_OID, PSS_OID, RSA_OID, X500_RSA_OID } from '../../../format/oids.js';
import { MGF1ParameterSpec, PSSParameterSpec } from '../../../key/rsa/padding-specs.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';
import type { ServiceEntry } from '../../family.js';
import { type DigestAlgorithm, digestAlgorithms } from '../../shared/digest/algorithms.js';
import { parametersService } from '../../shared/parameters/codec.js';
import { keyServices } from '../../shared/rsa/key-services.js';
import { oaepCodec, pssCodec } from '../../shared/rsa/padding-parameters.js';
import { pkcs1Signature } from '../../shared/rsa/pkcs1-signature.js';
import { PssSignatureSpi, type PssVariant } from '../../shared/rsa/pss-signature.js';
import { oldestDigests } from '../digest/digests.js';
import { rsaCiphers } from './ciphers.js';
import { BC_KEY_POLICY } from './key-policy.js';

const RAW_PSS_ALIASES = ['RAWRSAPSS', 'NONEWITHRSAPSS', 'NONEWITHRSASSA-PSS', 'NONEWITHRSAANDMGF1'];

/** BC writes `SHA512(256)` for `SHA512/256`. */
const bcName = ({ shortName }: DigestAlgorithm): string => shortName.replace(/\/(\d+)/, '($1)');

function pkcs1Row(algorithm: string, aliases: string[], digest?: DigestAlgorithm): ServiceEntry {
  return { type: 'Signature', algorithm, aliases, create: pkcs1Signature({ keys: BC_KEY_POLICY }, digest) };
}

/** @param named the digest that the algorithm's name fixes, if it does */
function pssRow(algorithm: string, aliases: string[], isRaw: boolean, named?: DigestAlgorithm): ServiceEntry {
  const variant: PssVariant = {
    keys: BC_KEY_POLICY,
    ShortKeyFailure: IllegalArgumentException,
    isRaw,
    defaults: named
      ? new PSSParameterSpec(named.name, 'MGF1', new MGF1ParameterSpec(named.name), named.size, 1)
      : PSSParameterSpec.DEFAULT,
    digest: named,
    hasOneDigest: true,
  };
  return { type: 'Signature', algorithm, aliases, create: (provider) => new PssSignatureSpi(variant, provider) };
}

function signaturesWith(digest: DigestAlgorithm): ServiceEntry[] {
  const name = `${bcName(digest)}WITHRSA`;
  const oids = digest.name === 'MD4' ? [MD4_WITH_RSA_OID] : SIGNATURE_OIDS[digest.name];
  const pkcs1 = pkcs1Row(name, [`${name}ENCRYPTION`, `${bcName(digest)}/RSA`, ...oids], digest);
  if (digest.name.startsWith('MD')) return [pkcs1];
  return [pkcs1, pssRow(`${name}ANDMGF1`, [`${name}/PSS`, `${name}SSA-PSS`], false, digest)];
}

/** BC's RSA keys, ciphers, signatures and parameters. */
export function rsaServices(): ServiceEntry[] {
  const pssNames = digestAlgorithms()
    .filter(({ name }) => /^SHA3?-\d+$/.test(name))
    .flatMap(({ shortName }) => [`${shortName}WITHRSA/PSS`, `${shortName}WITHRSAANDMGF1`]);
  return [
    ...keyServices('RSA', BC_KEY_POLICY, [RSA_OID, X500_RSA_OID, OAEP_OID, PSS_OID]),
    ...keyServices('RSASSA-PSS', BC_KEY_POLICY),
    ...rsaCiphers(),
    ...[...oldestDigests(), ...digestAlgorithms()].flatMap(signaturesWith),
    pkcs1Row('RSA', ['RAWRSA', 'NONEWITHRSA']),
    pssRow('RSASSA-PSS', [PSS_OID, 'RSAPSS'], false),
    pssRow('RAWRSASSA-PSS', RAW_PSS_ALIASES, true),
    parametersService('OAEP', oaepCodec(true), [OAEP_OID]),
    parametersService('PSS', pssCodec, [PSS_OID, 'RSAPSS', 'RSASSA-PSS', ...RAW_PSS_ALIASES, ...pssNames]),
  ];
}
