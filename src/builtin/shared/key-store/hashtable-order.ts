const [FIRST_CAPACITY, LOAD_FACTOR] = [11, 0.75];

/** `String.hashCode`, without its sign. */
function hashOf(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash & 0x7fffffff;
}

/**
 * The order in which a `java.util.Hashtable` lists keys that were put in one by one: the last bucket first, and in a
 * bucket the latest arrival first. Much Java code takes the first alias of a store, so the order decides its key.
 */
export function inHashtableOrder(keys: Iterable<string>): string[] {
  let capacity = FIRST_CAPACITY;
  let arrivals: { key: string; hash: number }[] = [];
  const listed = (): typeof arrivals => arrivals.sort((a, b) => (a.hash % capacity) - (b.hash % capacity)).reverse();
  for (const key of keys) {
    if (arrivals.length >= Math.floor(capacity * LOAD_FACTOR)) {
      arrivals = listed();
      capacity = 2 * capacity + 1;
    }
    arrivals.push({ key, hash: hashOf(key) });
  }
  return listed().map(({ key }) => key);
}
