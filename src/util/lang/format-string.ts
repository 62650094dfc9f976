// Reads and checks a format string, as Java does before it prints anything.
import { IllegalFormatException, UntranslatedError } from './errors.js';

/** One `%` and what follows it. A width or a precision that is not given is -1, and an index 0. */
export interface Specifier {
  readonly text: string;
  readonly index: number;
  readonly flags: string;
  readonly width: number;
  readonly precision: number;
  /** In lower case. */
  readonly conversion: string;
  readonly isUpperCase: boolean;
}

/** One of the many subclasses of `IllegalFormatException`, which differ only in name. */
export function formatFailure(kind: string, message: string): IllegalFormatException {
  class Failure extends IllegalFormatException {
    protected static override readonly javaName: string = `${kind}Exception`;
  }
  return new Failure(message);
}

/** The failure for a flag that a conversion does not take. */
export const mismatch = ({ conversion }: Specifier, flag: string): IllegalFormatException =>
  formatFailure('FormatFlagsConversionMismatch', `Conversion = ${conversion}, Flags = ${flag}`);

const inJavasOrder = (flags: string): string => [...'-^#+ 0,(<'].filter((flag) => flags.includes(flag)).join('');

const REFUSED_FLAGS: Readonly<Record<string, string>> = {
  b: '#+ 0,(',
  h: '#+ 0,(',
  s: '+ 0,(',
  c: '#+ 0,(',
  d: '#',
  o: ',',
  x: ',',
  e: ',',
  f: '',
  g: '#',
};

function check(specifier: Specifier): void {
  const { conversion, flags, width, precision } = specifier;
  const has = (flag: string): boolean => flags.includes(flag);
  const badFlags = (): Error =>
    formatFailure('IllegalFormatFlags', `Flags = '${inJavasOrder(flags + (specifier.isUpperCase ? '^' : ''))}'`);
  const checkPrecision = (): void => {
    if (precision >= 0) throw formatFailure('IllegalFormatPrecision', String(precision));
  };
  const checkWidth = (needing: string): void => {
    if (width < 0 && [...needing].some(has)) throw formatFailure('MissingFormatWidth', specifier.text);
  };
  const checkFlags = (refused = REFUSED_FLAGS[conversion]): void => {
    const flag = [...refused].find(has);
    if (flag) throw mismatch(specifier, flag);
  };
  if ('n%'.includes(conversion)) {
    checkPrecision();
    if (conversion === 'n' && width >= 0) throw formatFailure('IllegalFormatWidth', String(width));
    if (flags !== '' && (conversion === 'n' || flags !== '-')) throw badFlags();
    checkWidth('-');
  } else if (conversion === 'c') {
    checkPrecision();
    checkFlags();
    checkWidth('-');
  } else if ('bhs'.includes(conversion)) {
    if (conversion !== 's') checkFlags('#');
    checkWidth('-');
    checkFlags();
  } else {
    checkWidth('-0');
    if ((has('+') && has(' ')) || (has('-') && has('0'))) throw badFlags();
    if ('dox'.includes(conversion)) checkPrecision();
    checkFlags();
  }
}

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([a-zA-Z%])|%([^]?)/g;

function readSpecifier([, index, flags, width, precision, letter, stray]: RegExpMatchArray): Specifier {
  if (!letter) throw formatFailure('UnknownFormatConversion', `Conversion = '${stray || '%'}'`);
  if (/[aAtT]/.test(letter))
    throw new UntranslatedError(`The conversion %${letter} is not supported. Format that value by other means`);
  if (Number(index) === 0) throw formatFailure('IllegalFormatArgumentIndex', 'Illegal format argument index = 0');
  const repeated = [...flags].find((flag, at) => flags.indexOf(flag) < at);
  if (repeated) throw formatFailure('DuplicateFormatFlags', `Flags = '${repeated}'`);
  if (!'bBhHsScCdoxXeEfgGn%'.includes(letter))
    throw formatFailure('UnknownFormatConversion', `Conversion = '${letter}'`);
  const place = index && !flags.includes('<') ? `${Number(index)}$` : '';
  const specifier = {
    text: `%${inJavasOrder(flags)}${place}${width ?? ''}${precision ? `.${Number(precision)}` : ''}${letter}`,
    index: Number(index ?? 0),
    flags,
    width: Number(width ?? -1),
    precision: Number(precision ?? -1),
    conversion: letter.toLowerCase(),
    isUpperCase: letter !== letter.toLowerCase(),
  };
  check(specifier);
  return specifier;
}

/** Loops format with one string again and again. Only the last is kept, and only if it is short. */
let last: [template: string, parts: (string | Specifier)[]] | undefined;

/** The fixed texts and the specifiers, in their order. */
export function parseFormat(template: string): readonly (string | Specifier)[] {
  if (last?.[0] === template) return last[1];
  const parts: (string | Specifier)[] = [];
  let end = 0;
  for (const match of template.matchAll(SPECIFIER)) {
    if (match.index > end) parts.push(template.slice(end, match.index));
    parts.push(readSpecifier(match));
    end = match.index + match[0].length;
  }
  if (end < template.length) parts.push(template.slice(end));
  if (template.length <= 16) last = [template, parts];
  return parts;
}
