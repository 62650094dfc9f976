import type { Failure } from '../lang/failures.js';
import { fromHex } from '../lang/hex.js';

/**
 * Decodes pairs of hexadecimal digits in either case, with nothing between them.
 * @param Refusal what the caller's namesake in Java throws for any other text
 */
export function parseHexDigits(text: string, Refusal: Failure): Uint8Array<ArrayBuffer> {
  const index = text.search(/[^\da-f]/i);
  if (index >= 0) throw new Refusal(`The character at index ${index} is not a hexadecimal digit`);
  if (text.length % 2 !== 0) throw new Refusal(`A byte takes two hexadecimal digits, and there are ${text.length}`);
  return fromHex(text);
}
