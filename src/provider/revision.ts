const caches: Map<unknown, unknown>[] = [];

/** Makes a map for what was derived from the registry. It empties whenever a provider or a setting changes. */
export function registryCache<K, V>(): Map<K, V> {
  const cache = new Map<K, V>();
  caches.push(cache);
  return cache;
}

/** Reports a change of a provider, of the list of providers, or of a setting. */
export function registryChanged(): void {
  for (const cache of caches) if (cache.size > 0) cache.clear();
}
