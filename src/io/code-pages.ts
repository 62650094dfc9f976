import { copyOf } from '../lang/bytes.js';
import { type Codec, QUESTION_MARK, REPLACEMENT, stringOf } from '../lang/code-units.js';
import { UnsupportedEncodingException } from '../lang/exceptions.js';

/**
 * A charset that agrees with ASCII and is otherwise a table.
 * @param characters the character of each code, which is one byte or two in big-endian order, or 0 where it has none
 * @param isLead whether a byte starts a code of two bytes
 * @param endsBadPair whether a byte goes with a lead byte even if the two are no code
 * @param oneWay characters that are written with another code than the table's
 */
export function codePage(
  characters: Uint16Array,
  isLead: (byte: number) => boolean = () => false,
  endsBadPair = (byte: number): boolean => byte >= 0x80,
  oneWay: readonly number[][] = [],
): Codec {
  const codes = new Uint16Array(0x10000);
  characters.forEach((character, code) => (codes[character] = code));
  for (const [character, code] of oneWay) codes[character] = code;
  return {
    encode(text) {
      const bytes = new Uint8Array(2 * text.length);
      let count = 0;
      for (let i = 0; i < text.length; i++) {
        const point = text.codePointAt(i)!;
        if (point > 0xffff) i++;
        const code = point < 0x80 ? point : codes[point] || QUESTION_MARK;
        if (code > 0xff) bytes[count++] = code >> 8;
        bytes[count++] = code;
      }
      return copyOf(bytes, 0, count);
    },
    decode(bytes) {
      const units = new Uint16Array(bytes.length);
      let count = 0;
      for (let i = 0; i < bytes.length; i++) {
        let code = bytes[i];
        if (isLead(code)) {
          const pair = (code << 8) | bytes[i + 1];
          if (characters[pair] || endsBadPair(bytes[i + 1])) [code, i] = [pair, i + 1];
        }
        units[count++] = code < 0x80 ? code : characters[code] || REPLACEMENT;
      }
      return stringOf(units.subarray(0, count));
    },
  };
}

const latin1Characters = (): Uint16Array => new Uint16Array(0x100).map((_, code) => code);

/** US-ASCII. */
export const ascii = (): Codec => codePage(new Uint16Array(0));

/** ISO-8859-1, which TextDecoder would take for windows-1252. */
export const latin1 = (): Codec => codePage(latin1Characters());

/** windows-1252, whose five unassigned bytes Java replaces and TextDecoder does not. */
export function windows1252(): Codec {
  const characters = latin1Characters();
  [...'€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ'].forEach(
    (character, i) => (characters[0x80 + i] = character.charCodeAt(0)),
  );
  return codePage(characters);
}

/**
 * Where Java's GBK differs from that of Node or of browsers: the first code, its character, and the length of the run.
 * Most are characters that Java keeps in the private use area.
 */
const GBK_RUNS = [
  [0xa2e3, 0x20ac, 1],
  [0xa3a0, 0xe5e5, 1],
  [0xa6d9, 0xe78d, 7],
  [0xa6ec, 0xe794, 2],
  [0xa6f3, 0xe796, 1],
  [0xa892, 0x2641, 1],
  [0xa8bc, 0xe7c7, 1],
  [0xa8bf, 0xe7c8, 1],
  [0xa989, 0xe7e7, 13],
  [0xfe50, 0xe815, 47],
  [0xfe80, 0xe844, 33],
];

const isGbkLead = (byte: number): boolean => byte >= 0x81 && byte <= 0xfe;
const isGbkTrail = (byte: number): boolean => byte >= 0x40 && byte <= 0xfe && byte !== 0x7f;

/** GBK. Its 23,940 characters are read once from the platform's decoder, so that no bundle carries them. */
export function gbk(): Codec {
  const codes = new Uint16Array(0x10000)
    .map((_, code) => code)
    .filter((c) => isGbkLead(c >> 8) && isGbkTrail(c & 0xff));
  const pairs = new Uint8Array(2 * codes.length).map((_, i) => (i % 2 ? codes[i >> 1] : codes[i >> 1] >> 8));
  let text: string;
  try {
    text = new TextDecoder('gbk', { fatal: true }).decode(pairs);
  } catch (cause) {
    throw new UnsupportedEncodingException("GBK needs a TextDecoder that knows 'gbk', which this runtime lacks", cause);
  }
  const characters = new Uint16Array(0x10000);
  [...text].forEach((character, i) => (characters[codes[i]] = character.charCodeAt(0)));
  for (const [code, character, length] of GBK_RUNS) {
    for (let i = 0; i < length; i++) characters[code + i] = character + i;
  }
  return codePage(characters, isGbkLead);
}
