// What `getInstance` has found before, until a provider or a setting changes.
import type { Class } from '../lang/arguments.js';
import type { Candidate } from './choice.js';
import type { Provider } from './provider.js';
import { registryCache } from './revision.js';

type Named = Provider | string | undefined;
type Candidates<Spi> = readonly Candidate<Spi>[];

/** Names and providers come from callers, so no map may grow without bound. */
const MAX_REMEMBERED = 256;

const remembered = /* @__PURE__ */ registryCache<Class<unknown>, Map<Named, Map<string, Candidates<unknown>>>>();

function inner<Key, Value extends Map<unknown, unknown>>(outer: Map<Key, Value>, key: Key): Value {
  if (!outer.has(key)) outer.set(key, new Map() as Value);
  const map = outer.get(key)!;
  if (map.size >= MAX_REMEMBERED) map.clear();
  return map;
}

/** The candidates for a request that was answered before. */
export function recall<Spi>(spiClass: Class<Spi>, provider: Named, name: string): Candidates<Spi> | undefined {
  return remembered.get(spiClass)?.get(provider)?.get(name) as Candidates<Spi> | undefined;
}

/** Keeps the candidates for a request, and gives them. */
export function remember<Spi>(
  spiClass: Class<Spi>,
  provider: Named,
  name: string,
  found: Candidates<Spi>,
): Candidates<Spi> {
  inner(inner(remembered, spiClass), provider).set(name, found);
  return found;
}
