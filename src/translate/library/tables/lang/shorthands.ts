// What the tables of java.lang share.
import type { Argument, Row, Rule, Template, Use } from '../../rows.js';
import { byName, each } from '../shorthands.js';

/** Rows by their keys. */
export type Members = Readonly<Record<string, Row>>;

/** A row that has no effect, and cannot throw unless it is given null. */
export const inert = (to?: Template, rest: Rule = {}): Rule => ({ to, inert: true, ...rest });

/** Members that are functions of the same name, which take the receiver first. */
export const functions = (names: string, rest: Rule = {}, prefix = ''): Members =>
  byName(names, (name) => (use) => ({
    to: `${prefix}${name}(${['$this', ...placesOf(use)].join(', ')})`,
    ...rest,
  }));

const placesOf = (use: Use): string[] => use.arguments.map((_, index) => `$${index}`);

/** The argument, checked for null where it may be that. JavaScript's own methods would take null for a text or a zero. */
export const present = (place: string, argument?: Argument): string =>
  argument?.mayBeNull ? `requireNonNull(${place})` : place;

/** A row in which each place that is followed by `!` is `present`. */
export const nullChecked =
  (template: Template, rest: Rule = {}) =>
  (use: Use): Rule => ({
    inert: true,
    ...rest,
    to: template.replace(/\$(this|\d)!/g, (_, name: string) =>
      present(`$${name}`, name === 'this' ? use.receiver : use.arguments[Number(name)]),
    ),
  });

/** `equals` of a class whose instances are primitive here. `types` are those whose instances may be of that class. */
export const primitiveEquals =
  (...types: string[]) =>
  (use: Use): Rule =>
    ['java.lang.Object', ...types].includes(use.arguments[0].type)
      ? nullChecked('$this! === $0', { takesNull: [0] })(use)
      : inert('equals($this, $0)', { takesNull: [0] });

/** A string as a literal in a template. */
export const literal = (text: string): string =>
  `'${text.replace(/[^ -~]|['\\]/g, (ch) => ESCAPES[ch] ?? `\\u${ch.charCodeAt(0).toString(16).padStart(4, '0')}`)}'`;

const ESCAPES: Readonly<Record<string, string>> = { "'": "\\'", '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** The argument's value, if it is a constant string or `char`. */
export const constantText = (argument?: Argument): string | undefined =>
  typeof argument?.constant === 'string' ? argument.constant : undefined;

/** How a value of each parameter type becomes one that `stringOf` prints as Java does. */
const PRINTED: Readonly<Record<string, (place: string) => string>> = {
  float: (place) => `floatToString(${place})`,
  double: (place) => `doubleToString(${place})`,
  'char[]': (place) => `${place}.join('')`,
};

/** The overloads of a method that prints its last argument, such as `append`. */
export function printing(name: string, before = '', rest: Rule = {}): Members {
  const [at, first] = before ? [1, '$0, '] : [0, ''];
  const key = (type: string): string => `${name}(${before && `${before},`}${type})`;
  return {
    ...each('boolean char int long String Object'.split(' ').map(key).join(' '), { takesNull: [at], ...rest }),
    ...Object.fromEntries(
      Object.entries(PRINTED).map(([type, text]) => [
        key(type),
        { to: `$this.${name}(${first}${text(`$${at}`)})`, ...rest },
      ]),
    ),
  };
}
