// The JDK's names for DSA and ECDSA: each digest, in each form.
import type { SignatureForm } from '../../../format/key/dss-signature.js';
import type { KeyKind } from '../../../format/key/kind.js';
import type { SignatureSpi } from '../../../spi/signature-spi.js';
import type { ServiceEntry } from '../../family.js';
import { type DigestAlgorithm, digestAlgorithms } from '../digest/algorithms.js';

/** What stands beside a signature's name. */
export interface SignatureFacts {
  /** Apart from the identifiers. */
  readonly aliases?: readonly string[];
  readonly attributes: Readonly<Record<string, string>>;
}

/** `NONEwith…`, and one for each digest with which the kind has an identifier. Only the DER forms have aliases and attributes. */
export function jdkSignatures(
  cipher: 'DSA' | 'ECDSA',
  { signatures = {} }: KeyKind,
  factsOf: (digest: DigestAlgorithm | undefined) => SignatureFacts,
  create: (digest: DigestAlgorithm | undefined, form: SignatureForm) => SignatureSpi,
): ServiceEntry[] {
  return [undefined, ...digestAlgorithms()].flatMap((digest) => {
    const algorithm = `${digest?.shortName ?? 'NONE'}with${cipher}`;
    const oids = Object.keys(signatures).filter((oid) => signatures[oid] === algorithm);
    if (digest && oids.length === 0) return [];
    const { aliases = [], attributes } = factsOf(digest);
    return [
      { type: 'Signature', algorithm, aliases: [...oids, ...aliases], attributes, create: () => create(digest, 'der') },
      { type: 'Signature', algorithm: `${algorithm}inP1363Format`, create: () => create(digest, 'ieee-p1363') },
    ];
  });
}
