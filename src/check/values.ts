// Arguments, calls and answers, in one form that Java and the port both read and write.

/**
 * What `text` and `parts` hold:
 *
 * - A number, a `boolean`, a `char` and a `string` are their text, `chars` is a `char[]`, and `bytes` is in hexadecimal.
 * - An `array` has its elements' type. It and a `list` or `set` have the elements as parts, and a `map` has keys and values in turn.
 * - An `enum` is `Class.NAME`. A `key` is `secret`, `public` or `private`, with its algorithm and its encoding as parts.
 * - `new` makes the library's class of that simple name from its parts.
 * - A `call` has a method's signature, and as parts the receiver or null, and the arguments. `after` gives the receiver afterwards.
 * - `this` is a result that is the receiver. An `object` is a result of any other class. Each `field` is one thing that can be seen of it.
 * - The answer to a call is `returned` (the result, what was printed, and the arguments afterwards), `threw` (the message, and
 *   the names of the exception's classes), `unable` (why the call could not be made) or `late`.
 */
export type Kind =
  | ('null' | 'boolean' | 'byte' | 'short' | 'int' | 'long' | 'bigint' | 'float' | 'double' | 'char' | 'string')
  | ('chars' | 'bytes' | 'array' | 'list' | 'set' | 'map' | 'enum' | 'key' | 'new' | 'call' | 'after')
  | ('this' | 'object' | 'field' | 'returned' | 'threw' | 'unable' | 'late');

/** A tree, whose `Kind` says what it holds. */
export interface Value {
  readonly kind: Kind;
  readonly text: string;
  readonly parts: readonly Value[];
}

/** Makes a value. */
export const value = (kind: Kind, text: unknown = '', ...parts: Value[]): Value => ({ kind, text: `${text}`, parts });

export const NULL: Value = value('null');

/** The value of a `byte[]`. */
export const bytesValue = (bytes: Uint8Array): Value => value('bytes', Buffer.from(bytes).toString('hex'));

/** The bytes of a `byte[]`, or of a text in UTF-8. */
export const bytesOf = ({ kind, text }: Value): Buffer => Buffer.from(text, kind === 'bytes' ? 'hex' : 'utf8');

/** The value of a key. */
export const keyValue = (type: string, algorithm: string, encoded: Uint8Array): Value =>
  value('key', type, value('string', algorithm), bytesValue(encoded));

/** A copy with another part at one place. */
export const withPart = (whole: Value, index: number, part: Value): Value => ({
  ...whole,
  parts: whole.parts.map((each, i) => (i === index ? part : each)),
});

/** One line of ASCII. Text goes as UTF-16 in Base64, so that no charset can touch it. */
export function encode({ kind, text, parts }: Value): string {
  return [kind, Buffer.from(text, 'utf16le').toString('base64'), parts.length, ...parts.map(encode)].join(' ');
}

/** Reads what `encode` wrote. */
export function decode(line: string): Value {
  const words = line.split(' ');
  let at = 0;
  const next = (): Value => {
    const [kind, text, count] = words.slice(at, (at += 3));
    const parts = Array.from({ length: Number(count) }, next);
    return { kind: kind as Kind, text: Buffer.from(text, 'base64').toString('utf16le'), parts };
  };
  return next();
}

/** The values without repeats, in their order. */
export const distinct = (values: readonly Value[]): Value[] => [
  ...new Map(values.map((each) => [encode(each), each])).values(),
];

/** The first of each list, then the second of each, and so on. */
export function interleaved<T>(lists: readonly (readonly T[])[]): T[] {
  const length = Math.max(0, ...lists.map((list) => list.length));
  return Array.from({ length }, (_, i) => lists.flatMap((list) => list.slice(i, i + 1))).flat();
}
