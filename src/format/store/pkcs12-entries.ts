// From the loose bags of a PKCS12 file to entries, and back.
import type { Certificate, X509Certificate } from '../../key/certificate/certificate.js';
import { NO_BYTES } from '../../lang/bytes.js';
import { latin1Bytes, stringOf } from '../../lang/code-units.js';
import { lazy } from '../../lang/lazy.js';
import { DerReader, OCTET_STRING, der } from '../asn1/der.js';
import { derOid, readOid } from '../asn1/identifiers.js';
import { chainsAmong } from './chains.js';
import type { CertificateDecoder, StoredEntry } from './entry.js';
import { type Attributes, type Bag, CERTIFICATE_BAG, KEY_BAG, SECRET_BAG, derTyped, octetsIn } from './pkcs12-bags.js';

const X509_CERTIFICATE = '1.2.840.113549.1.9.22.1';
const ANY_USE = '2.5.29.37.0';

/** Java keeps the date of a key in its identifier. */
const idFromDate = (created: number): Uint8Array => latin1Bytes(`Time ${created}`);
const dateFromId = (keyId = NO_BYTES): number => Number(/^Time (\d{1,15})$/.exec(stringOf(keyId))?.[1] ?? Date.now());

/** The value of a secret's bag. A loaded one keeps its type, which need not be Java's. */
function secretValue(protectedKey: Uint8Array, origin: Bag | undefined): Uint8Array {
  return derTyped(origin ? readOid(new DerReader(origin.value).enter()) : KEY_BAG, der(OCTET_STRING, protectedKey));
}

/** The bags of one safe. */
export interface OpenedSafe {
  readonly wasEncrypted: boolean;
  readonly bags: readonly Bag[];
}

/** A bag that is an entry. */
export interface Listing {
  readonly kind: StoredEntry['kind'];
  readonly alias: string;
  readonly bag: Bag;
  /** A key's own certificate, or the trusted one. */
  readonly certificate: X509Certificate | undefined;
}

/** A provider's rules: which bags are entries, under which aliases, and which certificate is whose. */
export interface BagRules {
  /** @param certificates those of all safes, by their bags and in their order */
  list(safes: readonly OpenedSafe[], certificates: ReadonlyMap<Bag, X509Certificate>): Listing[];
  /** Whether the issuers in a chain are written with names, which would make them entries under other rules. */
  readonly namesIssuers: boolean;
}

/** Turns bags into entries and back, and carries over all that the entries leave out. */
export class BagConverter {
  readonly #rules: BagRules;
  /** The bag that each loaded entry and certificate came in. */
  readonly #origins = new WeakMap<StoredEntry | Certificate, Bag>();
  /** The bags that belong to no entry. */
  #strays: readonly Bag[] = [];

  constructor(rules: BagRules) {
    this.#rules = rules;
  }

  /** The entries in the bags of a file's safes. The `protectedKey` of an unencrypted key is its PrivateKeyInfo. */
  entriesOf(safes: readonly OpenedSafe[], decode: CertificateDecoder<X509Certificate>): StoredEntry[] {
    const bags = safes.flatMap((safe) => safe.bags);
    const certificates = new Map<Bag, X509Certificate>();
    for (const bag of bags.filter(({ type }) => type === CERTIFICATE_BAG)) {
      const certificate = decode(octetsIn(bag));
      certificates.set(bag, certificate);
      this.#origins.set(certificate, bag);
    }
    const chainOf = lazy(() => chainsAmong([...certificates.values()]));

    const entries = this.#rules.list(safes, certificates).map(({ kind, alias, bag, certificate }) => {
      const entry: StoredEntry = {
        kind,
        alias,
        created: dateFromId(bag.attributes.keyId),
        protectedKey: kind === 'secret' ? octetsIn(bag) : kind === 'private' ? bag.value : NO_BYTES,
        certificates: !certificate ? [] : kind === 'private' ? chainOf()(certificate) : [certificate],
      };
      this.#origins.set(entry, bag);
      return entry;
    });
    this.#strays = this.#unused(bags, entries);
    return entries;
  }

  /** The type of the bag that a loaded entry came in. */
  bagTypeOf(entry: StoredEntry): string | undefined {
    return this.#origins.get(entry)?.type;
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
    const others = origin?.attributes.others;
    if (!this.#rules.namesIssuers) return { others };
    if (origin) return { name: origin.attributes.name, others };
    return { name: (certificate as X509Certificate).getSubjectX500Principal().getName() };
  }

  /** A duplicate of an entry's certificate is not kept: it would outlive the entry, and gain a copy at each store. */
  #unused(bags: readonly Bag[], entries: readonly StoredEntry[]): Bag[] {
    const used = new Set<Bag>();
    for (const entry of entries) {
      for (const part of [entry, ...entry.certificates]) used.add(this.#origins.get(part) as Bag);
    }
    const values = lazy(() => new Set(Array.from(used, ({ value }) => stringOf(value))));
    return bags.filter((bag) => !used.has(bag) && !values().has(stringOf(bag.value)));
  }
}
