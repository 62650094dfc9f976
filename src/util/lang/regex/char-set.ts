// Sets of code points, and how JavaScript writes them.

/** The first and the last code point. */
export type Range = readonly [first: number, last: number];

/** Ranges, and Unicode's properties as JavaScript writes them. Only a set with properties is ever `isNegated`. */
export interface CharSet {
  readonly ranges: readonly Range[];
  readonly properties?: string;
  readonly isNegated?: boolean;
}

const LAST = 0x10ffff;

/** The set of these ranges, each given as two characters. */
export const setOf = (pairs: string): CharSet => ({
  ranges: pairs.match(/[^]{2}/g)!.map((pair) => [pair.charCodeAt(0), pair.charCodeAt(1)]),
});

/** The ranges in order, with none that touch. */
function merged(ranges: readonly Range[]): Range[] {
  const result: Range[] = [];
  for (const [first, last] of [...ranges].sort((a, b) => a[0] - b[0])) {
    const previous = result[result.length - 1];
    if (previous && first <= previous[1] + 1) result[result.length - 1] = [previous[0], Math.max(last, previous[1])];
    else result.push([first, last]);
  }
  return result;
}

/** All that is not in the set. */
export function complement(set: CharSet): CharSet {
  if (set.properties) return { ...set, isNegated: !set.isNegated };
  const edges = [-1, ...merged(set.ranges).flat(), LAST + 1];
  const gaps = edges.flatMap((edge, i): Range[] => (i % 2 ? [] : [[edge + 1, edges[i + 1] - 1]]));
  return { ranges: gaps.filter(([first, last]) => first <= last) };
}

/** What is in either, if JavaScript can write that as one class. */
export function union(a: CharSet, b: CharSet): CharSet | undefined {
  if (a.isNegated || b.isNegated) return a.ranges.length === 0 && !a.properties ? b : undefined;
  return { ranges: [...a.ranges, ...b.ranges], properties: (a.properties ?? '') + (b.properties ?? '') };
}

/** What is in both, if JavaScript can write that as one class. */
export function intersection(a: CharSet, b: CharSet): CharSet | undefined {
  return a.properties || b.properties ? undefined : complement(union(complement(a), complement(b))!);
}

/** The range, and the other case of the ASCII letters in it. */
export function inBothCases([first, last]: Range): CharSet {
  const shifted = (a: number, shift: number): Range => [Math.max(first, a) + shift, Math.min(last, a + 25) + shift];
  return { ranges: [[first, last] as const, shifted(0x41, 0x20), shifted(0x61, -0x20)].filter(([a, b]) => a <= b) };
}

/** Whether it may hold a surrogate, or a character beyond U+FFFF, and so needs the flag `u`. */
export const isWide = ({ ranges, properties }: CharSet): boolean =>
  !!properties || ranges.some(([first, last]) => last > 0xffff || (first <= 0xdfff && last >= 0xd800));

function escaped(point: number, special: string): string {
  const ch = String.fromCodePoint(point);
  if (point >= 0x20 && point < 0x7f) return special.includes(ch) ? `\\${ch}` : ch;
  if (point >= 9 && point <= 13) return `\\${'tnvfr'[point - 9]}`;
  const hex = point.toString(16);
  if (isWide({ ranges: [[point, point]] })) return `\\u{${hex}}`;
  return point < 0x100 ? `\\x${hex.padStart(2, '0')}` : `\\u${hex.padStart(4, '0')}`;
}

function rangeSource([first, last]: Range): string {
  const [a, b] = [first, last].map((point) => escaped(point, '\\[]^-/'));
  return first === last ? a : last === first + 1 ? a + b : `${a}-${b}`;
}

const SHORT_FORMS: Readonly<Record<string, string>> = {
  '[0-9]': '\\d',
  '[^0-9]': '\\D',
  '[0-9A-Z_a-z]': '\\w',
  '[^0-9A-Z_a-z]': '\\W',
};

/** The source of an atom that matches one member. */
export function sourceOf(set: CharSet): string {
  const { ranges, properties = '' } = set;
  if (!properties && ranges.length === 1 && ranges[0][0] === ranges[0][1])
    return escaped(ranges[0][0], '\\^$.|?*+()[]{}/');
  const isOpen = !properties && ranges.some(([, last]) => last === LAST);
  const body = (isOpen ? complement(set).ranges : ranges).map(rangeSource).join('');
  const source = `[${isOpen || set.isNegated ? '^' : ''}${body}${properties}]`;
  return SHORT_FORMS[source] ?? source;
}
