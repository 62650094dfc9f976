// Whether the port's answer is Java's. JavaScript has fewer types, so Java's value says how to read the port's.
import { simpleName } from './methods.js';
import { show } from './show.js';
import type { Value } from './values.js';

/** A call on which the two sides part, with what each did. */
export interface Difference {
  readonly call: Value;
  readonly java: string;
  readonly port: string;
  /** 0 if both returned, 1 if only Java did, and 2 if Java threw. The lowest tells the user most. */
  readonly rank: number;
}

const isNumber = ({ kind }: Value): boolean => /^(byte|short|int|long|bigint|float|double)$/.test(kind);

const fieldOf = ({ parts }: Value, name: string): Value | undefined => parts.find(({ text }) => text === name);

/** Whether the port's value stands for Java's. Of an object, only what both sides show is compared. */
export function isSame(java: Value, port: Value): boolean {
  const haveSameParts = (): boolean =>
    java.parts.length === port.parts.length && java.parts.every((part, i) => isSame(part, port.parts[i]));
  switch (java.kind) {
    case 'byte':
      return isNumber(port) && [0, Number(java.text) < 0 ? 256 : 0].includes(Number(port.text) - Number(java.text));
    case 'short':
    case 'int':
    case 'long':
    case 'bigint':
      return isNumber(port) && java.text === port.text;
    case 'float':
      return isNumber(port) && Object.is(Math.fround(Number(java.text)), Math.fround(Number(port.text)));
    case 'double':
      return isNumber(port) && Object.is(Number(java.text), Number(port.text));
    case 'char':
    case 'string':
      return /^(char|string)$/.test(port.kind) && java.text === port.text;
    case 'chars':
      return java.text === (port.kind === 'array' ? port.parts.map(({ text }) => text).join('') : port.text);
    case 'enum':
      return java.text.endsWith(`.${port.text}`);
    case 'array':
    case 'list':
    case 'set':
      return /^(array|list|set)$/.test(port.kind) && haveSameParts();
    case 'map':
    case 'field':
      return port.kind === java.kind && haveSameParts();
    case 'object':
      return port.kind === 'object' && java.parts.every((field) => isSame(field, fieldOf(port, field.text) ?? field));
    default:
      return java.kind === port.kind && java.text === port.text && haveSameParts();
  }
}

/** Whether two values say nothing of each other: objects that show nothing in common, or a key of another library. */
export function isOpaque(java: Value, port: Value): boolean {
  if (port.kind !== 'object') return false;
  return java.kind === 'key' || (java.kind === 'object' && !java.parts.some(({ text }) => fieldOf(port, text)));
}

/** The classes must be the same, but for the JDK's own kinds of `IndexOutOfBoundsException`, among which it picks freely. */
function isSameException(java: Value, port: Value): boolean {
  const [thrown, names] = [java.parts.map(({ text }) => simpleName(text)), port.parts.map(({ text }) => text)];
  const bounds = 'IndexOutOfBoundsException';
  const isBounds = /^java\./.test(java.parts[0].text) && thrown.includes(bounds) && names.includes(bounds);
  return isBounds || names[0] === thrown[0];
}

/** What to compare. */
export interface Strictness {
  /** Any exception will do where Java throws one. */
  readonly anyException?: boolean;
}

/** How two answers that are `returned` or `threw` differ, if they do. */
export function differenceOf(call: Value, java: Value, port: Value, strictness: Strictness): Difference | undefined {
  const differs = (rank: number, left: string = show(java), right: string = show(port)): Difference => ({
    call,
    rank,
    java: left,
    port: right,
  });
  if (java.kind === 'threw') {
    return port.kind === 'threw' && (strictness.anyException || isSameException(java, port)) ? undefined : differs(2);
  }
  if (port.kind === 'threw') return differs(1);
  const [[result, printed, ...after], [portResult, portPrinted, ...portAfter]] = [java.parts, port.parts];
  const isVoid = result.kind === 'null' && result.text === 'void';
  if (!isVoid && !isOpaque(result, portResult) && !isSame(result, portResult)) return differs(0);
  const changed = after.findIndex((each, i) => !isOpaque(each, portAfter[i]) && !isSame(each, portAfter[i]));
  if (changed >= 0) {
    const leaves = (left: Value): string => `leaves argument ${changed + 1} as ${show(left)}`;
    return differs(0, leaves(after[changed]), leaves(portAfter[changed]));
  }
  // What a method with a result prints is a log, which a port may well drop.
  if (!isVoid || printed.text === portPrinted.text) return undefined;
  const [lines, portLines] = [printed, portPrinted].map(({ text }) => text.split(/\r?\n/));
  const line = [...lines, undefined].findIndex((each, i) => each !== portLines[i]);
  const prints = (text?: string): string =>
    text === undefined ? `prints no line ${line + 1}` : `prints as line ${line + 1} ${show({ ...printed, text })}`;
  return line < 0 ? undefined : differs(0, prints(lines[line]), prints(portLines[line]));
}
