// Writes calls as Java, in the form that `--example` reads, and answers as words.
import { simpleName } from './methods.js';
import type { Value } from './values.js';

const escaped = (character: string): string =>
  character
    .split('')
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .join('');

/** Text with escapes for what cannot be seen, or would act on a terminal. */
export const printable = (text: string): string => text.replace(/[\p{C}\p{Z}](?<! )/gu, escaped);

const quoted = (text: string): string => printable(JSON.stringify(text));

const listed = (values: readonly Value[]): string => values.map(show).join(', ');

function showCall({ text, parts: [receiver, ...rest] }: Value): string {
  const [owner, name] = text.split(' ');
  if (name === '<init>') return `new ${simpleName(owner)}(${listed(rest)})`;
  return `${receiver.kind === 'null' ? simpleName(owner) : show(receiver)}.${name}(${listed(rest)})`;
}

/** A value or an answer, on one line. */
export function show(shown: Value): string {
  const { kind, text, parts } = shown;
  switch (kind) {
    case 'null':
      return 'null';
    case 'string':
      return quoted(text);
    case 'chars':
      return `${quoted(text)}.toCharArray()`;
    case 'char':
      return `'${quoted(text).slice(1, -1)}'`;
    case 'long':
      return `${text}L`;
    case 'bytes':
      return `hex("${text}")`;
    case 'array':
      return text ? `new ${simpleName(text)}[] {${listed(parts)}}` : `[${listed(parts)}]`;
    case 'list':
    case 'set':
    case 'map':
      return `${kind[0].toUpperCase()}${kind.slice(1)}.of(${listed(parts)})`;
    case 'enum':
      return /[^.$]*\.?[^.$]*$/.exec(text)![0];
    case 'key':
      return `${text}Key(${listed(parts)})`;
    case 'new':
      return `new ${text}(${listed(parts)})`;
    case 'call':
      return showCall(shown);
    case 'after':
      return `after(${showCall(shown)})`;
    case 'object':
      return `${simpleName(text)} {${listed(parts)}}`;
    case 'field':
      return `${text}: ${listed(parts)}`;
    case 'returned':
      return show(parts[0]);
    case 'threw':
      return printable(`throws ${simpleName(parts[0].text)}${text && `: ${text}`}`);
    default:
      return printable(text);
  }
}
