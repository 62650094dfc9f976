// Codecs over the platform's tables, which are read once from its TextDecoder so that no bundle carries them.
import { codePage } from '../../../io/code-pages.js';
import { type Codec, QUESTION_MARK, REPLACEMENT, stringOf } from '../../../lang/code-units.js';
import { UnsupportedEncodingException } from '../../../lang/exceptions.js';
import { hashOfAll } from '../objects.js';
import { PAGES, type Page } from './pages.js';

const numbersIn = (list = ''): number[][] =>
  (list.match(/\S+/g) ?? []).map((entry) => entry.split(/[-:]/).map((digits) => parseInt(digits, 16)));

const bytesIn = (ranges?: string): number[] =>
  numbersIn(ranges).flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));

const pairsOf = (leads?: string, trails?: string): number[] =>
  bytesIn(leads).flatMap((lead) => bytesIn(trails).map((trail) => (lead << 8) | trail));

/** What the platform makes of each code, or 0. A line feed after each keeps a bad code from reaching into the next. */
function decodeEach(label: string, codes: readonly number[]): number[] {
  const bytes = Uint8Array.from(codes.flatMap((code) => (code > 0xff ? [code >> 8, code & 0xff, 10] : [code, 10])));
  const texts = new TextDecoder(label).decode(bytes).split('\n').slice(0, -1);
  return texts.map((text) => (text.length === 1 && text > '\x9f' && text !== '\ufffd' ? text.charCodeAt(0) : 0));
}

/** The character of each code, or 0. */
function charactersOf({ label, leads, trails, amends, hash }: Page): Uint16Array {
  const lack = `This charset needs the table '${label}' of a TextDecoder, which this runtime lacks or has in another form`;
  const codes = [...bytesIn('80-ff'), ...pairsOf(leads, trails)];
  let found: number[];
  try {
    found = decodeEach(label, codes);
  } catch (cause) {
    throw new UnsupportedEncodingException(lack, cause);
  }
  for (const [code, character, length = 1] of numbersIn(amends)) {
    for (let i = 0, at = codes.indexOf(code); i < length; i++) found[at + i] = character && character + i;
  }
  if (hashOfAll(found, (character) => character) >>> 0 !== hash) throw new UnsupportedEncodingException(lack);
  const characters = new Uint16Array(0x10000);
  codes.forEach((code, i) => (characters[code] = found[i]));
  return characters;
}

/** After a bad pair, Java reads the second byte again if it could start a character. */
function pairedCodec(characters: Uint16Array, oneWay?: string): Codec {
  const isLead = new Array<boolean>(0x100).fill(false);
  characters.forEach((character, code) => code > 0xff && character && (isLead[code >> 8] = true));
  return codePage(
    characters,
    (byte) => isLead[byte],
    (byte) => byte >= 0x80 && !isLead[byte] && !characters[byte],
    numbersIn(oneWay),
  );
}

/** Microsoft's Korean page is EUC-KR but for its latest sign, then the other Hangul syllables in order, and two rows for private use. */
function windows949(): Codec {
  const characters = charactersOf(PAGES['EUC-KR']);
  characters[0xa2e8] = 0;
  const known = new Set(characters);
  let syllable = 0xac00;
  for (const code of pairsOf('81-c6', '41-5a 61-7a 81-fe')) {
    while (known.has(syllable)) syllable++;
    if ((code < 0xa100 || (code & 0xff) < 0xa1) && syllable <= 0xd7a3) characters[code] = syllable++;
  }
  pairsOf('c9-c9 fe-fe', 'a1-fe').forEach((code, i) => (characters[code] = 0xe000 + i));
  return pairedCodec(characters);
}

/** The characters that have changed places with one for private use since the first edition of GB 18030. */
const GB18030_MOVES =
  'e7c7:1e3f e78d:fe10 e78e:fe12 e78f:fe11 e790:fe13 e791:fe14 e792:fe15 e793:fe16 e794:fe17 e795:fe18 e796:fe19 ' +
  'e81e:9fb4 e826:9fb5 e82b:9fb6 e82c:9fb7 e832:9fb8 e843:9fb9 e854:9fba e864:9fbb';

/** Where the planes beyond the first start among the codes of four bytes. */
const SUPPLEMENTARY_INDEX = 189000;

/** GB 18030-2022. Its codes of four bytes count through all the characters that have no pair. */
function gb18030(): Codec {
  const characters = charactersOf(PAGES.GB18030);
  const pairs = new Uint16Array(0x10000);
  characters.forEach((character, code) => character && (pairs[character] = code));
  const moves = new Map(
    numbersIn(GB18030_MOVES).flatMap(([a, b]): [number, number][] => [
      [a, b],
      [b, a],
    ]),
  );
  const others: number[] = [];
  const indexes = new Uint16Array(0x10000);
  for (let place = 0x80; place <= 0xffff; place = place === 0xd7ff ? 0xe000 : place + 1) {
    const character = moves.get(place) ?? place;
    if (!pairs[character]) indexes[character] = others.push(character) - 1;
  }
  const isLead = (byte: number): boolean => byte >= 0x81 && byte <= 0xfe;
  const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;

  /** The character that starts with a lead byte, and how many bytes it takes. */
  function read([first, second, third, fourth]: Uint8Array): [point: number, length: number] {
    if (!(second >= 0x30)) return [REPLACEMENT, 1];
    if (!isDigit(second)) return [characters[(first << 8) | second] || REPLACEMENT, 2];
    if (!isLead(third) || !isDigit(fourth)) return [REPLACEMENT, isLead(third) ? 4 : 3];
    const index = (((first - 0x81) * 10 + second - 0x30) * 126 + third - 0x81) * 10 + fourth - 0x30;
    const beyond = index - SUPPLEMENTARY_INDEX;
    return [beyond >= 0 && beyond < 0x100000 ? 0x10000 + beyond : (others[index] ?? REPLACEMENT), 4];
  }

  return {
    encode(text) {
      const bytes: number[] = [];
      for (const character of text) {
        const point = character.codePointAt(0)!;
        const index = point > 0xffff ? SUPPLEMENTARY_INDEX + point - 0x10000 : indexes[point];
        if (point < 0x80 || (point >= 0xd800 && point <= 0xdfff)) bytes.push(point < 0x80 ? point : QUESTION_MARK);
        else if (pairs[point]) bytes.push(pairs[point] >> 8, pairs[point]);
        else
          bytes.push(
            0x81 + index / 12600,
            0x30 + ((index / 1260) % 10),
            0x81 + ((index / 10) % 126),
            0x30 + (index % 10),
          );
      }
      return Uint8Array.from(bytes);
    },
    decode(bytes) {
      const units = new Uint16Array(bytes.length);
      let count = 0;
      for (let i = 0; i < bytes.length;) {
        const [point, length] = isLead(bytes[i])
          ? read(bytes.subarray(i, i + 4))
          : [bytes[i] < 0x80 ? bytes[i] : REPLACEMENT, 1];
        if (point > 0xffff) units[count++] = 0xd7c0 + (point >> 10);
        units[count++] = point > 0xffff ? 0xdc00 + (point & 0x3ff) : point;
        i += length;
      }
      return stringOf(units.subarray(0, count));
    },
  };
}

/** The one charset that is built from another's page. */
export const WINDOWS_949 = { name: 'x-windows-949', aliases: 'ms949 ms_949 windows-949 windows949' };

/** The codec of a page, or of `WINDOWS_949`. */
export function makeCodec(name: string): Codec {
  if (name === WINDOWS_949.name) return windows949();
  return name === 'GB18030' ? gb18030() : pairedCodec(charactersOf(PAGES[name]), PAGES[name].oneWay);
}
