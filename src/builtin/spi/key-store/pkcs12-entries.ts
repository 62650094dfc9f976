// From the loose bags of a PKCS12 file to entries, by Java's rules, and back.
import { DerReader, OCTET_STRING, der } from '../../../format/asn1/der.js';
import { derOid, readOid } from '../../../format/asn1/identifiers.js';
import type { Certificate, X509Certificate } from '../../../key/certificate.js';
import { NO_BYTES } from '../../../lang/bytes.js';
import { latin1Bytes, stringOf } from '../../../lang/code-units.js';
import { lazy } from '../../../lang/lazy.js';
import { chainsAmong } from './chains.js';
import type { StoredEntry } from './format.js';
import { type Attributes, type Bag, CERTIFICATE_BAG, KEY_BAG, SECRET_BAG, derTyped, octetsIn } from './pkcs12-bags.js';

const X509_CERTIFICATE = '1.2.840.113549.1.9.22.1';
const ANY_USE = '2.5.29.37.0';
/** What Java takes for the identifier of a store's first key, and of its certificate, where they have none. */
const IMPLIED_KEY_ID = '01';

/** Java keeps the date of a key in its identifier. */
const idFromDate = (created: number): Uint8Array => latin1Bytes(`Time ${created}`);
const dateFromId = (keyId = ''): number => Number(/^Time (\d{1,15})$/.exec(keyId)?.[1] ?? Date.now());

/** The value of a secret's bag. A loaded one keeps its type, which need not be Java's. */
function secretValue(protectedKey: Uint8Array, origin: Bag | undefined): Uint8Array {
  return derTyped(origin ? readOid(new DerReader(origin.value).enter()) : KEY_BAG, der(OCTET_STRING, protectedKey));
}

/** The ways in which a key and a certificate are paired, the surest first. */
function claims(keyId: string | undefined, alias: string | undefined): string[] {
  const name = alias?.toLowerCase();
  const pairs = [
    [keyId, name],
    [keyId, null],
    [null, name],
  ];
  return pairs.filter((pair) => !pair.includes(undefined)).map((pair) => JSON.stringify(pair));
}

/** Each bag with its key identifier, stated or implied. */
function identified(safes: readonly (readonly Bag[])[]): { bag: Bag; keyId: string | undefined }[] {
  let privateKeys = 0;
  return safes.flatMap((safe) =>
    safe.map((bag, i) => {
      if (bag.type === KEY_BAG) privateKeys++;
      const implied = privateKeys === 1 && (bag.type === KEY_BAG || i === 0) ? IMPLIED_KEY_ID : undefined;
      return { bag, keyId: bag.attributes.keyId ? stringOf(bag.attributes.keyId) : implied };
    }),
  );
}

/** The kind of entry that Java makes of a bag, if any. */
function kindOf({ type, attributes }: Bag, keyId: string | undefined): StoredEntry['kind'] | undefined {
  if (type === KEY_BAG) return keyId === undefined ? undefined : 'private';
  if (type === CERTIFICATE_BAG) return attributes.trust && 'trusted';
  return type === SECRET_BAG ? 'secret' : undefined;
}

/** Turns bags into entries and back, and carries over all that the entries leave out. */
export class BagSorter {
  /** The bag that each loaded entry and certificate came in. */
  readonly #origins = new WeakMap<StoredEntry | Certificate, Bag>();
  /** The bags that belong to no entry. */
  #strays: readonly Bag[] = [];

  /** The entries in the bags of a file's safes. */
  entriesOf(safes: readonly (readonly Bag[])[], decode: (encoded: Uint8Array) => X509Certificate): StoredEntry[] {
    const bags = identified(safes);
    const certificates = new Map<Bag, X509Certificate>();
    const byClaim = new Map<string, X509Certificate>();
    for (const { bag, keyId } of bags.filter((each) => each.bag.type === CERTIFICATE_BAG)) {
      const certificate = decode(octetsIn(bag));
      certificates.set(bag, certificate);
      this.#origins.set(certificate, bag);
      if (!bag.attributes.trust)
        for (const claim of claims(keyId, bag.attributes.name)) byClaim.set(claim, certificate);
    }
    const chainOf = lazy(() => chainsAmong([...certificates.values()]));

    let unnamed = 0;
    const entries = bags.flatMap(({ bag, keyId }) => {
      const kind = kindOf(bag, keyId);
      if (!kind) return [];
      const alias = bag.attributes.name ?? `${++unnamed}`;
      const leaf =
        kind === 'private' &&
        claims(keyId, alias)
          .map((claim) => byClaim.get(claim))
          .find(Boolean);
      const entry: StoredEntry = {
        kind,
        alias,
        created: dateFromId(keyId),
        protectedKey: kind === 'secret' ? octetsIn(bag) : kind === 'private' ? bag.value : NO_BYTES,
        certificates: leaf ? chainOf()(leaf) : kind === 'trusted' ? [certificates.get(bag) as X509Certificate] : [],
      };
      this.#origins.set(entry, bag);
      return entry;
    });
    this.#strays = this.#unused(safes.flat(), entries);
    return entries;
  }

  /** The bags of the keys, as `keyOf` encrypts them, and all other bags. */
  bagsOf(entries: readonly StoredEntry[], keyOf: (entry: StoredEntry) => Uint8Array): { keys: Bag[]; others: Bag[] } {
    const keys: Bag[] = [];
    const others: Bag[] = [];
    const issuers = new Set<Certificate>();
    const addCertificate = (certificate: Certificate, attributes: Attributes): void => {
      const value = derTyped(X509_CERTIFICATE, der(OCTET_STRING, certificate.getEncoded()));
      others.push({ type: CERTIFICATE_BAG, value, attributes });
    };

    for (const entry of entries) {
      const {
        kind,
        alias: name,
        certificates: [first, ...rest],
      } = entry;
      const origin = this.#origins.get(entry);
      if (kind === 'trusted') {
        addCertificate(first, origin ? { ...origin.attributes, name } : { name, trust: derOid(ANY_USE) });
        continue;
      }
      const keyId = origin?.attributes.keyId ?? idFromDate(entry.created);
      const attributes = { ...origin?.attributes, name, keyId };
      if (kind === 'private') keys.push({ type: KEY_BAG, value: keyOf(entry), attributes });
      else keys.push({ type: SECRET_BAG, value: secretValue(keyOf(entry), origin), attributes });
      if (first) addCertificate(first, { ...this.#labels(first), name, keyId });
      for (const issuer of rest.filter((each) => !issuers.has(each))) {
        issuers.add(issuer);
        addCertificate(issuer, this.#labels(issuer));
      }
    }
    return { keys, others: [...others, ...this.#strays] };
  }

  /** The attributes of a certificate in a chain. Those that make it trusted, or a key's own, stay with that entry. */
  #labels(certificate: Certificate): Attributes {
    const origin = this.#origins.get(certificate);
    if (origin) return { name: origin.attributes.name, others: origin.attributes.others };
    return { name: (certificate as X509Certificate).getSubjectX500Principal().getName() };
  }

  /** A further copy of an entry's certificate counts as used: it would outlive the entry, and multiply. */
  #unused(bags: readonly Bag[], entries: readonly StoredEntry[]): Bag[] {
    const used = new Set<Bag>();
    for (const entry of entries) {
      for (const part of [entry, ...entry.certificates]) used.add(this.#origins.get(part) as Bag);
    }
    const values = lazy(() => new Set(Array.from(used, ({ value }) => stringOf(value))));
    return bags.filter((bag) => !used.has(bag) && !values().has(stringOf(bag.value)));
  }
}
