// How unlike noise a result is, in bits: random bytes reach `n` bits once in 2^n tries, or less often.
import { isUtf8 } from 'node:buffer';
import { isPrintable } from '../terminal.js';

/** Kinds of text, each with the number of ways in which a byte can go on in it, on average. */
const ALPHABETS: readonly (readonly [text: RegExp, size: number])[] = [
  [/^\d*$/, 10],
  [/^[a-z\d ]*$/, 37],
  [/^[a-z\d ]*$/i, 63],
  [/^[\t-~]*$/, 98],
  [/^[\t-~\u3000-\u30ff\u4e00-\u9fff\uff00-\uff5e]*$/, 101],
  [/^/, 120],
];

/** The starts of common binary files, in hex: gzip, ZIP, PDF, PNG, JPEG and Java's serialisation. */
const FILE_SIGNATURES = ['1f8b0800', '1f8b0808', '504b0304', '255044462d', '89504e470d0a1a0a', 'ffd8ffe0', 'aced0005'];

/** One reason to believe in a result. */
export interface Evidence {
  readonly bits: number;
  readonly kind?: 'text' | 'file';
}

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** What the content alone shows. */
export function contentEvidence(bytes: Uint8Array): Evidence {
  const text = isUtf8(bytes) ? asBuffer(bytes).toString() : undefined;
  if (text && isPrintable(text)) {
    const [, size] = ALPHABETS.find(([alphabet]) => alphabet.test(text)) as (typeof ALPHABETS)[number];
    // To have several alphabets to choose from costs two bits.
    return { bits: Math.max(0, bytes.length * Math.log2(256 / size) - 2), kind: 'text' };
  }
  const start = asBuffer(bytes).toString('hex', 0, 8);
  const signature = FILE_SIGNATURES.find((each) => start.startsWith(each));
  return signature ? { bits: 4 * signature.length - Math.log2(FILE_SIGNATURES.length), kind: 'file' } : { bits: 0 };
}

/** What it shows that the result holds the expected bytes, or nothing if it does not. */
export function expectedEvidence(bytes: Uint8Array, expected: Uint8Array): Evidence | undefined {
  const at = asBuffer(bytes).indexOf(expected);
  if (at < 0) return undefined;
  const { bits, kind } = contentEvidence(bytes);
  const besides = kind === 'text' ? bits * (1 - expected.length / bytes.length) : 0;
  return { bits: Math.max(bits, 8 * expected.length - Math.log2(bytes.length - expected.length + 1) + besides), kind };
}

/** What the rest of a result shows, if its first `noise` bytes are taken to be the work of a wrong IV. */
export function evidenceAfterNoise(
  rest: Uint8Array,
  noise: number,
  expected: Uint8Array | undefined,
): Evidence | undefined {
  const content = contentEvidence(wholeCharacters(rest, false));
  // Expected bytes that start in the noise go on at the start of the rest.
  for (let lost = 1; expected && lost <= noise && lost < expected.length; lost++) {
    const tail = expected.subarray(lost);
    const bits = 8 * tail.length - Math.log2(noise);
    if (asBuffer(rest).subarray(0, tail.length).equals(tail)) return { ...content, bits: Math.max(bits, content.bits) };
  }
  if (content.kind !== 'text') return undefined;
  if (!expected) return content;
  return expectedEvidence(wholeCharacters(rest, false), expected) ?? (expected.length <= noise ? content : undefined);
}

/** Drops the pieces of UTF-8 characters that a cut has left at either end. */
export function wholeCharacters(bytes: Uint8Array, cutEnd: boolean): Uint8Array {
  const isTail = (at: number): boolean => (bytes[at] & 0xc0) === 0x80;
  let [start, end] = [0, bytes.length - Number(cutEnd)];
  while (start < 3 && isTail(start)) start++;
  while (cutEnd && end > bytes.length - 4 && isTail(end)) end--;
  return bytes.subarray(start, end);
}

/** Whether text closes a bracket that it never opened, as JSON and XML do when their start is cut off. */
export function lacksItsStart(bytes: Uint8Array): boolean {
  const text = asBuffer(bytes).toString();
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const [, closed] = /<\/([\w:-]+)>\s*$/.exec(text.slice(-200)) ?? [];
  return count(/[}\]]/g) > count(/[{[]/g) || (closed !== undefined && !text.includes(`<${closed}`));
}

/** The share of small letters, digits and spaces. Of two results that are both text, it tells the more natural. */
export function plainness(bytes: Uint8Array): number {
  const start = asBuffer(bytes).toString('latin1', 0, 16);
  return start.replace(/[^a-z\d ]/g, '').length / 17;
}
