// Short ways to write rows that many tables have.
import type { Argument, Row, Rule, Template, Use } from '../rows.js';

/** One row for each of these keys, which have spaces between them. */
export function each(keys: string, row: Row): Record<string, Row> {
  return Object.fromEntries(wordsOf(keys).map((key) => [key, row]));
}

/** A row for each of these keys, made from the member's name. */
export function byName(keys: string, rowFor: (name: string) => Row): Record<string, Row> {
  return Object.fromEntries(wordsOf(keys).map((key) => [key, rowFor(key.replace(/\(.*/, ''))]));
}

function wordsOf(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** A row that refuses. */
export function refused(refusal: string): Row {
  return () => ({ refusal });
}

/** A `CharSequence` as a string. Null stays null. */
export function textOf(place: Template, { type, mayBeNull }: Argument): Template {
  if (type === 'java.lang.String' || type === 'null') return place;
  return mayBeNull ? `Objects.toString(${place}, null)!` : `stringOf(${place})`;
}

/** All arguments, each of them a `CharSequence`, as strings. */
export function textsOf(use: Use): Template {
  return use.arguments.map((argument, index) => textOf(`$${index}`, argument)).join(', ');
}

/** A row for a method whose varargs, after `count` other arguments, are options that are not translated. */
export function withoutOptions(count: number, row: Row): Row {
  return (use) => {
    if (use.arguments.length > count) return { refusal: 'The options of this call are not translated. Leave them out' };
    return typeof row === 'function' ? row(use) : row;
  };
}

/** A member that takes null for any argument, and gives null only if its first is that. It cannot throw. */
export function keepingNull(to?: Template, rest: Rule = { inert: true }): Row {
  return (use) => ({ ...takingNull(to), inert: false, ...rest, nullable: use.arguments[0].mayBeNull });
}

/** A member that takes null for any argument, and cannot throw. */
export function takingNull(to?: Template): Rule {
  return { to, inert: true, takesNull: [0, 1, 2] };
}

/** For a template that spreads its varargs, whose array may be null. */
export function spreading(rule: Rule): Row {
  return (use) => {
    const { type, mayBeNull } = use.arguments[use.arguments.length - 1];
    const position = Number(/\.\.\.\$(\d)/.exec(rule.to!)![1]);
    const isNullArray = mayBeNull && use.arguments.length === position + 1 && /\..*\[]$/.test(type);
    return isNullArray ? { ...rule, to: rule.to!.replace(/\.\.\.(\$\d)/, '...($1 ?? [])') } : rule;
  };
}
