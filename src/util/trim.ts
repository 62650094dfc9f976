import { asRequiredString } from '../lang/arguments.js';

const SPACE = 0x20;

/** Java's `text.trim()`: drops everything up to U+0020 from both ends. JavaScript's own leaves the zeros of a padding. */
export function trim(text: string): string {
  let [start, end] = [0, asRequiredString(text, 'text').length];
  while (start < end && text.charCodeAt(start) <= SPACE) start++;
  while (start < end && text.charCodeAt(end - 1) <= SPACE) end--;
  return text.slice(start, end);
}
