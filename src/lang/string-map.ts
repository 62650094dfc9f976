import { asMarked, asString, hasMethod, wrongType } from './arguments.js';

/**
 * Names and values, where Java takes a `Map<String, String>`.
 * @inline
 */
export type StringMap = Readonly<Record<string, string>> | ReadonlyMap<string, string>;

/** The entries of either form of map. */
export function entriesOf(map: StringMap, name: string): [string, string][] {
  if (!asMarked(map, name, 'a map of strings')) throw wrongType(name, 'a map of strings', map);
  const entries = hasMethod<Map<string, string>>(map, Symbol.iterator) ? [...map] : Object.entries(map);
  return entries.map(([key, value]) => [asString(key, `A key of ${name}`), asString(value, key)]);
}
