// Which bags of a PKCS12 file the JDK lists, and how it finds the certificate of a key.
import type { StoredEntry } from '../../../format/store/entry.js';
import { type Bag, CERTIFICATE_BAG, KEY_BAG, SECRET_BAG } from '../../../format/store/pkcs12-bags.js';
import type { BagRules, Listing, OpenedSafe } from '../../../format/store/pkcs12-entries.js';
import { stringOf } from '../../../lang/code-units.js';

/** What Java takes for the identifier of a store's first key, and of its certificate, where they have none. */
const IMPLIED_KEY_ID = '01';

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
function identified(safes: readonly OpenedSafe[]): { bag: Bag; keyId: string | undefined }[] {
  let privateKeys = 0;
  return safes.flatMap((safe) =>
    safe.bags.map((bag, i) => {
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

/** Entries without a name are numbered. A certificate is one only if it has Java's attribute of trust. */
export const SUN_BAG_RULES: BagRules = {
  namesIssuers: true,
  list(safes, certificates) {
    const bags = identified(safes);
    const byClaim = new Map<string, Bag>();
    for (const { bag, keyId } of bags.filter(({ bag }) => certificates.has(bag) && !bag.attributes.trust)) {
      for (const claim of claims(keyId, bag.attributes.name)) byClaim.set(claim, bag);
    }
    let unnamed = 0;
    return bags.flatMap(({ bag, keyId }): Listing[] => {
      const kind = kindOf(bag, keyId);
      if (!kind) return [];
      const alias = bag.attributes.name ?? `${++unnamed}`;
      const claimed = kind === 'private' ? claims(keyId, alias).map((claim) => byClaim.get(claim)) : [];
      return [{ kind, alias, bag, certificate: certificates.get(claimed.find(Boolean) ?? bag) }];
    });
  },
};
