import { asMarked, asString, hasMethod, wrongType } from './arguments.js';

/**
 * A `Map` of `jca-ts/util`.
 * @inline
 */
type JavaMap = { entrySet(): Iterable<{ getKey(): string; getValue(): string }> };

/**
 * Names and values, where Java takes a `Map<String, String>`.
 * @inline
 */
export type StringMap = Readonly<Record<string, string>> | ReadonlyMap<string, string> | JavaMap;

/** The entries of any form of map. */
export function entriesOf(map: StringMap, name: string): [string, string][] {
  if (!asMarked(map, name, 'a map of strings')) throw wrongType(name, 'a map of strings', map);
  return pairsOf(map).map(([key, value]) => [asString(key, `A key of ${name}`), asString(value, key)]);
}

function pairsOf(map: StringMap): [string, string][] {
  if (hasMethod<JavaMap>(map, 'entrySet')) return [...map.entrySet()].map((each) => [each.getKey(), each.getValue()]);
  return hasMethod<Map<string, string>>(map, Symbol.iterator) ? [...map] : Object.entries(map);
}
