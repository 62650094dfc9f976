// Cuts a differing call down to the smallest that still differs.
import type { Difference } from './compare.js';
import { type Value, withPart } from './values.js';

/** A list without a half, then without a quarter, and so on down to single elements. */
function* shorter<T>(elements: readonly T[]): Generator<T[]> {
  for (let size = elements.length; size >= 1; size >>= 1) {
    for (let start = 0; start < elements.length && start < 24 * size; start += size) {
      yield [...elements.slice(0, start), ...elements.slice(start + size)];
    }
  }
}

/** Values that are simpler than one, the boldest cuts first. */
function* simpler(given: Value): Generator<Value> {
  const { kind, text, parts } = given;
  if (kind === 'string' || kind === 'chars' || kind === 'bytes') {
    const [units, plain] = kind === 'bytes' ? [text.match(/../g) ?? [], '00'] : [[...text], 'a'];
    for (const rest of shorter(units)) yield { ...given, text: rest.join('') };
    if (units.some((unit) => unit !== plain)) yield { ...given, text: plain.repeat(units.length) };
  } else if (/^(byte|short|int|long|bigint)$/.test(kind)) {
    const number = BigInt(text);
    for (const each of new Set([0n, 1n, -1n, number >> 16n, number / 2n])) {
      if (each * each < number * number) yield { ...given, text: `${each}` };
    }
  } else if (kind === 'after') {
    yield parts[0];
  } else if (kind === 'map') {
    const entries = parts.flatMap((key, i) => (i % 2 === 0 ? [[key, parts[i + 1]]] : []));
    for (const rest of shorter(entries)) yield { ...given, parts: rest.flat() };
  } else if (kind === 'array' || kind === 'list' || kind === 'set') {
    for (const rest of shorter(parts)) yield { ...given, parts: rest };
  }
  if (kind === 'key') return;
  for (const [i, part] of parts.entries()) for (const each of simpler(part)) yield withPart(given, i, each);
}

/**
 * The smallest difference of the same sort that is found by the deadline.
 * @param attempt makes a call, and gives its difference if it has one
 */
export async function shrink(
  found: Difference,
  attempt: (call: Value) => Promise<Difference | undefined>,
  isOver: () => boolean,
): Promise<Difference> {
  for (const call of simpler(found.call)) {
    if (isOver()) break;
    const difference = await attempt(call);
    if (difference?.rank === found.rank) return shrink(difference, attempt, isOver);
  }
  return found;
}
