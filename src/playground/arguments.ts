// From what was typed to the values that translated code takes.
import type { Entry } from './protocol.js';

/** What to type for a parameter, and how that is read. */
interface Form {
  readonly hint: string;
  read(text: string, notation: string): unknown;
}

function matching(pattern: RegExp, text: string): string {
  if (!pattern.test(text)) throw new RangeError();
  return text;
}

function whole(text: string, bits?: number): bigint {
  const digits = matching(/^-?(\d+|0x[\da-f]+)$/i, text.trim());
  const value = digits.startsWith('-') ? -BigInt(digits.slice(1)) : BigInt(digits);
  if (bits && BigInt.asIntN(bits, value) !== value) throw new RangeError();
  return value;
}

const integer = (bits: number): Form => ({
  hint: `a whole number from ${-(2 ** (bits - 1))} to ${2 ** (bits - 1) - 1}`,
  read: (text) => Number(whole(text, bits)),
});

const floating = (round: (value: number) => number): Form => ({
  hint: 'a number',
  read: (text) => round(Number(matching(/^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i, text.trim()))),
});

/** The ways to type bytes. */
export const NOTATIONS: Readonly<Record<string, (text: string) => Uint8Array>> = {
  'UTF-8': (text) => new TextEncoder().encode(text),
  Hex(text) {
    const digits = matching(/^([\da-f]{2})*$/i, text.replace(/\s/g, ''));
    return Uint8Array.from(digits.match(/../g) ?? [], (pair) => parseInt(pair, 16));
  },
  Base64: (text) => Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (each) => each.charCodeAt(0)),
};

const TEXT: Form = { hint: 'text', read: (text) => text };

const FORMS = new Map<string, Form>(
  Object.entries<Form>({
    'java.lang.String java.lang.CharSequence': TEXT,
    'char java.lang.Character': { hint: 'one character', read: (text) => matching(/^[^]$/, text) },
    'boolean java.lang.Boolean': {
      hint: 'true or false',
      read: (text) => matching(/^(true|false)$/, text.trim()) === 'true',
    },
    'byte java.lang.Byte': integer(8),
    'short java.lang.Short': integer(16),
    'int java.lang.Integer': integer(32),
    'long java.lang.Long': { hint: 'a whole number of at most 64 bits', read: (text) => whole(text, 64) },
    'float java.lang.Float': floating(Math.fround),
    'double java.lang.Double': floating(Number),
    'java.math.BigInteger': { hint: 'a whole number', read: (text) => whole(text) },
    'java.nio.charset.Charset': { ...TEXT, hint: 'the name of a charset' },
    'byte[]': { hint: 'bytes in the notation beside it', read: (text, notation) => NOTATIONS[notation](text) },
    'char[]': { hint: 'text', read: (text) => text.split('') },
    'java.lang.String[]': { hint: 'one string on each line', read: (text) => (text ? text.split('\n') : []) },
  }).flatMap(([types, form]) => types.split(' ').map((type) => [type, form] as const)),
);

/** What to type for a parameter of this type, or undefined if it cannot be typed. */
export const hintFor = (type: string): string | undefined => FORMS.get(type)?.hint;

/** The value of an argument. It throws if the text is none of its type. */
export function valueOf({ name, type, text, notation }: Entry): unknown {
  const { hint, read } = FORMS.get(type)!;
  try {
    return read(text, notation);
  } catch {
    throw new RangeError(`${name} must be ${hint}`);
  }
}
