// Which bags of a PKCS12 file BouncyCastle lists, and how it finds the certificate of a key.
import { hash } from '../../../engine/digest/hash.js';
import { SHA1Digest } from '../../../engine/digest/sha1.js';
import { DerReader } from '../../../format/asn1/der.js';
import { readOid } from '../../../format/asn1/identifiers.js';
import { readCertificateFields } from '../../../format/certificate/contents.js';
import { readPublicKeyInfo } from '../../../format/key/key-info.js';
import { type Bag, CLEAR_KEY_BAG, KEY_BAG, SECRET_BAG } from '../../../format/store/pkcs12-bags.js';
import type { BagRules, Listing, OpenedSafe } from '../../../format/store/pkcs12-entries.js';
import type { X509Certificate } from '../../../key/certificate/certificate.js';
import { toHex } from '../../../lang/hex.js';

type Certificates = ReadonlyMap<Bag, X509Certificate>;

const idOf = ({ attributes: { keyId } }: Bag): string | undefined => keyId && toHex(keyId);

/** RFC 5280, section 4.2.1.2, method 1. */
function subjectKeyId(certificate: X509Certificate): string {
  const { publicKeyInfo } = readCertificateFields(certificate.getEncoded());
  return toHex(hash(new SHA1Digest(), readPublicKeyInfo(publicKeyInfo).key));
}

/** An unencrypted key counts only inside an encrypted safe. */
function keysIn({ wasEncrypted, bags }: OpenedSafe): Bag[] {
  return bags.filter(({ type }) => type === KEY_BAG || (type === CLEAR_KEY_BAG && wasEncrypted));
}

/**
 * A key without a name goes by its identifier. A certificate with a name that no key has is trusted. An issuer may have
 * the name of an entry that it once was, so a certificate that is marked as trusted, or as the key's, outranks it.
 */
function byAttributes(keys: readonly Bag[], certificates: Certificates): Listing[] {
  const trusted = new Map<string, Listing>();
  const byId = new Map<string | undefined, X509Certificate>();
  const isMarked = (bag: Bag | undefined): boolean => (bag?.attributes.trust ?? bag?.attributes.keyId) !== undefined;
  for (const [bag, certificate] of certificates) {
    const { name: alias } = bag.attributes;
    byId.set(idOf(bag), certificate);
    if (alias === undefined || (isMarked(trusted.get(alias.toLowerCase())?.bag) && !isMarked(bag))) continue;
    trusted.set(alias.toLowerCase(), { kind: 'trusted', alias, bag, certificate });
  }
  const pairs = keys.map((bag): Listing => {
    const alias = bag.attributes.name ?? (idOf(bag) as string);
    const certificate = trusted.get(alias.toLowerCase())?.certificate ?? byId.get(idOf(bag));
    return { kind: 'private', alias, bag, certificate };
  });
  for (const { alias } of pairs) trusted.delete(alias.toLowerCase());
  return [...trusted.values(), ...pairs];
}

/** A key with no local key ID gets the first certificate, and its key ID as an alias. No others are listed. */
function byPosition(keys: readonly Bag[], unmarked: Bag, [first]: Iterable<X509Certificate>): Listing[] {
  const others = keys.flatMap((bag): Listing[] => {
    const alias = bag.attributes.name ?? idOf(bag);
    return alias === undefined ? [] : [{ kind: 'private', alias, bag, certificate: undefined }];
  });
  return [
    ...others,
    { kind: 'private', alias: first ? subjectKeyId(first) : 'unmarked', bag: unmarked, certificate: first },
  ];
}

/** The secret keys whose names no other entry has. */
function secretsBeside(listed: readonly Listing[], bags: readonly Bag[]): Listing[] {
  const taken = new Set(listed.map(({ alias }) => alias.toLowerCase()));
  return bags.flatMap((bag): Listing[] => {
    const { name: alias } = bag.attributes;
    const isFree = bag.type === SECRET_BAG && alias !== undefined && !taken.has(alias.toLowerCase());
    return isFree && holdsKey(bag) ? [{ kind: 'secret', alias, bag, certificate: undefined }] : [];
  });
}

/** A SecretBag may hold anything. The JDK marks a key in one with the identifier of PKCS8ShroudedKeyBag. */
const holdsKey = ({ value }: Bag): boolean => readOid(new DerReader(value).enter()) === KEY_BAG;

/** BouncyCastle's rules, and the secret keys that it passes over. */
export const BC_BAG_RULES: BagRules = {
  namesIssuers: false,
  list(safes, certificates) {
    const keys = safes.flatMap(keysIn);
    const unmarked = keys.filter((bag) => idOf(bag) === undefined).pop();
    const listed = unmarked ? byPosition(keys, unmarked, certificates.values()) : byAttributes(keys, certificates);
    const bags = safes.flatMap((safe) => safe.bags);
    return [...listed, ...secretsBeside(listed, bags)];
  },
};
